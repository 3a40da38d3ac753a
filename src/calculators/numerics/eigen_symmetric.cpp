// reportSymmetricEigen: the spectral theorem.

#include "base/progress.hpp"
#include "base/text.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/numerics/eigen_problems.hpp"
#include "calculators/numerics/read_system.hpp"
#include "calculators/numerics/spectrum_steps.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/eigenspaces.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica {
namespace {

/// Puts these decimals in place of those that the result shows, if it shows any.
void replaceDecimals(Result& shown, Formula decimals) {
  if (shown.approximate || !shown.decimal.empty())
    (shown.approximate ? shown.value : shown.decimal) = std::move(decimals);
}

void reportSpectrum(const Inputs& inputs, Answer& answer, const ExactSpectrum& spectrum) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  ComplexVector different(spectrum.eigenvalues.size());
  for (std::size_t k = 0; k < different.size(); ++k) different[k].real = spectrum.eigenvalues[k].value;
  writeSpectrum(answer, a, spectrum.polynomial, spectrum.factors, different);
  const std::vector<Estimate> values = spectrum.repeated();
  showEigenvalues(inputs, answer, toComplex(values));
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

void writeEigenspaces(Answer& answer, const Matrix<Scalar>& a, const std::vector<Eigenspace>& spaces) {
  if (!answer.wantsSteps()) return;
  std::size_t first = 1;
  for (const Eigenspace& space : spaces) {
    const bool isExact = isReadable(space.eigenvalue.value);
    const Matrix<Estimate> rows = isExact ? toEstimates(space.basis) : space.orthonormal;
    std::vector<ComplexVector> basis(rows.rows());
    for (std::size_t k = 0; k < rows.rows(); ++k) basis[k] = toComplex(rows.row(k));
    writeEigenspace(answer, a, {}, {space.eigenvalue.value}, basis, first);
    if (isExact) writeNormalising(answer, space.basis, {}, space.orthogonal, space.orthonormal, first);
    first += space.eigenvalue.multiplicity;
  }
}

/// The form in the coordinates along the columns of Q, and those in terms of the old ones.
void showOnPrincipalAxes(Answer& answer, const std::vector<std::string>& variables, const std::vector<Estimate>& values,
                         const Matrix<Estimate>& q) {
  const Formula stem = math(variables.back()[0] == 'y' && variables.back() != "y" ? "z" : "y");
  std::vector<Formula> old(variables.size());
  std::transform(variables.begin(), variables.end(), old.begin(), letterFormula);
  std::vector<Formula> squares;
  std::vector<Formula> lines;
  for (std::size_t k = 0; k < values.size(); ++k) {
    squares.push_back(math("#_#^2", stem, k + 1));
    lines.push_back(
        math(allReadable(q.column(k)) ? "#_# = #" : "#_# ≈ #", stem, k + 1, combinationOf(q.column(k), old)));
  }
  Result& shown = answer.show("On the principal axes", math("q"), combinationOf(values, squares));
  shown.approximate = !allReadable(values);
  shown.main = true;
  const auto withSign = [&](int sign) {
    return std::count_if(values.begin(), values.end(), [&](const Estimate& value) { return value.sign() == sign; });
  };
  const Prose count = prose("With # and #, it has rank #.", counted(withSign(1), "positive square"),
                            counted(withSign(-1), "negative square"), withSign(1) + withSign(-1));
  shown.note = count;
  answer.show("The new variables", {}, Formula::table(1, lines)).main = true;
  lines.push_back(math(allReadable(values) ? "q = #" : "q ≈ #", combinationOf(values, squares)));
  answer.step(
      "change-variables", "Change the variables",
      prose("Put $x = Q#$, so that $# = Q^t x$. Then $q = #^t Q^t AQ#$ has the eigenvalues as its coefficients. ", stem,
            stem, stem, stem) +
          count,
      std::move(lines));
  answer.step("extremes-on-sphere", "Read off the extremes on the unit sphere",
              prose("Since $Q$ keeps lengths, that sphere is $∑ #_k^2 = 1$. There $q$ is a weighted mean of the "
                    "eigenvalues, so it lies between the least and the greatest.",
                    stem),
              {spaced({stated(math("\\min q"), values.front()), stated(math("\\max q"), values.back())})});
}

/// The extremes of the form on the unit sphere. `q` may be empty.
void showExtremes(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& values,
                  const Matrix<Estimate>& q) {
  const bool isForm = inputs.isTypedAsPolynomial("A");
  if (isForm && !q.empty() && answer.wantsResults()) showOnPrincipalAxes(answer, inputs.names("A"), values, q);
  for (const bool isLeast : {true, false}) {
    const std::size_t k = isLeast ? 0 : values.size() - 1;
    Result& shown = showEstimate(answer, isLeast ? "minimum" : "maximum",
                                 isLeast ? "Minimum on the unit sphere" : "Maximum on the unit sphere",
                                 math(isForm ? "q(x)" : "x^t Ax"), values[k]);
    shown.note = q.empty() ? prose("At the unit eigenvectors for this eigenvalue.")
                           : prose("At each unit eigenvector for it, such as $#$.", stated(math("x"), q.column(k)));
  }
}

void drawInSpace(Answer& answer, const Matrix<Scalar>& a, const Matrix<Estimate>& q,
                 const std::vector<Estimate>& values) {
  if (!answer.wantsSteps() || !isDrawable(a) || a.isZero()) return;
  const Estimate& level = (values.front() + values.back()).sign() < 0 ? values.front() : values.back();
  Figure figure{.title = "The eigenvectors are the axes",
                .description =
                    "A level surface of the form, which touches the unit sphere. Its axes of symmetry lie "
                    "along the eigenvectors.",
                .spatial = true};
  numberAxes(figure, "x");
  addLevelSet(figure, a, level.toDouble(), {Colour::Primary, "a level surface"});
  for (std::size_t k = 0; k < 3; ++k) addArrow(figure, pointOf(q.column(k)), math("v_#", k + 1), {Colour::Secondary});
  figure.view = Box{{-2, -2, -2}, {2, 2, 2}};
  addIfDrawable(answer, std::move(figure));
}

void reportExactVectors(const Inputs& inputs, Answer& answer, const ExactSpectrum& spectrum,
                        const std::vector<Eigenspace>& spaces, const Matrix<Estimate>& q) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  writeEigenspaces(answer, a, spaces);
  const Matrix<Estimate> diagonal = Matrix<Estimate>::diagonalOf(spectrum.repeated());
  answer.step("put-vectors-columns", prose("Put the vectors into the columns of $Q$"),
              prose("Since $A$ is symmetric, eigenvectors for different eigenvalues are orthogonal. So $Q$ is an "
                    "orthogonal matrix, and it makes $A$ diagonal."),
              {stated(math("Q"), q), stated(math("Q^t A Q"), diagonal)});

  Result& shown = showEstimate(answer, "eigenvectors", "Orthonormal eigenvectors", math("Q"), q);
  shown.note = prose("In columns, in the order of the eigenvalues, so that $Q^t A Q$ is diagonal.");
  shown.main = true;
  if (const int digits = digitsOf(inputs)) replaceDecimals(shown, decimalFormula(q, digits));
  Matrix<Scalar> unscaled;
  for (const Eigenspace& space : spaces) unscaled = above(std::move(unscaled), space.orthogonal);
  if (unscaled.rows() == a.rows()) {
    answer.value("T", unscaled.transposed());
    answer.value("J", diagonal);
  }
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
      "reduce-tridiagonal-form", "Reduce to tridiagonal form",
      prose("In floating-point numbers, Householder reflections from both sides clear the #×# matrix outside its "
            "three middle diagonals. Orthogonal changes of basis keep the eigenvalues.",
            size, size));
  answer.step(
      "run-qr-iteration", "Run the QR iteration",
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
    showEigenvalues(inputs, answer, toComplex(values)).note =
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

}  // namespace

void reportSymmetricEigen(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const int digits = digitsOf(inputs);
  const std::size_t bits = a.rows() <= kLargestExactDecomposition
                               ? kFullPrecisionBits
                               : std::max<std::size_t>(kDoublePrecisionBits, digits * 10 / 3 + 16);
  const std::optional<ExactSpectrum> spectrum = exactSpectrum(a, bits);
  const auto spaces = spectrum ? eigenspacesOf(a, *spectrum) : std::nullopt;
  std::vector<Estimate> values;
  std::optional<Figure> figure;
  Matrix<Estimate> q;
  answer.value("diagonalizable", true);
  if (inputs.isTypedAsPolynomial("A")) {
    answer.step(
        "write-matrix", "Write the matrix of the form",
        "The coefficient of a square stands on the diagonal; that of a product is shared by two mirrored places.",
        {math("A = #", a)});
  }
  if (spectrum) {
    reportSpectrum(inputs, answer, *spectrum);
    values = spectrum->repeated();
  }
  if (spaces) {
    q = eigenvectorColumns(*spaces);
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

  showExtremes(inputs, answer, values, q);
  if (q.rows() == 3) drawInSpace(answer, a, q, values);
  if (figure) {
    figure->description =
        "The matrix maps the unit circle to an ellipse whose axes lie along the eigenvectors. Only there is the "
        "image Ax parallel to x.";
  } else if (answer.wantsSteps()) {
    figure = indexFigure(values, math("λ"), "The eigenvalues");
  }
  if (figure) answer.figure(std::move(*figure));
}

}  // namespace quadrica
