#pragma once

#include "calculators/kit/answer.hpp"
#include "math/geometry/sector.hpp"

namespace quadrica::geometry {

/// The conic with the sector shaded. Its points can be dragged if their coordinates are those that were typed.
void drawSector(Answer& answer, const Sector& s, bool isAsTyped);

}  // namespace quadrica::geometry
