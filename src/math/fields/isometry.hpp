#pragma once

#include "math/fields/diagonal_form.hpp"
#include "math/fields/isotropy.hpp"

/// Equivalence over ℚ of two regular forms of one dimension.
namespace quadrica::fields {

/// The integral multiple of P₁ ⊥ −P₂ with its bad places. The factors of the two determinants are sought apart.
struct Difference {
  Matrix<Integer> gram;
  BadPlaces bad;
};
Difference differenceOf(const Matrix<Scalar>& first, const Matrix<Scalar>& second, PrimeBook& book, Effort effort);

/// Signatures are compared over ℝ, and determinant and Hasse invariant over ℚp.
bool areEquivalentAt(const Diagonal& first, const Diagonal& second, const Place& place);

struct LatticeIsometry {
  HyperbolicLattice lattice;
  /// Rows (x | y) with q₁(x) = q₂(y) on their whole span, and independent y.
  Matrix<Scalar> graph;
  /// TᵗP₁T = P₂.
  Matrix<Scalar> transform;
};

/// Finds an isometry between forms that are equivalent at every place. Then P₁ ⊥ −P₂ vanishes on a subspace of half its
/// dimension, and nearly every such subspace is the graph of an isometry.
LatticeIsometry isometryByLattice(const Difference& difference);

}  // namespace quadrica::fields
