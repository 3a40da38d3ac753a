// Level curves of f(x, y) over bands of colour. The function arrives as data: a stack program, interpreted here.

// In the order of `Instruction::Code`.
const int CONSTANT = 0, X = 1, Y = 2, ADD = 3, SUBTRACT = 4, MULTIPLY = 5, DIVIDE = 6, POWER = 7, INTEGER_POWER = 8,
          NEGATE = 9, SQRT = 10, EXP = 11, LOG = 12, SIN = 13, COS = 14, TAN = 15, ASIN = 16, ACOS = 17, ATAN = 18,
          SINH = 19, COSH = 20, TANH = 21, ABS = 22;
// Results are kept below this, so that none is ever infinite.
const float HUGE = 1e36;

// Two instructions to an entry, each a code and a value.
uniform vec4 program[96];
uniform int instructionCount;
uniform float levels[32];
uniform int levelCount;

// A pixel, the point (x, y) there, and how x and y change from pixel to pixel.
uniform vec2 anchor;
uniform vec2 centre;
uniform vec2 unitsPerPixel;

uniform vec4 low;
uniform vec4 high;
uniform vec4 ink;

// GLSL need not have NaN, so leaving the domain is noted here.
bool inDomain = true;

float require(bool condition, float argument) {
  inDomain = inDomain && condition;
  return condition ? argument : 1.0;
}

// By repeated squaring, which is more accurate than `pow`.
float integerPower(float base, float exponent) {
  float result = 1.0;
  for (int bits = int(abs(exponent)); bits > 0; bits >>= 1) {
    if ((bits & 1) == 1) result = clamp(result * base, -HUGE, HUGE);
    base = min(base * base, HUGE);
  }
  return exponent < 0.0 ? 1.0 / require(result != 0.0, result) : result;
}

float power(float base, float exponent) {
  if (base == 0.0 && exponent > 0.0) return 0.0;
  float size = pow(abs(require(base > 0.0 || (base < 0.0 && exponent == floor(exponent)), base)), exponent);
  return base < 0.0 && mod(exponent, 2.0) == 1.0 ? -size : size;
}

float binary(int code, float a, float b) {
  if (code == ADD) return a + b;
  if (code == SUBTRACT) return a - b;
  if (code == MULTIPLY) return a * b;
  if (code == DIVIDE) return a / require(b != 0.0, b);
  return power(a, b);
}

float elementary(int code, float a) {
  if (code == SQRT) return sqrt(require(a >= 0.0, a));
  if (code == EXP) return exp(clamp(a, -87.0, 82.0));
  if (code == LOG) return log(require(a > 0.0, a));
  if (code == SIN) return sin(a);
  if (code == COS) return cos(a);
  if (code == TAN) return tan(a);
  if (code == ASIN) return asin(require(abs(a) <= 1.0, a));
  if (code == ACOS) return acos(require(abs(a) <= 1.0, a));
  if (code == ATAN) return atan(a);
  if (code == SINH) return sinh(clamp(a, -82.0, 82.0));
  if (code == COSH) return cosh(clamp(a, -82.0, 82.0));
  if (code == TANH) return tanh(clamp(a, -20.0, 20.0));
  return abs(a);
}

// The stack is three vectors with its top in `upper.x`: shifting them is quicker than indexing an array.
float evaluate(vec2 point) {
  vec4 upper = vec4(0.0), middle = vec4(0.0), lower = vec4(0.0);
  for (int i = 0; i < instructionCount; ++i) {
    vec4 pair = program[i >> 1];
    vec2 instruction = (i & 1) == 0 ? pair.xy : pair.zw;
    int code = int(instruction.x);
    if (code <= Y) {
      lower = vec4(middle.w, lower.xyz);
      middle = vec4(upper.w, middle.xyz);
      upper = vec4(code == X ? point.x : code == Y ? point.y : instruction.y, upper.xyz);
    } else if (code <= POWER) {
      upper = vec4(binary(code, upper.y, upper.x), upper.zw, middle.x);
      middle = vec4(middle.yzw, lower.x);
      lower = vec4(lower.yzw, 0.0);
    } else if (code == INTEGER_POWER) {
      upper.x = integerPower(upper.x, instruction.y);
    } else if (code == NEGATE) {
      upper.x = -upper.x;
    } else {
      upper.x = elementary(code, upper.x);
    }
    upper.x = clamp(upper.x, -HUGE, HUGE);
  }
  return upper.x;
}

void main() {
  float value = evaluate(centre + (pixel - anchor) * unitsPerPixel);
  bool besideGap = fwidth(inDomain ? 1.0 : 0.0) > 0.0;
  vec2 change = vec2(dFdx(value), dFdy(value)) * density;
  float largest = max(max(abs(change.x), abs(change.y)), 1e-36);
  float steepness = largest * max(length(change / largest), 1.0);

  int band = 0;
  for (int stride = 32; stride > 0; stride >>= 1) {
    if (band + stride <= levelCount && levels[min(band + stride, 32) - 1] <= value) band += stride;
  }
  float below = band > 0 ? (value - levels[max(band - 1, 0)]) / steepness : FAR;
  float above = band < levelCount ? (levels[min(band, 31)] - value) / steepness : FAR;

  // From -1 in the lowest band to 1 in the highest.
  float height = levelCount > 0 ? 2.0 * float(band) / float(levelCount) - 1.0 : 0.0;
  vec4 tint = height < 0.0 ? low : high;
  // Curves fade where they crowd, as at a pole.
  float line = lineCover(min(below, above), 1.0) * smoothstep(1.0, 4.0, below + above);
  if (besideGap || largest == 1e-36) line = 0.0;
  vec4 wash = paint(tint.rgb, tint.a * mix(0.06, 1.0, abs(height)));
  fragment = inDomain ? over(paint(ink.rgb, ink.a * line), wash) : vec4(0.0);
}
