// Tints the plane by the sign of a binary form. The tint fades out over one device pixel towards the zeros.

uniform vec4 positive;
uniform vec4 negative;

void main() {
  vec2 point = principal(pixel);
  float value = valueAt(point);
  float gap = abs(value) / max(length(gradientAt(point)), 1e-20);
  vec4 tint = value > 0.0 ? positive : negative;
  fragment = paint(tint.rgb, tint.a * min(gap * density, 1.0));
}
