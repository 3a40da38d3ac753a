#include "report/decimal_relation.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

namespace quadrica {
namespace {

/// The product of two such numbers fits a word.
constexpr std::size_t kLongestNumber = 9;

/// 1.25 is 125 over 100.
struct Scaled {
  std::uint64_t digits = 0;
  std::uint64_t scale = 1;
};

std::optional<Scaled> shortNumber(const Formula& a) {
  if (a.kind != Formula::Kind::Number || a.text.size() > kLongestNumber) return {};
  Scaled number;
  bool afterPoint = false;
  for (const char c : a.text) {
    if (c == '.') {
      afterPoint = true;
      continue;
    }
    number.digits = 10 * number.digits + (c - '0');
    if (afterPoint) number.scale *= 10;
  }
  return number;
}

bool isExactly(const Formula& exact, const Formula& decimal) {
  if (exact.kind == Formula::Kind::Fraction) {
    const auto above = shortNumber(exact.children[0]);
    const auto below = shortNumber(exact.children[1]);
    const auto quotient = shortNumber(decimal);
    return above && below && quotient && above->scale == 1 && below->scale == 1 &&
           above->digits * quotient->scale == quotient->digits * below->digits;
  }
  // Dots stand for entries that cannot be compared.
  const bool isElided = exact.text == "…" || exact.text == "⋯" || exact.text == "⋮";
  return !isElided && exact.kind == decimal.kind && exact.text == decimal.text &&
         std::equal(exact.children.begin(), exact.children.end(), decimal.children.begin(), decimal.children.end(),
                    isExactly);
}

}  // namespace

Formula withDecimal(const Formula& exact, const Formula& decimal) {
  return Formula::row({exact, Formula::op(isExactly(exact, decimal) ? "=" : "≈"), decimal});
}

}  // namespace quadrica
