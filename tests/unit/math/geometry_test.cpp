#include <cmath>
#include <numbers>

#include "math/forms/quadratic_form.hpp"
#include "math/geometry/conic_group.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

bool isNear(double a, double b, double tolerance = 1e-12) { return std::abs(a - b) <= tolerance * std::abs(b); }

/// The rational point of the unit circle with this tangent of half its angle.
PlanePoint onCircle(const Scalar& t) { return {(1 - t * t) / (1 + t * t), 2 * t / (1 + t * t)}; }

TEST_CASE("a sector's conic holds its points, and no linear map changes its coefficient", "[plane]") {
  Random random(1);
  for (int round = 0; round < 40; ++round) {
    const Matrix<Scalar> points = randomMatrix(random, 3, 2);
    const PlanePoint a = points.row(0), b = points.row(1), c = points.row(2);
    if ((wedge(a, b) * wedge(b, c) * wedge(c, a)).isZero()) continue;
    const Sector sector = Sector::through(a, b, c);
    for (const PlanePoint& p : {a, b, c}) CHECK(valueAt(sector.conic, p) == 1);
    CHECK(dot(a, sector.conic * b) == sector.delta);
    const Matrix<Scalar> map = Scalar(3) * randomUnimodular(random, 2);
    CHECK(sectorCoefficient(map * a, map * b, map * c) == sector.delta);
  }
}

TEST_CASE("the closed form, the series and the integral give one sector factor", "[plane]") {
  CHECK(isNear(sectorFactor(0), std::numbers::pi / 2));
  CHECK(sectorFactor(1) == 1);
  CHECK(isNear(sectorFactor(Rational(5, 4)), std::log(2.0) / 0.75));
  for (int tenths = -8; tenths < 29; tenths += 3) {
    const Scalar delta = Rational(tenths, 10);
    CHECK(isNear(sectorFactorByQuadrature(delta), sectorFactor(delta), 1e-8));
    if (delta == 1) continue;
    const SeriesCutoff cutoff = seriesCutoff(delta, Rational(1, 1'000'000)).value();
    CHECK(std::abs(sectorSeries(delta, cutoff.last) - sectorFactor(delta)) <= 1e-6);
  }
}

TEST_CASE("the sectors between points of an ellipse fill it", "[plane]") {
  const Matrix<Scalar> map = matrix("[3, 1; 0, 2]");
  std::vector<PlanePoint> points;
  for (const char* t : {"0", "-5", "1/2", "-1/3", "3", "-3/2"}) points.push_back(map * onCircle(scalar(t)));
  const std::vector<std::size_t> order = anticlockwiseOrder(points);
  CHECK(order == std::vector<std::size_t>{0, 2, 4, 1, 5, 3});
  double area = 0;
  for (const RegionSector& sector : regionSectors(points, order))
    area += sector.triangle.toDouble() * sectorFactor(sector.delta);
  CHECK(isNear(area, 6 * std::numbers::pi));
}

TEST_CASE("the points of a conic form a group, whose sum the parallel chord gives", "[plane]") {
  for (const int discriminant : {-4, -3, 5, 8}) {
    const NormConic conic{discriminant};
    const auto along = [&](const PlanePoint& direction) {
      const Scalar lambda = conic.secantParameter(direction).value();
      return PlanePoint{2 + lambda * direction[0], lambda * direction[1]};
    };
    const PlanePoint p = along({1, 1}), q = along({2, 7}), r = along({5, -1});
    CHECK(conic.valueAt(conic.sum(p, q)) == 4);
    CHECK(conic.sum(conic.sum(p, q), r) == conic.sum(p, conic.sum(r, q)));
    CHECK(conic.sum(p, {p[0], -p[1]}) == PlanePoint{2, 0});
    CHECK(along(conic.chordDirection(p, q)) == conic.sum(p, q));
    CHECK(along(conic.chordDirection(r, r)) == conic.sum(r, r));
  }
  CHECK(!NormConic{4}.secantParameter({2, 1}));
}

}  // namespace
}  // namespace quadrica::test
