#pragma once

#include "math/numbers/integer.hpp"

namespace quadrica {

/// A fraction in lowest terms, with a positive denominator. Dividing by zero throws a domain error.
class Rational {
 public:
  Rational() = default;
  Rational(Integer value) : numerator_(std::move(value)) {}
  template <std::integral Word>
  Rational(Word value) : numerator_(value) {}
  Rational(const Integer& numerator, const Integer& denominator);

  /// Skips the gcd, for a caller who knows that the numbers are coprime and the denominator positive.
  static Rational fromLowestTerms(Integer numerator, Integer denominator);
  /// The exact value of a finite double.
  static Rational fromDouble(double value);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }
  bool isZero() const { return numerator_.isZero(); }
  bool isInteger() const { return denominator_ == 1; }
  int sign() const { return numerator_.sign(); }
  Rational inverse() const;

  /// Within one unit in the last place; infinite or 0 beyond a double's range.
  double toDouble() const;
  /// "-3/4" or "5".
  std::string toString() const;

  Rational operator-() const;
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b) = default;

  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  Rational& operator/=(const Rational& other) { return *this = *this / other; }

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

Rational abs(const Rational& a);
Integer floor(const Rational& a);
/// The nearest integer; halves go up.
Integer round(const Rational& a);
Rational pow(const Rational& base, const Integer& exponent);
bool isSquare(const Rational& a);

/// Rounded to so many significant digits, without trailing zeros after the point: "0.333", "1250", "-1.5e+20".
std::string toDecimal(const Rational& a, int digits);

}  // namespace quadrica
