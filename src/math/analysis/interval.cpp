#include "math/analysis/interval.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace quadrica::analysis {
namespace {

/// Spans the two numbers, in either order, and their rounding errors.
Interval outward(double a, double b) {
  if (!std::isfinite(a) || !std::isfinite(b)) return Interval::undefined();
  const auto slack = [](double x) {
    return std::abs(x) * 3 * std::numeric_limits<double>::epsilon() + std::numeric_limits<double>::min();
  };
  if (a > b) std::swap(a, b);
  return {a - slack(a), b + slack(b)};
}

Interval spanning(std::initializer_list<double> corners) { return outward(std::min(corners), std::max(corners)); }

Interval monotone(Function function, const Interval& a) {
  return outward(applied(function, a.low), applied(function, a.high));
}

/// The sine or cosine, with maxima at (phase + 2k)π.
Interval wave(Function function, const Interval& a, double phase) {
  Interval range = monotone(function, a);
  const double doubt = 1e-12 * (1 + a.size().high);
  const double first = std::ceil(a.low / std::numbers::pi - phase - doubt);
  const double last = std::floor(a.high / std::numbers::pi - phase + doubt);
  if (last > first) return {-1, 1};
  if (last == first) range = hull(range, std::fmod(first, 2) == 0 ? 1 : -1);
  return range;
}

}  // namespace

Interval Interval::around(const Scalar& a) {
  if (a.isZero()) return {};
  const double rounded = a.toDouble();
  return a.isInteger() && std::abs(rounded) < 1e15 ? Interval(rounded) : outward(rounded, rounded);
}

Interval Interval::undefined() { return std::numeric_limits<double>::quiet_NaN(); }
bool Interval::isDefined() const { return std::isfinite(low) && std::isfinite(high); }

Interval Interval::size() const {
  if (!isDefined()) return undefined();
  return sign() > 0 ? *this : sign() < 0 ? -*this : Interval(0, std::max(-low, high));
}

Interval operator+(const Interval& a, const Interval& b) {
  return a.isZero() ? b : b.isZero() ? a : outward(a.low + b.low, a.high + b.high);
}

Interval operator*(const Interval& a, const Interval& b) {
  if (!a.isDefined() || !b.isDefined()) return Interval::undefined();
  if (a.isZero() || b.isZero()) return {};
  return spanning({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
}

Interval operator/(const Interval& a, const Interval& b) {
  if (!a.isDefined() || !b.isDefined() || b.sign() == 0) return Interval::undefined();
  return a.isZero() ? a : spanning({a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high});
}

Interval hull(const Interval& a, const Interval& b) {
  if (!a.isDefined() || !b.isDefined()) return Interval::undefined();
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

Interval larger(const Interval& a, const Interval& b) {
  if (!a.isDefined() || !b.isDefined()) return Interval::undefined();
  return {std::max(a.low, b.low), std::max(a.high, b.high)};
}

Interval rootOf(const Interval& a) {
  return a.isZero() ? a : outward(std::sqrt(std::max(a.low, 0.0)), std::sqrt(a.high));
}

Interval wholePower(const Interval& base, const Integer& exponent) {
  if (!base.isDefined() || exponent.bitLength() > 53) return Interval::undefined();
  if (exponent.sign() < 0) return wholePower(1 / base, -exponent);
  const Interval monotonic = exponent.isOdd() ? base : base.size();
  const double n = exponent.toDouble();
  return base.isZero() && n > 0 ? base : outward(std::pow(monotonic.low, n), std::pow(monotonic.high, n));
}

Interval applied(Function function, const Interval& a) {
  if (!a.isDefined()) return a;
  switch (function) {
    case Function::Sin: return wave(function, a, 0.5);
    case Function::Cos: return wave(function, a, 0);
    case Function::Tan: return wave(Function::Cos, a, 0).sign() == 0 ? Interval::undefined() : monotone(function, a);
    case Function::Cosh: return monotone(function, a.size());
    case Function::Asin:
    case Function::Acos:
    case Function::Atanh: return a.size().high < 1 ? monotone(function, a) : Interval::undefined();
    case Function::Abs: return a.sign() == 0 ? Interval::undefined() : a.size();
    case Function::Sign: return a.sign() == 0 ? Interval::undefined() : Interval(a.sign());
    case Function::Cot:
      return wave(Function::Sin, a, 0.5).sign() == 0 ? Interval::undefined() : monotone(function, a) * 1;
    case Function::Sec: return 1 / wave(Function::Cos, a, 0);
    case Function::Csc: return 1 / wave(Function::Sin, a, 0.5);
    case Function::Coth: return 1 / monotone(Function::Tanh, a);
    case Function::Acosh: return a.low > 1 ? monotone(function, a) : Interval::undefined();
    case Function::Acoth: return applied(Function::Atanh, 1 / a);
    default: return monotone(function, a);
  }
}

double applied(Function function, double a) {
  switch (function) {
    case Function::Exp: return std::exp(a);
    case Function::Ln: return std::log(a);
    case Function::Sin: return std::sin(a);
    case Function::Cos: return std::cos(a);
    case Function::Tan: return std::tan(a);
    case Function::Asin: return std::asin(a);
    case Function::Acos: return std::acos(a);
    case Function::Atan: return std::atan(a);
    case Function::Sinh: return std::sinh(a);
    case Function::Cosh: return std::cosh(a);
    case Function::Tanh: return std::tanh(a);
    case Function::Abs: return std::abs(a);
    case Function::Cot: return 1 / std::tan(a);
    case Function::Sec: return 1 / std::cos(a);
    case Function::Csc: return 1 / std::sin(a);
    case Function::Acot: return std::atan2(1, a);
    case Function::Coth: return 1 / std::tanh(a);
    case Function::Asinh: return std::asinh(a);
    case Function::Acosh: return std::acosh(a);
    case Function::Atanh: return std::atanh(a);
    case Function::Acoth: return std::atanh(1 / a);
    case Function::Log10: return std::log10(a);
    case Function::Log2: return std::log2(a);
    case Function::Sign: break;
  }
  return a / std::abs(a);
}

std::vector<double> middlesOf(const Intervals& x) {
  std::vector<double> middles(x.size());
  std::transform(x.begin(), x.end(), middles.begin(), [](const Interval& a) { return a.middle(); });
  return middles;
}

bool allDefined(const Intervals& x) {
  return std::all_of(x.begin(), x.end(), [](const Interval& a) { return a.isDefined(); });
}

}  // namespace quadrica::analysis
