#pragma once

#include "calculators/quadrics/quadric_centres.hpp"
#include "math/quadrics/conic_features.hpp"

namespace quadrica {

/// The results that only the plane has: the angle of the axes, foci, eccentricity, asymptotes, directrix, lines and
/// area.
void showConicFeatures(Answer& answer, const QuadricInHand& given, const PrincipalAxes& frame,
                       const ConicFeatures& features);

}  // namespace quadrica
