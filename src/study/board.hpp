#pragma once

#include "study/exercise.hpp"

/// A calculation that the student steers move by move, as plain data. A move is text: the id of its kind and the texts
/// of its fields, joined by colons, as in "add:2:-3:1". A list of moves is joined by bars.
namespace quadrica {

struct MoveKind {
  std::string id;
  std::string title;
  std::vector<InputSpec> inputs;
};

struct Board {
  /// Why the start or a move was refused. After a refused move, the rest holds the position before it.
  std::optional<Error> error;
  /// The start as it can be typed, and the moves that were made.
  std::string start;
  std::vector<std::string> moves;
  /// A step for each move.
  std::vector<Step> history;
  Formula position;
  std::vector<MoveKind> moveKinds;
  /// Empty until the goal is reached; then what can be read off.
  Prose outcome;
  /// Until then: a good next move, in words and as a move.
  Prose hint;
  std::string hintedMove;
};

void visitFields(auto& visit, IsA<MoveKind> auto& item) {
  visit("id", item.id);
  visit("title", item.title);
  visit("inputs", item.inputs);
}

void visitFields(auto& visit, IsA<Board> auto& item) {
  visit("error", item.error);
  visit("start", item.start);
  visit("moves", item.moves);
  visit("history", item.history);
  visit("position", item.position);
  visit("moveKinds", item.moveKinds);
  visit("outcome", item.outcome);
  visit("hint", item.hint);
  visit("hintedMove", item.hintedMove);
}

}  // namespace quadrica
