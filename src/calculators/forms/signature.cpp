#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/congruence_steps.hpp"
#include "calculators/kit/form_input.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/sign_figure.hpp"
#include "calculators/kit/signature_steps.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

/// 1, …, 1, −1, …, −1, 0, …, 0.
std::vector<Scalar> normalDiagonal(const Signature& counts) {
  std::vector<Scalar> diagonal(counts.positive, 1);
  diagonal.insert(diagonal.end(), counts.negative, -1);
  diagonal.insert(diagonal.end(), counts.zero, 0);
  return diagonal;
}

/// Scales the orthogonal basis to values ±1 and sorts it. The diagonal must be rational.
void showNormalBasis(Answer& answer, const Matrix<Scalar>& p, const CountedSquares& result) {
  const Signature& counts = result.counts;
  Matrix<Scalar> rows(0, p.rows());
  std::vector<Formula> lines;
  for (const int sign : {1, -1, 0}) {
    for (std::size_t k = 0; k < p.rows(); ++k) {
      if (result.diagonal[k].sign() != sign) continue;
      const Rational size = sign == 0 ? 1 : abs(result.diagonal[k].rational());
      const std::vector<Scalar> column = result.basisVector(k);
      rows.appendRow(scaled(squareRoot(size.inverse()), column));
      lines.push_back(size == 1 ? math("s_# = #", rows.rows(), column)
                                : math("s_# = \\frac1{\\sqrt#} #", rows.rows(), size, column));
    }
  }
  answer.step(
      "scale-sort-basis", "Scale and sort the basis",
      prose("Dividing a column of $T$ by $\\sqrt{\\abs d}$ turns its diagonal entry $d$ into $±1$. List the positive "
            "ones first, then the negative ones, then the zeros."),
      lines);
  answer.result("S", "Basis of the normal form", math("S"), rows.transposed()).note =
      prose("With these columns, $S^tPS = \\diag#$.", normalDiagonal(counts));
  answer.check(prose("$S^tPS$ is Sylvester’s normal form."),
               gramOf(p, rows) == Matrix<Scalar>::diagonalOf(normalDiagonal(counts)));
}

void run(const Inputs& inputs, Answer& answer) {
  const QuadraticForm form = inputs.form("q");
  const Matrix<Scalar>& p = form.matrix;
  answer.convention(
      prose("The signature is the pair $(r, s)$ of the counts of positive and negative squares. Some books "
            "mean the difference $r − s$."));
  if (hasLetters(p)) return parametric::signatureWithLetters(inputs, answer, form);
  parametric::requireReal(inputs, "q");
  writeMatrixOfForm(answer, form);
  const CountedSquares result = countSquaresWithSteps(answer, p);
  const Signature& counts = result.counts;

  answer.headline(prose("The form is #, of rank #.", classNameOf(counts), counts.positive + counts.negative));
  answer.value("positive", counts.positive);
  answer.value("negative", counts.negative);
  answer.value("zero", counts.zero);
  answer.main("", "Signature", math("(r, s)"), std::vector{counts.positive, counts.negative}).note = prose(
      "The matrix has # positive, # negative and # zero eigenvalues.", counts.positive, counts.negative, counts.zero);
  if (isClassroomSize(p)) {
    std::vector<Formula> squares;
    for (const Scalar& sign : normalDiagonal(counts))
      squares.push_back(multipleOf(sign, math("y_#^2", squares.size() + 1)));
    answer.show("Sylvester’s normal form", math("q"), sumOf(squares)).main = true;
    if (isRational(p)) showNormalBasis(answer, p, result);
  }
  if (p.rows() == 2) {
    answer.figure(signFigure(form, {}));
  }
}

const Registration kSignature({
    .id = "signature",
    .title = "Signature",
    .chapter = Chapter::Forms,
    .order = 30,
    .summary = "Counts the positive and negative squares of a real form and gives Sylvester’s normal form.",
    .keywords = {"Sylvester", "inertia", "index", "normal form", "real classification"},
    .phrases = {{"signature"}, {"inertia"}, {"sylvester law of inertia"}, {"sylvester normal form"}},
    .inputs = {formInput(), parametric::parameterInput()},
    .values = {{"positive", "The number of positive eigenvalues."},
               {"negative", "The number of negative eigenvalues."},
               {"zero", "The dimension of the radical."},
               {"S",
                withLimit("For a rational form of up to # variables: a matrix with SᵗPS = diag(1, …, −1, …, 0, …).",
                          kClassroomRows)},
               parametric::casesValue("[positive, negative, zero]")},
    .presets = {{"An indefinite binary form", {{"q", "x^2 + 4xy + y^2"}}},
                {"Equivalent to it over ℝ", {{"q", "[2, 3; 3, 3]"}}},
                {"A definite form", {{"q", "3x^2 - 5xy + 5y^2"}}},
                {"Singular, in three variables", {{"q", "[0, 0, -1; 0, 0, 0; -1, 0, 0]"}}},
                {"With a parameter", {{"q", "x^2 + 2axy + 4y^2"}}}},
    .growth = Growth::Invariants,
    .run = run,
});

}  // namespace
}  // namespace quadrica
