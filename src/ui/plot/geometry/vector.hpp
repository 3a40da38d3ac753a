#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

#include "report/figure.hpp"

/// Arithmetic on points and boxes, in double precision. Pixels are points too, with y pointing down.
namespace quadrica::plot {

constexpr double kPi = 3.14159265358979323846;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y, factor * a.z}; }
inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Point cross(Point a, Point b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
inline Point between(Point a, Point b, double share) { return a + share * (b - a); }
inline bool isFinite(Point a) { return std::isfinite(a.x) && std::isfinite(a.y) && std::isfinite(a.z); }
inline double length(Point a) { return std::hypot(a.x, a.y, a.z); }
inline double square(double value) { return value * value; }
/// A quarter turn in the plane.
inline Point perpendicular(Point a) { return {-a.y, a.x}; }

/// The direction of `a`; zero stays zero.
inline Point unit(Point a) {
  const double size = length(a);
  return size > 0 ? Point{a.x / size, a.y / size, a.z / size} : a;
}

/// The direction perpendicular to a polygon that lies in one plane; zero if it has no area.
inline Point normalOf(const std::vector<Point>& polygon) {
  Point sum;
  for (std::size_t i = 2; i < polygon.size(); ++i)
    sum = sum + cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return unit(sum);
}

/// Three orthonormal directions.
using Frame = std::array<Point, 3>;
inline Point intoFrame(const Frame& frame, Point a) { return {dot(frame[0], a), dot(frame[1], a), dot(frame[2], a)}; }
inline Point outOfFrame(const Frame& frame, Point a) { return a.x * frame[0] + a.y * frame[1] + a.z * frame[2]; }

constexpr Box kEmptyBox{{kInfinity, kInfinity, kInfinity}, {-kInfinity, -kInfinity, -kInfinity}};
inline bool isEmpty(const Box& box) { return box.low.x > box.high.x; }
inline Point centreOf(const Box& box) { return 0.5 * box.low + 0.5 * box.high; }
inline Point sizeOf(const Box& box) { return box.high - box.low; }
inline Box boxAround(Point centre, Point size) { return {centre - 0.5 * size, centre + 0.5 * size}; }

/// Enlarges the box to hold the point, unless that is not finite.
inline void include(Box& box, Point a) {
  if (!isFinite(a)) return;
  box.low = {std::min(box.low.x, a.x), std::min(box.low.y, a.y), std::min(box.low.z, a.z)};
  box.high = {std::max(box.high.x, a.x), std::max(box.high.y, a.y), std::max(box.high.z, a.z)};
}

// These three take a box as a rectangle and ignore z.
inline Box grown(const Box& box, double by) { return {box.low - Point{by, by}, box.high + Point{by, by}}; }
inline bool contains(const Box& box, Point a) {
  return a.x >= box.low.x && a.x <= box.high.x && a.y >= box.low.y && a.y <= box.high.y;
}
inline bool overlap(const Box& a, const Box& b) {
  return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

/// Calls `visit` on the position of every dot, vertex of a path, label and handle.
template <class Visitor>
void forEachPoint(const Figure& figure, Visitor visit) {
  for (const Dots& dots : figure.dots) std::for_each(dots.points.begin(), dots.points.end(), visit);
  for (const Path& path : figure.paths) std::for_each(path.points.begin(), path.points.end(), visit);
  for (const Label& label : figure.labels) visit(label.at);
  for (const Handle& handle : figure.handles) visit(handle.at);
}

}  // namespace quadrica::plot
