#include "calculators/numerics/gauss_seidel_convergence.hpp"

#include <cmath>

#include "calculators/kit/estimates.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/system_input.hpp"
#include "math/matrices/determinant.hpp"
#include "math/numeric/spectral_radius.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica {
namespace {

/// Beyond this order the Schur form of the iteration matrix takes many seconds.
constexpr std::size_t kLargestWithRadius = 500;
constexpr std::size_t kLargestWritten = 6;

struct Verdict {
  bool converges = false;
  Prose reason;
};

/// What the theorems say without the spectral radius.
std::optional<Verdict> verdictByTheory(const Rational& omega, bool isPositiveDefinite, bool isDominant) {
  if (omega <= 0 || omega >= 2) {
    return Verdict{false, prose("The eigenvalues of $M$ have the product $(1 − ω)^n$, or for Jacobi the mean $1 − ω$. "
                                "So $ρ ≥ \\abs{1 − ω}$. Unless "
                                "$0 < ω < 2$, that is at least 1, whatever $A$ is.")};
  }
  if (isPositiveDefinite) {
    return Verdict{true,
                   prose("$A$ is symmetric and positive definite, and $0 < ω < 2$. By Young’s theorem each sweep then "
                         "shortens the error in the norm $\\norm{x}_A = \\sqrt{x^t Ax}$.")};
  }
  if (isDominant && omega <= 1) {
    return Verdict{true,
                   prose("In each row of $A$ the diagonal entry outweighs all others together, and $0 < ω ≤ 1$. Each "
                         "sweep then shortens the error in the maximum norm.")};
  }
  return std::nullopt;
}

void conclude(Answer& answer, const std::optional<SpectralRadius>& radius, const std::optional<Verdict>& verdict) {
  std::optional<bool> converges = radius ? radius->isBelowOne : std::nullopt;
  if (verdict) {
    answer.step("apply-theory", "Apply the theory", verdict->reason);
    if (converges)
      answer.check("The theory and the spectral radius agree on convergence.", *converges == verdict->converges);
    converges = verdict->converges;
  }
  if (!converges) {
    answer.warn(
        "Whether the iteration converges is left open: no theorem applies, and the spectral radius is not known "
        "well enough to compare it with 1.");
  } else {
    answer.value("converges", *converges);
    answer.headline(*converges ? prose("The iteration **converges** to the solution from every start.")
                               : prose("The iteration **does not converge** from every start: each sweep multiplies "
                                       "some errors by a factor of size 1 or more."));
  }
  if (!radius) return;
  const Ball ball = radius->value.ball();
  if (ball.rightDigits() == 0) {
    answer.warn(prose("Rounding errors hide every digit of the spectral radius. It is at most about $#$.",
                      roughly(ball.toDouble() + ball.radius())));
    return;
  }
  Result& shown = showEstimate(answer, "spectral_radius", "Spectral radius", math("ρ"), radius->value);
  shown.main = true;
  shown.note = "In the long run each sweep multiplies the error by this factor.";
  const double value = radius->value.toDouble();
  if (value > 0.1 && value < 1 - 1e-9)
    shown.note += prose(" A further digit takes about $#$ sweeps.", roughly(-1 / std::log10(value)));
}

}  // namespace

std::optional<Estimate> reportConvergence(Answer& answer, const Relaxation<Scalar>& method) {
  const Matrix<Scalar> lower = method.lowerPart();
  const Matrix<Scalar> m = method.iterationMatrix();
  const SpectralRadius radius = exactSpectralRadius(m);
  std::vector<Formula> lines;
  const bool isWritten = answer.wantsSteps() && m.rows() <= kLargestWritten && isClassroomSize(m);
  if (isWritten) {
    lines = {stated(math("B"), toEstimates(lower)), stated(math("M"), toEstimates(m))};
  }
  answer.step(
      "find-iteration-matrix", "Find the iteration matrix",
      prose(
          "Split $A = B + C$, where # A sweep solves $Bx′ = b − Cx$, so it multiplies the error by $M = −B^{−1} C$.",
          prose(method.isSimultaneous ? "$B = D/ω$ holds the diagonal over $ω$."
                                      : "$B = L + D/ω$ holds the part below the diagonal, and the diagonal over $ω$.")),
      std::move(lines));
  if (isWritten) answer.opens("Solve BM = −C", "solve", augmentedInput(lower, lower - method.a));
  answer.step(
      "find-spectral-radius", "Find its spectral radius",
      prose("The powers of $M$ tend to 0 exactly when all its eigenvalues, complex ones included, are below 1 in size. "
            "$ρ$ is the largest size. An exact test on the characteristic polynomial shows that $#$.",
            math(*radius.isBelowOne ? "ρ < 1" : "ρ ≥ 1")),
      {stated(math("ρ"), radius.value)});
  if (isWritten) answer.opens("The characteristic polynomial of M", "charpoly", {{"A", typed(m)}});
  answer.check(prose("$BM = −C$."), lower * m == lower - method.a);

  const std::vector<Scalar> minors = leadingMinors(method.a);
  const bool isDefinite = method.a.isSymmetric() && std::all_of(minors.begin(), minors.end(),
                                                                [](const Scalar& minor) { return minor.sign() > 0; });
  const Matrix<double> rounded = method.a.map([](const Scalar& entry) { return entry.toDouble(); });
  const bool isInRange = euclideanNorm(rounded.entries()) < kLargestFloatingEntry;
  conclude(answer, radius,
           verdictByTheory(method.omega.rational(), isDefinite && !method.isSimultaneous,
                           isInRange && isDiagonallyDominant(rounded)));
  return radius.value;
}

std::optional<Estimate> reportConvergence(Answer& answer, const Relaxation<double>& method, const Rational& omega,
                                          bool isSymmetric) {
  const Matrix<double>& a = method.a;
  const std::optional<SpectralRadius> radius =
      a.rows() <= kLargestWithRadius ? roundedSpectralRadius(method.iterationMatrix()) : std::nullopt;
  if (radius) {
    answer.step(
        "find-spectral-radius", "Find the spectral radius",
        prose("A sweep multiplies the error by $M = E − (#)^{−1} A$. The QR iteration gives the eigenvalues of $M$ "
              "in floating-point numbers, and $ρ$ is the largest in size. The digits shown are those that "
              "stay when $M$ is disturbed slightly.",
              math(method.isSimultaneous ? "D/ω" : "L + D/ω")),
        radius->value.ball().rightDigits() > 0 ? std::vector{stated(math("ρ"), radius->value)}
                                               : std::vector<Formula>());
  } else {
    answer.warn(a.rows() > kLargestWithRadius
                    ? prose("The spectral radius is computed for up to # unknowns.", kLargestWithRadius)
                    : Prose("The spectral radius is left out: the iteration matrix overflows floating-point numbers."));
  }
  bool isDefinite = false;
  if (isSymmetric && !method.isSimultaneous) {
    const std::vector<double> eigenvalues = symmetricEigenvalues(a);
    isDefinite = eigenvalues[0] > roundingError(a, maximumNorm(eigenvalues));
  }
  conclude(answer, radius, verdictByTheory(omega, isDefinite, isDiagonallyDominant(a)));
  return radius ? std::optional(radius->value) : std::nullopt;
}

}  // namespace quadrica
