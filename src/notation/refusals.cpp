#include "notation/refusals.hpp"

#include "base/input_limits.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace quadrica {

void failAt(const Span& place, const std::string& message) { throw Error(ErrorKind::Notation, message, place); }

void requireRowLength(std::size_t index, std::size_t length, std::size_t firstLength, const Span& place) {
  if (length == firstLength) return;
  failAt(place, "Row " + std::to_string(index + 1) + " has " + counted(length, "entry", "entries") +
                    ", but row 1 has " + std::to_string(firstLength) + ". All rows must be equally long.");
}

void requireDepth(std::size_t depth, const Span& place) {
  if (depth <= limits::kNesting) return;
  throw Error(ErrorKind::Limit, "This is nested more than " + std::to_string(limits::kNesting) + " deep.", place);
}

void requireCells(double count) {
  if (count <= limits::kCells) return;
  throw Error(ErrorKind::Limit, "A matrix or table may have at most " + std::to_string(limits::kCells) + " entries.");
}

}  // namespace quadrica
