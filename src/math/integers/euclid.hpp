#pragma once

#include <vector>

#include "math/integers/gaussian.hpp"
#include "math/polynomials/univariate.hpp"

/// The extended Euclidean algorithm as it is done on paper, in ℤ, ℤ[i] and the polynomials over a field.
namespace quadrica {

/// remainder = u·a + v·b. From the third row on, a row is the one two above minus `quotient` times the one above.
template <class R>
struct EuclidRow {
  R remainder;
  R u;
  R v;
  R quotient;
};

/// The gcd as a remainder: not negative, in the quadrant re > 0 and im ≥ 0, or monic. `trace` gets all rows, from those
/// of a and b (in ℤ, of |a| and |b|) to the remainder 0. Throws a limit error if the coefficients grow too long.
template <class R>
EuclidRow<R> euclid(const R& a, const R& b, std::vector<EuclidRow<R>>* trace = nullptr);

}  // namespace quadrica
