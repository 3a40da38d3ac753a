#include "report/decimal_relation.hpp"

#include <algorithm>

namespace quadrica {
namespace {

bool isUnrounded(const Formula& decimal) {
  if (decimal.kind == Formula::Kind::Number) return decimal.unrounded;
  // Dots stand for entries of which nothing is known.
  const bool isElided = decimal.text == "…" || decimal.text == "⋯" || decimal.text == "⋮";
  return !isElided && std::all_of(decimal.children.begin(), decimal.children.end(), isUnrounded);
}

}  // namespace

Formula unrounded(Formula formula) {
  formula.unrounded = formula.kind == Formula::Kind::Number;
  for (Formula& child : formula.children) child = unrounded(std::move(child));
  return formula;
}

Formula withDecimal(const Formula& exact, const Formula& decimal) {
  return Formula::row({exact, Formula::op(isUnrounded(decimal) ? "=" : "≈"), decimal});
}

}  // namespace quadrica
