#include "calculators/kit/points.hpp"

#include <cmath>

#include "math/matrices/vectors.hpp"

namespace quadrica::geometry {
namespace {

constexpr int kArcSegments = 64;

}  // namespace

PlanePoint readPlanePoint(const Inputs& inputs, std::string_view name) {
  PlanePoint point = inputs.vector(name);
  if (point.size() != 2) {
    inputs.refuse(name, "A point of the plane has 2 coordinates, but this has " + std::to_string(point.size()) + ".");
  }
  return point;
}

void requireModerate(const Scalar& a) {
  const double size = std::abs(a.toDouble());
  if (a.isZero() || (size > 1e-150 && size < 1e150)) return;
  throw Error(ErrorKind::Limit,
              "A number in this calculation is above 10^150 or below 10^−150 in size, too far out to be rounded "
              "safely. Rescale the points, or move them apart.");
}

bool agree(double a, double b) { return std::abs(a - b) <= 1e-8 * std::abs(b); }

std::vector<Scalar> difference(const std::vector<Scalar>& a, const std::vector<Scalar>& b) {
  return combine(1, a, -1, b);
}

Handle dragVector(const PlanePoint& point, std::string input, Formula label) {
  return {pointOf(point), std::move(input), "(", ")", std::move(label)};
}

std::vector<Handle> dragRows(const Matrix<Scalar>& points, const std::string& input) {
  std::vector<Handle> handles(points.rows(), {.input = input, .before = "["});
  for (std::size_t i = 0; i < points.rows(); ++i) {
    const std::string row = coordinateText(points(i, 0)) + ", " + coordinateText(points(i, 1));
    for (std::size_t earlier = 0; earlier < i; ++earlier) handles[earlier].after += "; " + row;
    for (std::size_t later = i + 1; later < points.rows(); ++later) handles[later].before += row + "; ";
    handles[i].at = pointOf(points.row(i));
    handles[i].label = math("p_#", i + 1);
  }
  for (Handle& handle : handles) handle.after += "]";
  return handles;
}

std::vector<Point> sectorOutline(const Point& centre, const Point& a, const Point& b, const Scalar& delta) {
  const double angle = sectorAngle(delta);
  const bool hyperbolic = (delta - 1).sign() > 0;
  // Equal steps of the generalised angle sweep equal areas.
  const auto weight = [&](double share) {
    if (angle < 1e-8) return share;
    return hyperbolic ? std::sinh(share * angle) / std::sinh(angle) : std::sin(share * angle) / std::sin(angle);
  };
  std::vector<Point> outline{centre};
  for (int k = 0; k <= kArcSegments; ++k) {
    const double share = static_cast<double>(k) / kArcSegments;
    outline.push_back(blend(1, centre, 1, blend(weight(1 - share), a, weight(share), b)));
  }
  return outline;
}

Box boxAround(const std::vector<Point>& points, double factor) {
  double reach = 0;
  for (const Point& p : points) reach = std::max({reach, std::abs(p.x), std::abs(p.y), std::abs(p.z)});
  reach = reach > 0 ? reach * factor : 1;
  return squareView(reach);
}

}  // namespace quadrica::geometry
