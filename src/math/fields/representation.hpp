#pragma once

#include "math/fields/diagonal_form.hpp"
#include "math/fields/isotropy.hpp"

/// Solutions of q(x) = c for a regular form and c ≠ 0.
namespace quadrica::fields {

/// An integral form whose zeros (x, w) are the solutions of q(x) = c·(scale·w)².
struct Homogenised {
  Matrix<Integer> gram;
  /// The factor that makes q integral and primitive.
  Scalar factor;
  Integer scale;
};
Homogenised homogenise(const Matrix<Scalar>& p, const Scalar& value);

/// Isotropic vectors a and c with φ(a, c) = 1, where c = b − q(b)/2·a.
struct HyperbolicPair {
  Vector a;
  Vector b;
  Vector c;
};
/// From an isotropic a and any vector that is not orthogonal to it.
HyperbolicPair hyperbolicPair(const Matrix<Scalar>& p, const Vector& a, const Vector& partner);

struct RationalSolution {
  Vector x;
  /// The zero of the homogenised form, unless x is a small integer vector found by trial.
  std::optional<RationalZero> zero;
  /// If that zero has w = 0, then x = a + value/2·c.
  std::optional<HyperbolicPair> pair;
};
std::optional<RationalSolution> representRationally(const Matrix<Scalar>& p, const Scalar& value, PrimeBook& book);

/// The zero of ⟨−c⟩ ⊥ ⟨values⟩ whose first coordinate is not 0, over any field but ℚ.
std::optional<RootedZero> representByRoot(Vector values, const Scalar& value, const Domain& field);
/// The solution that belongs to such a zero, in the coordinates of the diagonal form.
Vector dehomogenised(const Vector& zero);

/// Orthogonal vectors with given values, found one by one, each in the complement of those before.
struct Matching {
  /// The vectors that were found, in rows. Over ℝ, ℂ and ℚp they hold no new root, and their values are right up to
  /// squares of that field.
  Matrix<Scalar> vectors;
  /// A basis of the complement before each vector is sought, and after the last one found.
  std::vector<Matrix<Scalar>> complements;
};
/// Stops at a value that is not represented. By Witt's theorem, no other choice of the earlier vectors would help.
Matching matchValues(const Matrix<Scalar>& p, const Vector& values, const Domain& field, PrimeBook& book);

}  // namespace quadrica::fields
