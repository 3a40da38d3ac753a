#include <catch2/catch_test_macros.hpp>

#include "base/error.hpp"
#include "math/integers/modular.hpp"
#include "math/integers/splitting.hpp"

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

Integer randomPrime(Random& random, std::size_t bits) {
  return nextPrime((Integer(3) << (bits - 2)) + randomBelow(Integer(1) << (bits - 3), random));
}

}  // namespace

TEST_CASE("Each method splits the numbers that it is meant for", "[integers]") {
  Random random(1);
  const auto splits = [](const std::optional<IntegerSplit>& split, const Integer& p, const Integer& q) {
    return split && (split->divisor == p || split->divisor == q);
  };
  for (std::size_t bits = kSmallestSievedBits; bits <= 134; bits += 2) {
    INFO(bits);
    const Integer p = randomPrime(random, bits / 2);
    const Integer q = randomPrime(random, bits / 2);
    CHECK(splits(splitByQuadraticSieve(p * q), p, q));
    const Integer small = randomPrime(random, bits / 5);
    CHECK(splits(splitByRho(small * q, 1 << 18), small, q));
    const Integer medium = randomPrime(random, bits / 3);
    const Integer large = randomPrime(random, 100);
    CHECK(splits(splitByEllipticCurves(medium * large, 1e7), medium, large));
  }
}

TEST_CASE("The sieve splits composites of every shape", "[integers]") {
  Random random(11);
  const auto check = [](const Integer& n) {
    INFO(n.toString());
    const std::optional<IntegerSplit> split = splitByQuadraticSieve(n);
    CHECK((split && split->divisor > 1 && split->divisor < n && divides(split->divisor, n)));
  };
  for (std::size_t bits = kSmallestSievedBits + 3; bits <= 120; bits += 3) {
    const Integer p = randomPrime(random, bits / 3);
    const Integer q = randomPrime(random, bits / 3);
    check(p * q * randomPrime(random, bits / 3 + 1));
    check(p * p * nextPrime(p + q));
    // A factor that may divide the multiplier, lie in the factor base, or turn up as a large prime.
    for (const std::size_t small : {3, 6, 9, 12, 15, 18}) {
      check(randomPrime(random, small) * randomPrime(random, bits - small));
    }
  }
  for (const std::size_t bits : {145, 155, 165}) check(randomPrime(random, 70) * randomPrime(random, bits - 70));
}

TEST_CASE("The sieve works with the largest primes that its words hold", "[integers]") {
  Random random(12);
  const Integer p = randomPrime(random, 90);
  const Integer q = randomPrime(random, 91);
  const std::optional<IntegerSplit> split = splitByQuadraticSieve(p * q);
  REQUIRE(split);
  CHECK(split->bound > 65000);
  CHECK((split->divisor == p || split->divisor == q));
}

TEST_CASE("Planted prime powers are found again", "[integers]") {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    Integer n = -1;
    for (int count = random.between(0, 4); count > 0; --count) {
      n *= pow(randomPrime(random, random.between(3, 30)), random.between(1, 3));
    }
    Integer product = -1;
    Integer last = 1;
    for (const PrimePower& power : factorInteger(n)) {
      REQUIRE((power.prime > last && primality(power.prime) == Primality::Proven));
      product *= power.value();
      last = power.prime;
    }
    REQUIRE(product == n);
  }
}

TEST_CASE("Factoring says what is probable and what is left", "[integers]") {
  const Integer mersenne = (Integer(1) << 127) - 1;
  const IntegerFactorisation cube = tryFactorInteger(pow(mersenne, 3) * 12, FactoringEffort::Brief);
  CHECK((cube.isComplete() && !cube.isProven() && cube.factors.back().exponent == 3));

  const Integer hard = mersenne * ((Integer(1) << 107) - 1);
  const IntegerFactorisation partial = tryFactorInteger(hard * 1000003, FactoringEffort::Brief);
  CHECK((partial.rest == hard && partial.factors.size() == 1));
  CHECK_THROWS_AS(requireComplete(partial), Error);
}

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
