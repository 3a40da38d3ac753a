#pragma once

#include <string>
#include <vector>

#include "math/polynomials/polynomial.hpp"

namespace quadrica {

/// A dense polynomial in one unnamed variable. Division and gcd need coefficients in a field.
class Univariate {
 public:
  Univariate() = default;
  Univariate(const Scalar& constant) : Univariate(std::vector{constant}) {}
  Univariate(int constant) : Univariate(Scalar(constant)) {}
  /// Takes the coefficients from the constant term upward.
  explicit Univariate(std::vector<Scalar> coefficients);
  static Univariate fromHighestFirst(const std::vector<Scalar>& coefficients);
  /// The polynomial as one in `letter`; other letters go into the coefficients.
  static Univariate in(const std::string& letter, const Polynomial& polynomial);

  /// The coefficients from the constant term upward; the last is not 0.
  const std::vector<Scalar>& coefficients() const { return coefficients_; }
  /// The coefficient of this power, which is 0 beyond the degree.
  Scalar coefficient(std::size_t power) const { return power < coefficients_.size() ? coefficients_[power] : 0; }
  Scalar leading() const { return isZero() ? 0 : coefficients_.back(); }
  bool isZero() const { return coefficients_.empty(); }
  /// −1 for the zero polynomial.
  int degree() const { return static_cast<int>(coefficients_.size()) - 1; }

  /// The value at x; at a letter, that is the polynomial written in this letter.
  Scalar operator()(const Scalar& x) const;
  Univariate derivative() const;
  Univariate monic() const;

  Univariate operator-() const { return *this * -1; }
  friend Univariate operator+(const Univariate& a, const Univariate& b);
  friend Univariate operator-(const Univariate& a, const Univariate& b) { return a + -b; }
  friend Univariate operator*(const Univariate& a, const Univariate& b);
  /// The quotient and the remainder of long division.
  friend Univariate operator/(const Univariate& a, const Univariate& b);
  friend Univariate operator%(const Univariate& a, const Univariate& b);
  friend bool operator==(const Univariate& a, const Univariate& b) { return (a - b).isZero(); }

  Univariate& operator+=(const Univariate& other) { return *this = *this + other; }
  Univariate& operator-=(const Univariate& other) { return *this = *this - other; }
  Univariate& operator*=(const Univariate& other) { return *this = *this * other; }

 private:
  std::vector<Scalar> coefficients_;
};

/// The monic greatest common divisor, or 0 if both are 0.
Univariate gcd(Univariate a, Univariate b);

/// The monic product of the distinct irreducible factors, in characteristic 0.
Univariate squarefreePart(const Univariate& a);

}  // namespace quadrica
