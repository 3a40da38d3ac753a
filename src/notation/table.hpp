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
  Matrix<Rational> cells;
};

}  // namespace quadrica
