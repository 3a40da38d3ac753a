#include "notation/numerals.hpp"

#include <algorithm>
#include <string>

#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/input_limits.hpp"
#include "base/text.hpp"
#include "notation/characters.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kWordDigits = 18;
constexpr std::size_t kLongestVisiblePeriod = 100;

class NumeralScanner {
 public:
  NumeralScanner(std::string_view text, char decimalMark) : rest_(text), decimalMark_(decimalMark) {}

  std::optional<Numeral> scan() {
    const bool isSigned = takeSign(numeral_.negative);
    const bool hasCurrency = takeCurrency();
    if (hasCurrency && !isSigned) takeSign(numeral_.negative);
    if (!takeWhole()) return {};
    const bool isDecimal = take(decimalMark_);
    if (isDecimal) numeral_.decimals = takeDigits();
    if (numeral_.whole.empty() && numeral_.decimals.empty()) return {};
    if (rest_.empty()) return numeral_;
    if (!isDecimal && take('/')) {
      numeral_.denominator = takeDigits();
      if (numeral_.denominator.empty()) return {};
    } else if (take('e') || take('E')) {
      bool negative = false;
      takeSign(negative);
      const std::string_view digits = takeDigits();
      if (digits.empty()) return {};
      numeral_.exponent = exponentOf(digits, negative);
    }
    rest_ = withoutBlanks(rest_);
    if (take('%')) numeral_.exponent -= 2;
    takeCurrency();
    return rest_.empty() ? std::optional(numeral_) : std::nullopt;
  }

 private:
  bool take(char expected) {
    if (!rest_.starts_with(expected)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// Takes the next character if it is no digit and passes the test, and returns it; otherwise 0.
  template <class Test>
  char32_t takeIf(Test test) {
    if (rest_.empty() || isDigit(rest_[0])) return 0;
    std::string_view after = rest_.substr(1);
    char32_t c = static_cast<unsigned char>(rest_[0]);
    if (c >= 0x80) c = plainForm(takeCharacter(after = rest_));
    if (!test(c)) return 0;
    rest_ = after;
    return c;
  }

  bool takeSign(bool& negative) {
    const char32_t sign = takeIf([](char32_t c) { return c == '-' || c == '+'; });
    negative = sign == '-';
    return sign != 0;
  }

  bool takeCurrency() {
    if (!takeIf([](char32_t c) { return isAmong(U"$€£¥₹", c); })) return false;
    rest_ = withoutBlanks(rest_);
    return true;
  }

  std::string_view takeDigits() {
    std::size_t count = 0;
    while (count < rest_.size() && isDigit(rest_[count])) ++count;
    const std::string_view digits = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return digits;
  }

  /// Groups have three digits; in the Indian way all but the last may have two.
  bool takeWhole() {
    const std::string_view start = rest_;
    const std::string_view first = takeDigits();
    const auto isGroupMark = [&](char32_t c) {
      if (numeral_.groupMark != 0) return c == numeral_.groupMark;
      return c != static_cast<char32_t>(decimalMark_) && (c == '.' || c == ',' || c == '\'' || c == '_' || isBlank(c));
    };
    std::size_t last = 3;
    while (!first.empty() && first.size() <= 3 && first[0] != '0') {
      const std::string_view before = rest_;
      const char32_t mark = takeIf(isGroupMark);
      const std::size_t length = mark != 0 && mark != '\t' ? takeDigits().size() : 0;
      if (length != 3 && (length != 2 || mark != ',' || first.size() == 3)) {
        rest_ = before;
        break;
      }
      numeral_.groupMark = mark;
      last = length;
    }
    numeral_.whole = start.substr(0, start.size() - rest_.size());
    return last == 3;
  }

  std::string_view rest_;
  char decimalMark_;
  Numeral numeral_;
};

/// "-12" or "-12.5", which is what nearly every cell of a large table holds.
bool scanPlain(std::string_view text, char decimalMark, Numeral& numeral) {
  const char* const end = text.data() + text.size();
  numeral.negative = text.starts_with('-');
  const char* at = text.data() + numeral.negative;
  const auto digits = [&] {
    const char* const start = at;
    while (at != end && isDigit(*at)) ++at;
    return std::string_view(start, at - start);
  };
  numeral.whole = digits();
  if (at != end && *at == decimalMark) {
    ++at;
    numeral.decimals = digits();
  }
  return at == end && !numeral.whole.empty();
}

void requireDigits(std::uint64_t count) {
  if (count <= limits::kDigits) return;
  throw Error(ErrorKind::Limit, "A number may have at most " + std::to_string(limits::kDigits) +
                                    " digits, counting the zeros that its exponent stands for.");
}

Integer powerOfTen(std::uint64_t exponent) {
  if (exponent > kWordDigits) return pow(Integer(10), exponent);
  std::int64_t power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

Integer digitsOf(std::string_view whole, std::string_view decimals) {
  if (whole.size() + decimals.size() <= kWordDigits) {
    std::int64_t value = 0;
    for (const char c : whole) value = isDigit(c) ? value * 10 + (c - '0') : value;
    for (const char c : decimals) value = value * 10 + (c - '0');
    return value;
  }
  std::string digits;
  std::copy_if(whole.begin(), whole.end(), std::back_inserter(digits), [](char c) { return isDigit(c); });
  return Integer::parse(digits.append(decimals));
}

}  // namespace

Rational Numeral::value() const {
  requireDigits(std::max(whole.size() + decimals.size(), denominator.size()) + std::uint64_t(std::abs(exponent)));
  // NumPy writes 1 as 1.000000000000000000e+00.
  const std::string_view significant = decimals.substr(0, decimals.find_last_not_of('0') + 1);
  const std::int64_t shift = exponent - static_cast<std::int64_t>(significant.size());
  Integer digits = digitsOf(whole, significant);
  if (negative) digits = -digits;
  if (shift > 0) digits *= powerOfTen(shift);
  Rational number = shift < 0 ? Rational(digits, powerOfTen(-shift)) : Rational(std::move(digits));
  if (!denominator.empty()) number /= Integer::parse(denominator);
  return number;
}

std::optional<Numeral> scanNumeral(std::string_view text, char decimalMark) {
  Numeral plain;
  return scanPlain(text, decimalMark, plain) ? plain : NumeralScanner(text, decimalMark).scan();
}

std::int64_t exponentOf(std::string_view digits, bool negative) {
  std::int64_t exponent = 0;
  for (const char digit : digits)
    exponent = std::min<std::int64_t>(exponent * 10 + (digit - '0'), 10 * limits::kDigits);
  return negative ? -exponent : exponent;
}

Rational repeatingDecimal(std::string_view whole, std::string_view decimals, std::string_view period) {
  requireDigits(whole.size() + decimals.size() + period.size());
  const Rational tail(Integer::parse(period), (powerOfTen(period.size()) - 1) * powerOfTen(decimals.size()));
  return Numeral{.whole = whole, .decimals = decimals}.value() + tail;
}

std::size_t visiblePeriod(std::string_view decimals) {
  for (std::size_t period = 1; 2 * period <= decimals.size() && period <= kLongestVisiblePeriod; ++period) {
    std::size_t start = decimals.size() - period;
    while (start > 0 && decimals[start - 1] == decimals[start - 1 + period]) --start;
    const std::size_t repeating = decimals.size() - start;
    if (repeating >= 2 * period && repeating >= start) return period;
  }
  return 0;
}

}  // namespace quadrica
