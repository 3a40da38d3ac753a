#include "math/numeric/ball.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"

namespace quadrica {
namespace {

constexpr std::int64_t kRadiusBits = 30;
constexpr int kDoubleBits = 53;

std::int64_t lengthOf(const Integer& a) { return static_cast<std::int64_t>(a.bitLength()); }

/// How many low bits an integer must lose to lie in the range of doubles.
std::int64_t excessOverDouble(const Integer& a) { return std::max<std::int64_t>(lengthOf(a) - 1000, 0); }

double scaledDouble(const Integer& a, std::int64_t exponent) {
  constexpr std::int64_t kBeyondRange = 4000;
  const std::int64_t excess = excessOverDouble(a);
  return std::ldexp((a >> excess).toDouble(),
                    static_cast<int>(std::clamp(exponent + excess, -kBeyondRange, kBeyondRange)));
}

/// The decimal logarithm of a·2^exponent, for a positive a.
double scaledLogarithm(const Integer& a, std::int64_t exponent) {
  const std::int64_t excess = excessOverDouble(a);
  return std::log10((a >> excess).toDouble()) + static_cast<double>(exponent + excess) * std::log10(2.0);
}

Rational scaledRational(const Integer& a, std::int64_t exponent) {
  return exponent >= 0 ? Rational(a << exponent) : Rational(a, Integer(1) << -exponent);
}

}  // namespace

Ball::Ball(Integer middle, Integer radius, std::int64_t exponent, std::int64_t bits)
    : middle_(std::move(middle)), radius_(std::move(radius)), exponent_(exponent), bits_(bits) {
  const std::int64_t excess = std::max(lengthOf(middle_) - bits_, lengthOf(radius_) - kRadiusBits);
  if (excess > 0) moveExponentTo(exponent_ + excess);
}

Ball::Ball(const Rational& value, std::size_t bits)
    : Ball(value.numerator(), 0, 0, static_cast<std::int64_t>(std::max(bits, kBits))) {
  if (!value.isInteger()) *this *= Ball(value.denominator(), 0, 0, bits_).inverse();
}

Ball Ball::between(const Rational& low, const Rational& high, std::size_t bits) {
  return Ball(low, bits) + Ball(high - low, bits) * Ball(1, 1, -1, kBits);
}

Ball Ball::around(double middle, double radius) {
  ensure(std::isfinite(middle) && std::isfinite(radius), "an estimate is finite");
  int exponent = 0;
  std::frexp(std::max(std::abs(middle), radius), &exponent);
  const auto scaled = [&](double x) { return static_cast<std::int64_t>(std::ldexp(x, kDoubleBits - exponent)); };
  Ball result;
  result.middle_ = scaled(middle);
  result.radius_ = scaled(radius) + (radius > 0);
  result.exponent_ = exponent - kDoubleBits;
  return result;
}

void Ball::moveExponentTo(std::int64_t exponent) {
  if (exponent < exponent_) {
    middle_ = middle_ << (exponent_ - exponent);
    radius_ = radius_ << (exponent_ - exponent);
  } else if (exponent > exponent_) {
    const std::int64_t shift = std::min(exponent - exponent_, std::max(lengthOf(middle_), lengthOf(radius_)));
    middle_ = middle_ >> shift;
    radius_ = (radius_ >> shift) + 2;
  }
  exponent_ = exponent;
}

Rational Ball::middle() const { return scaledRational(middle_, exponent_); }
Rational Ball::low() const { return scaledRational(middle_ - radius_, exponent_); }
Rational Ball::high() const { return scaledRational(middle_ + radius_, exponent_); }

double Ball::toDouble() const { return scaledDouble(middle_, exponent_); }
double Ball::radius() const { return scaledDouble(radius_, exponent_); }

std::int64_t Ball::magnitude() const { return exponent_ + std::max(lengthOf(middle_), lengthOf(radius_)) + 1; }

int Ball::rightDigits() const {
  if (radius_.isZero()) return kBits;
  if (sign() == 0) return 0;
  const double firstPlace = std::floor(scaledLogarithm(abs(middle_), exponent_));
  const double lastPlace = std::ceil(scaledLogarithm(radius_ * 2, exponent_));
  return std::max(0, static_cast<int>(firstPlace - lastPlace) + 1);
}

Ball Ball::inverse() const {
  ensure(sign() != 0, "an inverted ball does not hold 0");
  const std::int64_t shift = lengthOf(middle_) + bits_;
  const Integer quotient = (Integer(1) << shift) / middle_;
  return {quotient, (abs(quotient) + 1) * radius_ / (abs(middle_) - radius_) + 2, -exponent_ - shift, bits_};
}

Ball Ball::squareRoot() const {
  if (isExactlyZero()) return {};
  const std::int64_t shift = 2 * bits_ - lengthOf(middle_);
  Ball wide = *this;
  wide.moveExponentTo(exponent_ - shift - ((exponent_ - shift) & 1));
  const Integer low = isqrt(std::max(wide.middle_ - wide.radius_, Integer(0)));
  const Integer high = isqrt(std::max(wide.middle_ + wide.radius_, Integer(0))) + 1;
  return {low + high, high - low, wide.exponent_ / 2 - 1, bits_};
}

Ball operator+(const Ball& a, const Ball& b) {
  if (a.isExactlyZero() || b.isExactlyZero()) return a.isExactlyZero() ? b : a;
  const std::int64_t bits = std::max(a.bits_, b.bits_);
  const std::int64_t lowestKept = std::max(a.magnitude(), b.magnitude()) - bits - 8;
  const std::int64_t exponent = std::max(std::min(a.exponent_, b.exponent_), lowestKept);
  Ball x = a;
  Ball y = b;
  x.moveExponentTo(exponent);
  y.moveExponentTo(exponent);
  return {x.middle_ + y.middle_, x.radius_ + y.radius_, exponent, bits};
}

Ball operator*(const Ball& a, const Ball& b) {
  if (a.isExactlyZero() || b.isExactlyZero()) return {};
  return {a.middle_ * b.middle_, abs(a.middle_) * b.radius_ + (abs(b.middle_) + b.radius_) * a.radius_,
          a.exponent_ + b.exponent_, std::max(a.bits_, b.bits_)};
}

}  // namespace quadrica
