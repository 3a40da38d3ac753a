#include "notation/reading.hpp"
#include "report/text_writer.hpp"

namespace quadrica::test {
namespace {

constexpr auto kNumber = InputKind::Number;
constexpr auto kForm = InputKind::Form;

std::string echoed(const std::string& text) { return toText(echoOf(readAs(InputKind::Expression, text)).reading); }

}  // namespace

TEST_CASE("numbers are read as people write them", "[notation]") {
  checkAll(kNumber, "-3/2",
           {"-1.5", "−1,5", "–3/2", "-15e-1", "-15E−1", "-1.5·10^0", "-15×10⁻¹", "-1½", "-150%", "- 3 ÷ 2", "x = -1.5",
            "\\frac{-3}{2}", "$-\\tfrac32$", "-√(9/4)", "-|1/2-2|", "\u00A0-1.5\u200B"});
  checkAll(kNumber, "1/6", {"0.1\\overline{6}", "0.16̅", "0.16̇", "0.1\\dot{6}", "0,1\\overline{6}"});
  checkAll(kNumber, "1/6?", {"0.1(6)", "0.1666...", "0.166…"});
  checkAll(kNumber, "1/7", {"0.(142857)", "0.1̇42857̇", "0.\\dot{1}4285\\dot{7}"});
  checkAll(InputKind::Integer, "1234567",
           {"1,234,567", "1.234.567", "1 234 567", "1\u202F234\u202F567", "1'234'567", "1_234_567", "12,34,567",
            "1\\,234\\,567", "1.234567e6", "10^6 + 234567"});
  checkEach(kNumber, {{"1.234", "617/500"},
                      {"1,234", "notation?"},
                      {"1.234,5", "2469/2"},
                      {"2^3^2", "512"},
                      {"-2^2", "-4"},
                      {"2**-1", "1/2"},
                      {"√2√8", "4"},
                      {"\\sqrt[2]{9}", "3"},
                      {"2\\frac{1}{2}", "1?"},
                      {"1/0", "domain"}});
  checkAll(kNumber, "notation",
           {"NaN", "nan", "inf", "-Infinity", "∞", "#N/A", "N/A", "NA", "null", "1 2", "1 1/2", "1.2.3", "3.14159...",
            "7 % 3", "2 +", "1 = 2", "\\infty"});
}

TEST_CASE("numbers in other bases and fractions of a per cent are not misread", "[notation]") {
  checkAll(kNumber, "notation", {"0x1F", "0xff + 1", "0x10", "0b101", "-0b101", "0o17"});
  checkAll(InputKind::Matrix, "notation", {"[0x10, 1]", "0x10 0x20", "[1/2%, 1]"});
  checkAll(InputKind::Equation, "x3", {"0x1 + x3 + 0x2", "0x1x2 + 0x10^2 + x3", "0x + 0b + 0xy + x3"});
  checkEach(kNumber, {{"1/2%", "1/200"}, {"1/(2%)", "50"}});
}

TEST_CASE("a fraction in LaTeX takes only one digit without braces", "[notation]") {
  checkAll(kNumber, "1/2", {"\\frac12", "\\frac{1}2", "\\frac1{2}", "\\frac 1 2"});
  checkAll(kNumber, "notation", {"\\frac{1}23", "\\frac123", "\\frac{1}2.5"});
}

TEST_CASE("one polynomial reads the same however it is typed", "[notation]") {
  checkAll(kForm, "[1, 2; 2, -3]",
           {"x² + 4xy − 3y²",
            "x**2 + 4*x*y - 3*y**2",
            "x^2+4x·y-3y^2",
            "x^2 + 4 x y -3 y^2",
            "xx+4yx-3yy",
            "x1^2 + 4 x1 x2 - 3 x2^2",
            "x₁² + 4x₁x₂ – 3x₂²",
            "x_1^2+4x_1x_2-3x_2^2",
            "x_{2}^{2}+4x_{2}x_{10}-3x_{10}^{2}",
            "x[1]^2 + 4*x[1]*x[2] - 3*x[2]^2",
            "x(1)^2 + 4*x(1)*x(2) - 3*x(2)^2",
            "X^2+4XY-3Y^2",
            "𝑥² + 4𝑥𝑦 − 3𝑦²",
            "q(x,y) = (x+2y)^2 - 7y^2",
            "q(y, x) := y^2 + 4xy - 3x^2",
            "Q(x) = x1^2 + 4x1x2 - 3x2^2",
            "q = x^2+4xy-3y^2",
            "x^2 + 4xy\n - 3y^2",
            "x^2 +\n4xy\n-3y^2",
            "[x+2y]^2 - 7y^2",
            "1,0x^2 + 4xy - 3,0y^2",
            "$\\left(x+2y\\right)^{2}-\\frac{14}{2}\\,y^2$",
            "P = [1 2; 2 -3]",
            "1 2\n2 -3",
            "q(x,y) = [1 2; 2 -3]"});
  checkAll(kForm, "[1, 2; 2, -3]?", {"X^2+4xy-3y^2", "A^2+4ab-3b^2", "x^2+4xY-3Y^2"});
  checkEach(kForm, {{"q(x, X) = x^2 + 2X^2", "[1, 0; 0, 2]"},
                    {"a b\nb c", "[a, b; b, c]"},
                    {"a -1\n-1 2", "[a, -1; -1, 2]"},
                    {"diag(1, -1)", "[1, 0; 0, -1]"},
                    {"y = x^2", "domain"},
                    {"x^2 + y", "domain"}});
  checkAll(InputKind::BinaryForm, "[1, -4, 3]",
           {"[1,-4,3]", "(1, -4, 3)", "Qfb(1, -4, 3)", "1 -4 3", "x²-4xy+3y²", "f = [1 -2; -2 3]"});
  checkAll(InputKind::Equation, "3/2*x^2-y", {"1,5x² = y", "1.5x^2 == y", "q(x,y) = 3/2 x^2 = y", "(1,5x)x - y"});
}

TEST_CASE("functions take the arguments that a reader would give them", "[notation]") {
  CHECK(echoed("sin 2x cos y") == echoed("sin(2*x)*cos(y)"));
  CHECK(echoed("xsiny") == echoed("x*sin(y)"));
  CHECK(echoed("Sin[x]^2") == echoed("sin(x)^2"));
  CHECK(echoed("\\sin^2 x") == echoed("sin(x)^2"));
  CHECK(echoed("np.exp(-0,5x)") == echoed("exp(-0.5x)"));
  CHECK(echoed("z = √2x") == echoed("sqrt(2)*x"));
  CHECK(echoed("\\operatorname{tr}(A^{\\top} A')") == echoed("trace(A^T*A^T)"));
  CHECK(echoed("2pi x") == echoed("2*π*x"));
  checkAll(InputKind::Expression, "notation", {"sin^-1(x)", "sinc(x)", "sin(x, y)", "sin"});
  checkEach(kNumber, {{"ahln-b", "a*h*l*n-b"}, {"2 e+1", "2*e+1"}});
}

TEST_CASE("a choice rewrites the input so that no doubt is left", "[notation]") {
  for (const char* text : {"[−1, 0.5(3)]", "1,234\t2\n3\t4", "[1,5, 2,5]", "1,234;2\n3;4", "[1, 2\\frac{1}{2}]"}) {
    INFO(text);
    const Report first = calculate("rank", {{"A", text}});
    REQUIRE((first.error || first.warnings.size() == 1));
    REQUIRE(!first.links.empty());
    const Report chosen = answered(first.links[0].calculator, first.links[0].inputs);
    CHECK(chosen.warnings.empty());
    if (!first.error) CHECK(chosen.echoes.back().cells != first.echoes.back().cells);
  }
}

}  // namespace quadrica::test
