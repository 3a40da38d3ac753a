#pragma once

#include <string>
#include <vector>

#include "math/matrices/conversions.hpp"

namespace quadrica {

/// Rows of exact numbers, as a spreadsheet holds them.
struct Table {
  /// One for each column, or none if the table has no header.
  std::vector<std::string> columnNames;
  /// One for each row, or none if no column holds names.
  std::vector<std::string> rowNames;
  /// Square roots are rounded here.
  Matrix<Rational> cells;
  /// The same cells exactly, if some hold square roots; otherwise empty.
  Matrix<Scalar> withRoots;

  /// Sets `cells`, and `withRoots` if it is needed. The entries must be real.
  void fill(Matrix<Scalar> exact);
};

}  // namespace quadrica
