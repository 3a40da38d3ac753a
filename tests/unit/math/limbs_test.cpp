#include "math/numbers/lehmer.hpp"
#include "math/numbers/montgomery.hpp"
#include "math/numbers/primes.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// Limbs at the ends of their range make the rare carries and corrections common.
Integer awkwardInteger(Random& random, int mostLimbs) {
  constexpr std::uint32_t kEdges[] = {0, 1, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFE, 0xFFFFFFFF};
  Integer a;
  const int edges = random.between(0, 2);
  for (int i = random.between(0, mostLimbs); i > 0; --i) {
    a = (a << 32) + (random.between(0, 1) < edges ? kEdges[random.between(0, 5)] : random.next() >> 32);
  }
  return random.between(0, 1) == 0 ? a : -a;
}

/// Two successive remainders of Euclid's algorithm on |a| and |b|, with their cofactors of |b|.
struct EuclidRows {
  Integer previous;
  Integer previousCofactor;
  Integer remainder;
  Integer cofactor;
};

EuclidRows euclidByLehmer(const Integer& a, const Integer& b, std::size_t bits) {
  LimbInteger m;
  LimbInteger k;
  m.load(a);
  k.load(b);
  LimbEuclid euclid;
  euclid.run(m, k, bits);
  const int sign = euclid.r0.isNegative() ? -1 : 1;
  return {euclid.r0.toInteger() * sign, euclid.y0.toInteger() * sign, euclid.r1.toInteger(), euclid.y1.toInteger()};
}

EuclidRows plainEuclid(const Integer& a, const Integer& b, std::size_t bits) {
  EuclidRows rows{abs(a), 0, abs(b), 1};
  while (rows.remainder.bitLength() > bits) {
    const Integer quotient = rows.previous / rows.remainder;
    rows = {rows.remainder, rows.cofactor, rows.previous - quotient * rows.remainder,
            rows.previousCofactor - quotient * rows.cofactor};
  }
  return rows;
}

}  // namespace

TEST_CASE("long division and decimal digits are undone by multiplication", "[limbs]") {
  Random random(1);
  for (int round = 0; round < 20000; ++round) {
    const Integer a = awkwardInteger(random, 9);
    const Integer b = awkwardInteger(random, 5);
    REQUIRE(Integer::parse(a.toString()) == a);
    if (b.isZero()) continue;
    const Integer rest = a % b;
    REQUIRE((a / b * b + rest == a && abs(rest) < abs(b) && rest.sign() * a.sign() >= 0));
  }
  CHECK(pow(Integer(10), 72).toString() == "1" + std::string(72, '0'));
}

TEST_CASE("Lehmer's method takes the steps of Euclid's, and stops where it does", "[limbs]") {
  Random random(2);
  for (int round = 0; round < 4000; ++round) {
    const Integer common = round % 3 == 0 ? awkwardInteger(random, 3) : 1;
    const Integer a = awkwardInteger(random, 10) * common;
    const Integer b = round % 7 == 0 ? a + awkwardInteger(random, 2) : awkwardInteger(random, 10) * common;
    const std::size_t bits = round % 2 == 0 ? 0 : random.between(1, 200);
    const EuclidRows fast = euclidByLehmer(a, b, bits);
    const EuclidRows plain = plainEuclid(a, b, bits);
    REQUIRE((fast.previous == plain.previous && fast.previousCofactor == plain.previousCofactor &&
             fast.remainder == plain.remainder && fast.cofactor == plain.cofactor));
    const Bezout bezout = extendedGcd(a, b);
    REQUIRE((bezout.gcd == gcd(a, b) && bezout.u * a + bezout.v * b == bezout.gcd));
  }
}

TEST_CASE("Montgomery's arithmetic agrees with division", "[limbs]") {
  Random random(3);
  for (int round = 0; round < 3000; ++round) {
    const Integer n = abs(awkwardInteger(random, 7)) / 2 * 2 + 1;
    if (n == 1) continue;
    const Montgomery ring(n);
    const Integer a = awkwardInteger(random, 7);
    const Integer b = awkwardInteger(random, 7);
    Limbs result = ring.residue(a);
    ring.multiply(result, result, ring.residue(b));
    ring.add(result, result, ring.residue(a));
    ring.subtract(result, result, ring.residue(b));
    REQUIRE(result == ring.residue(a * b + a - b));
    const Integer exponent = abs(awkwardInteger(random, 3));
    REQUIRE(ring.power(a, exponent) == powMod(a, exponent, n * 2) % n);
  }
}

}  // namespace quadrica::test
