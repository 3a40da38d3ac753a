#include "base/progress.hpp"
#include "calculators/numerics/estimates.hpp"
#include "calculators/numerics/figures.hpp"
#include "calculators/numerics/read_system.hpp"
#include "calculators/numerics/spectrum_steps.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica {
namespace {

constexpr int kMostDigits = 100;

/// 0 unless a number of digits was asked for.
int digitsOf(const Inputs& inputs) { return inputs.has("digits") ? inputs.count("digits", 1, kMostDigits) : 0; }

/// Puts these decimals in place of those that the result shows, if it shows any.
void replaceDecimals(Result& shown, Formula decimals) {
  if (shown.approximate || !shown.decimal.empty())
    (shown.approximate ? shown.value : shown.decimal) = std::move(decimals);
}

/// Shows the eigenvalues, and their decimals if a number of digits was asked for.
Result& showEigenvalues(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& values) {
  Result& shown = showEstimate(answer, "eigenvalues", "Eigenvalues", math("λ(A)"), values);
  shown.main = true;
  const int digits = digitsOf(inputs);
  if (digits == 0) return shown;
  Value::List decimals;
  decimals.reserve(values.size());
  for (const Estimate& value : values) decimals.emplace_back(decimalText(value, digits));
  if (shown.approximate) shown.text = toInputText(decimals);
  replaceDecimals(shown, decimalFormula(values, digits));
  answer.value("decimals", Value(std::move(decimals)));
  return shown;
}

void reportSpectrum(const Inputs& inputs, Answer& answer, const ExactSpectrum& spectrum) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  writeSpectrum(answer, math("A"), a, spectrum);
  const std::vector<Estimate> values = spectrum.repeated();
  showEigenvalues(inputs, answer, values);
  std::vector<std::size_t> multiplicities;
  multiplicities.reserve(spectrum.eigenvalues.size());
  for (const Eigenvalue& eigenvalue : spectrum.eigenvalues) multiplicities.push_back(eigenvalue.multiplicity);
  if (multiplicities.size() == a.rows()) {
    answer.value("multiplicities", multiplicities);
  } else {
    answer.result("multiplicities", "Multiplicities", {}, multiplicities).note =
        "Exact, for the different eigenvalues in ascending order.";
  }
  Ball sum;
  for (const Estimate& value : values) sum += value.ball();
  answer.check(prose("The eigenvalues add up to the trace of $A$."), agree(sum, trace(a)));
}

void reportExactVectors(const Inputs& inputs, Answer& answer, const ExactSpectrum& spectrum,
                        const std::vector<Eigenspace>& spaces, const Matrix<Estimate>& q) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  writeEigenspaces(answer, math("A"), a, spaces);
  const Matrix<Estimate> diagonal = Matrix<Estimate>::diagonalOf(spectrum.repeated());
  answer.step(prose("Put the vectors into the columns of $Q$"),
              prose("Since $A$ is symmetric, eigenvectors for different eigenvalues are orthogonal. So $Q$ is an "
                    "orthogonal matrix, and it makes $A$ diagonal."),
              {stated(math("Q"), q), stated(math("Q^t A Q"), diagonal)});

  Result& shown = showEstimate(answer, "eigenvectors", "Orthonormal eigenvectors", math("Q"), q);
  shown.note = prose("In columns, in the order of the eigenvalues, so that $Q^t A Q$ is diagonal.");
  if (const int digits = digitsOf(inputs)) replaceDecimals(shown, decimalFormula(q, digits));
  Matrix<Scalar> unscaled;
  for (const Eigenspace& space : spaces) unscaled = above(std::move(unscaled), space.orthogonal);
  if (shown.approximate && unscaled.rows() == a.rows() && isReadable(unscaled(0, 0))) {
    showEstimate(answer, "", "Eigenvectors before normalising", math("W"), toEstimates(unscaled.transposed()));
  }

  const Matrix<Ball> vectors = toBalls(q);
  answer.check(prose("$Av = λv$ for each column $v$ of $Q$, in interval arithmetic."),
               agree(toBalls(toEstimates(a)) * vectors, vectors * toBalls(diagonal)));
  answer.check(prose("$Q^t Q = E$, in interval arithmetic."), hasOrthonormalColumns(vectors));
}

void writeFloatingMethod(Answer& answer, std::size_t size, double error) {
  answer.step(
      "Reduce to tridiagonal form",
      prose("In floating-point numbers, Householder reflections from both sides clear the #×# matrix outside its "
            "three middle diagonals. Orthogonal changes of basis keep the eigenvalues.",
            size, size));
  answer.step(
      "Run the QR iteration",
      prose("Plane rotations with Wilkinson’s shift drive the two outer diagonals to 0. The eigenvalues remain on "
            "the diagonal, and the product of all reflections and rotations is $Q$. The result belongs to a "
            "symmetric matrix within $#$ of $A$.",
            roughly(error)));
}

/// Returns the eigenvalues, which it shows too unless they are known exactly.
std::vector<Estimate> reportInDoubles(const Inputs& inputs, Answer& answer, bool showsValues) {
  const Matrix<double> a = readDoubles(inputs, "A");
  reportProgress("Finding the eigenvectors");
  SymmetricEigen eigen = symmetricEigen(a);
  const double error = roundingError(a, maximumNorm(eigen.values));
  writeFloatingMethod(answer, a.rows(), error);

  const Matrix<double> z = probesFor(a.rows());
  const double residual =
      frobeniusDistance(product(a, product(eigen.vectors, z)), product(eigen.vectors, scaledRows(eigen.values, z)));
  checkResidual(answer, math("AQ − Q \\diag(λ)"), residual, roundingError(a, euclideanNorm(eigen.values)), a.rows());
  checkOrthonormal(answer, "Q", eigen.vectors, roundingError(a, 1));

  std::vector<Estimate> values = estimatesAround(eigen.values, error);
  if (showsValues) {
    showEigenvalues(inputs, answer, values).note =
        prose("Computed in floating-point numbers. Each is right to within $#$; closer ones cannot be told apart.",
              roughly(error));
    if (inputs.has("digits")) {
      answer.warn(
          prose("Only the digits that floating-point numbers give are shown. More need a rational characteristic "
                "polynomial of degree up to #, with coefficients of moderate length.",
                kLargestExactSpectrum));
    }
  }
  const RoundedMatrix q{std::move(eigen.vectors), errorsFromGaps(eigen.values, error)};
  Prose& note = answer.result("eigenvectors", "Orthonormal eigenvectors", math("Q"), q).note;
  note = "In columns, in the order of the eigenvalues; computed in floating-point numbers.";
  if (maximumNorm(q.errors) >= kUndeterminedError) {
    note += " Where eigenvalues are equal or nearly so, their vectors are one of many orthonormal bases.";
  }
  return values;
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const int digits = digitsOf(inputs);
  const std::size_t bits = a.rows() <= kLargestExactDecomposition
                               ? kFullPrecisionBits
                               : std::max<std::size_t>(kDoublePrecisionBits, digits * 10 / 3 + 16);
  const std::optional<ExactSpectrum> spectrum = exactSpectrum(a, bits);
  const auto spaces = spectrum ? eigenspacesOf(a, *spectrum) : std::nullopt;
  std::vector<Estimate> values;
  std::optional<Figure> figure;
  if (spectrum) {
    reportSpectrum(inputs, answer, *spectrum);
    values = spectrum->repeated();
  }
  if (spaces) {
    const Matrix<Estimate> q = eigenvectorColumns(*spaces);
    reportExactVectors(inputs, answer, *spectrum, *spaces, q);
    figure = circleFigure(inputs, q, "λ_# v_#");
  } else {
    std::vector<Estimate> rounded = reportInDoubles(inputs, answer, !spectrum);
    if (spectrum) {
      answer.check("The eigenvalues in floating-point numbers agree with the roots of the polynomial.",
                   agree(values, rounded));
    } else {
      values = std::move(rounded);
    }
  }

  if (figure) {
    figure->description =
        "The matrix maps the unit circle to an ellipse whose axes lie along the eigenvectors. Only there is the "
        "image Ax parallel to x.";
  } else if (answer.wantsSteps()) {
    figure = indexFigure(values, math("λ"), "The eigenvalues");
  }
  if (figure) answer.figure(std::move(*figure));
  if (spectrum)
    answer.convention(prose("The steps use $\\det(tE − A)$, which is $(−1)^n \\det(A − tE)$ and has the same roots."));
}

const Registration kEigen({
    .id = "eigen",
    .title = "Eigenvalues and eigenvectors",
    .chapter = Chapter::Numerics,
    .order = 40,
    .summary = "Finds the eigenvalues of a real symmetric matrix, and an orthonormal basis of eigenvectors.",
    .keywords = {"spectrum", "spectral theorem", "orthogonal diagonalisation", "eigenspace", "multiplicity"},
    .inputs =
        {{.name = "A", .label = "Symmetric matrix A", .kind = InputKind::SymmetricMatrix, .entries = Entries::Reals},
         {.name = "digits",
          .label = "Digits",
          .kind = InputKind::Integer,
          .optional = true,
          .help = "How many significant digits to show, up to 100."},
         probeInput()},
    .values = {{"eigenvalues", "Ascending, each as often as it occurs; exact where rational or quadratic."},
               {"eigenvectors", "Orthonormal columns, in the order of the eigenvalues."},
               {"multiplicities", "Of the different eigenvalues, ascending; only where they are known exactly."},
               {"decimals", "The eigenvalues as decimal strings, if digits were asked for."}},
    .presets = {{"Eigenvalues with a square root", {{"A", "[2, 3; 3, 3]"}}},
                {"Whole eigenvalues", {{"A", "[1, 2; 2, 1]"}}},
                {"A double eigenvalue", {{"A", "[2, 1, 1; 1, 2, 1; 1, 1, 2]"}}},
                {"A chain of four springs", {{"A", "[2, -1, 0; -1, 2, -1; 0, -1, 2]"}}},
                {"Hilbert’s matrix to 30 digits",
                 {{"A", "[1, 1/2, 1/3; 1/2, 1/3, 1/4; 1/3, 1/4, 1/5]"}, {"digits", "30"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
