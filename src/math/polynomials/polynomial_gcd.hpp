#pragma once

#include <optional>

#include "math/polynomials/polynomial.hpp"

/// Division of polynomials in several letters, with coefficients in a field.
namespace quadrica {

/// The quotient a/b; nothing unless b divides a.
std::optional<Monomial> monomialQuotient(Monomial a, const Monomial& b);
std::optional<Polynomial> quotientIfExact(Polynomial a, const Polynomial& b);
/// a/b, where b must divide a.
Polynomial exactQuotient(Polynomial a, const Polynomial& b);

/// What is left of a once no term is a multiple of a divisor's leading term.
Polynomial remainderBy(Polynomial a, const std::vector<Polynomial>& divisors);

/// The multiple of a with leading coefficient 1; 0 stays 0.
Polynomial monic(const Polynomial& a);
/// The multiple of a with coprime whole coefficients, the leading one positive. If they are not all rational, it is
/// made monic.
Polynomial normalised(const Polynomial& a);

/// With leading coefficient 1, or 0 if both are 0.
Polynomial gcd(const Polynomial& a, const Polynomial& b);
/// The same for two that are not constant, by primitive remainder sequences: slow, but it serves every field.
Polynomial gcdByRemainders(const Polynomial& a, const Polynomial& b);
/// The gcd of `common` and the coefficients that a has as a polynomial in the letter.
Polynomial contentIn(const Polynomial& a, const std::string& letter, Polynomial common = 0);

}  // namespace quadrica
