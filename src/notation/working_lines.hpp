#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace quadrica {

/// One line of a student's working, which may take several lines of text.
struct WorkingLine {
  std::string text;
  Span place;
};

/// The lines between empty lines, tildes and arrows; with `atEquals`, also between equals signs. Lines of text that
/// are each a whole matrix need nothing between them. Comments after "#" and notes of moves such as
/// "R2 → R2 − 2R1" that stand on a line of text alone are passed over.
std::vector<WorkingLine> splitWorking(std::string_view typed, bool atEquals);

/// The line's own lines of text.
std::vector<WorkingLine> splitAtLineEnds(const WorkingLine& line);

}  // namespace quadrica
