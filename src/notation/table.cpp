#include "notation/table.hpp"

#include "notation/evaluation.hpp"

namespace quadrica {

Table readTable(std::string_view text) {
  const PlacedMatrix read = evaluateMatrix(parseMatrixOrExpression(text));
  for (std::size_t k = 0; k < read.entries.entries().size(); ++k) {
    if (read.entries.entries()[k].isRational()) continue;
    throw Error(ErrorKind::Notation, "This cell is not a number.", read.places.entries()[k]);
  }
  return {.cells = toRationals(read.entries)};
}

}  // namespace quadrica
