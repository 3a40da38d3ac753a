#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "notation/tokens.hpp"

namespace quadrica {

/// The state of `tokenise`. Its parts are in tokens.cpp and the files scan_*.cpp.
class Scanner {
 public:
  Scanner(Source& source, const Vocabulary* vocabulary);
  std::vector<Token> run();

 private:
  char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
  /// The next character that is no blank, from `ahead` on.
  char32_t peekVisible(std::size_t ahead = 0) const;
  bool sees(std::string_view ascii, std::size_t ahead = 0) const;
  bool take(std::string_view ascii);
  std::string takeDigits();
  /// The run of Latin letters from `ahead` on.
  std::string wordAt(std::size_t ahead = 0) const;
  void skipSpaces();
  /// From the start of the present token up to here.
  Span place() const { return {start_, at_ - start_}; }

  void emit(Token::Kind kind, std::string text, Rational number = {});
  void emitSymbol(char symbol) { emit(Token::Kind::Symbol, std::string(1, symbol)); }
  void emitNumber(Rational number) { emit(Token::Kind::Number, {}, std::move(number)); }
  bool followsOperand() const;
  bool skipSpacing();
  bool skipComment();
  void readSymbol();
  bool readAngleBracket(char32_t c);
  void readDegrees();
  void pairBrackets();
  void noteUnconjugatedPrime();

  // scan_numbers.cpp
  bool startsNumber() const;
  void readNumber();
  void refuseOtherBase() const;
  std::string takeWhole();
  bool takeDecimalMark();
  std::string takeMarkedPeriod(std::string& decimals);
  std::int64_t takeExponent(bool hasDecimals);
  bool readFractionCharacter();
  bool readSuperscript();

  // scan_names.cpp
  void readWord();
  bool readWholeWord(const std::string& word);
  std::size_t functionLength(const std::string& word, std::size_t offset) const;
  void readLetter(char32_t letter);
  std::string takeIndex();
  void refuseUnknownCall(const std::string& word, bool mayBeProduct) const;
  bool readShortFunction(const std::string& word);
  bool readLogarithm();

  // scan_systems.cpp
  bool readSystemWord(const std::string& word);
  bool skipSystemMark();
  void skipKeywordArgument();

  // scan_language.cpp
  std::string identifierAt(std::size_t ahead = 0) const;
  bool readVocabulary();
  bool readMember();

  // scan_latex.cpp
  void readCommand();
  void readEnvironment(bool begins);
  void readStyled();
  std::string takeGroup();

  Source& source_;
  const Vocabulary* vocabulary_;
  std::u32string text_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  std::vector<Token> tokens_;
  bool afterSpace_ = false;
  bool afterNewline_ = false;
  bool inQuotes_ = false;
  /// \frac12 takes its arguments digit by digit.
  int loneDigits_ = 0;
  /// Inside align and its kin, "&" only aligns.
  bool aligns_ = false;
  bool hasAmpersands_ = false;
  int openMatrices_ = 0;
  int openAngles_ = 0;
};

/// The Greek letter of this name ("lambda", "Delta", "varphi"), or 0.
char32_t greekLetter(std::string_view name);
/// The name under which the parser knows this function, or nothing.
std::string_view functionNamed(std::string_view name);

}  // namespace quadrica
