#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "math/numbers/rational.hpp"

namespace quadrica {

/// A written number taken apart, which costs far less than finding its value.
struct Numeral {
  bool negative = false;
  /// The digits before the decimal mark, with any marks between their groups.
  std::string_view whole;
  std::string_view decimals;
  std::int64_t exponent = 0;
  /// The digits after a slash, or none.
  std::string_view denominator;
  /// What stands between the groups of thousands, or 0.
  char32_t groupMark = 0;

  /// Throws a limit error for too many digits, and a domain error for the denominator 0.
  Rational value() const;
};

/// The whole text as one number, as a spreadsheet's cell holds it: "-3/4", "1.5e-3", "−1 234,5", "$1,200", "12%".
/// Of the point and the comma, the one that is not the `decimalMark` may group thousands.
std::optional<Numeral> scanNumeral(std::string_view text, char decimalMark);

/// The value of signed digits after an "e". What is far past the limits is cut to a value that is still past them.
std::int64_t exponentOf(std::string_view digits, bool negative);

/// whole.decimals, followed by `period` for ever.
Rational repeatingDecimal(std::string_view whole, std::string_view decimals, std::string_view period);

/// For decimals that were followed by dots: the length of the period that they end in, or 0 if they show none.
std::size_t visiblePeriod(std::string_view decimals);

}  // namespace quadrica
