#pragma once

#include "calculators/kit/calculator.hpp"
#include "notation/table.hpp"

namespace quadrica {

/// The columns of a regression's table that the inputs `x` and `y` choose.
struct ChosenColumns {
  std::vector<std::size_t> explaining;
  std::size_t response = 0;

  /// The table of these columns alone, with the response last.
  Table appliedTo(const Table& table) const;
};

/// The table turned over, if its samples stand in columns: as the input `samples` says, or else if it has names for its
/// rows only, and more columns than rows. Where that is a guess, a warning offers the other reading.
std::optional<Table> withSamplesInRows(const Inputs& inputs, Answer& answer);

/// The column that the input `y` names, if that is given.
std::optional<std::size_t> namedResponse(const Inputs& inputs, const Table& table);

/// Without `y` the response is the last column that `x` leaves; without `x` all others explain it. Offers each column
/// as a chip, and warns where those defaults may not be what was meant.
ChosenColumns chooseColumns(const Inputs& inputs, Answer& answer, const Table& table);

}  // namespace quadrica
