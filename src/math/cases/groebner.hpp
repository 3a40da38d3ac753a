#pragma once

#include "math/polynomials/polynomial.hpp"

namespace quadrica::parametric {

/// The reduced Gröbner basis, `normalised`, by Buchberger's method. It has the same zeros as the polynomials, and is
/// {1} if they have none over ℂ. The remainder by it is the same for all that differ by a combination of them.
std::vector<Polynomial> groebnerBasis(std::vector<Polynomial> pending);

}  // namespace quadrica::parametric
