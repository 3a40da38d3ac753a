#pragma once

#include "math/analysis/region.hpp"
#include "report/figure.hpp"

namespace quadrica::analysis {

/// Widens a view of the plane until a bounded region no longer crosses its frame.
Intervals grownToHold(const Region& region, Intervals view);

/// Within the figure's view: in the plane the region's edge and a hatching, on the line the graph of f above the
/// region.
void addRegion(Figure& figure, const Region& region, const Term& f);

/// Adds the constraints of degree 1 and 2 as surfaces. False if there is another.
bool addRegionInSpace(Figure& figure, const Region& region);

}  // namespace quadrica::analysis
