#pragma once

#include <vector>

#include "notation/expression.hpp"
#include "notation/tokens.hpp"

namespace quadrica {

/// Reads one text as a formula (parse_formulas.cpp) or as rows of formulas (parse_rows.cpp).
class Parser {
 public:
  explicit Parser(Source& source, const Vocabulary* vocabulary = nullptr);

  /// A formula, an equation or a definition.
  Expression statement();
  /// Always rows, so that "a b c" is three entries. One entry without brackets is given as itself.
  Expression list();
  /// Rows, unless the text holds letters and nothing but spaces would part the entries.
  Expression listOrStatement();
  /// The same, but spaces multiply functions and matrices, as in "2 det(A)" and "[1 2; 3 4] [1; 2]".
  Expression listOrExpression();

 private:
  /// What ends an entry of a matrix, besides a comma or a semicolon.
  enum class Gaps { Nothing, Newlines, Spaces };
  /// How the rows inside one pair of brackets are laid out.
  struct Layout {
    bool isBracketed = false;
    /// A line end is only a space: in LaTeX, and in one row of a nested list.
    bool wraps = false;
    bool isLatex = false;
  };

  const Token& peek(std::size_t ahead = 0) const;
  bool take(char symbol);
  bool atClose() const { return peek().closes() || peek().kind == Token::Kind::End; }
  [[noreturn]] void refuseNext() const;
  void expectEnd();
  void descend();
  Expression node(Expression::Kind kind, const Span& start, std::vector<Expression> operands) const;
  Expression node(Expression::Kind kind, const Span& start, Expression first) const;
  Expression node(Expression::Kind kind, const Span& start, Expression first, Expression second) const;

  /// Whether the test holds for the index of some token from `from` on, at its depth and before the closing bracket.
  template <class Test>
  bool anyOutsideBrackets(std::size_t from, Test test) const {
    for (std::size_t i = from; !tokens_[i].closes() && tokens_[i].kind != Token::Kind::End; ++i) {
      if (test(i)) return true;
      if (tokens_[i].opens()) i = tokens_[i].partner;
    }
    return false;
  }

  std::vector<Expression> declaredLetters();
  Expression sum();
  Expression signedBy(Expression (Parser::*operand)());
  bool atFactor() const;
  Expression product();
  Expression power();
  Expression primary();
  Expression absoluteValue();
  Expression call();
  std::vector<Expression> arguments();
  Expression bareArgument();
  Expression fractionArgument();
  Expression construction(const Token& function);
  bool atIndex(const Expression& base) const;
  Expression argument();

  // parse_doubts.cpp
  void noteMixedNumber(const Expression& whole, const Expression& fraction);
  void noteReach(const Span& part, const Span& rest, const std::string& role);
  std::size_t endOfTouchingFactors() const;
  void noteAfterDivisor(const Expression& dividend, const Expression& divisor);
  void noteAfterExponent(const Expression& base, const Expression& exponent);
  void noteLostPowers();

  // parse_systems.cpp
  void adoptOtherSystems();
  void takeBarsAsSeparators(std::size_t open);
  bool atSizedMatrix() const;
  Expression sizedMatrix();
  void refuseSizes(const Token& container) const;
  Expression contentOf(const Token& container);

  void detectDecimalCommas();
  void takeBarsAsBrackets();
  void takeDeterminantBars();
  bool isMultipleOfMatrix() const;
  bool partsNumbers(std::size_t index) const;
  bool atGap() const;
  bool holdsList(std::size_t open) const;
  Expression bracketed();
  bool endsEntry(std::size_t index) const;
  void refuseDoubtfulGap(bool hasCommas, bool isFirst) const;
  void doubtGapInFormula(const std::vector<Expression>& entries);
  std::vector<Expression> row(const Layout& layout);
  Expression rows(const Span& start, const Layout& layout);
  Expression stacked(std::vector<Expression> list, const Span& start) const;

  Source& source_;
  const Vocabulary* vocabulary_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  std::size_t notedPlaces_ = 0;
  Gaps gaps_ = Gaps::Nothing;
  bool inBars_ = false;
  /// Inside array(…) and its kin, a comma at the end of a line does not end the row.
  bool inProgram_ = false;
  /// The index of a bracket that holds a list even without a comma, as "(1 -2)" does when it is the whole input.
  std::size_t listAt_ = SIZE_MAX;
};

}  // namespace quadrica
