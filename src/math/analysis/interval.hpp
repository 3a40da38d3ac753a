#pragma once

#include <vector>

#include "math/numbers/scalar.hpp"

namespace quadrica::analysis {

/// Those from Sign on have a `definitionOf` by the earlier ones. Acot has values between 0 and π.
enum class Function {
  Exp,
  Ln,
  Sin,
  Cos,
  Tan,
  Asin,
  Acos,
  Atan,
  Sinh,
  Cosh,
  Tanh,
  Abs,
  Sign,
  Cot,
  Sec,
  Csc,
  Acot,
  Coth,
  Asinh,
  Acosh,
  Atanh,
  Acoth,
  Log10,
  Log2
};

/// Bounds on a real number. WebAssembly has no rounding modes, so each result is widened by a few units in the last
/// place, which also covers the error of the C library's functions. An operation that overflows, or is not smooth
/// throughout its arguments, gives the undefined interval, and so does every operation on that.
struct Interval {
  Interval() = default;
  Interval(double point) : low(point), high(point) {}
  Interval(double from, double to) : low(from), high(to) {}
  /// An interval that holds the real number a.
  static Interval around(const Scalar& a);
  static Interval undefined();

  bool isDefined() const;
  bool isZero() const { return low == 0 && high == 0; }
  /// The sign that all its numbers share, or 0 if they share none.
  int sign() const { return (low > 0) - (high < 0); }
  bool meets(const Interval& other) const { return low <= other.high && other.low <= high; }
  double middle() const { return low / 2 + high / 2; }
  double radius() const { return high / 2 - low / 2; }
  /// The absolute values of its numbers.
  Interval size() const;

  Interval operator-() const { return {-high, -low}; }
  friend Interval operator+(const Interval& a, const Interval& b);
  friend Interval operator-(const Interval& a, const Interval& b) { return a + -b; }
  friend Interval operator*(const Interval& a, const Interval& b);
  friend Interval operator/(const Interval& a, const Interval& b);
  Interval& operator+=(const Interval& other) { return *this = *this + other; }

  double low = 0;
  double high = 0;
};

using Intervals = std::vector<Interval>;

/// The least interval that holds both, and the larger of two numbers.
Interval hull(const Interval& a, const Interval& b);
Interval larger(const Interval& a, const Interval& b);
/// The square root of a number that is known not to be negative.
Interval rootOf(const Interval& a);
Interval wholePower(const Interval& base, const Integer& exponent);
Interval applied(Function function, const Interval& a);
double applied(Function function, double a);

std::vector<double> middlesOf(const Intervals& x);
bool allDefined(const Intervals& x);

}  // namespace quadrica::analysis
