#pragma once

#include <string>
#include <vector>

#include "calculators/kit/answer.hpp"
#include "calculators/kit/read_input.hpp"
#include "support/support.hpp"

namespace quadrica::test {

inline ReadInput readAs(InputKind kind, const std::string& text, Entries entries = Entries::Letters) {
  static InputSpec spec;
  spec = {.name = "A", .kind = kind, .entries = entries};
  return readInput(spec, text, {});
}

/// The value as it can be typed, with a "?" for each doubt; or the kind of the error, with a "?" if it offers choices.
inline std::string reading(InputKind kind, const std::string& text, Entries entries = Entries::Letters) {
  try {
    const ReadInput input = readAs(kind, text, entries);
    const Matrix<Scalar>& a = input.matrix.entries;
    const bool isSingle = kind == InputKind::Number || kind == InputKind::Integer || kind == InputKind::Equation;
    const std::string value = kind == InputKind::Table ? typed(input.table.cells)
                              : isSingle               ? typed(a(0, 0))
                                                       : typed(a);
    return value + std::string(input.doubts.size(), '?');
  } catch (const ChoiceError& error) {
    return std::string(toString(error.kind)) + "?";
  } catch (const Error& error) {
    return std::string(toString(error.kind));
  }
}

/// Every text must have this reading.
inline void checkAll(InputKind kind, const std::string& expected, const std::vector<std::string>& texts,
                     Entries entries = Entries::Letters) {
  for (const std::string& text : texts) {
    INFO(text.substr(0, 200));
    CHECK(reading(kind, text, entries) == expected);
  }
}

/// Pairs of a text and its reading.
inline void checkEach(InputKind kind, const std::vector<std::pair<std::string, std::string>>& cases,
                      Entries entries = Entries::Letters) {
  for (const auto& [text, expected] : cases) checkAll(kind, expected, {text}, entries);
}

inline Error errorOf(InputKind kind, const std::string& text) {
  try {
    readAs(kind, text);
  } catch (const Error& error) {
    return error;
  }
  FAIL(text << " was read");
  return {};
}

}  // namespace quadrica::test
