#include "support/support.hpp"

namespace quadrica::test {

TEST_CASE("a dragged row of the parallelogram rewrites the matrix", "[plane-figures]") {
  const Figure figure = answered("det", {{"A", "[3, 1/3; 0.5, 2]"}}).figures.at(0);
  CHECK(figure.paths.at(0).points.at(2).x == 3.5);
  CHECK(figure.handles.at(0).before + "4, 5" + figure.handles[0].after == "[4, 5; 0.5, 2]");
  CHECK(figure.handles.at(1).before + "4, 5" + figure.handles[1].after == "[3, 1/3; 4, 5]");
  CHECK(answered("det", {{"A", "[3, 1; 1, 2]"}, {"over", "F7"}}).figures.empty());
  CHECK(answered("det", {{"A", "[3, i; 1, 2]"}}).figures.empty());
}

TEST_CASE("the lines of a system pass through its solution, which is marked only if it is unique", "[plane-figures]") {
  const Figure figure = answered("solve", {{"A", "[2, 1; 1, -3]"}, {"b", "[7, 0]"}}).figures.at(0);
  const Point x = figure.dots.at(0).points.at(0);
  CHECK((x.x == 3 && x.y == 1));
  REQUIRE(figure.lines.size() == 2);
  for (const Line& line : figure.lines)
    CHECK(std::abs((x.x - line.through.x) * line.direction.y - (x.y - line.through.y) * line.direction.x) < 1e-12);
  for (const char* b : {"[1, 2]", "[1, 3]"})
    CHECK(answered("solve", {{"A", "[1, 1; 2, 2]"}, {"b", b}}).figures.at(0).dots.empty());
}

}  // namespace quadrica::test
