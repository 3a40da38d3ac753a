// Casts parallel rays at the patches of a `Scene` and shades the two nearest hits. Every edge is smoothed by its
// distance in pixels, worked out from gradients, so one ray for each pixel is enough.
// The view's coordinates are the scene's, turned so that x points right, y up and z at the eye.

const int MAX_PATCHES = 8;
// In the order of `NormalForm::Kind`.
const int PLANE = 0, ELLIPSOID = 1, ROUND = 2, SADDLE = 3, EXTRUDED = 4;
const float PI = 3.14159265;

uniform vec2 middle;
uniform float pixelsPerUnit;
uniform int patchCount;
// For each patch: the view's axes and origin in its coordinates u, v, w; its normal form; its bounds.
uniform mat3 turn[MAX_PATCHES];
uniform vec3 shift[MAX_PATCHES];
uniform vec3 quadratic[MAX_PATCHES];
uniform vec3 slopeConstantKind[MAX_PATCHES];
uniform vec3 low[MAX_PATCHES];
uniform vec3 high[MAX_PATCHES];
uniform vec4 colour[MAX_PATCHES];
// The colour towards which edges, and the grid on a deep colour, are drawn.
uniform vec4 edgeInk;
// How much white is mixed into the colours.
uniform float pallor;

struct Hit {
  int index;
  float depth;
  // Pixels to the patch's silhouette.
  float silhouette;
};

struct Shade {
  vec4 colour;
  // The change of depth across the screen.
  vec2 tilt;
};

Hit nearest = Hit(-1, -FAR, 0.0);
Hit second = Hit(-1, -FAR, 0.0);

void consider(Hit hit, vec2 ray, vec3 point) {
  bool bounded = all(greaterThanEqual(point, low[hit.index])) && all(lessThanEqual(point, high[hit.index]));
  if (!bounded || dot(ray, ray) + hit.depth * hit.depth > 1.0) return;
  if (hit.depth > nearest.depth) {
    second = nearest;
    nearest = hit;
  } else if (hit.depth > second.depth) {
    second = hit;
  }
}

void intersect(int i, vec2 ray) {
  vec3 start = turn[i] * vec3(ray, 0.0) + shift[i];
  vec3 direction = turn[i][2];
  vec3 linear = vec3(0.0, 0.0, slopeConstantKind[i].x);
  vec3 gradient = 2.0 * quadratic[i] * start + linear;
  float a = dot(quadratic[i] * direction, direction);
  float b = 0.5 * dot(gradient, direction);
  float c = dot(quadratic[i] * start + linear, start) + slopeConstantKind[i].y;
  float discriminant = b * b - a * c;
  if (discriminant <= 0.0) return;

  vec2 growth = ((2.0 * b * quadratic[i] * direction - a * gradient) * turn[i]).xy;
  float silhouette = pixelsPerUnit * discriminant / max(length(growth), 1e-6 * discriminant);
  float q = -(b + (b < 0.0 ? -1.0 : 1.0) * sqrt(discriminant));
  if (abs(q) < 2.0 * abs(a)) consider(Hit(i, q / a, silhouette), ray, start + q / a * direction);
  if (abs(c) < 2.0 * abs(q)) consider(Hit(i, c / q, silhouette), ray, start + c / q * direction);
}

// The change per pixel of a quantity on the surface, from its gradient in the view's coordinates.
float rate(vec3 gradient, vec2 tilt) {
  return max(length(gradient.xy + gradient.z * tilt), 1e-9) / pixelsPerUnit;
}

// The same for the coordinates u, v and w of a patch.
vec3 axisRates(int i, vec2 tilt) {
  mat3 axes = transpose(turn[i]);
  return vec3(rate(axes[0], tilt), rate(axes[1], tilt), rate(axes[2], tilt));
}

// Lines where a quantity is a multiple of `spacing`. They fade where they crowd.
float gridCover(float value, float perPixel, float spacing) {
  float gap = abs(value - spacing * round(value / spacing)) / perPixel;
  return lineCover(gap, 0.9) * smoothstep(2.0, 7.0, spacing / perPixel);
}

// Parallels and meridians on a surface with elliptic sections, and squares on the others.
float grid(int i, vec3 point, vec2 tilt) {
  const float SPACING = 1.0 / 7.0;
  int kind = int(slopeConstantKind[i].z);
  vec3 perPixel = axisRates(i, tilt);
  float alongU = gridCover(point.x, perPixel.x, SPACING);
  float alongV = gridCover(point.y, perPixel.y, SPACING);
  float alongW = gridCover(point.z, perPixel.z, SPACING);
  if (kind == PLANE || kind == SADDLE) return max(alongU, alongV);
  if (kind == EXTRUDED) return max(alongV, slopeConstantKind[i].x == 0.0 ? alongW : alongU);

  vec3 scale = sqrt(abs(quadratic[i]));
  vec3 ball = scale * point;
  float across = max(length(ball.xy), 1e-9);
  vec3 turning = scale * vec3(-ball.y, ball.x, 0.0) / (across * across);
  float meridians = gridCover(atan(ball.y, ball.x), rate(turning * turn[i], tilt), PI / 8.0);
  if (kind == ROUND) return max(meridians, alongW);
  return max(meridians, gridCover(atan(ball.z, across), scale.z / across * perPixel.z, PI / 10.0));
}

// Pixels to where the patch is cut off.
float rim(int i, vec3 point, vec3 seen, vec2 tilt) {
  vec3 gaps = min(point - low[i], high[i] - point) / axisRates(i, tilt);
  return min(min(gaps.x, gaps.y), min(gaps.z, (1.0 - dot(seen, seen)) / rate(2.0 * seen, tilt)));
}

// `normal` faces the eye. Shadow deepens the hue instead of greying it, as in a painted illustration.
vec3 lit(vec3 hue, float whiteness, vec3 normal, float gloss) {
  const vec3 KEY = vec3(-0.45, 0.62, 0.643);
  const vec3 FILL = vec3(0.8, -0.25, 0.545);
  float light = pow(0.5 + 0.5 * dot(normal, KEY), 2.0) + 0.18 * max(dot(normal, FILL), 0.0);
  float highlight = pow(max(dot(normal, normalize(KEY + vec3(0.0, 0.0, 1.0))), 0.0), 40.0);
  vec3 shadow = mix(0.62 * hue, mix(hue, vec3(1.0), 0.6), whiteness);
  return mix(mix(shadow, mix(hue, vec3(1.0), whiteness + 0.14), light), vec3(1.0), gloss * highlight);
}

Shade shade(Hit hit, vec2 ray) {
  if (hit.index < 0) return Shade(vec4(0.0), vec2(0.0));
  int i = hit.index;
  vec3 seen = vec3(ray, hit.depth);
  vec3 point = turn[i] * seen + shift[i];
  vec3 normal = normalize((2.0 * quadratic[i] * point + vec3(0.0, 0.0, slopeConstantKind[i].x)) * turn[i]);
  bool plane = int(slopeConstantKind[i].z) == PLANE;
  bool inner = normal.z < 0.0;
  if (inner) normal = -normal;
  vec2 tilt = -normal.xy / max(normal.z, 1e-4);

  float whiteness = pallor + (plane ? 0.12 : inner ? 0.34 : 0.0);
  vec3 edgeColour = mix(colour[i].rgb, edgeInk.rgb, edgeInk.a);
  vec3 result = lit(colour[i].rgb, whiteness, normal, plane ? 0.0 : 0.3);
  result = mix(result, whiteness > 0.3 ? 0.7 * colour[i].rgb : edgeColour, 0.36 * grid(i, point, tilt));
  float cut = rim(i, point, seen, tilt);
  result = mix(result, edgeColour, max(lineCover(cut, 3.4), 0.7 * lineCover(hit.silhouette, 2.6)));
  float cover = clamp(min(cut, hit.silhouette) * density, 0.0, 1.0);
  return Shade(paint(result, cover * (plane ? 0.68 : 0.93)), tilt);
}

void main() {
  vec2 ray = vec2(1.0, -1.0) * (pixel - middle) / pixelsPerUnit;
  fragment = vec4(0.0);
  if (dot(ray, ray) > 1.0) return;
  for (int i = 0; i < patchCount; ++i) intersect(i, ray);
  if (nearest.index < 0) return;

  Shade front = shade(nearest, ray);
  Shade back = shade(second, ray);
  fragment = over(front.colour, back.colour);
  if (second.index >= 0 && second.index != nearest.index) {
    // A seam marks where two patches meet.
    float gap = pixelsPerUnit * (nearest.depth - second.depth) / max(length(front.tilt - back.tilt), 1e-3);
    vec3 seam = mix(colour[nearest.index].rgb, colour[second.index].rgb, 0.5);
    float smoothness = step(0.02, min(1.0 / length(vec3(front.tilt, 1.0)), 1.0 / length(vec3(back.tilt, 1.0))));
    fragment.rgb = mix(fragment.rgb, mix(seam, edgeInk.rgb, edgeInk.a) * fragment.a, smoothness * lineCover(gap, 1.6));
  }
}
