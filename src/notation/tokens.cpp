#include "notation/tokens.hpp"

#include <algorithm>
#include <set>

#include "base/decoding.hpp"
#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/refusals.hpp"
#include "notation/scanner.hpp"

namespace quadrica {
namespace {

bool isGreek(char32_t c) { return (c >= U'Α' && c <= U'Ω') || (c >= U'α' && c <= U'ω'); }

std::string hintAbout(char32_t c) {
  if (c == '.' || c == U'…' || c == U'⋯' || c == U'⋮' || c == U'⋱') return " If entries were left out, write them all.";
  if (c == '<' || c == '>' || c == U'≤' || c == U'≥') return " Inequalities are not read.";
  if (c == U'±') return " Enter one sign at a time.";
  if (c == ':') return " Write a quotient with “/”, and a range in full.";
  return c == '_' ? " An index is made of digits, as in x_1." : "";
}

void requireFewLetters(const std::vector<Token>& tokens) {
  std::set<std::string_view> letters;
  for (const Token& token : tokens) {
    if (token.kind != Token::Kind::Letter || !letters.insert(token.text).second || letters.size() <= limits::kSide)
      continue;
    throw Error(ErrorKind::Limit, "There may be at most " + std::to_string(limits::kSide) + " different letters.",
                token.span);
  }
}

}  // namespace

Scanner::Scanner(Source& source, const Vocabulary* vocabulary) : source_(source), vocabulary_(vocabulary) {
  text_.reserve(countCodePoints(source.text()));
  for (std::string_view rest = source.text(); !rest.empty();) text_ += plainForm(takeCharacter(rest));
  hasAmpersands_ = isAmong(text_, '&');
}

std::vector<Token> Scanner::run() {
  while (at_ < text_.size()) {
    if (skipSpacing() || skipSystemMark() || skipComment()) continue;
    start_ = at_;
    if (vocabulary_ && (readVocabulary() || readMember())) continue;
    const char32_t c = peek();
    if (!isDigit(c)) loneDigits_ = 0;
    if (startsNumber()) {
      readNumber();
    } else if (isLatinLetter(c)) {
      readWord();
    } else if (isGreek(c)) {
      readLetter(text_[at_++]);
    } else if (c == '\\') {
      readCommand();
    } else if (!readSuperscript() && !readFractionCharacter()) {
      readSymbol();
    }
  }
  start_ = at_ = tokens_.empty() ? 0 : tokens_.back().span.position + tokens_.back().span.length;
  emit(Token::Kind::End, {});
  pairBrackets();
  requireFewLetters(tokens_);
  noteUnconjugatedPrime();
  return std::move(tokens_);
}

void Scanner::noteUnconjugatedPrime() {
  // The same symbol stands for .' and .T and ~, which conjugate nowhere.
  const auto isPrime = [&](const Token& token) { return token.is('\'') && text_[token.span.position] == '\''; };
  const auto isUnit = [](const Token& token) { return isOneOf(token.text, {"i", "I", "j"}); };
  if (std::any_of(tokens_.begin(), tokens_.end(), isPrime) && std::any_of(tokens_.begin(), tokens_.end(), isUnit)) {
    source_.note("The prime was read as the plain transpose. Unlike in MATLAB, it does not conjugate the entries.");
  }
}

char32_t Scanner::peekVisible(std::size_t ahead) const {
  while (isBlank(peek(ahead)) || isInvisible(peek(ahead))) ++ahead;
  return peek(ahead);
}

bool Scanner::sees(std::string_view ascii, std::size_t ahead) const {
  for (const char c : ascii) {
    if (peek(ahead++) != static_cast<char32_t>(c)) return false;
  }
  return true;
}

bool Scanner::take(std::string_view ascii) {
  if (!sees(ascii)) return false;
  at_ += ascii.size();
  return true;
}

std::string Scanner::takeDigits() {
  std::string digits;
  while (isDigit(peek())) digits += static_cast<char>(text_[at_++]);
  return digits;
}

std::string Scanner::wordAt(std::size_t ahead) const {
  std::string word;
  while (isLatinLetter(peek(ahead))) word += static_cast<char>(peek(ahead++));
  return word;
}

void Scanner::skipSpaces() {
  while (isBlank(peek())) ++at_;
}

void Scanner::emit(Token::Kind kind, std::string text, Rational number) {
  if (tokens_.size() == limits::kTokens) {
    throw Error(ErrorKind::Limit,
                "This has more than " + std::to_string(limits::kTokens) +
                    " numbers, letters and signs. A larger matrix must consist of plain numbers.",
                place());
  }
  tokens_.push_back({kind, std::move(text), std::move(number), place(), afterSpace_, afterNewline_});
  afterSpace_ = afterNewline_ = false;
}

bool Scanner::followsOperand() const {
  if (tokens_.empty() || afterSpace_) return false;
  const Token& last = tokens_.back();
  return last.kind == Token::Kind::Number || last.kind == Token::Kind::Letter || last.closes() || last.is('\'');
}

bool Scanner::skipSpacing() {
  const char32_t c = peek();
  // MATLAB continues a line after three dots.
  if (sees("...") && afterSpace_ && !afterNewline_ && isLineEnd(peekVisible(3))) {
    for (at_ += 3; isBlank(peek()) || isLineEnd(peek());) ++at_;
    return true;
  }
  if (!isBlank(c) && !isLineEnd(c) && !isInvisible(c) && c != '"' && c != '$' && c != '`') return false;
  afterSpace_ |= isBlank(c) || isLineEnd(c);
  afterNewline_ |= isLineEnd(c);
  ++at_;
  return true;
}

/// A comment begins with a word, so that "7 % 3" and "#N/A" are not taken for one.
bool Scanner::skipComment() {
  const std::size_t marks = sees("//") ? 2 : peek() == '%' || peek() == '#' ? 1 : 0;
  if (marks == 0 || (!afterSpace_ && !tokens_.empty() && !tokens_.back().is(';') && marks == 1)) return false;
  std::size_t ahead = marks;
  while (isBlank(peek(ahead))) ++ahead;
  const std::string word = wordAt(ahead);
  if (marks == 2 ? !word.ends_with("Form") : word.size() < 2 || (peek() == '#' && ahead == 1)) return false;
  while (at_ < text_.size() && !isLineEnd(peek())) ++at_;
  return true;
}

/// "<" opens a bracket where no operand stands before it, and ">" closes that.
bool Scanner::readAngleBracket(char32_t c) {
  const bool opens = c == '<' && peek() != '=' &&
                     (tokens_.empty() || (tokens_.back().kind == Token::Kind::Symbol && !tokens_.back().closes()));
  if (!opens && (c != '>' || openAngles_ == 0)) return false;
  openAngles_ += opens ? 1 : -1;
  emitSymbol(opens ? '(' : ')');
  tokens_.back().isAngle = true;
  return true;
}

/// 30° is (30π/180).
void Scanner::readDegrees() {
  if (tokens_.empty() || tokens_.back().kind != Token::Kind::Number) failAt(place(), "Degrees follow a number.");
  const Token number = std::move(tokens_.back());
  tokens_.pop_back();
  start_ = number.span.position;
  afterSpace_ = number.afterSpace;
  afterNewline_ = number.afterNewline;
  emitSymbol('(');
  emitNumber(number.number);
  emit(Token::Kind::Letter, "π");
  emitSymbol('/');
  emitNumber(180);
  emitSymbol(')');
}

void Scanner::readSymbol() {
  if (take("^\\circ") || take("^{\\circ}") || (peek() == U'°' && ++at_)) return readDegrees();
  if (take("**")) return emitSymbol('^');
  if (take("==") || take(":=")) return emitSymbol('=');
  if (followsOperand() && (take(".T") || take(".'"))) return emitSymbol('\'');
  const char32_t c = text_[at_++];
  if (c == U'√') return emit(Token::Kind::Function, "sqrt");
  if (c == U'∛') return emit(Token::Kind::Function, "cbrt");
  if (c == U'⁻') return emitSymbol('-');
  if (readAngleBracket(c)) return;
  if (c == '&') return aligns_ && openMatrices_ == 0 ? void() : emitSymbol(',');
  // PARI transposes with a tilde; in LaTeX it is a space.
  if (c == '~') return followsOperand() && tokens_.back().is(']') ? emitSymbol('\'') : void(afterSpace_ = true);
  if (c == '\'' && (inQuotes_ || !followsOperand())) return void(inQuotes_ = !inQuotes_);
  if ((c == '.' || c == ':') && peekVisible() == 0 && !tokens_.empty()) return;
  if (isAmong(U"+-*/^()[]{},;='|", c)) return emitSymbol(static_cast<char>(c));
  std::string shown;
  appendUtf8(shown, c);
  while (c == '#' && peek() > ' ' && !isAmong(U",;])}", peek())) appendUtf8(shown, text_[at_++]);
  if (isErrorValue(shown)) failAt(place(), quoted(shown) + " is not a number. Put the value in its place.");
  failAt(place(), (c == '#' ? "" : "The character ") + quoted(shown) + " has no meaning here." + hintAbout(c));
}

void Scanner::pairBrackets() {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens_.size(); ++i) {
    Token& token = tokens_[i];
    if (token.opens()) open.push_back(i);
    requireDepth(open.size(), token.span);
    if (!token.closes()) continue;
    if (open.empty()) failAt(token.span, "This bracket was never opened.");
    Token& first = tokens_[open.back()];
    if (!token.is(first.is('(') ? ')' : static_cast<char>(first.text[0] + 2))) {
      failAt(token.span, first.is('<') ? "The matrix has no \\end before this bracket."
                                       : "This does not match the opening “" + first.text + "”.");
    }
    first.partner = i;
    token.partner = open.back();
    open.pop_back();
  }
  if (open.empty()) return;
  const Token& last = tokens_[open.back()];
  failAt(last.span, last.is('<') ? "This matrix has no \\end." : "This bracket is never closed.");
}

bool isContainer(std::string_view function) { return isOneOf(function, {"array", "matrix", "vector", "c", "columns"}); }

bool isShapeWord(const Token& token) {
  return token.kind == Token::Kind::Function && isOneOf(token.text, {"c", "nrow", "ncol", "byrow", "bycolumn"});
}

std::vector<Token> tokenise(Source& source, const Vocabulary* vocabulary) { return Scanner(source, vocabulary).run(); }

}  // namespace quadrica
