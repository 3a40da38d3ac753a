#pragma once

#include "calculators/kit/inputs.hpp"
#include "calculators/statistics/fitted_table.hpp"

namespace quadrica {

/// The normal equations and their solution.
void writeFit(Answer& answer, const FittedTable& data, bool byNormalEquations);

/// The input `at` as a row of the table, with 0 for the response.
std::vector<Scalar> rowToPredict(const Inputs& inputs, const FittedTable& data);

/// Shows the loss by the course's quotient of Gram determinants, with its step, and checks it against the fit.
void reportLossByDeterminants(Answer& answer, const FittedTable& data);

}  // namespace quadrica
