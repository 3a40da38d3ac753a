#include "math/binary/composition.hpp"

#include "math/binary/composer.hpp"
#include "sample_forms.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// For reduced forms; indefinite ones must lie at most `steps` apart in their cycle.
bool sameClass(const BinaryForm& f, const BinaryForm& g, int steps = 400) {
  if (f == g || f.kind() != FormKind::Indefinite) return f == g;
  const Integer root = isqrt(f.discriminant());
  for (BinaryForm left = f, right = g; steps-- > 0;) {
    left = nextMove(left, root).form;
    right = nextMove(right, root).form;
    if (left == g || right == f) return true;
  }
  return false;
}

/// Limbs of all zeros and all ones reach the rare branches of division.
Integer awkwardInteger(Random& random) {
  Integer value;
  for (int limbs = random.between(1, 7); limbs > 0; --limbs) {
    const std::uint32_t choices[] = {0,          1,          0x7FFFFFFF,
                                     0x80000000, 0xFFFFFFFF, static_cast<std::uint32_t>(random.next())};
    value = (value << 32) + choices[random.between(0, 5)];
  }
  return random.between(0, 1) == 0 ? value : -value;
}

}  // namespace

TEST_CASE("reduction keeps the proper class and finds one form for it", "[binary]") {
  Random random(1);
  for (int a = -6; a <= 6; ++a) {
    for (int b = -6; b <= 6; ++b) {
      for (int c = -6; c <= 6; ++c) {
        const BinaryForm f{a, b, c};
        INFO(f.toString());
        const BinaryForm moved = f.transformed(randomChange(random, a == b ? 300 : 5));
        const FormReduction reduction = reduceForm(moved);
        REQUIRE(isReduced(reduction.form));
        REQUIRE(reduction.change.determinant() == 1);
        REQUIRE(moved.transformed(reduction.change) == reduction.form);
        REQUIRE(reducedForm(moved) == reduction.form);
        REQUIRE(sameClass(reducedForm(f), reduction.form));
      }
    }
  }
}

TEST_CASE("composition follows the course's example and handles even first coefficients", "[binary]") {
  const Composition square = composeForms({2, 1, 21}, {2, 1, 21});
  CHECK(square.coprime == BinaryForm{31, 53, 24});
  CHECK(square.composite == BinaryForm{62, 53, 12});
  CHECK(composePlainly({1, 1, 6}, {2, -1, 3}) == BinaryForm{2, -1, 3});
  CHECK(composePlainly({1, 0, 5}, {2, 2, 3}) == BinaryForm{2, 2, 3});
  CHECK(composePlainly({1, 1, 14}, {4, 3, 4}) == BinaryForm{4, 3, 4});
  CHECK(composePlainly({2, 1, 3}, {-1, 1, -6}) == BinaryForm{-2, 1, -3});
  CHECK(composePlainly({-1, 2, -1}, {-4, 4, -1}) == BinaryForm{1, 0, 0});
  CHECK(composePlainly({0, 1, 0}, {0, 1, 0}) == BinaryForm{0, 1, 0});
}

TEST_CASE("limb arithmetic agrees with Integer", "[binary]") {
  Random random(2);
  LimbInteger x;
  LimbInteger y;
  LimbInteger result;
  LimbEuclid euclid;
  for (int round = 0; round < 20000; ++round) {
    const Integer q = awkwardInteger(random) >> (round % 3 == 0 ? random.between(0, 31) : 0);
    const Integer p = awkwardInteger(random) * (round % 2 == 0 ? q : 1) + random.between(-1, 1);
    INFO(p.toString() << " and " << q.toString());
    x.load(p);
    y.load(q);
    result.setDifference(x, y);
    REQUIRE(result.toInteger() == p - q);
    result.setProduct(y, y);
    REQUIRE(result.toInteger() == q * q);
    if (q.isZero()) continue;
    if (q.sign() > 0) {
      euclid.findGcd(y, x);
      REQUIRE(euclid.r0.toInteger() == gcd(p, q));
      REQUIRE(divides(q, euclid.r0.toInteger() - p * euclid.y0.toInteger()));
    }
    result.setQuotient(x, y);
    REQUIRE(result.toInteger() == p / q);
    REQUIRE(x.toInteger() == p % q);
  }
}

TEST_CASE("NUCOMP and NUDUPL equal the course's algorithm on all pairs of small discriminants", "[binary]") {
  for (int discriminant = -1000; discriminant <= 300; ++discriminant) {
    if (!isDiscriminant(discriminant) || discriminant == 0) continue;
    const std::vector<BinaryForm> forms = allReducedForms(discriminant);
    Composer composer(discriminant);
    LimbComposer limbs(discriminant);
    LimbForm left;
    LimbForm right;
    for (const BinaryForm& f : forms) {
      for (const BinaryForm& g : forms) {
        const BinaryForm expected = composePlainly(f, g);
        if (!sameClass(composer.compose(f, g), expected)) FAIL(f.toString() << g.toString());
        if (discriminant > 0 || f.a < 0 || g.a < 0) continue;
        left.load(f);
        right.load(g);
        f == g ? limbs.square(left) : limbs.multiply(left, right);
        limbs.reduce(left);
        if (left.toForm() != expected) FAIL(f.toString() << g.toString());
      }
    }
    CHECK(!forms.empty());
  }
}

TEST_CASE("NUCOMP and NUDUPL equal the course's algorithm on large forms", "[binary]") {
  Random random(3);
  for (const int bits : {16, 30, 31, 32, 45, 49, 50, 51, 64, 100, 256, 512}) {
    for (int round = 0; round < 2000 / bits; ++round) {
      BinaryForm base = randomReducedForm(random, bits, round % 4 == 3 ? 1 : -1);
      // A small first coefficient gives lopsided forms, and powers with common divisors.
      if (round % 4 == 0) base = reducedForm({random.between(2, 30), 1, abs(randomOfBits(random, 2 * bits - 6)) + 1});
      Composer composer(base.discriminant());
      std::vector<BinaryForm> forms{base, reducedInverse(base)};
      for (int i = 0; i < 12; ++i) {
        const BinaryForm f = forms.back();
        const BinaryForm g = forms[i % 2 == 0 ? forms.size() - 1 : random.between(0, i + 1)];
        INFO(f.toString() << g.toString());
        forms.push_back(composer.compose(f, g));
        REQUIRE(sameClass(forms.back(), composePlainly(f, g), 2000));
      }
    }
  }
}

TEST_CASE("powers by signed windows equal square and multiply", "[binary]") {
  Random random(4);
  for (const int exponentBits : {0, 1, 3, 11, 30, 100, 200, 400}) {
    for (const int bits : {4, 25, 49, 70}) {
      const BinaryForm f = randomReducedForm(random, bits, -1);
      const Integer n = randomOfBits(random, exponentBits);
      INFO(f.toString() << n.toString());
      CHECK(Composer(f.discriminant()).power(f, n) == powerPlainly(f, n));
    }
    for (const BinaryForm& f : {BinaryForm{3, 13, -5}, BinaryForm{2, 13, 0}, BinaryForm{-1, 0, 0}}) {
      const Integer n = randomOfBits(random, exponentBits);
      CHECK(sameClass(Composer(f.discriminant()).power(f, n), powerPlainly(f, n)));
    }
  }
}

}  // namespace quadrica::test
