#pragma once

#include "calculators/kit/answer.hpp"
#include "math/numeric/accuracy.hpp"

/// Estimates and rounded matrices in a report: exact where that is readable, else the digits that are right.
namespace quadrica {

constexpr int kShownDigits = 10;

/// Whether the number is exact, and short enough to be shown so.
bool isReadable(const Estimate& a);

/// Whether a decimal tells more than the exact number.
bool gainsFromDecimal(const Estimate& a);

/// A list or a matrix that is typeset once, in the way that suits all its entries.
struct Typeset {
  Value value;
  Formula formula;
};
inline Value toValue(const Typeset& a) { return a.value; }
inline const Formula& toFormula(const Typeset& a) { return a.formula; }

/// At most so many significant digits, and fewer if fewer are right. With none right it is "0", or the order of
/// magnitude.
std::string decimalText(const Estimate& a, int digits = kShownDigits);
/// With no digit right it is "middle ± radius", or "0" for a narrow ball about 0.
Formula decimalFormula(const Estimate& a, int digits = kShownDigits);
Formula decimalFormula(const std::vector<Estimate>& x, int digits = kShownDigits);
Formula decimalFormula(const Matrix<Estimate>& a, int digits = kShownDigits);
/// "3·10⁻¹⁴ ± 2·10⁻¹⁴", for a ball with no right digit. The radius allows for the rounding of both numbers.
Formula withRadius(const Ball& ball);
/// How many digits the decimals beside an exact matrix get, so that its rows fit on a phone.
int digitsBesideMatrix(std::size_t columns);
/// The number to two significant digits, for errors and tolerances.
Formula roughly(double a);

Formula toFormula(const Estimate& a);
Formula toFormula(const RoundedMatrix& a);
/// An exact string, a double, or a decimal string beyond a double's range.
Value toValue(const Estimate& a);
/// Entries below 1 are rounded to 15 places where their error is larger than that.
Value toValue(const RoundedMatrix& a);

/// As `multipleOf`; a coefficient that is not readable is rounded.
Formula estimatedMultiple(const Estimate& coefficient, const Formula& what);
/// The sum of the terms, each times its coefficient.
Formula combinationOf(const std::vector<Estimate>& coefficients, const std::vector<Formula>& terms);
/// Whether all are readable.
bool allReadable(const std::vector<Estimate>& x);

/// "left = exact" or "left ≈ decimal", for a step. A single exact root or long fraction gets its decimal too.
Formula stated(const Formula& left, const Estimate& a);
Formula stated(const Formula& left, const std::vector<Estimate>& x);
Formula stated(const Formula& left, const Matrix<Estimate>& a);

/// Adds a result as `Answer::result` does, and marks it as approximate unless it is shown exactly.
Result& showEstimate(Answer& answer, const std::string& name, std::string label, Formula symbol, const Estimate& a);
Result& showEstimate(Answer& answer, const std::string& name, std::string label, Formula symbol,
                     const std::vector<Estimate>& x);
Result& showEstimate(Answer& answer, const std::string& name, std::string label, Formula symbol,
                     const Matrix<Estimate>& a);

/// Checks that the Frobenius norm of `difference`, which came out as `size`, is within the tolerance.
/// `probed` is the number of columns of the difference, which tells whether random probes estimated the norm.
void checkResidual(Answer& answer, const Formula& difference, double size, double tolerance, std::size_t probed);
void checkOrthonormal(Answer& answer, const char* name, const Matrix<double>& q, double tolerance);

/// Says which singular values count as 0.
Prose rankTolerance(double tolerance);

}  // namespace quadrica
