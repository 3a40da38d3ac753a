#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "math/matrices/conversions.hpp"
#include "math/numbers/domain.hpp"

namespace quadrica {

/// The exact value of a text in the small language of the start box and the notebook.
struct Evaluated {
  enum class Shape { Scalar, Vector, Matrix };

  Shape shape = Shape::Matrix;
  /// A scalar is 1×1, and a vector one row.
  Matrix<Scalar> entries;
};

/// Reads and works out a text such as "-2 det([1,2;3,4])", "(1,2) + (3,4)" or "A^T A". Throws an error with its place
/// if the text cannot be read, or has no exact value of these shapes.
Evaluated evaluateText(std::string_view text, const std::vector<std::pair<std::string, Evaluated>>& names = {},
                       const Domain& over = {});

}  // namespace quadrica
