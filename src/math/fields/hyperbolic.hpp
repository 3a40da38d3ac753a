#pragma once

#include "math/fields/lattice.hpp"
#include "math/fields/local.hpp"

/// Integral forms that are sums of hyperbolic planes over ℚ. In each function, `places` holds 2, ∞ and every prime of
/// the determinant.
namespace quadrica::fields {

/// Entries c₁, …, cₘ for which form ⊥ ⟨c₁, …, cₘ⟩ is a sum of hyperbolic planes, with m as small as possible: the
/// dimension of the form's anisotropic part. Their new prime factors, which are small, are added to `places`.
std::vector<Integer> hyperbolicCompletion(Diagonal form, std::vector<Place>& places);

/// Basis vector `index` gives way to vector/prime, which divides the determinant by prime².
struct Minimisation {
  Integer prime;
  /// The vector's coordinates in the basis before the move.
  IntegerVector vector;
  std::size_t index = 0;
  Matrix<Integer> gramAfter;
};

struct HyperbolicLattice {
  std::vector<Minimisation> moves;
  /// A short basis, in rational rows, of a lattice on which the form is integral with determinant ±1.
  Matrix<Rational> basis;
  Matrix<Integer> gram;
  /// In that basis: half as many independent rows, on whose span the form vanishes.
  Matrix<Integer> isotropic;
};

/// For a form that is a sum of hyperbolic planes at every place: minimises it, reduces it and splits it.
HyperbolicLattice splitHyperbolic(const Matrix<Integer>& gram, const std::vector<Place>& places);

}  // namespace quadrica::fields
