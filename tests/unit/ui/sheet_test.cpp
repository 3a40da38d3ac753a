#include <algorithm>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "report/wire.hpp"
#include "support/fake_host.hpp"
#include "support/support.hpp"
#include "ui/calculate/calculate_mode.hpp"
#include "ui/text/short_decimals.hpp"

namespace quadrica::ui {
namespace {

using Catch::Matchers::ContainsSubstring;

/// Gives the reply to each request for this calculation. Returns whether there was one.
bool reply(test::FakeHost& fake, const std::string& calculator, const InputTexts& inputs, const Report& report) {
  bool any = false;
  for (const auto& [id, arguments] : std::map(fake.requests)) {
    if (arguments != reportArguments(calculator, inputs)) continue;
    fake.requests.erase(id);
    Request::finish(id, {encode(report)});
    any = true;
  }
  return any;
}

/// The action of the button with these words in the reading view.
std::string actionOf(const std::string& html, const std::string& words) {
  const std::size_t label = html.find(">" + words + "</button>");
  REQUIRE(label != std::string::npos);
  const std::size_t start = html.rfind("name=\"", label) + 6;
  return html.substr(start, html.find('"', start) - start);
}

Report working(const std::string& title, std::vector<Opening> details) {
  return {.steps = {{.id = "step", .title = title, .details = std::move(details)}}};
}

struct Page {
  test::FakeHost fake;
  std::vector<CalculatorInfo> all = catalogue();
  Notebooks notebooks;
  CalculateMode mode{all, notebooks};

  bool answer(const std::string& id, const InputTexts& inputs) {
    return reply(fake, id, inputs, calculate(id, inputs));
  }
  void press(const std::string& words) { mode.act(actionOf(mode.readingReport(), words), ""); }
};

}  // namespace

TEST_CASE("Details are calculated when they are opened, to any depth, and exports hold the open ones", "[page]") {
  Page page;
  const InputTexts one{{"A", "[1]"}};
  page.mode.open({"rank", one});
  reply(page.fake, "rank", one, working("Outer", {{"First", "det", one}, {"Second", "inverse", one}}));
  CHECK(page.fake.requests.empty());

  page.press("First");
  REQUIRE(reply(page.fake, "det", one, working("Middle", {{"Deeper", "charpoly", one}})));
  page.press("Deeper");
  REQUIRE(reply(page.fake, "charpoly", one, working("Innermost", {})));
  CHECK_THAT(page.mode.readingReport(), ContainsSubstring("Innermost"));
  page.mode.act("markdown", "");
  CHECK_THAT(page.fake.saved, ContainsSubstring("Middle") && ContainsSubstring("Innermost"));

  page.press("First");
  CHECK_THAT(page.mode.readingReport(), !ContainsSubstring("Middle"));
  page.mode.act("markdown", "");
  CHECK_THAT(page.fake.saved, ContainsSubstring("Outer") && !ContainsSubstring("Middle"));
}

TEST_CASE("Open all follows the details, and ends even where they lead round in a circle", "[page]") {
  Page page;
  const InputTexts one{{"A", "[1]"}};
  const Report circle = working("Round", {{"Again", "rank", one}});
  page.mode.open({"rank", one});
  reply(page.fake, "rank", one, circle);
  page.press("Open all");
  int rounds = 0;
  while (rounds < 50 && reply(page.fake, "rank", one, circle)) ++rounds;
  CHECK(rounds == 8);
  page.press("Close all");
  CHECK_THAT(page.mode.readingReport(), !ContainsSubstring("aria-expanded=\"true\""));
}

TEST_CASE("The last answer stays, dimmed, while a line is half typed, but not on a page that opens faulty", "[page]") {
  Page page;
  page.mode.open({"det", {{"A", "[7, 0; 0, 11]"}}});
  page.answer("det", {{"A", "[7, 0; 0, 11]"}});
  page.mode.act("input A", "[7, 0; 0, 11+");
  page.answer("det", {{"A", "[7, 0; 0, 11+"}});
  CHECK_THAT(page.mode.readingReport(), ContainsSubstring("class=\"stale\"") && ContainsSubstring("<mn>77</mn>"));
  page.mode.open({"det", {{"A", "[1+"}}});
  page.answer("det", {{"A", "[1+"}});
  CHECK_THAT(page.mode.readingReport(), !ContainsSubstring("<mn>77</mn>"));
}

TEST_CASE("A matrix follows the student where it fits, and what was typed is found again", "[page]") {
  Page page;
  page.mode.open({"pell"});
  const std::string pell =
      std::find_if(page.all.begin(), page.all.end(), [](const auto& info) { return info.id == "pell"; })
          ->inputs[0]
          .name;
  page.mode.act("input " + pell, "9876");
  page.mode.open({"rank"});
  page.mode.act("input A", "[1, 2; 3, 9]");
  page.mode.open({"det"});
  CHECK(page.answer("det", {{"A", "[1, 2; 3, 9]"}}));
  CHECK(page.fake.address == toAddress({"det", {{"A", "[1, 2; 3, 9]"}}}));

  page.mode.open({"rank", {{"A", "[1, 2, 345]"}}});
  page.mode.open({"det"});
  CHECK(page.answer("det", {{"A", "[1, 2, 345]"}}));
  CHECK_THAT(page.mode.readingInputs(), ContainsSubstring("[1, 2; 3, 9]") && !ContainsSubstring("345"));
  page.mode.open({"pell"});
  CHECK_THAT(page.mode.readingInputs(), ContainsSubstring("9876"));

  page.mode.open({"signature", {{"q", "x^2+14xy"}}});
  page.answer("signature", {{"q", "x^2+14xy"}});
  page.mode.open({"det"});
  CHECK(page.answer("det", {{"A", "[1, 7; 7, 0]"}}));
}

TEST_CASE("An example's optional inputs leave when the main input is edited, and the student's own stay", "[page]") {
  test::FakeHost fake;
  const std::vector<CalculatorInfo> all{
      {.id = "start", .inputs = {{.name = "text"}}},
      {.id = "form",
       .inputs = {{.name = "q"}, {.name = "basis", .optional = true}, {.name = "x", .optional = true}},
       .presets = {{"Example", {{"q", "1"}, {"basis", "2"}, {"x", "3"}}}}}};
  Notebooks notebooks;
  CalculateMode mode(all, notebooks);
  mode.open({"form"});
  mode.act("input x", "4");
  CHECK(fake.address == "#/form?q=1&basis=2&x=4");
  mode.act("figure q", "6");
  CHECK(fake.address == "#/form?q=6&basis=2&x=4");
  mode.act("input q", "5");
  CHECK(fake.address == "#/form?q=5&x=4");
}

TEST_CASE("Short decimals are rounded rightly, and only where a matrix is approximate", "[page]") {
  const auto shortened = [](const char* relation, const char* number) {
    const Formula row = Formula::row({Formula::op(relation), Formula::matrix(1, {Formula::number(number)})});
    return withShortDecimals(row).children[1].children[1].children[0].text;
  };
  CHECK(shortened("≈", "0.8269263725") == "0.8269");
  CHECK(shortened("≈", "0.04557930331") == "0.04558");
  CHECK(shortened("≈", "99.99996") == "100.00");
  CHECK(shortened("≈", "123456.789") == "123456.8");
  CHECK(shortened("≈", "1.23450") == "1.2345");
  CHECK(shortened("≈", "1234567") == "1234567");
  CHECK(shortened("≈", "0.826926372512345") == "0.826926372512345");
  CHECK(shortened("=", "0.8269263725") == "0.8269263725");
}

}  // namespace quadrica::ui
