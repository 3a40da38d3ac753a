#include "calculators/numerics/vector_norms.hpp"

#include "calculators/kit/estimates.hpp"
#include "calculators/numerics/norm_figures.hpp"
#include "calculators/numerics/read_system.hpp"
#include "math/numeric/exact_spectrum.hpp"
#include "math/numeric/matrix_norms.hpp"
#include "notation/evaluation.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestWritten = 8;

/// The input p; nothing if it is left out or infinite.
std::optional<Rational> exponentOf(const Inputs& inputs) {
  if (!inputs.has("p")) return std::nullopt;
  const std::string& text = inputs.text("p");
  for (const char* name : {"∞", "inf", "Inf", "infinity", "Infinity", "oo", "\\infty", "max"}) {
    if (text == name) return std::nullopt;
  }
  const Scalar p = inputs.blaming("p", [&] { return evaluate(parseExpression(text)); });
  if (!p.isRational()) inputs.refuse("p", "Write p as a fraction or a decimal, or “inf” for the maximum norm.");
  if (p.rational() < 1)
    inputs.refuse("p", "For p < 1 the triangle inequality fails, so this is no norm. Choose p ≥ 1.");
  return p.rational();
}

/// For p = 1, 2 and ∞.
std::vector<Estimate> usualNorms(const std::vector<Scalar>& x) {
  return {pNorm(x, 1), pNorm(x, 2), rowSumNorm(Matrix<Scalar>::fromColumn(x))};
}

Matrix<Scalar> symmetricPart(const Matrix<Scalar>& a) { return Scalar(Rational(1, 2)) * (a + a.transposed()); }

bool inducesNorm(const Matrix<Scalar>& a) {
  return a.isSquare() && eigenvalueEstimates(symmetricPart(a))[0].sign() > 0;
}

void writeUsualNorms(Answer& answer, const std::vector<Scalar>& x, const std::vector<Estimate>& norms) {
  std::vector<Formula> sizes;
  std::vector<Formula> squares;
  for (std::size_t k = 0; k < std::min(x.size(), kLongestWritten); ++k) {
    sizes.push_back(toFormula(abs(x[k])));
    squares.push_back(toFormula(x[k] * x[k]));
  }
  if (x.size() > kLongestWritten) sizes.push_back(squares.emplace_back(math("…")));
  answer.step("measure", prose("Measure $x$"),
              "Add the sizes of the entries, or their squares under a root, or take the largest size.",
              {stated(math("\\norm{x}_1 = #", sumOf(sizes)), norms[0]),
               stated(math("\\norm{x}_2 = \\sqrt{#}", sumOf(squares)), norms[1]),
               stated(math("\\norm{x}_∞ = \\max(#)", commaSeparated(sizes)), norms[2])});
}

void reportPNorm(const Inputs& inputs, Answer& answer, const std::vector<Scalar>& x,
                 const std::vector<Estimate>& norms) {
  const std::optional<Rational> p = exponentOf(inputs);
  const Estimate norm = p ? pNorm(x, *p) : norms[2];
  const Formula index = p ? numeral(toDecimal(*p, kShownDigits)) : math("∞");
  showEstimate(answer, "p_norm", "p-norm of x", math("\\norm{x}_#", index), norm).main = true;
  if (!p) return;
  answer.step("take-norm", prose("Take the $p$-norm"),
              prose("Raise the sizes to the power $p$, add, and take the $p$-th root."),
              {stated(math("\\norm{x}_# = (∑ \\abs{x_i}^#)^{1/#}", index, index, index), norm)});
  answer.check(prose("$\\norm{x}_∞ ≤ \\norm{x}_p ≤ \\norm{x}_1$."),
               isAtMost(norms[2], norm) && isAtMost(norm, norms[0]));
}

void reportImage(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& norms,
                 const std::vector<Estimate>& matrixNorms) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::vector<Scalar> x = inputs.vector("x");
  requireEntryPerColumn(inputs, "x", "x");
  const std::vector<Scalar> image = a * x;
  const std::vector<Estimate> ofImage = usualNorms(image);
  bool isCompatible = true;
  for (std::size_t k = 0; k < ofImage.size(); ++k)
    isCompatible = isCompatible && isAtMost(ofImage[k], matrixNorms[k] * norms[k]);
  showEstimate(answer, "", "Norms of Ax for p = 1, 2, ∞", {}, ofImage);
  answer.check(prose("$\\norm{Ax}_p ≤ \\norm{A}_p \\norm{x}_p$ for $p = 1, 2, ∞$."), isCompatible);
  if (!inducesNorm(a)) {
    answer.step("there-no-norm", prose("There is no $A$-norm"),
                prose("$\\sqrt{x^t Ax}$ is a norm only for a positive definite $A$, and this one is not."));
    return;
  }
  const Estimate norm = rootOf(dot(x, image));
  answer.step("take-norm", prose("Take the $A$-norm"),
              prose("$A$ is positive definite, so $\\norm{x}_A = \\sqrt{x^t Ax}$ is a norm."),
              {stated(math("x^t Ax"), dot(x, image)), stated(math("\\norm{x}_A"), norm)});
  showEstimate(answer, "a_norm", "A-norm of x", math("\\norm{x}_A"), norm).main = true;
}

}  // namespace

void reportVectorNorms(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& matrixNorms) {
  const std::vector<Scalar> x = inputs.vector("x");
  const std::vector<Estimate> norms = usualNorms(x);
  answer.section("The vector");
  writeUsualNorms(answer, x, norms);
  answer.value("vector_norms", norms);
  const char* const labels[] = {"Sum norm of x", "Euclidean norm of x", "Maximum norm of x"};
  const char* const indices[] = {"1", "2", "∞"};
  for (std::size_t k = 0; k < norms.size(); ++k) {
    showEstimate(answer, "", labels[k], math("\\norm{x}_#", math(indices[k])), norms[k]).main = !inputs.has("A");
  }
  answer.check(prose("$\\norm{x}_∞^2 ≤ \\norm{x}_2^2 ≤ \\norm{x}_1 \\norm{x}_∞$."),
               isAtMost(norms[2], norms[1]) && isAtMost(norms[1] * norms[1], norms[0] * norms[2]));
  if (inputs.has("p")) reportPNorm(inputs, answer, x, norms);
  if (inputs.has("A")) reportImage(inputs, answer, norms, matrixNorms);
}

void drawUnitBalls(const Inputs& inputs, Answer& answer) {
  std::optional<PlaneMap> definite = inputs.has("A") ? planeMapOf(inputs.matrix("A")) : std::nullopt;
  if (definite && !inducesNorm(inputs.matrix("A"))) definite.reset();
  answer.figure(unitBallsFigure(exponentOf(inputs), definite, probeOf(inputs)));
}

}  // namespace quadrica
