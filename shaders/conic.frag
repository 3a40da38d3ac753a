// Strokes a conic at a constant width. The usual estimate |f| / |grad f| of the distance fails where a conic is narrow
// or crosses itself, so this measures to true points of the curve: where rays from the pixel meet it, and its vertices.

uniform bool curved;
// Of a degenerate conic: a point on each line, and its direction.
uniform vec4 lines[2];
uniform int lineCount;
// The vertices of a curve, or the single point of a degenerate conic.
uniform vec2 points[4];
uniform int pointCount;

uniform vec4 colour;
uniform float width;
// The lengths of a dash and of a gap; a solid line has no gap.
uniform vec2 dash;

// The distance from a point to the curve along a line in this direction.
float reach(vec2 point, vec2 direction) {
  float a = dot(quadratic * direction, direction);
  float b = dot(gradientAt(point), direction);
  float c = valueAt(point);
  float discriminant = b * b - 4.0 * a * c;
  return discriminant < 0.0 ? FAR : 2.0 * abs(c) / max(abs(b) + sqrt(discriminant), 1e-20);
}

float dashCover(float along) {
  if (dash.y == 0.0) return 1.0;
  float period = dash.x + dash.y;
  return lineCover(abs(mod(along, period) - 0.5 * period), dash.x);
}

float curveCover() {
  vec2 point = principal(pixel);
  vec2 gradient = gradientAt(point);
  vec2 normal = length(gradient) > 1e-15 ? normalize(gradient) : vec2(1.0, 0.0);
  float gap = min(reach(point, normal), min(reach(point, vec2(1.0, 0.0)), reach(point, vec2(0.0, 1.0))));
  // Dashes are counted along the principal axis that the curve follows more closely here.
  vec2 foot = point - sign(valueAt(point)) * gap * normal;
  return lineCover(gap, width) * dashCover(abs(normal.x) > abs(normal.y) ? foot.y : foot.x);
}

void main() {
  float cover = curved ? curveCover() : 0.0;
  for (int i = 0; i < lineCount; ++i) {
    vec2 offset = (pixel - lines[i].xy) * mat2(lines[i].zw, -lines[i].w, lines[i].z);
    cover = max(cover, lineCover(abs(offset.y), width) * dashCover(offset.x));
  }
  for (int i = 0; i < pointCount; ++i) cover = max(cover, lineCover(distance(pixel, points[i]), width));
  fragment = paint(colour.rgb, colour.a * cover);
}
