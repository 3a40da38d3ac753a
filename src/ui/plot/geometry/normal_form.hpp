#pragma once

#include <vector>

#include "ui/plot/geometry/vector.hpp"

namespace quadrica::plot {

/// A plane or an irreducible quadric in its principal axes u, v, w: the zeros of
/// quadratic·(u², v², w²) + slope·w + constant. The coefficient of u² is positive except in a plane, which is w = 0.
struct NormalForm {
  enum class Kind {
    Plane,
    Ellipsoid,
    Round,    ///< Ellipses stacked along w: a hyperboloid, a cone, an elliptic paraboloid or an elliptic cylinder.
    Saddle,   ///< A hyperbolic paraboloid over the plane of u and v.
    Extruded  ///< A hyperbola or a parabola, symmetric about the w-axis, drawn out along v.
  };
  Kind kind = Kind::Plane;
  Point origin;
  Frame axes;
  Point quadratic;
  double slope = 0;
  double constant = 0;
  Colour colour = Colour::Primary;
};

/// The two-dimensional parts of a surface: itself, its one or two planes, or nothing if it is a line, a point or empty.
/// A quantity that vanishes within the rounding of the coefficients is taken for zero.
std::vector<NormalForm> normalForms(const Surface& surface);

}  // namespace quadrica::plot
