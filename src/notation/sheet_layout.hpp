#pragma once

#include "notation/sheet_table.hpp"

namespace quadrica {

/// Where a sheet's rows of data and their header stand.
struct SheetLayout {
  /// The rows of data, and the first of them.
  std::vector<std::size_t> body;
  std::size_t top = 0;
  /// The number of cells in most rows of data.
  std::size_t width = 0;
  /// One name for each cell of a row, or none.
  std::vector<std::string> header;
  /// Whether rows that hold text or numbers were left out.
  bool isPartial = false;
};

/// Tells titles, comments and the header from the rows of data. What is left out or assumed is noted in the source.
SheetLayout findLayout(Source& source, const Sheet& sheet, Sought sought);

bool hasNumber(Row row);
/// Whether a digit comes first, but for signs, points and brackets.
bool beginsLikeNumber(std::string_view text);
/// The row up to its last cell that is not empty.
Row filledPart(Row row);
/// The cell's text with single spaces and without doubled quotation marks.
std::string nameIn(const Cell& cell);
/// Whether every number that these rows have in the column passes the test.
bool allNumbersIn(const Sheet& sheet, const std::vector<std::size_t>& rows, std::size_t column,
                  bool (*test)(const Cell&));

}  // namespace quadrica
