#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace quadrica {

inline bool isDigit(char32_t c) { return c >= '0' && c <= '9'; }
inline bool isLatinLetter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// The number of bytes of the UTF-8 sequence that starts with this byte.
std::size_t sequenceLength(char lead);
std::size_t countCodePoints(std::string_view utf8);

std::string_view trim(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// The parts between the separators; none for an empty text.
std::vector<std::string> split(std::string_view text, std::string_view separator);

/// "a", "a and b", "a, b and c".
std::string listInWords(const std::vector<std::string>& items, std::string_view conjunction = "and");
/// "1 row", "2 rows". The plural defaults to the singular with an s.
std::string counted(std::size_t count, std::string_view singular, std::string_view plural = {});
/// The sentence with the limit in place of its first #, written as "1000", "20,000" or "a million". A message that is
/// built with it cannot disagree with the constant that is enforced.
std::string withLimit(const char* sentence, std::size_t limit);

}  // namespace quadrica
