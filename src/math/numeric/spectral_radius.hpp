#pragma once

#include "math/numeric/estimate.hpp"
#include "math/polynomials/univariate.hpp"

/// The spectral radius ρ of a real square matrix: the largest absolute value of its complex eigenvalues.
namespace quadrica {

/// Whether every complex root of a real polynomial is smaller in size than the positive bound. By Schur and Cohn's
/// test, so exactly.
bool hasRootsWithin(const Univariate& f, const Rational& bound);

struct SpectralRadius {
  Estimate value;
  /// Whether ρ < 1, so that the powers of the matrix tend to 0. Nothing if rounding errors leave that open.
  std::optional<bool> isBelowOne;
};

/// Exact where it is the root of a factor of degree 1 or 2 of a small polynomial, else proved to 12 digits. Whether it
/// is below 1 is always decided.
SpectralRadius exactSpectralRadius(const Matrix<Scalar>& a);
inline SpectralRadius exactSpectralRadius(const Matrix<Rational>& a) { return exactSpectralRadius(toScalars(a)); }

/// Whether the powers of the matrix have a limit: each eigenvalue is below 1 in size, or is 1 and has as many
/// independent eigenvectors as its multiplicity.
bool powersConverge(const Matrix<Scalar>& a);
inline bool powersConverge(const Matrix<Rational>& a) { return powersConverge(toScalars(a)); }

/// The spectral radius in doubles. The error is an estimate: how far the result moves when the matrix is disturbed by
/// far more than its rounding errors. Nothing if the numbers overflow.
std::optional<SpectralRadius> roundedSpectralRadius(const Matrix<double>& a);

}  // namespace quadrica
