// Numbers inside formulas: decimals, exponents, repeating decimals, ½ and raised digits.

#include "base/text.hpp"
#include "notation/characters.hpp"
#include "notation/evaluation.hpp"
#include "notation/numerals.hpp"
#include "notation/refusals.hpp"
#include "notation/scanner.hpp"

namespace quadrica {
namespace {

constexpr std::u32string_view kRaisedDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
constexpr std::u32string_view kFractions = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
constexpr std::string_view kNumerators = "112131234151357";
constexpr std::string_view kDenominators = "233445555668888";

bool isPeriodMark(char32_t c) { return c == 0x304 || c == 0x305 || c == 0x307; }

Rational fractionOf(char32_t c) {
  const std::size_t index = kFractions.find(c);
  return {kNumerators[index] - '0', kDenominators[index] - '0'};
}

}  // namespace

bool Scanner::startsNumber() const { return isDigit(peek()) || (peek() == '.' && isDigit(peek(1))); }

/// Thin spaces group thousands; points do so only before a decimal comma.
std::string Scanner::takeWhole() {
  std::string digits = takeDigits();
  const auto isGroupAt = [&](std::size_t ahead) {
    return isDigit(peek(ahead)) && isDigit(peek(ahead + 1)) && isDigit(peek(ahead + 2)) && !isDigit(peek(ahead + 3));
  };
  if (digits.empty() || digits.size() > 3 || digits[0] == '0') return digits;
  std::size_t end = 0;
  while (peek(end) == '.' && isGroupAt(end + 1)) end += 4;
  const bool pointsGroup = source_.dialect.decimalMark == ',' && peek(end) == ',' && isDigit(peek(end + 1));
  for (;;) {
    const bool isMark = isAmong(U"\u2009\u202F_", peek()) || (pointsGroup && peek() == '.');
    const std::size_t mark = sees("\\,") ? 2 : isMark ? 1 : 0;
    if (mark == 0 || !isGroupAt(mark)) return digits;
    at_ += mark;
    digits += takeDigits();
  }
}

bool Scanner::takeDecimalMark() {
  if (sees("...") || sees(".*") || sees("./") || sees(".^")) return false;
  if (take(".") || take("{,}")) return true;
  const bool periodFollows = sees("\\overline", 1) || (peek(1) == '(' && isDigit(peek(2)));
  if (peek() != ',' || (!isDigit(peek(1)) && !periodFollows)) return false;
  // Where "&" parts the entries, a comma cannot.
  const bool isInCell = source_.dialect.decimalMark == 0 && hasAmpersands_;
  if (isInCell) source_.note("The commas between digits were read as decimal commas.");
  return (isInCell || source_.dialect.decimalMark == ',') && take(",");
}

/// The period of 0.1(6), 0.1\overline{6}, 0.1\dot{6} or 0.16̅. A marked digit moves from `decimals` into it.
std::string Scanner::takeMarkedPeriod(std::string& decimals) {
  std::string period;
  if (isPeriodMark(peek()) && !decimals.empty()) {
    period = decimals.back();
    decimals.pop_back();
    for (; isPeriodMark(peek()); period += takeDigits()) ++at_;
    return period;
  }
  while (take("\\overline") || take("\\bar") || (wordAt(1) == "dot" && take("\\dot"))) {
    skipSpaces();
    const bool isBraced = take("{");
    period += takeDigits();
    if (period.empty() || (isBraced && !take("}"))) failAt(place(), "The period of a decimal consists of digits.");
    period += takeDigits();
  }
  std::size_t end = 1;
  while (isDigit(peek(end))) ++end;
  if (!period.empty() || peek() != '(' || end == 1 || peek(end) != ')') return period;
  const Span bracket{at_++, 0};
  period = takeDigits();
  ++at_;
  if (!decimals.empty()) {
    source_.note("The digits in " + quoted("(" + period + ")") + " were read as the period of a repeating decimal.",
                 {{"Multiply by " + quoted(period) + " instead", bracket, "*"}});
  }
  return period;
}

/// Mathematica writes 1.5*^3, and PARI 1.5 E3.
std::int64_t Scanner::takeExponent(bool hasDecimals) {
  const std::size_t mark = sees("*^") || (hasDecimals && sees(" E")) ? 2 : peek() == 'e' || peek() == 'E' ? 1 : 0;
  const bool negative = peek(mark) == '-';
  const std::size_t digits = mark + (negative || peek(mark) == '+');
  if (mark == 0 || !isDigit(peek(digits))) return 0;
  at_ += digits;
  return exponentOf(takeDigits(), negative);
}

/// 0x1F and 0b101 would be products with 0. In "3x1 + 0x2" such a product is meant.
void Scanner::refuseOtherBase() const {
  if (peek() != '0' || !isAmong(U"xXbBoO", peek(1))) return;
  const bool isHexadecimal = isAmong(U"xX", peek(1));
  bool hasLetter = false;
  std::size_t end = 2;
  for (; isDigit(peek(end)) || isLatinLetter(peek(end)); ++end) {
    if (isDigit(peek(end))) continue;
    if (!isHexadecimal || !isAmong(U"abcdefABCDEF", peek(end))) return;
    hasLetter = true;
  }
  const char32_t next = peekVisible(end);
  const bool endsEntry = next == 0 || isLineEnd(next) || isDigit(next) || isAmong(U",;&)]}", next);
  const bool isTerm = !endsEntry || (!tokens_.empty() && tokens_.back().isSign());
  if (end == 2 || (isTerm && !hasLetter && end <= 4)) return;
  failAt({at_, end}, "Numbers are read in decimal only. For a product with 0, put “*” after the 0.");
}

void Scanner::readNumber() {
  if (loneDigits_ > 0) {
    --loneDigits_;
    return emitNumber(static_cast<int>(text_[at_++] - '0'));
  }
  refuseOtherBase();
  const std::string whole = takeWhole();
  const bool hasMark = takeDecimalMark();
  std::string decimals = takeDigits();
  std::string period = hasMark ? takeMarkedPeriod(decimals) : "";
  const bool trailsOff =
      hasMark && period.empty() && (take("...") || (peek() == U'…' && ++at_) || take("\\ldots") || take("\\dots"));
  if (trailsOff) {
    period = decimals.substr(decimals.size() - visiblePeriod(decimals));
    if (period.empty()) {
      failAt(place(), "These digits show no period. Leave out the dots, or mark the period as in 0.1(6).");
    }
  }
  Numeral numeral{.whole = whole, .decimals = decimals, .exponent = period.empty() ? takeExponent(hasMark) : 0};
  if (take("%") || take("\\%")) {
    if (!afterSpace_ && !tokens_.empty() && tokens_.back().is('/')) {
      failAt(place(),
             "Does the per cent sign belong to the whole fraction? Write a decimal, or put brackets around this.");
    }
    numeral.exponent -= 2;
  }
  Rational number = atPlace(place(), [&] {
    if (period.empty()) return numeral.value();
    return repeatingDecimal(whole, decimals, period) * Numeral{.whole = "1", .exponent = numeral.exponent}.value();
  });
  if (trailsOff) source_.note("A decimal that ends in dots was read as repeating: " + quoted(number.toString()) + ".");
  if (!hasMark && isAmong(kFractions, peek())) number += fractionOf(text_[at_++]);
  emitNumber(std::move(number));
  tokens_.back().looksLikeGroup = whole.size() == 3 && whole[0] == '0';
}

bool Scanner::readFractionCharacter() {
  if (!isAmong(kFractions, peek())) return false;
  emitNumber(fractionOf(text_[at_++]));
  return true;
}

bool Scanner::readSuperscript() {
  if (isAmong(U"ᵀᵗ⊤", peek())) {
    ++at_;
    if (!tokens_.empty() && tokens_.back().is('^')) tokens_.pop_back();
    emitSymbol('\'');
    return true;
  }
  const bool negative = peek() == U'⁻';
  if (!isAmong(kRaisedDigits, peek(negative))) return false;
  std::string digits;
  for (at_ += negative; isAmong(kRaisedDigits, peek()); ++at_) {
    digits += static_cast<char>('0' + kRaisedDigits.find(peek()));
  }
  emitSymbol('^');
  if (negative) emitSymbol('-');
  emitNumber(atPlace(place(), [&] { return Numeral{.whole = digits}.value(); }));
  return true;
}

}  // namespace quadrica
