#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "calculators/kit/signature_steps.hpp"
#include "calculators/parameters/letter_formulas.hpp"
#include "math/forms/jacobi.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using parametric::Substitution;

/// Reads a condition as a program would.
bool holds(const std::string& condition, const Substitution& values) {
  const auto compares = [&](const std::string& comparison) {
    const std::size_t start = comparison.find_first_of("<>=!");
    const std::size_t end = comparison.find_first_not_of("<>=!", start);
    const std::string relation = comparison.substr(start, end - start);
    const int sign = substitute(scalar(comparison.substr(0, start)) - scalar(comparison.substr(end)), values).sign();
    return relation == "!=" ? sign != 0 : relation.find(sign < 0 ? '<' : sign == 0 ? '=' : '>') != std::string::npos;
  };
  const std::vector<std::string> alternatives = split(condition, " or ");
  return condition == "always" || std::any_of(alternatives.begin(), alternatives.end(), [&](const std::string& all) {
           const std::vector<std::string> comparisons = split(all, " and ");
           return std::all_of(comparisons.begin(), comparisons.end(), compares);
         });
}

/// The answers of all cases that hold.
std::string answerAt(const Report& report, const Substitution& values) {
  std::vector<std::string> answers;
  for (const auto& [name, value] : report.values) {
    if (name != "cases") continue;
    for (const Value& pair : std::get<Value::List>(value.data)) {
      const auto& parts = std::get<Value::List>(pair.data);
      if (holds(toInputText(parts[0]), values)) answers.push_back(toInputText(parts[1]));
    }
  }
  return join(answers, " | ");
}

std::string casesOf(const std::string& id, const InputTexts& inputs) { return valueOf(answered(id, inputs), "cases"); }

void requireDetails(const Report& report) {
  for (const Step& step : report.steps) {
    for (const Opening& detail : step.details) answered(detail.calculator, detail.inputs);
  }
  for (const Result& result : report.results) {
    for (const Opening& detail : result.details) answered(detail.calculator, detail.inputs);
  }
}

/// What the calculator says of numbers, in the terms of its cases. Empty if it refuses them.
std::string answerOnNumbers(const std::string& id, const InputTexts& inputs) {
  const Report report = calculate(id, inputs, Detail::Values);
  if (report.error) return "";
  const auto value = [&](const char* name) { return valueOf(report, name); };
  if (id == "solve") return value("solvable") == "no" ? "none" : value("kernel") == "[]" ? "one" : "many";
  if (id == "diagonalize") return answerOnNumbers("signature", inputs);
  if (id == "signature") return "[" + join({value("positive"), value("negative"), value("zero")}, ", ") + "]";
  return value(id == "rank" || id == "form" ? "rank"
               : id == "inverse"            ? "invertible"
               : id == "cholesky"           ? "exists"
               : id == "quadric"            ? "type"
                                            : "class");
}

InputTexts inputsOf(const std::string& id, const Matrix<Scalar>& a, const Matrix<Scalar>& p) {
  if (id == "solve") return {{"A", typed(a)}, {"b", typed(p.row(0))}};
  if (id == "rank" || id == "inverse") return {{"A", typed(a)}};
  if (id != "quadric") return {{id == "cholesky" ? "A" : "q", typed(p)}};
  return {{"equation", typed(valueAt(p, {Scalar::letter("x"), Scalar::letter("y"), 1})) + " = 0"},
          {"variables", "x, y"}};
}

/// Families that degenerate where the pivots vanish, hidden by changes of basis.
void testFamily(Random& random, const std::vector<Scalar>& pivots, const std::vector<Substitution>& points) {
  Matrix<Scalar> core = Matrix<Scalar>::diagonalOf(pivots);
  core(0, 1) = core(1, 0) = random.between(0, 2) / 2;
  const Matrix<Scalar> a = randomUnimodular(random, 3) * core * randomUnimodular(random, 3);
  const Matrix<Scalar> p = congruent(core, randomUnimodular(random, 3));
  for (const std::string id :
       {"rank", "solve", "inverse", "signature", "definiteness", "cholesky", "quadric", "form", "diagonalize"}) {
    const Report report = calculate(id, inputsOf(id, a, p), Detail::Values);
    INFO(id << " of " << typed(a) << " or " << typed(p) << ": " << valueOf(report, "cases"));
    REQUIRE_FALSE(report.error);
    for (const Substitution& point : points) {
      const std::string expected =
          answerOnNumbers(id, inputsOf(id, parametric::substitute(a, point), parametric::substitute(p, point)));
      INFO(toText(parametric::substitutionFormula(point)));
      if (!expected.empty()) CHECK(answerAt(report, point) == expected);
    }
  }
}

}  // namespace

TEST_CASE("in random families with one letter exactly one case holds, and it agrees with the numbers", "[parameters]") {
  Random random(15);
  const Scalar k = Scalar::letter("k");
  for (int trial = 0; trial < 8; ++trial) {
    const Scalar first = Rational(random.between(-4, 4), random.between(1, 2));
    const Scalar second = random.between(-2, 2);
    const int square = random.between(1, 3);
    std::vector<Substitution> points;
    for (const Scalar& value :
         {first, second, squareRoot(square), -squareRoot(square), Scalar(Rational(random.between(-30, 30), 7))})
      points.push_back({{"k", value}});
    testFamily(random, {k - first, trial % 2 == 0 ? k * k - square : second - k, (k - second) * (trial % 4)}, points);
  }
}

TEST_CASE("in random families with two letters exactly one case holds, and it agrees with the numbers",
          "[parameters]") {
  Random random(16);
  const Scalar a = Scalar::letter("a");
  const Scalar b = Scalar::letter("b");
  std::vector<Substitution> points(12);
  for (int k = 0; k < 12; ++k) points[k] = {{"a", k / 4 - 1}, {"b", k % 4 - 1}};
  for (int trial = 0; trial < 3; ++trial)
    testFamily(random, {a - random.between(-1, 1), trial == 0 ? a * b - 1 : b - a * trial, trial == 2 ? b : 1}, points);
}

TEST_CASE("in random families the counts of eigenvalues and eigenvectors agree with the numbers", "[parameters]") {
  Random random(17);
  const Scalar k = Scalar::letter("k");
  for (int trial = 0; trial < 6; ++trial) {
    const Scalar c = random.between(-1, 2);
    const Scalar gap = k - random.between(-2, 2);
    const Matrix<Scalar> core = trial % 2 == 0
                                    ? Matrix<Scalar>{{k, trial / 2, 0}, {0, c, gap}, {0, 0, c}}
                                    : Matrix<Scalar>{{0, 1, 0, 0}, {k, 0, 0, 0}, {0, 0, c, gap}, {0, 0, 0, 1}};
    const Matrix<Scalar> t = randomUnimodular(random, core.rows());
    const Matrix<Scalar> a = t * core * inverse(t).value();
    const Report report = answered("eigen", {{"A", typed(a)}});
    for (const int value : {-2, -1, 0, 1, 2, 4}) {
      INFO(typed(a) << " at " << value);
      const Substitution point{{"k", value}};
      const Report plain = calculate("eigen", {{"A", typed(parametric::substitute(a, point))}}, Detail::Values);
      std::vector<Scalar> values = matrix(valueOf(plain, "eigenvalues")).entries();
      values.erase(std::unique(values.begin(), values.end()), values.end());
      const auto real = std::count_if(values.begin(), values.end(), [](const Scalar& x) { return x.isReal(); });
      const std::size_t vectors = matrix(valueOf(plain, "eigenvectors")).entries().size() / a.rows();
      CHECK(answerAt(report, point) == toInputText(Value::List{values.size(), real, vectors}));
    }
  }
}

TEST_CASE("eigenvalues with letters have formulas, and their real parts are plotted", "[parameters]") {
  CHECK(valueOf(answered("eigen", {{"A", "[0,a,0;a,0,c;0,c,0]"}}), "eigenvalues") ==
        "[0, -sqrt(a^2+c^2), sqrt(a^2+c^2)]");
  const std::vector<Point> dots = answered("eigen", {{"A", "[1,1;k,1]"}, {"at", "4"}}).figures.at(0).dots.at(0).points;
  CHECK(std::abs(dots.at(0).y + 1) + std::abs(dots.at(1).y - 3) < 1e-9);
  CHECK(refused("eigen", {{"A", "[1,k;k,1]"}, {"B", "[1,0;0,1]"}}).input == "A");
}

TEST_CASE("where the cases are too many, the conditions are given with a warning", "[parameters]") {
  const Report report = answered("signature", {{"q", "[a,0,0,0,0;0,b,0,0,0;0,0,c,0,0;0,0,0,d,0;0,0,0,0,f]"}});
  CHECK(valueOf(report, "cases") == "(none)");
  CHECK(valueOf(report, "positive") == "(none)");
  CHECK(report.warnings.size() == 1);
  CHECK(report.results.at(0).label == "Conditions");
}

TEST_CASE("a general parabola has a vertex, and a general ellipse an area", "[parameters]") {
  CHECK(matrix(valueOf(answered("quadric", {{"equation", "y=ax^2+bx+c"}}), "vertex")).entries() ==
        std::vector{scalar("-b/(2a)"), scalar("c-b^2/(4a)")});
  CHECK(toText(answered("quadric", {{"equation", "x^2/a^2+y^2/b^2=1"}}).results.back().value) == "π|ab|");
  CHECK(answered("quadric", {{"equation", "y=mx+b"}}).warnings.size() == 1);
}

TEST_CASE("a refused form links to a calculator that takes it", "[parameters]") {
  const std::tuple<const char*, InputTexts, const char*> refusals[] = {
      {"signature", {{"q", "x^2+y^2=1"}}, "quadric"},
      {"diagonalize", {{"q", "x^2+ay^2+2x"}}, "quadric"},
      {"definiteness", {{"q", "x^4+y^2"}}, "extrema"},
      {"diagonalize", {{"q", "[1,2;3,4]"}}, "eigen"},
      {"definiteness", {{"q", "[1,2i;-2i,1]"}}, "eigen"},
      {"form", {{"q", "[1,2,3;4,5,6]"}}, "rank"},
      {"signature", {{"q", "[1,2,3]"}}, "bqf-reduce"},
      {"diagonalize", {{"q", "2x^2+6xy+7y^2"}, {"over", "Z"}}, "bqf-reduce"},
      {"signature", {{"q", "x^2+2i*xy"}}, "diagonalize"}};
  for (const auto& [id, inputs, target] : refusals) {
    INFO(id << " of " << inputs[0].second);
    const Report report = calculate(id, inputs, Detail::Values);
    REQUIRE(report.error);
    REQUIRE_FALSE(report.links.empty());
    CHECK(report.links.back().calculator == target);
    for (const Link& link : report.links) answered(link.calculator, link.inputs);
  }
}

TEST_CASE("conditions are as short as on paper", "[parameters]") {
  CHECK(casesOf("rank", {{"A", "[k,1,1;1,k,1;1,1,k]"}}) == "[k!=-2 and k!=1, 3; k=-2, 2; k=1, 1]");
  CHECK(casesOf("solve", {{"A", "[1,b;a,2]"}, {"b", "[-1,5]"}}) ==
        "[a*b!=2, one; a*b=2 and a!=-5, none; a=-5 and b=-2/5, many]");
  CHECK(casesOf("inverse", {{"A", "[a,b;-b,a]"}}) == "[a^2+b^2!=0, yes; a=0 and b=0, no]");
  CHECK(casesOf("inverse", {{"A", "[a,1;-1,a]"}}) == "[always, yes]");
  CHECK(casesOf("rank", {{"A", "[1/a,1;1,1]"}}) == "[a!=0 and a!=1, 2; a=0, undefined; a=1, 1]");
  CHECK(casesOf("rank", {{"A", "[pi,1;1,2]"}}) == "[always, 2]");
}

TEST_CASE("roots without a formula are told apart by signs and rational bounds", "[parameters]") {
  const Report report = answered("definiteness", {{"q", "[t^3-3t+1]"}});
  const std::pair<const char*, bool> samples[] = {{"-1.88", false}, {"-1.87", true}, {"0.34", true}, {"0.35", false},
                                                  {"1.53", false},  {"1.54", true},  {"-9", false},  {"1", false}};
  for (const auto& [value, isPositive] : samples)
    CHECK(answerAt(report, {{"t", scalar(value)}}) == (isPositive ? "positive definite" : "negative definite"));
  const Report withRoots = answered("signature", {{"q", "[t^2,sqrt(2);sqrt(2),t-sqrt(3)]"}});
  CHECK(answerAt(withRoots, {{"t", scalar("2.15")}}) == "[1, 1, 0]");
  CHECK(answerAt(withRoots, {{"t", scalar("2.17")}}) == "[2, 0, 0]");
}

TEST_CASE("letters beside x and y are parameters, and the other reading is offered", "[parameters]") {
  const Report circle = answered("quadric", {{"equation", "x^2+y^2=r^2"}});
  CHECK(valueOf(circle, "cases") == "[r!=0, ellipse; r=0, point]");
  CHECK(circle.warnings.size() == 1);
  CHECK(valueOf(answered("quadric", circle.links.at(0).inputs), "type") == "cone");
  CHECK(valueOf(answered("quadric", {{"equation", "a^2+b^2=c^2"}}), "type") == "cone");
  CHECK(answerAt(answered("quadric", {{"equation", "x^2/a^2+y^2/b^2=1"}}), {{"a", 0}, {"b", 1}}) == "undefined");
  CHECK(valueOf(answered("quadric", {{"equation", "αx^2+βxy+γy^2=1"}}), "determinant") ==
        scalar("αγ-β^2/4").toString());
  for (const char* equation : {"y=1/x", "x^2+y^2=cos(x)", "x^2/y+a=1", "sqrt(x)+y^2=1"})
    CHECK(refused("quadric", {{"equation", equation}}).kind == ErrorKind::Domain);
  CHECK(refused("solve", {{"A", "cos(x)+y=1, x+y=2"}}).kind == ErrorKind::Domain);
  CHECK(refused("signature", {{"q", "cos(x)y^2"}}).kind == ErrorKind::Domain);
}

TEST_CASE("the slider marks the special values, and the picture follows it", "[parameters]") {
  const Report report = answered("quadric", {{"equation", "x^2+2kxy+2y^2=1"}, {"at", "3"}});
  const Slider& slider = report.figures.at(0).sliders.at(0);
  REQUIRE(slider.marks.size() == 2);
  CHECK(slider.marks[1].text == "sqrt(2)");
  CHECK(report.figures[0].conics.at(0).coefficients[1] == 6);
  CHECK(report.figures.at(1).dots.at(0).points.at(0).y < 0);
}

TEST_CASE("a special case of a system shows its solutions, also with a letter left", "[parameters]") {
  const Report report = answered("solve", {{"A", "x+2y=a, 2x+4y=b"}});
  CHECK(toText(report.steps.back().formulas.back()).ends_with("+ t(−2, 1)"));
}

TEST_CASE("every case opens", "[parameters]") {
  requireDetails(answered("solve", {{"A", "ax+y=1, x+by=2"}}));
  requireDetails(answered("quadric", {{"equation", "kx^2+k^2y^2+y=k"}}));
  requireDetails(answered("diagonalize", {{"q", "[a,b;b,c]"}}));
  requireDetails(answered("rank", {{"A", "[cos(t)-1,-sin(t);sin(t),cos(t)-1]"}}));
}

TEST_CASE("cosine and sine are exact", "[parameters]") {
  CHECK(scalar("cos(pi/12)") == scalar("(sqrt(6)+sqrt(2))/4"));
  CHECK(scalar("cos(2pi/5)") == scalar("(sqrt(5)-1)/4"));
  CHECK(scalar("2sin(pi/10)cos(pi/10)") == scalar("sin(pi/5)"));
  CHECK(scalar("sin(t)/(1+cos(t))") == scalar("(1-cos(t))/sin(t)"));
  CHECK(scalar("sqrt((5-sqrt(5))/8)") == scalar("sin(36°)"));
  CHECK(scalar("1/sqrt(4a+4)") == scalar("sqrt(a+1)/(2a+2)"));
  CHECK(scalar("cos(a-b)") == scalar("cos(a)cos(b)+sin(a)sin(b)"));
  for (int steps = -60; steps <= 60; steps += 7) {
    const double cosine = approximately(scalar("cos(" + std::to_string(steps) + "pi/60)"), {});
    CHECK(std::abs(cosine - std::cos(steps * std::acos(-1) / 60)) < 1e-12);
  }
  for (const char* entry : {"[cos(1)]", "[cos(pi/7)]", "[sin(t/2)]", "[tan(pi/2)]"})
    CHECK(refused("det", {{"A", entry}}).kind == ErrorKind::Domain);
}

TEST_CASE("a general rotation or reflection is recognised", "[parameters]") {
  const auto mainResult = [](const char* a) {
    const Report report = answered("orthogonal", {{"A", a}});
    const auto found =
        std::find_if(report.results.begin(), report.results.end(), [](const Result& r) { return r.main; });
    return toText(report.headline) + " " + toText(found->statement());
  };
  CHECK(mainResult("[cos(2α),sin(2α);sin(2α),-cos(2α)]") == "A is orthogonal: it is a reflection in a line. φ = α");
  CHECK(mainResult("[cos(t),sin(t);-sin(t),cos(t)]") == "A is orthogonal: it is a rotation. φ = −t");
  CHECK(mainResult("[1,0,0;0,cos(t),-sin(t);0,sin(t),cos(t)]") ==
        "A is orthogonal: it is a rotation about an axis. φ = t");
  CHECK(mainResult("[cos(2pi/5),-sin(2pi/5);sin(2pi/5),cos(2pi/5)]").ends_with("72°"));
  CHECK(casesOf("orthogonal", {{"A", "[a,-1/2;1/2,a]"}}).ends_with("a=-sqrt(3)/2 or a=sqrt(3)/2, yes]"));
}

TEST_CASE("determinants and characteristic polynomials with letters are factored", "[parameters]") {
  CHECK(answered("det", {{"A", "[1,x,x^2;1,y,y^2;1,z,z^2]"}}).results.at(1).text == "−(x − y)(x − z)(y − z)");
  CHECK(valueOf(answered("charpoly", {{"A", "[0,a,0;a,0,c;0,c,0]"}}), "roots") == "[0, -sqrt(a^2+c^2), sqrt(a^2+c^2)]");
  CHECK(valueOf(answered("inverse", {{"A", "[a,b,c,d;d,a,b,c;c,d,a,b;b,c,d,a]"}}), "invertible") == "yes");
}

TEST_CASE("the spectra of a perturbation by ε lie √2·|ε| apart", "[parameters]") {
  const Report report = answered("perturbation", {{"A", "[1,0;0,1]"}, {"B", "[1,ε;ε,1]"}});
  CHECK(valueOf(report, "distance") == "sqrt(2*ε^2)");
  CHECK(valueOf(report, "frobenius") == "sqrt(2*ε^2)");
  CHECK(valueOf(report, "spectral") == "sqrt(ε^2)");
}

TEST_CASE("a matrix that is not symmetric stands for its symmetric part where that is harmless", "[parameters]") {
  const Report report = answered("definiteness", {{"q", "[1,4;0,1]"}});
  CHECK(valueOf(report, "class") == "indefinite");
  CHECK(report.warnings.size() == 1);
  CHECK(report.steps.at(0).id == std::string("take-symmetric-part"));
  CHECK(valueOf(answered("form", {{"q", "[2,7;2,5]"}}), "matrix") == "[2, 9/2; 9/2, 5]");
  CHECK(refused("signature", {{"q", "[1,4;0,1]"}}).kind == ErrorKind::Domain);
}

TEST_CASE("a spoiled diagonal form is caught at every size", "[parameters]") {
  for (const std::size_t size : {3, 12}) {
    const auto toeplitz = Matrix<Scalar>::generate(
        size, size, [](std::size_t i, std::size_t j) { return Scalar(i == j ? 0 : (i > j ? i - j : j - i) % 4); });
    const JacobiForm form(toeplitz);
    Report report;
    Answer answer(report, Detail::Values);
    std::vector<Scalar> diagonal = form.diagonal();
    CHECK_NOTHROW(checkDiagonal(answer, form.repaired(), diagonal));
    diagonal[1] = -diagonal[1];
    CHECK_THROWS_AS(checkDiagonal(answer, form.repaired(), diagonal), Error);
  }
}

TEST_CASE("a form may have a parameter in a denominator, and a quadric π on its right side", "[parameters]") {
  for (const char* id : {"form", "diagonalize", "signature", "definiteness"}) {
    const Report report = answered(id, {{"q", "x^2/a + y^2"}});
    const auto isWhole = [](const Echo& echo) { return toText(echo.reading).ends_with("(1/a)x^2 + y^2"); };
    CHECK(std::any_of(report.echoes.begin(), report.echoes.end(), isWhole));
  }
  CHECK(valueOf(answered("quadric", {{"equation", "x^2 + y^2 = pi"}}), "type") == "ellipse");
  CHECK(valueOf(answered("quadric", {{"equation", "x^2 + y^2 + pi = 0"}}), "type") == "empty");
  CHECK(valueOf(answered("quadric", {{"equation", "x^2 = pi y"}}), "type") == "parabola");
}

}  // namespace quadrica::test
