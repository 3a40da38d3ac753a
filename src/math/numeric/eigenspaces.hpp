#pragma once

#include "math/numeric/exact_spectrum.hpp"

/// Orthonormal eigenvectors of a small real symmetric matrix, exact or with proved digits.
namespace quadrica {

struct Eigenspace {
  Eigenvalue eigenvalue;
  /// For an exact eigenvalue, in rows: a basis as elimination gives it, and an orthogonal one. Both are free of
  /// fractions.
  Matrix<Scalar> basis;
  Matrix<Scalar> orthogonal;
  /// In rows; the first entry of each that is not 0 is positive.
  Matrix<Estimate> orthonormal;
};

/// The eigenspaces, in the order of the spectrum. Nothing if the matrix is too large, or two eigenvalues are too close
/// for its precision.
std::optional<std::vector<Eigenspace>> eigenspacesOf(const Matrix<Scalar>& a, const ExactSpectrum& spectrum);

/// All the orthonormal vectors, as columns.
Matrix<Estimate> eigenvectorColumns(const std::vector<Eigenspace>& spaces);

/// A positive multiple without fractions, and if rational, without a common factor.
std::vector<Scalar> withoutFractions(const std::vector<Scalar>& x);

/// A basis, in rows, of a kernel whose dimension is known. So no entry need be recognised as 0. Nothing if the balls
/// are too wide.
std::optional<Matrix<Estimate>> kernelOfDimension(Matrix<Ball> a, std::size_t dimension);

/// The orthogonal rows of `gramSchmidt`, without fractions. A dependent row becomes 0.
Matrix<Scalar> orthogonalRows(const Matrix<Scalar>& rows, const Matrix<Scalar>& product = {});

/// Each row divided by its length. None may be 0.
Matrix<Estimate> unitRows(Matrix<Estimate> rows);

}  // namespace quadrica
