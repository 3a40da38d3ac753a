#pragma once

#include "math/analysis/term.hpp"

/// The set on which some equations and inequalities hold.
namespace quadrica::analysis {

/// g = 0, g ≤ 0 or g < 0.
struct Constraint {
  enum class Relation { Equal, AtMost, Below };

  /// The function that is compared with 0, as typed and not simplified.
  Term g;
  Relation relation = Relation::Equal;

  bool isEquation() const { return relation == Relation::Equal; }
};

/// a − b of typed terms, as typed.
Term differenceAsTyped(const Term& a, const Term& b);

struct Region {
  std::vector<Term> variables;
  std::vector<Constraint> constraints;
  /// Inequalities that say where the function is defined. They bound the region, but have no faces of their own.
  std::vector<Constraint> domain;

  /// A point whose bounds meet an edge counts as lying on it.
  bool contains(const Quantities& point) const;
  bool hasStrictInequality() const;
  /// Whether one of the constraints with these numbers is strict, so that the region lacks the edge where they meet.
  bool leavesOut(const std::vector<std::size_t>& active) const;
  /// The region with g ≤ −margin in place of each constraint g < 0.
  Region closed(const Rational& margin = 0) const;
  /// The region with one more constraint, which comes first.
  Region with(Constraint constraint) const;
  /// Whether bounds pass from one variable to the next until all have them, or a definite quadratic part gives them.
  bool isEvidentlyBounded() const;
};

}  // namespace quadrica::analysis
