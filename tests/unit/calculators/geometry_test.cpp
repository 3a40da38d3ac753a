#include <cmath>
#include <numbers>

#include "calculators/kit/answer.hpp"
#include "math/forms/rank_distribution.hpp"
#include "math/geometry/conic_group.hpp"
#include "math/matrices/fourier.hpp"
#include "math/matrices/linear_systems.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

double numberIn(const Report& report, const std::string& name) { return std::stod(valueOf(report, name)); }
bool isNear(double a, double b, double tolerance = 1e-12) { return std::abs(a - b) <= tolerance * std::abs(b); }

bool mentions(const Error& error, const std::string& words) {
  return error.kind == ErrorKind::Domain && error.message.find(words) != std::string::npos;
}

/// A rational point of the unit circle.
PlanePoint onCircle(const Rational& t) { return {(1 - t * t) / (1 + t * t), 2 * t / (1 + t * t)}; }

}  // namespace

TEST_CASE("the sector function keeps its digits near 1, near -1 and far out", "[geometry]") {
  CHECK(sectorFactor(1) == 1);
  CHECK(isNear(sectorFactor(0), std::numbers::pi / 2, 1e-15));
  CHECK(isNear(sectorFactor(scalar("1 + 10^-10")), 1 - 1e-10 / 3, 1e-15));
  CHECK(isNear(sectorAngle(scalar("1 - 10^-30")), std::sqrt(2e-30), 1e-15));
  CHECK(isNear(sectorFactor(scalar("-1 + 10^-40")), std::numbers::pi / std::sqrt(2e-40), 1e-15));
  CHECK(isNear(sectorFactor(scalar("10^100")), std::log(2e100) / 1e100, 1e-14));
  for (const char* delta : {"-1 + 10^-40", "-0.9", "0.874", "0.876", "1", "1.124", "1.126", "3", "10^100"}) {
    INFO(delta);
    CHECK(isNear(sectorFactorByQuadrature(scalar(delta)), sectorFactor(scalar(delta)), 1e-9));
  }
}

TEST_CASE("the series stops at the least index that the bound allows", "[geometry]") {
  CHECK(seriesCutoff(scalar("-13/27"), Rational(1, 100))->last == 19);
  CHECK(isNear(sectorSeries(scalar("-13/27"), 19), 2.36361568431, 1e-11));
  for (int n = 0; n < 40; ++n) CHECK(seriesCutoff(0, Rational(1, pow(Integer(2), n)))->last == n);
  CHECK(!seriesCutoff(scalar("3 - 10^-20"), Rational(1, 100)));
}

TEST_CASE("a sector is measured, or said to be unbounded", "[geometry]") {
  const Report course = answered("sector", {{"a", "(2,-1)"}, {"b", "(2,3)"}, {"c", "(-3,0)"}});
  CHECK(valueOf(course, "delta") == "-13/27");
  CHECK(isNear(numberIn(course, "area"), 9.46146727097, 1e-11));
  for (const char* c : {"(1,2)", "(1,3)"}) {
    const Report open = answered("sector", {{"a", "(1,0)"}, {"b", "(0,1)"}, {"c", c}});
    CHECK(valueOf(open, "bounded") == "no");
    CHECK(valueOf(open, "area") == "(none)");
  }
  CHECK(
      mentions(refused("sector", {{"a", "(1,0)"}, {"b", "(0,1)"}, {"c", "(-2,0)"}}), "a and c are linearly dependent"));
}

TEST_CASE("the angle identities hold wherever the third point lies", "[geometry]") {
  for (int x = -6; x <= 6; ++x) {
    for (int y = -6; y <= 6; ++y) {
      if (x * y == 0) continue;
      const std::string c = typed(PlanePoint{Rational(x, 3), Rational(y, 4)});
      const Report report = answered("sector", {{"a", "(1,0)"}, {"b", "(0,1)"}, {"c", c}});
      CHECK(report.checks.size() >= 2);
    }
  }
}

TEST_CASE("points of an ellipse give its area and its matrix", "[geometry]") {
  Random random(5);
  for (int round = 0; round < 30; ++round) {
    const Matrix<Scalar> map = randomMatrix(random, 2, 2);
    const Scalar det = wedge(map.row(0), map.row(1));
    if (det.isZero()) continue;
    Matrix<Scalar> points;
    for (const int base : {-40, -9, 1, 11, 30})
      points.appendRow(onCircle(Rational(base + random.between(0, 3), 10)) * map);
    CHECK(isNear(numberIn(answered("region-area", {{"points", typed(points)}}), "area"),
                 std::numbers::pi * abs(det).toDouble()));
    const Matrix<Scalar> three = points.block(1, 0, 3, 2);
    if (wedge(three.row(0), three.row(2)).isZero()) continue;
    CHECK(matrix(valueOf(answered("quadric-through", {{"points", typed(three)}}), "matrix")) ==
          inverse(map.transposed() * map).value());
  }
}

TEST_CASE("a region's points are put in order, and its centre must see them", "[geometry]") {
  const Report shuffled = answered("region-area", {{"points", "[5,0; -3,4; 3,4; 0,-5; -5,0]"}});
  CHECK(isNear(numberIn(shuffled, "area"), 25 * std::numbers::pi));
  CHECK(shuffled.warnings.size() == 1);
  const Report square = answered("region-area", {{"points", "[10,10; 12,10; 12,12; 10,12]"}});
  CHECK(valueOf(square, "centre") == "[11, 11]");
  CHECK(numberIn(square, "area") == 4);
  CHECK(square.warnings.size() == 1);
  CHECK(mentions(refused("region-area", {{"points", "[1,1; 2,1; 1,2]"}, {"centre", "(0,0)"}}), "not inside"));
  CHECK(
      mentions(refused("region-area", {{"points", "[1,0; 2,0; -1,1; -1,-1]"}, {"centre", "(0,0)"}}), "same direction"));
}

TEST_CASE("a handle rewrites its own row, and a click adds one", "[geometry]") {
  const Figure figure = answered("region-area", {{"points", "[1.5,0; -1,1/3; -1,-1]"}}).figures.at(0);
  CHECK(figure.handles[1].before + "7, 8" + figure.handles[1].after == "[1.5, 0; 7, 8; -1, -1]");
  CHECK(figure.newPoint->before + "7, 8" + figure.newPoint->after == "[1.5, 0; -1, 1/3; -1, -1; 7, 8]");
}

TEST_CASE("points that fix no quadric are refused with the cause", "[geometry]") {
  CHECK(mentions(refused("quadric-through", {{"points", "[1,0; 0,1; -1,0]"}}), "Points 1 and 3"));
  CHECK(mentions(refused("quadric-through", {{"points", "[1,0; 0,1]"}}), "exactly 3 points"));
  CHECK(mentions(refused("quadric-through", {{"points", "[1,0,1; 0,1,1; -1,0,1; 0,-1,1; 3,4,5; 4,3,5]"}}),
                 "x^2+y^2-z^2 = 0"));
}

TEST_CASE("the points of a conic form a group", "[geometry]") {
  Random random(7);
  for (const int discriminant : {-7, -4, 5, 9, 12}) {
    const NormConic conic{discriminant};
    const auto somePoint = [&] {
      const PlanePoint direction{random.between(1, 9) * 3 + 1, random.between(-9, 9)};
      const Scalar lambda = conic.secantParameter(direction).value();
      return PlanePoint{lambda * direction[0] + 2, lambda * direction[1]};
    };
    for (int round = 0; round < 10; ++round) {
      const PlanePoint p = somePoint(), q = somePoint(), r = somePoint();
      CHECK(conic.sum(conic.sum(p, q), r) == conic.sum(p, conic.sum(q, r)));
      const InputTexts inverses{
          {"discriminant", std::to_string(discriminant)}, {"P", typed(p)}, {"Q", typed(PlanePoint{p[0], -p[1]})}};
      CHECK(valueOf(answered("conic-group", inverses), "sum") == "[2, 0]");
    }
  }
  CHECK(refused("conic-group", {{"discriminant", "5"}, {"P", "(3,1)"}, {"Q", "(3,2)"}}).input == "Q");
}

TEST_CASE("the distance is that of a planted perpendicular", "[geometry]") {
  Random random(11);
  for (int round = 0; round < 60; ++round) {
    const std::size_t m = random.between(2, 6);
    const std::size_t inner = random.between(1, static_cast<int>(m) - 1);
    const Matrix<Scalar> a = randomMatrix(random, m, inner, 2) * randomMatrix(random, inner, 3, 2);
    const Matrix<Scalar> normal = Matrix<Scalar>::fromColumn(kernel(a.transposed()).row(0));
    const Report report =
        answered("distance", {{"A", typed(a)}, {"b", typed(a * randomMatrix(random, 3, 1) + normal)}});
    CHECK(scalar(valueOf(report, "squared")) == dot(normal.entries(), normal.entries()));
  }
  CHECK(valueOf(answered("distance", {{"A", "[0; 0]"}, {"b", "(3, 4)"}}), "distance") == "5");
  CHECK(valueOf(answered("distance", {{"A", "[1, 0; 0, 1]"}, {"b", "(3, 4)"}}), "distance") == "0");
}

TEST_CASE("a thin body keeps its least moment of inertia", "[geometry]") {
  const Report rod = answered("inertia-tensor", {{"points", "[1, 1, 0; 0, 0, 10^-20]"}, {"masses", "[1, 1]"}});
  CHECK(isNear(std::stod(valueOf(rod, "moments").substr(1)), 1e-40));
  CHECK(refused("inertia-tensor", {{"points", "[1, 1, 0]"}, {"masses", "[0]"}}).input == "masses");
}

TEST_CASE("the fast transform equals the plain one", "[geometry]") {
  Random random(13);
  for (const std::size_t n : {1, 2, 4, 32, 64}) {
    const std::vector<Scalar> x = modulo(randomMatrix(random, 1, n, 100), 193).entries();
    const Scalar omega = rootOfUnityIn(n, {Domain::Kind::PrimeField, 193}).value();
    CHECK(fourierByHalving(x, omega) == fourierPlainly(x, omega));
    CHECK(fourierPlainly(x, omega) == vandermondeMatrix(firstPowers(omega, n)) * x);
  }
  CHECK(complexRootOfUnity(4) == scalar("i"));
  CHECK(mentions(refused("fourier", {{"x", "[1,2,3,4]"}, {"omega", "4"}, {"over", "F5"}}), "already ω^2 = 1"));
  CHECK(mentions(refused("fourier", {{"x", "[a,2,3,4,5]"}}), "F11"));
}

TEST_CASE("a Vandermonde determinant is the product of the differences", "[geometry]") {
  CHECK(valueOf(answered("vandermonde", {{"nodes", "[1, 2, 3, 5]"}}), "det") == "48");
  CHECK(valueOf(answered("vandermonde", {{"nodes", "[a]"}}), "det") == "1");
  CHECK(valueOf(answered("vandermonde", {{"nodes", "[a, 2, a]"}}), "det") == "0");
  CHECK(scalar(valueOf(answered("vandermonde", {{"nodes", "[a, b, c]"}}), "det")) == scalar("(b-a)(c-a)(c-b)"));
}

TEST_CASE("the rank distribution matches an enumeration", "[geometry]") {
  for (const int q : {2, 3}) {
    std::vector<Integer> counts(4);
    for (int code = 0; code < q * q * q * q * q * q; ++code) {
      Matrix<Scalar> a(3, 3);
      int rest = code;
      for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = i; j < 3; ++j, rest /= q) a(i, j) = a(j, i) = rest % q;
      }
      counts[rank(modulo(a, q))] += 1;
    }
    CHECK(countRanksByBordering(3, q).back() == counts);
  }
  CHECK(mentions(refused("rank-distribution", {{"n", "3"}, {"q", "6"}}), "power of a prime"));
}

}  // namespace quadrica::test
