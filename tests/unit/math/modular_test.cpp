#include "math/forms/jacobi.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/modular/multimodular.hpp"
#include "math/modular/spot_checks.hpp"
#include "math/numbers/primes.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// The product of the first two primes that the methods try on a small matrix.
Integer unluckyNumber() {
  WordPrimes primes(1);
  const Integer first = static_cast<std::int64_t>(primes.next().prime());
  return first * static_cast<std::int64_t>(primes.next().prime());
}

/// By turns dense, sparse, of low rank, with long entries, and of lower rank modulo the first primes than over ℚ.
Matrix<Integer> awkwardMatrix(Random& random, std::size_t rows, std::size_t columns, int kind) {
  const auto dense = [&](std::size_t m, std::size_t n, int bound) {
    return toIntegers(randomMatrix(random, m, n, bound));
  };
  const auto lowRank = [&] {
    const std::size_t inner = random.between(0, static_cast<int>(std::min(rows, columns)));
    return multiplyPlainly(dense(rows, inner, 2), dense(inner, columns, 1));
  };
  const auto sparse = [&] {
    return dense(rows, columns, 2).map([&](const Integer& entry) {
      return random.between(0, 3) == 0 ? entry : Integer();
    });
  };
  switch (kind % 5) {
    case 0: return dense(rows, columns, 99);
    case 1: return sparse();
    case 2: return lowRank();
    case 3:
      return dense(rows, columns, 1).map([&](const Integer& sign) {
        return sign * randomBelow(Integer(1) << random.between(1, 110), random);
      });
    default: return lowRank() + unluckyNumber() * sparse();
  }
}

Matrix<Scalar> withDenominators(Random& random, const Matrix<Integer>& a) {
  return a.map([&](const Integer& entry) {
    return Scalar(Rational(entry, random.between(0, 40) == 0 ? unluckyNumber() : Integer(random.between(1, 6))));
  });
}

/// Rows without a pivot may differ right of the pivots' columns, and then so may all rows; but not whether they are 0.
template <class F>
bool agree(const Echelon<F>& fast, const Echelon<F>& plain, std::size_t unknowns) {
  const auto left = [&](const Echelon<F>& e) { return e.matrix.block(0, 0, e.matrix.rows(), unknowns); };
  return fast.pivots == plain.pivots && left(fast) == left(plain) &&
         solutionOf(fast, unknowns) == solutionOf(plain, unknowns);
}

}  // namespace

TEST_CASE("determinants and leading minors by primes equal Bareiss's", "[modular]") {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    const std::size_t n = round < 190 ? round / 10 + 1 : 35;
    const Matrix<Integer> a = awkwardMatrix(random, n, n, round);
    INFO(describe(toScalars(a)));
    const Integer expected = determinantByBareiss(a);
    REQUIRE(determinantByRemainders(a) == expected);
    REQUIRE(determinantByLifting(a) == expected);
    const SpotCheck spot = spotCheck(toScalars(a));
    REQUIRE(spot.determinant == mod(expected, spot.prime));
    const std::vector<Integer> minors = leadingMinorsByRemainders(a);
    for (std::size_t k = 1; k <= std::min<std::size_t>(n, 19); ++k)
      REQUIRE(minors[k - 1] == determinantByBareiss(a.block(0, 0, k, k)));
  }
}

TEST_CASE("a determinant that meets Hadamard's bound is found", "[modular]") {
  // Sylvester's Hadamard matrix of order 32, times a number that makes the sums of products long.
  for (const Integer& scale : {Integer(1), Integer(-8'000'000), pow(Integer(10), 130)}) {
    const auto a = Matrix<Integer>::generate(
        32, 32, [&](std::size_t i, std::size_t j) { return __builtin_parityll(i & j) ? -scale : scale; });
    CHECK(determinantByRemainders(a) == pow(scale, 32) << 80);
    CHECK(determinantByLifting(a) == pow(scale, 32) << 80);
  }
}

TEST_CASE("sums of the largest products stay exact", "[modular]") {
  for (const std::size_t terms : {1, 64, 100, 3000}) {
    const WordField field = WordPrimes(terms).next();
    const auto half = static_cast<std::int64_t>(field.prime()) / 2 + 8;
    const Integer sum = Integer(half) * half * std::max<std::size_t>(terms, 64);
    CHECK(sum.bitLength() <= 52);
    CHECK(divides(static_cast<std::int64_t>(field.prime()),
                  sum - static_cast<std::int64_t>(field.reduce(sum.toDouble()))));
  }
}

TEST_CASE("the characteristic polynomial by Hessenberg forms equals Berkowitz's", "[modular]") {
  Random random(2);
  for (int round = 0; round < 110; ++round) {
    const std::size_t n = round < 100 ? round / 10 + 1 : 18;
    const Matrix<Integer> whole = awkwardMatrix(random, n, n, round);
    const Matrix<Scalar> a = round % 2 == 0 || n > 8 ? toScalars(whole) : withDenominators(random, whole);
    INFO(describe(a));
    REQUIRE(toScalars(characteristicByRemainders(clearRows(a))) == characteristicByBerkowitz(a));
    const Matrix<Scalar> residues = modulo(toScalars(whole), 12);
    REQUIRE(characteristicPolynomial(residues) == characteristicByBerkowitz(residues));
  }
}

TEST_CASE("echelon forms by primes equal those of Gauss and Jordan", "[modular]") {
  Random random(3);
  for (int round = 0; round < 400; ++round) {
    const int most = round % 41 == 0 ? 22 : 9;
    const Matrix<Integer> a = awkwardMatrix(random, random.between(1, most), random.between(1, most), round);
    const std::size_t unknowns = round % 2 == 0 ? a.columns() : random.between(1, static_cast<int>(a.columns()));
    INFO(describe(toScalars(a)) << " with " << unknowns);
    REQUIRE(agree(reducedEchelonByPrimes(a, unknowns), gaussJordan(toRationals(a), unknowns), unknowns));
    const Matrix<Scalar> fractions = withDenominators(random, a);
    REQUIRE(agree(reducedEchelon(fractions, unknowns), gaussJordan(fractions, unknowns), unknowns));
    const Matrix<Scalar> residues = modulo(toScalars(a), std::vector{2, 3, 7, 1'000'003}[round / 2 % 4]);
    REQUIRE(agree(reducedEchelon(residues, unknowns), gaussJordan(residues, unknowns), unknowns));
  }
}

TEST_CASE("lifting and remainders find a planted solution", "[modular]") {
  Random random(4);
  for (const int kind : {0, 3}) {
    const Matrix<Integer> a = awkwardMatrix(random, 37, 37, kind);
    const Matrix<Integer> x = awkwardMatrix(random, 37, 2, 3);
    const Matrix<Integer> b = multiplyPlainly(a, x);
    CHECK(solveByLifting(6 * a, b, WordPrimes(37).next()) == Rational(1, 6) * toRationals(x));
    const OverDenominator cramer = cramerByRemainders(a, b);
    CHECK(cramer.numerators == cramer.denominator * x);
  }
  const Matrix<Scalar> a = withDenominators(random, awkwardMatrix(random, 9, 9, 0));
  CHECK(multiplyPlainly(adjugate(a), a) == Matrix<Scalar>::identity(9, determinantOf(triangulate(a))));
}

TEST_CASE("cancelling by rows and columns equals cancelling each entry", "[modular]") {
  Random random(14);
  for (int round = 0; round < 200; ++round) {
    const std::size_t n = random.between(1, 7);
    Matrix<Integer> a = awkwardMatrix(random, n, n, round);
    if (round % 3 == 0) a = a + a.transposed();
    if (round % 4 == 0) a = Integer(12) * a;
    if (determinant(toScalars(a)).isZero()) continue;
    const Matrix<Integer> b = round % 2 == 0 ? Matrix<Integer>::identity(n) : awkwardMatrix(random, n, 3, round / 2);
    const OverDenominator cramer = cramerByRemainders(a, b);
    INFO(describe(toScalars(a)));
    REQUIRE(multiplyPlainly(a, cramer.numerators) == cramer.denominator * b);
    REQUIRE(cancelCramer(cramer) ==
            cramer.numerators.map([&](const Integer& entry) { return Rational(entry, cramer.denominator); }));
  }
}

TEST_CASE("the product by slices equals the plain one", "[modular]") {
  Random random(5);
  for (int round = 0; round < 100; ++round) {
    const std::size_t inner = random.between(1, 12);
    const Matrix<Integer> a = awkwardMatrix(random, random.between(1, 6), inner, round);
    const Matrix<Integer> b = awkwardMatrix(random, inner, round % 9 == 0 ? 90 : random.between(1, 6), round / 5);
    REQUIRE(multiplyBySlices(a, b) == multiplyPlainly(a, b));
  }
}

TEST_CASE("Jacobi's diagonal form is that of symmetric elimination", "[modular]") {
  Random random(6);
  for (int round = 0; round < 200; ++round) {
    const std::size_t n = random.between(1, 11);
    const Matrix<Integer> whole = awkwardMatrix(random, n, n, round);
    const Matrix<Scalar> half = round % 3 == 0
                                    ? toScalars(whole).map([&](const Scalar& x) { return x / random.between(1, 4); })
                                    : toScalars(whole);
    Matrix<Scalar> p = half + half.transposed();
    for (std::size_t k = 0; k < n && round % 4 == 0; ++k) p(k, k) = 0;
    INFO(describe(p));
    const JacobiForm form(p);
    const Matrix<Scalar> t = form.transform();
    REQUIRE((t.transposed() * p * t == Matrix<Scalar>::diagonalOf(form.diagonal()) && abs(determinant(t)) == 1));
    REQUIRE(form.column(round % n) == t.column(round % n));
    std::vector<CongruenceMove> moves;
    const Diagonalisation plain = diagonalise(p, &moves);
    REQUIRE(countSigns(form.diagonal()) == countSigns(plain.diagonal));
    if (round % 5 != 4) REQUIRE(t == plain.transform);
  }
}

TEST_CASE("the calculators pass their checks on large matrices", "[modular]") {
  Random random(7);
  const Matrix<Scalar> b = randomMatrix(random, 30, 20);
  const Matrix<Scalar> gram = b * b.transposed();
  const std::string singular = describe(gram);
  CHECK(valueOf(answered("rank", {{"A", singular}}), "rank") == "20");
  CHECK(valueOf(answered("signature", {{"q", singular}}), "zero") == "10");
  CHECK(valueOf(answered("definiteness", {{"q", singular}}), "class") == "positive semidefinite");
  CHECK(valueOf(answered("solve", {{"A", singular}, {"b", describe(randomMatrix(random, 30, 1))}}), "solvable") ==
        "no");
  const std::string shifted = describe(gram - Matrix<Scalar>::identity(30, Rational(1, 7)));
  CHECK(valueOf(answered("definiteness", {{"q", shifted}}), "class") == "indefinite");
  CHECK(valueOf(answered("inverse", {{"A", shifted}}), "invertible") == "yes");
  CHECK(!answered("diagonalize", {{"q", shifted}}).checks.empty());
  CHECK(valueOf(answered("det", {{"A", singular}, {"over", "Z/12"}}), "det") == "0");
}

}  // namespace quadrica::test
