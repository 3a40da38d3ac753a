#include "math/polynomials/factors.hpp"

#include "math/polynomials/polynomial_gcd.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// Linear in a with the leading coefficient 1, so it is irreducible; or of degree 2 with no real zero.
Polynomial randomFactor(Random& random) {
  const Scalar a = Scalar::letter("a");
  const Scalar b = Scalar::letter("b");
  const Scalar c = Scalar::letter("c");
  const Scalar rest = b * random.between(-9, 9) + c * random.between(-9, 9) + random.between(-9, 9);
  return (random.between(0, 1) == 0 ? a + rest * b : pow(a + rest, 2) + c * c + 1).numerator();
}

}  // namespace

TEST_CASE("the gcd by digits is that by remainders, and holds the planted factor", "[factors]") {
  Random random(4);
  for (int trial = 0; trial < 12; ++trial) {
    const Polynomial common = randomFactor(random);
    const Polynomial first = common * randomFactor(random) * Scalar(Rational(3, 7));
    const Polynomial second = common * randomFactor(random);
    CHECK(gcd(first, second) == gcdByRemainders(first, second));
    CHECK(quotientIfExact(gcd(first, second), common));
  }
}

TEST_CASE("planted factors in several letters are found with their exponents", "[factors]") {
  Random random(5);
  for (int trial = 0; trial < 12; ++trial) {
    const Polynomial repeated = randomFactor(random);
    const Polynomial f =
        repeated * repeated * randomFactor(random) * randomFactor(random) * Polynomial::letter("c") * -6;
    const FactoredPolynomial factors = factorsOf(f);
    CHECK(factors.product() == f);
    CHECK(factors.powers.size() == 4);
  }
}

}  // namespace quadrica::test
