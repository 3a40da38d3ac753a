#pragma once

#include <vector>

#include "math/integers/factorisation.hpp"
#include "math/numbers/scalar.hpp"

namespace quadrica {

/// An element of ℤ[i].
struct Gaussian {
  Gaussian(Integer realPart = 0, Integer imaginaryPart = 0) : re(std::move(realPart)), im(std::move(imaginaryPart)) {}
  /// The scalar must lie in ℤ[i].
  static Gaussian of(const Scalar& a);

  Scalar toScalar() const { return Scalar(re) + im * squareRoot(-1); }
  bool isZero() const { return re.isZero() && im.isZero(); }
  Integer norm() const { return re * re + im * im; }
  Gaussian conjugate() const { return {re, -im}; }

  friend Gaussian operator+(const Gaussian& a, const Gaussian& b) { return {a.re + b.re, a.im + b.im}; }
  friend Gaussian operator-(const Gaussian& a, const Gaussian& b) { return {a.re - b.re, a.im - b.im}; }
  friend Gaussian operator*(const Gaussian& a, const Gaussian& b);
  /// The element nearest to the complex quotient, so the remainder has at most half the norm of b.
  friend Gaussian operator/(const Gaussian& a, const Gaussian& b);
  friend bool operator==(const Gaussian& a, const Gaussian& b) = default;

  Integer re;
  Integer im;
};

/// The unit that turns a ≠ 0 into the quadrant re > 0, im ≥ 0.
Gaussian normalisingUnit(const Gaussian& a);

/// The one or two primes of that quadrant which divide the natural prime p.
std::vector<Gaussian> gaussianPrimesAbove(const Integer& p);

struct GaussianFactorisation {
  struct Power {
    Gaussian prime;
    int exponent = 1;
  };

  Gaussian unit;
  /// By rising norm, then by rising real part.
  std::vector<Power> factors;
  /// The prime powers of the norm.
  IntegerFactorisation ofNorm;
};

/// For a ≠ 0. Throws a limit error if the norm cannot be factored.
GaussianFactorisation factorGaussian(const Gaussian& a);

}  // namespace quadrica
