#include "calculators/kit/answer.hpp"
#include "calculators/kit/decimals.hpp"
#include "report/decimal_relation.hpp"
#include "report/json_writer.hpp"
#include "report/latex_writer.hpp"
#include "report/line_breaks.hpp"
#include "report/mathml_writer.hpp"
#include "report/text_writer.hpp"
#include "report/wire.hpp"
#include "support/support.hpp"

namespace quadrica::test {

TEST_CASE("one formula is written as text, LaTeX and MathML", "[report]") {
  const Formula formula = math("λ_1 = #", scalar("(5-sqrt(37))/2"));
  CHECK(toText(formula) == "λ_1 = (5 − √37)/2");
  CHECK(toLatex(formula) == R"(\lambda_{1}=\frac{5-\sqrt{37}}{2})");
  CHECK(toMathml(formula) ==
        "<math><mrow><msub><mi>λ</mi><mn>1</mn></msub><mo>=</mo><mfrac><mrow><mn>5</mn><mo>−</mo><msqrt><mn>37</mn></"
        "msqrt></mrow>"
        "<mn>2</mn></mfrac></mrow></math>");
  CHECK(toLatex(toFormula(matrix("[1,-1/2;0,x^2]"))) ==
        R"(\begin{bmatrix} 1 & -\frac{1}{2} \\ 0 & x^{2} \end{bmatrix})");
  CHECK(toText(math("\\frac12 h")) == "(1/2)h");
  CHECK(toLatex(math("\\alpha x")) == R"(\alpha x)");
}

TEST_CASE("a decimal follows an equals sign only if it is exact", "[report]") {
  const auto relation = [](const Formula& exact, const Formula& decimal) {
    return toText(withDecimal(exact, decimal)).find('=') == std::string::npos ? "rounded" : std::string("exact");
  };
  for (int above = -40; above <= 40; ++above) {
    for (int below = 1; below <= 40; ++below) {
      const Rational a(above, below);
      const std::string decimal = toDecimal(a, 3);
      INFO(a.toString());
      CHECK(relation(toFormula(a), decimalNumeral(a, 3)) == (scalar(decimal) == Scalar(a) ? "exact" : "rounded"));
    }
  }
  const auto beside = [&](const char* text) {
    const std::vector<Scalar> x = matrix(text).entries();
    return relation(toFormula(x), decimalBeside(x));
  };
  CHECK(toText(withDecimal(math("\\frac32"), decimalOf(scalar("3/2")))) == "3/2 = 1.5");
  for (const char* exact : {"[1/2, 3]", "[1/1024]", "[-3/10^30]", "[1/2 + i/4]"}) CHECK(beside(exact) == "exact");
  for (const char* rounded : {"[1/2, 1/3]", "[sqrt(2)]", "[1/2^40]", "[1/2 + 1/10^20]", "[1/2 + i/3]"}) {
    CHECK(beside(rounded) == "rounded");
  }
  CHECK(relation(math("(\\frac12, …)"), unrounded(math("(0.5, …)"))) == "rounded");
}

TEST_CASE("a long display may break in LaTeX, and keeps its value", "[report]") {
  CHECK(displayLatex(math("a + b = c")) == "\\[ a+b=c \\]\n");
  const Formula sum = toFormula(scalar("(x - y)^20"));
  CHECK(displayLatex(sum).starts_with(R"(\[ x^{20}\allowbreak {}-20x^{19}y\allowbreak {}+190)"));
  for (const Formula& formula : {sum, math("2(#)^2", sum), math("1 − \\frac#{z + 1}", sum), math("1/\\frac#3", sum),
                                 math("\\frac{z + 1}# z", sum), math("\\frac{\\frac#2}{2z} · z", sum)}) {
    const std::string latex = displayLatex(formula);
    INFO(latex);
    CHECK(latex.find("\\allowbreak") != std::string::npos);
    CHECK(scalar(latex) == scalar(toLatex(formula)));
    for (const Formula& piece : breakablePieces(formula)) CHECK(toText(piece).size() < 40);
  }
  CHECK(breakablePieces(math("\\matrix{# & #}", sum, sum)).size() == 1);
}

TEST_CASE("flat text keeps the meaning of stacked formulas", "[report]") {
  for (const char* text :
       {"x/2 - 3y^2/4", "(1+sqrt(2))x^2 - sqrt(3)y/2", "-1/(2a)", "(a+b)/(a*b)", "-(1+i)/3", "x^2*y^3"}) {
    INFO(text);
    CHECK(scalar(toText(toFormula(scalar(text)))) == scalar(text));
  }
}

TEST_CASE("arguments are never read as markup", "[report]") {
  const Prose sentence = prose("The column # has $#$ rows.", "<b>$x_#$ & 50%", 12345);
  CHECK(toText(sentence) == "The column <b>$x_#$ & 50% has 12345 rows.");
  CHECK(toHtml(sentence) == "The column &lt;b&gt;$x_#$ &amp; 50% has <math><mn>12345</mn></math> rows.");
  CHECK(toLatex(prose("#", "$x_#$ & 50%")) == R"(\$x\_\#\$ \& 50\%)");
}

TEST_CASE("a malformed pattern is an internal error", "[report]") {
  CHECK_THROWS_AS(math("# + #", 1), Error);
  CHECK_THROWS_AS(math("x", 1), Error);
  CHECK_THROWS_AS(math("\\unknown"), Error);
  CHECK_THROWS_AS(prose("$x"), Error);
}

TEST_CASE("an error is written with its kind and place", "[report]") {
  const Report report{.error = Error(ErrorKind::Notation, "Say \"what\".", Span{3, 2}, "A")};
  CHECK(toJson(report) ==
        R"({"ok":false,"error":{"kind":"notation","input":"A","message":"Say \"what\".","position":3,"length":2}})");
  CHECK(toJson(decodeReport(encode(report))) == toJson(report));
  CHECK_THROWS_AS(decodeReport(encode(report).substr(0, 9)), Error);
}

}  // namespace quadrica::test
