#pragma once

#include "calculators/kit/inputs.hpp"
#include "calculators/statistics/fitted_table.hpp"

namespace quadrica {

/// The exact fit, by the normal equations, of a table with square roots in it. `rounded` is the fit of its rounded
/// cells, which only names the terms.
void reportFitWithRoots(const Inputs& inputs, Answer& answer, const FittedTable& rounded);

}  // namespace quadrica
