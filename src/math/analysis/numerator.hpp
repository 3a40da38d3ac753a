#pragma once

#include "math/analysis/term.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

/// Equations in terms as polynomial equations.
namespace quadrica::analysis {

/// A polynomial with the same zeros as the simplified term, wherever that is smooth: the term without its denominators
/// and without a common factor that is never 0, such as an exponential or a root. Nothing if there is no such
/// polynomial, or none up to this degree.
std::optional<Polynomial> numeratorOf(const Term& simplified, int highestDegree);

bool isRational(const Polynomial& p);

/// Without any factor that it shares with one of the others. 0 stays 0.
Polynomial withoutFactorsOf(Polynomial p, const std::vector<Polynomial>& others);
/// The polynomial with each irreducible factor only once, up to a constant factor.
Polynomial withoutRepeatedFactors(const Polynomial& p);

}  // namespace quadrica::analysis
