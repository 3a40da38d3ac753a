#pragma once

#include "math/matrices/conversions.hpp"
#include "notation/expression.hpp"

namespace quadrica {

/// The exact value. An equation gives its left side minus its right side, a definition its right side.
/// Errors (a division by zero, a function with no exact value) mark their place.
Scalar evaluate(const Expression& expression);

/// A matrix with the place of each entry in its text.
struct PlacedMatrix {
  Matrix<Scalar> entries;
  Matrix<Span> places;
};

/// A scalar gives a 1×1 matrix.
PlacedMatrix evaluateMatrix(const Expression& expression);

/// Calls `work`, and gives any error that it throws without a place this one.
template <class Work>
auto atPlace(const Span& place, Work work) {
  try {
    return work();
  } catch (Error& error) {
    if (!error.span) error.span = place;
    throw;
  }
}

}  // namespace quadrica
