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

/// In the order of the spectrum. Nothing if the matrix is too large, or two eigenvalues are too close for its
/// precision.
std::optional<std::vector<Eigenspace>> eigenspacesOf(const Matrix<Scalar>& a, const ExactSpectrum& spectrum);

/// All the orthonormal vectors, as columns.
Matrix<Estimate> eigenvectorColumns(const std::vector<Eigenspace>& spaces);

/// Gram and Schmidt's method on real rows, without fractions or normalising. A dependent row becomes 0.
Matrix<Scalar> orthogonalRows(const Matrix<Scalar>& rows);

/// Each row divided by its length. None may be 0.
Matrix<Estimate> unitRows(Matrix<Estimate> rows);

}  // namespace quadrica
