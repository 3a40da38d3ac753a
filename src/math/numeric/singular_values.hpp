#pragma once

#include "math/numeric/accuracy.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/eigenspaces.hpp"

/// The singular value decomposition A = UΣVᵗ, and what follows from it.
namespace quadrica {

struct ExactSvd {
  /// AᵗA and its spectrum.
  Matrix<Scalar> gram;
  ExactSpectrum spectrum;
  /// The eigenspaces of AᵗA, by descending eigenvalue.
  std::vector<Eigenspace> spaces;
  /// The singular values, in descending order.
  std::vector<Estimate> values;
  std::size_t rank = 0;
  Matrix<Estimate> u;
  Matrix<Estimate> v;
};

/// From the eigenvectors of AᵗA, for an A that is at least as high as wide. Nothing if A is too large for that.
std::optional<ExactSvd> exactSvd(const Matrix<Scalar>& a, Factors factors);

/// Descending: exact or proved where the matrix is small, else from doubles.
std::vector<Estimate> singularValueEstimates(const Matrix<Scalar>& a);

/// The least singular value, given its estimate. Where doubles leave few digits of it and exact elimination is quick,
/// it is found anew from the norm of the exact pseudoinverse.
Estimate leastSingularValue(const Matrix<Scalar>& a, const Estimate& estimate);

/// A thin decomposition in doubles whose singular values up to the tolerance count as 0.
struct TruncatedSvd {
  explicit TruncatedSvd(const Matrix<double>& a, Factors factors = Factors::Thin);

  /// The largest singular value over the least that counts; 1 for the zero matrix.
  double condition() const { return rank == 0 ? 1 : svd.values[0] / svd.values[rank - 1]; }
  /// A⁺ and A⁺B.
  Matrix<double> pseudoinverse() const;
  Matrix<double> solve(const Matrix<double>& b) const;

  FloatingSvd svd;
  double tolerance = 0;
  std::size_t rank = 0;

 private:
  /// The diagonal of Σ⁺.
  std::vector<double> inverted() const;
};

}  // namespace quadrica
