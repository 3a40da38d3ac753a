#pragma once

#include "notation/sheet.hpp"
#include "notation/table.hpp"

namespace quadrica {

/// The table in a sheet, and what stood around its numbers.
struct FoundTable {
  Table table;
  /// Whether words stand above the numbers.
  bool hasHeading = false;
  /// Whether rows or columns were left out, other than the first column's names.
  bool isPartial = false;
};

/// A matrix is only looked for where headings are expected, and may have a single column beside its row numbers.
enum class Sought { Data, Matrix };

/// Tells titles, the header, names and notes from the numbers. What is left out or assumed is noted in the source.
FoundTable findTable(Source& source, const Sheet& sheet, Sought sought = Sought::Data);

}  // namespace quadrica
