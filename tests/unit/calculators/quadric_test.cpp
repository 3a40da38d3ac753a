#include "math/polynomials/polynomial.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// The equation after a random invertible affine substitution, times a random factor.
std::string disguised(Random& random, const std::string& normalForm, const std::vector<std::string>& variables) {
  const Matrix<Scalar> linear = randomUnimodular(random, variables.size());
  std::map<std::string, Scalar> images;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    Scalar& image = images[variables[i]] = Rational(random.between(-5, 5), 2);
    for (std::size_t j = 0; j < variables.size(); ++j) image += linear(i, j) * Scalar::letter(variables[j]);
  }
  return (substitute(scalar(normalForm), images) * (2 * random.between(-3, 2) + 1)).toString();
}

Report quadric(const std::string& equation) { return answered("quadric", {{"equation", equation}}); }

}  // namespace

TEST_CASE("every type of conic survives an affine change", "[quadric]") {
  const std::pair<const char*, const char*> types[] = {
      {"x^2+y^2-1", "ellipse"},    {"x^2-y^2-1", "hyperbola"},
      {"x^2-y", "parabola"},       {"x^2-2y^2", "intersecting lines"},
      {"x^2-2", "parallel lines"}, {"x^2", "double line"},
      {"x^2+y^2", "point"},        {"x^2+y^2+1", "empty"},
      {"x^2+1", "empty"},          {"x^2+sqrt(2)y^2-sqrt(3)", "ellipse"},
      {"sqrt(2)x^2-y", "parabola"}};
  Random random(41);
  for (const auto& [normalForm, type] : types) {
    for (int round = 0; round < 6; ++round) {
      const std::string equation = disguised(random, normalForm, {"x", "y"});
      INFO(equation);
      CHECK(valueOf(quadric(equation), "type") == type);
    }
  }
}

TEST_CASE("every type of surface survives an affine change", "[quadric]") {
  const std::pair<const char*, const char*> types[] = {{"x^2+y^2+z^2-1", "ellipsoid"},
                                                       {"x^2+y^2-z^2-1", "hyperboloid of one sheet"},
                                                       {"x^2-y^2-z^2-1", "hyperboloid of two sheets"},
                                                       {"x^2+y^2-z^2", "cone"},
                                                       {"x^2+y^2-z", "elliptic paraboloid"},
                                                       {"x^2-y^2-z", "hyperbolic paraboloid"},
                                                       {"x^2+y^2-1", "elliptic cylinder"},
                                                       {"x^2-y^2-1", "hyperbolic cylinder"},
                                                       {"x^2-y", "parabolic cylinder"},
                                                       {"x^2-y^2", "intersecting planes"},
                                                       {"x^2-1", "parallel planes"},
                                                       {"x^2", "double plane"},
                                                       {"x^2+y^2", "line"},
                                                       {"x^2+y^2+z^2", "point"},
                                                       {"x^2+y^2+1", "empty"},
                                                       {"x^2+sqrt(2)y^2-z^2-1", "hyperboloid of one sheet"}};
  Random random(42);
  for (const auto& [normalForm, type] : types) {
    for (int round = 0; round < 3; ++round) {
      const std::string equation = disguised(random, normalForm, {"x", "y", "z"});
      INFO(equation);
      const Report report = answered("quadric", {{"equation", equation}, {"variables", "x,y,z"}});
      CHECK(valueOf(report, "type") == type);
      CHECK(report.figures.size() == (std::string(type) == "empty" ? 0 : 1));
    }
  }
}

TEST_CASE("conics in standard position have their textbook data", "[quadric]") {
  const Report ellipse = quadric("(x-1)^2/25 + (y+2)^2/9 = 1");
  CHECK(valueOf(ellipse, "centre") == "[1, -2]");
  CHECK(valueOf(ellipse, "semi_axes") == "[5, 3]");
  CHECK(valueOf(ellipse, "foci") == "[-3, -2; 5, -2]");
  CHECK(valueOf(ellipse, "eccentricity") == "4/5");
  CHECK(valueOf(ellipse, "determinant") == "1/225");
  CHECK(valueOf(ellipse, "area").starts_with("47.1238898038"));

  const Report hyperbola = quadric("xy = 2");
  CHECK(valueOf(hyperbola, "foci") == "[-2, -2; 2, 2]");
  CHECK(valueOf(hyperbola, "asymptotes") == "[1, 0, 0; 0, 1, 0]");

  const Report parabola = quadric("y = 3 - (x-1)^2");
  CHECK(valueOf(parabola, "vertex") == "[1, 3]");
  CHECK(valueOf(parabola, "foci") == "[1, 11/4]");
  CHECK(valueOf(parabola, "directrix") == "[0, 1, 13/4]");

  CHECK(valueOf(quadric("(x+y-1)(x+y-3) = 0"), "lines") == "[1, 1, 1; 1, 1, 3]");
  CHECK(valueOf(quadric("x^2 = 1"), "centre_directions") == "[0, 1]");
}

TEST_CASE("a semi-axis names its coordinate, also one with an index", "[quadric]") {
  const Report report = quadric("u^2 + 2x^2 = 1");
  CHECK(std::any_of(report.results.begin(), report.results.end(),
                    [](const Result& result) { return result.label == "Semi-axis along x_1"; }));
}

TEST_CASE("quadrics have a normal form in any dimension", "[quadric]") {
  const Report report = quadric("2x1 x2 + 2x3 x4 = 3");
  CHECK(valueOf(report, "type") == "hyperboloid");
  CHECK(valueOf(report, "normal_coefficients") == "[1, 1, -1, -1]");
  CHECK(valueOf(quadric("t^2 = 4"), "type") == "two points");
}

TEST_CASE("the formula for the number of points agrees with trying them all", "[quadric]") {
  CHECK(valueOf(answered("quadric", {{"equation", "x^2-y^2=1"}, {"over", "F3"}}), "points") == "[1, 0; 2, 0]");
  Random random(43);
  for (const char* normalForm : {"x^2+y^2+z^2", "x^2+2y^2-z^2-1", "x^2+y^2-2", "xy", "x^2-2", "x^2", "x^2+y^2-z"}) {
    for (const char* over : {"F11", "F13"}) {
      const Report report = answered(
          "quadric",
          {{"equation", disguised(random, normalForm, {"x", "y", "z"})}, {"variables", "x,y,z"}, {"over", over}});
      const std::string points = valueOf(report, "points");
      CHECK(valueOf(report, "point_count") == std::to_string(points == "[]" ? 0 : matrix(points).rows()));
    }
  }
}

TEST_CASE("what is no quadric is refused", "[quadric]") {
  CHECK(refused("quadric", {{"equation", "x + y = 1"}}).kind == ErrorKind::Domain);
  CHECK(refused("quadric", {{"equation", "x^2 = y^3"}}).span.value().position == 6);
  CHECK(refused("quadric", {{"equation", "x^2 + a y^3 = 1"}, {"variables", "x, y"}}).input == "variables");
  CHECK(refused("quadric", {{"equation", "x^2 + y^2 = 1"}, {"over", "F2"}}).input == "over");
}

TEST_CASE("a conic is turned by a given or a derived angle", "[quadric]") {
  const auto turned = [](const char* equation, const char* angle) {
    return answered("quadric", {{"equation", equation}, {"turn", angle}});
  };
  CHECK(valueOf(turned("6x^2+6xy+6y^2=5", "pi/4"), "turned") == "9*x^2+3*y^2-5");
  CHECK(valueOf(turned("xy=1", "-45°"), "turned") == valueOf(turned("xy=1", "3pi/4"), "turned"));
  for (const char* angle : {"derive", "arctan(3/4)", "arccos(4/5)"}) {
    CHECK(valueOf(turned("73x^2+72xy+52y^2+30x-40y=75", angle), "turned") == "100*x^2+25*y^2-50*y-75");
  }
  CHECK(valueOf(turned("y=x^2", "90 deg"), "turned") == "-y^2+x");
  CHECK(valueOf(turned("x^2+xy+3y^2+x=1", "20°"), "type") == "ellipse");
  const Report bare = turned("xy=1", "45");
  CHECK(bare.warnings.size() == 1);
  CHECK(valueOf(bare, "turned") == valueOf(turned("xy=1", "pi/4"), "turned"));
  CHECK(refused("quadric", {{"equation", "xy=z"}, {"turn", "30°"}}).input == "turn");
  CHECK(refused("quadric", {{"equation", "xy=1"}, {"turn", "x"}}).input == "turn");
}

TEST_CASE("every method answers alike, and its details open", "[quadric]") {
  Random random(43);
  for (const char* normalForm : {"x^2+2y^2-1", "xy-1", "x^2-3y", "xy", "x^2-4", "xy-z", "x^2-y+z", "xy+yz+xz+1"}) {
    const bool isPlane = std::string(normalForm).find('z') == std::string::npos;
    std::vector<std::string> variables{"x", "y", "z"};
    variables.resize(isPlane ? 2 : 3);
    for (const std::string& equation : {std::string(normalForm), disguised(random, normalForm, variables)}) {
      INFO(equation);
      const Report usual = quadric(equation);
      CHECK(valueOf(answered("quadric", {{"equation", equation}, {"method", "completing squares"}}), "type") ==
            valueOf(usual, "type"));
      if (isPlane)
        CHECK(valueOf(answered("quadric", {{"equation", equation}, {"turn", "derive"}}), "Q") == valueOf(usual, "Q"));
      for (const Step& step : usual.steps) {
        for (const Opening& detail : step.details) answered(detail.calculator, detail.inputs);
      }
    }
  }
}

}  // namespace quadrica::test
