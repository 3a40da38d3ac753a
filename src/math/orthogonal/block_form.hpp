#pragma once

#include <optional>

#include "math/fields/diagonal_form.hpp"

/// A real orthogonal matrix as diag(1, …, 1, −1, …, −1, R(α₁), …, R(αₖ)) in an orthonormal basis.
namespace quadrica::fields {

/// The rotation of one plane.
struct PlaneRotation {
  /// The angle in radians, strictly between 0 and π.
  double angle = 0;
  /// An estimate from above of the angle's error.
  double error = 0;
  std::optional<Scalar> cosine;
  /// The angle over π, if the cosine is one of the well-known ones.
  std::optional<Rational> turn;
};

struct BlockForm {
  /// Orthogonal bases of the kernels of A − E and A + E, in rows.
  Matrix<Scalar> fixed;
  Matrix<Scalar> negated;
  /// The planes that turn, by rising angle.
  std::vector<PlaneRotation> rotations;
  /// S, with the orthonormal basis in its columns.
  Matrix<double> basis;
  /// The same, if at most one plane turns and each length is the root of a rational.
  std::optional<Matrix<Scalar>> exactBasis;

  /// SᵗAS.
  Matrix<double> blocks() const;
};

/// The numbers of 1s, −1s and planes are exact. Throws a limit error if an angle is too near 0 or π for doubles.
BlockForm blockForm(const Matrix<Scalar>& a);

}  // namespace quadrica::fields
