#include "calculators/kit/signature_steps.hpp"

#include "calculators/kit/congruence_steps.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/forms/definiteness.hpp"
#include "math/forms/jacobi.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/modular/spot_checks.hpp"

namespace quadrica {
namespace {

Signature countSignsWithSteps(Answer& answer, const Matrix<Scalar>& p, const std::vector<Scalar>& diagonal) {
  const Signature counts = countSigns(diagonal);
  answer.step(
      "count-signs-diagonal", "Count the signs on the diagonal",
      prose("By Sylvester’s law of inertia, every diagonal form of $q$ has the same counts: # positive, # negative "
            "and # zero.",
            counts.positive, counts.negative, counts.zero),
      isClassroomSize(p) ? std::vector{math("T^tPT = \\diag#", diagonal)} : std::vector<Formula>{});
  checkDiagonal(answer, p, diagonal);
  return counts;
}

}  // namespace

void checkDiagonal(Answer& answer, const Matrix<Scalar>& p, const std::vector<Scalar>& diagonal) {
  if (suitsJacobi(p)) {
    const std::optional<Integer> prime = confirmPivots(p, diagonal);
    return answer.check(
        prime ? prose("Plain elimination modulo the prime $#$, which played no part, meets the same pivots.", *prime)
              : Prose("Plain elimination modulo a prime meets the same pivots."),
        prime.has_value());
  }
  const Signature counts = countSigns(diagonal);
  answer.check(
      prose("Descartes' rule of signs, applied to the characteristic polynomial of $P$, counts # positive and # "
            "negative eigenvalues.",
            counts.positive, counts.negative),
      signatureByDescartes(characteristicPolynomial(p)) == counts);
}

CountedSquares countSquaresWithSteps(Answer& answer, const Matrix<Scalar>& p) {
  if (!suitsJacobi(p)) {
    Diagonalisation result = diagonaliseWithSteps(answer, p);
    return {countSignsWithSteps(answer, p, result.diagonal), result.diagonal,
            [t = std::move(result.transform)](std::size_t k) { return t.column(k); }};
  }
  JacobiForm form(p);
  const Signature counts = countSigns(form.diagonal());
  answer.step(
      "diagonalise-jacobi-rule", "Diagonalise by Jacobi’s rule",
      prose("The matrix is too large to show each operation. Once the variables are swapped or added so that no "
            "pivot is 0, the diagonal entries are the quotients $Δ_k/Δ_{k−1}$ of the leading minors. These are "
            "found exactly, modulo many primes. The diagonal has # positive, # negative and # zero entries.",
            counts.positive, counts.negative, counts.zero));
  checkDiagonal(answer, form.repaired(), form.diagonal());
  return {counts, form.diagonal(), [form = std::move(form)](std::size_t k) { return form.column(k); }};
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
