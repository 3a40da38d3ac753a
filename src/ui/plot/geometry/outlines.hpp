#pragma once

#include <vector>

#include "ui/plot/geometry/vector.hpp"

/// Prepares lines and polygons, given in pixels, for a renderer that works in single precision.
namespace quadrica::plot {

using Polyline = std::vector<Point>;

/// The stretches of a line that lie in the rectangle. A point that is not finite breaks the line.
std::vector<Polyline> clipPolyline(const Polyline& line, const Box& rectangle);

/// The part of a polygon in the rectangle. Separate parts stay joined along its border, by strips of no area.
Polyline clipPolygon(Polyline polygon, const Box& rectangle);

/// The part of an unbounded line in the rectangle: two points, or none.
Polyline clipLine(Point through, Point direction, const Box& rectangle);

/// Leaves out vertices, moving the line by no more than `tolerance`. The ends stay.
Polyline thinned(const Polyline& line, double tolerance);

/// The finite points within the rectangle, at most one from each square of side `cell`.
std::vector<Point> thinnedDots(const std::vector<Point>& points, const Box& rectangle, double cell);

/// Cuts a line into dashes, starting with one.
std::vector<Polyline> dashes(const Polyline& line, double dash, double gap);

/// The line without its last `distance` pixels.
Polyline shortened(Polyline line, double distance);

/// A quadrilateral with a horizontal top and bottom.
struct Trapezoid {
  Point topLeft;
  Point topRight;
  Point bottomRight;
  Point bottomLeft;
};

/// Tiles the points that a polygon winds around. It may be concave, and may touch or cross itself, as it does while
/// its corners are being dragged.
std::vector<Trapezoid> tile(const Polyline& polygon);

}  // namespace quadrica::plot
