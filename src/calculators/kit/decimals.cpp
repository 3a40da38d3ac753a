#include "calculators/kit/decimals.hpp"

#include "report/decimal_relation.hpp"
#include "report/markup.hpp"

namespace quadrica {
namespace {

/// Whether the decimal expansion ends after at most so many significant digits.
bool endsWithin(const Rational& a, int digits) {
  // The denominator of such a number divides a power of 10, so it is 1 or has the factor 2 or 5.
  if (!a.isInteger() && a.denominator().isOdd() && !divides(5, a.denominator())) return false;
  const Rational shifted = a * pow(Integer(10), a.denominator().bitLength());
  if (!shifted.isInteger()) return false;
  const std::string written = abs(shifted.numerator()).toString();
  return written.find_last_not_of('0') + 1 <= static_cast<std::size_t>(digits);
}

}  // namespace

Formula decimalNumeral(const Scalar& a, int digits) {
  constexpr std::size_t kLongestEnding = 10'000;
  if (!a.isRational()) return numeral(toDecimal(a.surd().approximate(4 * digits + 40), digits));
  const Rational& exact = a.rational();
  const bool isWhole = exact.denominator().bitLength() <= kLongestEnding && endsWithin(exact, digits);
  Formula decimal = numeral(toDecimal(exact, digits));
  return isWhole ? unrounded(decimal) : decimal;
}

}  // namespace quadrica
