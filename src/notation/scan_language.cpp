// The names, functions, keywords and members of the small language.

#include "base/decoding.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/scanner.hpp"
#include "notation/vocabulary.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLongestIdentifier = 40;

}  // namespace

/// A letter, and the letters, digits and underscores that follow it.
std::string Scanner::identifierAt(std::size_t ahead) const {
  std::string word;
  while (word.size() < kLongestIdentifier &&
         (isLatinLetter(peek(ahead)) || (!word.empty() && (isDigit(peek(ahead)) || peek(ahead) == '_')))) {
    word += static_cast<char>(peek(ahead++));
  }
  return word;
}

bool Scanner::readVocabulary() {
  const std::string word = identifierAt();
  if (word.empty()) return false;
  const bool beginsArgument = !tokens_.empty() && (tokens_.back().is(',') || tokens_.back().is('('));
  if (beginsArgument && peekVisible(word.size()) == '=' && vocabulary_->isKeyword(word)) {
    while (!take("=")) ++at_;
    emit(Token::Kind::Function, "=" + word);
    skipSpaces();
    start_ = at_;
    std::string text;
    for (int depth = 0; at_ < text_.size() && (depth > 0 || !isAmong(U",)", peek())); appendUtf8(text, text_[at_++])) {
      depth += isAmong(U"([{", peek()) - isAmong(U")]}", peek());
    }
    emit(Token::Kind::Letter, text);
    return true;
  }
  const bool isCall = peek(word.size()) == '(' && vocabulary_->isFunction(word);
  // A single letter is left to readLetter, which knows of indices such as x₁.
  if (!isCall && (word.size() == 1 || !vocabulary_->isName(word))) return false;
  at_ += word.size();
  emit(isCall ? Token::Kind::Function : Token::Kind::Letter, word);
  return true;
}

bool Scanner::readMember() {
  if (peek() != '.' || !followsOperand() || tokens_.back().kind == Token::Kind::Number) return false;
  const std::string word = identifierAt(1);
  if (word.empty()) return false;
  at_ += 1 + word.size();
  emit(Token::Kind::Symbol, "." + word);
  return true;
}

}  // namespace quadrica
