#include "ui/text/typeset.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "base/decoding.hpp"
#include "report/markup.hpp"
#include "report/symbols.hpp"
#include "report/text_writer.hpp"
#include "ui/controls.hpp"
#include "ui/views/text_layer.hpp"

namespace quadrica::ui {
namespace {

const Mark& markOf(const Typeset& set, const std::string& text) {
  const auto found = std::find_if(set.marks.begin(), set.marks.end(), [&](const Mark& m) { return m.text == text; });
  REQUIRE(found != set.marks.end());
  return *found;
}

std::string glyphsOf(const Typeset& set) {
  std::string text;
  for (const Mark& mark : set.marks) text += mark.text;
  return text;
}

Formula longSum(int terms) {
  std::vector<Formula> parts{math("x^2")};
  for (int i = 1; i < terms; ++i) parts.push_back(math("+ #xy", i * 37));
  return Formula::row(std::move(parts));
}

Formula squareMatrix(std::size_t size) {
  std::vector<Formula> cells;
  cells.reserve(size * size);
  for (std::size_t i = 0; i < size * size; ++i) cells.push_back(math("\\frac{#}{7}", i));
  return Formula::matrix(size, std::move(cells));
}

/// The number of vertices that it takes to draw this in a window of 800 by 600.
int verticesOf(const Typeset& set, ImVec2 corner) {
  createContext();
  ImGui::GetIO().DisplaySize = {800, 600};
  beginFrame();
  beginPane(Pane::Page, {0, 0}, {800, 600}, 0, theme().paper);
  set.draw(*ImGui::GetWindowDrawList(), corner, theme().ink);
  const int vertices = ImGui::GetWindowDrawList()->VtxBuffer.Size;
  endPane();
  endFrame();
  ImGui::DestroyContext();
  return vertices;
}

}  // namespace

TEST_CASE("The fonts have every symbol, Latin-1, Greek and the small digits", "[page]") {
  std::u32string wanted = U"✓√–—‘’“”…⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉⁺⁻ᵗ𝑥ℎ𝜔";
  for (char32_t character = U' '; character < 0x1D800; ++character) {
    std::string text;
    appendUtf8(text, character);
    const bool latin = character < 0x7F || (character >= 0xA0 && character <= 0xFF && character != 0xAD);
    const bool greek = (character >= U'α' && character <= U'ω') || (character >= U'Α' && character <= U'Ρ');
    if (latin || greek || symbolForText(text)) wanted += character;
  }
  for (const char32_t character : wanted) {
    CAPTURE(static_cast<unsigned>(character));
    CHECK(hasGlyph(character));
  }
  CHECK_FALSE(hasGlyph(U'数'));
}

TEST_CASE("Fractions stack, scripts are raised and small, and brackets grow", "[page]") {
  const Typeset fraction = typeset(math("\\frac{1}{234}"));
  CHECK(markOf(fraction, "1").at.y < 0);
  CHECK(markOf(fraction, "234").at.y > 0);
  CHECK(markOf(fraction, "1").at.x > markOf(fraction, "234").at.x);

  const Typeset scripts = typeset(math("5_1^2"));
  CHECK(markOf(scripts, "2").at.y < 0);
  CHECK(markOf(scripts, "1").at.y > 0);
  CHECK(markOf(scripts, "2").size < markOf(scripts, "5").size);

  CHECK(markOf(typeset(math("(1)")), "(").kind == Mark::Kind::Glyphs);
  CHECK(markOf(typeset(math("(\\frac{1}{234})")), "(").extent.y > fraction.height());
  CHECK(typeset(math("\\sqrt{\\frac{1}{234}}")).ascent > fraction.ascent);
}

TEST_CASE("Whatever can break fits its width and loses nothing", "[page]") {
  const Formula sum = longSum(30);
  const Formula digits = Formula::number(std::string(3000, '7'));
  for (const Formula& formula : {math("q = # = #", sum, sum), math("3(#)^2", sum), math("\\frac{#}{#}", sum, digits),
                                 math("−#", digits), math("\\mark{#}", sum), Formula::words(std::string(200, 'w'))}) {
    for (const float width : {180.0F, 297.0F, 760.0F}) {
      const Typeset set = typeset(formula, {.width = width});
      CHECK(set.width <= width);
      CHECK(glyphsOf(set) == glyphsOf(typeset(formula)));
    }
  }
  CHECK(typeset(prose("Now $#$, and so **on**.", sum), {.width = 200}).width <= 200);
  CHECK(typeset(squareMatrix(15), {.width = 200}).width > 200);
}

TEST_CASE("A display breaks at a relation rather than at a plus", "[page]") {
  const Formula formula = math("# = #", longSum(4), longSum(4));
  const Typeset set = typeset(formula, {.width = 0.8F * typeset(formula).width});
  const Mark& equals = markOf(set, "=");
  CHECK(equals.at.y > 0);
  CHECK(equals.at.x < 25);
}

TEST_CASE("A large matrix costs no more to draw than the part in the window", "[page]") {
  const Typeset large = typeset(squareMatrix(100));
  CHECK(large.marks.size() == 3);
  const int vertices = verticesOf(large, {-1500, -1500});
  CHECK(vertices > 2000);
  CHECK(vertices < 20000);
  CHECK(verticesOf(large, {0, 700}) == 0);
}

TEST_CASE("A text is cut short only if it must be", "[page]") {
  CHECK(shortened("Größe", Face::Text, 16, 100) == "Größe");
  const std::string cut = shortened("ÄÖÜ αβγ and a good deal more", Face::Text, 16, 60);
  CHECK(cut.ends_with("…"));
  CHECK(isUtf8(cut));
  CHECK(measureText(cut, Face::Text, 16).width <= 60);
}

TEST_CASE("A transcript says what the flat text says, and fills the same lines, at any width", "[page]") {
  const auto check = [](const auto& text) {
    for (const float width : {60.0F, 150.0F, 400.0F, 2000.0F}) {
      const Typeset set = typeset(text, {.width = width, .transcribed = true});
      std::string said;
      float height = 0;
      for (const Transcript::Line& line : set.transcript.lines) {
        height += line.height;
        for (const Transcript::Stretch& stretch : line.stretches) said += stretch.text;
      }
      CHECK(said == toText(text));
      CHECK(std::abs(height - set.height()) < 0.1F);
    }
  };
  check(math("\\frac{3}{2} x^2 − \\frac{a + b}{\\sqrt{2}} = #", squareMatrix(2)));
  check(Formula::script(Formula::fence("(", longSum(12), ")"), {}, math("n + 1")));
  check(Formula::number(std::string(70, '7')));
  check(prose("Add $\\frac12$ times row 1, so that $a_{21} = 0$, and go on."));
  const Typeset markup = typeset(Prose("<i>&"), {.transcribed = true});
  CHECK(transcriptHtml(markup.transcript, 100).find("&lt;i&gt;&amp;") != std::string::npos);
}

TEST_CASE("A table of cases breaks its cells to fit a phone", "[page]") {
  const Formula cases = Formula::table(2,
                                       {Formula::words("for"), Formula::words("type"), math("−1 < a < 1"),
                                        Formula::words("a hyperboloid of two sheets about its axis")},
                                       1, true);
  CHECK(typeset(cases).width > 300);
  CHECK(typeset(cases, {.width = 300}).width <= 300);
}

}  // namespace quadrica::ui
