#include <algorithm>
#include <utility>

#include "notation/characters.hpp"
#include "notation/parser.hpp"
#include "notation/refusals.hpp"
#include "notation/rewrites.hpp"
#include "notation/vocabulary.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

Expression letter(std::string name, const Span& place) {
  return {.kind = Kind::Letter, .span = place, .name = std::move(name)};
}

}  // namespace

Parser::Parser(Source& source, const Vocabulary* vocabulary)
    : source_(source), vocabulary_(vocabulary), tokens_(tokenise(source, vocabulary)) {
  // A statement of MATLAB or PARI may end in a semicolon.
  while (tokens_.size() > 2 && tokens_[tokens_.size() - 2].is(';')) tokens_.erase(tokens_.end() - 2);
  if (vocabulary_) takeDeterminantBars();
  adoptOtherSystems();
}

const Token& Parser::peek(std::size_t ahead) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }

bool Parser::take(char symbol) {
  if (!peek().is(symbol)) return false;
  ++at_;
  return true;
}

void Parser::refuseNext() const {
  failAt(peek().span, peek().kind == Token::Kind::Number ? "An operator or a comma is missing before this number."
                                                         : quoted(peek().text) + " is not expected here.");
}

void Parser::expectEnd() {
  if (peek().kind != Token::Kind::End) refuseNext();
}

void Parser::descend() { requireDepth(++depth_, peek().span); }

Expression Parser::node(Kind kind, const Span& start, std::vector<Expression> operands) const {
  return {.kind = kind, .span = spanning(start, tokens_[at_ - 1].span), .operands = std::move(operands)};
}

Expression Parser::node(Kind kind, const Span& start, Expression first) const {
  std::vector<Expression> operands;
  operands.push_back(std::move(first));
  return node(kind, start, std::move(operands));
}

Expression Parser::node(Kind kind, const Span& start, Expression first, Expression second) const {
  Expression both = node(kind, start, std::move(first));
  both.operands.push_back(std::move(second));
  return both;
}

Expression Parser::statement() {
  const Span start = peek().span;
  std::vector<Expression> declared = declaredLetters();
  Expression left = sum();
  if (declared.empty() && left.kind != Kind::Matrix && !vocabulary_) noteLostPowers();
  if (take('=')) {
    Expression right = sum();
    expectEnd();
    return node(Kind::Equation, start, std::move(left), std::move(right));
  }
  expectEnd();
  // In "q(x) = x1^2 + x2^2", x names the whole vector.
  if (declared.size() == 1) {
    const std::vector<std::string> used = lettersOf(left);
    if (!used.empty() && std::find(used.begin(), used.end(), declared[0].name) == used.end()) declared.clear();
  }
  if (declared.empty()) return left;
  declared.push_back(std::move(left));
  return node(Kind::Definition, start, std::move(declared));
}

/// Reads "q(x, y) =" if it stands here.
std::vector<Expression> Parser::declaredLetters() {
  if (peek().kind != Token::Kind::Letter || !peek(1).is('(')) return {};
  std::vector<Expression> letters;
  for (std::size_t ahead = 2; peek(ahead).kind == Token::Kind::Letter; ahead += 2) {
    letters.push_back(letter(peek(ahead).text, peek(ahead).span));
    if (peek(ahead + 1).is(')') && peek(ahead + 2).is('=')) {
      // "x(y) = 1" is a product.
      if (letters.size() == 1 && peek().text[0] >= 'x' && peek().text[0] <= 'z') break;
      at_ += ahead + 3;
      return letters;
    }
    if (!peek(ahead + 1).is(',') && !peek(ahead + 1).is(';')) break;
  }
  return {};
}

Expression Parser::sum() {
  const Span start = peek().span;
  std::vector<Expression> terms;
  do {
    terms.push_back(signedBy(&Parser::product));
  } while (peek().isSign() && !atGap());
  return terms.size() == 1 ? std::move(terms[0]) : node(Kind::Sum, start, std::move(terms));
}

Expression Parser::signedBy(Expression (Parser::*operand)()) {
  const Span start = peek().span;
  bool negative = false;
  for (; peek().isSign(); ++at_) negative ^= peek().is('-');
  Expression value = (this->*operand)();
  return negative ? node(Kind::Negation, start, std::move(value)) : std::move(value);
}

bool Parser::atFactor() const {
  if (atGap()) return false;
  if (peek().is('|')) return !inBars_ && !peek(1).afterSpace && peek(1).kind != Token::Kind::End;
  return peek().opens() || peek().isName();
}

Expression Parser::product() {
  const Span start = peek().span;
  const std::size_t depth = depth_;
  std::vector<Expression> factors;
  factors.push_back(power());
  const auto collected = [&] {
    return factors.size() == 1 ? std::move(factors[0]) : node(Kind::Product, start, std::move(factors));
  };
  for (;;) {
    if (take('*')) {
      factors.push_back(signedBy(&Parser::power));
    } else if (peek().is('/')) {
      descend();
      Expression dividend = collected();
      ++at_;
      Expression divisor = signedBy(&Parser::power);
      noteAfterDivisor(dividend, divisor);
      factors.clear();
      factors.push_back(node(Kind::Quotient, start, std::move(dividend), std::move(divisor)));
    } else if (atFactor()) {
      const bool isFraction = peek().text == "frac";
      factors.push_back(power());
      if (isFraction && factors.size() == 2) noteMixedNumber(factors[0], factors[1]);
    } else {
      depth_ = depth;
      return collected();
    }
  }
}

/// Whether square brackets follow that pick an entry: A[1, 2], but not the products A [1, 2] and A[1; 2].
bool Parser::atIndex(const Expression& base) const {
  if (!vocabulary_ || !peek().is('[') || peek().afterSpace || peek().isDeterminant) return false;
  if (base.kind == Kind::Letter ? !vocabulary_->isName(base.name)
                                : base.kind != Kind::Call && !tokens_[at_ - 1].is(')'))
    return false;
  return !anyOutsideBrackets(
      at_ + 1, [&](std::size_t i) { return tokens_[i].is(';') || tokens_[i].is('[') || partsNumbers(i); });
}

Expression Parser::power() {
  const Span start = peek().span;
  const std::size_t depth = depth_;
  descend();
  Expression base = primary();
  while (peek().is('\'') || peek().is('.') || atIndex(base)) {
    descend();
    if (take('\'')) {
      base = node(Kind::Power, start, std::move(base), letter("T", start));
      continue;
    }
    const std::string name = peek().is('.') ? tokens_[at_++].text : "[]";
    std::vector<Expression> operands = name == "[]" ? arguments() : std::vector<Expression>();
    operands.insert(operands.begin(), std::move(base));
    base = node(Kind::Call, start, std::move(operands));
    base.name = name;
  }
  if (take('^')) {
    Expression exponent = signedBy(&Parser::power);
    noteAfterExponent(base, exponent);
    base = node(Kind::Power, start, std::move(base), std::move(exponent));
  }
  depth_ = depth;
  return base;
}

Expression Parser::primary() {
  const Token& token = peek();
  if (token.opens()) return bracketed();
  if (token.is('|')) return absoluteValue();
  switch (token.kind) {
    case Token::Kind::Number: ++at_; return {.span = token.span, .number = token.number};
    case Token::Kind::Letter: ++at_; return letter(token.text, token.span);
    case Token::Kind::Function: return call();
    case Token::Kind::Symbol: failAt(token.span, "A number or a letter is missing here.");
    case Token::Kind::End: break;
  }
  failAt(token.span, "The text ends where a number or a letter should follow.");
}

Expression Parser::absoluteValue() {
  const Span start = tokens_[at_++].span;
  const bool outer = std::exchange(inBars_, true);
  Expression inner = sum();
  inBars_ = outer;
  if (!take('|')) failAt(start, "This bar is never closed.");
  Expression value = node(Kind::Call, start, std::move(inner));
  value.name = "abs";
  return value;
}

Expression Parser::argument() {
  const Token& first = peek();
  if (first.kind == Token::Kind::Function && first.text[0] == '=') {
    at_ += 2;
    Expression keyword = node(Kind::Call, first.span, letter(tokens_[at_ - 1].text, tokens_[at_ - 1].span));
    keyword.name = first.text;
    return keyword;
  }
  Expression left = sum();
  if (!vocabulary_ || !take('=')) return left;
  Expression right = sum();
  return node(Kind::Equation, first.span, std::move(left), std::move(right));
}

/// The arguments between the brackets that follow.
std::vector<Expression> Parser::arguments() {
  const std::size_t close = tokens_[at_++].partner;
  const Gaps outer = std::exchange(gaps_, Gaps::Nothing);
  std::vector<Expression> list;
  do {
    list.push_back(argument());
  } while (take(','));
  if (at_ != close) refuseNext();
  ++at_;
  gaps_ = outer;
  return list;
}

/// In "sin 2x cos y" the argument of sin is 2x.
Expression Parser::bareArgument() {
  const Span start = peek().span;
  std::vector<Expression> factors;
  do {
    factors.push_back(power());
  } while (peek().kind == Token::Kind::Letter && !peek().afterSpace);
  return factors.size() == 1 ? std::move(factors[0]) : node(Kind::Product, start, std::move(factors));
}

/// LaTeX takes one digit of \frac{1}23 for the denominator, and a reader takes both.
Expression Parser::fractionArgument() {
  if (peek().kind == Token::Kind::Number && peek().span.length > 1) {
    failAt(peek().span, "Put braces around the digits that belong to the fraction.");
  }
  return primary();
}

/// What only looks like a call: \frac{1}{2}, \sqrt[3]{x}, Rational(1, 2), np.array(…).
Expression Parser::construction(const Token& function) {
  if (isContainer(function.text)) return contentOf(function);
  if (function.text == "ratio") {
    std::vector<Expression> parts = arguments();
    if (parts.size() > 2) failAt(function.span, "A fraction has a numerator and a denominator, and no more.");
    return parts.size() == 1 ? std::move(parts[0]) : node(Kind::Quotient, function.span, std::move(parts));
  }
  if (function.text == "frac") {
    Expression numerator = fractionArgument();
    Expression denominator = fractionArgument();
    return node(Kind::Quotient, function.span, std::move(numerator), std::move(denominator));
  }
  Expression index = std::move(arguments()[0]);
  Expression radicand = primary();
  Expression exponent = node(Kind::Quotient, function.span, {.span = function.span, .number = 1}, std::move(index));
  return node(Kind::Power, function.span, std::move(radicand), std::move(exponent));
}

Expression Parser::call() {
  const Token& function = tokens_[at_++];
  const std::string& name = function.text;
  descend();
  if (name[0] == '=' || (isShapeWord(function) && name != "c")) failAt(function.span, "This is not expected here.");
  if (vocabulary_ && peek().is('(') && vocabulary_->isFunction(name)) {
    // In det(1, 2; 3, 4) the brackets are the matrix's own.
    std::vector<Expression> operands;
    if (anyOutsideBrackets(at_ + 1, [&](std::size_t i) { return tokens_[i].is(';'); })) {
      operands.push_back(primary());
    } else {
      operands = arguments();
    }
    Expression value = node(Kind::Call, function.span, std::move(operands));
    value.name = name;
    return value;
  }
  const bool needsBracket = isContainer(name) || name == "ratio" || name == "root";
  if (needsBracket && !peek().opens()) refuseNext();
  if (needsBracket || name == "frac") return construction(function);
  if (name == "transpose" || name == "inverse") {
    Expression base = primary();
    return node(Kind::Power, function.span, std::move(base),
                name == "inverse" ? Expression{.span = function.span, .number = -1} : letter("T", function.span));
  }
  std::vector<Expression> exponent;
  if (take('^')) {
    if (peek().is('-') || (peek().opens() && peek(1).is('-'))) {
      failAt(peek().span, "Write an inverse function by its name, such as asin, and a reciprocal as 1/sin(x).");
    }
    exponent.push_back(primary());
  }
  // Mathematica calls with square brackets, but "det[1, 2; 3, 4]" has a matrix there.
  const auto partsEntries = [&](std::size_t i) { return tokens_[i].is(',') || tokens_[i].is(';') || partsNumbers(i); };
  std::vector<Expression> operands;
  if (peek().is('(') || (peek().is('[') && !anyOutsideBrackets(at_ + 1, partsEntries))) {
    operands = arguments();
  } else {
    operands.push_back(name == "sqrt" ? signedBy(&Parser::primary) : peek().opens() ? primary() : bareArgument());
  }
  if (operands.size() > 1 && name != "dot" && name != "cross" && name != "diag") {
    failAt(operands[1].span, "The function " + name + " takes one argument.");
  }
  Expression value = node(Kind::Call, function.span, std::move(operands));
  value.name = name;
  if (!function.number.isZero()) {
    Expression ofBase = node(Kind::Call, function.span, Expression{.span = function.span, .number = function.number});
    ofBase.name = name;
    value = node(Kind::Quotient, function.span, std::move(value), std::move(ofBase));
  }
  if (exponent.empty()) return value;
  return node(Kind::Power, function.span, std::move(value), std::move(exponent[0]));
}

}  // namespace quadrica
