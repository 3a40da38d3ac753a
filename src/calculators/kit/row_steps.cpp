#include "calculators/kit/row_steps.hpp"

#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

using Move = RowMove<Scalar>;

constexpr std::size_t kClassroomColumns = 16;
constexpr std::size_t kClassroomBits = 256;

void writeSwap(Answer& answer, const Move& move, const Formula& after) {
  const bool wasZero = move.after(move.others[0], move.column).isZero();
  answer.step("swap-rows", prose("Swap rows # and #", move.row + 1, move.others[0] + 1),
              wasZero ? prose("Row # has 0 in column #, and a pivot cannot be 0.", move.row + 1, move.column + 1)
                      : prose("With $#$ as the pivot of column #, dividing by it brings no fractions.",
                              move.after(move.row, move.column), move.column + 1),
              {math("R_# ↔ R_#", move.row + 1, move.others[0] + 1), after});
}

void writeScale(Answer& answer, const Move& move, const Formula& after) {
  const Scalar& factor = move.factors[0];
  const Scalar pivot = factor.inverse();
  const Formula row = math("R_#", move.row + 1);
  answer.step("scale-row",
              factor.isResidue() ? prose("Multiply row # by $#$", move.row + 1, factor)
                                 : prose("Divide row # by $#$", move.row + 1, pivot),
              factor.isResidue() ? prose("This turns the pivot into 1, because $# · # ≡ 1 \\mod#$.", factor, pivot,
                                         factor.residue().modulus())
                                 : Prose("This turns the pivot into 1."),
              {math("# ← #", row, multipleOf(factor, row)), after});
}

void writeClear(Answer& answer, const Move& move, const Formula& after) {
  std::vector<Formula> operations;
  for (std::size_t k = 0; k < move.others.size(); ++k) {
    operations.push_back(additionFormula("R", move.others[k], move.factors[k], move.row));
  }
  const bool alsoAbove = move.others.front() < move.row;
  const bool alsoBelow = move.others.back() > move.row;
  answer.step("clear-column",
              prose("Clear column # # the pivot", move.column + 1,
                    alsoAbove && alsoBelow ? "above and below"
                    : alsoAbove            ? "above"
                                           : "below"),
              prose("Add to # the multiple of row # that makes its entry in column # zero.",
                    move.others.size() == 1 ? prose("row #", move.others[0] + 1) : Prose("each of the other rows"),
                    move.row + 1, move.column + 1),
              {spaced(operations), after});
}

}  // namespace

bool isClassroomSize(const Matrix<Scalar>& a) {
  return a.rows() <= kClassroomRows && a.columns() <= kClassroomColumns && longestBits(a) <= kClassroomBits;
}

Formula additionFormula(const char* line, std::size_t target, const Scalar& factor, std::size_t source) {
  const auto named = [&](std::size_t index) { return math("#_#", Formula::letter(line), index + 1); };
  return math("# ← #", named(target), sumOf({named(target), multipleOf(factor, named(source))}));
}

void writeRowMoves(Answer& answer, const std::vector<Move>& moves, std::size_t divider) {
  for (const Move& move : moves) {
    const Formula after = markedMatrix(move.after, {{move.row, move.column}}, divider);
    switch (move.kind) {
      case Move::Kind::Swap: writeSwap(answer, move, after); break;
      case Move::Kind::Scale: writeScale(answer, move, after); break;
      case Move::Kind::Clear: writeClear(answer, move, after); break;
    }
  }
}

Echelon<Scalar> reduceWithSteps(Answer& answer, const Matrix<Scalar>& a, std::size_t pivotColumns) {
  if (!answer.wantsSteps() || !isClassroomSize(a)) {
    answer.step(
        "bring-matrix-reduced", "Bring the matrix to reduced row echelon form",
        "The matrix is too large to show each row operation. The elimination is exact: nothing is rounded. With "
        "rational entries it runs modulo primes, and p-adic lifting or the Chinese remainder theorem recovers the "
        "fractions.");
    return reducedEchelon(a, pivotColumns);
  }
  std::vector<Move> moves;
  Echelon<Scalar> reduced = gaussJordan(a, pivotColumns, &moves);
  if (moves.empty()) {
    answer.step("no-row-operation", "No row operation is needed", "The matrix is already in reduced row echelon form.");
  }
  writeRowMoves(answer, moves, pivotColumns);
  return reduced;
}

}  // namespace quadrica
