#pragma once

#include "calculators/kit/calculator.hpp"
#include "calculators/kit/system_input.hpp"

/// What a determinant and a linear system mean in the real plane. Both draw nothing for other sizes or rings.
namespace quadrica {

/// The parallelogram on the rows of a 2×2 matrix, which can be dragged.
void drawParallelogram(Answer& answer, const Matrix<Scalar>& a, const Domain& over);
/// One line for each of up to four equations in two unknowns.
void drawEquations(Answer& answer, const LinearSystem& system, const Domain& over);

}  // namespace quadrica
