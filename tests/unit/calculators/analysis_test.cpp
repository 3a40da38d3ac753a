#include <cmath>

#include "math/analysis/contraction.hpp"
#include "math/analysis/critical_points.hpp"
#include "math/analysis/plane_zeros.hpp"
#include "math/analysis/taylor.hpp"
#include "math/analysis/values.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using namespace analysis;

std::string extremaOf(const std::string& f, const std::string& box = "") {
  const Report report = answered("extrema", {{"f", f}, {"box", box}});
  std::string summary = valueOf(report, "complete") == "yes" ? "all:" : "some:";
  for (const std::string name : {"minima", "maxima", "saddles", "undecided", "curve"}) {
    const std::string value = valueOf(report, name);
    if (value != "[]" && value != "(none)") summary.append(" ").append(name).append(" ").append(value);
  }
  return summary;
}

bool isNear(const std::string& text, double expected) {
  return std::abs(std::stod(text.substr(text.find_first_not_of('['))) - expected) <= 1e-11 * std::abs(expected);
}

Polynomial randomPolynomial(Random& random, int degree) {
  Polynomial sum;
  for (int i = 0; i <= degree; ++i) {
    for (int j = 0; i + j <= degree; ++j) {
      sum += (pow(Scalar::letter("x"), i) * pow(Scalar::letter("y"), j) * random.between(-4, 4)).numerator();
    }
  }
  return sum;
}

/// Smooth everywhere.
std::string randomFormula(Random& random, int depth) {
  constexpr const char* kLeaves[] = {"x", "y", "2", "pi", "(x - y)", "(1/3)"};
  constexpr const char* kPatterns[] = {
      "(@ + @)",      "(@ - @)",          "(@*@)",          "(@/(1 + (@)^2))", "(@)^3",
      "sin(@)",       "cos(@)",           "atan(@)",        "exp(sin(@))",     "ln(2 + (@)^2)",
      "tanh(sin(@))", "sqrt(1 + (@)^2)",  "tan(cos(@))",    "asin(sin(@)/2)",  "acos(cos(@)/3)",
      "sinh(cos(@))", "(2 + sin(@))^(x)", "abs(cos(@) - 2)"};
  if (depth == 0) return kLeaves[random.between(0, 5)];
  std::string text;
  for (const char c : std::string(kPatterns[random.between(0, 17)]))
    text += c == '@' ? randomFormula(random, depth - 1) : std::string(1, c);
  return text;
}

}  // namespace

TEST_CASE("intervals hold the values of their numbers", "[analysis]") {
  Random random(3);
  for (int round = 0; round < 2000; ++round) {
    const auto function = static_cast<Function>(random.between(0, 23));
    const double low = random.between(-700, 700) / 100.0;
    const double width = random.between(0, 400) / 100.0;
    const Interval range = applied(function, Interval(low, low + width));
    if (range.isDefined()) REQUIRE(range.meets(applied(function, low + width * (random.between(0, 64) / 64.0))));
  }
  CHECK(!(1 / Interval(-1, 1)).isDefined());
  CHECK(!applied(Function::Tan, Interval(1, 2)).isDefined());
}

TEST_CASE("derivatives are exact where their values are familiar", "[analysis]") {
  const Report report = answered("derivatives", {{"f", "x^2*sin(y)+exp(x*y)"}, {"at", "(1,0)"}});
  CHECK(valueOf(report, "gradient") == "[0, 2]");
  CHECK(valueOf(report, "hessian") == "[0, 3; 3, 1]");
  CHECK(valueOf(answered("derivatives", {{"f", "tan(x)"}, {"at", "0"}, {"degree", "7"}}), "taylor") ==
        "x+1/3*x^3+2/15*x^5+17/315*x^7");
  CHECK(valueOf(answered("derivatives", {{"f", "(r cos(t), r sin(t))"}, {"at", "(2, pi/6)"}}), "determinant") == "2");
  CHECK(valueOf(answered("derivatives", {{"f", "x^2"}, {"at", "(3, 5)"}}), "gradient") == "[6, 0]");
  CHECK(valueOf(answered("derivatives", {{"f", "sqrt(x^2)"}, {"at", "-3"}}), "gradient") == "[-1]");
  CHECK(isNear(valueOf(answered("derivatives", {{"f", "x^x"}, {"at", "2"}}), "gradient"), 4 + 4 * std::log(2.0)));
}

TEST_CASE("symbolic derivatives agree with difference quotients", "[analysis]") {
  Random random(17);
  for (int round = 0; round < 60; ++round) {
    const std::string f = "f(x, y) = " + randomFormula(random, 2);
    INFO(f);
    const auto valueAt = [&](const std::string& at, const std::string& name) {
      const std::string text = valueOf(answered("derivatives", {{"f", f}, {"at", at}, {"degree", "0"}}), name);
      return (name == "value" ? scalar(text) : matrix(text)(0, 0)).toDouble();
    };
    const double quotient = (valueAt("(0.70001, -0.4)", "value") - valueAt("(0.69999, -0.4)", "value")) / 2e-5;
    CHECK(std::abs(valueAt("(0.7, -0.4)", "gradient") - quotient) < 1e-5 * (1 + std::abs(quotient)));
  }
}

TEST_CASE("a point outside the typed function's domain is refused at the part at fault", "[analysis]") {
  const Error hole = refused("derivatives", {{"f", "1 + x^2/x"}, {"at", "0"}});
  CHECK(hole.kind == ErrorKind::Domain);
  CHECK(hole.span->position == 8);
  for (const char* f : {"ln(x)", "sqrt(x)", "abs(x)", "asin(x + 1)", "tan(x + pi/2)", "x + sqrt(-1)", "x + i"}) {
    INFO(f);
    CHECK(refused("derivatives", {{"f", f}, {"at", "0"}}).kind == ErrorKind::Domain);
  }
  CHECK(refused("derivatives", {{"f", "x + y"}, {"at", "1"}}).input == "at");
}

TEST_CASE("digits that rounding destroys are not passed off as an answer", "[analysis]") {
  CHECK(refused("derivatives", {{"f", "sin(x)"}, {"at", "10^30"}}).kind == ErrorKind::Limit);
  CHECK(refused("derivatives", {{"f", "(1 - cos(x))/x^2"}, {"at", "10^-6"}}).kind == ErrorKind::Limit);
  CHECK(answered("derivatives", {{"f", "(1 - cos(x))/x^2"}, {"at", "0.01"}}).warnings.size() == 1);
  CHECK(answered("derivatives", {{"f", "sin(x)^2 + cos(x)^2"}, {"at", "1"}}).warnings.empty());
}

TEST_CASE("Lagrange's bound is close for the exponential", "[analysis]") {
  const Report report = answered("derivatives", {{"f", "e^x"}, {"at", "0"}, {"degree", "3"}, {"near", "1"}});
  CHECK(isNear(valueOf(report, "remainder"), std::exp(1.0) - 8.0 / 3));
  CHECK(std::abs(std::stod(valueOf(report, "remainder_bound")) / (std::exp(1.0) / 24) - 1) < 0.01);
}

TEST_CASE("the value of a Taylor polynomial has its like terms collected", "[analysis]") {
  const Term x = Term::variable(0, "x");
  const Expansion expansion({2 * applied(Function::Exp, x), {x}}, {1}, 1);
  CHECK(expansion.polynomialAt({2}).key() == (4 * Term::e()).key());
}

TEST_CASE("a polynomial's critical points are all found and classified", "[analysis]") {
  CHECK(extremaOf("x^2-y^2-(x^2+y^2)^2") == "all: maxima [-sqrt(2)/2, 0; sqrt(2)/2, 0] saddles [0, 0]");
  CHECK(extremaOf("(1-x)^2+100(y-x^2)^2") == "all: minima [1, 1]");
  CHECK(extremaOf("x^3-3x+y^3-3y") == "all: minima [1, 1] maxima [-1, -1] saddles [-1, 1; 1, -1]");
  CHECK(extremaOf("x^4+y^4") == "all: undecided [0, 0]");
  CHECK(extremaOf("(y-x^2)(y-2x^2)") == "all: undecided [0, 0]");
  CHECK(extremaOf("x^2+10^-30*y^2") == "all: minima [0, 0]");
  CHECK(extremaOf("x+y^2") == "all:");
  CHECK(extremaOf("(x^2y-x-1)^2+(x^2-1)^2") == "all: minima [-1, 0; 1, 2]");
  CHECK(extremaOf("3x^4-4x^3") == "all: minima [1] undecided [0]");
  CHECK(extremaOf("x^2+y^2-z^2+2z") == "all: saddles [0, 0, 1]");
}

TEST_CASE("a singular Hessian is recognised at a point with no formula", "[analysis]") {
  const Report report = answered("extrema", {{"f", "x^7/7 - x^4 + 4x + (y - x)^2"}});
  CHECK(isNear(valueOf(report, "undecided"), std::cbrt(2.0)));
  CHECK(valueOf(report, "minima") == "[]");
}

TEST_CASE("curves of critical points are told from isolated ones", "[analysis]") {
  CHECK(extremaOf("(x^2+y^2-1)^2") == "all: maxima [0, 0] curve x^2+y^2-1");
  CHECK(extremaOf("x^2y^2") == "all: curve x*y");
  CHECK(extremaOf("f(x, y) = x^2") == "all: curve x");
  CHECK(extremaOf("x^2y") == "all: curve x");
  CHECK(extremaOf("(x^2+y^2)^2") == "all: undecided [0, 0]");
  CHECK(extremaOf("(x^2+y^2+1)^2") == "all: minima [0, 0]");
  CHECK(extremaOf("(y^2-x^3)^2") == "all: curve x^3-y^2");
  CHECK(extremaOf("(y^2-x^3+x^2)^2") == "all: saddles [2/3, 0] undecided [0, 0] curve x^3-x^2-y^2");
  CHECK(extremaOf("((x^2+y^2)(y-3))^2") == "all: saddles [0, 2] undecided [0, 0] curve x^2*y+y^3-3*x^2-3*y^2");
  CHECK(extremaOf("((x^2+y^2)(y-x))^2") == "all: curve x^3-x^2*y+x*y^2-y^3");
}

TEST_CASE("planted solutions are found, and no others", "[analysis]") {
  Random random(19);
  for (int round = 0; round < 10; ++round) {
    const Polynomial u = scalar("x").numerator() + scalar("y").numerator() * random.between(-2, 2);
    const Polynomial v = scalar("y").numerator() + u * u * random.between(0, 1);
    const Polynomial p = (u * u * u - 2) * (u * u + 1) * (u - 1) * (u - 1);
    const PlaneZeros zeros = planeZeros(p, v * v - 3 + p * random.between(-2, 2), "x", "y");
    CHECK(zeros.isolated.size() == 4);
    CHECK(std::count_if(zeros.isolated.begin(), zeros.isolated.end(),
                        [](const IsolatedZero& z) { return z.isSimple; }) == 2);
  }
}

TEST_CASE("elimination and Newton's search agree on random polynomials", "[analysis]") {
  Random random(23);
  const std::vector<Term> variables{Term::variable(0, "x"), Term::variable(1, "y")};
  const Intervals box(2, {-3.01, 3.01});
  for (int round = 0; round < 20; ++round) {
    const SmoothFunction f(termOf(randomPolynomial(random, 3 + round % 3), variables), variables);
    std::vector<CriticalPoint> all = allCriticalPoints(f).value().points;
    std::erase_if(all,
                  [&](const CriticalPoint& p) { return !box[0].meets(p.at[0].range) || !box[1].meets(p.at[1].range); });
    const std::vector<CriticalPoint> found = searchCriticalPoints(f, box).points;
    REQUIRE(found.size() == all.size());
    for (std::size_t k = 0; k < all.size(); ++k) {
      CHECK((all[k].at[0].range.meets(found[k].at[0].range) && all[k].at[1].range.meets(found[k].at[1].range)));
      CHECK(all[k].verdict == found[k].verdict);
    }
  }
}

TEST_CASE("a planted common factor of long polynomials is their gcd", "[analysis]") {
  Random random(29);
  for (int round = 0; round < 20; ++round) {
    const Univariate common(randomMatrix(random, 1, 1 + round % 7, 1000).entries());
    const Univariate other(randomMatrix(random, 1, 9, 1000).entries());
    CHECK(gcd(common * other, common * (other * other + 1)) == common.monic());
  }
}

TEST_CASE("quotients, exponentials and logarithms of polynomials are solved exactly", "[analysis]") {
  CHECK(extremaOf("x exp(-x^2-y^2)") == "all: minima [-sqrt(2)/2, 0] maxima [sqrt(2)/2, 0]");
  CHECK(extremaOf("1/(1+4x^2+4y^2)") == "all: maxima [0, 0]");
  CHECK(extremaOf("118638/x+118638/y+2xy") == "all: minima [39, 39]");
  CHECK(extremaOf("x + y - ln(x) - 2ln(y)") == "all: minima [1, 2]");
  CHECK(extremaOf("x^2 - 2ln(x)") == "all: minima [1]");
  CHECK(extremaOf("x + y^2/(4x) + z^2/y + 2/z") == "all: minima [1/2, 1, 1] maxima [-1/2, -1, -1]");
  CHECK(extremaOf("(x^2+y^2) exp(-x^2-y^2)") == "all: minima [0, 0] curve x^2+y^2-1");
  CHECK(extremaOf("xy/(x^2+y^2)") == "all: curve x^2-y^2");
  CHECK(extremaOf("exp(-1/x^2)") == "all:");
  CHECK(extremaOf("x^3 + y^3 + z^3 - 3xyz") == "all:");
  CHECK(extremaOf("x + 1/x", "[0, 5]") == "some: minima [1]");
  CHECK(answered("extrema", {{"f", "sqrt(x^2 + y^2)"}}).warnings.size() == 1);
}

TEST_CASE("a search says that it is one", "[analysis]") {
  CHECK(extremaOf("cos(x) + x^2/2 + y^2") == "some: undecided [0, 0]");
  CHECK(extremaOf("cosh(x - 700) + y^2", "[690, 720; -1, 1]") == "some: minima [700, 0]");
  CHECK(extremaOf("ln(1 + e^x) - x + y^2") == "some:");
  CHECK(valueOf(answered("extrema", {{"f", "ln(1 + e^x) - x + y^2"}}), "continuum") == "no");
  const Report waves = answered("extrema", {{"f", "sin(x)"}});
  CHECK(matrix(valueOf(waves, "minima")).rows() == 2);
  CHECK(toText(waves.warnings.back()).starts_with("The list may be incomplete"));
  CHECK(matrix(valueOf(answered("extrema", {{"f", "sin(x) sin(y)"}, {"box", "10"}}), "saddles")).rows() == 49);
}

TEST_CASE("a function that is constant in places has no isolated points there", "[analysis]") {
  for (const char* f : {"arctan(x) + arctan(1/x)", "arcsin(x) + arccos(x)", "sin(2x) - 2sin(x)cos(x)", "x + abs(x)",
                        "ln(x y) - ln(x) - ln(y)"}) {
    INFO(f);
    CHECK(extremaOf(f).ends_with(":"));
    CHECK(valueOf(answered("extrema", {{"f", f}}), "continuum") == "yes");
  }
}

TEST_CASE("the search finds every planted peak and curve", "[analysis]") {
  const std::vector<Term> variables{Term::variable(0, "x"), Term::variable(1, "y")};
  const auto search = [&](const Term& f) { return searchCriticalPoints(SmoothFunction(f, variables), {}); };
  Random random(37);
  for (int round = 0; round < 20; ++round) {
    const int reach = round % 2 == 0 ? 4 : 300;
    const int a = random.between(-reach, reach);
    const int b = random.between(-reach, reach);
    const Term u = variables[0] - a;
    const Term v = variables[1] - b;
    const Term bowl =
        power(u, 2) * random.between(1, 30) + power(v + u * random.between(-1, 1), 2) * random.between(1, 30);
    const Term peaks[] = {power(bowl + 1, -1), applied(Function::Exp, -bowl), -applied(Function::Atan, bowl),
                          power(applied(Function::Cosh, u * 3), -1) * power(applied(Function::Cosh, v), -2),
                          -applied(Function::Tanh, bowl)};
    const CriticalSet peak = search(peaks[round % 5]);
    INFO(round);
    REQUIRE(peak.points.size() == 1);
    CHECK((peak.points[0].verdict == Verdict::Maximum && coincide(peak.points[0].at, exactly({a, b})) &&
           !peak.hasContinuum));

    const Term curves[] = {v - u * 2, power(u, 2) + power(v, 2) - 2, v - power(u, 2), v - applied(Function::Sin, u)};
    const Term& g = curves[round % 4];
    const Term ridges[] = {applied(Function::Cosh, g), power(g, 2) * applied(Function::Exp, u / 3),
                           applied(Function::Exp, -power(g, 2)), power(g, 3), power(power(g, 2) + 1, -1)};
    const CriticalSet ridge = search(ridges[round % 5]);
    CHECK(ridge.hasContinuum);
    for (const CriticalPoint& point : ridge.points) CHECK(signOf(quantityAt(g, point.at)) != 0);
  }
}

TEST_CASE("higher terms settle a point only where that is a proof", "[analysis]") {
  const std::pair<const char*, const char*> cases[] = {
      {"x^4+y^4", "minimum"},        {"-x^2-y^6+x^3", "maximum"},     {"(y-x^2)(y-2x^2)", "saddle"},
      {"x^3-3xy^2", "saddle"},       {"(x-y)^2+x^4", "minimum"},      {"(y-x^2)^2-x^6", "saddle"},
      {"(y-x^2)^2+x^6", "minimum"},  {"x^6+x^2y^2+y^6", "minimum"},   {"x^4+x^3y+y^4", "minimum"},
      {"(x-1)^5", "saddle"},         {"cos(x)+x^2/2+y^2", "minimum"}, {"x^2+(y-z)^2+z^3", "saddle"},
      {"exp(1-x^4-y^2)", "maximum"}, {"(x-y)^4+(x+y)^6", "[]"}};
  for (const auto& [f, verdict] : cases) {
    INFO(f);
    CHECK(valueOf(answered("extrema", {{"f", f}}), "decided").find(verdict) != std::string::npos);
  }
}

TEST_CASE("further functions have their derivatives and their domains", "[analysis]") {
  const auto slope = [](const char* f, const char* at) {
    return valueOf(answered("derivatives", {{"f", f}, {"at", at}, {"degree", "4"}}), "gradient");
  };
  CHECK(slope("x^(1/3)", "-8") == "[1/12]");
  CHECK(slope("x^(2/3)", "-8") == "[-1/3]");
  CHECK(slope("cot(x)", "pi/6") == "[-4]");
  CHECK(slope("sec(x) + csc(x)", "pi/4") == "[0]");
  CHECK(slope("acot(x) + asinh(x) + 3atanh(x)", "0") == "[3]");
  CHECK(slope("acosh(x) + acoth(x)", "5/3") == "[3/16]");
  CHECK(isNear(slope("log10(x) + coth(x)", "2"), 0.5 / std::log(10.0) - 1 / std::pow(std::sinh(2.0), 2)));
  CHECK(valueOf(answered("derivatives", {{"f", "log2(x)"}, {"at", "1/8"}}), "value") == "-3");
  for (const char* f : {"cot(x)", "cbrt(x)", "acosh(x + 1)", "acoth(x)", "atanh(x - 1)", "log10(x)", "sign(x)"}) {
    INFO(f);
    CHECK(refused("derivatives", {{"f", f}, {"at", "0"}}).kind == ErrorKind::Domain);
  }
}

TEST_CASE("an affine iteration has one limit exactly when its eigenvalues are small", "[analysis]") {
  const Report course =
      answered("fixed-point", {{"A", "[0,-3/25;0,-41/50]"}, {"b", "(1/5,11/10)"}, {"iterations", "2"}});
  CHECK(valueOf(course, "fixed_point") == "[58/455, 55/91]");
  CHECK(valueOf(course, "x") == "[17/250, 99/500]");
  CHECK(valueOf(course, "kappa") == "41/50");
  for (int diagonal = -11; diagonal <= 11; ++diagonal) {
    const Report report =
        answered("fixed-point", {{"A", "[" + std::to_string(diagonal) + "/10, 3; 0, 1/2]"}, {"b", "(1, 1)"}});
    CHECK(valueOf(report, "converges") == (std::abs(diagonal) < 10 ? "yes" : "no"));
    CHECK((valueOf(report, "estimates") != "(none)") == (std::abs(diagonal) < 10));
  }
  CHECK(valueOf(answered("fixed-point", {{"A", "[0, -1; 1, 0]"}, {"b", "(1, 1)"}}), "converges") == "no");
}

TEST_CASE("with the eigenvalue 1, each start can have a limit of its own", "[analysis]") {
  const auto converges = [](const char* a, const char* b) {
    return valueOf(answered("fixed-point", {{"A", a}, {"b", b}}), "converges");
  };
  CHECK(converges("[1]", "(0)") == "yes");
  CHECK(converges("[1, 0; 0, 0]", "(0, 5)") == "yes");
  CHECK(converges("[1, 0; 0, 1/2]", "(0, 1)") == "yes");
  CHECK(converges("[0.9, 0.2; 0.1, 0.8]", "(0, 0)") == "yes");
  CHECK(converges("[1, 0; 0, 1/2]", "(1, 1)") == "no");
  CHECK(converges("[1, 1; 0, 1]", "(0, 0)") == "no");
  CHECK(converges("[0, 1; 1, 0]", "(0, 0)") == "no");
}

TEST_CASE("an affine map may hold square roots", "[analysis]") {
  const Report line = answered("fixed-point", {{"A", "[sqrt(2)/2]"}, {"b", "(1)"}, {"x0", "sqrt(3)"}});
  CHECK(valueOf(line, "fixed_point") == "[2+sqrt(2)]");
  CHECK(valueOf(line, "kappa") == "sqrt(2)/2");
  const auto converges = [](const char* a) {
    return valueOf(answered("fixed-point", {{"A", a}, {"b", "(1, sqrt(2))"}}), "converges");
  };
  CHECK(converges("[sqrt(2)/2, -1/2; 1/2, sqrt(2)/2]") == "yes");
  CHECK(converges("[sqrt(3)/2, 5; 0, 1/2]") == "yes");
  CHECK(converges("[sqrt(3)/2, -1/2; 1/2, sqrt(3)/2]") == "no");
}

TEST_CASE("a bound that rounding hides is not given as 0", "[analysis]") {
  const Report report = answered("fixed-point", {{"map", "(x + 2/x)/2"}, {"x0", "1"}});
  const Matrix<Scalar> bounds = matrix(valueOf(report, "estimates"));
  for (const Scalar& bound : bounds.entries()) CHECK(bound.sign() > 0);
  CHECK(!answered("fixed-point", {{"map", "x^2 + 1"}}).checks.empty());
}

TEST_CASE("spoiled derivatives and estimates are caught", "[analysis]") {
  CHECK(isWithinEstimates({1, 2, 3, 1}));
  CHECK(!isWithinEstimates({1, 2, 0.5, 3}));
  CHECK(!isWithinEstimates({1, 2, Interval::undefined(), 3}));
  CHECK(!isWithinEstimates({Interval::undefined(), 2, 2, 3}));
  const Term cube = power(Term::variable(0, "x"), 3);
  CHECK(agreesWithSeries(cube, {2}, {12}, {{Interval(12)}}) == true);
  CHECK(agreesWithSeries(cube, {2}, {12.001}, {}) == false);
  CHECK(agreesWithSeries(cube, {2}, {12}, {{Interval(6)}}) == false);
}

TEST_CASE("another map converges only where that is proved", "[analysis]") {
  const Report heron = answered("fixed-point", {{"map", "x/2 + 1/x"}, {"x0", "1"}, {"iterations", "4"}});
  CHECK(valueOf(heron, "x") == "[665857/470832]");
  CHECK(valueOf(heron, "fixed_point") == "[sqrt(2)]");
  CHECK(valueOf(heron, "converges") == "yes");
  CHECK(isNear(valueOf(answered("fixed-point", {{"map", "cos(x)"}, {"iterations", "200"}}), "x"), 0.7390851332151607));
  for (const char* map : {"4x(1 - x)", "sin(x)", "exp(x)", "ln(x)", "x^2 + 1"}) {
    INFO(map);
    CHECK(valueOf(answered("fixed-point", {{"map", map}, {"x0", "0.3"}, {"iterations", "100"}}), "converges") ==
          "(none)");
  }
}

}  // namespace quadrica::test
