#pragma once

#include "calculators/language/lexicon.hpp"
#include "calculators/language/words.hpp"

/// What the words of a request ask for.
namespace quadrica {

/// The meanings that fit the words best and leave none of them over, the likeliest first.
std::vector<const Meaning*> meaningsOfWords(const Pieces& words);

/// Refuses words that have no meaning together. The links lead to a corrected text and to the nearest calculators,
/// which get the operand if they can take it.
[[noreturn]] void refuseWords(Answer& answer, std::string_view text, const Pieces& words, const std::string& operand);

}  // namespace quadrica
