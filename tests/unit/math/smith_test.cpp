#include "math/matrices/smith.hpp"

#include "math/matrices/determinant.hpp"
#include "math/matrices/measures.hpp"
#include "notation/domain_name.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

bool isSmithFormOf(const SmithForm& form, const Matrix<Scalar>& a, const EuclideanRing& ring) {
  Matrix<Scalar> diagonal(a.rows(), a.columns());
  for (std::size_t k = 0; k < form.invariants.size(); ++k) {
    const Scalar& invariant = form.invariants[k];
    if (ring.normalised(invariant) != invariant || (k > 0 && !ring.divides(form.invariants[k - 1], invariant)))
      return false;
    diagonal(k, k) = invariant;
  }
  return form.d == diagonal && form.u * a * form.v == diagonal &&
         ring.domain().isUnit(determinant(form.u) * determinant(form.v)) &&
         form.uInverse * diagonal * form.vInverse == a &&
         form.v * form.vInverse == Matrix<Scalar>::identity(a.columns());
}

}  // namespace

TEST_CASE("both methods find the Smith form", "[smith]") {
  Random random(1);
  const EuclideanRing ring;
  for (int round = 0; round < 600; ++round) {
    const std::size_t inner = random.between(1, 6);
    Matrix<Scalar> left = randomMatrix(random, random.between(1, 6), inner, round % 3 + 1);
    for (std::size_t j = 0; j < inner; ++j) left.scaleColumn(j, random.between(0, 6));
    const Matrix<Scalar> a = left * randomMatrix(random, inner, random.between(1, 6), round % 4 + 1);
    INFO(describe(a));
    REQUIRE(isSmithFormOf(smithByLeastEntry(a, ring), a, ring));
    REQUIRE(isSmithFormOf(smithByHermite(a, ring), a, ring));
  }
}

TEST_CASE("both methods agree over the other Euclidean rings", "[smith]") {
  Random random(4);
  for (const auto& [name, adjoined] : {std::pair{"Z[i]", "i"}, {"Q[x]", "x"}, {"F3[x]", "x"}, {"F4[x]", "g x"}}) {
    const EuclideanRing ring(parseDomain(name));
    for (int round = 0; round < 25; ++round) {
      const std::size_t rows = random.between(1, 3);
      const std::size_t columns = random.between(1, 3);
      const Matrix<Scalar> typed =
          randomMatrix(random, rows, columns, 2) + scalar(adjoined) * randomMatrix(random, rows, columns, 1);
      const Matrix<Scalar> a = typed.map([&](const Scalar& entry) { return ring.domain().element(entry); });
      INFO(name << describe(a));
      REQUIRE(isSmithFormOf(smithByLeastEntry(a, ring), a, ring));
      REQUIRE(isSmithFormOf(smithByHermite(a, ring), a, ring));
      REQUIRE(smithByHermite(a, ring).d == smithByLeastEntry(a, ring).d);
    }
  }
}

TEST_CASE("the transforms of a 30×30 matrix stay near the size of its determinant", "[smith]") {
  Random random(2);
  const Matrix<Scalar> a = randomMatrix(random, 30, 30, 99);
  const SmithForm form = smithForm(a, EuclideanRing());
  CHECK(isSmithFormOf(form, a, EuclideanRing()));
  CHECK(std::max(longestBits(form.u), longestBits(form.v)) < 3 * determinant(a).integer().bitLength());
}

TEST_CASE("a vector is completed to a matrix whose determinant is its gcd", "[smith]") {
  Random random(3);
  for (int round = 0; round < 1000; ++round) {
    const std::vector<Scalar> v = randomMatrix(random, 1, round % 5 + 1, round % 2 == 0 ? 2 : 30).entries();
    Integer content;
    for (const Scalar& entry : v) content = gcd(content, entry.integer());
    const Matrix<Scalar> basis = completeToBasis(v, EuclideanRing());
    REQUIRE((basis.row(0) == v && abs(determinant(basis)) == content));
  }
}

}  // namespace quadrica::test
