// Where the refusals of the calculators on matrices lead.

#include "calculators/kit/referral.hpp"
#include "calculators/registry.hpp"

namespace quadrica {
namespace {

using Refusal = Referral::Refusal;

InputTexts sameMatrix(const Refusal& given) {
  return given.culprit == "A" && given.modulus().empty() ? InputTexts{{"A", given.text("A")}} : InputTexts();
}

InputTexts sameEquations(const Refusal& given) {
  if (given.culprit != "A" || given.text("A").find('=') == std::string::npos) return {};
  return {{"A", given.text("A")}, {"over", given.text("over")}};
}

InputTexts overRing(const Refusal& given) {
  if (given.culprit != "over" || given.modulus().empty()) return {};
  return {{"A", given.text("A")}};
}

InputTexts asQuadric(const Refusal& given) {
  InputTexts texts{{"equation", given.text("A")}};
  const bool fits =
      given.culprit == "A" && given.modulus().empty() && !calculate("quadric", texts, Detail::Values).error;
  return fits ? texts : InputTexts();
}

InputTexts asCongruence(const Refusal& given) {
  if (given.culprit != "A" || given.modulus().empty() || given.modulus() == "0") return {};
  return {{"equation", given.text("A")}, {"m", given.modulus()}};
}

const Referral kReferrals[] = {
    {"inverse", "Find the pseudoinverse", "pseudoinverse", sameMatrix},
    {"det", "Find its rank", "rank", sameMatrix},
    {"charpoly", "Find its singular values", "svd", sameMatrix},
    {"rank", "Find its Smith form over ℤ", "smith", overRing},
    {"rank", "Solve the equations", "solve", sameEquations},
    {"inverse", "Solve the equations", "solve", sameEquations},
    {"det", "Solve the equations", "solve", sameEquations},
    {"solve", "This equation as a conic or quadric", "quadric", asQuadric},
    {"solve", "Solve it as a polynomial congruence", "congruence", asCongruence},
};

}  // namespace
}  // namespace quadrica
