#include "math/numbers/domain.hpp"
#include "math/numbers/primes.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// Lengths cluster around the change from a machine word to Boost's type.
Integer randomInteger(Random& random) {
  constexpr int kLengths[] = {1, 8, 31, 32, 62, 63, 64, 65, 128, 300};
  const Integer size = Integer(1) << kLengths[random.between(0, 9)];
  const Integer value = random.between(0, 1) == 0 ? size + random.between(-2, 2) : randomBelow(size, random);
  return random.between(0, 1) == 0 ? value : -value;
}

Scalar randomSurd(Random& random) {
  Scalar sum;
  for (int term = 0; term < 3; ++term) sum += squareRoot(random.between(-6, 20)) * random.between(-4, 4) / 3;
  return sum;
}

}  // namespace

TEST_CASE("integers obey the ring laws on both sides of the word boundary", "[numbers]") {
  Random random(1);
  for (int round = 0; round < 2000; ++round) {
    const Integer a = randomInteger(random);
    const Integer b = randomInteger(random);
    const Integer c = randomInteger(random);
    REQUIRE(a * (b + c) == a * b + a * c);
    REQUIRE(a + b - b == a);
    REQUIRE((a < b) == ((a - b).sign() < 0));
    REQUIRE(Integer::parse(a.toString()) == a);
    REQUIRE(((a << 70) >> 70) == a);
    const Integer root = isqrt(abs(a));
    REQUIRE((root * root <= abs(a) && abs(a) < (root + 1) * (root + 1)));
    const Bezout bezout = extendedGcd(a, b);
    REQUIRE(bezout.u * a + bezout.v * b == gcd(a, b));
    if (b.isZero()) continue;
    REQUIRE(a / b * b + a % b == a);
    REQUIRE(floorDivide(a, abs(b)) * abs(b) + mod(a, b) == a);
  }
  CHECK(Integer(INT64_MIN).toString() == "-9223372036854775808");
  CHECK(Integer(UINT64_MAX).toString() == "18446744073709551615");
  CHECK(Integer::parse("0010") == 10);
}

TEST_CASE("rationals stay in lowest terms", "[numbers]") {
  Random random(2);
  for (int round = 0; round < 500; ++round) {
    const Rational a(randomInteger(random), abs(randomInteger(random)) + 1);
    const Rational b(randomInteger(random), abs(randomInteger(random)) + 1);
    REQUIRE(a + b == Rational(a.numerator() * b.denominator() + b.numerator() * a.denominator(),
                              a.denominator() * b.denominator()));
    REQUIRE(a * b == Rational(a.numerator() * b.numerator(), a.denominator() * b.denominator()));
    REQUIRE(abs(Rational::fromDouble(a.toDouble()) - a) * (Integer(1) << 52) <= abs(a));
  }
}

TEST_CASE("decimals are rounded correctly", "[numbers]") {
  CHECK(toDecimal(Rational(2, 3), 4) == "0.6667");
  CHECK(toDecimal(Rational(-99999, 10000), 3) == "-10");
  CHECK(toDecimal(1250, 10) == "1250");
  CHECK(toDecimal(1250, 2) == "1.3e+3");
  CHECK(toDecimal(Rational(1, 8000), 10) == "0.000125");
  CHECK(toDecimal(pow(Rational(10), -400) / 3, 3) == "3.33e-401");
}

TEST_CASE("primality agrees with the sieve and sees through strong pseudoprimes", "[numbers]") {
  Integer prime = 0;
  for (const std::uint32_t sieved : primesUpTo(5000)) REQUIRE((prime = nextPrime(prime)) == sieved);
  CHECK(primality(Integer::parse("318665857834031151167461")) == Primality::NotPrime);
  CHECK(primality(Integer::parse("3317044064679887385961981")) == Primality::NotPrime);
  CHECK(primality((Integer(1) << 61) - 1) == Primality::Proven);
  CHECK(primality((Integer(1) << 127) - 1) == Primality::Probable);
}

TEST_CASE("surds form a field and read back from their text", "[numbers]") {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const Scalar a = randomSurd(random);
    const Scalar b = randomSurd(random);
    REQUIRE((a + b) * (a - b) == a * a - b * b);
    REQUIRE((a * a.conjugate()).sign() == (a.isZero() ? 0 : 1));
    REQUIRE(scalar(a.toString()) == a);
    if (!b.isZero()) REQUIRE(a / b * b == a);
  }
  CHECK(scalar("5/2 + sqrt(37/4)").toString() == "(5+sqrt(37))/2");
  CHECK(scalar("sqrt(-2)*sqrt(-3)").toString() == "-sqrt(6)");
}

TEST_CASE("surds are exact where a radicand hides a large square", "[numbers]") {
  const Integer p = 1'000'000'007;
  const Integer q = 998'244'353;
  CHECK((squareRoot(p * p * q) - squareRoot(q) * p).isZero());
  CHECK((squareRoot(p * p * q) * squareRoot(q)).isRational());
  const Scalar mixed = squareRoot(p * p * q) + squareRoot(p * q) + 1;
  CHECK(mixed * mixed.inverse() == 1);
  CHECK(scalar("(sqrt(2)-1)^100").sign() == 1);
  CHECK(scalar("sqrt(10^40+1) - 10^20 - 1/(2*10^20)").sign() == -1);
}

TEST_CASE("residues take rationals in and refuse what is no unit", "[numbers]") {
  CHECK(scalar("-1/2").modulo(7).toString() == "3");
  CHECK((scalar("3").modulo(7) + 4).isZero());
  CHECK(pow(scalar("2").modulo(101), -100).toString() == "1");
  CHECK_THROWS_AS(scalar("1/4").modulo(12), Error);
  CHECK_THROWS_AS(scalar("sqrt(2)").modulo(7), Error);
  CHECK(Domain{Domain::Kind::Residues, 12}.isUnit(5));
  CHECK_FALSE(Domain{Domain::Kind::Integers}.isUnit(2));
}

}  // namespace quadrica::test
