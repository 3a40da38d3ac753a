#pragma once

#include "calculators/quadrics/quadric_centres.hpp"
#include "math/quadrics/conic_features.hpp"

namespace quadrica {

/// The results that only the plane has: the angle of the axes, foci, eccentricity, asymptotes, directrix, lines and
/// area.
void showConicFeatures(Answer& answer, const QuadricInHand& given, const PrincipalAxes& frame,
                       const ConicFeatures& features);

/// Whether the principal axes of a 2×2 matrix with a mixed term lie at a multiple of 15° or 22.5°.
bool hasFamiliarAngle(const Matrix<Scalar>& p);

}  // namespace quadrica
