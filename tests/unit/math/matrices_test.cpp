#include "math/forms/definiteness.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/forms/splitting.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

/// U·D·V with unimodular U and V: its rank, and its determinant if square, are those of D.
Matrix<Scalar> scrambled(Random& random, std::size_t rows, std::size_t columns, const std::vector<Scalar>& diagonal) {
  Matrix<Scalar> d(rows, columns);
  for (std::size_t k = 0; k < diagonal.size(); ++k) d(k, k) = diagonal[k];
  return randomUnimodular(random, rows) * d * randomUnimodular(random, columns);
}

std::vector<Scalar> nonzeroFractions(Random& random, std::size_t count) {
  std::vector<Scalar> entries(count);
  for (Scalar& entry : entries) entry = Rational(2 * random.between(-4, 4) + 1, random.between(1, 4));
  return entries;
}

}  // namespace

TEST_CASE("every method finds a planted determinant", "[matrices]") {
  Random random(21);
  for (int round = 0; round < 60; ++round) {
    const std::size_t n = random.between(1, 6);
    const std::vector<Scalar> diagonal = nonzeroFractions(random, round % 4 == 0 ? n - 1 : n);
    Scalar planted = diagonal.size() == n ? 1 : 0;
    for (const Scalar& entry : diagonal) planted *= entry;
    const Matrix<Scalar> a = scrambled(random, n, n, diagonal);
    CHECK(determinant(a) == planted);
    CHECK(determinantByLaplace(a) == planted);
    CHECK(determinantOf(triangulate(a)) == planted);
    CHECK(characteristicByBerkowitz(-a).back() == planted);
    CHECK(determinant(modulo(a, 35)) == planted.modulo(35));
    CHECK(adjugate(a) * a == Matrix<Scalar>::identity(n, planted));
  }
}

TEST_CASE("the adjugate is the transposed matrix of cofactors over every ring", "[matrices]") {
  for (const Matrix<Scalar>& a :
       {matrix("[1,2,3;4,5,6;7,8,9]"), matrix("[1,2,3;2,4,6;3,6,9]"), matrix("[0]"), matrix("[a,1,0;b,a,2;0,c,1]"),
        matrix("[1,sqrt(2);i,3]"), modulo(matrix("[2,3,1;4,6,5;0,3,3]"), 12)}) {
    const Matrix<Scalar> adj = adjugate(a);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      for (std::size_t j = 0; j < a.rows(); ++j)
        CHECK(adj(j, i) == determinantByLaplace(a.without(i, j)) * pow(Scalar(-1), i + j));
    }
  }
}

TEST_CASE("rank, kernel and pseudoinverse agree with a planted rank", "[matrices]") {
  Random random(22);
  for (int round = 0; round < 60; ++round) {
    const int rows = random.between(1, 6);
    const int columns = random.between(1, 6);
    const std::size_t planted = random.between(0, std::min(rows, columns));
    const Matrix<Scalar> a = scrambled(random, rows, columns, nonzeroFractions(random, planted));
    CHECK(rank(a) == planted);
    const Matrix<Scalar> basis = kernel(a);
    CHECK(rank(basis) == columns - planted);
    CHECK((a * basis.transposed()).isZero());
    const Matrix<Scalar> pseudo = pseudoinverse(a);
    CHECK(a * pseudo * a == a);
    CHECK(pseudo * a * pseudo == pseudo);
    CHECK((a * pseudo).isSymmetric());
    CHECK((pseudo * a).isSymmetric());
  }
}

TEST_CASE("a matrix similar to a companion matrix has its polynomial", "[matrices]") {
  Random random(23);
  for (std::size_t n = 1; n <= 8; ++n) {
    std::vector<Scalar> coefficients = nonzeroFractions(random, n + 1);
    coefficients[0] = 1;
    const Matrix<Scalar> t = randomUnimodular(random, n);
    CHECK(characteristicPolynomial(inverse(t).value() * companionMatrix(coefficients) * t) == coefficients);
  }
}

TEST_CASE("congruence keeps a planted signature", "[forms]") {
  Random random(24);
  for (int round = 0; round < 80; ++round) {
    const std::size_t n = random.between(1, 6);
    const std::vector<Scalar> diagonal = randomMatrix(random, 1, n, 2).entries();
    const Matrix<Scalar> p = congruent(Matrix<Scalar>::diagonalOf(diagonal), randomUnimodular(random, n));
    CHECK(signature(p) == countSigns(diagonal));
    CHECK(signatureByDescartes(characteristicPolynomial(p)) == countSigns(diagonal));

    const AdaptedBasis split = basisAdaptedToKernel(p, {Domain::Kind::Integers});
    CHECK(abs(determinant(split.rows)) == 1);
    CHECK(split.kernelSize == countSigns(diagonal).zero);
    CHECK((split.kernel() * p).isZero());
  }
}

TEST_CASE("forms with a zero diagonal are diagonalised, over the rationals and modulo 3", "[forms]") {
  Random random(25);
  for (int round = 0; round < 100; ++round) {
    Matrix<Scalar> p = randomSymmetric(random, random.between(1, 6), 1);
    p = p - Matrix<Scalar>::diagonalOf(p.diagonal());
    if (round % 2 == 0) p = modulo(p, 3);
    std::vector<CongruenceMove> moves;
    const Diagonalisation result = diagonalise(p, &moves);
    CHECK(congruent(p, result.transform) == Matrix<Scalar>::diagonalOf(result.diagonal));
    CHECK(pow(determinant(result.transform), 2) == 1);
    for (const CongruenceMove& move : moves) CHECK(congruent(p, move.transform) == move.after);
  }
}

}  // namespace quadrica::test
