#include "calculators/kit/congruence_steps.hpp"

#include "calculators/kit/form_formula.hpp"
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
    const bool wasZero = move.after(move.others[0], move.others[0]).isZero();
    reason = prose("Diagonal entry # # a pivot. The swap brings $#$ into its place.", k,
                   wasZero ? "is 0 and cannot be" : "may be 0, so it is unsafe as", pivot);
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
  answer.step("paired-move", title, reason,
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

void writeSymmetricPart(Answer& answer, const Matrix<Scalar>& given, const Matrix<Scalar>& p) {
  if (!answer.wantsSteps() || !isClassroomSize(given) || given.isSymmetric()) return;
  answer.step("take-symmetric-part", "Take the symmetric part",
              prose("A matrix $B$ and its transpose give the same form $xBx^t$, and so does their average."),
              {math("P = \\frac12 (B + B^t) = \\frac12 # = #", asFactor(math("# + #", given, given.transposed())), p)});
}

void writeMatrixOfForm(Answer& answer, const QuadraticForm& form) {
  if (!answer.wantsSteps() || !isClassroomSize(form.matrix)) return;
  answer.step(
      "match-form-symmetric", "Match the form with its symmetric matrix",
      prose("In $q(x) = xPx^t$ the coefficients of the squares stand on the diagonal of $P$. The coefficient of a "
            "mixed term is shared between two mirrored places, half in each."),
      {math("q = #", formFormula(form)), math("P = #", form.matrix)});
}

void writeDiagonalisation(Answer& answer, const Matrix<Scalar>& p, const Diagonalisation& result,
                          const std::vector<CongruenceMove>& trace) {
  if (!isClassroomSize(p)) {
    answer.step("diagonalise-paired-row", "Diagonalise by paired row and column operations",
                "The matrix is too large to show each operation. The elimination is exact: nothing is rounded.");
  } else if (trace.empty()) {
    answer.step("matrix-diagonal-already", "The matrix is diagonal already",
                prose("No operation is needed, and $T$ is the identity matrix $E$."));
  } else {
    answer.step(
        "pair-every-row", "Pair every row operation with the same column operation",
        prose("Such a pair is a change of basis, and it keeps the matrix symmetric. Start with $T = E$ and do the "
              "column operations on $T$ too; then the matrix at hand is always $T^tPT$."));
  }
  for (const CongruenceMove& move : trace) writeMove(answer, move);
  answer.check(prose("Multiplied out, $T^tPT$ is the diagonal matrix."),
               congruent(p, result.transform) == Matrix<Scalar>::diagonalOf(result.diagonal));
  checkInvertible(answer, result.transform);
}

Diagonalisation diagonaliseWithSteps(Answer& answer, const Matrix<Scalar>& p, std::vector<CongruenceMove>* moves) {
  std::vector<CongruenceMove> trace;
  Diagonalisation result = diagonalise(p, answer.wantsSteps() && isClassroomSize(p) ? &trace : nullptr);
  writeDiagonalisation(answer, p, result, trace);
  if (moves) *moves = std::move(trace);
  return result;
}

}  // namespace quadrica
