#pragma once

#include <string>
#include <string_view>
#include <vector>

/// English words, compared without regard to case, plural, or British and American spelling.
namespace quadrica {

/// What "Diagonalizes" and "diagonalisation", or "axis" and "axes", have in common.
std::string stemOf(std::string_view word);
/// The stem of each run of Latin letters in the text.
std::vector<std::string> stemsOf(std::string_view text);

/// Whether the words are equal but for one letter added, dropped or changed, or two neighbours swapped. A word of fewer
/// than five letters must be equal.
bool isTypoOf(std::string_view typed, std::string_view word);

}  // namespace quadrica
