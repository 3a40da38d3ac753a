#include "support/support.hpp"

namespace quadrica::test {

TEST_CASE("a refusal links to a calculator that answers", "[referrals]") {
  const auto leadsTo = [](const char* id, const InputTexts& inputs) {
    const Report report = calculate(id, inputs);
    REQUIRE(report.error);
    std::string targets;
    for (const Link& link : report.links)
      targets += (targets.empty() ? "" : ", ") + answered(link.calculator, link.inputs).calculator;
    return targets;
  };
  CHECK(leadsTo("equivalent", {{"q1", "x^2 + y^2"}, {"q2", "[2, 1; 1, 1]"}, {"over", "Z"}}) == "bqf-equivalent");
  CHECK(leadsTo("equivalent", {{"q1", "x^2 + y^2 + z^2"}, {"q2", "x y + z^2"}, {"over", "Z"}}).empty());
  CHECK(leadsTo("represent", {{"q", "x^2 + y^2 = 5"}, {"over", "Z"}}) == "bqf-represent");
  CHECK(leadsTo("represent", {{"q", "x^2 + y^2"}, {"value", "3"}, {"over", "Z/8"}}) == "congruence");
  CHECK(leadsTo("represent", {{"q", "x^2 + y^2"}, {"over", "Z_2"}}) == "represent, congruence");
  CHECK(leadsTo("bqf-represent", {{"f", "x^2 + y^2 + z^2"}, {"n", "7"}}) == "represent");
  CHECK(leadsTo("bqf-equivalent", {{"f", "x^2/2 + y^2"}, {"g", "x y"}}) == "equivalent");
  CHECK(leadsTo("pell", {{"d", "2x^2 - 3y^2 = 5"}}) == "bqf-represent");
  CHECK(leadsTo("congruence", {{"equation", "x + y = 1, x - y = 3"}, {"m", "8"}}) == "solve");
  CHECK(leadsTo("factor", {{"n", "x^2 - 1"}, {"over", "Z[x]"}}) == "factor, roots");
  CHECK(leadsTo("factor", {{"n", "6"}, {"over", "Z[sqrt(-5)]"}}) == "quadratic-order");
  CHECK(leadsTo("factor", {{"n", "1 + sqrt(-5)"}}) == "quadratic-order");
  CHECK(leadsTo("derivatives", {{"f", "xy/(x^2 + y^2)"}, {"at", "(0, 0)"}}) == "derivatives");
}

}  // namespace quadrica::test
