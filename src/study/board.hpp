#pragma once

#include "study/exercise.hpp"

/// A calculation that the student steers move by move, as plain data. A move is a line as one writes it on paper, such
/// as "R2 - 2R1", or "tap:2:1" for a tap on an entry. Links may also hold "add:2:-3:1", "scale:2:5" and "swap:1:2". A
/// list of moves is joined by bars.
namespace quadrica {

struct Board {
  /// Why the start or a move was refused. After a refused move, the rest holds the position before it.
  std::optional<Error> error;
  /// The start as it can be typed, and the moves that were made.
  std::string start;
  std::vector<std::string> moves;
  /// A step for the start and for each move.
  std::vector<Step> history;
  Formula position;
  /// The parts of the position: the entries that can be tapped, row by row, and the change of basis if there is one.
  std::vector<std::vector<std::string>> entries;
  Formula change;
  /// The position as the first line of a student's own working, in the inputs of the calculator `check`.
  InputTexts firstLine;
  /// Empty until the goal is reached; then what can be read off.
  Prose outcome;
  /// Until then: a good next move, in words and as a move.
  Prose hint;
  std::string hintedMove;
};

void visitFields(auto& visit, IsA<Board> auto& item) {
  visit("error", item.error);
  visit("start", item.start);
  visit("moves", item.moves);
  visit("history", item.history);
  visit("position", item.position);
  visit("entries", item.entries);
  visit("change", item.change);
  visit("firstLine", item.firstLine);
  visit("outcome", item.outcome);
  visit("hint", item.hint);
  visit("hintedMove", item.hintedMove);
}

}  // namespace quadrica
