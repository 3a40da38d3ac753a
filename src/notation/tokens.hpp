#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "math/numbers/rational.hpp"
#include "notation/source.hpp"

namespace quadrica {

class Vocabulary;

/// Typed, pasted and LaTeX text all come down to these.
struct Token {
  enum class Kind {
    Number,
    Letter,
    Function,  ///< Also "frac", "root", "ratio" and the containers, which the parser resolves.
    Symbol,    ///< One of + - * / ^ ( ) [ ] { } , ; = ' | ., or < and > around the body of a LaTeX matrix.
    End,
  };

  Kind kind = Kind::End;
  /// A name, or the ASCII form of a symbol.
  std::string text;
  Rational number;
  Span span;
  bool afterSpace = false;
  bool afterNewline = false;
  /// Three digits that begin with 0, as in "1 000".
  bool looksLikeGroup = false;
  /// Of a letter: digits follow it directly, as in x2.
  bool hasPlainIndex = false;
  /// Of a round bracket: it was typed as "<", and bars part it into columns.
  bool isAngle = false;
  bool holdsColumns = false;
  /// Of a bracket: it was typed as the bar of a determinant.
  bool isDeterminant = false;
  /// Of a bracket: the index of the token that closes or opens it.
  std::size_t partner = 0;

  bool is(char symbol) const { return kind == Kind::Symbol && text[0] == symbol; }
  bool opens() const { return is('(') || is('[') || is('{') || is('<'); }
  bool closes() const { return is(')') || is(']') || is('}') || is('>'); }
  bool isSign() const { return is('+') || is('-'); }
  bool isName() const { return kind == Kind::Letter || kind == Kind::Function; }
};

/// Whether the function of this name only holds its argument, as np.array(…) does.
bool isContainer(std::string_view function);
/// Whether the token is R's c, or one of the arguments that shape its matrix.
bool isShapeWord(const Token& token);

/// The tokens of the text, closed by an End. Throws a notation error at a character or a word that has no meaning, and
/// at a bracket without its partner.
std::vector<Token> tokenise(Source& source, const Vocabulary* vocabulary = nullptr);

}  // namespace quadrica
