#include "calculators/forms/congruence_steps.hpp"

#include "calculators/kit/row_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/modular/spot_checks.hpp"

namespace quadrica {
namespace {

using Kind = CongruenceMove::Kind;

Formula operationsOn(const char* line, const CongruenceMove& move) {
  const Formula letter = Formula::letter(line);
  if (move.kind == Kind::Swap) return math("#_# ↔ #_#", letter, move.pivot + 1, letter, move.others[0] + 1);
  if (move.kind == Kind::Add) return additionFormula(line, move.pivot, move.factors[0], move.others[0]);
  std::vector<Formula> operations;
  for (std::size_t k = 0; k < move.others.size(); ++k) {
    operations.push_back(additionFormula(line, move.others[k], move.factors[k], move.pivot));
  }
  return spaced(operations);
}

void writeMove(Answer& answer, const CongruenceMove& move) {
  const std::size_t k = move.pivot + 1;
  const std::size_t j = move.others[0] + 1;
  const Scalar& pivot = move.after(move.pivot, move.pivot);
  Prose title;
  Prose reason;
  if (move.kind == Kind::Swap) {
    title = prose("Swap rows # and #, then columns # and #", k, j, k, j);
    reason = prose("Diagonal entry # is 0 and cannot be a pivot. The swap brings $#$ into its place.", k, pivot);
  } else if (move.kind == Kind::Add) {
    title = prose("Add row # to row #, then column # to column #", j, k, j, k);
    reason = prose(
        "The remaining diagonal is all 0, so no swap gives a pivot. But entry $(#, #)$ is not 0, and this "
        "addition puts twice its value, $#$, on the diagonal.",
        k, j, pivot);
  } else {
    title = prose("Clear column # and row # with the pivot $#$", k, k, pivot);
    reason = prose(
        "Multiples of row # make the entries below the pivot 0. The same multiples of column # then clear the "
        "entries to its right.",
        k, k);
  }
  const std::vector<std::pair<std::size_t, std::size_t>> mark{{move.pivot, move.pivot}};
  answer.step(title, reason,
              {operationsOn("R", move), toFormula(move.halfway), operationsOn("C", move),
               spaced({markedMatrix(move.after, mark), math("T = #", move.transform)})});
}

void checkInvertible(Answer& answer, const Matrix<Scalar>& t) {
  if (!isClassroomSize(t) && isRational(t)) {
    const SpotCheck spot = spotCheck(t);
    return answer.check(prose("$\\det T$ is not 0 modulo $#$, so $T$ is invertible.", spot.prime),
                        spot.rank == t.rows());
  }
  const Scalar det = determinant(t);
  answer.check(prose("$\\det T = #$, so $T$ is invertible.", det), !det.isZero());
}

}  // namespace

void writeMatrixOfForm(Answer& answer, const QuadraticForm& form) {
  if (!answer.wantsSteps() || !isClassroomSize(form.matrix)) return;
  answer.step(
      "Match the form with its symmetric matrix",
      prose("In $q(x) = xPx^t$ the coefficients of the squares stand on the diagonal of $P$. The coefficient of a "
            "mixed term is shared between two mirrored places, half in each."),
      {math("q = #", toPolynomial(form)), math("P = #", form.matrix)});
}

Diagonalisation diagonaliseWithSteps(Answer& answer, const Matrix<Scalar>& p, std::vector<CongruenceMove>* moves) {
  std::vector<CongruenceMove> trace;
  const bool traces = answer.wantsSteps() && isClassroomSize(p);
  Diagonalisation result = diagonalise(p, traces ? &trace : nullptr);
  if (!traces) {
    answer.step("Diagonalise by paired row and column operations",
                "The matrix is too large to show each operation. The elimination is exact: nothing is rounded.");
  } else if (trace.empty()) {
    answer.step("The matrix is diagonal already", prose("No operation is needed, and $T$ is the identity matrix $E$."));
  } else {
    answer.step(
        "Pair every row operation with the same column operation",
        prose("Such a pair is a change of basis, and it keeps the matrix symmetric. Start with $T = E$ and do the "
              "column operations on $T$ too; then the matrix at hand is always $T^tPT$."));
  }
  for (const CongruenceMove& move : trace) writeMove(answer, move);
  answer.check(prose("Multiplied out, $T^tPT$ is the diagonal matrix."),
               congruent(p, result.transform) == Matrix<Scalar>::diagonalOf(result.diagonal));
  checkInvertible(answer, result.transform);
  if (moves) *moves = std::move(trace);
  return result;
}

}  // namespace quadrica
