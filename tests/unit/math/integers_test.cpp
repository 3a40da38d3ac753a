#include <catch2/catch_test_macros.hpp>

#include "base/error.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

/// The Kronecker symbol from its definition, with squares found by trying every residue.
int symbolByDefinition(int a, int n) {
  if (n == 0) return a * a == 1 ? 1 : 0;
  int symbol = n < 0 && a < 0 ? -1 : 1;
  for (const PrimePower& power : factorInteger(n)) {
    const int p = static_cast<int>(power.prime.toInt64());
    const int modulus = p == 2 ? 16 : p;
    int local = p == 2 && (a * a - 1) % modulus == 0 ? 1 : -1;
    for (int x = 1; p > 2 && x < p; ++x) local = (x * x - a) % p == 0 ? 1 : local;
    for (int i = 0; i < power.exponent; ++i) symbol *= a % p == 0 ? 0 : local;
  }
  return symbol;
}

}  // namespace

TEST_CASE("The Kronecker symbol agrees with its definition", "[integers]") {
  for (int a = -40; a <= 40; ++a) {
    for (int n = -40; n <= 40; ++n) REQUIRE(kronecker(a, n) == symbolByDefinition(a, n));
  }
}

TEST_CASE("Square roots modulo m are those found by trying every residue", "[integers]") {
  for (int m = 1; m <= 260; ++m) {
    const std::vector<PrimePower> factors = factorInteger(m);
    std::vector<std::vector<Integer>> roots(m);
    for (int x = 0; x < m; ++x) roots[x * x % m].emplace_back(x);
    for (int a = 0; a < m; ++a) {
      REQUIRE(allSqrtsMod(a - m, factors) == roots[a]);
      const std::optional<Integer> root = sqrtMod(a, factors);
      REQUIRE((root ? mod(*root * *root, m) == a : roots[a].empty()));
    }
  }
  CHECK_THROWS_AS(allSqrtsMod(0, {{2, 100}}), Error);
}

TEST_CASE("The Chinese remainder is the least common solution", "[integers]") {
  for (int code = 0; code < 12 * 12 * 12 * 12; code += 5) {
    const int m = code % 12 + 1;
    const int n = code / 12 % 12 + 1;
    const int a = code / 144 % 12 - 6;
    const int b = code / 1728;
    int least = 0;
    while (least < m * n && ((least - a) % m != 0 || (least - b) % n != 0)) ++least;
    const std::optional<Congruence> common = chineseRemainder({a, m}, {b, n});
    REQUIRE((common ? common->residue == least && common->modulus == lcm(m, n) : least == m * n));
  }
}

TEST_CASE("Valuations, squarefree parts and divisors", "[integers]") {
  for (int k = 0; k < 40; ++k) REQUIRE(valuation(Rational(-10, pow(Integer(3), k)), 3) == -k);
  CHECK(unitPart(Rational(-50, 3), 5) == Rational(-2, 3));
  CHECK(squarefreePart(Rational(-50, 27)) == -6);
  CHECK(divisorsOf(factorInteger(-36)) == std::vector<Integer>{1, 2, 3, 4, 6, 9, 12, 18, 36});
  CHECK(primeDivisors(pow(Integer(2), 67) - 1) == std::vector<Integer>{193707721, 761838257287});
}

}  // namespace quadrica
