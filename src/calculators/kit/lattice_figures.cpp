#include "calculators/kit/lattice_figures.hpp"

#include <algorithm>
#include <cmath>

#include "calculators/kit/drawing.hpp"

namespace quadrica {

std::vector<Point> latticePoints(const Point& u, const Point& v, double reach) {
  const double area = u.x * v.y - u.y * v.x;
  const auto bound = static_cast<int>(reach);
  std::vector<Point> points;
  for (int column = -bound; column <= bound; ++column) {
    for (int row = -bound; row <= bound; ++row) {
      const Point point{static_cast<double>(column), static_cast<double>(row)};
      const auto isWhole = [&](const Point& w) { return std::fmod(point.x * w.y - point.y * w.x, area) == 0; };
      if (isWhole(u) && isWhole(v)) points.push_back(point);
    }
  }
  return points;
}

Box boxAround(const std::vector<Point>& points) {
  Box box{points.at(0), points.at(0)};
  for (const Point& point : points) {
    box.low = {std::min(box.low.x, point.x - 1), std::min(box.low.y, point.y - 1)};
    box.high = {std::max(box.high.x, point.x + 1), std::max(box.high.y, point.y + 1)};
  }
  return box;
}

Figure latticeFigure(std::string title, std::string description, double reach) {
  Figure figure{.title = std::move(title), .description = std::move(description)};
  figure.xAxis.integral = true;
  figure.yAxis.integral = true;
  figure.view = squareView(reach);
  return figure;
}

}  // namespace quadrica
