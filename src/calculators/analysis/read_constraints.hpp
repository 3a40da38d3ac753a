#pragma once

#include "calculators/kit/answer.hpp"
#include "calculators/kit/inputs.hpp"
#include "math/analysis/region.hpp"
#include "notation/expression.hpp"

namespace quadrica::analysis {

/// left = right, left ≤ right or left < right.
struct Comparison {
  Expression left;
  Expression right;
  Constraint::Relation relation;
  /// Whether it was typed the other way round, with ≥ or >.
  bool isMirrored = false;
};

/// Reads the input `constraints`: relations parted by commas, semicolons, lines or "and". Chains such as 0 ≤ x ≤ 1 and
/// lists such as x, y ≥ 0 are taken apart.
std::vector<Comparison> readComparisons(const Inputs& inputs, Answer& answer);

std::vector<std::string> lettersOf(const std::vector<Comparison>& comparisons);

/// An inequality with a summand |u| becomes two, with u and with −u.
Region regionOf(const Inputs& inputs, const std::vector<Comparison>& comparisons, const std::vector<Term>& variables);

Formula toFormula(const Comparison& comparison);

}  // namespace quadrica::analysis
