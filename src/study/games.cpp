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

void makeMove(Game& game, const std::string& move, Board& board) {
  const std::vector<std::string> parts = split(move, ":");
  const auto kind = std::find_if(board.moveKinds.begin(), board.moveKinds.end(), [&](const MoveKind& known) {
    return parts.size() == known.inputs.size() + 1 && parts[0] == known.id;
  });
  if (kind == board.moveKinds.end()) throw Error(ErrorKind::Notation, "“" + move + "” is not a move of this game.");
  if (board.moves.size() == kMostMoves)
    throw Error(ErrorKind::Limit, "A game may have " + counted(kMostMoves, "move") + ". Start again.");
  InputTexts texts;
  for (const InputSpec& input : kind->inputs) texts.emplace_back(input.name, parts[texts.size() + 1]);
  Report unused;
  Prose title = game.apply(kind->id, Inputs(kind->inputs, texts, unused, Detail::Values));
  board.history.push_back({.title = std::move(title), .formulas = {game.position()}});
  board.moves.push_back(move);
}

void play(const GameKind& kind, std::string_view moves, Board& board) {
  const std::vector<InputSpec> specs{{.name = "start", .kind = kind.startKind, .entries = Entries::Reals}};
  Report unused;
  const std::unique_ptr<Game> game = kind.begin(Inputs(specs, {{"start", board.start}}, unused, Detail::Values));
  board.moveKinds = game->moveKinds();
  board.history.push_back({.title = "The start", .formulas = {game->position()}});
  board.error = faultOf([&] {
    for (const std::string& move : split(moves, "|")) makeMove(*game, move, board);
  });
  board.position = game->position();
  game->advise(board);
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
