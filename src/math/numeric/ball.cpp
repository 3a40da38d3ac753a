#include "math/numeric/ball.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"

namespace quadrica {
namespace {

constexpr std::int64_t kMiddleBits = Ball::kBits;
constexpr std::int64_t kRadiusBits = 30;
constexpr int kDoubleBits = 53;

std::int64_t lengthOf(const Integer& a) { return static_cast<std::int64_t>(a.bitLength()); }

double scaledDouble(const Integer& a, std::int64_t exponent) {
  constexpr std::int64_t kBeyondRange = 4000;
  return std::ldexp(a.toDouble(), static_cast<int>(std::clamp(exponent, -kBeyondRange, kBeyondRange)));
}

}  // namespace

Ball::Ball(Integer middle, Integer radius, std::int64_t exponent)
    : middle_(std::move(middle)), radius_(std::move(radius)), exponent_(exponent) {
  const std::int64_t excess = std::max(lengthOf(middle_) - kMiddleBits, lengthOf(radius_) - kRadiusBits);
  if (excess > 0) moveExponentTo(exponent_ + excess);
}

Ball::Ball(const Rational& value) : Ball(value.numerator(), 0, 0) {
  if (!value.isInteger()) *this *= Ball(value.denominator(), 0, 0).inverse();
}

Ball Ball::between(const Rational& low, const Rational& high) { return Ball(low) + Ball(high - low) * Ball(1, 1, -1); }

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

Rational Ball::middle() const {
  return exponent_ >= 0 ? Rational(middle_ << exponent_) : Rational(middle_, Integer(1) << -exponent_);
}

double Ball::toDouble() const { return scaledDouble(middle_, exponent_); }
double Ball::radius() const { return scaledDouble(radius_, exponent_); }

std::int64_t Ball::magnitude() const { return exponent_ + std::max(lengthOf(middle_), lengthOf(radius_)) + 1; }

int Ball::rightDigits() const {
  if (radius_.isZero()) return kMiddleBits;
  if (sign() == 0) return 0;
  const double scale = static_cast<double>(exponent_) * std::log10(2.0);
  const double firstPlace = std::floor(std::log10(abs(middle_).toDouble()) + scale);
  const double lastPlace = std::ceil(std::log10(2 * radius_.toDouble()) + scale);
  return std::max(0, static_cast<int>(firstPlace - lastPlace) + 1);
}

Ball Ball::inverse() const {
  ensure(sign() != 0, "an inverted ball does not hold 0");
  const std::int64_t shift = lengthOf(middle_) + kMiddleBits;
  const Integer quotient = (Integer(1) << shift) / middle_;
  return {quotient, (abs(quotient) + 1) * radius_ / (abs(middle_) - radius_) + 2, -exponent_ - shift};
}

Ball Ball::squareRoot() const {
  if (isExactlyZero()) return {};
  const std::int64_t shift = 2 * kMiddleBits - lengthOf(middle_);
  Ball wide = *this;
  wide.moveExponentTo(exponent_ - shift - ((exponent_ - shift) & 1));
  const Integer low = isqrt(std::max(wide.middle_ - wide.radius_, Integer(0)));
  const Integer high = isqrt(std::max(wide.middle_ + wide.radius_, Integer(0))) + 1;
  return {low + high, high - low, wide.exponent_ / 2 - 1};
}

Ball operator+(const Ball& a, const Ball& b) {
  if (a.isExactlyZero() || b.isExactlyZero()) return a.isExactlyZero() ? b : a;
  const std::int64_t lowestKept = std::max(a.magnitude(), b.magnitude()) - kMiddleBits - 8;
  const std::int64_t exponent = std::max(std::min(a.exponent_, b.exponent_), lowestKept);
  Ball x = a;
  Ball y = b;
  x.moveExponentTo(exponent);
  y.moveExponentTo(exponent);
  return {x.middle_ + y.middle_, x.radius_ + y.radius_, exponent};
}

Ball operator*(const Ball& a, const Ball& b) {
  if (a.isExactlyZero() || b.isExactlyZero()) return {};
  return {a.middle_ * b.middle_, abs(a.middle_) * b.radius_ + (abs(b.middle_) + b.radius_) * a.radius_,
          a.exponent_ + b.exponent_};
}

}  // namespace quadrica
