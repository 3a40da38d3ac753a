#pragma once

#include "math/matrices/elimination.hpp"

namespace quadrica {

/// By the best method for the entries. The determinant of the 0×0 matrix is 1.
Integer determinant(const Matrix<Integer>& a);
Rational determinant(const Matrix<Rational>& a);
Scalar determinant(const Matrix<Scalar>& a);

/// Fraction-free elimination (Bareiss): O(n³) operations on numbers no longer than the minors. For Integer, or for
/// Scalar in a field.
template <class R>
R determinantByBareiss(Matrix<R> a);

/// The signed product of the pivots. The entries must lie in a field.
Scalar determinantOf(const Echelon<Scalar>& triangular);

/// Expansion along the first row, over any ring: O(n!), for small matrices.
Scalar determinantByLaplace(const Matrix<Scalar>& a);

/// The transposed matrix of cofactors, over any ring: A·adj A = det A·E.
Matrix<Scalar> adjugate(const Matrix<Scalar>& a);

/// Divides the adjugate of A by its determinant, which must be a unit or lie in a field.
Matrix<Scalar> inverseByAdjugate(const Matrix<Scalar>& a, const Matrix<Scalar>& adj, const Scalar& det);

/// The determinants of the upper left 1×1, 2×2, … n×n blocks.
std::vector<Scalar> leadingMinors(const Matrix<Scalar>& a);

}  // namespace quadrica
