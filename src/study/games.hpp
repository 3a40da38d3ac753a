#pragma once

#include <string_view>

#include "study/board.hpp"

namespace quadrica {

/// Makes the moves from the start. The game is "rows" (row reduction), "congruence" (diagonalising a form) or
/// "reduction" (of a binary form). If `start` is blank, the seed chooses one. Never throws.
Board playGame(std::string_view game, std::string_view seed, std::string_view start, std::string_view moves);

}  // namespace quadrica
