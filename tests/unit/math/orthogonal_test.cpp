#include <cmath>

#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/doubles.hpp"
#include "math/orthogonal/block_form.hpp"
#include "math/orthogonal/symmetries.hpp"
#include "math/orthogonal/witt_extension.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using namespace fields;

/// A product of at most so many symmetries of the form.
Matrix<Scalar> randomAutomorph(Random& random, const Matrix<Scalar>& p, std::size_t count) {
  Matrix<Scalar> a = Matrix<Scalar>::identity(p.rows(), p.one());
  for (std::size_t k = 0; k < count; ++k) {
    const Vector y = (p.one() * randomMatrix(random, 1, p.rows(), 2)).entries();
    if (!valueAt(p, y).isZero()) a = a * symmetryMatrix(p, y);
  }
  return a;
}

/// Definite, split, and over two small fields.
std::vector<Matrix<Scalar>> sampleForms() {
  const Matrix<Scalar> split = matrix("[0, 1, 0, 0; 1, 0, 0, 0; 0, 0, 0, 1; 0, 0, 1, 0]");
  return {Matrix<Scalar>::identity(3), split, modulo(split, 3), modulo(matrix("[1, 0, 0; 0, 2, 1; 0, 1, 1]"), 5)};
}

TEST_CASE("an automorph is the product of the fewest symmetries", "[automorphs]") {
  Random random(1);
  for (const Matrix<Scalar>& p : sampleForms()) {
    const auto unit = Matrix<Scalar>::identity(p.rows(), p.one());
    for (std::size_t count = 0; count < 8; ++count) {
      const Matrix<Scalar> a = randomAutomorph(random, p, count);
      REQUIRE(congruent(p, a) == p);
      const std::vector<SymmetryMove> moves = factorIntoSymmetries(p, a);
      Matrix<Scalar> product = unit;
      for (const SymmetryMove& move : moves) product = product * symmetryMatrix(p, move.y);
      CHECK(product == a);
      CHECK(moves.size() <= count);
      CHECK(moves.size() == rank(a - unit) + (movesIsotropically(p, a) ? 2 : 0));
    }
  }
}

TEST_CASE("an automorph that moves isotropically needs two more symmetries", "[automorphs]") {
  const Matrix<Scalar> p = sampleForms()[1];
  const Matrix<Scalar> a = matrix("[1, 0, 0, 1; 0, 1, 0, 0; 0, -1, 1, 0; 0, 0, 0, 1]");
  REQUIRE(congruent(p, a) == p);
  CHECK(movesIsotropically(p, a));
  CHECK(factorIntoSymmetries(p, a).size() == 4);
}

TEST_CASE("a planted isometry of a subspace extends", "[automorphs]") {
  Random random(2);
  for (const Matrix<Scalar>& p : sampleForms()) {
    for (std::size_t round = 0; round < 8; ++round) {
      const Matrix<Scalar> from = p.one() * randomMatrix(random, 1 + round % 3, p.rows(), 1);
      if (rank(from) < from.rows()) continue;
      const Matrix<Scalar> to = from * randomAutomorph(random, p, 3).transposed();
      const Matrix<Scalar> t = extendIsometry(p, from, to).value().automorph;
      CHECK(congruent(p, t) == p);
      CHECK(from * t.transposed() == to);
    }
  }
  CHECK(!extendIsometry(matrix("[1, 0, 0; 0, -1, 0; 0, 0, 0]"), matrix("[0, 0, 1]"), matrix("[1, 1, 0]")));
}

TEST_CASE("the block form finds planted angles in any orthonormal basis", "[automorphs]") {
  Random random(3);
  const Matrix<Scalar> blocks = matrix(
      "[1, 0, 0, 0, 0, 0; 0, -1, 0, 0, 0, 0; 0, 0, 3/5, -4/5, 0, 0; 0, 0, 4/5, 3/5, 0, 0; 0, 0, 0, 0, 0, -1; 0, 0, 0, "
      "0, 1, 0]");
  for (int round = 0; round < 5; ++round) {
    const Matrix<Scalar> a = congruent(blocks, randomAutomorph(random, Matrix<Scalar>::identity(6), 3));
    const BlockForm form = blockForm(a);
    CHECK(form.fixed.rows() == 1);
    CHECK(form.negated.rows() == 1);
    REQUIRE(form.rotations.size() == 2);
    CHECK(std::abs(form.rotations[0].angle - std::acos(0.6)) < 1e-12);
    CHECK(form.rotations[1].turn == Rational(1, 2));
    CHECK(maximumNorm((form.basis.transposed() * toDoubles(a) * form.basis - toDoubles(blocks)).entries()) < 1e-12);
  }
}

}  // namespace
}  // namespace quadrica::test
