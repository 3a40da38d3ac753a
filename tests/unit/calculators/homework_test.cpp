// Questions as textbooks put them, whose working must be there to hand in.

#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

const Step& stepOf(const Report& report, const std::string& id) {
  const auto found =
      std::find_if(report.steps.begin(), report.steps.end(), [&](const Step& step) { return step.id == id; });
  CAPTURE(id);
  REQUIRE(found != report.steps.end());
  return *found;
}

std::string lineOf(const Report& report, const std::string& id, std::size_t line) {
  return toText(stepOf(report, id).formulas.at(line));
}

bool mentions(const Error& error, const char* words) { return error.message.find(words) != std::string::npos; }

TEST_CASE("a model that is linear in its coefficients is fitted", "[homework]") {
  const auto fit = [](const char* data, const char* model) {
    return valueOf(answered("regression", {{"data", data}, {"model", model}}), "coefficients");
  };
  CHECK(fit("(0, 3), (1, 5), (2, 10), (3, 21)", "y = a x + b*2^x") == "[-1, 3]");
  CHECK(fit("(0, 1), (1, 6), (2, 9), (3, 16)", "(1, x^2, sin(pi x/2))") == "[1, 2, 3]");
  CHECK(fit("t, s\n1, 45\n2, 30\n3, 5", "s = 50 - g t^2/2") == "[10]");
  CHECK(fit("y, u, v\n3, 1, 1\n14, 2, 3\n3, 3, 0", "a u + b u v") == "[1, 2]");
  const char* points = "(1, 1), (3, 2), (4, 4), (7, 4)";
  CHECK(fit(points, "a + b x + c x^2") ==
        valueOf(answered("regression", {{"data", points}, {"degree", "2"}}), "coefficients"));
  const Report growth = answered("regression", {{"data", "(0, 3), (1, 6), (2, 12)"}, {"model", "ln(y) = a + b x"}});
  CHECK(valueOf(growth, "coefficients").starts_with("[1.098612288"));
}

TEST_CASE("a model that cannot be fitted is refused with its cause", "[homework]") {
  const auto error = [](const char* model) {
    return refused("regression", {{"data", "(0, 1), (1, 2), (2, 5)"}, {"model", model}});
  };
  CHECK(mentions(error("a e^(b x)"), "not linear"));
  CHECK(mentions(error("a + b ln(x)"), "sample 1"));
  CHECK(mentions(error("a x + b sin(pi x)"), "do not fix b"));
  CHECK(mentions(error("x + x^2"), "no coefficient"));
}

TEST_CASE("a table with a variable in each row is read across, with the other reading offered", "[homework]") {
  const Report across = answered("regression", {{"data", "t 1 2 4\ns 3 5 9"}, {"at", "10"}});
  CHECK(valueOf(across, "prediction") == "21");
  CHECK(!across.warnings.empty());
  CHECK(valueOf(answered("regression", {{"data", "t 1 2 4\ns 3 5 9"}, {"samples", "rows"}}), "unique") == "no");
  const Report bare = answered("regression", {{"data", "1 2 4\n3 5 9"}});
  CHECK(valueOf(answered("regression", bare.links.at(0).inputs), "coefficients") == "[1, 2]");
}

TEST_CASE("a vector is split along a span, with letters too", "[homework]") {
  const char* vectors = "span{(1, 2, 0, 1), (0, 1, 1, 1)}";
  for (const char* x : {"(3, 1, 4, 1)", "(a, b, c, d)"}) {
    const Report byBasis = answered("gram-schmidt", {{"vectors", vectors}, {"x", x}});
    const Report byEquations = answered("distance", {{"A", vectors}, {"b", x}});
    CHECK(valueOf(byBasis, "projection") == valueOf(byEquations, "nearest"));
    CHECK(valueOf(byBasis, "perpendicular") == valueOf(byEquations, "perpendicular"));
    CHECK((matrix(valueOf(byBasis, "complement")) * matrix(vectors).transposed()) == Matrix<Scalar>(2, 2));
  }
  CHECK(refused("gram-schmidt", {{"vectors", vectors}, {"x", "(1, 2)"}}).input == "x");
  const Report square = answered("distance", {{"A", "(1, 0, 1), (2, 0, 2), (0, 0, 0)"}, {"b", "(1, 0, 1)"}});
  CHECK(!square.warnings.empty());
  CHECK(valueOf(answered("distance", square.links.at(0).inputs), "distance") == "0");
}

TEST_CASE("an orthogonal matrix opens the way to its axis, and orthogonal rows are normalised", "[homework]") {
  const Report turn = answered("orthogonal", {{"A", "[0, 0, 1; 1, 0, 0; 0, 1, 0]"}});
  CHECK(stepOf(turn, "fixed-vectors").details.at(0).calculator == "rank");
  CHECK(lineOf(turn, "find-sense", 0).ends_with("(1, 1, 1)"));
  CHECK(valueOf(answered("orthogonal", {{"A", "[6, 8; -4, 3]"}}), "normalised") == "[3/5, 4/5; -4/5, 3/5]");
  CHECK(valueOf(answered("orthogonal", {{"A", "[6, -4; 8, 3]"}}), "normalised") == "[3/5, -4/5; 4/5, 3/5]");
  CHECK(valueOf(answered("orthogonal", {{"A", "[p, -q; q, p]"}}), "normalised") != "(none)");
  CHECK(valueOf(answered("orthogonal", {{"A", "[1, 1; 0, 1]"}}), "normalised") == "(none)");
}

TEST_CASE("new variables are written in the old ones", "[homework]") {
  CHECK(lineOf(answered("eigen", {{"A", "41x^2 + 24xy + 34y^2"}}), "change-variables", 0) == "y_1 = (3/5)x − (4/5)y");
  CHECK(lineOf(answered("quadric", {{"equation", "(x - 1)^2 + 4(y + 2)^2 = 4"}}), "state-new-coordinates", 1)
            .ends_with("y + 2"));
}

TEST_CASE("an iteration that goes round says so", "[homework]") {
  const auto goesRound = [](const char* a, const char* method) {
    return !answered("eigen-iteration", {{"A", a}, {"method", method}}).headline.empty();
  };
  CHECK(goesRound("[1, 0; 0, -1]", "power"));
  CHECK(goesRound("[0, 1; 1, 0]", "QR"));
  CHECK(!goesRound("[0, 1; 1, 0]", "power"));
  CHECK(!goesRound("[1, 5; 0, -1]", "QR"));
  CHECK(!goesRound("[2, 1; 1, 3]", "QR"));
}

TEST_CASE("a refusal leads to the calculator that takes the input", "[homework]") {
  const auto leadsTo = [](const char* id, const InputTexts& inputs, const char* target) {
    const Report report = calculate(id, inputs, Detail::Full);
    const auto link = std::find_if(report.links.begin(), report.links.end(),
                                   [&](const Link& one) { return one.calculator == target; });
    return link != report.links.end() && !calculate(target, link->inputs, Detail::Values).error;
  };
  CHECK(leadsTo("inverse", {{"A", "[1, 2, 3; 4, 5, 7]"}}, "pseudoinverse"));
  CHECK(leadsTo("eigen", {{"A", "[1, 2, 3; 4, 5, 7]"}}, "svd"));
  CHECK(leadsTo("cholesky", {{"A", "[1, 2; 3, 4]"}}, "lu"));
  CHECK(leadsTo("solve", {{"A", "x^2 + y^2 = 1"}}, "quadric"));
  CHECK(leadsTo("solve", {{"A", "x^2 = 2"}, {"over", "Z/7"}}, "congruence"));
  CHECK(leadsTo("rank", {{"A", "x + y = 1, x - y = 2"}}, "solve"));
  CHECK(leadsTo("rank", {{"A", "x^2 + xy"}}, "form"));
  CHECK(leadsTo("gauss-seidel", {{"A", "[0, 1; 1, 0]"}, {"b", "(1, 2)"}}, "solve"));
  CHECK(!leadsTo("solve", {{"A", "x^3 + y = 1"}}, "quadric"));
}

TEST_CASE("a parameter does not become a variable in silence", "[homework]") {
  const Report report = answered("extrema", {{"f", "x^2 + axy + y^2"}});
  CHECK(toText(report.warnings.at(0)).find("a counts as a variable") != std::string::npos);
  CHECK(report.links.at(0).calculator == "definiteness");
  CHECK(answered("extrema", {{"f", "a^2 + b^2"}}).warnings.empty());
  CHECK(answered("extrema", {{"f", "f(a, x) = a^2 + x^2"}}).warnings.empty());
}

TEST_CASE("with no point, derivatives are formulas", "[homework]") {
  const Report report = answered("derivatives", {{"f", "x^3 + x y"}});
  CHECK(matrix(valueOf(report, "hessian")) == matrix("[6x, 1; 1, 0]"));
  CHECK(scalar(valueOf(answered("derivatives", {{"f", "(x y, x + y)"}}), "determinant")) == scalar("y - x"));
  CHECK(valueOf(answered("derivatives", {{"f", "(r cos(t), r sin(t))"}}), "determinant") == "r");
  CHECK(refused("derivatives", {{"f", "x^2"}, {"near", "1"}}).input == "at");
}

}  // namespace
}  // namespace quadrica::test
