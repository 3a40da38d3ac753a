#pragma once

#include <vector>

#include "report/formula.hpp"

namespace quadrica {

/// The formula cut where a line may end, for a writer that cannot measure it. What surely fits a line of a page stays
/// whole, so the weakest joints are cut first: lists, then relations, sums and products. Brackets that are cut open no
/// longer grow, and a wide fraction is written with a slash. Numbers, roots and tables are never cut.
std::vector<Formula> breakablePieces(const Formula& formula);

}  // namespace quadrica
