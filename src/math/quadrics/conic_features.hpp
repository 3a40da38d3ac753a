#pragma once

#include "math/quadrics/principal_axes.hpp"

namespace quadrica {

/// y = slope·x + offset, or x = offset if there is no slope.
struct StraightLine {
  std::optional<Estimate> slope;
  Estimate offset;
};

/// The classical data of a real conic. What a type lacks stays empty.
struct ConicFeatures {
  /// Each row is one focus.
  Matrix<Estimate> foci;
  std::optional<Estimate> eccentricity;
  std::vector<StraightLine> asymptotes;
  std::optional<StraightLine> directrix;
  /// The lines that a degenerate conic consists of.
  std::vector<StraightLine> lines;
};

ConicFeatures conicFeaturesOf(const Quadric& conic, const AffineClass& type, const PrincipalAxes& frame);

}  // namespace quadrica
