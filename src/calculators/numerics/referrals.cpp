// Where the refusals of the numerical calculators lead.

#include "calculators/kit/referral.hpp"

namespace quadrica {
namespace {

using Refusal = Referral::Refusal;

InputTexts sameMatrix(const Refusal& given) {
  return given.culprit == "A" ? InputTexts{{"A", given.text("A")}} : InputTexts();
}

InputTexts sameSystem(const Refusal& given) {
  return given.culprit == "A" ? InputTexts{{"A", given.text("A")}, {"b", given.text("b")}} : InputTexts();
}

InputTexts equationsUnder(const char* name, const Refusal& given) {
  const std::string text = given.text(given.culprit);
  const bool fits = (given.culprit == "A" || given.culprit == "data") && text.find('=') != std::string::npos;
  return fits ? InputTexts{{name, text}} : InputTexts();
}

InputTexts asSystem(const Refusal& given) { return equationsUnder("A", given); }
InputTexts asEquation(const Refusal& given) { return equationsUnder("equation", given); }

const Referral kReferrals[] = {
    {"eigen", "Find its singular values", "svd",
     [](const Refusal& given) { return given.text("B").empty() ? sameMatrix(given) : InputTexts(); }},
    {"eigen", "This equation as a conic or quadric", "quadric", asEquation},
    {"eigen-iteration", "Find the eigenvalues directly", "eigen", sameMatrix},
    {"cholesky", "Factor it as LU", "lu", sameMatrix},
    {"lu", "Solve the equations", "solve", asSystem},
    {"lu", "Reduce its rows", "rank", sameMatrix},
    {"pseudoinverse", "Find the inverse", "inverse", sameMatrix},
    {"gauss-seidel", "Solve it by elimination", "solve", sameSystem},
    {"least-squares", "Solve it by elimination", "solve", sameSystem},
    {"regression", "Solve the equations by least squares", "least-squares", asSystem},
    {"orthogonal", "Make its columns orthonormal", "qr", sameMatrix},
};

}  // namespace
}  // namespace quadrica
