#pragma once

#include <functional>

#include "math/cases/line.hpp"

/// Splits the real values of the letters into parts, on each of which a question has one answer.
namespace quadrica::parametric {

/// Numbers the answer at a place. Equal answers get equal numbers.
using Decision = std::function<std::size_t(Place&)>;

struct Part {
  std::size_t answer = 0;
  Condition condition;
  /// Whether it holds an open set of values.
  bool isGeneral = false;
  /// With one letter: the run of cells that it is made of.
  std::size_t first = 0;
  std::size_t last = 0;
  /// With more: a point of it, and its equations solved for some letters, where these were found.
  std::optional<Substitution> example;
  std::optional<Substitution> solved;
};

/// The parts cover all real values. Those with different answers do not meet.
struct Cases {
  std::vector<Part> parts;
  /// With one letter: the cells and the answer on each.
  std::vector<Cell> cells;
  std::vector<std::size_t> answers;

  /// The condition on the letters under which this answer holds.
  Condition conditionFor(std::size_t answer) const;
};

/// Cuts the line at the roots of `critical`, between which the answer must not change; decides at each root and once
/// between neighbours; and merges.
Cases casesOnLine(const std::string& letter, const std::vector<Polynomial>& critical, const Decision& decide);

/// Branches wherever a sign that `decide` asks for is open, drops the branches that prove empty, and merges.
/// Throws a limit error if there are too many.
Cases casesByBranching(const std::vector<std::string>& letters, const Decision& decide);

}  // namespace quadrica::parametric
