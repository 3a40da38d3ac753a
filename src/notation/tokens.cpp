#include "notation/tokens.hpp"

#include <utf8cpp/utf8.h>

#include "base/text.hpp"

namespace quadrica {
namespace {

/// A name comes before those that it begins with.
constexpr std::string_view kFunctions[] = {"sqrt", "sinh", "cosh", "tanh",  "sin",    "cos",   "tan",    "exp",
                                           "ln",   "log",  "abs",  "asin",  "acos",   "atan",  "arcsin", "arccos",
                                           "det",  "adj",  "dot",  "cross", "arctan", "trace", "diag"};

bool isAmong(std::u32string_view characters, char32_t c) { return characters.find(c) != std::u32string_view::npos; }

char asciiSymbol(char32_t c) {
  if (isAmong(U"−–—", c)) return '-';
  if (isAmong(U"·×", c)) return '*';
  if (c == U'′') return '\'';
  return isAmong(U"+-*/^()[]{},;='", c) ? static_cast<char>(c) : '\0';
}

class Scanner {
 public:
  explicit Scanner(std::string_view text) {
    std::string valid;
    utf8::replace_invalid(text.begin(), text.end(), std::back_inserter(valid));
    utf8::utf8to32(valid.begin(), valid.end(), std::back_inserter(text_));
  }

  Token next() {
    Token token;
    for (; isAmong(U" \t\r\n\u00A0\uFEFF", peek()); ++at_) {
      token.afterSpace = true;
      token.afterNewline |= peek() == '\n' || peek() == '\r';
    }
    const std::size_t start = at_;
    if (at_ < text_.size()) read(token);
    token.span = {start, at_ - start};
    return token;
  }

 private:
  char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }

  bool take(std::string_view word) {
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (peek(i) != static_cast<char32_t>(word[i])) return false;
    }
    at_ += word.size();
    return true;
  }

  std::string takeCharacter() {
    std::string character;
    utf8::append(text_[at_++], std::back_inserter(character));
    return character;
  }

  std::string takeDigits() {
    std::string digits;
    while (isDigit(peek())) digits += takeCharacter();
    return digits;
  }

  void read(Token& token) {
    if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1)))) return readNumber(token);
    if (isLatinLetter(peek()) || (peek() >= U'Α' && peek() <= U'ω') || peek() == U'√') return readName(token);
    token.kind = Token::Kind::Symbol;
    if (take("**")) {
      token.text = "^";
    } else if (const char symbol = asciiSymbol(peek())) {
      token.text = std::string(1, symbol);
      ++at_;
    } else {
      const Span place{at_, 1};
      throw Error(ErrorKind::Notation, "The character “" + takeCharacter() + "” has no meaning here.", place);
    }
  }

  void readNumber(Token& token) {
    const std::size_t start = at_;
    std::string digits = takeDigits();
    const std::string decimals = take(".") ? takeDigits() : "";
    Integer exponent = -Integer(decimals.size());
    const bool isSigned = peek(1) == '-' || peek(1) == '+';
    if ((peek() == 'e' || peek() == 'E') && isDigit(peek(isSigned ? 2 : 1))) {
      const int sign = peek(1) == '-' ? -1 : 1;
      at_ += isSigned ? 2 : 1;
      exponent += Integer::parse(takeDigits()) * sign;
    }
    if (abs(exponent) > 100'000) throw Error(ErrorKind::Limit, "This exponent is too large.", Span{start, at_ - start});
    token.kind = Token::Kind::Number;
    token.number = Integer::parse(digits.append(decimals));
    if (!exponent.isZero()) token.number *= pow(Rational(10), exponent);
  }

  void readName(Token& token) {
    token.kind = Token::Kind::Function;
    for (const std::string_view function : kFunctions) {
      if (!take(function)) continue;
      token.text = function;
      return;
    }
    token.text = take("pi") ? "π" : takeCharacter();
    if (token.text == "√") {
      token.text = "sqrt";
      return;
    }
    token.kind = Token::Kind::Letter;
    if (peek() == '_' && isDigit(peek(1))) ++at_;
    token.text += takeDigits();
  }

  std::u32string text_;
  std::size_t at_ = 0;
};

}  // namespace

std::vector<Token> tokenise(std::string_view text) {
  Scanner scanner(text);
  std::vector<Token> tokens;
  do {
    tokens.push_back(scanner.next());
  } while (tokens.back().kind != Token::Kind::End);
  return tokens;
}

}  // namespace quadrica
