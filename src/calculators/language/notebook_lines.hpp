#pragma once

#include "calculators/language/evaluator.hpp"
#include "calculators/language/lines.hpp"
#include "calculators/language/named_input.hpp"

/// The lines of a notebook, worked out in order. Results are kept between calculations, so that an edit recomputes only
/// the lines that depend on it.
namespace quadrica {

struct LineResult {
  /// With a fault, `shown.verdict` is Wrong and `shown.note` the message.
  Result shown;
  Value value = "";
  std::vector<Check> checks;
  /// Their places count from the start of the line.
  std::vector<Rewrite> otherReadings;
  /// What the line's name stands for from here on.
  std::shared_ptr<const Names::Entry> entry;
  /// The names that it looked up, with what they stood for.
  Names::Table asked;
};

/// Works out the line, and adds its name to the names. Never throws for a fault of the line.
std::shared_ptr<const LineResult> workOut(const NotebookLine& line, Names& names);

/// The notebook's names that may occur in the text. Lines that these do not depend on are not worked out.
Names namesFor(std::string_view text, std::string_view notebook);

/// How many lines have been worked out and not found among the kept ones.
std::size_t linesComputed();

}  // namespace quadrica
