#pragma once

#include <map>

#include "math/analysis/term.hpp"
#include "math/numeric/ball.hpp"
#include "math/polynomials/real_roots.hpp"

/// Real algebraic numbers, and polynomials at them, to any precision.
namespace quadrica::analysis {

/// Narrows the root until it is known to so many binary places.
Ball ballOf(RealRoot& root, std::size_t bits);
/// A rational polynomial at x, with its coefficients taken to so many bits.
Ball enclosedValue(const Univariate& f, const Ball& x, std::size_t bits);

/// A real root of a rational polynomial, with its exact form if it is rational or quadratic.
struct AlgebraicNumber {
  RealRoot root;
  std::optional<Scalar> exact;

  Quantity quantity();
};

/// The real roots of f, ascending and without repetition. The polynomial must not be 0.
std::vector<AlgebraicNumber> algebraicRoots(const Univariate& f);

/// The coordinates, by the names of the variables.
using AlgebraicPoint = std::map<std::string, AlgebraicNumber>;

/// Exact if the point is; else to a double's precision, or with bounds that are very close to 0.
Quantity valueAtRoots(const Polynomial& f, AlgebraicPoint& point);
/// Requires a value that is not 0.
int signAtRoots(const Polynomial& f, AlgebraicPoint& point);

}  // namespace quadrica::analysis
