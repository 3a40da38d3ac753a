#pragma once

#include "calculators/language/statement.hpp"

namespace quadrica {

/// What the start box makes of a matrix, a number or a formula that asks for nothing.
struct Subject {
  std::string kind;
  /// The first of these that answers is shown.
  std::vector<std::string> shown;
  /// These add their main results.
  std::vector<std::string> facts;
  /// The calculators to offer next, the most useful first.
  std::vector<std::string> next;
};

Subject subjectOf(const Operand& value, const Expression& expression);

/// The calculator's report on the text, which goes to its first input.
Report reportOn(const std::string& id, const std::string& text, Detail detail);

/// Adds the further facts, and links to the first five calculators that answer.
void addFacts(Answer& answer, const Subject& subject, const std::string& text);

}  // namespace quadrica
