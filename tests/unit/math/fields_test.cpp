#include "math/fields/frobenius.hpp"
#include "math/fields/isometry.hpp"
#include "math/fields/witt_decomposition.hpp"
#include "math/integers/modular.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/primes.hpp"
#include "notation/domain_name.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using namespace fields;

Matrix<Scalar> regularForm(Random& random, std::size_t size, int bound, const Domain& field = {}) {
  for (;;) {
    Matrix<Scalar> p = randomSymmetric(random, size, bound).map([&](const Scalar& a) { return field.element(a); });
    if (!determinant(p).isZero()) return p;
  }
}

Diagonal diagonalOf(const Matrix<Scalar>& p) { return toRationals(orthogonalBasis(p).values); }

}  // namespace

TEST_CASE("Hilbert symbols obey their laws and agree with solving in residues", "[fields]") {
  Random random(1);
  const auto draw = [&] {
    return Rational(random.between(1, 60) * (random.between(0, 1) * 2 - 1), random.between(1, 12));
  };
  for (int round = 0; round < 200; ++round) {
    const Rational a = draw();
    const Rational b = draw();
    const Rational c = draw();
    int product = hilbertSymbol(a, b, kInfinity);
    for (const std::uint32_t p : primesUpTo(60)) {
      product *= hilbertSymbol(a, b, p);
      REQUIRE(hilbertSymbol(a, b, p) == hilbertSymbolByResidues(a, b, p));
      REQUIRE(hilbertSymbol(a, b * c, p) == hilbertSymbol(a, b, p) * hilbertSymbol(a, c, p));
    }
    REQUIRE(product == 1);
    Diagonal form(random.between(1, 5));
    std::generate(form.begin(), form.end(), draw);
    for (const int place : {0, 2, 3, 5, 7}) REQUIRE(isIsotropicAt(form, place) == isIsotropicByResidues(form, place));
  }
}

TEST_CASE("lattice reduction is unimodular and reports the true minors", "[fields]") {
  Random random(2);
  for (int round = 0; round < 60; ++round) {
    const Matrix<Integer> gram = toIntegers(regularForm(random, 2 + round % 6, 500));
    const Reduction reduction = reduceLattice(gram);
    REQUIRE(abs(determinant(reduction.basis)) == 1);
    const Matrix<Integer> reduced = gramOf(gram, reduction.basis);
    for (std::size_t k = 0; k < reduction.minors.size(); ++k) {
      REQUIRE(reduction.minors[k] == determinant(reduced.block(0, 0, k, k)));
    }
  }
}

TEST_CASE("a form is its radical beside a regular part, which has an orthogonal basis", "[fields]") {
  Random random(11);
  for (int round = 0; round < 40; ++round) {
    const Matrix<Scalar> p = congruent(randomSymmetric(random, 3, 4), randomMatrix(random, 3, 2 + round % 4, 2));
    const RegularPart part = regularPart(p);
    REQUIRE(part.gram.rows() == rank(p));
    REQUIRE(rank(above(part.radical, part.basis)) == p.rows());
    REQUIRE((part.radical * p).isZero());
    const OrthogonalBasis basis = orthogonalBasis(part.gram);
    REQUIRE(gramOf(p, basis.rows * part.basis) == Matrix<Scalar>::diagonalOf(basis.values));
  }
}

TEST_CASE("local classes do not depend on the basis, and lose a plane as they should", "[fields]") {
  Random random(12);
  for (int round = 0; round < 40; ++round) {
    const std::size_t size = 1 + round % 4;
    const Matrix<Scalar> p = regularForm(random, size, 12);
    const Diagonal form = diagonalOf(p);
    const Diagonal moved = diagonalOf(congruent(p, randomUnimodular(random, size)));
    const Diagonal withPlane = diagonalOf(orthogonalSum(p, matrix("[0, 1; 1, 0]")));
    for (const int place : {2, 3, 5, 7}) {
      REQUIRE(localClass(moved, place) == localClass(form, place));
      REQUIRE(withoutPlane(localClass(withPlane, place), place) == localClass(form, place));
      REQUIRE(anisotropicDimension(withPlane, place) == anisotropicDimension(form, place));
    }
  }
  CHECK(anisotropicPlaces({1, 1, 1, 1}, {2, 3, 5, kInfinity}) == std::vector<Place>{2, kInfinity});
  CHECK(anisotropicPlaces({1, 1, -3}, {2, 3, 5, kInfinity}) == std::vector<Place>{2, 3});
  CHECK(firstPrimeWithoutRoot(-7) == 3);
}

TEST_CASE("an approximate root is right to the digits that were asked for", "[fields]") {
  for (const auto& [a, p] : {std::pair{2, 7}, {-7, 2}, {17, 2}, {-1, 5}, {63, 3}}) {
    const Rational root = approximateRoot(a, p, 9);
    CHECK(valuation(root * root - a, p) >= 9 + valuation(a, p));
  }
}

TEST_CASE("a rational zero is found exactly where no place fails", "[fields]") {
  Random random(13);
  for (int round = 0; round < 60; ++round) {
    const Matrix<Integer> gram = toIntegers(regularForm(random, 2 + round % 5, 200));
    PrimeBook book;
    const std::optional<RationalZero> zero = findRationalZero(gram, book);
    const Obstruction obstruction = obstructionOf(gram, book, Effort::Full);
    REQUIRE(zero.has_value() == obstruction.failing.empty());
    for (const Place& place : obstruction.failing) REQUIRE_FALSE(isIsotropicByResidues(diagonalEntries(gram), place));
    if (!zero) continue;
    REQUIRE(fields::valueOf(gram, zero->vector).isZero());
    REQUIRE(primitive(zero->vector) == zero->vector);
  }
}

TEST_CASE("a completed form splits into hyperbolic planes", "[fields]") {
  Random random(14);
  for (int round = 0; round < 24; ++round) {
    const Matrix<Scalar> p = regularForm(random, 1 + round % 4, 9);
    std::vector<Place> places = PrimeBook().badPlaces(determinant(p).integer(), Effort::Full).all();
    const std::vector<Integer> added = hyperbolicCompletion(diagonalOf(p), places);
    const Matrix<Scalar> whole = orthogonalSum(p, Matrix<Scalar>::diagonalOf(toScalars(added)));
    const HyperbolicLattice lattice = splitHyperbolic(toIntegers(whole), places);
    REQUIRE(abs(determinant(lattice.gram)) == 1);
    const Matrix<Scalar> zeros = toScalars(lattice.isotropic) * toScalars(lattice.basis);
    REQUIRE(2 * rank(zeros) == whole.rows());
    REQUIRE(gramOf(whole, zeros).isZero());
  }
}

TEST_CASE("the lattice of a difference gives an isometry", "[fields]") {
  Random random(15);
  for (int round = 0; round < 12; ++round) {
    const std::size_t size = 2 + round % 3;
    const Matrix<Scalar> first = regularForm(random, size, 9);
    const Matrix<Scalar> second = congruent(first, regularForm(random, size, 3));
    PrimeBook book;
    REQUIRE(congruent(first, isometryByLattice(differenceOf(first, second, book, Effort::Full)).transform) == second);
  }
}

TEST_CASE("over a finite field a form is isotropic exactly if trying finds a zero", "[fields]") {
  for (const char* name : {"F3", "F5", "F9"}) {
    const Domain field = parseDomain(name);
    for (int k = 1; k < field.size(); ++k) {
      const Vector values{field.elementAt(1), field.elementAt(k)};
      bool found = false;
      for (int x = 0; x < field.size(); ++x) found |= (pow(field.elementAt(x), 2) + values[1]).isZero();
      REQUIRE(isIsotropicIn(values, field) == found);
      REQUIRE(findRootedZero(values, field).has_value() == found);
    }
  }
}

TEST_CASE("Witt's decomposition holds in every field", "[fields]") {
  Random random(16);
  for (const char* name : {"Q", "R", "C", "Q2", "Q5", "F7", "F9"}) {
    const Domain field = parseDomain(name);
    for (std::size_t size = 1; size <= 5; ++size) {
      const Matrix<Scalar> p = regularForm(random, size, 6, field);
      PrimeBook book;
      const WittDecomposition witt = decompose(p, field, book);
      INFO(name << describe(p));
      REQUIRE(2 * witt.planes.size() + witt.anisotropic.values.size() == size);
      for (const SplitPlane& plane : witt.planes) {
        const Matrix<Scalar> pair{plane.pair.a, plane.pair.c};
        REQUIRE(gramOf(p, pair) == p.one() * matrix("[0, 1; 1, 0]"));
        REQUIRE((above(plane.complement, witt.anisotropic.rows) * p * pair.transposed()).isZero());
      }
      if (field.kind != Domain::Kind::Rationals) REQUIRE_FALSE(isIsotropicIn(witt.anisotropic.values, field));
    }
  }
}

TEST_CASE("a root may stand under a root", "[fields]") {
  for (const char* text : {"sqrt(2)", "3 + 2sqrt(2)", "1 + i", "-sqrt(3)", "-4"}) {
    const Scalar root = rootIn(scalar(text), {Domain::Kind::Complex});
    CHECK(root * root == scalar(text));
  }
}

TEST_CASE("the prime book splits a determinant by what it was told", "[fields]") {
  const Integer first = nextPrime(pow(Integer(10), 40));
  const Integer second = nextPrime(pow(Integer(10), 41));
  PrimeBook book;
  CHECK_THROWS_AS(book.badPlaces(15 * first * second, Effort::Glance).all(), Error);
  book.hint(7 * first);
  CHECK(book.badPlaces(15 * first * second, Effort::Glance).all() ==
        std::vector<Place>{2, 3, 5, first, second, kInfinity});
}

TEST_CASE("invariant factors divide each other and multiply to the characteristic polynomial", "[fields]") {
  Random random(17);
  for (int round = 0; round < 30; ++round) {
    const Matrix<Scalar> block = randomMatrix(random, 1 + round % 2, 1 + round % 2, 2);
    const Matrix<Scalar> blocks = orthogonalSum(orthogonalSum(block, block), randomMatrix(random, 2, 2, 1));
    const Matrix<Scalar> t = randomUnimodular(random, blocks.rows());
    const Matrix<Scalar> a = *inverse(t) * blocks * t;
    const FrobeniusForm form = frobeniusForm(a);
    REQUIRE(a * form.basis == form.basis * form.normalForm);
    REQUIRE(rank(form.basis) == a.rows());
    const std::vector<Univariate> factors = form.invariantFactors();
    REQUIRE(factors == frobeniusForm(blocks).invariantFactors());
    REQUIRE(evaluateAt(factors.back(), a).isZero());
    Univariate product = factors[0];
    for (std::size_t k = 1; k < factors.size(); ++k) {
      REQUIRE((factors[k] % factors[k - 1]).isZero());
      product *= factors[k];
    }
    REQUIRE(product == Univariate::fromHighestFirst(characteristicPolynomial(a)));
  }
}

}  // namespace quadrica::test
