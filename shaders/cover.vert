#version 300 es
// One triangle that covers the whole layer. It needs no vertex data.

// The layer's width and height in CSS pixels.
uniform vec2 area;

out vec2 pixel;

void main() {
  vec2 corner = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
  pixel = corner * area;
  gl_Position = vec4(2.0 * corner - 1.0, 0.0, 1.0);
}
