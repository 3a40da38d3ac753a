#include <catch2/matchers/catch_matchers_string.hpp>

#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using Catch::Matchers::ContainsSubstring;

std::string worked(const std::string& expression, InputTexts inputs) {
  inputs.emplace_back("expr", expression);
  return valueOf(answered("matrix", inputs), "result");
}

std::string titlesOf(const Report& report) {
  std::string titles;
  for (const Step& step : report.steps) titles += toText(step.title) + "\n";
  return titles;
}

}  // namespace

TEST_CASE("matrix expressions", "[matrix]") {
  const InputTexts shear{{"A", "[1,1;0,1]"}, {"B", "[0,1;1,0]"}};
  CHECK(worked("AB", shear) == "[1, 1; 1, 0]");
  CHECK(worked("B A", shear) == "[0, 1; 1, 1]");
  CHECK(worked("A^-3 + 2E", shear) == "[3, -3; 0, 3]");
  CHECK(worked("A^0 - A'/2", shear) == "[1/2, 0; -1/2, 1/2]");
  CHECK(worked("det(tA - E)", shear) == "t^2-2*t+1");
  CHECK(worked("A^1000000", {{"A", "[1,1;0,1]"}, {"over", "Z/7"}}) == "[1, 1; 0, 1]");
  CHECK(worked("A^-1", {{"A", "[a,b;c,d]"}}) == "[d/(a*d-b*c), -b/(a*d-b*c); -c/(a*d-b*c), a/(a*d-b*c)]");
  CHECK(worked("dot(A,B)", {{"A", "[1,2,3]"}, {"B", "[4;5;6]"}}) == "32");
  CHECK(worked("cross(A,B)", {{"A", "[1,0,0]"}, {"B", "[0,1,0]"}}) == "[0, 0, 1]");
  CHECK(worked("cross(cross(A,B),A) - B(A A^T E - A^T A)", {{"A", "[a,b,c]"}, {"B", "[x,y,z]"}}) == "[0, 0, 0]");
}

TEST_CASE("matrix expressions that make no sense name the cause", "[matrix]") {
  CHECK_THAT(refused("matrix", {{"expr", "A*B"}, {"A", "[1,2]"}, {"B", "[3,4]"}}).message,
             ContainsSubstring("A is 1×2 and B is 1×2"));
  CHECK_THAT(refused("matrix", {{"expr", "A+1"}, {"A", "[1,2;3,4]"}}).message, ContainsSubstring("write 2E"));
  CHECK_THAT(refused("matrix", {{"expr", "A^-1"}, {"A", "[2,0;0,1]"}, {"over", "Z"}}).message,
             ContainsSubstring("no unit"));
  const Error missing = refused("matrix", {{"expr", "A + C"}, {"A", "[1]"}});
  CHECK(missing.input == "expr");
  CHECK(missing.span.value().position == 4);
  CHECK(refused("matrix", {{"expr", "A^(10^30)"}, {"A", "[2]"}}).kind == ErrorKind::Limit);
}

TEST_CASE("a long working says that it is cut short", "[matrix]") {
  const Report report = answered("matrix", {{"expr", "A^(2^50)"}, {"A", "[1,1;0,1]"}});
  CHECK(titlesOf(report).ends_with("Go on in the same way\n"));
}

TEST_CASE("both kinds of steps lead to the same determinant", "[det]") {
  Random random(31);
  for (int round = 0; round < 40; ++round) {
    const std::size_t n = random.between(1, 5);
    const std::string a = describe(randomMatrix(random, n, n, 2));
    for (const char* over : {"Q", "Z/12", "F5"}) {
      CHECK(valueOf(answered("det", {{"A", a}, {"over", over}, {"method", "Laplace"}}), "det") ==
            valueOf(answered("det", {{"A", a}, {"over", over}, {"method", "elimination"}}), "det"));
    }
  }
  CHECK(valueOf(answered("det", {{"A", "[0,1;1,0]"}, {"over", "Z/12"}}), "det") == "11");
  CHECK(valueOf(answered("det", {{"A", "[1,sqrt(2);sqrt(3),i]"}}), "det") == "-sqrt(6)+i");
}

TEST_CASE("invertibility depends on the ring", "[inverse]") {
  CHECK(valueOf(answered("inverse", {{"A", "[2,0;0,1]"}}), "inverse") == "[1/2, 0; 0, 1]");
  CHECK(valueOf(answered("inverse", {{"A", "[2,0;0,1]"}, {"over", "Z"}}), "invertible") == "no");
  CHECK(valueOf(answered("inverse", {{"A", "[2,3;3,2]"}, {"over", "Z/6"}}), "inverse") == "[2, 3; 3, 2]");
  // Invertible for a = ±1 only, so neither yes nor no is right.
  for (const char* over : {"Z", "Z/6"}) CHECK(refused("inverse", {{"A", "[a,0;0,1]"}, {"over", over}}).input == "A");
  CHECK(valueOf(answered("inverse", {{"A", "[1,a;0,1]"}, {"over", "Z"}}), "inverse") == "[1, -a; 0, 1]");
  const Report singular = answered("inverse", {{"A", "[1,2,3;4,5,6;7,8,9]"}});
  CHECK(valueOf(singular, "kernel_vector") == "[1, -2, 1]");
  CHECK(valueOf(singular, "adjugate") == "[-3, 6, -3; 6, -12, 6; -3, 6, -3]");
}

TEST_CASE("the characteristic polynomial is monic and factored", "[charpoly]") {
  const Report report = answered("charpoly", {{"A", "[2,1,0;1,2,0;0,0,3]"}});
  CHECK(valueOf(report, "coefficients") == "[1, -7, 15, -9]");
  CHECK(valueOf(report, "roots") == "[1, 3, 3]");
  CHECK(valueOf(answered("charpoly", {{"A", "[t,1;1,0]"}}), "coefficients") == "[1, -t, -1]");
  CHECK(valueOf(answered("charpoly", {{"A", "[0,-1;1,0]"}, {"over", "F5"}}), "roots") == "[3, 2]");
}

TEST_CASE("linear systems give the shortest solution or an obstruction", "[solve]") {
  CHECK(valueOf(answered("solve", {{"A", "[1,2]"}, {"b", "5"}}), "x") == "[1, 2]");
  CHECK(valueOf(answered("solve", {{"A", "[1,i]"}, {"b", "2"}}), "x") == "[1, -i]");
  CHECK(valueOf(answered("solve", {{"A", "[2,0;0,4]"}, {"b", "[2,4;4,2]"}}), "x") == "[1, 2; 1, 1/2]");
  CHECK(valueOf(answered("solve", {{"A", "[0,0]"}, {"b", "0"}}), "x") == "[0, 0]");
  const Report none = answered("solve", {{"A", "[1,1;2,2]"}, {"b", "[1,3]"}});
  CHECK(valueOf(none, "solvable") == "no");
  CHECK(valueOf(none, "obstruction") == "[-2, 1]");
  CHECK(refused("solve", {{"A", "[1,1;2,2]"}, {"b", "[1,2,3]"}}).input == "b");
}

TEST_CASE("a step of the Smith form mentions a remainder that it did not touch", "[smith]") {
  // The fourth step turns the row (4, 1, 8) into (4, 1, 0).
  const Report report = answered("smith", {{"A", "[4,4,4;4,5,12]"}});
  CHECK_THAT(toText(report.steps.at(3).text), ContainsSubstring("A remainder is left"));
}

TEST_CASE("a form gives its matrix, radical and complements", "[form]") {
  CHECK(valueOf(answered("form", {{"q", "6x^2+5xy+8y^2"}, {"basis", "[2,1;0,1]"}}), "in_basis") == "[42, 13; 13, 8]");
  CHECK(valueOf(answered("form", {{"q", "x10^2 + 2x2^2"}}), "matrix") == "[2, 0; 0, 1]");
  CHECK(valueOf(answered("form", {{"q", "xy"}, {"over", "F5"}}), "matrix") == "[0, 3; 3, 0]");
  CHECK(valueOf(answered("form", {{"q", "x^2+4xy+4y^2"}, {"over", "Z"}}), "radical") == "[-2, 1]");
  const Report lattice = answered("form", {{"q", "[2,1;1,2]"}, {"subspace", "[1,0]"}, {"over", "Z"}});
  CHECK(valueOf(lattice, "complement") == "[1, -2]");
  CHECK_THAT(toText(lattice), ContainsSubstring("it has index 2"));
}

TEST_CASE("the steps of a diagonalisation name each operation and each square", "[diagonalize]") {
  const std::string titles = titlesOf(answered("diagonalize", {{"q", "2xy + 4xz + 6yz"}}));
  CHECK_THAT(titles, ContainsSubstring(
                         "Add row 2 to row 1, then column 2 to column 1\nClear column 1 and row 1 with the pivot 2"));
  CHECK_THAT(titles, ContainsSubstring("Make a square by putting y = x + u\nComplete the square in x"));
}

TEST_CASE("bad forms are refused at the place of the fault", "[form]") {
  const Error cubic = refused("signature", {{"q", "y^2 + x^3"}});
  CHECK_THAT(cubic.message, ContainsSubstring("x^3 has degree 3"));
  CHECK(cubic.span.value().position == 6);
  const Error lopsided = refused("signature", {{"q", "[1,2;3,4]"}});
  CHECK_THAT(lopsided.message, ContainsSubstring("entry (2, 1) is 3, but entry (1, 2) is 2"));
  CHECK(lopsided.span.value().position == 5);
  const Error even = refused("diagonalize", {{"q", "xy"}, {"over", "F2"}});
  CHECK(even.input == "over");
  CHECK_THAT(even.message, ContainsSubstring("characteristic 2"));
  CHECK(refused("definiteness", {{"q", "[1,i;i,1]"}}).kind == ErrorKind::Domain);
}

TEST_CASE("every class of definiteness is told apart", "[definiteness]") {
  const std::pair<const char*, const char*> cases[] = {{"[2,1;1,2]", "positive definite"},
                                                       {"[-2,1;1,-2]", "negative definite"},
                                                       {"[0,0;0,1]", "positive semidefinite"},
                                                       {"[0,0;0,-1]", "negative semidefinite"},
                                                       {"[0,0,-1;0,0,0;-1,0,0]", "indefinite"},
                                                       {"[0,0;0,0]", "zero"},
                                                       {"[1,sqrt(2);sqrt(2),2]", "positive semidefinite"},
                                                       {"[1,1;1,1+1e-40]", "positive definite"}};
  for (const auto& [q, expected] : cases) CHECK(valueOf(answered("definiteness", {{"q", q}}), "class") == expected);
}

TEST_CASE("with a letter, definiteness is given for every value", "[definiteness]") {
  CHECK(toText(answered("definiteness", {{"q", "[1,t;t,2]"}}).headline) ==
        "The form is positive definite for −√2 < t < √2.");
  CHECK(toText(answered("definiteness", {{"q", "a x^2 + 2xy + a y^2"}}).headline) ==
        "The form is negative definite for a < −1, and positive definite for a > 1.");
  CHECK(valueOf(answered("definiteness", {{"q", "[t,t;t,t]"}}), "ranges") ==
        "[negative semidefinite, -inf, 0, no, no; zero, 0, 0, yes, yes; positive semidefinite, 0, inf, no, no]");
}

TEST_CASE("the start page picks a calculator for what was typed", "[explore]") {
  const std::pair<const char*, const char*> cases[] = {
      {"x^2 = y", "quadric"},    {"x^2 + y - 1", "quadric"}, {"xy", "signature"},
      {"1 2\n2 1", "signature"}, {"[1,2;3,4]", "det"},       {"[1,2,3;4,5,6]", "rank"},
      {"360", "factor"},         {"x^3 - 3xy^2", "extrema"}, {"sqrt(8)/2", "(none)"}};
  for (const auto& [text, expected] : cases)
    CHECK(valueOf(answered("explore", {{"text", text}}), "calculator") == expected);
  const Report report = answered("explore", {{"text", "[0,1;1,0]"}});
  CHECK(std::any_of(report.links.begin(), report.links.end(),
                    [](const Link& link) { return link.calculator == "diagonalize"; }));
  CHECK(toText(answered("explore", {{"text", "xy = 1"}}).echoes.at(0).reading) == "xy = 1");
  CHECK(refused("explore", {{"text", "[1,2;3]"}}).input == "text");
  CHECK(refused("explore", {{"text", "   [1,2;3]"}}).span.value().position == 8);
}

}  // namespace quadrica::test
