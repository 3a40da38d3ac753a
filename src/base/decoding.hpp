#pragma once

#include <string>
#include <string_view>

namespace quadrica {

/// The text in a file's bytes, as UTF-8 without a byte-order mark. Reads UTF-8, UTF-16, UTF-32 and Windows-1252.
/// Throws a notation error that says what to do with a workbook or another binary file, and a limit error for a huge
/// one.
std::string decodeText(std::string_view bytes);

/// Throws a limit error if an input of so many bytes is too long.
void requireInputLength(std::size_t bytes);

bool isUtf8(std::string_view bytes);
void appendUtf8(std::string& text, char32_t character);

/// The character at the front of `text`, which is not empty, and removes it. A broken sequence gives U+FFFD.
char32_t takeCharacter(std::string_view& text);

}  // namespace quadrica
