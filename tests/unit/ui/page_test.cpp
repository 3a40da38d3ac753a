#include <algorithm>
#include <cmath>

#include "report/documents.hpp"
#include "report/fold.hpp"
#include "report/html_writer.hpp"
#include "report/markup.hpp"
#include "report/matrix_writer.hpp"
#include "report/text_writer.hpp"
#include "report/wire.hpp"
#include "support/fake_host.hpp"
#include "support/support.hpp"
#include "ui/calculate/calculate_mode.hpp"
#include "ui/calculate/grid_editor.hpp"
#include "ui/calculate/recents.hpp"
#include "ui/sheet/sheet_html.hpp"
#include "ui/shell/search.hpp"
#include "ui/theme.hpp"

namespace quadrica::ui {
namespace {

double luminance(ImU32 colour) {
  const auto linear = [&](int shift) {
    const double value = ((colour >> shift) & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * linear(0) + 0.7152 * linear(8) + 0.0722 * linear(16);
}

double contrast(ImU32 first, ImU32 second) {
  const double ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return std::max(ratio, 1 / ratio);
}

std::string readBack(const std::string& text) {
  return test::valueOf(test::answered("matrix", {{"expr", "A"}, {"A", text}}), "result");
}

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

}  // namespace

TEST_CASE("An address gives back any text", "[page]") {
  std::string everyByte;
  for (int byte = 0; byte < 256; ++byte) everyByte += static_cast<char>(byte);
  const Route route{"learn/forms", {{"q", everyByte}, {"a&b", ""}, {"c", "1+1=2%41"}}};
  const std::string address = toAddress(route);
  CHECK(address.find_first_of("<>\"' \n") == std::string::npos);
  CHECK(parseRoute(address).path == route.path);
  CHECK(parseRoute(address).parameters == route.parameters);
  CHECK(parseRoute("#/signature?q=x^2+y%5e2=1%&&z").parameters == InputTexts{{"q", "x^2+y^2=1%"}, {"z", ""}});
  CHECK(parseRoute("").path.empty());
}

TEST_CASE("The search forgives endings, accents and spelling, and puts titles first", "[page]") {
  const Destination form{.title = "Diagonalise a form", .summary = "Finds a congruent matrix and its rank."};
  const Destination rank{.title = "Rank", .keywords = "Gauß–Jordan Bézout"};
  const auto found = [&](std::string_view query) { return search({&form, &rank}, query); };
  using Found = std::vector<const Destination*>;
  CHECK(found("rank") == Found{&rank, &form});
  CHECK(found("DIAGONALIZATION") == Found{&form});
  CHECK(found("congruence forms") == Found{&form});
  CHECK(found("bezout jord") == Found{&rank});
  CHECK(found("rank pell").empty());
  CHECK(found("how to diagonalize matrices") == Found{&form});
  CHECK(found("daigonalise") == Found{&form});
  CHECK(found("bezuot") == Found{&rank});
  const Destination axes{.title = "Conics", .keywords = "principal axes centre"};
  for (const char* query : {"principal axis", "principle axes", "center of a conic"})
    CHECK(search({&form, &rank, &axes}, query) == Found{&axes});
  const Destination topic{.title = "Ranks"};
  CHECK(search({&rank, &topic}, "ranks") == Found{&rank, &topic});
  const Destination remark{.title = "Remark 5.12"};
  const Destination proposition{.title = "Proposition 12.5"};
  CHECK(search({&remark, &proposition}, "12.5") == Found{&proposition});
}

TEST_CASE("Both themes meet WCAG AA", "[page]") {
  for (const bool dark : {true, false}) {
    setDarkTheme(dark);
    const Theme& t = theme();
    for (const ImU32 ground : {t.paper, t.panel, t.raised, t.accentWash, t.warningWash, t.badWash}) {
      for (const ImU32 ink : {t.ink, t.muted, t.accent, t.good, t.warning, t.bad}) CHECK(contrast(ink, ground) >= 4.5);
    }
    CHECK(contrast(t.onAccent, t.accent) >= 4.5);
    for (const ImU32 ground : {t.paper, t.panel, t.raised}) CHECK(contrast(t.border, ground) >= 3);
  }
}

TEST_CASE("A reply to a text that has been typed over is never shown", "[page]") {
  test::FakeHost fake;
  const std::vector<CalculatorInfo> all = catalogue();
  Notebooks notebooks;
  CalculateMode mode(all, notebooks);
  REQUIRE(mode.open({"rank", {{"A", "[0]"}}}));
  const int first = fake.lastRequest;
  mode.act("input A", "[5]");
  CHECK(fake.cancelled == std::vector{first});
  Request::finish(first, {encode(calculate("rank", {{"A", "[0]"}}))});
  CHECK(fake.html[Host::Slot::Answer].empty());
  Request::finish(fake.lastRequest, {encode(calculate("rank", {{"A", "[5]"}}))});
  CHECK(has(fake.html[Host::Slot::Answer], "<mn>1</mn>"));
  CHECK(fake.address == "#/rank?A=%5B5%5D");
  CHECK_FALSE(mode.open({"no-such-calculator"}));
}

TEST_CASE("Only the last draft of a calculation that stood for a while is recent", "[page]") {
  test::FakeHost fake;
  fake.stored["recent"] = "javascript:nonsense\n#/rank?A=9";
  const std::vector<CalculatorInfo> all = catalogue();
  Notebooks notebooks;
  CalculateMode mode(all, notebooks);
  mode.open({"rank"});
  const auto type = [&](const std::string& text, double seconds) {
    mode.act("input A", text);
    Request::finish(fake.lastRequest, {encode(calculate("rank", {{"A", text}}))});
    fake.time += seconds;
    mode.update();
  };
  type("1", 0.2);
  CHECK(recentAddresses() == std::vector<std::string>{"#/rank?A=9"});
  type("12", 5);
  type("123", 5);
  type("123+", 5);
  CHECK(recentAddresses() == std::vector<std::string>{"#/rank?A=123", "#/rank?A=9"});
}

TEST_CASE("Every exact format of a matrix, and the grid's text, reads back as that matrix", "[page]") {
  for (const std::string text : {"[1, -2; 3/4, 5]", "[-sqrt(2), (1+sqrt(5))/2; -i, 2+3*i]", "[-t^2+1, a*b; 0, -x]"}) {
    for (const auto format : {MatrixFormat::NumPy, MatrixFormat::Matlab, MatrixFormat::Pari}) {
      const std::string written = writeMatrix({.text = text}, format);
      CAPTURE(written);
      CHECK(readBack(written) == readBack(text));
    }
  }
  CHECK(readBack(gridText({{"1 -2", ""}, {"1,5", " 3 "}})) == "[-1, 0; 3/2, 3]");
  CHECK(writeMatrix({.text = "[-x, -1/2, =1, -e]"}, MatrixFormat::Csv) == "(-x),-0.5,(=1),(-e)\n");
  CHECK(writeMatrix({.text = "[sqrt(2)*i, t^2]"}, MatrixFormat::NumPy) == "np.array([np.sqrt(2)*1j, t**2])");
  for (const char* other : {"7", "[]", "[1, 2; 3]", "[[1], [2]]", "[(1, 2]"}) CHECK(splitMatrix(other).empty());
}

TEST_CASE("Folding keeps the ends of numbers and the corners of matrices", "[page]") {
  CHECK_FALSE(folded(math("\\frac{#}{3}", Formula::number(std::string(80, '1')))));
  const std::string number = toText(brief(Formula::number("9" + std::string(998, '0') + "7")));
  CHECK(number.starts_with("9000"));
  CHECK(has(number, "…000007"));
  CHECK(has(number, "1000 digits"));

  std::vector<Formula> cells;
  cells.reserve(800);
  for (int i = 0; i < 800; ++i) cells.push_back(toFormula(i));
  const Formula table = brief(Formula::table(40, cells, 20));
  CHECK(table.columns == 16);
  CHECK(table.divider == 8);
  CHECK(table.children[table.divider].text == "20");
  CHECK(table.children.back().text == "799");
}

TEST_CASE("What a user typed stays text in every export", "[page]") {
  const std::string typed = "<b>\\input{x} $a$ [l](u) 100% ᵗ数";
  const CalculatorInfo info{.title = "Title", .inputs = {{.name = "t", .label = "Table"}}};
  Report report{.headline = typed, .results = {{.label = typed, .value = Formula::words(typed)}}};
  report.figures.push_back({.title = typed, .description = typed});
  report.steps.push_back({"typed", typed, typed, typed, {Formula::words(typed)}});
  const InputTexts inputs{{"t", typed + "\n\n" + typed}};

  Sheet sheet{.rest = reportElements(std::make_shared<const Report>(report), 1)};
  Unfolding([] {}).apply(sheet);
  CHECK(has(restHtml(sheet), "&lt;b&gt;"));
  CHECK_FALSE(has(restHtml(sheet) + answerHtml(report), "<b>"));
  const std::string markdown = markdownDocument(info, inputs, report);
  CHECK_FALSE((has(markdown, "<b>") || has(markdown, "[l](u)") || has(markdown, "$a$")));
  const std::string latex = latexDocument(info, inputs, report);
  CHECK_FALSE((has(latex, "\\input{") || has(latex, "100%") || has(latex, "数")));
  CHECK(has(latex, "\\ensuremath{{}^t}"));
}

}  // namespace quadrica::ui
