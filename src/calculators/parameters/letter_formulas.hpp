#pragma once

#include "calculators/kit/answer.hpp"
#include "math/cases/comparison.hpp"

/// How results with letters are written.
namespace quadrica::parametric {

using quadrica::substitute;
using quadrica::toFormula;
using quadrica::toValue;

/// As a product, or a quotient of products: −2(k − 1)²(k + 3). The coefficients must have characteristic 0.
Formula factoredFormula(const Scalar& a);
/// "a = its factors", or a alone if it has no others.
Formula withFactors(const Scalar& a);

/// Over one denominator, with the roots of letters last: (a + c − √(a² + 4))/2.
Formula closedFormula(const Scalar& a);
/// "k − 1 ≠ 0", by the factors that hold letters.
Formula notZeroFormula(const Scalar& a);

/// "ab = 2", or "a ≠ −5".
Formula comparisonFormula(const Comparison& comparison);
/// "Δ₃ ≥ 0".
Formula signFormula(const Formula& quantity, Signs signs);
/// The condition as text for programs: "a*b=2 and a!=-5 or b=0", or "always".
std::string conditionText(const Condition& condition);

/// "a = 1, b = 2".
Formula substitutionFormula(const Substitution& values);
/// A cosine and a sine stand for their angle.
Formula letterList(const std::vector<std::string>& letters);
/// The parts with a word such as "or" between them.
Formula joinedBy(const char* word, const std::vector<Formula>& parts);

Matrix<Scalar> substitute(const Matrix<Scalar>& a, const Substitution& values);

/// The usual letter for something, or the other one if the entries hold the usual one.
std::string letterBeside(const std::vector<Scalar>& entries, const char* usual, const char* other);

/// factor·√radicand, or factor/√radicand, for a result that is not calculated with.
struct WithRoot {
  Scalar factor;
  Scalar radicand;
  bool divides = false;
};

Formula toFormula(const WithRoot& a);
Value toValue(const WithRoot& a);

}  // namespace quadrica::parametric
