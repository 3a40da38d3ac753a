// reportEigenOfPair: two forms diagonalised at once.

#include <cmath>

#include "base/text.hpp"
#include "calculators/kit/factor_steps.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/numerics/eigen_problems.hpp"
#include "calculators/numerics/gram_schmidt_steps.hpp"
#include "calculators/numerics/read_system.hpp"
#include "calculators/numerics/spectrum_steps.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/eigenspaces.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestPair = 200;
constexpr std::size_t kLargestExpanded = 4;

/// 1 or −1 for a definite matrix, and else 0.
int definiteSign(const Matrix<Scalar>& p) {
  const Signature signs = signature(p);
  return (signs.positive == p.rows()) - (signs.negative == p.rows());
}

/// Two forms may be typed in different letters, or one may lack a letter of the other.
void requireSameVariables(const Inputs& inputs) {
  const bool areTyped = inputs.isTypedAsPolynomial("A") && inputs.isTypedAsPolynomial("B");
  if (areTyped && inputs.names("A") != inputs.names("B")) {
    inputs.refuse("B", "A is a form in " + listInWords(inputs.names("A")) + ", but B in " +
                           listInWords(inputs.names("B")) + ". Add a missing variable with the coefficient 0.");
  }
  if (inputs.matrix("A").rows() == inputs.matrix("B").rows()) return;
  inputs.refuse("B", "A is " + shapeOf(inputs.matrix("A")) + ", but B is " + shapeOf(inputs.matrix("B")) +
                         ". They must be of one size.");
}

void showOutcome(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& values, int sign) {
  showEigenvalues(inputs, answer, toComplex(values)).note = prose("The roots of $\\det(A − tB)$.");
  answer.headline(prose(sign > 0 ? "One basis makes both forms diagonal: $T^t BT = E$ and $T^t AT = \\diag(λ)$."
                                 : "One basis makes both forms diagonal: $T^t BT = −E$ and $T^t AT = −\\diag(λ)$."));
  showEstimate(answer, "minimum", "Least quotient", math("\\min \\frac{x^t Ax}{x^t Bx}"), values.front());
  showEstimate(answer, "maximum", "Greatest quotient", math("\\max \\frac{x^t Ax}{x^t Bx}"), values.back());
}

void writePolynomial(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b, const Matrix<Scalar>& quotient,
                     const GeneralSpectrum& spectrum) {
  if (!answer.wantsSteps()) return;
  const Scalar leading = determinant(-b);
  const Matrix<Scalar> pencil = a - Scalar::letter("t") * b;
  const bool isWritten = isClassroomSize(a) && isClassroomSize(quotient);
  answer.step("expand-characteristic-polynomial", prose("Solve $\\det(A − tB) = 0$"),
              prose("Its roots are the eigenvalues of $B^{−1} A$. They are real, because $B$ is definite."),
              isWritten
                  ? std::vector{math(
                        "# = # = #", determinantBars(pencil), inPowers(spectrum.polynomial * leading, math("t")),
                        math(leading == 1 ? "##" : "# · #", leading == 1 ? Formula() : asFactor(toFormula(leading)),
                             factoredForm(spectrum.factors, math("t"))))}
                  : std::vector<Formula>());
  if (isWritten && a.rows() <= kLargestExpanded) answer.opens("The determinant", "det", {{"A", typed(pencil)}});
  if (isWritten) answer.opens("The factors, from B⁻¹A", "charpoly", {{"A", typed(quotient)}});
}

/// The eigenvectors of one eigenvalue, made orthonormal for the positive definite P, in rows.
Matrix<Estimate> orthonormalBasis(Answer& answer, const GeneralEigenvalue& eigenvalue, const Matrix<Scalar>& p,
                                  std::size_t first) {
  Matrix<Estimate> rows(eigenvalue.multiplicity, p.rows());
  for (std::size_t k = 0; k < rows.entries().size(); ++k)
    rows(k / p.rows(), k % p.rows()) = eigenvalue.vectors[k / p.rows()][k % p.rows()].real;
  if (eigenvalue.value.isExact()) {
    const Matrix<Scalar> basis = rows.map([](const Estimate& entry) { return entry.exact(); });
    const Matrix<Scalar> orthogonal = orthogonalRows(basis, p);
    rows = normalised(gramSchmidt(orthogonal, p));
    if (isClassroomSize(p)) writeNormalising(answer, basis, p, orthogonal, rows, first);
    return rows;
  }
  const Matrix<Estimate> product = toEstimates(p);
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    for (std::size_t k = 0; k < i; ++k) rows.addRow(i, -dot(rows.row(i), product * rows.row(k)), k);
    rows.scaleRow(i, rootOf(dot(rows.row(i), product * rows.row(i))).inverse());
  }
  return rows;
}

/// Returns false, with nothing written, if the problem needs floating-point numbers.
bool reportExactly(const Inputs& inputs, Answer& answer, int sign) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Matrix<Scalar>& b = inputs.matrix("B");
  if (!suitsExactArithmetic(beside(a, b), kLargestExactDecomposition) && a.rows() > kLargestExpanded) return false;
  const Matrix<Scalar> quotient = solve(b, a).value();
  const std::optional<GeneralSpectrum> spectrum = generalSpectrum(quotient);
  const auto lacksVectors = [](const GeneralEigenvalue& eigenvalue) { return eigenvalue.vectors.empty(); };
  if (!spectrum || std::any_of(spectrum->eigenvalues.begin(), spectrum->eigenvalues.end(), lacksVectors)) return false;
  writePolynomial(answer, a, b, quotient, *spectrum);
  Matrix<Estimate> rows;
  std::vector<Estimate> values;
  for (const GeneralEigenvalue& eigenvalue : spectrum->eigenvalues) {
    writeEigenspace(answer, a, b, eigenvalue.value, eigenvalue.vectors, values.size() + 1);
    rows = above(std::move(rows), orthonormalBasis(answer, eigenvalue, Scalar(sign) * b, values.size() + 1));
    values.insert(values.end(), eigenvalue.multiplicity, eigenvalue.value.real);
  }
  const Matrix<Estimate> diagonal = Estimate(sign) * Matrix<Estimate>::diagonalOf(values);
  answer.step("put-vectors-columns", prose("Put the vectors into the columns of $T$"),
              prose("Each is normalised to $v^t Bv = #$. For different roots, $v^t Bw = 0$ holds by itself.", sign),
              {stated(math("T"), rows.transposed()), stated(math("T^t AT"), diagonal)});
  showOutcome(inputs, answer, values, sign);
  showEstimate(answer, "T", "The common basis, in columns", math("T"), rows.transposed()).main = true;
  const Matrix<Ball> t = toBalls(rows);
  answer.check(prose("$T^t AT$ is that diagonal matrix, in interval arithmetic."),
               agree(t * toBalls(toEstimates(a)) * t.transposed(), toBalls(diagonal)));
  answer.check(prose(sign > 0 ? "$T^t BT = E$, in interval arithmetic." : "$T^t BT = −E$, in interval arithmetic."),
               agree(t * toBalls(toEstimates(b)) * t.transposed(), Matrix<Ball>::identity(a.rows(), sign)));
  return true;
}

void reportInDoubles(const Inputs& inputs, Answer& answer, int sign) {
  const Matrix<double> a = static_cast<double>(sign) * readDoubles(inputs, "A");
  const Matrix<double> b = static_cast<double>(sign) * readDoubles(inputs, "B");
  SymmetricEigen ofB = symmetricEigen(b);
  const double relative = roundingError(b, ofB.values.back() / ofB.values[0]);
  if (ofB.values[0] <= 0 || relative > kUndeterminedError)
    inputs.refuse("B", "B is too near to a singular matrix for floating-point numbers.", ErrorKind::Limit);
  Matrix<double>& s = ofB.vectors;
  for (std::size_t k = 0; k < b.rows(); ++k) s.scaleColumn(k, 1 / std::sqrt(ofB.values[k]));
  const SymmetricEigen eigen = symmetricEigen(transposedProduct(s, product(a, s)));
  const Matrix<double> t = product(s, eigen.vectors);
  answer.step("diagonalise-twice", "Diagonalise twice",
              prose("In floating-point numbers, the scaled eigenvectors of $B$ give an $S$ with $S^t BS = ±E$. The "
                    "orthonormal eigenvectors $Q$ of $S^t AS$ keep that, and $T = SQ$."));
  const double error =
      relative * maximumNorm(eigen.values) + roundingError(a, euclideanNorm(a.entries()) / ofB.values[0]);
  showOutcome(inputs, answer, estimatesAround(eigen.values, error), sign);
  std::vector<double> errors = errorsFromGaps(eigen.values, error);
  for (double& bound : errors) bound = (bound + relative) / std::sqrt(ofB.values[0]);
  answer.main("T", "The common basis, in columns", math("T"), RoundedMatrix{t, std::move(errors)});
  const double root = std::sqrt(static_cast<double>(a.rows()));
  checkResidual(answer, math("T^t AT ∓ \\diag(λ)"),
                frobeniusDistance(transposedProduct(t, product(a, t)), Matrix<double>::diagonalOf(eigen.values)),
                error * root, 1);
  checkResidual(answer, math("T^t BT ∓ E"),
                frobeniusDistance(transposedProduct(t, product(b, t)), Matrix<double>::identity(a.rows())),
                relative * root, 1);
}

}  // namespace

void reportEigenOfPair(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Matrix<Scalar>& b = inputs.matrix("B");
  requireSameVariables(inputs);
  if (a.rows() > kLargestPair)
    inputs.refuse("A", withLimit("A pair of forms may have at most # variables.", kLargestPair), ErrorKind::Limit);
  if (!isReal(a)) inputs.refuse("A", "Together with B, the matrix A must be real.");
  if (!a.isSymmetric()) {
    answer.link("Use its symmetric part, which has the same form", "eigen",
                {{"A", typed(Scalar(Rational(1, 2)) * (a + a.transposed()))}, {"B", inputs.text("B")}});
    inputs.refuse("A", "Together with B, the matrix A must be symmetric.");
  }
  const int sign = definiteSign(b);
  if (sign == 0) {
    if (definiteSign(a) != 0) answer.link("Exchange A and B", "eigen", {{"A", typed(b)}, {"B", typed(a)}});
    answer.link("See why B is not definite", "definiteness", {{"q", inputs.text("B")}});
    inputs.refuse("B", "B is not definite. Without that, two forms need not have a common orthogonal basis.");
  }
  answer.step("test-definite", prose(sign > 0 ? "$B$ is positive definite" : "$B$ is negative definite"),
              prose("So it measures lengths and angles, and the spectral theorem holds for them."));
  if (isClassroomSize(b)) answer.opens("The test", "definiteness", {{"q", typed(b)}});
  if (!reportExactly(inputs, answer, sign)) reportInDoubles(inputs, answer, sign);
}

}  // namespace quadrica
