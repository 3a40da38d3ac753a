#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/kernel_steps.hpp"
#include "calculators/kit/lone_polynomial.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/parameters/with_letters.hpp"

namespace quadrica {
namespace {

void writePivots(Answer& answer, const Echelon<Scalar>& reduced) {
  if (!answer.wantsSteps() || !isClassroomSize(reduced.matrix)) return;
  std::vector<std::pair<std::size_t, std::size_t>> pivots;
  for (const std::size_t column : reduced.pivots) pivots.emplace_back(pivots.size(), column);
  answer.step("count-pivots", "Count the pivots",
              prose("Row operations keep the rank, and the rows with a pivot are independent. The reduced form has #.",
                    counted(pivots.size(), "pivot")),
              {math("\\rank # = #", markedMatrix(reduced.matrix, pivots), pivots.size())});
}

void run(const Inputs& inputs, Answer& answer) {
  warnOfLonePolynomial(inputs, answer);
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (hasLetters(a)) return parametric::rankWithLetters(inputs, answer);
  const Echelon<Scalar> reduced = reduceWithSteps(answer, a, a.columns());
  const std::size_t rank = reduced.pivots.size();
  writePivots(answer, reduced);
  const Matrix<Scalar> basis = kernelWithSteps(answer, reduced, a.columns());

  answer.main("rank", "Rank", math("\\rank A"), rank);
  answer.result("rref", "Reduced row echelon form", {}, reduced.matrix);
  const auto image =
      Matrix<Scalar>::generate(rank, a.rows(), [&](std::size_t k, std::size_t i) { return a(i, reduced.pivots[k]); });
  if (isClassroomSize(a)) {
    showSubspace(answer, "image", "Column space", {}, image).note +=
        prose("The columns of $A$ that get a pivot are a basis.");
  } else {
    answer.value("image", image);
  }
  showSubspace(answer, "kernel", "Kernel", math("\\ker A"), basis).note +=
      prose("All solutions of $Ax = 0$. Its dimension is $# − # = #$: the number of columns minus the rank.",
            a.columns(), rank, basis.rows());
  if (inputs.domain().kind == Domain::Kind::Integers) {
    answer.convention(
        prose("The rank over $ℤ$ is the rank over $ℚ$. The reduced form and the kernel are those over $ℚ$."));
  }

  checkRank(answer, a, reduced.pivots, basis);
}

const Registration kRank({
    .id = "rank",
    .title = "Rank and kernel",
    .chapter = Chapter::Matrices,
    .order = 40,
    .summary = "Brings a matrix to reduced row echelon form and reads off its rank and its kernel.",
    .keywords = {"Gauss", "elimination", "row reduction", "rref", "null space", "nullity", "linear independence"},
    .phrases = {{"rank", "rank"},
                {"rref", "rref"},
                {"row reduce", "rref"},
                {"echelon form", "rref"},
                {"kernel", "kernel"},
                {"null space", "kernel"},
                {"column space", "image"},
                {"reduced row echelon form", "rref"},
                {"gaussian elimination", "rref"},
                {"gauss jordan elimination", "rref"},
                {"gauss jordan", "rref"},
                {"ker", "kernel"},
                {"image", "image"},
                {"range", "image"},
                {"row space"},
                {"nullity"},
                {"dimension of the kernel"},
                {"dimension of the null space"},
                {"linearly dependent"},
                {"linearly independent"},
                {"orthogonal complement", "kernel"}},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Letters},
               overInput({"Q", "R", "C", "Z", "F7"})},
    .values = {{"rank", "The rank."},
               {"rref", "The reduced row echelon form."},
               {"image", "A basis of the column space, in rows: the columns of A that get a pivot."},
               {"kernel", "A basis of the solutions of Ax = 0, in rows."},
               parametric::casesValue("the rank")},
    .presets = {{"Three rows, rank 2", {{"A", "[1, 2, 0, 3; 2, 4, 1, 7; 3, 6, 2, 11]"}}},
                {"The matrix of x² + 4xy + 4y²", {{"A", "[1, 2; 2, 4]"}}},
                {"Regular over ℚ, singular modulo 3", {{"A", "[1, 2; 2, 1]"}, {"over", "F3"}}},
                {"With a parameter", {{"A", "[k, 1, 1; 1, k, 1; 1, 1, k]"}}}},
    .growth = Growth::Solving,
    .run = run,
});

}  // namespace
}  // namespace quadrica
