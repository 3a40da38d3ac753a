#pragma once

#include "notation/evaluation.hpp"
#include "notation/source.hpp"

namespace quadrica {

bool isMatrixMarket(const Source& source);

/// Reads the coordinate and the array format, with every field and symmetry. An entry that is not listed has the place
/// of the line that gives the size.
PlacedMatrix readMatrixMarket(Source& source);

}  // namespace quadrica
