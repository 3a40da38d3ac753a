#include <cmath>
#include <numbers>

#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/orthogonal/block_form.hpp"
#include "math/orthogonal/symmetries.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using namespace fields;

Matrix<Scalar> randomAutomorph(Random& random, const Matrix<Scalar>& p, int factors) {
  Matrix<Scalar> a = Matrix<Scalar>::identity(p.rows(), p.one());
  for (int k = 0; k < factors; ++k) {
    const Vector y = randomMatrix(random, 1, p.rows(), 2).entries();
    if (!valueAt(p, y).isZero()) a = a * symmetryMatrix(p, y);
  }
  return a;
}

/// The rotation by 2·arctan t.
Matrix<Scalar> rotation(const Scalar& t) {
  return (1 + t * t).inverse() * Matrix<Scalar>{{1 - t * t, -2 * t}, {2 * t, 1 - t * t}};
}

}  // namespace

TEST_CASE("automorphs are shortest products of symmetries", "[orthogonal]") {
  Random random(1);
  for (int round = 0; round < 240; ++round) {
    const bool modular = round % 2 == 0;
    const Scalar one = modular ? Scalar(1).modulo(3) : 1;
    const Matrix<Scalar> p = one * randomSymmetric(random, 1 + round % 5, 2);
    if (determinant(p).isZero()) continue;
    const int factors = random.between(1, 7);
    const Matrix<Scalar> a = randomAutomorph(random, p, factors);
    INFO(describe(a) << " of " << describe(p));
    const Report report =
        answered("reflections", {{"A", describe(a)}, {"q", describe(p)}, {"over", modular ? "F3" : "Q"}});
    const std::string text = valueOf(report, "vectors");
    const Matrix<Scalar> vectors = text == "[]" ? Matrix<Scalar>() : matrix(text);
    Matrix<Scalar> product = Matrix<Scalar>::identity(p.rows(), one);
    for (std::size_t k = 0; k < vectors.rows(); ++k) product = product * symmetryMatrix(p, vectors.row(k));
    REQUIRE(product == a);
    REQUIRE(vectors.rows() <= std::min<std::size_t>(p.rows(), factors));
  }
  CHECK(factorIntoSymmetries(matrix("[0,0,1,0;0,0,0,1;1,0,0,0;0,1,0,0]"), matrix("[1,0,0,1;0,1,-1,0;0,0,1,0;0,0,0,1]"))
            .size() == 4);
}

TEST_CASE("isometries extend, also from isotropic, dependent and radical vectors", "[orthogonal]") {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const bool modular = round % 2 == 0;
    const Scalar one = modular ? Scalar(1).modulo(3) : 1;
    const std::size_t size = 1 + round % 5;
    const Matrix<Scalar> p = one * randomSymmetric(random, size, 1);
    const Matrix<Scalar> from = one * randomMatrix(random, random.between(1, 4), size, 1);
    const Matrix<Scalar> to = -from * randomAutomorph(random, p, 4).transposed();
    INFO(describe(from) << " to " << describe(to) << " in " << describe(p));
    const Report report =
        answered("witt-extend",
                 {{"q", describe(p)}, {"from", describe(from)}, {"to", describe(to)}, {"over", modular ? "F3" : "Q"}});
    const Matrix<Scalar> t = one * matrix(valueOf(report, "T"));
    REQUIRE(congruent(p, t) == p);
    REQUIRE(from * t.transposed() == to);
    REQUIRE(rank(t) == size);
  }
}

TEST_CASE("planted angles are found, near 0 and π too", "[orthogonal]") {
  Random random(3);
  const std::vector<Rational> planted[] = {{{1, 2}},
                                           {{1, 1'000'000'000'000}},
                                           {{1, 3}, {1, 3}, 3},
                                           {{1, 100'000'000}, {1, 50'000'000}, 1, 100'000'000},
                                           {{99, 100}, {100, 99}}};
  for (const std::vector<Rational>& tangents : planted) {
    Matrix<Scalar> a = matrix("[1,0;0,-1]");
    for (const Rational& t : tangents) a = orthogonalSum(a, rotation(t));
    a = congruent(a, randomAutomorph(random, Matrix<Scalar>::identity(a.rows()), 3));
    CHECK(valueOf(answered("orthogonal", {{"A", describe(a)}}), "negated_dimension") == "1");
    const BlockForm form = blockForm(a);
    REQUIRE(form.rotations.size() == tangents.size());
    for (std::size_t k = 0; k < tangents.size(); ++k) {
      CHECK(std::abs(form.rotations[k].angle - 2 * std::atan(tangents[k].toDouble())) <= form.rotations[k].error);
    }
  }
}

TEST_CASE("axes, mirrors and exact angles", "[orthogonal]") {
  CHECK(valueOf(answered("orthogonal", {{"A", "[0,0,1;1,0,0;0,1,0]"}}), "axis") == "[1, 1, 1]");
  CHECK(valueOf(answered("orthogonal", {{"A", "[0,1,0;0,0,1;1,0,0]"}}), "axis") == "[-1, -1, -1]");
  CHECK(valueOf(answered("orthogonal", {{"A", "[3/5,4/5;4/5,-3/5]"}}), "axis") == "[2, 1]");
  const Report half = answered("orthogonal", {{"A", "[-1,0;0,-1]"}});
  CHECK(valueOf(half, "angles") == "[]");
  CHECK(valueOf(half, "householder") == "yes");
  const BlockForm eighths = blockForm(matrix("[0,0,0,-1;1,0,0,0;0,1,0,0;0,0,1,0]"));
  CHECK(eighths.rotations.at(0).turn == Rational(1, 4));
  CHECK(eighths.rotations.at(1).angle == 0.75 * std::numbers::pi);
  const Report rounded = answered("orthogonal", {{"A", "[0.707,-0.707;0.707,0.707]"}});
  CHECK(valueOf(rounded, "orthogonal") == "no");
  CHECK(rounded.warnings.size() == 1);
}

TEST_CASE("a map that is no isometry is refused with its cause", "[orthogonal]") {
  const auto reason = [](const char* q, const char* from, const char* to) {
    return refused("witt-extend", {{"q", q}, {"from", from}, {"to", to}}).message;
  };
  CHECK(reason("x^2+y^2", "[1,0]", "[1,1]") == "The map is no isometry: q at vector 1 is 1 before it and 2 after it.");
  CHECK(reason("xy", "[1,0;2,0]", "[1,0;3,0]").starts_with("No linear map"));
  CHECK(reason("xy", "[1,0]", "[0,0]").starts_with("No invertible map"));
  CHECK(reason("[0,1,0;1,0,0;0,0,0]", "[1,0,0]", "[0,0,1]").starts_with("No automorph"));
  CHECK(refused("reflections", {{"A", "[1]"}, {"over", "F2"}}).input == "over");
  CHECK(refused("reflections", {{"A", "[1,1;0,1]"}}).message.starts_with("A is not orthogonal"));
  CHECK(refused("reflections", {{"A", "[1,0;0,1]"}, {"q", "[1,1;1,1]"}}).input == "q");
}

}  // namespace quadrica::test
