#pragma once

#include "math/analysis/term.hpp"
#include "math/numeric/estimate.hpp"
#include "math/polynomials/polynomial.hpp"

/// The values of a term: rounded, within bounds, or as a power series.
namespace quadrica::analysis {

/// The term's value at x in doubles. It is not finite where the term is undefined.
double roundedAt(const Term& term, const std::vector<double>& x);

/// Holds the term's values on the whole box.
Interval rangeOver(const Term& term, const Intervals& box);
Interval rangeOfConstant(Term::Kind kind, const std::vector<Term>& operands, Function function);

/// The term's value at the point, which is exact if the point is.
Quantity quantityAt(const Term& term, const Quantities& point);
Quantities quantitiesAt(const std::vector<Term>& terms, const Quantities& point);

/// The Taylor coefficients 0 … degree of t ↦ f(x + t·direction), for every x in the box. They come from recurrences
/// on power series, with no symbolic derivative.
Intervals seriesAlong(const Term& term, const Intervals& box, const Intervals& direction, std::size_t degree);

/// The quantity as reports and linear algebra take it: exact if it is a number, and else a ball. Throws a limit error
/// if its bounds are undefined.
Estimate toEstimate(const Quantity& a);

/// Exact for a number; 0 where the bounds leave it open.
int signOf(const Quantity& a);

/// Nothing unless the term is built from rationals and variables by sums, products and natural powers, with a degree
/// up to `most`.
std::optional<Polynomial> asPolynomial(const Term& term, int most);
/// The letters of the polynomial must be among the variables.
Term termOf(const Polynomial& polynomial, const std::vector<Term>& variables);

}  // namespace quadrica::analysis
