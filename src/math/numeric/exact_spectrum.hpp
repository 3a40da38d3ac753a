#pragma once

#include "math/numeric/estimate.hpp"
#include "math/polynomials/factorisation.hpp"

/// The eigenvalues of a real symmetric matrix from its characteristic polynomial.
namespace quadrica {

constexpr std::size_t kLargestExactSpectrum = 64;
/// A precision that is enough for 100 digits of the eigenvalues, and of the eigenvectors too.
constexpr std::size_t kFullPrecisionBits = 480;
constexpr std::size_t kDoublePrecisionBits = 64;

struct Eigenvalue {
  /// Exact if it is rational or quadratic.
  Estimate value;
  std::size_t multiplicity = 1;
};

struct ExactSpectrum {
  /// det(tE − A).
  Univariate polynomial;
  /// Its linear and quadratic factors over ℚ, and what remains for each multiplicity.
  std::vector<PolynomialFactor> factors;
  /// The different eigenvalues, in ascending order.
  std::vector<Eigenvalue> eigenvalues;

  /// Each eigenvalue as often as it occurs.
  std::vector<Estimate> repeated() const;
};

/// The spectrum, with a relative error below 2^−bits in each eigenvalue. Nothing if the matrix is too large, or its
/// polynomial is not rational.
std::optional<ExactSpectrum> exactSpectrum(const Matrix<Scalar>& a, std::size_t bits);

/// Ascending and repeated: from the exact spectrum if there is one, else from doubles.
std::vector<Estimate> eigenvalueEstimates(const Matrix<Scalar>& a);

}  // namespace quadrica
