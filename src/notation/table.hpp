#pragma once

#include <string>
#include <string_view>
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
  /// What was left out or assumed, in sentences for the user.
  std::vector<std::string> warnings;
};

/// Throws a notation error that marks the place.
Table readTable(std::string_view text);

}  // namespace quadrica
