#pragma once

#include <vector>

#include "math/numbers/domain.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica {

struct PolynomialFactor {
  /// Monic.
  Univariate polynomial;
  int multiplicity = 1;
};

/// Pairwise coprime squarefree factors with different multiplicities (Yun), in characteristic 0.
std::vector<PolynomialFactor> squarefreeFactors(const Univariate& f);

/// The irreducible factors over ℚ, by rising degree, linear ones by rising root. By Zassenhaus's method, which is quick
/// up to a degree of about 30; where too many combinations of modular factors remain it throws a limit error.
std::vector<PolynomialFactor> factoriseOverRationals(const Univariate& f);

/// The irreducible factors over 𝔽q, by rising degree (Cantor and Zassenhaus). f must not vanish in that field.
std::vector<PolynomialFactor> factoriseOverFiniteField(const Univariate& f, const Domain& field);
/// The same for the residues of f modulo a prime.
std::vector<PolynomialFactor> factoriseModulo(const Univariate& f, const Integer& prime);

/// base^exponent modulo f.
Univariate powerModulo(const Univariate& base, const Integer& exponent, const Univariate& f);

/// The roots of a rational polynomial of degree 1 or 2: ascending if real, and a double root once.
std::vector<Scalar> rootsOfLowDegree(const Univariate& f);

}  // namespace quadrica
