#include <cmath>

#include "calculators/kit/read_function.hpp"
#include "math/analysis/algebraic.hpp"
#include "math/analysis/global_extrema.hpp"
#include "math/analysis/higher_terms.hpp"
#include "math/analysis/newton.hpp"
#include "math/analysis/resultant.hpp"
#include "math/analysis/values.hpp"
#include "notation/expression.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using namespace analysis;

std::vector<Term> plane() { return {Term::variable(0, "x"), Term::variable(1, "y")}; }
Term asTyped(const std::string& text) { return readTerm(parseExpression(text), plane()); }
Term term(const std::string& text) { return substituted(asTyped(text)); }

TEST_CASE("derivatives obey the product rule and Schwarz's theorem", "[terms]") {
  const std::vector<Term> samples{term("x^2 y - 3y"), term("sin(xy)"), term("exp(x - y^2)"), term("ln(1 + x^2)"),
                                  term("sqrt(x + 2y)")};
  const Intervals point{0.75, 0.5};
  for (const Term& f : samples) {
    CHECK(rangeOver(derivative(derivative(f, 0), 1), point).meets(rangeOver(derivative(derivative(f, 1), 0), point)));
    CHECK(rangeOver(derivative(f, 1), point).meets(seriesAlong(f, point, {0, 1}, 1)[1]));
    for (const Term& g : samples) {
      const Interval excess =
          rangeOver(derivative(f * g, 0), point) - rangeOver(derivative(f, 0) * g + f * derivative(g, 0), point);
      CHECK(excess.size().high < 1e-12);
    }
  }
}

TEST_CASE("the range over a box holds the values inside it", "[terms]") {
  for (const char* text : {"sin(3x) cos(y)", "x^2 - 2xy", "atan(x/y) + cosh(x)", "y^x"}) {
    const Interval range = rangeOver(asTyped(text), {{-1, 2}, {0.5, 3}});
    for (int k = 0; k <= 30; ++k)
      CHECK(range.meets(roundedAt(asTyped(text), {-1 + k / 10.0, 0.5 + (7 * k % 11) / 4.0})));
  }
  CHECK(!rangeOver(asTyped("1/x"), {{-1, 1}, 0}).isDefined());
}

TEST_CASE("a quantity becomes an estimate with the digits that its bounds give", "[terms]") {
  CHECK(toEstimate(term("sqrt(8)")).exact() == scalar("2sqrt(2)"));
  const Ball pi = toEstimate(Term::pi()).ball();
  CHECK(pi.rightDigits() >= 13);
  CHECK(pi.low() < scalar("3.14159265358979323").rational());
  CHECK(pi.high() > scalar("3.14159265358979324").rational());
  CHECK(toEstimate(Interval(1.2341, 1.2344)).ball().rightDigits() == 4);
  CHECK_THROWS_AS(toEstimate(Interval::undefined()), Error);
}

TEST_CASE("the sign at algebraic numbers is found however near 0 the value is", "[terms]") {
  AlgebraicPoint point{{"x", algebraicRoots(Univariate::fromHighestFirst({1, 0, 0, -2})).at(0)}};
  const Scalar tiny = pow(Scalar(2), -3000);
  const Scalar cube = scalar("x^3 - 2");
  CHECK(signAtRoots((cube + tiny).numerator(), point) == 1);
  CHECK(signAtRoots((cube - tiny).numerator(), point) == -1);
  CHECK(valueAtRoots(cube.numerator(), point).range.size().high < 1e-100);
  const Interval square = valueAtRoots(scalar("x^2").numerator(), point).range;
  CHECK(std::abs(square.middle() - std::cbrt(4.0)) + square.radius() < 1e-14);
}

TEST_CASE("the resultant vanishes exactly where two curves meet", "[terms]") {
  const auto curve = [](const char* text) { return asBivariate(scalar(text).numerator(), "x", "y"); };
  const Univariate resultant = subresultant(curve("x^2 + y^2 - 25"), curve("xy - 12"), 0)[0];
  CHECK(resultant.monic() == Univariate::fromHighestFirst({1, 0, -25, 0, 144}));
}

TEST_CASE("Krawczyk's test encloses a simple zero and no double one", "[terms]") {
  const EquationSystem system({term("x^2 + y^2 - 1"), term("y - sin(x)")});
  const std::vector<double> limit = newtonLimit(system, {1, 1}, Intervals(2, {-5, 5}), 1).value();
  const Intervals box = enclosedZero(system, limit).value();
  CHECK(box[0].meets(0.7390851332151607));
  CHECK(box[0].radius() < 1e-10);
  CHECK(!enclosedZero(EquationSystem({term("x^2"), term("y")}), {0, 0}));
}

TEST_CASE("higher terms tell flat minima from saddles", "[terms]") {
  const auto verdict = [](const char* text) {
    const SmoothFunction f(asTyped(text), plane());
    const CriticalSet set = allCriticalPoints(f).value();
    return settledByHigherTerms(f, pointsOf(set, Verdict::Undecided).at(0)).value().verdict;
  };
  CHECK(verdict("(x - 1)^4 + (y + 2)^2") == Verdict::Minimum);
  CHECK(verdict("-x^4 - y^6") == Verdict::Maximum);
  CHECK(verdict("(y - x^2)(y - 2x^2)") == Verdict::Saddle);
}

TEST_CASE("a linear function on a disc is extreme at the ends of its gradient", "[terms]") {
  for (const auto& [a, b, length] : {std::array{3, 4, 5}, {-5, 12, 13}, {0, -2, 2}}) {
    const Term f = plane()[0] * a + plane()[1] * b;
    const GlobalExtrema found =
        globalExtremaOf(f, {plane(), {{asTyped("x^2 + y^2 - 4"), Constraint::Relation::AtMost}}}, {});
    REQUIRE(found.maximum.isTaken());
    REQUIRE(found.minimum.isTaken());
    CHECK(found.maximum.best.at(0).value.exact == Term(2 * length));
    CHECK(found.minimum.best.at(0).value.exact == Term(-2 * length));
  }
}

}  // namespace
}  // namespace quadrica::test
