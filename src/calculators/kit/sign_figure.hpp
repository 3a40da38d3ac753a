#pragma once

#include "math/forms/quadratic_form.hpp"
#include "report/figure.hpp"

namespace quadrica {

/// For a real form in two variables: the plane shaded by its sign, with the curves q = 1, q = −1 and q = 0.
/// The view holds those curves and the given vectors, which are drawn as arrows with their names.
Figure signFigure(const QuadraticForm& form, const std::vector<std::pair<Formula, std::vector<Scalar>>>& vectors);

}  // namespace quadrica
