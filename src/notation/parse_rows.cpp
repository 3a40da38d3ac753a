#include <algorithm>
#include <utility>

#include "notation/literals.hpp"
#include "notation/parser.hpp"
#include "notation/refusals.hpp"
#include "notation/rewrites.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

bool isNumber(const Token& token) { return token.kind == Token::Kind::Number; }
bool separates(const Token& token) { return token.is(',') || token.is(';'); }
bool isRow(const Expression& e) { return e.kind == Kind::Matrix && e.columns == e.operands.size(); }

bool isRagged(const std::vector<Expression>& rows) {
  return std::any_of(rows.begin(), rows.end(),
                     [&](const Expression& row) { return row.operands.size() != rows[0].operands.size(); });
}

}  // namespace

/// Whether only a space stands between a number and the one that begins here, perhaps with its sign.
bool Parser::partsNumbers(std::size_t index) const {
  const Token& token = tokens_[index];
  if (index == 0 || !token.afterSpace || !isNumber(tokens_[index - 1])) return false;
  return isNumber(token) || (token.isSign() && isNumber(tokens_[index + 1]) && !tokens_[index + 1].afterSpace);
}

/// In "[1,5 2; 3 4,5]" spaces part the entries, so the commas cannot. "[1,5, 2,5]" may have two entries or four,
/// and "1,5+2,5" one or three.
void Parser::detectDecimalCommas() {
  if (source_.dialect.decimalMark != 0) return;
  std::size_t lastTight = 0;
  bool hasGap = false;
  bool hasLoose = false;
  bool hasOther = false;
  bool isArithmetic = false;
  for (std::size_t i = 1; i + 1 < tokens_.size(); ++i) {
    hasGap |= partsNumbers(i) && !tokens_[i].afterNewline;
    isArithmetic |= (tokens_[i].isSign() || tokens_[i].is('*')) && isNumber(tokens_[i - 1]) && !partsNumbers(i) &&
                    !tokens_[i].afterNewline;
    if (!tokens_[i].is(',')) continue;
    const Token& next = tokens_[i + 1];
    const bool followsNumber = isNumber(tokens_[i - 1]) && !tokens_[i].afterSpace;
    if (followsNumber && isNumber(next) && !next.afterSpace) {
      if (lastTight > 0 && lastTight + 2 == i) return;
      lastTight = i;
    } else {
      (followsNumber && next.afterSpace && !next.afterNewline ? hasLoose : hasOther) = true;
    }
  }
  if (lastTight == 0) return;
  if (hasLoose || (isArithmetic && !hasGap && !hasOther && !tokens_[0].opens())) {
    source_.note("Every comma was read as separating entries. If those without a space are decimal commas, " +
                     howToSet("decimal=comma") + ".",
                 {Rewrite::setting("Read decimal commas", "decimal=comma")});
  } else if (hasGap && !hasOther) {
    source_.dialect.decimalMark = ',';
    tokens_ = Parser(source_, vocabulary_).tokens_;
    source_.note("Spaces separate the entries here, so the commas were read as decimal commas.");
  }
}

/// A determinant is written between bars, around the whole matrix or around each row.
void Parser::takeBarsAsBrackets() {
  if (!peek().is('|') || !tokens_[tokens_.size() - 2].is('|')) return;
  const auto showsRows = [](const Token& token) { return separates(token) || token.afterNewline; };
  if (std::none_of(tokens_.begin() + 1, tokens_.end(), showsRows)) return;
  std::vector<std::size_t> bars;
  anyOutsideBrackets(0, [&](std::size_t i) {
    if (tokens_[i].is('|')) bars.push_back(i);
    return false;
  });
  if (bars.size() % 2 != 0) return;
  for (std::size_t k = 2; k < bars.size(); k += 2) {
    if (!tokens_[bars[k]].afterNewline) return;
  }
  for (std::size_t k = 0; k < bars.size(); ++k) {
    tokens_[bars[k]].text = k % 2 == 0 ? "[" : "]";
    tokens_[bars[k]].partner = bars[k ^ 1];
  }
}

/// In the small language, bars around rows are the determinant, wherever they stand outside brackets.
void Parser::takeDeterminantBars() {
  std::optional<std::size_t> open;
  bool hasRows = false;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  anyOutsideBrackets(0, [&](std::size_t i) {
    hasRows |= tokens_[i].is(';');
    if (!tokens_[i].is('|')) return false;
    if (open && hasRows) pairs.emplace_back(*open, i);
    open = open ? std::nullopt : std::optional(i);
    hasRows = false;
    return false;
  });
  for (const auto& [left, right] : pairs) {
    tokens_[left].text = "[";
    tokens_[left].partner = right;
    tokens_[left].isDeterminant = true;
    tokens_[right].text = "]";
    tokens_[right].partner = left;
  }
}

/// "2 [1 2; 3 4]" is one formula, and not a row of two things.
bool Parser::isMultipleOfMatrix() const {
  std::size_t lists = 0;
  const bool isParted = anyOutsideBrackets(0, [&](std::size_t i) {
    lists += tokens_[i].opens() && holdsList(i) && (i == 0 || tokens_[i - 1].text != "ratio");
    return separates(tokens_[i]);
  });
  return !isParted && lists == 1;
}

Expression Parser::list() {
  detectDecimalCommas();
  takeBarsAsBrackets();
  if (peek().kind == Token::Kind::End) failAt(peek().span, "There are no entries.");
  const Span start = peek().span;
  // MATLAB prints a common factor, such as "1.0e+03 *", on a line above the rows.
  if (isNumber(peek()) && peek(1).is('*') && peek(2).afterNewline) {
    Expression factor = primary();
    ++at_;
    Expression matrix = rows(peek().span, {});
    expectEnd();
    return node(Kind::Product, start, std::move(factor), std::move(matrix));
  }
  if (peek().is('(') || peek().is('{')) {
    const bool isAlone = peek().partner + 2 == tokens_.size();
    if (isAlone || tokens_[peek().partner + 1].is('\'')) listAt_ = 0;
  }
  if (isMultipleOfMatrix()) return statement();
  Expression matrix = rows(start, {});
  expectEnd();
  return matrix.operands.size() == 1 ? std::move(matrix.operands[0]) : std::move(matrix);
}

Expression Parser::listOrStatement() {
  const auto any = [&](auto test) { return anyOutsideBrackets(0, [&](std::size_t i) { return test(tokens_[i]); }); };
  if (any([](const Token& token) { return token.is('='); })) return statement();
  const auto hasLetter = [](const Token& token) { return token.kind == Token::Kind::Letter; };
  if (any(separates) || peek().is('|') || std::none_of(tokens_.begin(), tokens_.end(), hasLetter)) return list();
  // A long polynomial is broken before or after a sign; the rows of a matrix are not.
  const auto beginsRow = [&](std::size_t i) {
    return i > 0 && tokens_[i].afterNewline && !tokens_[i - 1].isSign() && !tokens_[i - 1].is('*') &&
           !tokens_[i].is('+') && !(tokens_[i].is('-') && tokens_[i + 1].afterSpace);
  };
  const auto beginsRowWithoutSign = [&](std::size_t i) { return beginsRow(i) && !tokens_[i].isSign(); };
  if (anyOutsideBrackets(0, beginsRowWithoutSign) || (peek().is('[') && tokens_[peek().partner + 1].is('[')))
    return list();
  if (!anyOutsideBrackets(0, beginsRow)) return statement();
  // Only minus signs begin the lines. Where the text is no formula, it is rows.
  try {
    return statement();
  } catch (const Error&) {
    at_ = depth_ = 0;
    return list();
  }
}

Expression Parser::listOrExpression() {
  bool multiplies = false;
  const bool hasRows = anyOutsideBrackets(0, [&](std::size_t i) {
    const Token& token = tokens_[i];
    const auto beginsRow = [&](std::size_t k) { return tokens_[k].is(';') || tokens_[k].is('['); };
    const bool isMatrix = token.opens() && anyOutsideBrackets(i + 1, beginsRow);
    multiplies |= token.kind == Token::Kind::Function || (token.isDeterminant && vocabulary_) ||
                  (isMatrix && token.partner - i + 2 < tokens_.size()) ||
                  (token.is('|') && tokens_[i + 1].kind == Token::Kind::Letter);
    return separates(token) || (i > 0 && token.afterNewline);
  });
  return multiplies && !hasRows ? statement() : listOrStatement();
}

bool Parser::atGap() const {
  if (gaps_ == Gaps::Nothing) return false;
  if (peek().afterNewline) return true;
  if (gaps_ != Gaps::Spaces || !peek().afterSpace) return false;
  // NumPy pads complex entries as in "1. +2.j".
  const bool isImaginaryPart = isNumber(peek(1)) && peek(2).text == "j" && !peek(2).afterSpace;
  return !peek().isSign() || (!peek(1).afterSpace && !isImaginaryPart);
}

bool Parser::holdsList(std::size_t open) const {
  const Token& bracket = tokens_[open];
  if (bracket.is('[') || bracket.is('<')) return true;
  // The rows of Mathematica's {{1}, {2}}.
  const bool isInner =
      bracket.is('{') && open > 0 && (tokens_[open - 1].is(',') || tokens_[bracket.partner + 1].is(','));
  if (isInner && tokens_[0].is('{')) return true;
  return anyOutsideBrackets(open + 1, [&](std::size_t i) {
    return separates(tokens_[i]) || (partsNumbers(i) && (open == listAt_ || isNumber(tokens_[i])));
  });
}

Expression Parser::bracketed() {
  const std::size_t open = at_++;
  const Token& bracket = tokens_[open];
  const Gaps outerGaps = std::exchange(gaps_, Gaps::Nothing);
  const bool outerBars = std::exchange(inBars_, false);
  Expression inner;
  if (holdsList(open)) {
    const Token& after = tokens_[bracket.partner + 1];
    const bool hasSibling =
        after.is('[') || after.is(',') || (open > 0 && (tokens_[open - 1].is(']') || tokens_[open - 1].is(',')));
    inner =
        rows(bracket.span, {.isBracketed = true, .wraps = bracket.is('<') || hasSibling, .isLatex = bracket.is('<')});
  } else {
    inner = sum();
  }
  if (at_ != bracket.partner) refuseNext();
  if (bracket.holdsColumns) inner = transposed(std::move(inner));
  inner.span = {bracket.span.position, peek().span.position + peek().span.length - bracket.span.position};
  ++at_;
  gaps_ = outerGaps;
  inBars_ = outerBars;
  if (!bracket.isDeterminant || !vocabulary_) return inner;
  Expression determinant = node(Kind::Call, bracket.span, std::move(inner));
  determinant.name = "det";
  return determinant;
}

bool Parser::endsEntry(std::size_t index) const {
  const Token& token = tokens_[index];
  return separates(token) || token.closes() || token.afterNewline || token.kind == Token::Kind::End;
}

/// "[1, 2 -3]" has three entries in MATLAB and two in Python, and "[1 000]" may have one.
void Parser::refuseDoubtfulGap(bool hasCommas, bool isFirst) const {
  if (!hasCommas && !isFirst && peek().looksLikeGroup && partsNumbers(at_)) {
    failAt(peek().span, "A space separates entries here, so it cannot group thousands. Leave it out.");
  }
  const std::size_t sign = at_ + peek().isSign() + 1;
  if (!hasCommas || sign >= tokens_.size() || !tokens_[sign].isSign() || tokens_[sign].afterNewline) return;
  if (partsNumbers(sign) && endsEntry(sign + 2)) {
    failAt(tokens_[sign].span, "Is a comma missing before this sign? For a sum, put spaces on both sides of it.");
  }
}

/// Without brackets or further rows, "x^2 + x y" is more likely one formula than a row of two.
void Parser::doubtGapInFormula(const std::vector<Expression>& entries) {
  const auto isSpacedSign = [&](std::size_t i) {
    return i > 0 && tokens_[i].isSign() && tokens_[i].afterSpace && tokens_[i + 1].afterSpace;
  };
  const auto partsOtherwise = [&](std::size_t i) {
    return separates(tokens_[i]) || (i > 0 && tokens_[i].afterNewline);
  };
  if (entries.size() < 2 || !anyOutsideBrackets(0, isSpacedSign) || anyOutsideBrackets(0, partsOtherwise)) return;
  std::vector<Rewrite> products;
  for (std::size_t k = 1; k < entries.size(); ++k) products.push_back({{}, {entries[k].span.position, 0}, "* "});
  source_.note("The spaces between factors were read as separating " + std::to_string(entries.size()) + " entries.",
               {combined("Multiply them instead", source_.text(), products)});
}

/// Spaces part the entries of a row that has no commas.
std::vector<Expression> Parser::row(const Layout& layout) {
  const std::size_t first = at_;
  const auto endsRow = [&](std::size_t i) {
    return tokens_[i].is(';') || (!layout.wraps && i > first && tokens_[i].afterNewline);
  };
  bool hasCommas = layout.isLatex;
  anyOutsideBrackets(at_, [&](std::size_t i) { return endsRow(i) || (hasCommas |= tokens_[i].is(',')); });
  gaps_ = !hasCommas ? Gaps::Spaces : layout.wraps ? Gaps::Nothing : Gaps::Newlines;
  std::vector<Expression> entries;
  do {
    if (!layout.isLatex) refuseDoubtfulGap(hasCommas, entries.empty());
    entries.push_back(sum());
  } while ((take(',') || take('|') || atGap()) && !atClose() && !endsRow(at_));
  if (first == 0) doubtGapInFormula(entries);
  return entries;
}

Expression Parser::rows(const Span& start, const Layout& layout) {
  if (atClose()) failAt(start, "The matrix has no entries.");
  std::vector<Expression> list;
  // Python goes on after a comma at the end of a line, where MATLAB begins a new row.
  bool goesOn = layout.isBracketed;
  do {
    const Span rowStart = peek().span;
    const bool followsSemicolon = !list.empty() && tokens_[at_ - 1].is(';');
    if (!list.empty()) goesOn &= tokens_[at_ - 1].is(',');
    std::vector<Expression> entries = row(layout);
    if (list.empty() && entries.size() == 1 && entries[0].kind == Kind::Matrix && atClose()) {
      return std::move(entries[0]);
    }
    if (std::all_of(entries.begin(), entries.end(), isRow)) {
      // MATLAB would put these side by side.
      if (entries.size() > 1 && (peek().is(';') || followsSemicolon)) {
        failAt(entries[1].span, "A matrix of blocks is not read. Write its rows without the inner brackets.");
      }
      goesOn = false;
      std::move(entries.begin(), entries.end(), std::back_inserter(list));
    } else {
      list.push_back(node(Kind::Matrix, rowStart, std::move(entries)));
    }
  } while ((take(';') || (peek().afterNewline && !layout.wraps)) && !atClose());
  if (goesOn && (inProgram_ || isRagged(list))) {
    for (auto line = list.begin() + 1; line != list.end(); ++line) {
      std::move(line->operands.begin(), line->operands.end(), std::back_inserter(list[0].operands));
    }
    list.resize(1);
  }
  return stacked(std::move(list), start);
}

Expression Parser::stacked(std::vector<Expression> list, const Span& start) const {
  Expression matrix = node(Kind::Matrix, start, std::vector<Expression>());
  matrix.columns = list[0].operands.size();
  for (std::size_t i = 0; i < list.size(); ++i) {
    std::vector<Expression>& entries = list[i].operands;
    requireRowLength(i, entries.size(), matrix.columns, list[i].span);
    std::move(entries.begin(), entries.end(), std::back_inserter(matrix.operands));
  }
  return matrix;
}

}  // namespace quadrica
