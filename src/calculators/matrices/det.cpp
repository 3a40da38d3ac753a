#include "calculators/kit/calculator.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/determinant_steps.hpp"
#include "calculators/kit/lone_polynomial.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/matrices/plane_figures.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica {
namespace {

/// ℤ/m is no field, so the elimination runs on integers that stand for the residues.
Scalar eliminateOverResidues(Answer& answer, const Matrix<Scalar>& a, const Integer& modulus) {
  answer.step("work-integers-first", "Work with integers first",
              prose("Modulo $#$ not every pivot can be divided by. The determinant is a sum of products, so it may be "
                    "found in $ℚ$ and reduced at the end.",
                    modulus));
  const Scalar whole = eliminateWithSteps(answer, toScalars(toIntegers(a)), math("\\det A"));
  Scalar residue = whole.modulo(modulus);
  answer.step("reduce-modulo", prose("Reduce modulo $#$", modulus), {},
              {math("# ≡ # \\mod#", whole, residue, modulus)});
  return residue;
}

Scalar determinantWithSteps(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::string& method = inputs.text("method");
  if (!answer.wantsSteps()) return determinant(a);
  const bool canExpand = a.rows() <= kLargestExpandedDeterminant && isClassroomSize(a);
  const bool canEliminate = !hasLetters(a) && isClassroomSize(a);
  const bool prefersExpansion =
      method == "Laplace" || (method == "automatic" && (a.rows() <= 3 || !inputs.domain().isField()));
  if (canExpand && (prefersExpansion || !canEliminate)) {
    if (method == "elimination")
      answer.warn("A pivot with letters might be 0, so the steps expand by Laplace instead.");
    return expandWithSteps(answer, a, math("\\det A"));
  }
  if (canEliminate) {
    if (method == "Laplace")
      answer.warn("Laplace’s expansion is too long at this size, so the steps eliminate instead.");
    if (inputs.domain().kind == Domain::Kind::Residues)
      return eliminateOverResidues(answer, a, inputs.domain().modulus);
    return eliminateWithSteps(answer, a, math("\\det A"));
  }
  answer.step(
      "fast-determinant", hasLetters(a) ? "Expand without dividing" : "Eliminate exactly",
      hasLetters(a)
          ? "The matrix is too large to show each minor. Only sums and products are used, so the result "
            "holds for all values of the letters."
          : "The matrix is too large to show each row operation. Nothing is rounded on the way. With rational "
            "entries, a large determinant is found modulo enough primes to pass Hadamard’s bound, and put together "
            "by the Chinese remainder theorem.");
  return determinant(a);
}

void run(const Inputs& inputs, Answer& answer) {
  warnOfLonePolynomial(inputs, answer);
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Scalar det = inputs.domain().element(determinantWithSteps(inputs, answer));
  if (isClassroomSize(a) && a.rows() > 1) {
    answer.step("trace", "Add the diagonal for the trace", {},
                {math("\\tr A = # = #", sumOf(formulasOf(a.diagonal())), trace(a))});
  }
  answer.main("det", "Determinant", math("\\det A"), det);
  parametric::showFactoredDeterminant(inputs, answer, det);
  answer.result("trace", "Trace", math("\\tr A"), trace(a));
  checkDeterminant(answer, a, det, math("\\det A"));
  drawParallelogram(answer, a, inputs.domain());
}

const Registration kDet({
    .id = "det",
    .title = "Determinant and trace",
    .chapter = Chapter::Matrices,
    .order = 20,
    .summary = "Finds the determinant by Laplace’s expansion or by elimination, and the trace.",
    .keywords = {"Laplace", "cofactor", "minor", "Sarrus", "Gauss", "triangular"},
    .phrases = {{"determinant", "det"},
                {"det", "det"},
                {"trace", "trace"},
                {"tr", "trace"},
                {"cofactor expansion", "det"},
                {"laplace expansion", "det"}},
    .inputs = {{.name = "A", .label = "Square matrix A", .kind = InputKind::SquareMatrix, .entries = Entries::Letters},
               overInput({"Q", "Z", "R", "C", "Z/12", "F7", "Z[i]", "Q[x]"}),
               {.name = "method",
                .label = "Steps by",
                .kind = InputKind::Choice,
                .fallback = "automatic",
                .choices = {"automatic", "Laplace", "elimination"}}},
    .values = {{"det", "The determinant."}, {"trace", "The sum of the diagonal."}},
    .presets = {{"3×3, by Laplace", {{"A", "[2, -1, 3; 0, 4, 1; 5, 2, -2]"}}},
                {"4×4, by elimination", {{"A", "[2, 1, 0, 3; 1, 0, 2, 1; 4, 3, 1, 0; 0, 2, 1, 5]"}}},
                {"The general 2×2 matrix", {{"A", "[a, b; c, d]"}}},
                {"Vandermonde", {{"A", "[1, x, x^2; 1, y, y^2; 1, z, z^2]"}}},
                {"Modulo 12", {{"A", "[5, 7; 2, 11]"}, {"over", "Z/12"}}}},
    .growth = Growth::Solving,
    .run = run,
});

}  // namespace
}  // namespace quadrica
