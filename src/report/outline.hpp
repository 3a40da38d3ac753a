#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

namespace quadrica {

/// A step, or the heading or the outcome of an open detail, in the order of a written solution.
struct Passage {
  /// How many open details it lies in.
  std::size_t depth = 0;
  /// If not empty, the passage begins a new part of the working under this heading.
  std::string section;
  /// "2" for a step, "2a" for its first detail, "2a.1" for that one's first step; empty for an outcome.
  std::string number;
  Prose title;
  Prose text;
  std::vector<Formula> formulas;
};

/// The report's steps with their open details, to any depth, and then the open details of its results.
std::vector<Passage> outlineOf(const Report& report);

}  // namespace quadrica
