#pragma once

#include <string>
#include <type_traits>
#include <vector>

#include "math/matrices/conversions.hpp"
#include "report/figure.hpp"

/// Parts for pictures of forms and vectors, in the plane or in space.
namespace quadrica {

/// Whether the entries are real, and short enough for doubles to draw them.
bool isDrawable(const Matrix<Scalar>& a);
/// Of a real vector with two or three entries.
template <class Number>
Point pointOf(const std::vector<Number>& x) {
  if constexpr (std::is_same_v<Number, double>) {
    return {x[0], x[1], x.size() > 2 ? x[2] : 0};
  } else {
    return {x[0].toDouble(), x[1].toDouble(), x.size() > 2 ? x[2].toDouble() : 0};
  }
}

/// An empty figure in the plane or in space, with the variables on its axes.
Figure figureIn(const std::vector<std::string>& variables, std::string title, std::string description);
/// Adds the curve or surface q = value.
void addLevelSet(Figure& figure, const Matrix<Scalar>& p, double value, const Style& style);
/// An arrow from the origin with a name at its tip.
void addArrow(Figure& figure, const Point& tip, const Formula& name, const Style& style);
/// In the plane: a square view about the origin that holds every dot and path, and reaches at least so far.
void centreView(Figure& figure, double least);

}  // namespace quadrica
