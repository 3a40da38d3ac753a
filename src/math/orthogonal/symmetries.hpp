#pragma once

#include <vector>

#include "math/fields/diagonal_form.hpp"

/// Automorphs of a form as products of symmetries, over any field in which 2 ≠ 0. Matrices act on columns.
namespace quadrica::fields {

/// The matrix of x ↦ x − 2φ(x, y)/q(y)·y, for q(y) ≠ 0.
Matrix<Scalar> symmetryMatrix(const Matrix<Scalar>& p, const Vector& y);
/// The same map, applied to one vector.
Vector reflect(const Matrix<Scalar>& p, const Vector& y, const Vector& x);

/// One symmetry taken off the left of an automorph.
struct SymmetryMove {
  /// The vector that becomes fixed, and its image so far. Both are empty if every Ax − x is isotropic, so that no
  /// symmetry fixes one more vector.
  Vector source;
  Vector image;
  /// A multiple of image − source.
  Vector y;
  Matrix<Scalar> rest;
};

/// A is the product of the moves' symmetries in this order, and of no fewer: rank(A − E), or two more if the image of
/// A − E is totally isotropic (Scherk). The form must be regular.
std::vector<SymmetryMove> factorIntoSymmetries(const Matrix<Scalar>& p, Matrix<Scalar> a);

/// Whether A ≠ E and the form vanishes on the image of A − E.
bool movesIsotropically(const Matrix<Scalar>& p, const Matrix<Scalar>& a);

}  // namespace quadrica::fields
