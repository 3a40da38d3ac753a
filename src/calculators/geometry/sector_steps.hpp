#pragma once

#include "calculators/kit/answer.hpp"
#include "math/geometry/sector.hpp"

/// What follows the area of a bounded sector.
namespace quadrica::geometry {

/// The power series of f(δ): where to stop, its sum, and the check of that against `factor`, the closed form.
void showSeries(Answer& answer, const Sector& s, const Rational& tolerance, double factor);

/// That angles add up along an arc, and to 2π around an ellipse, as steps and as checks.
void writeAngleIdentities(Answer& answer, const Sector& s);

}  // namespace quadrica::geometry
