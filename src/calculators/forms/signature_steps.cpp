#include "calculators/forms/signature_steps.hpp"

#include "calculators/kit/row_steps.hpp"
#include "math/forms/definiteness.hpp"
#include "math/matrices/characteristic_polynomial.hpp"

namespace quadrica {

Signature countSignsWithSteps(Answer& answer, const Matrix<Scalar>& p, const std::vector<Scalar>& diagonal) {
  const Signature counts = countSigns(diagonal);
  answer.step(
      "Count the signs on the diagonal",
      prose("By Sylvester's law of inertia, every diagonal form of $q$ has the same counts: # positive, # negative "
            "and # zero.",
            counts.positive, counts.negative, counts.zero),
      isClassroomSize(p) ? std::vector{math("T^tPT = \\diag#", diagonal)} : std::vector<Formula>{});
  answer.check(
      prose("Descartes' rule of signs, applied to the characteristic polynomial of $P$, counts # positive and # "
            "negative eigenvalues.",
            counts.positive, counts.negative),
      signatureByDescartes(characteristicPolynomial(p)) == counts);
  return counts;
}

const char* classNameOf(const Signature& signature) {
  switch (definitenessOf(signature)) {
    case Definiteness::PositiveDefinite: return "positive definite";
    case Definiteness::PositiveSemidefinite: return "positive semidefinite";
    case Definiteness::NegativeDefinite: return "negative definite";
    case Definiteness::NegativeSemidefinite: return "negative semidefinite";
    case Definiteness::Indefinite: return "indefinite";
    case Definiteness::Zero: break;
  }
  return "zero";
}

}  // namespace quadrica
