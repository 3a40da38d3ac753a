#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/critical_points.hpp"

namespace quadrica::analysis {

/// The graph in one variable, or the level curves in two, with the points marked. Without a box, the view frames them.
void drawCriticalPoints(Answer& answer, const SmoothFunction& f, const CriticalSet& set,
                        const std::optional<Intervals>& box);

}  // namespace quadrica::analysis
