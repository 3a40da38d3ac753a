#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/numeric/estimate.hpp"

/// The part of the calculator `norms` that is about its vector x.
namespace quadrica {

/// The p-norms of x, and with a matrix A also the A-norm and the norms of Ax. `matrixNorms` are ‖A‖₁, ‖A‖₂ and ‖A‖∞.
void reportVectorNorms(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& matrixNorms);

/// The unit balls of the plane for p = 1, 2, ∞ and the input p, and of the A-norm if A is 2×2 and positive definite.
void drawUnitBalls(const Inputs& inputs, Answer& answer);

}  // namespace quadrica
