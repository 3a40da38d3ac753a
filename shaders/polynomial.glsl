// A polynomial of degree two in its principal axes, as `PixelPolynomial` describes it.

uniform vec2 origin;
uniform vec2 axis;
uniform vec2 quadratic;
uniform vec2 linear;
uniform float constant;

vec2 principal(vec2 point) {
  return (point - origin) * mat2(axis, -axis.y, axis.x);
}

float valueAt(vec2 point) {
  return dot(quadratic * point + linear, point) + constant;
}

vec2 gradientAt(vec2 point) {
  return 2.0 * quadratic * point + linear;
}
