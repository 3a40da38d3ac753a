#include "calculators/kit/drawing.hpp"

#include <cmath>

#include "calculators/kit/typeset.hpp"
#include "math/matrices/measures.hpp"
#include "report/fields.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kDrawableBits = 128;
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

bool isDrawable(const Matrix<Scalar>& a) { return isReal(a) && longestBits(a) <= kDrawableBits; }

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

Path arrowTo(Point tip, Style style) { return {{{}, tip}, std::move(style), Path::Shape::Arrow}; }

Box squareView(double reach) { return {{-reach, -reach}, {reach, reach}}; }

Figure figureIn(const std::vector<std::string>& variables, std::string title, std::string description) {
  Figure figure{.title = std::move(title), .description = std::move(description), .spatial = variables.size() == 3};
  figure.xAxis.label = letterFormula(variables[0]);
  figure.yAxis.label = letterFormula(variables[1]);
  if (figure.spatial) figure.zAxis.label = letterFormula(variables[2]);
  return figure;
}

void addLevelSet(Figure& figure, const Matrix<Scalar>& p, double value, const Style& style) {
  if (!figure.spatial) {
    figure.conics.push_back({{p(0, 0).toDouble(), 2 * p(0, 1).toDouble(), p(1, 1).toDouble(), 0, 0, -value}, style});
    return;
  }
  Surface& surface = figure.surfaces.emplace_back(Surface{.constant = -value, .style = style});
  for (std::size_t k = 0; k < surface.quadratic.size(); ++k) surface.quadratic[k] = p.entries()[k].toDouble();
}

void addArrow(Figure& figure, const Point& tip, const Formula& name, const Style& style) {
  figure.paths.push_back(arrowTo(tip, style));
  figure.dots.push_back({{tip}, {.colour = style.colour, .thin = true}, {name}});
}

void centreView(Figure& figure, double least) {
  if (figure.spatial) return;
  double reach = least;
  const auto include = [&](const std::vector<Point>& points) {
    for (const Point& point : points) reach = std::max({reach, 1.25 * std::abs(point.x), 1.25 * std::abs(point.y)});
  };
  for (const Dots& dots : figure.dots) include(dots.points);
  for (const Path& path : figure.paths) include(path.points);
  if (reach == 0) reach = 1;
  figure.view = squareView(reach);
}

void addIfDrawable(Answer& answer, Figure figure) {
  FiniteNumbers finite;
  finite("figure", figure);
  if (finite.all) answer.figure(std::move(figure));
}

}  // namespace quadrica
