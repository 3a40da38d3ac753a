#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/quadrics/completed_squares.hpp"
#include "math/quadrics/conic_features.hpp"
#include "math/quadrics/finite_points.hpp"
#include "notation/domain_name.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using RightSide = AffineClass::RightSide;

Quadric conic(const std::string& polynomial) { return Quadric::of(scalar(polynomial).numerator(), {"x", "y"}); }

/// The quadric f(Tx + shift) = 0 for a random invertible T.
Quadric movedAtRandom(Random& random, const Quadric& quadric) {
  const Matrix<Scalar> t = randomUnimodular(random, quadric.dimension());
  const Quadric shifted = quadric.seenFrom(randomMatrix(random, 1, quadric.dimension(), 4).entries());
  return {t.transposed() * shifted.p * t, shifted.b * t, shifted.gamma};
}

ConicFeatures featuresOf(const Quadric& quadric) {
  const std::optional<Centres> centres = centresOf(quadric);
  const AffineClass type = affineClassOf(quadric, centres);
  return conicFeaturesOf(quadric, type, principalAxesOf(quadric, centres, type).value());
}

TEST_CASE("a planted affine class survives a change of coordinates", "[quadrics]") {
  struct Planted {
    const char* polynomial;
    RightSide side;
    std::size_t positive;
    std::size_t negative;
  };
  Random random(1);
  for (const Planted& planted : {Planted{"x^2 + y^2 + z^2 - 1", RightSide::One, 3, 0},
                                 {"x^2 + y^2 + z^2 + 1", RightSide::One, 0, 3},
                                 {"x^2 - y^2 - z^2 - 1", RightSide::One, 1, 2},
                                 {"x^2 - y^2 - z^2", RightSide::Zero, 2, 1},
                                 {"x^2 - y^2 - z", RightSide::Variable, 1, 1},
                                 {"-x^2 - y", RightSide::Variable, 1, 0},
                                 {"x^2 - 4", RightSide::One, 1, 0}}) {
    for (int round = 0; round < 5; ++round) {
      const Quadric quadric =
          movedAtRandom(random, Quadric::of(scalar(planted.polynomial).numerator(), {"x", "y", "z"}));
      const std::optional<Centres> centres = centresOf(quadric);
      const AffineClass type = affineClassOf(quadric, centres);
      CAPTURE(planted.polynomial, quadric.p);
      CHECK(type.rightSide == planted.side);
      CHECK(type.squares.positive == planted.positive);
      CHECK(type.squares.negative == planted.negative);
      if (centres) {
        const std::vector<Scalar> step = randomMatrix(random, 1, 3).entries();
        CHECK(quadric.valueAt(combine(1, centres->point, 1, step)) ==
              quadric.valueAt(combine(1, centres->point, -1, step)));
        CHECK(isZero(centres->directions * centres->point));
      } else {
        const Vertex vertex = vertexOf(quadric);
        CHECK(quadric.valueAt(vertex.point).isZero());
        CHECK(isZero(quadric.p * vertex.drift));
        CHECK(quadric.seenFrom(vertex.point).b == vertex.drift);
      }
    }
  }
}

TEST_CASE("principal axes are orthonormal eigenvectors", "[quadrics]") {
  Random random(2);
  for (std::size_t round = 0; round < 12; ++round) {
    const std::size_t n = 2 + round % 2;
    const Quadric quadric{randomSymmetric(random, n, 4), randomMatrix(random, 1, n).entries(), 3};
    if (quadric.p.isZero()) continue;
    const std::optional<Centres> centres = centresOf(quadric);
    const AffineClass type = affineClassOf(quadric, centres);
    const PrincipalAxes frame = principalAxesOf(quadric, centres, type).value();
    const Matrix<Ball> axes = toBalls(frame.axes);
    CHECK(hasOrthonormalColumns(axes));
    CHECK(agree(axes * toBalls(toEstimates(Scalar(type.orientation) * quadric.p)) * axes.transposed(),
                toBalls(Matrix<Estimate>::diagonalOf(frame.coefficients))));
  }
}

TEST_CASE("foci, asymptotes and the directrix are the classical ones", "[quadrics]") {
  const ConicFeatures ellipse = featuresOf(conic("9(x - 1)^2 + 25(y + 2)^2 - 225"));
  CHECK(agree(ellipse.foci.entries(), {-3, -2, 5, -2}));
  CHECK(agree(ellipse.eccentricity.value(), Rational(4, 5)));
  const ConicFeatures hyperbola = featuresOf(conic("xy - 2"));
  CHECK(agree(hyperbola.foci.entries(), {-2, -2, 2, 2}));
  REQUIRE(hyperbola.asymptotes.size() == 2);
  CHECK(hyperbola.asymptotes[0].slope.has_value() != hyperbola.asymptotes[1].slope.has_value());
  const ConicFeatures parabola = featuresOf(conic("x^2 - 8y"));
  CHECK(agree(parabola.foci.entries(), {0, 2}));
  CHECK(agree(parabola.directrix.value().offset, -2));
  CHECK(featuresOf(conic("(x - y)(x + 2y - 1)")).lines.size() == 2);
}

TEST_CASE("completed squares multiply back to the polynomial", "[quadrics]") {
  Random random(3);
  const std::vector<Scalar> point{Scalar::letter("x"), Scalar::letter("y"), Scalar::letter("z")};
  for (int round = 0; round < 30; ++round) {
    const Quadric quadric{randomSymmetric(random, 3, 1), randomMatrix(random, 1, 3, 2).entries(), round};
    if (quadric.p.isZero()) continue;
    const Scalar f = quadric.valueAt(point);
    const std::vector<SquareMove> moves = completeSquares(f.numerator(), {"x", "y", "z"});
    Scalar sum(moves.back().rest);
    std::size_t count = 0;
    for (const SquareMove& move : moves) {
      for (const Square& square : move.squares) sum += square.factor * Scalar(square.base * square.base);
      count += move.squares.size();
    }
    CHECK(sum == f);
    CHECK(count == rank(quadric.p));
    CHECK(moves.back().rest.degree() < 2);
  }
}

TEST_CASE("the count of points over a finite field is that of the list", "[quadrics]") {
  Random random(4);
  for (std::size_t round = 0; round < 24; ++round) {
    const int p = round % 3 == 0 ? 3 : 5;
    const std::size_t n = 2 + round % 2;
    const Quadric quadric{modulo(randomSymmetric(random, n), p), modulo(randomMatrix(random, 1, n), p).entries(),
                          Scalar(round).modulo(p)};
    if (quadric.p.isZero()) continue;
    const Domain field = parseDomain("F" + std::to_string(p));
    const Matrix<Scalar> t = diagonalise(quadric.p).transform;
    CHECK(countPoints((t.transposed() * quadric.p * t).diagonal(), centresOf(quadric), field) ==
          listPoints(quadric, field).rows());
  }
}

}  // namespace
}  // namespace quadrica::test
