#include "calculators/kit/wording.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kFirstShown = 20;
constexpr std::size_t kLastShown = 4;

template <class Line>
std::vector<Line> abridgedWith(std::vector<Line> lines, const Line& dots) {
  if (lines.size() <= kFirstShown + kLastShown + 2) return lines;
  lines.erase(lines.begin() + kFirstShown + 1, lines.end() - kLastShown);
  lines[kFirstShown] = dots;
  return lines;
}

}  // namespace

Formula toFormula(const Gaussian& a) { return toFormula(a.toScalar()); }
Value toValue(const Gaussian& a) { return toValue(a.toScalar()); }

Formula powerFormula(Formula base, int exponent) {
  return exponent == 1 ? asFactor(std::move(base)) : math("#^#", asBase(std::move(base)), exponent);
}

Formula toFormula(const std::vector<PrimePower>& factors) {
  std::vector<Formula> powers;
  powers.reserve(factors.size());
  for (const PrimePower& power : factors) powers.push_back(powerFormula(toFormula(power.prime), power.exponent));
  return powers.empty() ? math("1") : joinedBy("·", powers);
}

Formula joinedBy(const char* symbol, const std::vector<Formula>& parts) {
  std::vector<Formula> row;
  for (const Formula& part : parts) {
    if (!row.empty()) row.push_back(Formula::op(symbol));
    row.push_back(part);
  }
  return Formula::row(std::move(row));
}

Formula abridgedTable(const std::vector<Formula>& heading, const std::vector<std::vector<Formula>>& rows) {
  std::vector<Formula> cells = heading;
  for (const std::vector<Formula>& row : abridgedWith(rows, std::vector(heading.size(), Formula::op("⋮")))) {
    cells.insert(cells.end(), row.begin(), row.end());
  }
  return Formula::table(heading.size(), std::move(cells), 0, true);
}

std::vector<Formula> abridged(std::vector<Formula> lines) { return abridgedWith(std::move(lines), Formula::op("⋮")); }

std::string lengthInWords(std::size_t bits) {
  return std::to_string(bits) + " bits, about " + std::to_string(digitsWithin(bits)) + " digits";
}

Prose probablePrimeWarning(const Prose& subject) {
  return subject + prose(
                       " is only a probable prime. It passed the Miller–Rabin test to 25 bases, which is strong "
                       "evidence but no proof. Below $3.3 · 10^{24}$ the test is a proof.");
}

}  // namespace quadrica
