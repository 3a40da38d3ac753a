#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/higher_terms.hpp"

namespace quadrica::analysis {

/// The step in which higher terms settle the point, and a check of those terms.
void writeSettlement(Answer& answer, const SmoothFunction& f, const CriticalPoint& point, const Settlement& settled);

}  // namespace quadrica::analysis
