// Where the inputs go that the calculators of this chapter refuse.

#include <deque>

#include "calculators/kit/read_input.hpp"
#include "calculators/kit/referral.hpp"
#include "calculators/registry.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

using Refusal = Referral::Refusal;

constexpr std::size_t kLongestTried = 400;

/// The inputs, if the form was at fault, has no ring of its own, and the other calculator answers them.
InputTexts ifAnswered(const Refusal& given, const char* calculator, InputTexts inputs) {
  const bool isTried = given.culprit == "q" && given.modulus().empty() && given.text("q").size() <= kLongestTried;
  return isTried && !calculate(calculator, inputs, Detail::Values).error ? std::move(inputs) : InputTexts();
}

/// The form's text read as another kind of input; empty if it is none.
Matrix<Scalar> readAs(InputKind kind, Entries entries, const Refusal& given) {
  if (given.culprit != "q" || given.text("q").empty()) return {};
  try {
    return readInput({.name = "q", .kind = kind, .entries = entries}, given.text("q"), {}).matrix.entries;
  } catch (const Error&) {
    return {};
  }
}

InputTexts toQuadric(const Refusal& given) { return ifAnswered(given, "quadric", {{"equation", given.text("q")}}); }

InputTexts toExtrema(const Refusal& given) {
  const Matrix<Scalar> f = readAs(InputKind::Equation, Entries::Reals, given);
  const bool isFunction =
      !f.empty() && f(0, 0).numerator().degree() > 2 && given.text("q").find('=') == std::string::npos;
  return isFunction && toQuadric(given).empty() ? InputTexts{{"f", given.text("q")}} : InputTexts();
}

InputTexts toEigen(const Refusal& given) {
  const Matrix<Scalar> a = readAs(InputKind::Matrix, Entries::Letters, given);
  return a.rows() > 1 && a.isSquare() ? ifAnswered(given, "eigen", {{"A", given.text("q")}}) : InputTexts();
}

InputTexts toRank(const Refusal& given) {
  const Matrix<Scalar> a = readAs(InputKind::Matrix, Entries::Letters, given);
  return a.rows() > 1 && !a.isSquare() ? ifAnswered(given, "rank", {{"A", given.text("q")}}) : InputTexts();
}

InputTexts toBinaryForms(const Refusal& given) {
  const bool isWhole = given.culprit == "over" && given.modulus() == "0";
  const bool isTriple = readAs(InputKind::Matrix, Entries::Integers, given).entries().size() == 3;
  return isWhole || isTriple ? InputTexts{{"f", given.text("q")}} : InputTexts();
}

InputTexts toComplexForms(const Refusal& given) {
  return ifAnswered(given, "diagonalize", {{"q", given.text("q")}, {"over", "C"}});
}

std::deque<Referral> referrals() {
  std::deque<Referral> all;
  for (const char* from : {"form", "diagonalize", "signature", "definiteness"}) {
    all.emplace_back(from, "Classify it as a conic or quadric", "quadric", toQuadric);
    all.emplace_back(from, "Find the extrema of this function", "extrema", toExtrema);
    all.emplace_back(from, "Find the eigenvalues of this matrix", "eigen", toEigen);
    all.emplace_back(from, "Find the rank of this matrix", "rank", toRank);
    all.emplace_back(from, "Reduce it as a binary form over ℤ", "bqf-reduce", toBinaryForms);
  }
  for (const char* from : {"signature", "definiteness"})
    all.emplace_back(from, "Diagonalise it over ℂ", "diagonalize", toComplexForms);
  return all;
}

/// A deque, because a referral must stay where it was made.
const std::deque<Referral> kReferrals = referrals();

}  // namespace
}  // namespace quadrica
