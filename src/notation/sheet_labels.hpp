#pragma once

#include <string_view>

#include "notation/sheet.hpp"

/// Cells that look like numbers but only name a row or a column.
namespace quadrica {

/// Digits alone, as row numbers and keys are written.
bool isSerial(const Cell& cell);

/// A heading under which programs and people put row numbers: "rownames", "Unnamed: 0", "ID". Words that may
/// also head data, such as "No." and "index", count only above the first column of numbers.
bool headsRowNumbers(std::string_view heading, bool isFirst);

bool isYear(const Cell& cell);

/// A month or a season with a slash in it: "1/2024", "2024/01", "2019/20".
bool isPeriod(const Cell& cell);

/// Whether the cells are 0, 1, 2, …, as pandas heads columns that have no names.
bool countsFromZero(Row cells);

/// Whether the row begins with "#", "%" or "//".
bool hasCommentMark(Row row);

}  // namespace quadrica
