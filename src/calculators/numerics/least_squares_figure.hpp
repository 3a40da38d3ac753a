#pragma once

#include "calculators/kit/answer.hpp"

namespace quadrica {

/// Draws the points and the fitted line if A has two columns of which one is constant. Otherwise, for two or three
/// equations, draws b and its projection Ax onto the column space.
void drawLeastSquares(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& b,
                      const std::vector<Scalar>& x);

}  // namespace quadrica
