#pragma once

#include "base/text.hpp"

/// Small rewritings of what a student typed.
namespace quadrica {

/// Replaces each of the old texts in turn.
inline std::string replaced(std::string_view text, std::initializer_list<std::string_view> olds,
                            std::string_view replacement) {
  std::string result(text);
  for (const std::string_view old : olds) result = join(split(result, old), replacement);
  return result;
}

/// "x₁", "x_1" and "x_{1}" become "x1".
inline std::string withPlainIndices(std::string_view text) {
  std::string result = replaced(text, {"_", "{", "}"}, "");
  for (char digit = 0; digit < 10; ++digit)
    result = replaced(result, {std::string{'\xE2', '\x82', static_cast<char>(0x80 + digit)}}, std::to_string(digit));
  return result;
}

}  // namespace quadrica
