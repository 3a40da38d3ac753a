#include "ui/study/progress.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "base/error.hpp"

namespace quadrica::ui {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("progress reads back as it was written, also with other line ends and spaces", "[progress]") {
  const Attempts attempts{{5, "rank", 1, "7", Outcome::Wrong}, {1797000000000, "pell", 3, "abc", Outcome::Helped}};
  const std::string text = writeAttempts(attempts);
  CHECK(text == "quadrica-progress 1\n5 rank 1 7 wrong\n1797000000000 pell 3 abc helped\n");
  CHECK(writeAttempts(readAttempts(
            "\r\nquadrica-progress 1 \r\n5\trank  1 7 wrong\r\n\r\n1797000000000 pell 3 abc helped")) == text);
}

TEST_CASE("damaged and newer progress is refused whole", "[progress]") {
  CHECK_THROWS_WITH(readAttempts("quadrica-progress 1\n5 rank 1 7 wrong\n6 rank 1 8 sol"), "Line 3 is damaged.");
  CHECK_THROWS_WITH(readAttempts("quadrica-progress 2\n"), ContainsSubstring("newer version"));
  CHECK_THROWS_WITH(readAttempts("x,y\n1,2"), ContainsSubstring("not a Quadrica progress file"));
  CHECK_THROWS_AS(readAttempts(""), Error);
}

TEST_CASE("what was missed comes back until it is solved unaided twice, a day apart", "[progress]") {
  constexpr std::int64_t kDay = 86'400'000;
  Attempts attempts{
      {1, "rank", 1, "1", Outcome::Solved}, {2, "pell", 2, "1", Outcome::Wrong}, {3, "pell", 2, "1", Outcome::Helped}};
  REQUIRE(reviewQueue(attempts).size() == 1);
  CHECK(reviewQueue(attempts)[0].due == 2);
  attempts.insert({{4, "pell", 2, "2", Outcome::Solved}, {5, "pell", 2, "3", Outcome::Solved}});
  REQUIRE(reviewQueue(attempts).size() == 1);
  CHECK(reviewQueue(attempts)[0].due == 4 + kDay);
  attempts.insert({4 + kDay, "pell", 2, "4", Outcome::Solved});
  CHECK(reviewQueue(attempts).empty());
}

}  // namespace quadrica::ui
