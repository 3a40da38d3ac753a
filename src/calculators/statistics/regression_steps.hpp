#pragma once

#include "calculators/statistics/fitted_table.hpp"

namespace quadrica {

/// The normal equations and their solution.
void writeFit(Answer& answer, const FittedTable& data);

/// Shows the loss by the course's quotient of Gram determinants, with its step, and checks it against the fit.
void reportLossByDeterminants(Answer& answer, const FittedTable& data);

}  // namespace quadrica
