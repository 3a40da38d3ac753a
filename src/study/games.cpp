#include "study/games.hpp"

#include "base/text.hpp"
#include "study/faults.hpp"
#include "study/games/game.hpp"
#include "study/practice.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostMoves = 200;

struct GameKind {
  const char* id;
  InputKind startKind;
  /// The exercise whose data serve as a start.
  const char* exercise;
  int level;
  std::unique_ptr<Game> (*begin)(const Inputs& inputs);
};

constexpr GameKind kGames[] = {{"rows", InputKind::Matrix, "rank", 2, rowReductionGame},
                               {"congruence", InputKind::Form, "signature", 2, congruenceGame},
                               {"reduction", InputKind::BinaryForm, "reduce-form", 3, formReductionGame}};

/// Turns a tap into the move that it stands for.
std::string spelledOut(const Game& game, const std::string& move) {
  const bool isTap = move.size() == 7 && move.starts_with("tap:") && move[4] > '0' && move[6] > '0';
  return isTap ? game.moveAt(move[4] - '1', move[6] - '1') : move;
}

void makeMove(Game& game, const std::string& move, Board& board) {
  if (board.moves.size() == kMostMoves)
    throw Error(ErrorKind::Limit, "A game may have " + counted(kMostMoves, "move") + ". Start again.");
  std::string made = spelledOut(game, move);
  board.history.push_back(game.apply(made));
  board.history.back().formulas = {game.position()};
  board.moves.push_back(std::move(made));
}

void play(const GameKind& kind, std::string_view moves, Board& board) {
  const std::vector<InputSpec> specs{{.name = "start", .kind = kind.startKind, .entries = Entries::Reals}};
  Report unused;
  const std::unique_ptr<Game> game = kind.begin(Inputs(specs, {{"start", board.start}}, unused, Detail::Values));
  board.history.push_back({.title = "The start", .formulas = {game->position()}});
  board.error = faultOf([&] {
    for (const std::string& move : split(moves, "|")) makeMove(*game, move, board);
  });
  if (board.error) board.error = Error(board.error->kind, board.error->message, {}, "move");
  board.position = game->position();
  game->describe(board);
}

}  // namespace

Board playGame(std::string_view game, std::string_view seed, std::string_view start, std::string_view moves) {
  Board board{.start = std::string(start)};
  const std::optional<Error> fault = faultOf([&] {
    const auto* kind =
        std::find_if(std::begin(kGames), std::end(kGames), [&](const GameKind& known) { return known.id == game; });
    if (kind == std::end(kGames)) throw Error(ErrorKind::Notation, "There is no game “" + std::string(game) + "”.");
    if (trim(start).empty())
      board.start = makeExercise(kind->exercise, seed, kind->level).calculation.inputs.at(0).second;
    play(*kind, moves, board);
  });
  return fault ? Board{.error = fault, .start = board.start} : board;
}

}  // namespace quadrica
