#pragma once

#include <utility>
#include <vector>

#include "math/polynomials/polynomial.hpp"

namespace quadrica {

/// A polynomial as a number times powers of different `normalised` polynomials.
struct FactoredPolynomial {
  Scalar unit;
  /// The factors with their exponents, the simplest first.
  std::vector<std::pair<Polynomial, int>> powers;

  Polynomial product() const;
};

/// Factors in any letters. Over ℚ the factors are irreducible unless the polynomial is huge. With square roots or
/// residues among the coefficients, only those that lack a letter or divide a derivative are split off.
FactoredPolynomial factorsOf(const Polynomial& f);

/// Whether a comes before b: by degree, then by the number of terms, then by their monomials.
bool isSimpler(const Polynomial& a, const Polynomial& b);

/// Whether each term is a positive number times even powers, so that no real value makes the polynomial negative.
bool isPlainlyPositive(const Polynomial& f);

}  // namespace quadrica
