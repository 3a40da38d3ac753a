#pragma once

#include "calculators/classification/place_steps.hpp"
#include "math/fields/isometry.hpp"

/// Whether two regular forms of one dimension are equivalent, by their invariants.
namespace quadrica::fields {

struct ComparedForm {
  RegularPart part;
  OrthogonalBasis basis;
};

struct Comparison {
  /// The invariant that differs, as the end of a sentence; empty if the forms are equivalent.
  Prose difference;
  /// Places at which they are inequivalent.
  std::vector<Place> failing;
};

/// Writes the comparison's steps, and checks a difference by other arithmetic.
Comparison compareWithSteps(Answer& answer, const ComparedForm& first, const ComparedForm& second, const Domain& field,
                            PrimeBook& book);

}  // namespace quadrica::fields
