#pragma once

#include "calculators/kit/answer.hpp"
#include "math/cases/closed_spectrum.hpp"

namespace quadrica::parametric {

/// The letter for a polynomial's unknown: t, or another if the entries hold that.
std::string unknownBeside(const std::vector<Scalar>& entries);

/// The values as a vector, each over one denominator.
Formula bracketedRoots(const std::vector<Scalar>& values);

/// The product of the factors, each by falling powers of the unknown.
Formula factorsFormula(const std::vector<ClosedFactor>& factors, const std::string& unknown);

/// The steps that factor a characteristic polynomial and solve its factors, with their checks.
void writeFactorsAndRoots(Answer& answer, const Scalar& polynomial, const std::vector<ClosedFactor>& factors,
                          const std::string& unknown);

/// The same from the matrix on. Its expansion is a detail.
std::vector<ClosedFactor> eigenvaluesWithSteps(Answer& answer, const Matrix<Scalar>& a, const Formula& name,
                                               const std::string& unknown);

}  // namespace quadrica::parametric
