#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/taylor.hpp"

namespace quadrica::analysis {

/// The function beside its Taylor polynomial: along a line, and in two variables by level curves too.
void drawExpansion(Answer& answer, const Expansion& e, const Quantities& gradientAtPoint);

}  // namespace quadrica::analysis
