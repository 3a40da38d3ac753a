#include "support/support.hpp"

namespace quadrica::test {

TEST_CASE("an absolute value is split into two quadrics", "[piecewise]") {
  const Report report = answered("quadric", {{"equation", "|xy| = 1"}});
  CHECK(valueOf(report, "type") == "hyperbola");
  CHECK(report.warnings.size() == 1);
  CHECK(report.links.at(0).inputs.at(0).second == "x*y = -1");
}

TEST_CASE("a quotient is differentiated where its value is defined apart", "[piecewise]") {
  const auto atOrigin = [](const char* f) {
    const Report report = answered("derivatives", {{"f", f}, {"at", "(0, 0)"}, {"defined", "0"}});
    return valueOf(report, "gradient") + " | " + valueOf(report, "continuous") + " | " + valueOf(report, "extremum");
  };
  CHECK(atOrigin("xy/(x^2 + y^2)") == "[0, 0] | no | no");
  CHECK(atOrigin("x^2 y/(x^4 + y^2)") == "[0, 0] | no | no");
  CHECK(atOrigin("(x^3 - 2y^3)/(x^2 + y^2)") == "[1, -2] | (none) | no");
  CHECK(atOrigin("x^2/(x^2 + y^2)") == "(none) | no | (none)");
  CHECK(refused("derivatives", {{"f", "x/y"}, {"at", "(0, 0)"}, {"defined", "0"}}).input == "f");
  CHECK(refused("derivatives", {{"f", "x y"}, {"at", "(0, 0)"}, {"defined", "0"}}).input == "defined");
}

}  // namespace quadrica::test
