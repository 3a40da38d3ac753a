#pragma once

#include "calculators/quadrics/quadric_centres.hpp"
#include "math/quadrics/conic_features.hpp"

/// Pictures of real quadrics. Where a size is beyond a double's range there is none, and a warning says so.
namespace quadrica {

void drawConic(Answer& answer, const QuadricInHand& given, const AffineClass& type, const PrincipalAxes& frame,
               const ConicFeatures& features);

void drawSurface(Answer& answer, const QuadricInHand& given, const AffineClass& type,
                 const std::optional<PrincipalAxes>& frame);

}  // namespace quadrica
