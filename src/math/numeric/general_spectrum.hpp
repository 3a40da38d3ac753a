#pragma once

#include "math/numeric/complex_roots.hpp"
#include "math/polynomials/factorisation.hpp"

/// The eigenproblem of any square matrix of real or complex numbers.
namespace quadrica {

constexpr std::size_t kLargestGeneralSpectrum = 24;

using ComplexVector = std::vector<ComplexEstimate>;

struct GeneralEigenvalue {
  ComplexEstimate value;
  std::size_t multiplicity = 1;
  /// A basis of the eigenspace, without fractions if the value is exact. Empty where none was found.
  std::vector<ComplexVector> vectors;
  /// For an exact value, with N = A − λE: the dimensions of the kernels of N, N², … until they reach the multiplicity.
  std::vector<std::size_t> nullities;
  /// For an exact value: Jordan chains, longest first. N sends each row to the one before it, and the first to 0.
  std::vector<Matrix<Scalar>> chains;
};

struct GeneralSpectrum {
  /// det(tE − A), and factors of it: the irreducible ones over ℚ if it is rational.
  Univariate polynomial;
  std::vector<PolynomialFactor> factors;
  /// The different eigenvalues, sorted by real and then imaginary part. Exact where a factor has degree 1, or degree 2
  /// and a short root.
  std::vector<GeneralEigenvalue> eigenvalues;
  /// Whether the matrix is diagonalisable over ℂ, which is decided exactly.
  bool isDiagonalisable = false;
};

/// Nothing if the matrix is too large, or its entries too long.
std::optional<GeneralSpectrum> generalSpectrum(const Matrix<Scalar>& a);

struct RoundedSpectrum {
  /// The eigenvalues, sorted by real and then imaginary part.
  ComplexVector values;
  /// An eigenvector for each value, with 1 as its largest entry.
  std::vector<ComplexVector> vectors;
  /// The largest ‖Av − λv‖/‖v‖.
  double residual = 0;
};

/// The eigenvalues and eigenvectors of a real matrix, in doubles. The errors are estimates: how far the results move
/// when the matrix is disturbed by far more than its rounding errors. Throws a limit error if the QR iteration does not
/// converge.
RoundedSpectrum roundedSpectrum(const Matrix<double>& a);

}  // namespace quadrica
