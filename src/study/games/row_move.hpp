#pragma once

#include <optional>
#include <string>
#include <vector>

#include "math/numbers/scalar.hpp"

namespace quadrica {

/// One invertible move on the rows of a matrix, which are counted from 0.
struct TypedRowMove {
  std::size_t row = 0;
  std::optional<std::size_t> swappedWith;
  /// Unless it is swapped, the row becomes the sum of all rows with these factors.
  std::vector<Scalar> factors;
  /// The text did not say which row changes, and another might have been meant.
  bool isAmbiguous = false;
};

/// Reads "R2 - 2R1", "R2 -> 3R2 + R1", "R1 <-> R3", "R2/5", "II - 2I" and the like. Columns may be named instead where
/// `takesColumns`. Throws for anything else, and for a move that cannot be undone.
TypedRowMove readRowMove(std::string_view text, std::size_t rows, bool takesColumns);

}  // namespace quadrica
