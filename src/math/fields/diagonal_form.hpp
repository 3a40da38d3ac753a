#pragma once

#include <optional>
#include <vector>

#include "math/fields/local.hpp"
#include "math/matrices/conversions.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numbers/domain.hpp"

/// Forms over a field, in an orthogonal basis.
namespace quadrica::fields {

using Vector = std::vector<Scalar>;

/// The matrix with the two blocks on its diagonal.
Matrix<Scalar> orthogonalSum(const Matrix<Scalar>& a, const Matrix<Scalar>& b);

/// The space as the radical ⊥ the span of some unit vectors, on which the form is regular. Bases are in rows.
struct RegularPart {
  Matrix<Scalar> radical;
  Matrix<Scalar> basis;
  Matrix<Scalar> gram;
};
RegularPart regularPart(const Matrix<Scalar>& p);

/// Orthogonal rows with their values. Rational values are made integers without small square factors.
struct OrthogonalBasis {
  Matrix<Scalar> rows;
  Vector values;
};
OrthogonalBasis orthogonalBasis(const Matrix<Scalar>& p);

/// The values of some orthogonal basis of a regular form.
Diagonal diagonalEntries(const Matrix<Integer>& gram);

/// The positive multiple of a rational matrix whose entries are coprime integers.
Matrix<Integer> integralMultiple(const Matrix<Scalar>& p);

// In the rest, `field` is ℝ, ℂ, ℚp or 𝔽q, and no value is 0.

Place placeOf(const Domain& field);
/// A root of a square. Over ℝ and ℂ it may stand under a root, and is then a tied letter.
Scalar rootIn(const Scalar& square, const Domain& field);
bool isIsotropicIn(const Vector& values, const Domain& field);

/// A zero of a diagonal form: all coordinates but one are chosen, and that one is a square root.
struct RootedZero {
  /// The chosen coordinates, with 0 in the place `index` of the remaining one.
  Vector chosen;
  std::size_t index = 0;
  /// The square of the coordinate at `index`; it is not 0.
  Scalar square;

  Vector with(const Scalar& root) const;
};

/// A zero of the diagonal form with these values; nothing if the form is anisotropic. With `usingFirst`, the zero's
/// first coordinate is not 0.
std::optional<RootedZero> findRootedZero(const Vector& values, const Domain& field, bool usingFirst = false);

}  // namespace quadrica::fields
