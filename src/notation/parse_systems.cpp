// The ways in which other systems, and schools, write vectors and matrices.

#include <algorithm>
#include <utility>

#include "notation/literals.hpp"
#include "notation/parser.hpp"
#include "notation/refusals.hpp"
#include "notation/rewrites.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

/// The rows or columns that an argument asks for, or 0 for a number that can be neither.
std::size_t sizeOf(const Token& token, std::size_t entries) {
  const bool fits = token.kind == Token::Kind::Number && token.number.isInteger() && token.number <= entries;
  return fits ? static_cast<std::size_t>(token.number.numerator().toInt64()) : 0;
}

}  // namespace

/// The bars of (2|-2), and those between the columns of Maple's <<1, 3>|<2, 4>>.
void Parser::takeBarsAsSeparators(std::size_t open) {
  std::vector<std::size_t> bars;
  bool hasLetters = false;
  bool hasRows = false;
  std::size_t commas = 0;
  anyOutsideBrackets(open + 1, [&](std::size_t i) {
    const Token& token = tokens_[i];
    if (token.is('|')) {
      bars.push_back(i);
      commas = 0;
    }
    hasLetters |= token.kind == Token::Kind::Letter;
    commas += token.is(',');
    hasRows |= token.is(';') || token.afterNewline || commas > 1 || partsNumbers(i);
    return false;
  });
  const auto partsOperands = [&](std::size_t i) {
    const Token& before = tokens_[i - 1];
    return (before.kind == Token::Kind::Number || before.kind == Token::Kind::Letter || before.closes()) &&
           !tokens_[i + 1].closes();
  };
  if (bars.empty() || !std::all_of(bars.begin(), bars.end(), partsOperands)) return;
  Token& bracket = tokens_[open];
  if (!bracket.isAngle && (hasRows || (hasLetters && bars.size() % 2 == 0))) return;
  bracket.holdsColumns = bracket.isAngle;
  if (!bracket.isAngle && anyOutsideBrackets(open + 1, [&](std::size_t i) { return tokens_[i].is(','); })) {
    failAt(tokens_[bars[0]].span, "Both bars and commas part the entries here. Use one of them.");
  }
  for (const std::size_t bar : bars) tokens_[bar].text = bracket.isAngle ? ";" : ",";
}

void Parser::adoptOtherSystems() {
  for (std::size_t i = 0; i + 1 < tokens_.size(); ++i) {
    Token& token = tokens_[i];
    if (token.is('(') && (i == 0 || tokens_[i - 1].kind != Token::Kind::Function)) takeBarsAsSeparators(i);
    // R's c(1, 2).
    if (token.kind == Token::Kind::Letter && token.text == "c" && tokens_[i + 1].is('(') &&
        !tokens_[tokens_[i + 1].partner + 1].is('=') &&
        anyOutsideBrackets(i + 2, [&](std::size_t k) { return tokens_[k].is(','); })) {
      token.kind = Token::Kind::Function;
    }
    // The [[1, 2][3, 4]] of a pocket calculator.
    const auto isNoRow = [&](std::size_t k) { return !tokens_[k].is('['); };
    if (token.is('[') && tokens_[i + 1].is('[') && !anyOutsideBrackets(i + 1, isNoRow)) {
      for (std::size_t k = tokens_[i + 1].partner + 1; k < token.partner; k = tokens_[k].partner + 1) {
        tokens_[k].afterSpace = true;
      }
    }
  }
}

/// Whether the brackets that follow hold one list beside sizes, as in matrix(2, [1, 2, 3, 4]) or R's
/// matrix(c(1, 3, 2, 4), nrow = 2).
bool Parser::atSizedMatrix() const {
  if (!peek().is('(')) return false;
  std::size_t lists = 0;
  bool hasSize = false;
  const bool hasOther = anyOutsideBrackets(at_ + 1, [&](std::size_t i) {
    const Token& token = tokens_[i];
    lists += token.opens();
    hasSize |= token.kind == Token::Kind::Number || token.kind == Token::Kind::Function;
    return !token.opens() && !token.is(',') && token.kind != Token::Kind::Number && !isShapeWord(token);
  });
  return !hasOther && hasSize && lists == 1;
}

Expression Parser::sizedMatrix() {
  const Span start = peek().span;
  const std::size_t close = tokens_[at_++].partner;
  Expression list;
  bool byColumns = false;
  bool saysByRows = false;
  const Token* sizes[2] = {};
  do {
    const Token& token = peek();
    if (token.opens() || token.text == "c") {
      byColumns = token.text == "c";
      list = primary();
    } else if (token.text == "byrow" || token.text == "bycolumn") {
      saysByRows = tokens_[at_++].text == "byrow";
    } else {
      at_ += token.kind == Token::Kind::Function;
      const Token*& size = sizes[token.text == "ncol" || (token.text != "nrow" && sizes[0]) ? 1 : 0];
      if (size || peek().kind != Token::Kind::Number) refuseNext();
      size = &tokens_[at_++];
    }
  } while (take(','));
  if (at_++ != close || list.kind != Kind::Matrix) failAt(start, "The list of the entries is missing here.");
  const std::size_t count = list.operands.size();
  std::size_t rows = sizes[0] ? sizeOf(*sizes[0], count) : count;
  std::size_t columns = sizes[1] ? sizeOf(*sizes[1], count) : count / std::max<std::size_t>(rows, 1);
  if (!sizes[0] && columns > 0) rows = count / columns;
  list.span = spanning(start, tokens_[close].span);
  if (rows * columns != count || (list.columns != count && list.columns != columns)) {
    failAt(list.span, "The sizes do not fit the " + std::to_string(count) + " entries of the list.");
  }
  byColumns &= !saysByRows;
  list.columns = byColumns ? rows : columns;
  return byColumns ? transposed(std::move(list)) : std::move(list);
}

/// PARI, SymPy and Sage take the size first, as in matrix(2, 2) and vector(3, k, k^2).
void Parser::refuseSizes(const Token& container) const {
  if ((container.text != "matrix" && container.text != "vector") || !peek().is('(') ||
      peek(1).kind != Token::Kind::Number) {
    return;
  }
  const auto endsRow = [&](std::size_t i) { return tokens_[i].is(';'); };
  const bool goesOnAsSizes = container.text == "matrix" ? !anyOutsideBrackets(at_ + 1, endsRow)
                                                        : peek(3).kind == Token::Kind::Letter && peek(4).is(',');
  if (peek(2).is(')') || (peek(2).is(',') && goesOnAsSizes)) {
    failAt(peek(1).span, "Is this a size or an entry? Write just the entries, in square brackets, as in [1, 2; 3, 4].");
  }
}

Expression Parser::contentOf(const Token& container) {
  if (container.text == "matrix" && atSizedMatrix()) return sizedMatrix();
  refuseSizes(container);
  const bool outer = std::exchange(inProgram_, true);
  listAt_ = at_;
  Expression inner = bracketed();
  inProgram_ = outer;
  if (container.text == "columns" && inner.kind == Kind::Matrix) inner = transposed(std::move(inner));
  inner.span = spanning(container.span, inner.span);
  return inner;
}

}  // namespace quadrica
