#include "math/numbers/rational.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/work.hpp"

namespace quadrica {
namespace {

/// The work of one operation on small whole numbers and on small fractions. Long numbers count their own.
constexpr int kWholeSteps = 30;
constexpr int kFractionSteps = 150;

/// Roughly log₂ |a|, off by at most 1.
std::int64_t binaryExponent(const Rational& a) {
  return static_cast<std::int64_t>(a.numerator().bitLength()) - static_cast<std::int64_t>(a.denominator().bitLength());
}

std::string withoutTrailingZeros(std::string decimal) {
  decimal.erase(decimal.find_last_not_of('0') + 1);
  if (decimal.back() == '.') decimal.pop_back();
  return decimal;
}

}  // namespace

Rational::Rational(const Integer& numerator, const Integer& denominator) {
  if (denominator.isZero()) throw Error(ErrorKind::Domain, "This divides by zero.");
  Integer common = denominator == 1 ? 1 : gcd(numerator, denominator);
  if (denominator.sign() < 0) common = -common;
  numerator_ = common == 1 ? numerator : numerator / common;
  denominator_ = common == 1 ? denominator : denominator / common;
}

Rational Rational::fromLowestTerms(Integer numerator, Integer denominator) {
  Rational result(std::move(numerator));
  result.denominator_ = std::move(denominator);
  return result;
}

Rational Rational::fromDouble(double value) {
  ensure(std::isfinite(value), "a double made exact is finite");
  int exponent = 0;
  const Integer mantissa = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), 53));
  return pow(Rational(2), exponent - 53) * mantissa;
}

Rational Rational::inverse() const {
  if (isZero()) throw Error(ErrorKind::Domain, "This divides by zero.");
  return fromLowestTerms(denominator_ * sign(), abs(numerator_));
}

double Rational::toDouble() const {
  if (numerator_.bitLength() <= 53 && denominator_.bitLength() <= 53) {
    return numerator_.toDouble() / denominator_.toDouble();
  }
  const std::int64_t shift = 62 - binaryExponent(*this);
  const Integer scaled = shift >= 0 ? (numerator_ << shift) / denominator_ : numerator_ / (denominator_ << -shift);
  return std::ldexp(scaled.toDouble(), static_cast<int>(-shift));
}

std::string Rational::toString() const {
  return isInteger() ? numerator_.toString() : numerator_.toString() + "/" + denominator_.toString();
}

Rational Rational::operator-() const { return fromLowestTerms(-numerator_, denominator_); }

// Sum and product cancel before they multiply, which keeps the gcds small (Knuth, TAOCP 4.5.1).
Rational operator+(const Rational& a, const Rational& b) {
  spend(kWholeSteps);
  if (a.isInteger() && b.isInteger()) return a.numerator_ + b.numerator_;
  spend(kFractionSteps);
  const Integer shared = gcd(a.denominator_, b.denominator_);
  const Integer ownOfA = a.denominator_ / shared;
  const Integer sum = a.numerator_ * (b.denominator_ / shared) + b.numerator_ * ownOfA;
  if (sum.isZero()) return {};
  const Integer common = gcd(sum, shared);
  return Rational::fromLowestTerms(sum / common, ownOfA * (b.denominator_ / common));
}

Rational operator*(const Rational& a, const Rational& b) {
  spend(kWholeSteps);
  if (a.isInteger() && b.isInteger()) return a.numerator_ * b.numerator_;
  spend(kFractionSteps);
  const Integer first = gcd(a.numerator_, b.denominator_);
  const Integer second = gcd(b.numerator_, a.denominator_);
  return Rational::fromLowestTerms((a.numerator_ / first) * (b.numerator_ / second),
                                   (a.denominator_ / second) * (b.denominator_ / first));
}

Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
Rational operator/(const Rational& a, const Rational& b) { return a * b.inverse(); }

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
}

Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }
Integer floor(const Rational& a) { return floorDivide(a.numerator(), a.denominator()); }
Integer round(const Rational& a) { return floorDivide(a.numerator() * 2 + a.denominator(), a.denominator() * 2); }

Rational pow(const Rational& base, const Integer& exponent) {
  if (exponent < 0) return pow(base.inverse(), -exponent);
  return {pow(base.numerator(), exponent), pow(base.denominator(), exponent)};
}

bool isSquare(const Rational& a) { return isSquare(a.numerator()) && isSquare(a.denominator()); }

std::string toDecimal(const Rational& a, int digits) {
  if (a.isZero()) return "0";
  if (a.sign() < 0) return "-" + toDecimal(-a, digits);
  // The exponent of the leading digit: start below it, and go up until the digits fit.
  auto exponent = static_cast<std::int64_t>(std::floor(static_cast<double>(binaryExponent(a) - 1) * std::log10(2.0)));
  std::string text;
  for (;; ++exponent) {
    const std::int64_t shift = digits - 1 - exponent;
    const Integer scale = Integer::parse("1" + std::string(std::abs(shift), '0'));
    text = round(shift >= 0 ? a * scale : a / scale).toString();
    if (text.size() <= static_cast<std::size_t>(digits)) break;
  }
  if (exponent < -5 || exponent >= digits) {
    return withoutTrailingZeros(text.insert(1, ".")) + (exponent < 0 ? "e" : "e+") + std::to_string(exponent);
  }
  if (exponent < 0) text.insert(0, -exponent, '0');
  return withoutTrailingZeros(text.insert(std::max<std::int64_t>(exponent, 0) + 1, "."));
}

}  // namespace quadrica
