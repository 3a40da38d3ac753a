// What NumPy, Sage, Maxima, R and pocket calculators write around the entries of a matrix.

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/refusals.hpp"
#include "notation/scanner.hpp"

namespace quadrica {

/// Skips ", dtype=float" up to the bracket that closes the call.
void Scanner::skipKeywordArgument() {
  tokens_.pop_back();
  for (int depth = 0; at_ < text_.size() && (depth > 0 || peek() != ')'); ++at_) {
    depth += (peek() == '(') - (peek() == ')');
  }
}

bool Scanner::readSystemWord(const std::string& word) {
  const std::size_t length = word.size();
  const bool beginsMatrix = tokens_.size() > 1 && tokens_.back().is('(') &&
                            tokens_[tokens_.size() - 2].kind == Token::Kind::Function &&
                            isOneOf(tokens_[tokens_.size() - 2].text, {"matrix", "vector", "eye", "diag"});
  if (word == "mod" || word == "Mod" || (beginsMatrix && isOneOf(word, {"GF", "Zmod", "Integers"}))) {
    failAt({at_, length},
           "A modulus is not read here. Where there is an input “Over”, choose a ring such as Z/7 in it.");
  }
  if (isOneOf(word, {"np", "numpy", "sp", "sym", "sympy", "math", "torch"}) && peek(length) == '.') {
    at_ += length + 1;
    return true;
  }
  if (word == "dtype" && !tokens_.empty() && tokens_.back().is(',')) {
    skipKeywordArgument();
    return true;
  }
  const bool isRing = beginsMatrix && peekVisible(length) == ',' &&
                      isOneOf(word, {"ZZ", "QQ", "RR", "CC", "SR", "RDF", "CDF", "QQbar"});
  const bool isArgument = peekVisible(length) == '=' && isOneOf(word, {"nrow", "ncol", "byrow", "data"});
  if (!isRing && (!isArgument || tokens_.empty())) return false;
  at_ += length;
  skipSpaces();
  ++at_;
  skipSpaces();
  if (word == "byrow") {
    const std::string truth = wordAt();
    if (!isOneOf(truth, {"TRUE", "T", "FALSE", "F"})) failAt(place(), "byrow is TRUE or FALSE.");
    at_ += truth.size();
    emit(Token::Kind::Function, truth[0] == 'T' ? "byrow" : "bycolumn");
  } else if (word[0] == 'n') {
    emit(Token::Kind::Function, word);
  }
  return true;
}

bool Scanner::skipSystemMark() {
  // Maxima's %pi, and the empty brackets that it prints between rows.
  if (peek() == '%' && !followsOperand() && isOneOf(wordAt(1), {"i", "pi", "e"})) return take("%");
  if (peek() == '[' && afterNewline_ && isBlank(peek(1)) && peekVisible(1) == ']') {
    while (!take("]")) ++at_;
    return true;
  }
  // A pocket calculator stores by "→[A]".
  if (peek() != U'→' || tokens_.empty() || !tokens_.back().is(']')) return false;
  const bool isBracketed = peek(1) == '[' && peek(3) == ']';
  if (!isLatinLetter(peek(isBracketed ? 2 : 1)) || peekVisible(isBracketed ? 4 : 2) != 0) return false;
  at_ = text_.size();
  return true;
}

}  // namespace quadrica
