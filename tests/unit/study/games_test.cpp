#include "study/games.hpp"

#include "base/text.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {

TEST_CASE("following the hints finishes every game", "[games]") {
  const std::pair<const char*, const char*> starts[] = {{"rows", ""},
                                                        {"congruence", ""},
                                                        {"reduction", ""},
                                                        {"rows", "[0,0,2;0,3,1;5,1,1]"},
                                                        {"congruence", "xy + yz + xz"},
                                                        {"reduction", "[2,-2,3]"},
                                                        {"reduction", "[3,-1,3]"},
                                                        {"reduction", "[57,101,-33]"}};
  for (const auto& [game, start] : starts) {
    for (int seed = 0; seed < (*start == '\0' ? 8 : 1); ++seed) {
      Board board = playGame(game, std::to_string(seed), start, "");
      while (!board.error && board.outcome.empty()) {
        board.moves.push_back(board.hintedMove);
        board = playGame(game, "", board.start, join(board.moves, "|"));
      }
      INFO(game << " from " << board.start);
      CHECK_FALSE(board.error);
      CHECK(board.history.size() == board.moves.size() + 1);
    }
  }
}

TEST_CASE("moves do their arithmetic, and a refused move leaves the position", "[games]") {
  CHECK(toText(playGame("rows", "", "[1,2;3,4]", "add:2:-3:1|scale:2:-1/2|swap:1:2").position) == "[0, 1; 1, 2]");
  CHECK(toText(playGame("congruence", "", "[1,2;2,1]", "add:2:-2:1").position) ==
        "T^t PT = [1, 0; 0, −3],    T = [1, −2; 0, 1]");
  CHECK(
      toText(playGame("reduction", "", "[2,5,4]", "shift:-1|exchange").position).starts_with("[a, b, c] = [1, −1, 2]"));
  for (const char* move : {"scale:1:0", "add:1:2:1", "swap:1:3", "add:2:x:1", "scale:1:i", "jump"}) {
    const Board board = playGame("rows", "", "[1,2;3,4]", std::string("swap:1:2|") + move);
    CHECK(board.error);
    CHECK(toText(board.position) == "[3, 4; 1, 2]");
  }
  CHECK(playGame("reduction", "", "[-1,0,-1]", "").error.value().input == "start");
}

}  // namespace quadrica::test
