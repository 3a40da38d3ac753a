#pragma once

#include "math/numeric/estimate.hpp"
#include "math/quadrics/quadric.hpp"

namespace quadrica {

/// A right-handed orthonormal frame in which the equation, times the class's orientation, reads
/// Σ coefficientsᵢ·uᵢ² = rightSide, or Σ coefficientsᵢ·uᵢ² = rightSide·uₙ if there is no centre.
struct PrincipalAxes {
  /// The centre or the vertex.
  std::vector<Scalar> origin;
  /// Each row is the direction of one axis.
  Matrix<Estimate> axes;
  /// The eigenvalues of ±P: the positive ones, then the negative ones, each by rising size, then the zeros.
  std::vector<Estimate> coefficients;
  Estimate rightSide;
};

/// The principal axes, which are always found in the plane. Beyond it, nothing if P has an irrational characteristic
/// polynomial or is too large.
std::optional<PrincipalAxes> principalAxesOf(const Quadric& quadric, const std::optional<Centres>& centres,
                                             const AffineClass& type);

}  // namespace quadrica
