#include "calculators/numerics/neumann_series.hpp"

#include "calculators/kit/estimates.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/matrix_norms.hpp"
#include "math/numeric/spectral_radius.hpp"

namespace quadrica {
namespace {

constexpr const char* kIndices[] = {"1", "2", "∞"};

/// The index of the least norm, if that is below 1.
std::optional<std::size_t> contractingNorm(const std::vector<Estimate>& norms) {
  std::size_t best = 0;
  for (std::size_t k = 1; k < norms.size(); ++k) {
    if ((norms[k] - norms[best]).sign() < 0) best = k;
  }
  return (norms[best] - 1).sign() < 0 ? std::optional(best) : std::nullopt;
}

/// The norm with this index; for the spectral norm, the length of the longest column, which is no larger.
Estimate normFromBelow(const Matrix<Estimate>& a, std::size_t index) {
  const Matrix<Estimate> lines = index == 2 ? a : a.transposed();
  Estimate largest;
  for (std::size_t i = 0; i < lines.rows(); ++i) {
    Estimate sum;
    for (const Estimate& entry : lines.row(i)) sum += abs(entry);
    largest = largerOf(largest, index == 1 ? lengthOf(lines.row(i)) : sum);
  }
  return largest;
}

/// Returns the limit minus the partial sum.
Matrix<Estimate> compareWithLimit(Answer& answer, const Matrix<Scalar>& a, std::size_t degree) {
  const Matrix<Scalar> difference = Matrix<Scalar>::identity(a.rows()) - a;
  const Matrix<Estimate> limit = toEstimates(inverse(difference).value());
  const PartialSum partial = neumannSum(a, degree);
  answer.step(
      "add-powers", "Add the powers",
      prose("$S_#$ is the sum of $A^k$ for $k$ from 0 to #. Its limit is the inverse of $E − A$.", degree, degree),
      {stated(math("S_#", degree), partial.sum), stated(math("(E − A)^{−1}"), limit)});
  answer.opens("The inverse", "inverse", {{"A", typed(difference)}});
  showEstimate(answer, "neumann_sum", "Partial sum of Neumann’s series", math("S_#", degree), partial.sum);
  showEstimate(answer, "neumann_limit", "Its limit", math("(E − A)^{−1}"), limit);
  answer.check(prose("$(E − A) S_# = E − A^#$.", degree, degree + 1),
               agree(toBalls(toEstimates(difference)) * toBalls(partial.sum),
                     Matrix<Ball>::identity(a.rows()) - toBalls(partial.nextPower)));
  return limit - partial.sum;
}

}  // namespace

void reportNeumannSeries(Answer& answer, const Matrix<Scalar>& a, const std::vector<Estimate>& norms,
                         std::size_t degree, bool wasAsked) {
  const std::optional<std::size_t> best = contractingNorm(norms);
  if (!best && !wasAsked) return;
  const bool isSmall = suitsExactArithmetic(a, kLargestExactDecomposition);
  answer.section("Neumann’s series");
  if (best) {
    const Formula norm = math("\\norm{A}_#", math(kIndices[*best]));
    const Estimate& q = norms[*best];
    Estimate bound = q / (Estimate(1) - q);
    for (std::size_t k = 0; k < degree; ++k) bound *= q;
    answer.value("neumann_converges", true);
    answer.step("compare-geometric-series", "Compare with a geometric series",
                prose("Since $q = # < 1$ and $\\norm{A^k} ≤ q^k$, the series $E + A + A^2 + ⋯$ converges. The terms "
                      "after $A^#$ add up to at most this in that norm.",
                      norm, degree),
                {stated(math("\\frac{q^#}{1 − q}", degree + 1), bound)});
    if (isSmall) {
      answer.check("The partial sum is within that bound of the limit.",
                   isAtMost(normFromBelow(compareWithLimit(answer, a, degree), *best), bound));
    }
    showEstimate(answer, "neumann_bound", "Bound on the rest of Neumann’s series", {}, bound).note =
        prose("After $A^#$, in the norm $#$.", degree, norm);
  } else if (isSmall) {
    const SpectralRadius radius = exactSpectralRadius(a);
    const bool converges = *radius.isBelowOne;
    answer.value("neumann_converges", converges);
    answer.show("Neumann’s series", {}, Formula::words(converges ? "converges" : "diverges"));
    answer.step("look-eigenvalues", "Look at the eigenvalues",
                prose("None of the three norms is below 1. The series $E + A + A^2 + ⋯$ converges exactly when the "
                      "largest size $ρ$ of a complex eigenvalue is, so here it #.",
                      converges ? "does" : "does not"),
                {stated(math("ρ"), radius.value)});
    answer.opens("The eigenvalues", "eigen", {{"A", typed(a)}});
    if (converges) compareWithLimit(answer, a, degree);
  } else {
    answer.warn("None of the three norms is known to be below 1, so they do not show that Neumann’s series converges.");
  }
}

}  // namespace quadrica
