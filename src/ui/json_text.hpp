#pragma once

#include <string>
#include <string_view>

namespace quadrica::ui {

/// The text as a JSON string. The page only ever writes JSON, which is not worth a library's size.
inline std::string jsonString(std::string_view text) {
  std::string json = "\"";
  json.reserve(text.size() + 2);
  for (const char character : text) {
    if (character >= 0 && character < ' ') {
      json += character < 16 ? "\\u000" : "\\u001";
      json += "0123456789abcdef"[character % 16];
      continue;
    }
    if (character == '"' || character == '\\') json += '\\';
    json += character;
  }
  return json + '"';
}

}  // namespace quadrica::ui
