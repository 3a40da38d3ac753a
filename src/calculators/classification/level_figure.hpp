#pragma once

#include <optional>

#include "math/fields/diagonal_form.hpp"
#include "math/forms/quadratic_form.hpp"
#include "report/figure.hpp"

namespace quadrica::fields {

/// Whether the entries are real, and short enough for doubles to draw them.
bool isDrawable(const Matrix<Scalar>& a);
/// Of a drawable vector with two or three entries.
Point pointOf(const Vector& x);

/// An empty figure in the plane or in space, with the variables on its axes.
Figure figureIn(const std::vector<std::string>& variables, std::string title, std::string description);
/// Adds the curve or surface q = value.
void addLevelSet(Figure& figure, const Matrix<Scalar>& p, double value, const Style& style);
/// An arrow from the origin with a name at its tip.
void addArrow(Figure& figure, const Point& tip, const Formula& name, const Style& style);
/// In the plane: a square view about the origin that holds every dot and path, and reaches at least so far.
void centreView(Figure& figure, double least);

}  // namespace quadrica::fields
