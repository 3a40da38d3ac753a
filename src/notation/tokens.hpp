#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "math/numbers/rational.hpp"

namespace quadrica {

struct Token {
  enum class Kind { Number, Letter, Function, Symbol, End };

  Kind kind = Kind::End;
  /// A name, or the ASCII form of a symbol.
  std::string text;
  Rational number;
  Span span;
  bool afterSpace = false;
  bool afterNewline = false;

  bool is(char symbol) const { return kind == Kind::Symbol && text[0] == symbol; }
};

/// The tokens of UTF-8 text, closed by an End. Throws a notation error at a character that has no meaning.
std::vector<Token> tokenise(std::string_view text);

}  // namespace quadrica
