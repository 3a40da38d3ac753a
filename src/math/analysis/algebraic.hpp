#pragma once

#include <map>

#include "math/analysis/term.hpp"
#include "math/polynomials/real_roots.hpp"

/// Real algebraic numbers, and polynomials at them, to any precision.
namespace quadrica::analysis {

/// The numbers within `radius` of `middle`, both counted in units of 2^−bits.
struct Enclosure {
  Integer middle;
  Integer radius;
  std::size_t bits = 0;

  static Enclosure between(const Rational& low, const Rational& high, std::size_t bits);
  /// Narrows the root as far as needed.
  static Enclosure of(RealRoot& root, std::size_t bits);

  Rational low() const { return {middle - radius, Integer(1) << bits}; }
  Rational high() const { return {middle + radius, Integer(1) << bits}; }
  /// 0 unless all its numbers have one sign.
  int sign() const { return abs(middle) > radius ? middle.sign() : 0; }

  friend Enclosure operator+(const Enclosure& a, const Enclosure& b);
  friend Enclosure operator*(const Enclosure& a, const Enclosure& b);
};

Enclosure enclosedValue(const Univariate& f, const Enclosure& x);

/// A real root of a rational polynomial, with its exact form if it is rational or quadratic.
struct AlgebraicNumber {
  RealRoot root;
  std::optional<Scalar> exact;

  Quantity quantity();
};

/// Ascending and without repetition. The polynomial must not be 0.
std::vector<AlgebraicNumber> algebraicRoots(const Univariate& f);

/// The coordinates, by the names of the variables.
using AlgebraicPoint = std::map<std::string, AlgebraicNumber>;

/// Exact if the point is; else to a double's precision, or with bounds that are very close to 0.
Quantity valueAtRoots(const Polynomial& f, AlgebraicPoint& point);
/// Requires a value that is not 0.
int signAtRoots(const Polynomial& f, AlgebraicPoint& point);

}  // namespace quadrica::analysis
