#pragma once

#include <string>
#include <vector>

#include "math/polynomials/univariate.hpp"

namespace quadrica::analysis {

/// A polynomial in y whose coefficients, lowest first, are rational polynomials in x. The last is not 0.
using Bivariate = std::vector<Univariate>;

Bivariate asBivariate(const Polynomial& p, const std::string& x, const std::string& y);
Polynomial fromBivariate(const Bivariate& p, const std::string& x, const std::string& y);

/// Subresultant k of two polynomials that are not 0, up to a constant factor: its k + 1 coefficients, lowest first,
/// of which the last may be 0. Number 0 is the resultant; otherwise k must be below both degrees.
/// At an x where neither leading coefficient vanishes, the first subresultant whose last coefficient is not 0 is the
/// gcd. By determinants at whole numbers and interpolation.
std::vector<Univariate> subresultant(const Bivariate& p, const Bivariate& q, std::size_t k);

}  // namespace quadrica::analysis
