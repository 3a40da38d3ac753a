#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

/// The many ways in which keyboards, word processors and web pages write the same sign.
namespace quadrica {

inline bool isAmong(std::u32string_view characters, char32_t c) {
  return characters.find(c) != std::u32string_view::npos;
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> known);

bool isLineEnd(char32_t c);
/// A space of any width, or a tab.
bool isBlank(char32_t c);
/// A byte-order mark, a zero-width space, a mark of direction and the like.
bool isInvisible(char32_t c);

/// The plain form of a dash, a product sign, a bracket, a wide or an italic letter; any other character itself.
char32_t plainForm(char32_t c);

/// Without blanks, line ends and invisible characters at either end.
std::string_view withoutBlanks(std::string_view text);
/// Changes the letters A to Z only.
std::string lowerCase(std::string_view text);
/// Between quotation marks for a message, and cut short if it is long.
std::string quoted(std::string_view text);

/// Whether programs write this where a calculation has failed: NaN, inf, #N/A, #DIV/0! and the like.
bool isErrorValue(std::string_view word);
/// Whether this stands for a value that was not recorded: NA, null, None and the like.
bool isMissingValue(std::string_view word);

}  // namespace quadrica
