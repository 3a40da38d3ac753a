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
  CHECK(refused("quadric", {{"equation", "x^2 + a y^2 = 1"}, {"variables", "x, y"}}).input == "variables");
  CHECK(refused("quadric", {{"equation", "x^2 + y^2 = 1"}, {"over", "F2"}}).input == "over");
}

}  // namespace quadrica::test
