#include "notation/characters.hpp"

#include <algorithm>

#include "base/decoding.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestQuotation = 40;

bool isSpacing(char32_t c) { return isBlank(c) || isLineEnd(c) || isInvisible(c); }

bool isOneOfInAnyCase(std::string_view word, std::initializer_list<std::string_view> known) {
  return word.size() < 16 && isOneOf(lowerCase(word), known);
}

}  // namespace

bool isLineEnd(char32_t c) { return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029; }

bool isBlank(char32_t c) {
  if (c < 0x80) return c == ' ' || c == '\t';
  return (c >= 0x2000 && c <= 0x200A) || isAmong(U"\u00A0\u202F\u205F\u3000", c);
}

bool isInvisible(char32_t c) {
  return c == 0xAD || c == 0xFEFF || (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) ||
         (c >= 0x2060 && c <= 0x2069);
}

char32_t plainForm(char32_t c) {
  if (c < 0x80) return c;
  if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!';
  if (c >= U'𝐀' && c <= U'𝚣') {
    const char32_t index = (c - U'𝐀') % 52;
    return index < 26 ? 'A' + index : 'a' + index - 26;
  }
  if (c >= U'𝛼' && c <= U'𝜔') return c - U'𝛼' + U'α';
  if (c >= U'𝟎' && c <= U'𝟿') return '0' + (c - U'𝟎') % 10;
  // The pieces of the tall brackets that SymPy prints only frame the rows.
  if (c >= U'⎛' && c <= U'⎦') return ' ';
  constexpr std::u32string_view kFrom = U"−–—‐‑‒―﹣·×⋅∙•∗✕÷⁄∕′’‘“”„ˆ⟨⟩ℎµϕϵϑⅈⅇ≈";
  constexpr std::u32string_view kTo = U"--------*******///'''\"\"\"^()hμφεθie=";
  static_assert(kFrom.size() == kTo.size());
  const std::size_t found = kFrom.find(c);
  return found == std::u32string_view::npos ? c : kTo[found];
}

std::string_view withoutBlanks(std::string_view text) {
  const auto isVisibleAscii = [](char byte) { return byte > ' ' && byte < 0x7F; };
  while (!text.empty() && !isVisibleAscii(text.front())) {
    std::string_view rest = text;
    if (!isSpacing(takeCharacter(rest))) break;
    text = rest;
  }
  while (!text.empty() && !isVisibleAscii(text.back())) {
    std::size_t start = text.size() - 1;
    while (start > 0 && text.size() - start < 4 && (text[start] & 0xC0) == 0x80) --start;
    std::string_view last = text.substr(start);
    if (!isSpacing(takeCharacter(last)) || !last.empty()) break;
    text = text.substr(0, start);
  }
  return text;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string quoted(std::string_view text) {
  std::string shown = "“";
  for (std::size_t count = 0; !text.empty() && count < kLongestQuotation; ++count) {
    const char32_t c = takeCharacter(text);
    appendUtf8(shown, c < ' ' ? ' ' : c);
  }
  return shown + (text.empty() ? "”" : "…”");
}

bool isErrorValue(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  if (word.starts_with('#'))
    return word.ends_with('!') || word.ends_with('?') || isOneOfInAnyCase(word, {"#n/a", "#nv", "###"});
  return isOneOfInAnyCase(
      word, {"nan", "inf", "infinity", "∞", "oo", "zoo", "undefined", "indeterminate", "complexinfinity"});
}

bool isMissingValue(std::string_view word) {
  return word == "NA" || word == "N/A" || isOneOfInAnyCase(word, {"null", "none", "missing"});
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> known) {
  return std::find(known.begin(), known.end(), word) != known.end();
}

}  // namespace quadrica
