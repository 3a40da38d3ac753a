#include "calculators/numerics/spectrum_steps.hpp"

#include "calculators/numerics/estimates.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

/// Larger matrices and longer polynomials are not written out.
constexpr std::size_t kLargestWritten = 6;
constexpr std::size_t kMostWrittenBits = 100;

Formula inT(const Univariate& f) { return toFormula(f(Scalar::letter("t"))); }

bool isWritable(const Univariate& f) {
  return f.degree() <= static_cast<int>(kLargestExactDecomposition) &&
         std::all_of(f.coefficients().begin(), f.coefficients().end(),
                     [](const Scalar& coefficient) { return longestBits(coefficient) <= kMostWrittenBits; });
}

Formula factorsFormula(const std::vector<PolynomialFactor>& factors) {
  std::vector<Formula> parts;
  for (const auto& [polynomial, multiplicity] : factors) {
    const Formula base = asBase(inT(polynomial));
    parts.push_back(multiplicity == 1 ? base : math("#^#", base, multiplicity));
  }
  return Formula::row(std::move(parts));
}

void writePolynomial(Answer& answer, const Formula& name, const Matrix<Scalar>& a, const Univariate& polynomial) {
  const Prose why = prose("A number $t$ is an eigenvalue exactly when $tE − #$ is singular.", name);
  if (!isWritable(polynomial)) {
    answer.step("Expand the characteristic polynomial",
                why + prose(" Its determinant $p(t)$, of degree #, is computed exactly; it is too long to show.",
                            polynomial.degree()));
    return;
  }
  std::vector<Formula> lines{math("p(t) = #", inT(polynomial))};
  if (a.rows() <= kLargestWritten) {
    const Matrix<Scalar> shifted = Matrix<Scalar>::identity(a.rows(), Scalar::letter("t")) - a;
    lines.insert(lines.begin(), math("p(t) = #", determinantBars(shifted)));
  }
  answer.step("Expand the characteristic polynomial", why, std::move(lines));
}

void writeQuadratic(Answer& answer, const Univariate& f) {
  const Scalar half = -f.coefficient(1) / 2;
  const std::vector<Scalar> roots = rootsOfLowDegree(f);
  answer.step(prose("Solve $# = 0$", inT(f)), "Complete the square.",
              {math("#^2 = #", asBase(toFormula(Scalar::letter("t") - half)), half * half - f.coefficient(0)),
               stated(math("t"), roots[0]), stated(math("t"), roots[1])});
}

void writeIsolation(Answer& answer, const ExactSpectrum& spectrum) {
  std::vector<Formula> lines;
  std::size_t count = 0;
  for (const Eigenvalue& eigenvalue : spectrum.eigenvalues) {
    if (!eigenvalue.value.isExact() && ++count <= kLargestExactDecomposition)
      lines.push_back(stated(math("t"), eigenvalue.value));
  }
  if (count == 0) return;
  if (count > lines.size()) lines.push_back(math("⋮"));
  answer.step("Close in on the other roots",
              prose("# roots are neither rational nor quadratic. Each is caught between two fractions at which its "
                    "factor has opposite signs, and the gap is narrowed until every digit shown is certain.",
                    count),
              std::move(lines));
}

void writeEigenspace(Answer& answer, const Formula& name, const Matrix<Scalar>& a, const Eigenspace& space,
                     std::size_t first) {
  const Estimate& value = space.eigenvalue.value;
  const Formula shiftedName = math("# − λE", name);
  Prose text = prose("Solve $(#)v = 0$", shiftedName);
  std::vector<Formula> lines;
  if (isReadable(value)) {
    if (a.rows() <= kLargestWritten) {
      const Matrix<Scalar> shifted = a - Matrix<Scalar>::identity(a.rows(), value.exact());
      lines.push_back(stated(shiftedName, toEstimates(shifted)));
      lines.push_back(stated(math("\\op{rref}"), toEstimates(reducedEchelon(shifted, a.rows()).matrix)));
    }
    text +=
        space.basis.rows() == 1 ? " by row reduction." : " by row reduction, with one solution for each free unknown.";
    for (std::size_t k = 0; k < space.basis.rows(); ++k) {
      lines.push_back(stated(math("w_#", first + k), toEstimates(space.basis.row(k))));
    }
  } else {
    text += " by elimination, with bounds on the rounding errors.";
  }
  const bool isOrthogonalised = isReadable(value) && space.orthogonal != space.basis;
  if (isOrthogonalised) {
    text += prose(
        " They are not orthogonal, so take from each its projections on the earlier ones (Gram–Schmidt), "
        "and clear the fractions.");
    for (std::size_t k = 1; k < space.basis.rows(); ++k) {
      lines.push_back(stated(math("w′_#", first + k), toEstimates(space.orthogonal.row(k))));
    }
  }
  text += " Then divide by the length.";
  for (std::size_t k = 0; k < space.orthonormal.rows(); ++k) {
    lines.push_back(stated(math("v_#", first + k), space.orthonormal.row(k)));
  }
  answer.step(
      prose(isReadable(value) ? "Find the eigenvectors for $λ = #$" : "Find the eigenvectors for $λ ≈ #$", value),
      std::move(text), std::move(lines));
}

}  // namespace

void writeSpectrum(Answer& answer, const Formula& name, const Matrix<Scalar>& a, const ExactSpectrum& spectrum) {
  if (!answer.wantsSteps()) return;
  writePolynomial(answer, name, a, spectrum.polynomial);
  const std::vector<PolynomialFactor>& factors = spectrum.factors;
  const bool splits = factors.size() > 1 || factors[0].multiplicity > 1;
  if (splits && isWritable(spectrum.polynomial)) {
    answer.step(
        "Factorise it",
        prose("A factor $t − λ$ gives the eigenvalue $λ$. The exponent of a factor is the multiplicity of its roots."),
        {math("p(t) = #", factorsFormula(factors))});
  }
  for (const PolynomialFactor& factor : factors) {
    if (factor.polynomial.degree() == 2 && isWritable(spectrum.polynomial)) writeQuadratic(answer, factor.polynomial);
  }
  writeIsolation(answer, spectrum);
}

void writeEigenspaces(Answer& answer, const Formula& name, const Matrix<Scalar>& a,
                      const std::vector<Eigenspace>& spaces) {
  if (!answer.wantsSteps()) return;
  std::size_t first = 1;
  for (const Eigenspace& space : spaces) {
    writeEigenspace(answer, name, a, space, first);
    first += space.eigenvalue.multiplicity;
  }
}

}  // namespace quadrica
