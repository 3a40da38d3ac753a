#pragma once

#include "math/polynomials/polynomial.hpp"

/// Division of polynomials in several letters, with coefficients in a field.
namespace quadrica {

/// a/b, where b must divide a.
Polynomial exactQuotient(Polynomial a, const Polynomial& b);

/// With leading coefficient 1, or 0 if both are 0. By primitive remainder sequences, one letter at a time.
Polynomial gcd(const Polynomial& a, const Polynomial& b);

}  // namespace quadrica
