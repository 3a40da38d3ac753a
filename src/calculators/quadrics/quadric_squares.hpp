#pragma once

#include "calculators/quadrics/quadric_centres.hpp"

namespace quadrica {

/// Completes the squares of f = 0, a step for each, and shows the equation that results, times the orientation ±1.
void showCompletedSquares(Answer& answer, const Polynomial& f, const std::vector<std::string>& variables,
                          int orientation);

/// Completes the squares and takes their bases as coordinates, over any field. Returns their factors,
/// and a 0 for each further variable.
std::vector<Scalar> showAffineNormalForm(Answer& answer, const QuadricInHand& given, int orientation = 1);

}  // namespace quadrica
