#pragma once

#include <string>
#include <type_traits>
#include <vector>

#include "calculators/kit/answer.hpp"
#include "math/matrices/conversions.hpp"
#include "report/figure.hpp"

/// Parts for pictures of forms and vectors, in the plane or in space.
namespace quadrica {

/// Whether the entries are real, and short enough for doubles to draw them.
bool isDrawable(const Matrix<Scalar>& a);
/// The point with the first three of these real coordinates; missing ones are 0.
template <class Number>
Point pointOf(const std::vector<Number>& x) {
  const auto coordinate = [&](std::size_t i) {
    if constexpr (std::is_same_v<Number, double>) {
      return i < x.size() ? x[i] : 0.0;
    } else {
      return i < x.size() ? x[i].toDouble() : 0.0;
    }
  };
  return {coordinate(0), coordinate(1), coordinate(2)};
}
/// s·a + t·b.
Point blend(double s, const Point& a, double t, const Point& b);
double lengthOf(const Point& a);

/// The exact text of a coordinate that a handle writes again. A short decimal stays one.
std::string coordinateText(const Scalar& x);

/// An arrow from the origin to `tip`.
Path arrowTo(Point tip, Style style);
/// The square about the origin in which both coordinates run from −reach to reach.
Box squareView(double reach);

/// An empty figure in the plane or in space, with the variables on its axes.
Figure figureIn(const std::vector<std::string>& variables, std::string title, std::string description);
/// Adds the curve or surface q = value.
void addLevelSet(Figure& figure, const Matrix<Scalar>& p, double value, const Style& style);
/// An arrow from the origin with a name at its tip.
void addArrow(Figure& figure, const Point& tip, const Formula& name, const Style& style);
/// In the plane: a square view about the origin that holds every dot and path, and reaches at least so far.
void centreView(Figure& figure, double least);

/// Adds the figure, unless one of its numbers is beyond a double's range.
void addIfDrawable(Answer& answer, Figure figure);

}  // namespace quadrica
