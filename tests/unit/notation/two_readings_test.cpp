#include "notation/reading.hpp"
#include "report/text_writer.hpp"

namespace quadrica::test {
namespace {

std::string echoOfFormula(const std::string& text) {
  return toText(echoOf(readAs(InputKind::Expression, text)).reading);
}

/// The text after the one choice that its one doubt offers.
std::string otherReading(InputKind kind, const std::string& text) {
  const std::vector<Doubt> doubts = readAs(kind, text).doubts;
  return doubts.size() == 1 && doubts[0].choices.size() == 1 ? doubts[0].choices[0].appliedTo(text) : "(none)";
}

}  // namespace

TEST_CASE("functions are known by their school spellings", "[notation]") {
  const std::pair<const char*, const char*> cases[] = {
      {"cot(x)", "cot(x)"},     {"ctg x", "cot(x)"},       {"tgx", "tan(x)"},         {"arctg(x)", "arctan(x)"},
      {"arcctg(x)", "acot(x)"}, {"arcosh(x)", "acosh(x)"}, {"Arsinh(x)", "asinh(x)"}, {"ch(x)", "cosh(x)"},
      {"lg x", "log10(x)"},     {"log10(x)", "log10(x)"},  {"\\log_2 x", "log2(x)"},  {"cosec(x)", "csc(x)"},
      {"\\cot x", "cot(x)"},    {"sgn(x)", "sign(x)"},     {"∛x", "cbrt(x)"}};
  for (const auto& [text, expected] : cases) CHECK(echoOfFormula(text) == expected);
  CHECK(echoOfFormula("log_3(x)") == echoOfFormula("ln(x)/ln(3)"));
  CHECK(echoOfFormula("sin 30°") == echoOfFormula("sin(30π/180)"));
  CHECK(echoOfFormula("cos(45^\\circ)") == echoOfFormula("cos(45 deg)"));
}

TEST_CASE("an unknown name before a bracket is refused", "[notation]") {
  for (const char* text : {"floor(x)", "foo(x)", "erf(x)", "Re(z)", "cov(x)", "sinc(x)", "gamma1(x)+max(x)"}) {
    CHECK(errorOf(InputKind::Expression, text).message.starts_with("Quadrica does not know the function"));
  }
  checkEach(InputKind::Equation, {{"xy(x+1)", "x^2*y+x*y"}, {"abc(2a)", "2*a^2*b*c"}, {"axy(2x)", "2*a*x^2*y"}});
}

TEST_CASE("a formula with two readings offers the other", "[notation]") {
  const std::pair<const char*, const char*> cases[] = {
      {"x+1/xy", "x+1/(xy)"},     {"x/2y^2+1", "x/(2y^2)+1"}, {"1/x(x+1)", "1/(x(x+1))"}, {"e^2x", "e^(2x)"},
      {"e^-xy", "e^(-xy)"},       {"e^-x^2/2", "e^(-x^2/2)"}, {"x^1/2", "x^(1/2)"},       {"x^-3/2", "x^(-3/2)"},
      {"x2+xy+y2", "x^2+xy+y^2"}, {"x3-x2+x", "x^3-x^2+x"}};
  for (const auto& [text, other] : cases) {
    CHECK(otherReading(InputKind::Expression, text) == other);
    CHECK(readAs(InputKind::Expression, other).doubts.empty());
  }
  for (const char* text :
       {"1/2x^2", "x^2y", "x^2/4+y^2/3", "x^3/3", "1/x y", "e²x", "x1+x2", "x2+x3", "x_2+y_2", "x2^2+y2"}) {
    INFO(text);
    CHECK(readAs(InputKind::Expression, text).doubts.empty());
  }
  checkEach(InputKind::Form, {{"x2+4xy+y2", "[1, 2; 2, 1]?"}});
}

TEST_CASE("a formula is not taken for a row, nor a word for a product, in silence", "[notation]") {
  CHECK(otherReading(InputKind::Matrix, "x^2 + x y") == "x^2 + x * y");
  checkEach(InputKind::Matrix, {{"1,5+2,5", "[1, 7, 5]?"}, {"[1,5+2,5]", "[1, 7, 5]"}, {"1,-2", "[1, -2]"}});
  for (const char* text : {"a b c", "[a + b c]", "a - t b; c d - t", "x^2 + xy"}) {
    INFO(text);
    CHECK(readAs(InputKind::Matrix, text).doubts.empty());
  }
  CHECK(readAs(InputKind::Expression, "2 + two").doubts.size() == 1);
  CHECK(readAs(InputKind::Expression, "zyx + xye^x").doubts.empty());
}

TEST_CASE("bilinear and diagonal forms are read", "[notation]") {
  CHECK(otherReading(InputKind::Form, "x1y1+x2y2") == "B(x, y) = x1y1+x2y2");
  checkAll(InputKind::Form, "[1, 2; 2, a]", {"B(x,y) = x1y1+2x1y2+2x2y1+ax2y2", "φ(u, v) = u0v0+2u0v1+2u1v0+a u1v1"});
  checkAll(InputKind::Form, "[1, 0; 0, -3]", {"<1,-3>", "q = ⟨1, −3⟩", "\\langle 1, -3 \\rangle"});
  checkEach(InputKind::Form, {{"B(x,y) = x1y1+x2x1", "domain"}});
  checkEach(InputKind::BinaryForm, {{"<2,1,3>", "[2, 1, 3]"}});
}

TEST_CASE("a label that is more than a name is not dropped in silence", "[notation]") {
  checkAll(InputKind::Matrix, "[1, 2]?", {"A^2 = [1 2]", "A⁻¹ = [1 2]", "inv(A) = [1 2]", "A^T = [1 2]"});
  checkEach(InputKind::Number, {{"x^2 = 4", "4?"}});
}

TEST_CASE("points are vectors, not decimals", "[notation]") {
  checkAll(InputKind::Vector, "[8, 4]",
           {"(3,4)+(5,0)", "(3, 4) + (5, 0)", "2(5,2)-(2,0)", "(8|4)", "<8,4>", "c(8, 4)"});
  checkEach(InputKind::Vector,
            {{"(2|-2)", "[2, -2]"}, {"(1 | 2 | 3)", "[1, 2, 3]"}, {"(a|2)", "[a, 2]"}, {"(1,5|2)", "[3/2, 2]?"}});
  checkEach(InputKind::Number, {{"(3,4)+(5,0)", "notation?"}, {"(1,5)^2", "9/4?"}, {"(2|-3|)", "6"}});
}

TEST_CASE("the matrices of other systems are read", "[notation]") {
  checkAll(InputKind::Matrix, "[1, 2, 3; 4, 5, -6]",
           {"matrix(QQ,[[1,2,3],[4,5,-6]])", "A = Matrix(ZZ, 2, 3, [1,2,3,4,5,-6])", "matrix(2, [1,2,3,4,5,-6])",
            "A: matrix([1,2,3],[4,5,-6])$", "(%o2) matrix([1,2,3],[4,5,-6]);", "[ 1  2  3 ]\n[         ]\n[ 4  5 -6 ]",
            "A := Matrix([[1,2,3],[4,5,-6]]):", "<<1,4>|<2,5>|<3,-6>>", "<<1|2|3>,<4|5|-6>>", "<1,2,3;4,5,-6>",
            "A <- matrix(c(1,4,2,5,3,-6), nrow = 2)", "matrix(c(1,4,2,5,3,-6),2,3)",
            "matrix(data=c(1,4,2,5,3,-6),ncol=3)", "matrix(c(1,2,3,4,5,-6), 2, byrow=TRUE)",
            "rbind(c(1,2,3),c(4,5,-6))", "cbind(c(1,4),c(2,5),c(3,-6))", "[[1,2,3][4,5,-6]]", "[[1 2 3][4 5 ⁻6]]→[A]"});
  checkAll(InputKind::Matrix, "notation",
           {"matrix(c(1, 2, 3), nrow=2)", "matrix(GF(7),[[1,2]])", "matrix(c(1, 2), nrow=0)"});
  checkEach(InputKind::Matrix, {{"matrix(c(1,3,2,4),nrow=2)", "[1, 2; 3, 4]"},
                                {"matrix([%i, 2])", "[i, 2]"},
                                {"identity_matrix(QQ, 2)", "[1, 0; 0, 1]"}});
}

TEST_CASE("a whole equation fills both inputs", "[notation]") {
  CHECK(valueOf(answered("pell", {{"d", "x^2-2y^2=1"}}), "x") == "3");
  CHECK(valueOf(answered("pell", {{"d", "7y^2 + 1 = x^2"}}), "x") == "8");
  CHECK(!answered("pell", {{"d", "x^2-13y^2=-1"}}).headline.empty());
  CHECK(calculate("pell", {{"d", "x^2-2y^2=7"}}).links.at(0).calculator == "bqf-represent");
  CHECK(valueOf(answered("pell", {{"d", "d = 7"}}), "x") == "8");
  CHECK(valueOf(answered("represent", {{"q", "3x^2+5y^2=7z^2"}}), "obstruction") == "[3, 7]");
  const Report both = answered("bqf-represent", {{"f", "x^2+y^2=3"}, {"n", "5"}});
  CHECK(valueOf(both, "solvable") == "no");
  CHECK(both.warnings.size() == 1);
  CHECK(valueOf(answered("bqf-represent", {{"f", "x^2+y^2=5"}}), "solvable") == "yes");
  CHECK(refused("represent", {{"q", "x^2+y=1"}}).span->position == 4);
}

}  // namespace quadrica::test
