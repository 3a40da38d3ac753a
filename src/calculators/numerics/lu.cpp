#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/matrices/triangular.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestSide = 100;

void writeSteps(Answer& answer, const std::vector<RowMove<Scalar>>& moves, const LuFactors& factors, bool swaps) {
  answer.step("aim-echelon-form", "Eliminate below the pivots",
              prose("Only subtract multiples of a row from those below it, and note each multiplier. Rows are swapped "
                    "only where the pivot is 0. What remains is $U$."));
  writeRowMoves(answer, moves);
  Prose text = prose(
      "Below a diagonal of ones, $ℓ_{ik}$ is the multiple of row $k$ that was subtracted from row $i$. "
      "So $L$ undoes the elimination.");
  std::vector<Formula> lines{math("L = #", factors.l), math("U = #", factors.u)};
  if (swaps) {
    text += prose(" A swap takes the earlier multipliers of its rows along. The swaps alone turn $E$ into $P$.");
    lines.push_back(math("P = #", factors.p));
  }
  answer.step("collect-multipliers", prose("Collect the multipliers in $L$"), std::move(text), std::move(lines));
}

bool isTriangular(const LuFactors& factors) {
  const auto isUpper = [](const Matrix<Scalar>& a) {
    for (std::size_t i = 1; i < a.rows(); ++i) {
      if (!a.block(i, 0, 1, std::min(i, a.columns())).isZero()) return false;
    }
    return true;
  };
  return isUpper(factors.u) && isUpper(factors.l.transposed());
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (std::max(a.rows(), a.columns()) > kLargestSide)
    inputs.refuse("A", withLimit("The exact factors are found for at most # rows and columns.", kLargestSide),
                  ErrorKind::Limit);
  const bool isWritten = answer.wantsSteps() && isClassroomSize(a);
  std::vector<RowMove<Scalar>> moves;
  const LuFactors factors = luFactors(a, isWritten ? &moves : nullptr);
  const bool swaps = !factors.p.isDiagonal();
  if (isWritten) {
    writeSteps(answer, moves, factors, swaps);
  } else {
    answer.step("eliminate", "Eliminate below the pivots",
                prose("The matrix is too large to show each row operation. $L$ holds their exact multipliers."));
  }
  answer.headline(prose(swaps ? "A pivot is 0, so rows are swapped: $PA = LU$." : "$A = LU$, with no swap of rows."));
  answer.main("L", "Lower triangular factor", math("L"), factors.l);
  answer.main("U", "Upper triangular factor", math("U"), factors.u);
  answer.result("P", "Permutation", math("P"), factors.p).main = swaps;
  answer.check(prose("$L$ and $U$ are triangular, and $LU = PA$."),
               isTriangular(factors) && factors.l * factors.u == factors.p * a);
  answer.convention(prose("$L$ has ones on its diagonal (Doolittle). Some books put them on that of $U$ (Crout)."));
}

const Registration kLu({
    .id = "lu",
    .title = "LU decomposition",
    .chapter = Chapter::Numerics,
    .order = 14,
    .summary = "Records Gaussian elimination as PA = LU, with a lower and an upper triangular factor.",
    .keywords = {"LR", "PLU", "Doolittle", "factorisation", "triangular", "multipliers", "Gauss"},
    .phrases = {{"lu"}, {"lu decomposition"}, {"lu factorisation"}, {"plu"}, {"lr decomposition"}},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Numbers},
               overInput({"Q", "R", "C", "F7"})},
    .values = {{"P", "The permutation matrix, with PA = LU. Rows are swapped only at a pivot 0."},
               {"L", "Lower triangular, with ones on the diagonal."},
               {"U", "In row echelon form."}},
    .presets = {{"No swap", {{"A", "[2, 1, 1; 4, -6, 0; -2, 7, 2]"}}},
                {"A pivot 0 on the way", {{"A", "[1, 2, 3; 2, 4, 7; 3, 5, 3]"}}},
                {"Three rows, four columns", {{"A", "[2, 4, -1, 5; -4, -5, 3, -8; 2, -5, -4, 1]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
