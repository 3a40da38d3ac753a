#pragma once

#include "calculators/kit/estimates.hpp"
#include "calculators/kit/inputs.hpp"
#include "math/numeric/general_spectrum.hpp"

/// Complex estimates in a report, as estimates.hpp has the real ones.
namespace quadrica {

bool isReadable(const ComplexEstimate& z);
Formula toFormula(const ComplexEstimate& z);
/// As for a real estimate; any other is a string such as "-0.232785615938384+0.792551992515448*i".
Value toValue(const ComplexEstimate& z);
/// The number in decimals, with at most so many significant digits in each part.
std::string decimalText(const ComplexEstimate& z, int digits);
Formula decimalFormula(const ComplexEstimate& z, int digits);

/// "left = exact" or "left ≈ decimals".
Formula stated(const Formula& left, const ComplexVector& x);

/// The vectors as the columns of a matrix.
Value columnsValue(const std::vector<ComplexVector>& columns);
Result& showColumns(Answer& answer, const std::string& name, std::string label,
                    const std::vector<ComplexVector>& columns);

/// The input `digits` of `eigen`, or 0 if it is not given.
int digitsOf(const Inputs& inputs);
/// Shows the value `eigenvalues`, and sets `decimals` if a number of digits was asked for.
Result& showEigenvalues(const Inputs& inputs, Answer& answer, const ComplexVector& values);
ComplexVector toComplex(const std::vector<Estimate>& x);

}  // namespace quadrica
