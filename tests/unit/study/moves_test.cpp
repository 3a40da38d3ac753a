#include "base/random.hpp"
#include "study/games.hpp"
#include "study/practice.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

std::string after(const char* game, const char* start, const std::string& moves) {
  const Board board = playGame(game, "", start, moves);
  return board.error ? board.error->message : board.firstLine.back().second;
}

}  // namespace

TEST_CASE("a move is read as it is written on paper", "[games]") {
  const auto expect = [](const char* result, std::initializer_list<const char*> moves) {
    for (const char* move : moves) {
      INFO(move);
      CHECK(after("rows", "[1,2;3,4]", move) == typed(matrix(result)));
    }
  };
  expect("[1,2;0,-2]", {"R2 - 3R1", "r2-3r1", "R2 -> R2 - 3R1", "R₂ ← R₂ − 3·R₁", "R2 - 3*R1 → R2", "-3R1 + R2",
                        "R2 -= 3R1", "II - 3I", "II - 3 I", "Z2 := Z2 + (-3) Z1", "row 2 - 3 row 1", "R_2 - 3R_1",
                        "L2 <- L2 - 3L1", "(R2 - 3R1)", "R2 - R1*3", "tap:2:1", "add:2:-3:1"});
  expect("[3,4;1,2]", {"R1 <-> R2", "R2↔R1", "swap 1 2", "Swap rows 1 and 2", "swap R1, R2", "I <-> II"});
  expect("[1,2;3/2,2]", {"R2/2", "1/2R2", "1/2 R2", "0.5R2", "R2 : 2", "R2 *= 1/2", "R2 = (1/2)R2", "II*1/2"});
  expect("[1,2;-3,-4]", {"-R2", "R2 -> -R2", "R2 <- -R2"});
  expect("[1,2;3,2]", {"2R2 - 3R1"});
  expect("[1,2;0,2]", {"R2 = 3R1 - R2", "3R1 - R2 -> R2"});
  CHECK(after("congruence", "[1,2;2,1]", "C2 - 2C1") == typed(matrix("[1,0;0,-3]")));
  for (const char* move : {"shift -1", "k = -1", "-1", "T^-1", "Shift by −1", "tap:1:2"})
    CHECK(after("reduction", "[2,5,4]", move) == after("reduction", "[2,1,1]", ""));
}

TEST_CASE("a move that leaves its row open says how it was read", "[games]") {
  CHECK(playGame("rows", "", "[1,2;3,4]", "R2 - 3R1").history.back().text.empty());
  for (const char* move : {"R1 + R2", "3R1 - R2", "2R1 + R2"})
    CHECK_FALSE(playGame("rows", "", "[1,2;3,4]", move).history.back().text.empty());
}

TEST_CASE("what is no invertible row move is refused", "[games]") {
  for (const char* move :
       {"R3 - R1", "R1 - R1", "R1 -> R2", "R1 + 1", "R1*R2", "R1/R2", "R1/0", "C2 - 2C1", "2", "R1 =", "R2 - aR1",
        "swap 1 1", "R1 <-> 2R2", "R2 - 2", "R1 - R2, R2 - R1", "tap:1:1", "tap:3:1"}) {
    INFO(move);
    const Board board = playGame("rows", "", "[1,2;3,4]", move);
    CHECK((board.error && board.error->input == "move" && board.error->kind != ErrorKind::Internal));
    CHECK(board.moves.empty());
  }
}

TEST_CASE("no mangled move changes the rank, or stops the game", "[games]") {
  Random random(3);
  const char* pieces[] = {"R1",  "R2", "II", "2", "0", "-", "+", "=", "->",
                          "<->", "/",  "(",  ")", " ", ":", "k", "√", "tap"};
  for (int trial = 0; trial < 1500; ++trial) {
    std::string move;
    for (int k = random.between(1, 6); k > 0; --k) move += pieces[random.between(0, std::size(pieces) - 1)];
    INFO(move);
    const Board rows = playGame("rows", "", "[1,2;3,4]", move);
    const Matrix<Scalar> a = matrix(rows.firstLine.at(1).second);
    CHECK(a(0, 0) * a(1, 1) != a(0, 1) * a(1, 0));
    for (const Board& board : {rows, playGame("reduction", "", "[2,5,4]", move)})
      CHECK((!board.error || board.error->kind != ErrorKind::Internal));
  }
}

TEST_CASE("taps alone reduce a matrix and diagonalise a form", "[games]") {
  CHECK_FALSE(playGame("rows", "", "[0,2;3,6]", "tap:2:1|tap:2:1|tap:1:2|tap:2:2").outcome.empty());
  CHECK_FALSE(playGame("congruence", "", "[0,1,0;1,2,1;0,1,3]", "tap:1:2|tap:2:3|tap:3:1").outcome.empty());
  CHECK(playGame("congruence", "", "[0,1;1,0]", "tap:1:2").error);
}

TEST_CASE("the checker takes the first line of every exercise and game", "[games][exercises]") {
  std::vector<InputTexts> lines;
  for (const char* game : {"rows", "congruence", "reduction"}) lines.push_back(playGame(game, "1", "", "").firstLine);
  for (const ExerciseInfo& kind : exerciseKinds()) {
    const InputTexts line = makeExercise(kind.id, "1", 2).firstLine;
    if (!line.empty()) lines.push_back(line);
  }
  CHECK(lines.size() >= 20);
  for (const InputTexts& line : lines) {
    INFO(line.back().second);
    CHECK(valueOf(answered("check", line), "correct") == "yes");
  }
}

TEST_CASE("a list of exercises keeps its seeds, and draws those that it leaves out", "[exercises]") {
  const std::vector<Exercise> list = makeExercises("rank.2.777,rsa-key.1,rsa-key.1,rank.9.1,,rank", "5");
  REQUIRE(list.size() == 6);
  CHECK((list[0].seed == "777" && list[0].level == 2));
  CHECK((list[1].seed == drawSeed("rsa-key", "25", 1) && list[1].seed != list[2].seed));
  CHECK((list[3].error && list[4].error && list[5].error));
}

}  // namespace quadrica::test
