#pragma once

#include <array>

#include "math/analysis/algebraic.hpp"

/// The real solutions of p = q = 0, for rational polynomials in two variables.
namespace quadrica::analysis {

struct IsolatedZero {
  AlgebraicPoint at;
  /// Whether the Jacobian of p and q is regular there.
  bool isSimple = false;
};

struct PlaneZeros {
  /// The gcd of p and q without repeated factors, or 1.
  Polynomial common = 1;
  /// Whether it vanishes along a real curve.
  bool hasCurve = false;
  /// The resultants of p and q, with their gcd divided out: the one in the first variable, then the one in the second.
  std::array<Univariate, 2> eliminants;
  /// All solutions that lie on no curve of solutions. The real zeros of the common factor can hold some.
  std::vector<IsolatedZero> isolated;
};

/// The common real zeros of p and q, of which at most one may be 0. Everything is decided exactly;
/// docs/methods/analysis.md has the method.
PlaneZeros planeZeros(const Polynomial& p, const Polynomial& q, const std::string& x, const std::string& y);

}  // namespace quadrica::analysis
