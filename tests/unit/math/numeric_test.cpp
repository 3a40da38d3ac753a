#include <cmath>

#include "math/matrices/determinant.hpp"
#include "math/numeric/householder.hpp"
#include "math/numeric/relaxation.hpp"
#include "math/numeric/singular_values.hpp"
#include "math/numeric/spectral_radius.hpp"
#include "math/numeric/symmetric_eigen.hpp"
#include "math/polynomials/real_roots.hpp"
#include "math/statistics/moments.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

Rational randomRational(Random& random) {
  return Rational(random.between(-9999, 9999), random.between(1, 9999)) * pow(Rational(10), random.between(-90, 90));
}

Univariate withRoot(const Scalar& root) { return Univariate::fromHighestFirst({1, -root}); }

/// A rational orthogonal matrix: a product of reflections.
Matrix<Scalar> randomOrthogonal(Random& random, std::size_t size) {
  Matrix<Scalar> q = Matrix<Scalar>::identity(size);
  for (int k = 0; k < 2; ++k) {
    const Matrix<Scalar> y = randomMatrix(random, size, 1, 2);
    if (!y.isZero()) q = q - (Scalar(2) / dot(y.entries(), y.entries())) * y * (y.transposed() * q);
  }
  return q;
}

}  // namespace

TEST_CASE("balls hold the exact result and exclude a near miss", "[numeric]") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Rational a = randomRational(random);
    const Rational b = randomRational(random);
    if (a.isZero() || b.isZero()) continue;
    const Rational exact = (a + b) * a / b;
    const Ball computed = (Ball(a) + Ball(b)) * Ball(a) * Ball(b).inverse();
    CHECK((computed - Ball(exact)).sign() == 0);
    CHECK((computed - Ball(exact + abs(exact) / pow(Rational(10), 140))).sign() < 0);
    CHECK((Ball(a * a).squareRoot() - Ball(abs(a))).sign() == 0);
    CHECK(Ball(a * a).squareRoot().rightDigits() > 140);
  }
  CHECK(Ball::around(1234.5678, 0.004).rightDigits() == 6);
  CHECK(Ball::around(1e-17, 1e-15).sign() == 0);
  CHECK((Ball::between(1, 2).inverse() - Ball(Rational(1, 2))).sign() == 0);
}

TEST_CASE("roots stay exact where they denest", "[numeric]") {
  CHECK(rootOf(scalar("(3+sqrt(5))/2")).exact() == scalar("(1+sqrt(5))/2"));
  CHECK(rootOf(scalar("5-2sqrt(6)")).exact() == scalar("sqrt(3)-sqrt(2)"));
  const Estimate nested = rootOf(scalar("2+sqrt(2)"));
  CHECK(!nested.isExact());
  CHECK(agree(nested * nested, scalar("2+sqrt(2)")));
}

TEST_CASE("real roots are refined to many digits, and long gcds are found", "[numeric]") {
  const Univariate cubic = Univariate::fromHighestFirst({1, 0, -3, 1});
  for (RealRoot& root : realRoots(cubic)) {
    const Rational middle = root.approximate(400);
    CHECK(cubic(root.low()).sign() * cubic(root.high()).sign() < 0);
    CHECK((root.high() - root.low()) * (Integer(1) << 400) <= abs(middle));
  }
  Random random(2);
  for (int round = 0; round < 20; ++round) {
    Univariate common = 1;
    Univariate first = 3;
    Univariate second = Scalar(Rational(-1, 7));
    for (int k = 0; k < round % 5; ++k) common *= withRoot(Rational(random.between(-99, 99), 7));
    for (int k = 0; k < 7; ++k) first *= withRoot(random.between(100, 999));
    for (int k = 0; k < 7; ++k) second *= withRoot(random.between(-999, -100));
    CHECK(gcd(first * common, second * common) == common);
  }
}

TEST_CASE("planted eigenvalues come back exactly, with their multiplicities", "[numeric]") {
  Random random(3);
  for (int round = 0; round < 12; ++round) {
    const std::size_t n = 3 + round;
    Matrix<Scalar> planted(n, n);
    for (std::size_t i = 2; i < n; ++i) planted(i, i) = Rational(random.between(-2, 2), 3);
    planted(0, 0) = 10;
    planted(0, 1) = planted(1, 0) = 1;
    planted(1, 1) = 11;
    const Matrix<Scalar> q = randomOrthogonal(random, n);
    const std::vector<Estimate> values =
        exactSpectrum(q * planted * q.transposed(), kDoublePrecisionBits).value().repeated();

    std::vector<Rational> rationals = toRationals(planted.block(2, 2, n - 2, n - 2).diagonal());
    std::sort(rationals.begin(), rationals.end());
    REQUIRE(values.size() == n);
    for (std::size_t k = 0; k + 2 < n; ++k) CHECK(values[k].exact() == rationals[k]);
    CHECK(values[n - 2].exact() == scalar("(21-sqrt(5))/2"));
    CHECK(values[n - 1].exact() == scalar("(21+sqrt(5))/2"));
  }
}

TEST_CASE("doubles stay within their stated errors of the proved results", "[numeric]") {
  Random random(4);
  for (int round = 0; round < 24; ++round) {
    const std::size_t n = 1 + round % 8;
    const Matrix<Scalar> a = randomSymmetric(random, n);
    const ExactSpectrum spectrum = exactSpectrum(a, kFullPrecisionBits).value();
    const Matrix<Estimate> vectors = eigenvectorColumns(eigenspacesOf(a, spectrum).value());
    const SymmetricEigen rounded = symmetricEigen(toDoubles(a));
    const double error = roundingError(toDoubles(a), maximumNorm(rounded.values));
    const std::vector<double> errors = errorsFromGaps(rounded.values, error);
    for (std::size_t j = 0; j < n; ++j) {
      CHECK(agree(spectrum.repeated()[j], Estimate::around(rounded.values[j], error)));
      for (std::size_t i = 0; i < n; ++i)
        CHECK(agree(vectors(i, j), Estimate::around(rounded.vectors(i, j), errors[j])));
    }

    const Matrix<Scalar> tall = randomMatrix(random, n + 1, n, 99);
    const ExactQr exact = exactQr(tall);
    const RoundedQr qr = roundedQr(toDoubles(tall));
    const TruncatedSvd svd(toDoubles(tall));
    const std::vector<Estimate> sigma = singularValueEstimates(tall);
    for (std::size_t j = 0; j < n; ++j) {
      CHECK(agree(abs(exact.q(0, j)), Estimate::around(std::abs(qr.q.entries(0, j)), qr.q.errors[j])));
      CHECK(agree(abs(exact.r(j, j)), Estimate::around(std::abs(qr.r.entries(j, j)), qr.r.errors[j])));
      CHECK(agree(sigma[j], Estimate::around(svd.svd.values[j], svd.tolerance)));
    }
  }
}

TEST_CASE("Schur and Cohn's test places planted roots", "[numeric]") {
  Random random(5);
  for (int round = 0; round < 100; ++round) {
    Univariate f = 1;
    Rational largest;
    for (int k = 0; k <= round % 5; ++k) {
      const Rational size(random.between(1, 30), 10);
      // Two complex roots of this size, or a real one.
      f *= random.between(0, 1) ? Univariate::fromHighestFirst({1, size * random.between(-1, 1), size * size})
                                : withRoot(-size);
      largest = std::max(largest, size);
    }
    CHECK(!hasRootsWithin(f, largest));
    CHECK(!hasRootsWithin(f, largest - Rational(1, 20)));
    CHECK(hasRootsWithin(f, largest + Rational(1, 1000)));
  }
}

TEST_CASE("the spectral radius of a defective matrix has its proved digits", "[numeric]") {
  Random random(6);
  Matrix<Scalar> jordan = Matrix<Scalar>::identity(8, Rational(9, 10));
  for (std::size_t i = 1; i < 8; ++i) jordan(i - 1, i) = 1;
  const Matrix<Scalar> q = randomOrthogonal(random, 8);
  const Matrix<Scalar> a = q * jordan * q.transposed();
  const SpectralRadius exact = exactSpectralRadius(a);
  CHECK(exact.isBelowOne == true);
  CHECK(agree(exact.value, Rational(9, 10)));
  CHECK(exact.value.ball().rightDigits() >= 12);
  const Estimate rounded = roundedSpectralRadius(toDoubles(a)).value().value;
  CHECK(agree(rounded, Rational(9, 10)));
  CHECK(rounded.ball().rightDigits() <= 2);
}

TEST_CASE("the iteration matrix has the determinant (1 − ω)ⁿ, and Young's best ω is found", "[numeric]") {
  Random random(7);
  for (int round = 0; round < 10; ++round) {
    const Matrix<Scalar> a = randomMatrix(random, 4, 4) + Matrix<Scalar>::identity(4, 10);
    const Relaxation<Scalar> method{a, a.row(0), Rational(random.between(1, 30), 10)};
    CHECK(determinant(method.iterationMatrix()) == pow(1 - method.omega, 4));
  }
  const RadiusCurve curve = radiusAgainstOmega({{{5.0, 4.0}, {4.0, 5.0}}, {0, 0}, 1}, 2);
  CHECK(std::abs(curve.best.value().first - 1.25) < 1e-4);
}

TEST_CASE("sums of products by pieces equal the plain ones, and the rows notice a wrong one", "[numeric]") {
  Random random(8);
  for (const std::size_t rows : {1, 30, 9000}) {
    const auto table = Matrix<Rational>::generate(rows, 3, [&](std::size_t, std::size_t j) {
      const Integer large = (Integer(random.next()) << 70) + random.next();
      return j == 0   ? Rational(-(1 << 20) + 1)
             : j == 1 ? Rational(random.between(-999, 999), 40)
                      : large * random.between(-1, 1);
    });
    const std::vector<ScaledColumn> columns{scaledColumn(table, 0), scaledColumn(table, 1), scaledColumn(table, 2)};
    const Matrix<Rational> sums = productSums(columns);
    CHECK(sums == multiplyPlainly(table.transposed(), table));
    const std::vector<Rational> weights{Rational(1, 3), -2, 5};
    std::vector<Rational> expected = sums * weights;
    CHECK(rowsConfirm(columns, weights, expected));
    expected[1] += 1;
    CHECK(!rowsConfirm(columns, weights, expected));
  }
}

}  // namespace quadrica::test
