#pragma once

#include <memory>

#include "calculators/kit/calculator.hpp"
#include "study/board.hpp"

namespace quadrica {

/// The rules of one game, with its present position.
class Game {
 public:
  virtual ~Game() = default;

  virtual Formula position() const = 0;
  /// Makes a typed move, and returns it in words. Throws for one that cannot be read or is not allowed.
  virtual Step apply(const std::string& move) = 0;
  /// The move that a tap on an entry stands for, with rows and columns from 0. Throws if there is none.
  virtual std::string moveAt(std::size_t row, std::size_t column) const = 0;
  /// Sets the board's entries, change and first line, and either its outcome or its hint and hinted move.
  virtual void describe(Board& board) const = 0;
};

/// Each reads its start from the input `start`, and refuses one that does not suit the game.
std::unique_ptr<Game> rowReductionGame(const Inputs& inputs);
std::unique_ptr<Game> congruenceGame(const Inputs& inputs);
std::unique_ptr<Game> formReductionGame(const Inputs& inputs);

}  // namespace quadrica
