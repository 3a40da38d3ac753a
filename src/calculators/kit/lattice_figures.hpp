#pragma once

#include "report/figure.hpp"

/// Parts of figures on ℤ².
namespace quadrica {

/// The points of ℤu + ℤv whose coordinates are at most `reach` in size. u and v must be independent.
std::vector<Point> latticePoints(const Point& u, const Point& v, double reach);
/// The points with a margin of one unit.
Box boxAround(const std::vector<Point>& points);
/// A figure on ℤ² with whole ticks, that shows the square of this reach.
Figure latticeFigure(std::string title, std::string description, double reach);

}  // namespace quadrica
