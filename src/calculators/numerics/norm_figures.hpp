#pragma once

#include "calculators/kit/answer.hpp"
#include "calculators/kit/numeric_figures.hpp"

/// The unit balls of norms in the plane.
namespace quadrica {

/// The images of the unit balls for p = 1, 2 and ∞, inside the balls whose radii are the map's three norms.
Figure imagesFigure(const PlaneMap& map, const std::vector<Estimate>& norms);

/// The unit balls for p = 1, 2 and ∞. Each of the arguments that is given adds to them: the ball for this p, that of
/// the norm of a positive definite matrix, and a vector to drag.
Figure unitBallsFigure(const std::optional<Rational>& exponent, const std::optional<PlaneMap>& definite,
                       const std::optional<Point>& x);

}  // namespace quadrica
