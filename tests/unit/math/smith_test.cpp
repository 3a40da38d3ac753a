#include "math/matrices/smith.hpp"

#include "math/matrices/determinant.hpp"
#include "math/matrices/measures.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

bool isSmithFormOf(const SmithForm& form, const Matrix<Integer>& a) {
  Matrix<Integer> diagonal(a.rows(), a.columns());
  for (std::size_t k = 0; k < form.invariants.size(); ++k) {
    if (form.invariants[k] < 1 || (k > 0 && !divides(form.invariants[k - 1], form.invariants[k]))) return false;
    diagonal(k, k) = form.invariants[k];
  }
  return form.d == diagonal && form.u * a * form.v == diagonal && abs(determinant(form.u) * determinant(form.v)) == 1 &&
         form.uInverse * diagonal * form.vInverse == a &&
         form.v * form.vInverse == Matrix<Integer>::identity(a.columns());
}

}  // namespace

TEST_CASE("both methods find the Smith form", "[smith]") {
  Random random(1);
  for (int round = 0; round < 600; ++round) {
    const std::size_t inner = random.between(1, 6);
    Matrix<Integer> left = toIntegers(randomMatrix(random, random.between(1, 6), inner, round % 3 + 1));
    for (std::size_t j = 0; j < inner; ++j) left.scaleColumn(j, random.between(0, 6));
    const Matrix<Integer> a = left * toIntegers(randomMatrix(random, inner, random.between(1, 6), round % 4 + 1));
    INFO(describe(toScalars(a)));
    REQUIRE(isSmithFormOf(smithByLeastEntry(a), a));
    REQUIRE(isSmithFormOf(smithByHermite(a), a));
  }
}

TEST_CASE("the transforms of a 30×30 matrix stay near the size of its determinant", "[smith]") {
  Random random(2);
  const Matrix<Integer> a = toIntegers(randomMatrix(random, 30, 30, 99));
  const SmithForm form = smithForm(a);
  CHECK(isSmithFormOf(form, a));
  CHECK(std::max(longestBits(form.u), longestBits(form.v)) < 3 * determinant(a).bitLength());
}

TEST_CASE("a vector is completed to a matrix whose determinant is its gcd", "[smith]") {
  Random random(3);
  for (int round = 0; round < 1000; ++round) {
    const std::vector<Integer> v =
        toIntegers(randomMatrix(random, 1, round % 5 + 1, round % 2 == 0 ? 2 : 30)).entries();
    Integer content;
    for (const Integer& entry : v) content = gcd(content, entry);
    const Matrix<Integer> basis = completeToBasis(v);
    REQUIRE((basis.row(0) == v && abs(determinant(basis)) == content));
  }
}

}  // namespace quadrica::test
