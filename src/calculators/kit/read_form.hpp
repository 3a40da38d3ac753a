#pragma once

#include "math/forms/quadratic_form.hpp"
#include "math/numbers/domain.hpp"
#include "notation/evaluation.hpp"

/// Typed polynomials as quadratic forms. Every refusal is a domain error that marks the term at fault.
namespace quadrica {

int degreeIn(const Monomial& monomial, const std::vector<std::string>& variables);
/// Those from u to z, which are the variables where the others are parameters.
std::vector<std::string> lateLetters(std::vector<std::string> letters);
/// Whether none of the variables stands in the denominator, or in a root, cosine or sine.
bool isPolynomialIn(const Scalar& value, const std::vector<std::string>& variables);

/// The value of the expression. Over a field of pᵏ elements it is taken into that field, whose own letters are put in.
Scalar evaluateIn(const Expression& expression, const Domain& over);
/// Refuses a letter in a denominator, a root, a cosine or a sine.
Polynomial evaluatePolynomial(const Expression& expression, const Domain& over = {});

/// The variables are those declared as in "q(x, y) = …", or else the letters that were typed, in natural order.
/// With `parameters`, a polynomial such as x² + 2axy may keep letters before u in the alphabet for its coefficients.
QuadraticForm formOfPolynomial(const Expression& expression, bool parameters, const Domain& over = {});

/// The row a, b, c, from [a, b, c] or the symmetric matrix, and from ax² + bxy + cy².
PlacedMatrix binaryFormCoefficients(const PlacedMatrix& list);
PlacedMatrix binaryFormCoefficients(const Expression& expression);

/// Refuses the term with this monomial, marked where it was typed: "The term x^3" and the reason.
[[noreturn]] void refuseTerm(const Expression& expression, const Monomial& monomial, const std::string& reason);

}  // namespace quadrica
