#pragma once

#include "math/analysis/region.hpp"

namespace quadrica::analysis {

/// Tiny boxes that are proved to hold a point of the region: seeded points in, about and far from the range of the
/// `known` ones, which Newton's method moves onto the equations.
std::vector<Intervals> samplesOf(const Region& region, const std::vector<Quantities>& known);

}  // namespace quadrica::analysis
