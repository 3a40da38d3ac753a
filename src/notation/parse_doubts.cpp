// Formulas with two ordinary readings. The parser takes the one that its rules give, and notes the other.

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/parser.hpp"
#include "notation/rewrites.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t kMostNotedPlaces = 8;

bool isWholeNumber(const Expression& e) { return e.kind == Kind::Number && e.number.isInteger(); }

bool holdsLetter(const Expression& e) {
  return (e.kind == Kind::Letter && e.name != "i") || std::any_of(e.operands.begin(), e.operands.end(), holdsLetter);
}

}  // namespace

void Parser::noteMixedNumber(const Expression& whole, const Expression& fraction) {
  if (!isWholeNumber(whole) || fraction.kind != Kind::Quotient) return;
  if (!std::all_of(fraction.operands.begin(), fraction.operands.end(), isWholeNumber)) return;
  source_.note("A whole number before a fraction was read as their product, not as a mixed number.",
               {{"Add the fraction to the number instead", {fraction.span.position, 0}, "+"}});
}

/// Notes that `rest`, which follows `part`, was not taken into the `role` of that part.
void Parser::noteReach(const Span& part, const Span& rest, const std::string& role) {
  if (++notedPlaces_ > kMostNotedPlaces) return;
  const Span whole = spanning(part, rest);
  const std::string shown = quoted(textAt(source_.text(), whole));
  source_.note("Of " + shown + ", only " + quoted(textAt(source_.text(), part)) + " was read as the " + role + ".",
               {bracketing("Take all of " + shown + " as the " + role, source_, whole)});
}

/// The index after the letters and brackets that follow here without a space, with their plain powers.
std::size_t Parser::endOfTouchingFactors() const {
  std::size_t end = at_;
  while (!tokens_[end].afterSpace && (tokens_[end].kind == Token::Kind::Letter || tokens_[end].is('('))) {
    end = (tokens_[end].opens() ? tokens_[end].partner : end) + 1;
    if (!tokens_[end].is('^') || tokens_[end + 1].kind == Token::Kind::End) continue;
    if (tokens_[end + 1].isSign()) ++end;
    if (tokens_[end + 1].kind != Token::Kind::End)
      end = (tokens_[end + 1].opens() ? tokens_[end + 1].partner : end + 1) + 1;
  }
  return end;
}

/// 1/xy and x/2y, but not the 1/2x of a coefficient.
void Parser::noteAfterDivisor(const Expression& dividend, const Expression& divisor) {
  if (notedPlaces_ >= kMostNotedPlaces) return;
  const std::size_t end = endOfTouchingFactors();
  if (end == at_ || !(holdsLetter(divisor) || holdsLetter(dividend))) return;
  noteReach(divisor.span, tokens_[end - 1].span, "denominator");
}

/// e^2x, e^-x/2 and x^1/2, but not x^2y or x^2/4.
void Parser::noteAfterExponent(const Expression& base, const Expression& exponent) {
  const Token& last = tokens_[at_ - 1];
  const bool isRaised = tokens_[at_ - 2].span.position == last.span.position;
  if (last.closes() || isRaised || peek().afterSpace || notedPlaces_ >= kMostNotedPlaces) return;
  const bool isExponential = base.kind == Kind::Number || (base.kind == Kind::Letter && base.name == "e");
  if (const std::size_t end = isExponential ? endOfTouchingFactors() : at_; end > at_) {
    return noteReach(exponent.span, tokens_[end - 1].span, "exponent");
  }
  if (!peek().is('/') || peek(1).kind != Token::Kind::Number || peek(1).afterSpace) return;
  const Expression& size = exponent.kind == Kind::Negation ? exponent.operands[0] : exponent;
  const bool mayBeRoot =
      isWholeNumber(size) && (size.number == 1 || (size.number.numerator().isOdd() && peek(1).number == 2));
  if (mayBeRoot || (isExponential && holdsLetter(exponent))) noteReach(exponent.span, peek(1).span, "exponent");
}

/// Copying x² + y² from a page may give x2 + y2.
void Parser::noteLostPowers() {
  std::set<char> stems;
  bool hasBareLetter = false;
  std::set<std::string> indexed;
  std::vector<Rewrite> carets;
  for (const Token& token : tokens_) {
    if (token.is('^') || token.is(';')) return;
    if (token.kind != Token::Kind::Letter || !isLatinLetter(token.text[0])) continue;
    stems.insert(token.text[0]);
    hasBareLetter |= token.text.size() == 1;
    if (token.text.size() == 1) continue;
    if (!token.hasPlainIndex || token.text.size() > 2 || token.text[1] < '2') return;
    indexed.insert(token.text);
    carets.push_back({{}, {token.span.position + 1, 0}, "^"});
  }
  const auto square = std::find_if(indexed.begin(), indexed.end(), [](const auto& name) { return name[1] == '2'; });
  if (square == indexed.end() || (stems.size() == 1 && indexed.size() > 1 && !hasBareLetter)) return;
  source_.note(quoted(*square) + " was read as a variable with an index, not as " + square->front() + "².",
               {combined("Read the digits as exponents", source_.text(), carets)});
}

}  // namespace quadrica
