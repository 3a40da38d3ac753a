#pragma once

#include "calculators/kit/answer.hpp"
#include "math/polynomials/factorisation.hpp"

/// A polynomial in the letter `t`, and how it is factored on paper.
namespace quadrica {

/// By falling powers of t, with coefficients that hold letters kept together.
Formula inPowers(const Univariate& f, const Formula& t);
Formula factoredForm(const std::vector<PolynomialFactor>& factors, const Formula& t);

/// Finds the linear factors of a monic polynomial χ by trial and divides them out, until a quadratic is left, which the
/// formula solves. `factors` are its irreducible ones over ℚ or 𝔽p.
void writeFactoring(Answer& answer, Univariate f, const std::vector<PolynomialFactor>& factors, const Formula& t);

/// The formula for the roots of a monic rational quadratic, with the numbers written in.
Formula quadraticFormula(const Univariate& f, const Formula& t);

}  // namespace quadrica
