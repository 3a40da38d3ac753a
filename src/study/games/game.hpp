#pragma once

#include <memory>

#include "calculators/kit/calculator.hpp"
#include "study/board.hpp"

namespace quadrica {

/// The rules of one game, with its present position.
class Game {
 public:
  virtual ~Game() = default;

  virtual std::vector<MoveKind> moveKinds() const = 0;
  virtual Formula position() const = 0;
  /// Makes a move of one of `moveKinds`, and returns it in words. Throws a domain error for one that is not allowed.
  virtual Prose apply(const std::string& kind, const Inputs& fields) = 0;
  /// Sets either the board's outcome, or its hint and hinted move.
  virtual void advise(Board& board) const = 0;
};

/// Each reads its start from the input `start`, and refuses one that does not suit the game.
std::unique_ptr<Game> rowReductionGame(const Inputs& inputs);
std::unique_ptr<Game> congruenceGame(const Inputs& inputs);
std::unique_ptr<Game> formReductionGame(const Inputs& inputs);

}  // namespace quadrica
