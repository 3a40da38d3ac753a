#include "calculators/geometry/points.hpp"

#include <cmath>

#include "math/forms/diagonalisation.hpp"
#include "math/matrices/vectors.hpp"
#include "report/fields.hpp"

namespace quadrica::geometry {
namespace {

constexpr int kArcSegments = 64;
constexpr int kMostPlaces = 15;

/// Walks the fields of a figure.
struct FiniteNumbers {
  template <class T>
  void operator()(const char* name, const T& field) {
    if constexpr (std::is_same_v<T, double>) {
      all &= std::isfinite(field);
    } else if constexpr (requires { field.has_value(); }) {
      if (field) (*this)(name, *field);
    } else if constexpr (requires { field.begin(); }) {
      for (const auto& item : field) (*this)(name, item);
    } else if constexpr (std::is_class_v<T> && !std::is_same_v<T, Formula>) {
      visitFields(*this, field);
    }
  }

  bool all = true;
};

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

Point drawn(const std::vector<Scalar>& x) {
  const auto coordinate = [&](std::size_t i) { return i < x.size() ? x[i].toDouble() : 0.0; };
  return {coordinate(0), coordinate(1), coordinate(2)};
}

Point blend(double s, const Point& a, double t, const Point& b) {
  return {s * a.x + t * b.x, s * a.y + t * b.y, s * a.z + t * b.z};
}

double lengthOf(const Point& a) { return std::hypot(std::hypot(a.x, a.y), a.z); }

std::string coordinateText(const Scalar& x) {
  std::string exact = x.toString();
  const bool isDecimal =
      x.isRational() && !x.isInteger() && divides(x.rational().denominator(), pow(Integer(10), kMostPlaces));
  return isDecimal ? toDecimal(x.rational(), static_cast<int>(exact.size()) + kMostPlaces) : exact;
}

Handle dragVector(const PlanePoint& point, std::string input, Formula label) {
  return {drawn(point), std::move(input), "(", ")", std::move(label)};
}

std::vector<Handle> dragRows(const Matrix<Scalar>& points, const std::string& input) {
  std::vector<Handle> handles(points.rows(), {.input = input, .before = "["});
  for (std::size_t i = 0; i < points.rows(); ++i) {
    const std::string row = coordinateText(points(i, 0)) + ", " + coordinateText(points(i, 1));
    for (std::size_t earlier = 0; earlier < i; ++earlier) handles[earlier].after += "; " + row;
    for (std::size_t later = i + 1; later < points.rows(); ++later) handles[later].before += row + "; ";
    handles[i].at = drawn(points.row(i));
    handles[i].label = math("p_#", i + 1);
  }
  for (Handle& handle : handles) handle.after += "]";
  return handles;
}

Conic unitConic(const Matrix<Scalar>& m, Style style) {
  return {{m(0, 0).toDouble(), 2 * m(0, 1).toDouble(), m(1, 1).toDouble(), 0, 0, -1}, std::move(style)};
}

Surface unitSurface(const Matrix<Scalar>& m, Style style) {
  Surface surface{.constant = -1, .style = std::move(style)};
  for (std::size_t k = 0; k < surface.quadratic.size(); ++k) surface.quadratic[k] = m.entries()[k].toDouble();
  return surface;
}

std::string unitQuadricType(const Matrix<Scalar>& m) {
  const Signature signs = signature(m);
  if (m.rows() == 2) return signs.zero > 0 ? "parallel lines" : signs.negative > 0 ? "hyperbola" : "ellipse";
  if (signs.zero == 2) return "parallel planes";
  if (signs.zero == 1) return signs.negative > 0 ? "hyperbolic cylinder" : "elliptic cylinder";
  constexpr const char* kRegular[] = {"ellipsoid", "hyperboloid of one sheet", "hyperboloid of two sheets"};
  return kRegular[signs.negative];
}

std::string withArticle(const std::string& type) {
  return (type.starts_with("parallel") ? "a pair of " : type.starts_with('e') ? "an " : "a ") + type;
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
  return {{-reach, -reach}, {reach, reach}};
}

void addIfDrawable(Answer& answer, Figure figure) {
  FiniteNumbers finite;
  finite("figure", figure);
  if (finite.all) answer.figure(std::move(figure));
}

}  // namespace quadrica::geometry
