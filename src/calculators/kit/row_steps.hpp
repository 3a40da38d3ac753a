#pragma once

#include "calculators/kit/answer.hpp"
#include "math/matrices/elimination.hpp"

namespace quadrica {

/// The most rows that a matrix of classroom size has.
constexpr std::size_t kClassroomRows = 8;

/// Whether the working for this matrix fits on paper. Beyond that a faster method runs, and the steps name it.
bool isClassroomSize(const Matrix<Scalar>& a);

/// "R₂ ← R₂ − 3R₁", with `line` for the letter R.
Formula additionFormula(const char* line, std::size_t target, const Scalar& factor, std::size_t source);

/// Writes a step for each move. `divider` is the number of columns left of the rule, or 0 for none.
void writeRowMoves(Answer& answer, const std::vector<RowMove<Scalar>>& moves, std::size_t divider = 0);

/// The reduced echelon form with pivots in the first `pivotColumns` columns, and the steps that lead to it.
Echelon<Scalar> reduceWithSteps(Answer& answer, const Matrix<Scalar>& a, std::size_t pivotColumns);

}  // namespace quadrica
