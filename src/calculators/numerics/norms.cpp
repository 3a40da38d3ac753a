#include "base/text.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/numerics/neumann_series.hpp"
#include "calculators/numerics/norm_figures.hpp"
#include "calculators/numerics/vector_norms.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"
#include "math/numeric/matrix_norms.hpp"
#include "math/numeric/singular_values.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestWritten = 8;
constexpr std::size_t kMostOpenedBits = 128;
constexpr std::size_t kLargestInverted = 24;
constexpr int kDefaultPower = 5;
constexpr int kHighestPower = 200;

/// The largest absolute row sum, with its step.
Estimate normBySums(Answer& answer, const Matrix<Scalar>& a, const char* line, const char* index) {
  const std::vector<Estimate> sums = absoluteRowSums(a);
  Estimate norm = largestOf(sums);
  const Formula symbol = math("\\norm{A}_#", math(index));
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < a.rows() && std::max(a.rows(), a.columns()) <= kLongestWritten; ++i) {
    std::vector<Formula> terms;
    for (const Scalar& entry : a.row(i)) terms.push_back(math("\\abs{#}", entry));
    lines.push_back(stated(sumOf(terms), sums[i]));
  }
  lines.push_back(stated(symbol, norm));
  answer.step("add-up", prose("Add up each #", line),
              prose("$#$ is the largest sum of the sizes in a #.", symbol, line), std::move(lines));
  return norm;
}

void writeSpectralNorm(Answer& answer, const Matrix<Scalar>& a, const std::vector<Estimate>& sigma) {
  if (!answer.wantsSteps()) return;
  const bool isSymmetric = a.isSquare() && a.isSymmetric();
  const bool isWide = a.rows() < a.columns();
  const Formula gram = math(isWide ? "AA^t" : "A^t A");
  std::vector<Formula> lines;
  if (std::max(a.rows(), a.columns()) <= kLongestWritten) {
    if (isSymmetric) {
      lines = {stated(math("λ(A)"), eigenvalueEstimates(a))};
    } else {
      const Matrix<Scalar> product = isWide ? a * a.transposed() : a.transposed() * a;
      lines.push_back(stated(gram, toEstimates(product)));
      if (const auto spectrum = exactSpectrum(product, kDoublePrecisionBits))
        lines.push_back(stated(math("λ(#)", gram), spectrum->repeated()));
    }
  }
  lines.push_back(stated(math("\\norm{A}_2"), sigma[0]));
  answer.step(
      "find-largest-stretch", "Find the largest stretch",
      isSymmetric
          ? prose("$A$ is symmetric, so $\\norm{A}_2$ is its largest eigenvalue in size.")
          : prose("$\\norm{A}_2$ is the largest singular value: the root of the largest eigenvalue of $#$.", gram),
      std::move(lines));
  if (std::max(a.rows(), a.columns()) <= kLongestWritten && suitsExactArithmetic(a, kLongestWritten) &&
      longestBits(a) <= kMostOpenedBits)
    answer.opens("The eigenvalues", "eigen",
                 {{"A", typed(isSymmetric ? a
                              : isWide    ? a * a.transposed()
                                          : a.transposed() * a)}});
}

void reportCondition(Answer& answer, const Matrix<Scalar>& a, const std::vector<Estimate>& norms,
                     const std::vector<Estimate>& sigma) {
  const Estimate least = leastSingularValue(a, sigma.back());
  if (least.isExact() && least.sign() == 0) {
    answer.show("Condition", math("κ_2"), math("∞")).note = prose("$A$ does not have full rank.");
    return;
  }
  const Estimate condition = least.sign() == 0 ? least : sigma[0] / least;
  if (condition.ball().rightDigits() == 0) {
    const double most = std::abs(least.ball().toDouble()) + least.ball().radius();
    answer.show("Condition", {}, math("κ_2 > #", roughly(0.9 * sigma[0].toDouble() / most))).note =
        prose("The least singular value is lost in the rounding error $#$, so only this bound is known.",
              roughly(least.ball().radius()));
    return;
  }
  answer.step("divide-least-stretch", "Divide by the least stretch",
              prose("The condition is the largest singular value over the least. For a square $A$ it is $\\norm{A}_2 "
                    "\\norm{A^{−1}}_2$."),
              {stated(math("σ_{\\min}"), least), stated(math("κ_2"), condition)});
  showEstimate(answer, "condition", "Condition", math("κ_2"), condition).note =
      prose("A relative error in $b$ can grow by this factor in the solution of $Ax = b$.");
  if (!a.isSquare() || !suitsExactArithmetic(a, kLargestInverted)) return;
  const Matrix<Scalar> inverted = inverse(a).value();
  const Estimate byColumns = rowSumNorm(inverted.transposed());
  const Estimate byRows = rowSumNorm(inverted);
  if (a.rows() <= kLongestWritten) {
    answer.step("divide-least-stretch", "Invert for the other conditions",
                prose("In each norm, $κ = \\norm A \\norm{A^{−1}}$."),
                {stated(math("A^{−1}"), toEstimates(inverted)), stated(math("\\norm{A^{−1}}_1"), byColumns),
                 stated(math("\\norm{A^{−1}}_∞"), byRows)});
    answer.opens("The inverse", "inverse", {{"A", typed(a)}});
  }
  showEstimate(answer, "condition_1", "Condition in the sum norm", math("κ_1"), norms[0] * byColumns);
  showEstimate(answer, "condition_inf", "Condition in the maximum norm", math("κ_∞"), norms[2] * byRows);
  const Estimate square = sumOfSquares(inverted.entries()) * least * least;
  answer.check(prose("$1 ≤ σ_{\\min}^2 \\norm{A^{−1}}_F^2 ≤ n$, with the exact inverse."),
               isAtMost(1, square) && isAtMost(square, Scalar(a.rows())));
}

/// Returns the norms for p = 1, 2 and ∞.
std::vector<Estimate> reportMatrixNorms(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::vector<Estimate> sigma = inputs.blaming("A", [&] { return singularValueEstimates(a); });
  answer.section("The matrix");
  std::vector<Estimate> norms{normBySums(answer, a.transposed(), "column", "1"), sigma[0],
                              normBySums(answer, a, "row", "∞")};
  writeSpectralNorm(answer, a, sigma);
  const Estimate squares = sumOfSquares(a.entries());
  const Estimate frobenius = rootOf(squares);
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < a.entries().size() && a.entries().size() <= 2 * kLongestWritten; ++k)
    terms.push_back(math("#^2", asBase(toFormula(a.entries()[k]))));
  answer.step(
      "add-up-squares", "Add up all squares",
      prose("The Frobenius norm is the length of $A$ as one long vector. It is not induced by a vector norm."),
      {stated(terms.empty() ? math("∑ a_{ij}^2") : sumOf(terms), squares), stated(math("\\norm{A}_F"), frobenius)});

  showEstimate(answer, "norm_1", "Column sum norm", math("\\norm{A}_1"), norms[0]).main = true;
  showEstimate(answer, "norm_2", "Spectral norm", math("\\norm{A}_2"), norms[1]).main = true;
  showEstimate(answer, "norm_inf", "Row sum norm", math("\\norm{A}_∞"), norms[2]).main = true;
  showEstimate(answer, "frobenius", "Frobenius norm", math("\\norm{A}_F"), frobenius).main = true;
  reportCondition(answer, a, norms, sigma);
  answer.check(prose("The squared singular values add up to $\\norm{A}_F^2$."), agree(dot(sigma, sigma), squares));
  answer.check(prose("$\\norm{A}_2^2 ≤ \\norm{A}_1 \\norm{A}_∞$."), isAtMost(norms[1] * norms[1], norms[0] * norms[2]));
  if (const std::optional<PlaneMap> map = planeMapOf(a)) answer.figure(imagesFigure(*map, norms));
  return norms;
}

void run(const Inputs& inputs, Answer& answer) {
  if (!inputs.has("A") && !inputs.has("x"))
    inputs.refuse("A", "Give a matrix A, a vector x, or both.", ErrorKind::Notation);
  const int power = inputs.has("power") ? inputs.count("power", 0, kHighestPower) : kDefaultPower;
  std::vector<Estimate> norms;
  bool isPlane = inputs.has("p");
  if (inputs.has("A")) {
    const Matrix<Scalar>& a = inputs.matrix("A");
    norms = reportMatrixNorms(inputs, answer);
    isPlane = isPlane || a.columns() == 2;
    if (a.isSquare()) {
      reportNeumannSeries(answer, a, norms, power, inputs.has("power"));
    } else if (inputs.has("power")) {
      inputs.refuse("power", "Neumann’s series needs a square matrix, but A is " + shapeOf(a) + ".");
    }
    if (a.rows() == 1 && a.columns() > 1 && !inputs.has("x")) {
      answer.warn(prose("$A$ is read as a matrix with one row. For the norms of a vector, type it as $x$."));
      answer.link("Measure it as a vector", "norms", {{"x", inputs.text("A")}});
    }
  }
  if (inputs.has("x")) reportVectorNorms(inputs, answer, norms);
  if (isPlane || (inputs.has("x") && inputs.vector("x").size() == 2)) drawUnitBalls(inputs, answer);
}

const Registration kNorms({
    .id = "norms",
    .title = "Norms and condition",
    .chapter = Chapter::Numerics,
    .order = 80,
    .summary = "Measures a matrix or a vector in the usual norms, and finds the condition and Neumann’s series.",
    .keywords = {"matrix norm", "spectral norm", "Frobenius", "p-norm", "maximum norm", "energy norm", "unit ball",
                 "condition number", "Neumann series", "length"},
    .phrases = {{"norms"},
                {"condition number", "condition"},
                {"frobenius norm", "frobenius"},
                {"spectral norm", "norm_2"},
                {"infinity norm", "norm_inf"},
                {"maximum norm", "norm_inf"},
                {"one norm", "norm_1"}},
    .inputs =
        {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Reals, .optional = true},
         {.name = "x", .label = "Vector x", .kind = InputKind::Vector, .entries = Entries::Reals, .optional = true},
         {.name = "p",
          .label = "Exponent p",
          .kind = InputKind::Text,
          .optional = true,
          .help = "For the p-norm of x: a number from 1 on, or inf."},
         {.name = "power",
          .label = "Last power",
          .kind = InputKind::Integer,
          .optional = true,
          .help = withLimit("Of Neumann’s series E + A + A² + …; # if left empty.", kDefaultPower)}},
    .values = {{"norm_1", "The largest sum of sizes in a column."},
               {"norm_2", "The largest singular value."},
               {"norm_inf", "The largest sum of sizes in a row."},
               {"frobenius", "The root of the sum of all squared entries."},
               {"condition", "The largest singular value over the least; left out if that is 0."},
               {"condition_1", "‖A‖₁‖A⁻¹‖₁, for a small invertible matrix."},
               {"condition_inf", "‖A‖∞‖A⁻¹‖∞, likewise."},
               {"vector_norms", "The norms of x for p = 1, 2 and ∞."},
               {"p_norm", "The p-norm of x."},
               {"a_norm", "√(xᵗAx), if A is positive definite."},
               {"neumann_converges",
                "Whether E + A + A² + … converges; given if a norm is below 1 or a last power is set."},
               {"neumann_sum", "Its sum up to the last power."},
               {"neumann_limit", "Its limit (E − A)⁻¹."},
               {"neumann_bound", "A bound on their difference, in the least of the three induced norms."}},
    .presets = {{"A shear and the golden ratio", {{"A", "[1, 1; 0, 1]"}}},
                {"A vector in the 3-norm and an A-norm", {{"A", "[2, 1; 1, 2]"}, {"x", "(1, -2)"}, {"p", "3"}}},
                {"Neumann’s series of a contraction", {{"A", "[0, -3/25; 0, -41/50]"}, {"power", "3"}}},
                {"Hilbert’s matrix is badly conditioned", {{"A", "[1, 1/2, 1/3; 1/2, 1/3, 1/4; 1/3, 1/4, 1/5]"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
