#include "calculators/numerics/spectrum_steps.hpp"

#include <functional>

#include "calculators/kit/factor_steps.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

/// Larger matrices and longer polynomials are not written out.
constexpr std::size_t kLargestWritten = 6;
constexpr std::size_t kMostWrittenBits = 100;

}  // namespace

void writeSpectrum(Answer& answer, const Matrix<Scalar>& a, const Univariate& polynomial,
                   const std::vector<PolynomialFactor>& factors, const ComplexVector& roots) {
  if (!answer.wantsSteps()) return;
  const Formula t = math("t");
  Prose why = prose("A number $t$ is an eigenvalue exactly when $tE − A$ is singular.");
  std::vector<Formula> lines;
  if (a.rows() <= kLargestExactDecomposition &&
      longestBits(Matrix<Scalar>::fromRow(polynomial.coefficients())) <= kMostWrittenBits) {
    const Formula expanded = inPowers(polynomial, t);
    lines = {a.rows() > kLargestWritten
                 ? math("χ(t) = #", expanded)
                 : math("χ(t) = # = #", determinantBars(Matrix<Scalar>::identity(a.rows(), Scalar::letter("t")) - a),
                        expanded)};
    if (factors.size() > 1 || factors[0].multiplicity > 1) lines.push_back(math("χ(t) = #", factoredForm(factors, t)));
  } else {
    why += prose(" Its determinant $χ(t)$, of degree #, is computed exactly; it is too long to show.", a.rows());
  }
  answer.step("expand-characteristic-polynomial", "Expand and factor the characteristic polynomial", std::move(why),
              std::move(lines));
  if (isClassroomSize(a)) answer.opens("The determinant and its factors", "charpoly", {{"A", typed(a)}});

  lines.clear();
  for (std::size_t k = 0; k < std::min(roots.size(), kLargestExactDecomposition); ++k)
    lines.push_back(math(isReadable(roots[k]) ? "λ = #" : "λ ≈ #", roots[k]));
  if (roots.size() > lines.size()) lines.push_back(math("⋮"));
  Prose text = "The exponent of a factor is the multiplicity of its roots.";
  if (!std::all_of(roots.begin(), roots.end(), std::mem_fn(&ComplexEstimate::isExact)))
    text += " Roots with no short formula are enclosed ever more closely, until every digit shown is certain.";
  answer.step("read-off-eigenvalues", "Its roots are the eigenvalues", std::move(text), {spaced(lines)});
}

void writeEigenspace(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b, const ComplexEstimate& value,
                     const std::vector<ComplexVector>& basis, std::size_t first) {
  if (!answer.wantsSteps() || basis.empty() || a.rows() > kLargestExactDecomposition) return;
  const Formula name = math(b.empty() ? "A − λE" : "A − λB");
  const bool isExact = isReadable(value);
  Matrix<Scalar> shifted;
  std::vector<Formula> lines;
  if (isExact) shifted = a - value.exact() * (b.empty() ? Matrix<Scalar>::identity(a.rows()) : b);
  if (isExact && a.rows() <= kLargestWritten)
    lines.push_back(math("# = # → #", name, shifted, reducedEchelon(shifted, a.rows()).matrix));
  for (std::size_t k = 0; k < basis.size(); ++k) lines.push_back(stated(math("w_#", first + k), basis[k]));
  answer.step("find-eigenvectors",
              prose(isExact ? "Find the eigenvectors for $λ = #$" : "Find the eigenvectors for $λ ≈ #$", value),
              prose(!isExact            ? "Solve $(#)w = 0$ by elimination, with bounds on the rounding errors."
                    : basis.size() == 1 ? "Solve $(#)w = 0$ by row reduction. Any multiple of $w$ but 0 serves as well."
                                        : "Solve $(#)w = 0$ by row reduction, with one solution for each free unknown.",
                    name),
              std::move(lines));
  if (isExact && isClassroomSize(shifted)) answer.opens("The row reduction", "rank", {{"A", typed(shifted)}});
}

void writeNormalising(Answer& answer, const Matrix<Scalar>& basis, const Matrix<Scalar>& product,
                      const Matrix<Scalar>& orthogonal, const Matrix<Estimate>& units, std::size_t first) {
  if (!answer.wantsSteps()) return;
  const Matrix<Scalar> images = product.empty() ? orthogonal : orthogonal * product;
  const bool isChanged = orthogonal != basis;
  std::vector<Formula> lines;
  for (std::size_t k = 0; k < basis.rows(); ++k) {
    const Formula w = math(isChanged && k > 0 ? "w′_#" : "w_#", first + k);
    if (isChanged && k > 0) lines.push_back(stated(w, toEstimates(orthogonal.row(k))));
    const Estimate square = dot(orthogonal.row(k), images.row(k));
    const Formula length = isReadable(square) ? Formula::root(toFormula(square)) : math("\\norm#", w);
    lines.push_back(stated(math("v_# = \\frac##", first + k, w, length), units.row(k)));
  }
  Prose text = isChanged ? Prose(
                               "They are not orthogonal, so take from each its projections on the earlier ones "
                               "(Gram–Schmidt), and clear the fractions. Then divide by the length.")
               : basis.rows() > 1 ? Prose("They are orthogonal already, so divide each by its length.")
                                  : Prose("Divide by the length.");
  if (!product.empty())
    text += prose(" Lengths and angles are those of the definite form: $\\norm{w}^2 = \\abs{w^t Bw}$.");
  answer.step("normalise", basis.rows() > 1 ? "Make them orthonormal" : "Normalise it", std::move(text),
              std::move(lines));
  if (isChanged && isClassroomSize(basis)) {
    InputTexts given{{"vectors", typed(basis)}, {"complete", "no"}};
    if (!product.empty()) given.emplace_back("q", typed(product));
    answer.opens("Gram–Schmidt", "gram-schmidt", std::move(given));
  }
}

}  // namespace quadrica
