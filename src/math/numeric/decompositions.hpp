#pragma once

#include <optional>

#include "math/numeric/doubles.hpp"

/// Eigen's products and decompositions of matrices of doubles. Each throws a limit error if a number overflows.
namespace quadrica {

/// AB and AᵗB, blocked and vectorised.
Matrix<double> product(const Matrix<double>& a, const Matrix<double>& b);
Matrix<double> transposedProduct(const Matrix<double>& a, const Matrix<double>& b);

/// How many columns the orthogonal factors of an m×n matrix have.
enum class Factors {
  None,
  Thin,  ///< min(m, n).
  Full,  ///< They are square.
};

struct FloatingQr {
  Matrix<double> q;
  Matrix<double> r;
};

/// A = QR by Householder reflections, without pivoting.
FloatingQr floatingQr(const Matrix<double>& a, Factors factors);

/// The X with RX = B, where R is the upper triangle of a square matrix. Nothing if that divides by zero or overflows.
std::optional<Matrix<double>> solveUpperTriangular(const Matrix<double>& r, const Matrix<double>& b);

/// The X with AX = B for a symmetric A. Nothing if Cholesky's method meets a pivot that is not positive.
std::optional<Matrix<double>> solveByCholesky(const Matrix<double>& a, const Matrix<double>& b);

struct FloatingSvd {
  /// Descending; there are min(m, n).
  std::vector<double> values;
  Matrix<double> u;
  Matrix<double> v;
};

/// A = U·diag(values)·Vᵗ, by bidiagonalisation and divide and conquer.
FloatingSvd floatingSvd(const Matrix<double>& a, Factors factors);

struct FloatingEigen {
  std::vector<double> real;
  /// Of a conjugate pair, the positive one comes first.
  std::vector<double> imaginary;
  /// In columns. The two of a conjugate pair are the real and the imaginary part of the first one's vector.
  Matrix<double> vectors;
};

/// Of any square matrix, from its real Schur form. Nothing if the QR iteration does not converge, or overflows.
std::optional<FloatingEigen> floatingEigen(const Matrix<double>& a, bool withVectors);

/// The largest absolute value of a complex eigenvalue of a square matrix, from its real Schur form. Where that
/// eigenvalue is repeated or the matrix is far from symmetric, few digits may be right. Nothing if the QR iteration
/// does not converge.
std::optional<double> floatingSpectralRadius(const Matrix<double>& a);

}  // namespace quadrica
