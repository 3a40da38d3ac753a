#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/contraction.hpp"

namespace quadrica::analysis {

/// The cobweb or the path of the iterates in one or two variables, and their errors if there are any rows.
void drawIteration(Answer& answer, const Iteration& iteration, const std::vector<ErrorRow>& rows);

}  // namespace quadrica::analysis
