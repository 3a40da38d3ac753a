#pragma once

#include <optional>

#include "math/matrices/conversions.hpp"
#include "math/numeric/ball.hpp"

namespace quadrica {

/// A real number that is exact as long as it is a short sum of square roots, and a ball from then on. So one algorithm
/// gives the exact answer where there is a readable one, and elsewhere digits that are known to be right.
class Estimate {
 public:
  Estimate(int value = 0) : exact_(value) {}
  /// The scalar must be real.
  Estimate(Scalar value) : exact_(std::move(value)) {}
  Estimate(const Rational& value) : exact_(value) {}
  Estimate(Ball ball) : ball_(std::move(ball)) {}
  static Estimate around(double value, double error) { return Ball::around(value, error); }

  bool isExact() const { return exact_.has_value(); }
  /// Requires an exact estimate.
  const Scalar& exact() const;
  Ball ball() const;

  /// The sign, which is 0 also for a ball that holds 0.
  int sign() const;
  /// 0 for a ball that holds 0; infinite or 0 beyond a double's range.
  double toDouble() const;

  /// The sign must not be 0.
  Estimate inverse() const;
  Estimate operator-() const;
  friend Estimate operator+(const Estimate& a, const Estimate& b);
  friend Estimate operator-(const Estimate& a, const Estimate& b) { return a + -b; }
  friend Estimate operator*(const Estimate& a, const Estimate& b);
  friend Estimate operator/(const Estimate& a, const Estimate& b) { return a * b.inverse(); }
  Estimate& operator+=(const Estimate& other) { return *this = *this + other; }
  Estimate& operator*=(const Estimate& other) { return *this = *this * other; }

 private:
  std::optional<Scalar> exact_;
  Ball ball_;
};

extern template Matrix<Estimate> multiplyPlainly(const Matrix<Estimate>&, const Matrix<Estimate>&);
extern template Matrix<Ball> multiplyPlainly(const Matrix<Ball>&, const Matrix<Ball>&);

Estimate abs(const Estimate& a);
Estimate largerOf(const Estimate& a, const Estimate& b);
/// The square root of a number that is not negative. √(a + b√d) is exact where it is a sum of two roots.
Estimate rootOf(const Estimate& radicand);
/// The Euclidean length.
Estimate lengthOf(const std::vector<Estimate>& x);

std::vector<Estimate> toEstimates(const std::vector<Scalar>& x);
std::vector<Estimate> toEstimates(const std::vector<Rational>& x);
Matrix<Estimate> toEstimates(const Matrix<Scalar>& a);
Matrix<Estimate> toEstimates(const Matrix<Rational>& a);
Matrix<Ball> toBalls(const Matrix<Estimate>& a);

/// Whether the two can be equal: exactly so, or within their radii.
inline bool agree(const Estimate& a, const Estimate& b) { return (a - b).sign() == 0; }
bool agree(const std::vector<Estimate>& x, const std::vector<Estimate>& y);
bool agree(const Matrix<Ball>& a, const Matrix<Ball>& b);
/// Whether a ≤ b can hold: exactly so, or within their radii.
inline bool isAtMost(const Estimate& a, const Estimate& b) { return (a - b).sign() <= 0; }
/// Whether QᵗQ = E within the radii.
bool hasOrthonormalColumns(const Matrix<Ball>& q);

}  // namespace quadrica
