#include "report/report.hpp"

#include "report/decimal_relation.hpp"

namespace quadrica {

Formula Result::statement() const {
  std::vector<Formula> parts{symbol};
  if (!symbol.empty() || approximate) parts.push_back(Formula::op(approximate ? "≈" : "="));
  parts.push_back(decimal.empty() ? value : withDecimal(value, decimal));
  return Formula::row(std::move(parts));
}

}  // namespace quadrica
