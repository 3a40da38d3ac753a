#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace quadrica {

/// A line of the notebook that is neither empty nor a comment. Open brackets may have carried it over several.
struct NotebookLine {
  Span place;
  /// What it defines; may be empty.
  std::string name;
  /// From `place` on, with blanks in place of comments and of "name =".
  std::string text;
  /// The comments directly above it.
  std::string heading;
};

/// Throws a limit error for a notebook that is too long.
std::vector<NotebookLine> linesOf(std::string_view notebook);

}  // namespace quadrica
