#pragma once

#include "math/forms/quadratic_form.hpp"
#include "notation/evaluation.hpp"

/// Typed polynomials as quadratic forms. Every refusal is a domain error that marks the term at fault.
namespace quadrica {

/// Refuses a letter in a denominator.
Polynomial evaluatePolynomial(const Expression& expression);

/// The variables are those declared as in "q(x, y) = …", or else the letters that were typed, in natural order.
/// With `parameters`, a polynomial such as x² + 2axy may keep letters before u in the alphabet for its coefficients.
QuadraticForm formOfPolynomial(const Expression& expression, bool parameters);

/// The row a, b, c, from [a, b, c] or the symmetric matrix, and from ax² + bxy + cy².
PlacedMatrix binaryFormCoefficients(const PlacedMatrix& list);
PlacedMatrix binaryFormCoefficients(const Expression& expression);

/// Refuses the term with this monomial, marked where it was typed: "The term x^3" and the reason.
[[noreturn]] void refuseTerm(const Expression& expression, const Monomial& monomial, const std::string& reason);

}  // namespace quadrica
