#include <catch2/matchers/catch_matchers_string.hpp>

#include "math/analysis/global_extrema.hpp"
#include "math/analysis/values.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using namespace analysis;
using Catch::Matchers::ContainsSubstring;

Report constrained(const std::string& f, const std::string& constraints) {
  return answered("extrema", {{"f", f}, {"constraints", constraints}});
}

/// "least … greatest", with "no" where there is proved to be none and "?" where that is left open.
std::string rangeOf(const std::string& f, const std::string& constraints) {
  const Report report = constrained(f, constraints);
  const auto end = [&](const std::string& noun) {
    const std::string value = valueOf(report, "global_" + noun);
    return value != "(none)" ? value : toText(report.headline).find("no " + noun) != std::string::npos ? "no" : "?";
  };
  return end("minimum") + " … " + end("maximum");
}

}  // namespace

TEST_CASE("extrema on closed and bounded regions are exact", "[constraints]") {
  CHECK(rangeOf("x^2+2x+y^2+2y", "x^2+y^2<=4") == "-2 … 4+4*sqrt(2)");
  CHECK(rangeOf("x^2+y^2-xy-x-y", "x,y ≥ 0; x + y ≤ 3") == "-1 … 6");
  CHECK(rangeOf("xy", "abs(x)+abs(y)<=1") == "-1/4 … 1/4");
  CHECK(rangeOf("x^3-3x", "-2<=x<=3") == "-2 … 18");
  CHECK(rangeOf("x^(2/3)", "-1<=x<=8") == "0 … 4");
  CHECK(rangeOf("x", "y^2 = x^3 - x^4") == "0 … 1");
  CHECK(rangeOf("x+y", "(x^2+y^2-2)^2 = 0") == "-2 … 2");
  CHECK(rangeOf("(x^2+y^2-1)^2", "x^2+4y^2<=16") == "0 … 225");
  CHECK(rangeOf("xyz", "x+y+z=6, x,y,z>=0") == "0 … 8");
  CHECK(rangeOf("x+2y+3z", "x-y+z=1 and x^2+y^2=1") == "3-sqrt(29) … 3+sqrt(29)");
  CHECK(rangeOf("xy+yz+xz", "x^2+y^2+z^2=4") == "-2 … 4");
  CHECK(rangeOf("x^2+2y^2+3z^2", "x^2+y^2+z^2<=1") == "0 … 3");
  CHECK(valueOf(constrained("3x+4y", "x^2+y^2=4"), "maximum_at") == "[6/5, 8/5]");
  CHECK(valueOf(constrained("x^2y", "x^2+2y^2=6"), "minimum_at") == "[-2, -1; 2, -1]");
}

TEST_CASE("on other regions an extremum is claimed or denied only with a proof", "[constraints]") {
  CHECK(rangeOf("x^2+y^2", "xy=1") == "2 … no");
  CHECK(rangeOf("xy", "x+y=10") == "no … 25");
  CHECK(rangeOf("x+y", "xy=1") == "no … no");
  CHECK(rangeOf("x+y", "xy=16, x>0") == "8 … no");
  CHECK(rangeOf("x+y", "x^2+y^2<1") == "no … no");
  CHECK(rangeOf("x^2+y^2", "x^2+y^2<1") == "0 … no");
  CHECK(rangeOf("x^2", "xy=1") == "no … no");
  CHECK(rangeOf("y^2", "x+y>=0") == "0 … no");
  CHECK(rangeOf("sqrt(x^2+y^2+z^2)", "x+2y+2z=9") == "3 … no");
  CHECK(rangeOf("1/x", "-1<=x<=1") == "no … no");
  CHECK(rangeOf("xyz", "2xz+2yz+xy=12, x,y,z>0") == "no … ?");
  CHECK(valueOf(constrained("sin(x)", "0<=x<=100"), "complete") == "no");
  CHECK(matrix(valueOf(constrained("sin(x)", "0<=x<=100"), "maximum_at")).rows() == 16);
}

TEST_CASE("bad constraints are refused with their cause and place", "[constraints]") {
  const auto refusal = [](const char* constraints) {
    return refused("extrema", {{"f", "x+y"}, {"constraints", constraints}});
  };
  CHECK_THAT(refusal("x^2+y^2=-1").message, ContainsSubstring("region is empty"));
  CHECK_THAT(refusal("x^2+y^2<=1, x+y>=2").message, ContainsSubstring("region is empty"));
  CHECK(refusal("x≥0, x^2+y^2").span.value().position == 5);
  CHECK(refusal("x != 1").kind == ErrorKind::Notation);
  CHECK(refusal("x <=").kind == ErrorKind::Notation);
  const Report shared = constrained("x+y", "0<=x,y<=1");
  REQUIRE(shared.links.size() == 1);
  CHECK(valueOf(answered("extrema", shared.links[0].inputs), "global_maximum") == "2");
}

TEST_CASE("no point of a grid beats the extrema of a random polynomial", "[constraints]") {
  const Term x = Term::variable(0, "x");
  const Term y = Term::variable(1, "y");
  const auto atMost = [](const Term& g) { return Constraint{g, Constraint::Relation::AtMost}; };
  Random random(47);
  for (int round = 0; round < 12; ++round) {
    Term f;
    for (int k = 0; k < 5; ++k)
      f = f + power(x, random.between(0, 2)) * power(y, random.between(0, 2)) * random.between(-3, 3);
    const Region region{{x, y},
                        {atMost(x * x + y * y * random.between(1, 3) - 4), atMost(x * random.between(-2, 2) - y - 1)}};
    const GlobalExtrema found = globalExtremaOf(f, region, {});
    REQUIRE((found.isComplete && found.minimum.isTaken() && found.maximum.isTaken()));
    const Interval range = hull(found.minimum.best[0].value.range, found.maximum.best[0].value.range);
    bool holds = true;
    for (int i = 0; i < 41 * 41; ++i) {
      const Intervals point{(i % 41 - 20) / 10.0, (i - i % 41 - 820) / 410.0};
      if (region.contains({point.begin(), point.end()})) holds &= range.meets(rangeOver(f, point));
    }
    CHECK(holds);
  }
}

}  // namespace quadrica::test
