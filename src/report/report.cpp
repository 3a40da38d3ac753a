#include "report/report.hpp"

namespace quadrica {

Formula Result::statement() const {
  std::vector<Formula> parts{symbol};
  if (!symbol.empty() || approximate) parts.push_back(Formula::op(approximate ? "≈" : "="));
  parts.push_back(value);
  if (!decimal.empty()) parts.insert(parts.end(), {Formula::op("≈"), decimal});
  return Formula::row(std::move(parts));
}

}  // namespace quadrica
