#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/matrices/kernel_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/modular/spot_checks.hpp"

namespace quadrica {
namespace {

void writePivots(Answer& answer, const Echelon<Scalar>& reduced) {
  if (!answer.wantsSteps() || !isClassroomSize(reduced.matrix)) return;
  std::vector<std::pair<std::size_t, std::size_t>> pivots;
  for (const std::size_t column : reduced.pivots) pivots.emplace_back(pivots.size(), column);
  answer.step("Count the pivots",
              prose("Row operations keep the rank, and the rows with a pivot are independent. The reduced form has #.",
                    counted(pivots.size(), "pivot")),
              {math("\\rank # = #", markedMatrix(reduced.matrix, pivots), pivots.size())});
}

/// A regular r×r submatrix proves that the rank is at least r.
bool hasRegularMinor(const Matrix<Scalar>& a, const std::vector<std::size_t>& columns) {
  const std::size_t size = columns.size();
  const auto chosen =
      Matrix<Scalar>::generate(size, a.rows(), [&](std::size_t k, std::size_t i) { return a(i, columns[k]); });
  if (isRational(chosen) && spotCheck(chosen).rank == size) return true;
  const std::vector<std::size_t> rows = reducedEchelon(chosen, a.rows()).pivots;
  return rows.size() == size && !determinant(submatrix(a, rows, columns)).isZero();
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Echelon<Scalar> reduced = reduceWithSteps(answer, a, a.columns());
  const std::size_t rank = reduced.pivots.size();
  writePivots(answer, reduced);
  const Matrix<Scalar> basis = kernelWithSteps(answer, reduced, a.columns());

  answer.main("rank", "Rank", math("\\rank A"), rank);
  answer.result("rref", "Reduced row echelon form", {}, reduced.matrix);
  showSubspace(answer, "kernel", "Kernel", math("\\ker A"), basis).note +=
      prose("All solutions of $Ax = 0$. Its dimension is $# − # = #$: the number of columns minus the rank.",
            a.columns(), rank, basis.rows());
  if (inputs.domain().kind == Domain::Kind::Integers) {
    answer.convention(
        prose("The rank over $ℤ$ is the rank over $ℚ$. The reduced form and the kernel are those over $ℚ$."));
  }

  if (rank > 0) {
    answer.check(
        prose("The pivot columns of $A$ hold a #×# minor that is not 0, so the rank is at least #.", rank, rank, rank),
        hasRegularMinor(a, reduced.pivots));
  }
  if (basis.rows() > 0) {
    answer.check(prose("$Ax = 0$ for each vector $x$ of the kernel’s basis, so the rank is at most #.", rank),
                 (a * basis.transposed()).isZero());
  }
}

const Registration kRank({
    .id = "rank",
    .title = "Rank and kernel",
    .chapter = Chapter::Matrices,
    .order = 40,
    .summary = "Brings a matrix to reduced row echelon form and reads off its rank and its kernel.",
    .keywords = {"Gauss", "elimination", "row reduction", "rref", "null space", "nullity", "linear independence"},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Numbers},
               overInput({"Q", "R", "C", "Z", "F7"})},
    .values = {{"rank", "The rank."},
               {"rref", "The reduced row echelon form."},
               {"kernel", "A basis of the solutions of Ax = 0, in rows."}},
    .presets = {{"Three rows, rank 2", {{"A", "[1, 2, 0, 3; 2, 4, 1, 7; 3, 6, 2, 11]"}}},
                {"The matrix of x² + 4xy + 4y²", {{"A", "[1, 2; 2, 4]"}}},
                {"Regular over ℚ, singular modulo 3", {{"A", "[1, 2; 2, 1]"}, {"over", "F3"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
