#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/global_extrema.hpp"

namespace quadrica::analysis {

/// The graph in one variable, or the level curves in two, with the points marked. Without a box, the view frames them.
void drawCriticalPoints(Answer& answer, const SmoothFunction& f, const CriticalSet& set, const Intervals& box);

/// The same picture with the region, the candidates and the extrema. In three variables, the quadrics among the
/// constraints.
void drawRegion(Answer& answer, const SmoothFunction& f, const Region& region, const GlobalExtrema& found,
                const Intervals& box);

}  // namespace quadrica::analysis
