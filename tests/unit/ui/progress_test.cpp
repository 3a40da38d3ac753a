#include "ui/study/progress.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "base/error.hpp"
#include "ui/study/exam_paper.hpp"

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

TEST_CASE("one lucky answer solves no kind with few answers", "[progress]") {
  const ExerciseInfo kind{.id = "symbol", .run = 3};
  Attempts attempts{{1, "symbol", 2, "1", Outcome::Solved}, {2, "symbol", 2, "2", Outcome::Solved},
                    {3, "symbol", 2, "3", Outcome::Wrong},  {4, "symbol", 2, "3", Outcome::Helped},
                    {5, "symbol", 2, "4", Outcome::Solved}, {6, "symbol", 1, "5", Outcome::Solved},
                    {7, "symbol", 2, "6", Outcome::Solved}, {8, "other", 2, "7", Outcome::Solved}};
  CHECK(standingIn(kind, attempts).solvedLevel == 0);
  CHECK(standingIn(kind, attempts).right == 6);
  attempts.insert({{9, "symbol", 2, "8", Outcome::Solved}, {10, "symbol", 2, "9", Outcome::Wrong}});
  CHECK(standingIn(kind, attempts).solvedLevel == 2);
  CHECK(standingIn({.id = "other"}, attempts).solvedLevel == 2);
}

TEST_CASE("a paper mixes the chosen chapters, and repeats a kind only when it must", "[progress]") {
  const std::vector<ExerciseInfo> kinds{
      {"a1", "", "A"}, {"a2", "", "A"}, {"a3", "", "A"}, {"b1", "", "B"}, {"c1", "", "C"}};
  std::set<std::string> firsts;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const std::vector<std::string> paper = chooseQuestions(kinds, {"A", "B"}, 6, seed);
    REQUIRE(paper.size() == 6);
    CHECK(std::set(paper.begin(), paper.begin() + 4) == std::set<std::string>{"a1", "a2", "a3", "b1"});
    CHECK(paper[0][0] != paper[1][0]);
    firsts.insert(chooseQuestions(kinds, {}, 1, seed).at(0));
  }
  CHECK(firsts.size() == kinds.size());
}

}  // namespace quadrica::ui
