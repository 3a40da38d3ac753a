#pragma once

#include "math/fields/representation.hpp"

namespace quadrica::fields {

/// A hyperbolic plane that was split off.
struct SplitPlane {
  HyperbolicPair pair;
  /// Over ℚ: how a was found.
  RationalZero::Method method = RationalZero::Method::Trial;
  /// A basis of the complement of all planes so far, in rows.
  Matrix<Scalar> complement;
};

/// A regular form as hyperbolic planes ⊥ an anisotropic form.
struct WittDecomposition {
  std::vector<SplitPlane> planes;
  OrthogonalBasis anisotropic;
};

/// Over ℝ, ℂ and ℚp, the two vectors of a plane may hold one square root of that field.
WittDecomposition decompose(const Matrix<Scalar>& p, const Domain& field, PrimeBook& book);

}  // namespace quadrica::fields
