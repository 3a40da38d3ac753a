#include <array>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "base/random.hpp"
#include "calculators/kit/answer.hpp"
#include "calculators/language/evaluate.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::StartsWith;

Report explored(const std::string& text) { return answered("explore", {{"text", text}}); }

}  // namespace

TEST_CASE("the start box works out expressions", "[language]") {
  const std::pair<const char*, const char*> cases[] = {{"det([4, 1; -2, 1])", "6"},
                                                       {"-2 det([1,2;3,4])", "4"},
                                                       {"[4, 1; -2, 1]^-1", "[1/6, -1/6; 1/3, 2/3]"},
                                                       {"[1,2;3,4] [1;2]", "[5; 11]"},
                                                       {"(3,4)+(5,0)", "[8, 4]"},
                                                       {"[1,2;3,4]*(1,1)", "[3, 7]"},
                                                       {"2^10", "1024"},
                                                       {"norm([3,4])", "5"},
                                                       {"rank([1,2;3,4], over=F2)", "1"},
                                                       {"class_group(-23).h", "3"},
                                                       {"charpoly([1,2;3,4])", "t^2-5*t-2"},
                                                       {"signature(xy)", "[1, 1, 0]"},
                                                       {"inv([1,2;3,5])[1,2]", "2"},
                                                       {"solve(x+y=3, x-y=1)", "[2, 1]"},
                                                       {"gcd(12, 18, 8)", "2"},
                                                       {"x^2-5x+6=0", "[2, 3]"},
                                                       {"(x^2-1)/(x-1) = 2", "[]"},
                                                       {"x^2 = -4", "[-2*i, 2*i]"},
                                                       {"4x + y = -5, -2x + y = 1", "[-1, -1]"}};
  for (const auto& [text, expected] : cases) {
    INFO(text);
    const Report report = explored(text);
    CHECK(valueOf(report, "result") == expected);
    CHECK(!report.checks.empty());
    CHECK(report.echoes.size() == 1);
  }
  CHECK(evaluateText("A^T A", {{"A", evaluateText("[1,2;3,4]")}}).entries == matrix("[10,14;14,20]"));
}

TEST_CASE("the start box takes requests in plain words", "[language]") {
  const std::array<const char*, 3> cases[] = {{"eigenvalues of [[2,1],[1,2]]", "eigen", "[1, 3]"},
                                              {"inverse [1,2;3,5]", "inverse", "[-5, 2; 3, -1]"},
                                              {"Is x^2+4xy+y^2 positive definite?", "definiteness", "indefinite"},
                                              {"What is the rank of the matrix [1,2;3,4] mod 2?", "rank", "1"},
                                              {"trace of [1,2;3,4]^2", "det", "29"},
                                              {"gcd 84 36", "gcd", "12"},
                                              {"legendre symbol (3/7)", "kronecker", "-1"},
                                              {"jacobi symbol (-2|9)", "kronecker", "1"},
                                              {"center of x^2+y^2-2x=1", "quadric", "[1, 0]"},
                                              {"solve x+y=3 and x-y=1", "solve", "[2, 1]"},
                                              {"solve x^2 = 4", "roots", "[-2, 2]"},
                                              {"gradient of x^2+y^2 at (1,2)", "derivatives", "[2, 4]"},
                                              {"are [1,2;3,4] and [4,3;2,1] similar?", "similar", "yes"},
                                              {"2^10 mod 7", "matrix", "2"},
                                              {"cross product of (1,0,0) and (0,1,0)", "(none)", "[0, 0, 1]"}};
  for (const auto& [text, calculator, result] : cases) {
    INFO(text);
    const Report report = explored(text);
    CHECK(valueOf(report, "calculator") == calculator);
    CHECK(valueOf(report, "result") == result);
  }
  CHECK(toText(explored("kernel of [1,2;2,4]").echoes.at(0).reading) == "Rank and kernel: [1, 2; 2, 4]");
}

TEST_CASE("requests are read as students word them", "[language]") {
  const std::pair<const char*, const char*> cases[] = {
      {"Find the eigen values of the square matrix A = [2 1; 1 2].", "[1, 3]"},
      {"Let A = [2,1;1,2]. Find the eigenvalues of A.", "[1, 3]"},
      {"det(A) where A = [1,2;3,4]", "-2"},
      {"A = [1,2;3,4]\nB = [0,1;1,0]\nAB - BA", "[-1, -3; 3, 1]"},
      {"det [a,1;1,a] for a = 2", "3"},
      {"inverse of\n1 2\n3 5", "[-5, 2; 3, -1]"},
      {"inverse of \\begin{pmatrix} 1 & 2 \\\\ 3 & 5 \\end{pmatrix}", "[-5, 2; 3, -1]"},
      {"eigenvalues of the inverse of [2,1;1,2]", "[1/3, 1]"},
      {"inverse of the adjugate of [1,2;3,5]", "[-1, -2; -3, -5]"},
      {"norms([3,0;0,4]).frobenius", "5"},
      {"transpose of the inverse of [1,2;3,4] mod 5", "[3, 4; 1, 2]"},
      {"sum of the eigenvalues of [2,1;1,2]", "4"},
      {"diagonalize [4,1;2,3]", "[2, 0; 0, 5]"},
      {"rank of x^2+2xy+y^2", "1"},
      {"signature of <1, 1, -1>", "[2, 1, 0]"},
      {"basis of the nullspace of [1,2;2,4]", "[-2, 1]"},
      {"multiply([1,2;3,4], [0,1;1,0])", "[2, 1; 4, 3]"},
      {"[1,2;3,4] squared minus [1,0;0,1]", "[6, 10; 15, 21]"},
      {"(1,2,3) × (4,5,6)", "[-3, 6, -3]"},
      {"(1,2,3) x (4,5,6)", "[-3, 6, -3]"},
      {"(1,2,3) \\times (4,5,6)", "[-3, 6, -3]"},
      {"(1,2,3)·(4,5,6)", "32"},
      {"power method [2,0;0,1] starting at (1,1) with 1 iterations", "9/5"},
      {"find x if 2x = 4", "[2]"},
      {"-2 |1 2; 3 4| + \\begin{vmatrix} 1 & 0 \\\\ 0 & 3 \\end{vmatrix}", "7"},
      {"distance between (1,2) and (4,6)", "5"},
      {"project (1,2,3) onto the span of (1,0,0) and (0,1,1)", "[1, 5/2, 5/2]"},
      {"infinity norm of (3,-4)", "4"},
      {"normalize (3,4)", "[3/5, 4/5]"},
      {"are (1,2) and (2,-1) orthogonal?", "yes"},
      {"are (1,2,3), (4,5,6), (7,8,9) linearly independent?", "no"},
      {"is [1,2;3,1] symmetric", "no"},
      {"gram-schmidt v1 = (1,1), v2 = (1,0)", "[1, 1; 1/2, -1/2]"},
      {"solve Ax = b where A = [1,2;3,4] and b = [5,6]", "[-4, 9/2]"},
      {"[1,2|5;3,4|6]", "[-4, 9/2]"},
      {"solve 2x+3=7 for x", "[2]"},
      {"x^2 ≡ 2 (mod 7)", "[3; 4]"},
      {"x = 2 mod 3, x = 3 mod 5", "8"},
      {"asymptotes of xy=1", "[1, 0, 0; 0, 1, 0]"},
      {"maximize 3x+4y s.t. x^2+y^2=1", "5"},
      {"rsa p=61 q=53 e=17 message=65", "2790"},
      {"gcd 12 18 8", "2"},
      {"expand (x+1)^2", "x^2+2*x+1"},
      {"1-√-5", "1-sqrt(5)*i"},
      {"2+2=5", "no"},
      {"(x+1)^2 = x^2+2x+1", "yes"},
      {"check [1,2;3,4] -> [1,2;0,-2]", "yes"}};
  for (const auto& [text, expected] : cases) {
    INFO(text);
    CHECK(valueOf(explored(text), "result") == expected);
  }
  CHECK_THAT(valueOf(explored("sin(1) + e"), "result"), StartsWith("3.55975281"));
  CHECK_THAT(valueOf(explored("angle between (1,0) and (1,1)"), "result"), StartsWith("0.78539816"));
  CHECK(valueOf(explored("x^2+2axy+4y^2"), "kind") == "quadratic form");
  const std::vector<Result> roots = explored("x^2 + bx + c = 0").results;
  CHECK(evaluateText(roots.at(0).text + " + " + roots.at(1).text).entries == evaluateText("-b").entries);
  for (const char* text : {"A: matrix([1,2],[3,4])$", "A <- matrix(c(1,3,2,4), nrow = 2)", "<<1,3>|<2,4>>"})
    CHECK(valueOf(explored(text), "det") == "-2");
}

TEST_CASE("every calculator answers its first example when asked in words", "[language]") {
  for (const CalculatorInfo& calculator : catalogue()) {
    if (calculator.chapter == "Start" || calculator.id == "matrix") continue;
    std::string text = calculator.phrases.at(0).words;
    for (const auto& [name, typed] : calculator.presets.at(0).inputs) {
      const auto isFirst = name == calculator.inputs[0].name;
      text.append(" ").append(isFirst ? "" : name + " = ").append(typed).append(",");
    }
    INFO(text);
    CHECK(valueOf(explored(text), "calculator") == calculator.id);
  }
}

TEST_CASE("words that are not understood are refused, with the nearest calculators", "[language]") {
  for (const char* text : {"integrate x^2", "rank and inverse of [1,2;3,4]", "cheapest eigenvalue of [2,1;1,2]",
                           "foo bar", "left kernel of [1,2]", "determinant of the minor of [1,2;3,4]"}) {
    const Report report = calculate("explore", {{"text", text}});
    REQUIRE(report.error);
    CHECK(report.error->kind == ErrorKind::Notation);
    CHECK(!report.links.empty());
  }
  const std::vector<Link> links = calculate("explore", {{"text", "eigenvalus of [1]"}}).links;
  CHECK(links.at(0).inputs.at(0).second == "eigenvalues of [1]");
  CHECK(links.at(1).calculator == "eigen");
  CHECK(refused("explore", {{"text", "eigenvalues of [1,2;2,1] and [2,0;0,2]"}}).span->position == 29);
  CHECK(calculate("explore", {{"text", "rank([1,2;3,4], [1,0;0,1])"}}).error);
  CHECK(refused("explore", {{"text", "inverse of [1,2,3]"}}).span->position == 11);
  CHECK_THAT(refused("explore", {{"text", "det(A)"}}).message, ContainsSubstring("A has no value"));
  CHECK(calculate("explore", {{"text", "eigenval"}}).chips.at(0).text == "eigenvalues ");
}

TEST_CASE("every calculator has words, and they name its values", "[language]") {
  for (const CalculatorInfo& calculator : catalogue()) {
    if (calculator.chapter == "Start" || calculator.id == "matrix" || calculator.id == "check") continue;
    INFO(calculator.id);
    CHECK(!calculator.phrases.empty());
    for (const Phrase& phrase : calculator.phrases) {
      INFO(phrase.words);
      const auto isNamed = [&](const auto& value) { return value.first == phrase.value; };
      CHECK((phrase.value.empty() || std::any_of(calculator.values.begin(), calculator.values.end(), isNamed)));
    }
  }
}

TEST_CASE("the start box offers a few calculators, and none that fails", "[language]") {
  for (const char* text : {"[2,1;1,2]", "[1,2;2,4]", "[1,2,3;4,5,6]", "x^2+4xy+y^2", "[a,1;1,a]", "36"}) {
    INFO(text);
    const Report report = explored(text);
    CHECK((!report.links.empty() && report.links.size() <= 5));
    for (const Link& link : report.links) answered(link.calculator, link.inputs);
  }
  Random random(16);
  for (int round = 0; round < 12; ++round) {
    const Matrix<Scalar> a = Matrix<Scalar>::generate(
        2 + round % 2, 2 + round / 2 % 2, [&](std::size_t, std::size_t) { return Scalar(random.between(-2, 2)); });
    const std::string text = typed(round % 3 == 0 ? a * a.transposed() : a);
    INFO(text);
    for (const Link& link : explored(text).links) answered(link.calculator, link.inputs);
  }
  const std::vector<Result> facts = explored("[2,1;1,2]").results;
  CHECK(std::any_of(facts.begin(), facts.end(), [](const Result& fact) { return fact.main && fact.text == "[1, 3]"; }));
}

}  // namespace quadrica::test
