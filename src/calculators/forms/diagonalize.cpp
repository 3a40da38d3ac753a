#include "calculators/kit/calculator.hpp"
#include "calculators/kit/form_input.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/square_steps.hpp"
#include "calculators/parameters/with_letters.hpp"

namespace quadrica {
namespace {

void run(const Inputs& inputs, Answer& answer) {
  const QuadraticForm form = inputs.form("q");
  if (hasLetters(form.matrix)) return parametric::diagonaliseWithLetters(inputs, answer, form);
  answer.section("By row and column operations");
  writeMatrixOfForm(answer, form);
  std::vector<CongruenceMove> moves;
  const Diagonalisation result = diagonaliseWithSteps(answer, form.matrix, &moves);

  answer.main("D", "Diagonal form", math("D = T^tPT"), Matrix<Scalar>::diagonalOf(result.diagonal));
  answer.main("T", "Change of basis", math("T"), result.transform).note =
      prose("Its columns are an orthogonal basis for $q$.");
  if (isClassroomSize(form.matrix)) {
    answer.section("By completing squares");
    writeCompletedSquares(answer, form, moves);
    showSumOfSquares(answer, form, result);
  }
  answer.convention(
      prose("The new basis stands in the columns of $T$, so the new matrix is $T^tPT$. Other choices of "
            "operations give another $D$ and $T$ that are just as right. The entries of $D$ need not be the "
            "eigenvalues of $P$."));
}

const Registration kDiagonalize({
    .id = "diagonalize",
    .title = "Diagonalise a form",
    .chapter = Chapter::Forms,
    .order = 20,
    .summary = "Finds an orthogonal basis, by paired row and column operations and by completing squares.",
    .keywords = {"diagonalize", "congruent", "congruence", "Lagrange", "complete the square", "orthogonal basis",
                 "sum of squares"},
    .phrases = {{"diagonalise", "D"},
                {"complete the square", "D"},
                {"sum of squares", "D"},
                {"canonical form", "D"},
                {"normal form", "D"},
                {"diagonal form", "D"},
                {"lagrange method", "D"}},
    .inputs = {formInput(), overInput({"Q", "R", "C", "F7", "Q7"})},
    .values = {{"D", "The diagonal matrix TᵗPT."},
               {"T", "The change of basis, with determinant ±1; its columns are the new basis."},
               parametric::casesValue("the signature [positive, negative, zero]")},
    .presets = {{"Three variables", {{"q", "x^2 + 4xy - 2xz + 3y^2 + 2z^2"}}},
                {"A form that represents 0", {{"q", "x^2 + xy - 2y^2"}}},
                {"A zero diagonal", {{"q", "[0, 1, 2; 1, 0, 3; 2, 3, 0]"}}},
                {"The hyperbolic plane modulo 5", {{"q", "[0, 1; 1, 0]"}, {"over", "F5"}}},
                {"The general binary form", {{"q", "[a, b; b, c]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
