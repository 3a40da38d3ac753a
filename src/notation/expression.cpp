#include "notation/expression.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "math/polynomials/polynomial.hpp"
#include "notation/tokens.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

Span spanning(const Span& first, const Span& last) {
  return {first.position, last.position + last.length - first.position};
}

bool opens(const Token& token) { return token.is('(') || token.is('[') || token.is('{'); }
bool closes(const Token& token) { return token.is(')') || token.is(']') || token.is('}'); }
bool separates(const Token& token) { return token.is(',') || token.is(';'); }
bool isName(const Token& token) { return token.kind == Token::Kind::Letter || token.kind == Token::Kind::Function; }

class Parser {
 public:
  explicit Parser(std::string_view text) : tokens_(tokenise(text)) {}

  Expression statement() {
    const Span start = peek().span;
    std::vector<Expression> parts = declaredLetters();
    const bool defines = !parts.empty();
    parts.push_back(sum());
    if (!defines && take('=')) parts.push_back(sum());
    expectEnd();
    if (parts.size() == 1) return std::move(parts[0]);
    return node(defines ? Kind::Definition : Kind::Equation, start, std::move(parts));
  }

  Expression matrixOrStatement() {
    if (peek().kind == Token::Kind::Letter && peek(1).is('=')) at_ += 2;
    if (outsideBrackets(isName) && !outsideBrackets(separates)) return statement();
    Expression matrix = rows(peek().span);
    expectEnd();
    return matrix.operands.size() == 1 ? std::move(matrix.operands[0]) : std::move(matrix);
  }

 private:
  /// What ends an entry of a matrix, besides a comma or a semicolon.
  enum class Gaps { Nothing, Newlines, Spaces };

  const Token& peek(std::size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }

  bool take(char symbol) {
    if (!peek().is(symbol)) return false;
    ++at_;
    return true;
  }

  [[noreturn]] static void fail(const std::string& message, Span place) {
    throw Error(ErrorKind::Notation, message, place);
  }

  void expectEnd() const {
    if (peek().kind == Token::Kind::End) return;
    if (closes(peek())) fail("This bracket was never opened.", peek().span);
    fail(peek().kind == Token::Kind::Number ? "An operator is missing before this number."
                                            : "“" + peek().text + "” is not expected here.",
         peek().span);
  }

  Expression node(Kind kind, const Span& start, std::vector<Expression> operands) const {
    return {.kind = kind, .span = spanning(start, tokens_[at_ - 1].span), .operands = std::move(operands)};
  }

  template <class... Operands>
  Expression combine(Kind kind, Span start, Operands... operands) const {
    std::vector<Expression> list;
    (list.push_back(std::move(operands)), ...);
    return node(kind, start, std::move(list));
  }

  /// Whether a token at the present depth, before the closing bracket, passes the test.
  template <class Test>
  bool outsideBrackets(Test test) const {
    int depth = 0;
    for (std::size_t i = at_; i < tokens_.size() && depth >= 0; ++i) {
      if (depth == 0 && test(tokens_[i])) return true;
      depth += opens(tokens_[i]) - closes(tokens_[i]);
    }
    return false;
  }

  /// Reads "q(x, y) =" if it stands here.
  std::vector<Expression> declaredLetters() {
    if (peek().kind != Token::Kind::Letter || !peek(1).is('(')) return {};
    std::vector<Expression> letters;
    for (std::size_t ahead = 2; peek(ahead).kind == Token::Kind::Letter; ahead += 2) {
      letters.push_back({.kind = Kind::Letter, .span = peek(ahead).span, .name = peek(ahead).text});
      if (peek(ahead + 1).is(')') && peek(ahead + 2).is('=')) {
        at_ += ahead + 3;
        return letters;
      }
      if (!peek(ahead + 1).is(',')) break;
    }
    return {};
  }

  bool atGap() const {
    if (gaps_ == Gaps::Nothing) return false;
    if (peek().afterNewline) return true;
    const bool isSign = peek().is('+') || peek().is('-');
    return gaps_ == Gaps::Spaces && peek().afterSpace && (!isSign || !peek(1).afterSpace);
  }

  void descend() {
    if (++depth_ > limits::kNesting) {
      throw Error(ErrorKind::Limit, "This is nested more than " + std::to_string(limits::kNesting) + " deep.",
                  peek().span);
    }
  }

  Expression sum() {
    const Span start = peek().span;
    std::vector<Expression> terms;
    do {
      terms.push_back(signedBy(&Parser::product));
    } while ((peek().is('+') || peek().is('-')) && !atGap());
    return terms.size() == 1 ? std::move(terms[0]) : node(Kind::Sum, start, std::move(terms));
  }

  Expression signedBy(Expression (Parser::*operand)()) {
    const Span start = peek().span;
    bool negative = false;
    for (; peek().is('+') || peek().is('-'); ++at_) negative ^= peek().is('-');
    Expression value = (this->*operand)();
    return negative ? combine(Kind::Negation, start, std::move(value)) : std::move(value);
  }

  Expression product() {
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
      } else if (take('/')) {
        descend();
        Expression dividend = collected();
        Expression divisor = signedBy(&Parser::power);
        factors.clear();
        factors.push_back(combine(Kind::Quotient, start, std::move(dividend), std::move(divisor)));
      } else if (!atGap() && (opens(peek()) || isName(peek()))) {
        factors.push_back(power());
      } else {
        depth_ = depth;
        return collected();
      }
    }
  }

  Expression power() {
    const Span start = peek().span;
    const std::size_t depth = depth_;
    descend();
    Expression base = primary();
    while (take('\'')) {
      descend();
      base = combine(Kind::Power, start, std::move(base), Expression{.kind = Kind::Letter, .span = start, .name = "T"});
    }
    if (take('^')) {
      Expression exponent = signedBy(&Parser::power);
      base = combine(Kind::Power, start, std::move(base), std::move(exponent));
    }
    depth_ = depth;
    return base;
  }

  Expression primary() {
    const Token& token = peek();
    if (opens(token)) return bracketed();
    if (token.kind == Token::Kind::End) fail("The text ends where a number or a letter should follow.", token.span);
    if (token.kind == Token::Kind::Symbol)
      fail("A number or a letter is missing before “" + token.text + "”.", token.span);
    ++at_;
    if (token.kind == Token::Kind::Number) return {.span = token.span, .number = token.number};
    if (token.kind == Token::Kind::Letter) return {.kind = Kind::Letter, .span = token.span, .name = token.text};
    std::vector<Expression> arguments;
    if (peek().is('(')) {
      inBrackets([&] {
        do {
          arguments.push_back(sum());
        } while (take(','));
      });
    } else {
      arguments.push_back(power());
    }
    Expression call = node(Kind::Call, token.span, std::move(arguments));
    call.name = token.text;
    return call;
  }

  template <class Reader>
  void inBrackets(Reader read) {
    const Token& open = tokens_[at_++];
    const Gaps outer = std::exchange(gaps_, Gaps::Nothing);
    read();
    gaps_ = outer;
    if (take(open.is('(') ? ')' : open.is('[') ? ']' : '}')) return;
    if (peek().kind == Token::Kind::End) fail("This bracket is never closed.", open.span);
    if (closes(peek())) fail("This bracket does not match the opening “" + open.text + "”.", peek().span);
    expectEnd();
  }

  Expression bracketed() {
    const Token& open = peek();
    Expression inner;
    inBrackets([&] { inner = open.is('[') || outsideBrackets(separates) ? rows(open.span) : sum(); });
    inner.span = spanning(open.span, tokens_[at_ - 1].span);
    return inner;
  }

  Expression rows(const Span& start) {
    gaps_ = outsideBrackets([](const Token& token) { return token.is(','); }) ? Gaps::Newlines : Gaps::Spaces;
    std::vector<Expression> list;
    const auto atClose = [&] { return closes(peek()) || peek().kind == Token::Kind::End; };
    if (atClose()) fail("The matrix has no entries.", start);
    do {
      const Span rowStart = peek().span;
      std::vector<Expression> entries;
      do {
        entries.push_back(sum());
      } while ((take(',') || atGap()) && !atClose() && !peek().is(';') && !peek().afterNewline);
      if (list.empty() && entries.size() == 1 && entries[0].kind == Kind::Matrix && atClose())
        return std::move(entries[0]);
      const auto isRow = [](const Expression& e) { return e.kind == Kind::Matrix && e.columns == e.operands.size(); };
      if (std::all_of(entries.begin(), entries.end(), isRow)) {
        std::move(entries.begin(), entries.end(), std::back_inserter(list));
      } else {
        list.push_back(node(Kind::Matrix, rowStart, std::move(entries)));
      }
    } while ((take(';') || peek().afterNewline) && !atClose());
    return stacked(std::move(list), start);
  }

  Expression stacked(std::vector<Expression> list, const Span& start) const {
    Expression matrix = node(Kind::Matrix, start, {});
    matrix.columns = list[0].operands.size();
    for (std::size_t i = 0; i < list.size(); ++i) {
      std::vector<Expression>& entries = list[i].operands;
      if (entries.size() != matrix.columns) {
        fail("Row " + std::to_string(i + 1) + " has " + counted(entries.size(), "entry", "entries") +
                 ", but row 1 has " + std::to_string(matrix.columns) + ". All rows must be equally long.",
             list[i].span);
      }
      std::move(entries.begin(), entries.end(), std::back_inserter(matrix.operands));
    }
    return matrix;
  }

  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  Gaps gaps_ = Gaps::Nothing;
};

void collectLetters(const Expression& expression, std::vector<std::string>& letters) {
  if (expression.kind == Kind::Letter && expression.name != "i") letters.push_back(expression.name);
  for (const Expression& operand : expression.operands) collectLetters(operand, letters);
}

}  // namespace

Expression parseExpression(std::string_view text) { return Parser(text).statement(); }

Expression parseMatrixOrExpression(std::string_view text) {
  Expression read = Parser(text).matrixOrStatement();
  const bool isBracketed = read.kind != Kind::Matrix && trim(text).starts_with('[');
  if (!isBracketed) return read;
  return {.kind = Kind::Matrix, .span = read.span, .operands = {read}, .columns = 1};
}

std::vector<std::string> lettersOf(const Expression& expression) {
  std::vector<std::string> letters;
  collectLetters(expression, letters);
  std::sort(letters.begin(), letters.end(), naturallyBefore);
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  return letters;
}

}  // namespace quadrica
