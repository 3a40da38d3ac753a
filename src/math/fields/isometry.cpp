#include "math/fields/isometry.hpp"

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::fields {
namespace {

constexpr int kMostReflections = 10'000;

/// The rows reflected along z, each times q(z) and made primitive.
Matrix<Integer> reflected(const Matrix<Integer>& gram, const Matrix<Integer>& rows, const IntegerVector& z) {
  const Matrix<Integer> along = Matrix<Integer>::fromColumn(rows * (gram * z)) * Matrix<Integer>::fromRow(z);
  return toIntegers(primitiveRows(toScalars(valueOf(gram, z) * rows - Integer(2) * along)));
}

}  // namespace

Difference differenceOf(const Matrix<Scalar>& first, const Matrix<Scalar>& second, PrimeBook& book, Effort effort) {
  const std::size_t size = first.rows();
  const Matrix<Integer> gram = integralMultiple(orthogonalSum(first, -second));
  const Integer left = determinant(gram.block(0, 0, size, size));
  const Integer right = determinant(gram.block(size, size, size, size));
  book.hintRows(gram);
  for (const Integer& part : {gcd(left, right), left, right}) book.hint(part);
  return {gram, book.badPlaces(lcm(left, right), effort)};
}

bool areEquivalentAt(const Diagonal& first, const Diagonal& second, const Place& place) {
  if (place != kInfinity) return localClass(first, place) == localClass(second, place);
  const auto positives = [](const Diagonal& form) {
    return std::count_if(form.begin(), form.end(), [](const Rational& a) { return a.sign() > 0; });
  };
  return positives(first) == positives(second);
}

LatticeIsometry isometryByLattice(const Difference& difference) {
  const std::size_t size = difference.gram.rows() / 2;
  LatticeIsometry result{splitHyperbolic(difference.gram, difference.bad.all())};
  const HyperbolicLattice& lattice = result.lattice;
  const Matrix<Integer> basis = overDenominator(lattice.basis).numerators;
  const Matrix<Integer> second = basis.block(0, size, 2 * size, size);

  // If the subspace meets one of the two spaces, a reflection in general position turns it away, one dimension a time.
  Matrix<Integer> rows = lattice.isotropic;
  std::size_t reached = rank(toRationals(rows * second));
  Random random(3);
  for (int attempt = 0; reached < size; ++attempt) {
    ensure(attempt < kMostReflections, "some reflection turns the subspace into a graph");
    const IntegerVector z = randomVector(random, 2 * size, 1 + attempt / 100);
    if (valueOf(lattice.gram, z).isZero()) continue;
    Matrix<Integer> turned = reflected(lattice.gram, rows, z);
    if (rank(toRationals(turned * second)) <= reached) continue;
    rows = std::move(turned);
    ++reached;
  }
  result.graph = primitiveRows(toScalars(rows * basis));
  result.transform = solve(result.graph.block(0, size, size, size), result.graph.block(0, 0, size, size))->transposed();
  return result;
}

}  // namespace quadrica::fields
