#pragma once

#include "math/numbers/rational.hpp"

namespace quadrica {

/// A real number that is proved to lie within a radius of a middle. The middle has up to `kBits` binary digits, or more
/// if an operand was made with more. The exponent is unbounded for practical purposes. Each operation returns a ball
/// that holds all possible results.
class Ball {
 public:
  static constexpr std::size_t kBits = 512;

  Ball() = default;
  Ball(int value) : middle_(value) {}
  explicit Ball(const Rational& value, std::size_t bits = kBits);
  static Ball between(const Rational& low, const Rational& high, std::size_t bits = kBits);
  /// A ball that holds every number within `radius` of `middle`. Both must be finite.
  static Ball around(double middle, double radius);

  /// The sign of the numbers in the ball, or 0 if it holds 0.
  int sign() const { return abs(middle_) > radius_ ? middle_.sign() : 0; }
  Rational middle() const;
  /// The least and the greatest number in the ball.
  Rational low() const;
  Rational high() const;
  /// The middle and the radius; infinite or 0 beyond a double's range.
  double toDouble() const;
  double radius() const;
  /// Every number in the ball is below 2 to this power in size.
  std::int64_t magnitude() const;
  /// How many significant decimal digits of the middle are right to within half a unit of the last.
  int rightDigits() const;

  /// The ball must not hold 0.
  Ball inverse() const;
  /// A ball that holds the square root of every number in this one that is not negative.
  Ball squareRoot() const;

  Ball operator-() const { return {-middle_, radius_, exponent_, bits_}; }
  friend Ball operator+(const Ball& a, const Ball& b);
  friend Ball operator-(const Ball& a, const Ball& b) { return a + -b; }
  friend Ball operator*(const Ball& a, const Ball& b);
  Ball& operator+=(const Ball& other) { return *this = *this + other; }
  Ball& operator*=(const Ball& other) { return *this = *this * other; }

 private:
  /// Drops the digits that are beyond `bits`, or far below the radius.
  Ball(Integer middle, Integer radius, std::int64_t exponent, std::int64_t bits);
  void moveExponentTo(std::int64_t exponent);
  bool isExactlyZero() const { return middle_.isZero() && radius_.isZero(); }

  /// The ball is (middle ± radius)·2^exponent.
  Integer middle_;
  Integer radius_;
  std::int64_t exponent_ = 0;
  std::int64_t bits_ = kBits;
};

}  // namespace quadrica
