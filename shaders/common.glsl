#version 300 es
// Stands before every fragment shader. Lengths are CSS pixels, and colours are written with premultiplied alpha.

precision highp float;
precision highp int;

const float FAR = 1e9;

// Device pixels to a CSS pixel.
uniform float density;

in vec2 pixel;
out vec4 fragment;

// How much of this device pixel is covered by a line whose middle is `gap` away.
float lineCover(float gap, float width) {
  return clamp((0.5 * width - gap) * density + 0.5, 0.0, 1.0);
}

vec4 paint(vec3 colour, float opacity) {
  return vec4(colour, 1.0) * opacity;
}

vec4 over(vec4 front, vec4 back) {
  return front + (1.0 - front.a) * back;
}
