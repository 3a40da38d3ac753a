#include "ui/text/short_decimals.hpp"

#include <algorithm>

namespace quadrica::ui {
namespace {

using Kind = Formula::Kind;

constexpr std::size_t kDigits = 4;
/// A number with more digits than this has them because they were asked for.
constexpr std::size_t kMostUnasked = 10;

void shorten(std::string& number) {
  const std::size_t point = number.find('.');
  const std::size_t first = number.find_first_not_of("0.");
  if (point == std::string::npos || first == std::string::npos) return;
  if (number.size() - first - (first < point ? 1 : 0) > kMostUnasked) return;
  const std::size_t end = std::max(point + 2, first + kDigits + (first < point ? 1 : 0));
  if (end >= number.size()) return;
  // The number may itself be rounded, so a rest of exactly one half does not tell which way to go.
  if (number[end] == '5' && number.find_first_not_of('0', end + 1) == std::string::npos) return number.resize(end + 1);
  bool carry = number[end] >= '5';
  number.resize(end);
  for (std::size_t i = end; carry && i-- > 0;) {
    if (number[i] == '.') continue;
    carry = number[i] == '9';
    number[i] = carry ? '0' : static_cast<char>(number[i] + 1);
  }
  if (carry) number.insert(0, "1");
}

void shortenEntries(Formula& formula, bool inMatrix) {
  if (inMatrix && formula.kind == Kind::Number) shorten(formula.text);
  for (Formula& child : formula.children) shortenEntries(child, inMatrix || formula.kind == Kind::Table);
}

}  // namespace

Formula withShortDecimals(Formula formula) {
  std::vector<Formula>& parts = formula.children;
  for (std::size_t i = 1; formula.kind == Kind::Row && i < parts.size(); ++i) {
    const bool standsAlone = i + 1 == parts.size() || parts[i + 1].text == ",";
    if (parts[i - 1].text == "≈" && parts[i].kind == Kind::Fence && standsAlone) shortenEntries(parts[i], false);
  }
  return formula;
}

}  // namespace quadrica::ui
