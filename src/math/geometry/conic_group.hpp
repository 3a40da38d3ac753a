#pragma once

#include <optional>

#include "math/geometry/sector.hpp"

namespace quadrica {

/// The conic t² − Δu² = 4 for Δ ≠ 0. Its point (t, u) stands for the number (t + u√Δ)/2 of norm 1.
struct NormConic {
  Scalar discriminant;

  /// t² − Δu².
  Scalar valueAt(const PlanePoint& p) const;
  /// The group law: the product of the two numbers. The neutral point is (2, 0).
  PlanePoint sum(const PlanePoint& p, const PlanePoint& q) const;
  /// The direction of the chord through two points of the conic, or of the tangent if they are one.
  PlanePoint chordDirection(const PlanePoint& p, const PlanePoint& q) const;
  /// Bachet's λ: the line (2, 0) + λ·direction meets the conic again there. Nothing along an asymptote.
  std::optional<Scalar> secantParameter(const PlanePoint& direction) const;
};

}  // namespace quadrica
