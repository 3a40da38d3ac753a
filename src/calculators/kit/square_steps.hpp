#pragma once

#include "calculators/kit/congruence_steps.hpp"

namespace quadrica {

/// Retells the moves of a diagonalisation as completed squares, a step for each.
void writeCompletedSquares(Answer& answer, const QuadraticForm& form, const std::vector<CongruenceMove>& moves);

/// Shows q as a sum of multiples of squares in its own variables, and checks that it multiplies out to q.
void showSumOfSquares(Answer& answer, const QuadraticForm& form, const Diagonalisation& diagonalisation);

}  // namespace quadrica
