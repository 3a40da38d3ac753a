#pragma once

#include "math/analysis/plane_zeros.hpp"
#include "math/analysis/substitution.hpp"

/// All real solutions of equations that are polynomial but for factors that never vanish.
namespace quadrica::analysis {

/// Bounds on the equations that elimination takes on.
constexpr int kHighestDegreeInOneVariable = 60;
constexpr int kHighestDegreeInTwoVariables = 12;
/// The limit on the degree, squared unless there is one variable, times the bits of the longest coefficient.
constexpr std::size_t kLargestEliminationWork = 4000;

struct ExactZeros {
  /// The polynomials that were solved, one for each equation.
  std::vector<Polynomial> numerators;
  /// After elimination, the isolated solutions; else those that substitution found apart from its families.
  std::vector<Quantities> points;
  bool hasContinuum = false;
  /// For one or two rational equations in as many unknowns. `isolated` runs parallel to `points`. In one unknown, the
  /// first eliminant is the polynomial.
  std::optional<PlaneZeros> elimination;
  /// Where it succeeds; beside an elimination only if asked for.
  std::optional<Substitution> substitution;
};

/// Solves simplified terms = 0 where all the `typed` functions are smooth. The terms must be smooth there.
/// Nothing if neither elimination nor substitution does it.
std::optional<ExactZeros> exactZeros(const std::vector<Term>& equations, const std::vector<Term>& unknowns,
                                     const std::vector<Term>& typed, bool wantsSubstitution);

}  // namespace quadrica::analysis
