#include <set>

#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "report/json_writer.hpp"
#include "report/latex_writer.hpp"
#include "report/text_writer.hpp"
#include "report/wire.hpp"
#include "support/support.hpp"

namespace quadrica::test {

TEST_CASE("every calculator is declared in full", "[registry]") {
  std::set<std::string> ids;
  for (const CalculatorInfo& calculator : catalogue()) {
    INFO(calculator.id);
    CHECK(ids.insert(calculator.id).second);
    CHECK(calculator.summary.ends_with('.'));
    CHECK(!calculator.inputs.empty());
    CHECK(!calculator.values.empty());
    CHECK(!calculator.presets.empty());
  }
}

TEST_CASE("every preset is answered with steps and checks", "[registry]") {
  for (const CalculatorInfo& calculator : catalogue()) {
    for (const Preset& preset : calculator.presets) {
      INFO(calculator.id << ": " << preset.title);
      const Report report = answered(calculator.id, preset.inputs);
      CHECK((!report.results.empty() || !report.headline.empty()));
      const auto opens = [](const Result& result) { return !result.details.empty(); };
      CHECK((!report.steps.empty() || std::any_of(report.results.begin(), report.results.end(), opens)));
      CHECK(!report.checks.empty());
      for (const Figure& figure : report.figures) CHECK(!figure.description.empty());
      CHECK(toJson(report).starts_with(R"({"ok":true)"));
      CHECK(toLatex(decodeReport(encode(report))) == toLatex(report));

      const Report brief = calculate(calculator.id, preset.inputs, Detail::Values);
      CHECK(brief.steps.empty());
      CHECK(brief.figures.empty());
      for (const auto& value : report.values) CHECK(valueOf(brief, value.first) == valueOf(report, value.first));
    }
  }
}

TEST_CASE("an answer that fails its check, or has none, is not shown", "[registry]") {
  const auto square = [](const Inputs& inputs, Answer& answer) {
    const Matrix<Scalar>& a = inputs.matrix("A");
    const Matrix<Scalar> result = inputs.text("fault") == "spoiled" ? a * a.transposed() : a * a;
    answer.main("square", "Square", {}, result);
    if (inputs.text("fault") != "unchecked")
      answer.check("The first column agrees.", result.column(0) == a * a.column(0));
  };
  const Calculator calculator{
      .id = "square",
      .inputs = {{.name = "A", .kind = InputKind::SquareMatrix},
                 {.name = "fault", .kind = InputKind::Choice, .choices = {"none", "spoiled", "unchecked"}}},
      .values = {{"square", "A²."}},
      .run = square};
  for (const Detail detail : {Detail::Values, Detail::Full}) {
    const auto run = [&](const char* fault) {
      return calculate(calculator, {{"A", "[1, 2; 3, 4]"}, {"fault", fault}}, detail);
    };
    CHECK(valueOf(run("none"), "square") == "[7, 10; 15, 22]");
    for (const char* fault : {"spoiled", "unchecked"}) {
      const Report report = run(fault);
      REQUIRE(report.error);
      CHECK(report.error->kind == ErrorKind::Internal);
      CHECK(report.values.empty());
      CHECK(report.results.empty());
    }
  }
}

TEST_CASE("only its declaration frees a calculator from checks or from declaring values", "[registry]") {
  Calculator calculator{.id = "relay", .run = [](const Inputs&, Answer& answer) { answer.value("x", Integer(1)); }};
  for (const bool passesOnValues : {false, true}) {
    for (const bool isCheckedInParts : {false, true}) {
      calculator.passesOnValues = passesOnValues;
      calculator.isCheckedInParts = isCheckedInParts;
      CHECK(calculate(calculator, {}, Detail::Values).error.has_value() == !(passesOnValues && isCheckedInParts));
    }
  }
}

TEST_CASE("a limit is written into its message", "[registry]") {
  CHECK(withLimit("At most # rows.", 9999) == "At most 9999 rows.");
  CHECK(withLimit("At most # rows.", 10'000) == "At most 10,000 rows.");
  CHECK(withLimit("At most # rows.", 120'000) == "At most 120,000 rows.");
  CHECK(withLimit("At most # rows.", 1'000'000) == "At most a million rows.");
  CHECK(withLimit("At most # rows.", 2'500'000) == "At most 2,500,000 rows.");
}

TEST_CASE("unknown calculators and inputs are named", "[registry]") {
  CHECK(refused("determinant", {}).message == "There is no calculator “determinant”.");
  CHECK(refused("rank", {{"A", "[1]"}, {"B", "[1]"}}).input == "B");
  CHECK(refused("rank", {{"A", "  "}}).message == "The input A is empty.");
}

TEST_CASE("a failed calculation still echoes the inputs that were read", "[registry]") {
  const Report report = calculate("rank", {{"A", "[1, 1/2]"}, {"over", "Z/12"}});
  REQUIRE(report.error);
  CHECK(report.error->input == "over");
  REQUIRE(report.echoes.size() == 1);
  CHECK(toText(report.echoes[0].reading) == "[1, 1/2]");
}

}  // namespace quadrica::test
