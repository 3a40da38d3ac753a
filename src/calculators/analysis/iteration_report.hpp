#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/contraction.hpp"

/// The iterates of a map, and Banach's estimates of their errors, in a report.
namespace quadrica::analysis {

/// "the maximum norm".
const char* nameOf(const Norm& norm);

/// Writes the iterates, the last of them as the value `x`, the estimates with their check, and the figures.
void showIteration(Answer& answer, const Iteration& iteration);

}  // namespace quadrica::analysis
