#pragma once

#include "calculators/analysis/read_constraints.hpp"
#include "math/analysis/derivative.hpp"

namespace quadrica::analysis {

/// The least and the greatest value of f where the comparisons hold, with the working and the region drawn.
void showConstrainedExtrema(const Inputs& inputs, Answer& answer, const SmoothFunction& f,
                            const std::vector<Comparison>& comparisons, const Intervals& box);

}  // namespace quadrica::analysis
