#pragma once

#include <optional>

#include "notation/evaluation.hpp"
#include "notation/source.hpp"

namespace quadrica {

/// Reads a matrix of plain numbers in brackets, in one pass and without a tree: [1, 2; 3, 4], [[1 2] [3 4]],
/// {{1, 2}, {3, 4}}, np.array(…). Gives nothing for any other text, which the parser then reads or refuses.
std::optional<PlacedMatrix> readPlainList(const Source& source);

}  // namespace quadrica
