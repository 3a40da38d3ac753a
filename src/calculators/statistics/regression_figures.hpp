#pragma once

#include "calculators/statistics/fitted_table.hpp"

namespace quadrica {

/// The fit, with points to drag in a small table of two columns, and the residuals.
void drawFit(Answer& answer, const FittedTable& data);

}  // namespace quadrica
