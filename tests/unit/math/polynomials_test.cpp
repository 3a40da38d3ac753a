#include "math/matrices/conversions.hpp"
#include "math/polynomials/factor_degrees.hpp"
#include "math/polynomials/factorisation.hpp"
#include "math/polynomials/polynomial_gcd.hpp"
#include "math/polynomials/real_roots.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

Univariate inX(const std::string& text) { return Univariate::in("x", scalar(text).numerator()); }

std::string written(const std::vector<PolynomialFactor>& factors) {
  std::string text;
  for (const PolynomialFactor& factor : factors) {
    text += "(" + factor.polynomial(Scalar::letter("x")).toString() + ")";
    if (factor.multiplicity > 1) text += "^" + std::to_string(factor.multiplicity);
  }
  return text;
}

Scalar randomPolynomial(Random& random) {
  Scalar sum = random.between(1, 5);
  for (const char* monomial : {"a", "b", "a*c", "b^2"}) sum += scalar(monomial) * random.between(-2, 2);
  return sum;
}

}  // namespace

TEST_CASE("polynomials are written by degree, with letters in natural order", "[polynomials]") {
  CHECK(scalar("(x10+x2)^2-1").toString() == "x2^2+2*x2*x10+x10^2-1");
  CHECK(scalar("(1+sqrt(2))x - y/2").toString() == "(1+sqrt(2))*x-1/2*y");
  CHECK(scalar("(a^2-b^2)/(2a+2b)").toString() == "1/2*a-1/2*b");
  CHECK(scalar("1/(a*b) + 1/a").toString() == "(b+1)/(a*b)");
}

TEST_CASE("a planted common factor cancels", "[polynomials]") {
  Random random(11);
  for (int round = 0; round < 40; ++round) {
    const Scalar a = randomPolynomial(random);
    const Scalar b = randomPolynomial(random);
    const Scalar common = randomPolynomial(random);
    CHECK((a * common) / (b * common) == a / b);
    CHECK(a / b * b == a);
    CHECK(scalar((a / b).toString()) == a / b);
  }
}

TEST_CASE("rational polynomials split into their irreducible factors", "[polynomials]") {
  CHECK(written(factoriseOverRationals(inX("x^6-1"))) == "(x+1)(x-1)(x^2+x+1)(x^2-x+1)");
  CHECK(written(factoriseOverRationals(inX("x^2(2x-1)^3(x^2-3)"))) == "(x)^2(x-1/2)^3(x^2-3)");
  // Reducible modulo every prime.
  CHECK(written(factoriseOverRationals(inX("x^4-10x^2+1"))) == "(x^4-10*x^2+1)");

  Random random(12);
  for (int round = 0; round < 30; ++round) {
    // Eisenstein at 2 makes each planted factor irreducible, and their degrees differ.
    Univariate product = 1;
    for (std::size_t degree = 1; degree <= 4; ++degree) {
      std::vector<Scalar> coefficients = (Scalar(2) * randomMatrix(random, 1, degree + 1, 50)).entries();
      coefficients.front() = coefficients.front() * 2 + 2;
      coefficients.back() += 1;
      product *= Univariate(coefficients);
    }
    Univariate again = product.leading();
    const std::vector<PolynomialFactor> factors = factoriseOverRationals(product);
    for (const PolynomialFactor& factor : factors) again *= factor.polynomial;
    CHECK(factors.size() == 4);
    CHECK(again == product);
  }
}

TEST_CASE("the degrees modulo primes never call a product irreducible", "[polynomials]") {
  Random random(13);
  const auto drawn = [&] {
    std::vector<Scalar> coefficients = randomMatrix(random, 1, random.between(2, 9), 20).entries();
    coefficients.back() = random.between(1, 15);
    return Univariate(coefficients);
  };
  const auto degreesOf = [](const Univariate& f) {
    return factorDegrees(toIntegers(Matrix<Scalar>::fromRow(f.coefficients())).entries(), false);
  };
  int proved = 0;
  for (int round = 0; round < 300; ++round) {
    const Univariate f = drawn();
    REQUIRE_FALSE(degreesOf(f * drawn()).isIrreducible);
    REQUIRE(degreesOf(f * f).prime == 0);
    proved += degreesOf(f).isIrreducible ? 1 : 0;
  }
  CHECK(proved > 200);
}

TEST_CASE("polynomials split over prime fields", "[polynomials]") {
  CHECK(written(factoriseModulo(inX("x^8-x"), 2)) == "(x)(x+1)(x^3+x+1)(x^3+x^2+1)");
  CHECK(written(factoriseModulo(inX("x^6+1"), 3)) == "(x^2+1)^3");
  CHECK(written(factoriseModulo(inX("x^2+1"), 13)) == "(x+5)(x+8)");
}

TEST_CASE("real roots are isolated, refined and compared exactly", "[polynomials]") {
  std::vector<RealRoot> roots = realRoots(inX("x(x-1)^2(x^2-2)(x^2+1)(1000x-1414)"));
  std::vector<std::string> decimals(roots.size());
  std::transform(roots.begin(), roots.end(), decimals.begin(),
                 [](RealRoot& r) { return toDecimal(r.approximate(60), 12); });
  REQUIRE(decimals == std::vector<std::string>{"-1.41421356237", "0", "1", "1.414", "1.41421356237"});
  CHECK(roots[4].signOf(inX("x^4-4")) == 0);
  CHECK(roots[4].signOf(inX("x-1.414213562373095048801688")) == 1);
  CHECK(roots[3].signOf(inX("x^2-2")) == -1);
  CHECK(roots[1].signOf(inX("x")) == 0);
  CHECK(realRoots(inX("x^2+1")).empty());
  CHECK(realRoots(inX("7")).empty());
}

}  // namespace quadrica::test
