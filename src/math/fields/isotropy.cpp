#include "math/fields/isotropy.hpp"

#include "base/progress.hpp"
#include "math/fields/diagonal_form.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::fields {
namespace {

using Method = RationalZero::Method;

/// By Meyer's theorem, an indefinite form in so many variables has a zero.
constexpr std::size_t kAlwaysIsotropic = 5;
constexpr int kMostHyperplanes = 2000;
/// Longer determinants are too seldom prime, and too slow to test.
constexpr std::size_t kLongestDrawnBits = 1200;

/// Draws sublattices on which an indefinite form stays indefinite.
class IndefiniteSublattices {
 public:
  explicit IndefiniteSublattices(const Matrix<Integer>& gram) : gram_(gram) {
    const Diagonalisation orthogonal = diagonalise(toScalars(gram));
    positive_ = shortVector(orthogonal, 1);
    negative_ = shortVector(orthogonal, -1);
  }

  /// Spanned by the two short vectors and the first unit vectors.
  Matrix<Integer> simplest(std::size_t dimension) const {
    Matrix<Integer> rows{positive_, negative_};
    for (std::size_t i = 0; rows.rows() < dimension; ++i) {
      const Matrix<Integer> more = above(rows, Matrix<Integer>::identity(gram_.rows()).block(i, 0, 1, gram_.rows()));
      if (rank(toRationals(more)) == more.rows()) rows = more;
    }
    return rows;
  }

  /// The rows may be dependent. Only with `surely` are two of them moved to values of opposite signs, which can make
  /// them long.
  Matrix<Integer> draw(std::size_t dimension, int bound, bool surely) {
    Matrix<Integer> rows;
    if (surely) {
      rows = {pushed(randomVector(random_, gram_.rows(), bound), positive_, 1),
              pushed(randomVector(random_, gram_.rows(), bound), negative_, -1)};
    }
    while (rows.rows() < dimension) rows.appendRow(randomVector(random_, gram_.rows(), bound));
    return rows;
  }

 private:
  /// Rounds ever larger multiples of an orthogonal basis vector until its value has the sign.
  IntegerVector shortVector(const Diagonalisation& orthogonal, int sign) const {
    std::size_t k = 0;
    while (orthogonal.diagonal[k].sign() != sign) ++k;
    IntegerVector x(gram_.rows());
    for (Integer factor = 1; valueOf(gram_, x).sign() != sign; factor *= 2) {
      for (std::size_t i = 0; i < x.size(); ++i) x[i] = round(orthogonal.transform(i, k).rational() * factor);
    }
    return x;
  }

  IntegerVector pushed(IntegerVector x, const IntegerVector& direction, int sign) const {
    for (Integer factor = 1; valueOf(gram_, x).sign() != sign; factor *= 2) {
      for (std::size_t i = 0; i < x.size(); ++i) x[i] += factor * direction[i];
    }
    return x;
  }

  const Matrix<Integer>& gram_;
  IntegerVector positive_;
  IntegerVector negative_;
  Random random_{2};
};

Integer height(const IntegerVector& x) {
  Integer largest;
  for (const Integer& entry : x) largest = std::max(largest, abs(entry));
  return largest;
}

/// A zero of a sublattice as one of the whole lattice.
std::optional<RationalZero> lifted(std::optional<RationalZero> zero, const Matrix<Integer>& basis) {
  if (!zero) return zero;
  zero->vector = primitive(zero->vector * basis);
  zero->sublattice = zero->sublattice * basis;
  return zero;
}

/// The completed form vanishes on a subspace of half its dimension. That is more than the number of new variables, so
/// the subspace meets the old space.
std::optional<RationalZero> zeroByMinimisation(const Matrix<Integer>& gram, std::vector<Place> places) {
  const Diagonal diagonal = diagonalEntries(gram);
  if (!anisotropicPlaces(diagonal, places).empty()) return std::nullopt;
  const std::size_t size = gram.rows();
  RationalZero zero{.method = Method::Minimisation,
                    .sublattice = Matrix<Integer>::identity(size),
                    .gram = gram,
                    .completion = hyperbolicCompletion(diagonal, places)};
  const Matrix<Integer> completed =
      toIntegers(orthogonalSum(toScalars(gram), Matrix<Scalar>::diagonalOf(toScalars(zero.completion))));
  zero.lattice = splitHyperbolic(completed, places);

  const Matrix<Integer> basis = overDenominator(zero.lattice.basis).numerators;
  Matrix<Integer> rows = zero.lattice.isotropic;
  for (std::size_t j = size; j < completed.rows(); ++j) rows = cutLattice(rows, basis.column(j)).kernel;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    IntegerVector candidate = primitive(rows.row(i) * basis);
    candidate.resize(size);
    if (i == 0 || height(candidate) < height(zero.vector)) zero.vector = std::move(candidate);
  }
  zero.coordinates = zero.vector;
  return zero;
}

/// Avoids a determinant that is hard to factor: some hyperplane has one that is a prime times small primes.
std::optional<RationalZero> zeroInHyperplane(const Matrix<Integer>& gram, PrimeBook& book) {
  IndefiniteSublattices sublattices(gram);
  for (int attempt = 0; attempt < kMostHyperplanes; ++attempt) {
    reportProgress("Looking for a subspace whose determinant can be factored");
    Matrix<Integer> rows = sublattices.draw(gram.rows() - 1, 1 + attempt / 64, attempt % 4 == 3);
    const Matrix<Integer> restricted = gramOf(gram, rows);
    const Integer drawn = determinant(restricted);
    if (drawn.isZero() || drawn.bitLength() > kLongestDrawnBits) continue;
    const BadPlaces bad = book.badPlaces(drawn, Effort::Glance);
    if (!bad.isComplete()) continue;
    const Matrix<Integer> change = reduceLattice(restricted).basis;
    if (auto zero = zeroByMinimisation(gramOf(restricted, change), bad.places)) return lifted(zero, change * rows);
  }
  return std::nullopt;
}

/// For a reduced indefinite form in three to five variables.
std::optional<RationalZero> zeroOfReduced(const Matrix<Integer>& gram, const Integer& whole, PrimeBook& book) {
  const BadPlaces bad = book.badPlaces(whole, gram.rows() < kAlwaysIsotropic ? Effort::Brief : Effort::Glance);
  if (!anisotropicPlaces(diagonalEntries(gram), bad.places).empty()) return std::nullopt;
  if (!bad.isComplete() && gram.rows() > 3) {
    if (auto zero = zeroInHyperplane(gram, book)) return zero;
  }
  return zeroByMinimisation(gram, book.badPlaces(whole, Effort::Full).all());
}

std::optional<RationalZero> zeroAfterReduction(const Matrix<Integer>& gram, PrimeBook& book) {
  const Reduction reduction = reduceLattice(gram);
  const Matrix<Integer> reduced = gramOf(gram, reduction.basis);
  if (const auto zero = visibleZero(gram, reduction)) {
    const auto inBasis =
        solve(toRationals(reduction.basis.transposed()), toRationals(Matrix<Integer>::fromColumn(*zero)));
    return RationalZero{.vector = *zero,
                        .method = Method::Reduction,
                        .sublattice = reduction.basis,
                        .gram = reduced,
                        .coordinates = primitive(inBasis->entries())};
  }
  Diagonal signs;
  for (std::size_t k = 0; k < gram.rows(); ++k) {
    signs.emplace_back(reduction.minors[k].sign() * reduction.minors[k + 1].sign());
  }
  // The reduction shows every zero of a binary form.
  if (gram.rows() < 3 || !isIsotropicAt(signs, kInfinity)) return std::nullopt;
  if (gram.rows() <= kAlwaysIsotropic) {
    return lifted(zeroOfReduced(reduced, reduction.minors.back(), book), reduction.basis);
  }
  const Matrix<Integer> rows = IndefiniteSublattices(reduced).simplest(kAlwaysIsotropic);
  return lifted(zeroAfterReduction(gramOf(reduced, rows), book), rows * reduction.basis);
}

}  // namespace

std::optional<RationalZero> findRationalZero(const Matrix<Integer>& gram, PrimeBook& book) {
  if (gram.rows() < 2) return std::nullopt;
  const auto isIsotropic = [&](const IntegerVector& x) { return valueOf(gram, x).isZero(); };
  if (const auto small = findSmall(gram.rows(), true, kSmallVectors, isIsotropic))
    return RationalZero{primitive(*small)};
  return zeroAfterReduction(gram, book);
}

Obstruction obstructionOf(const Matrix<Integer>& gram, PrimeBook& book, Effort effort) {
  const Diagonal diagonal = diagonalEntries(gram);
  const Integer whole = determinant(gram);
  Obstruction obstruction{{kInfinity}};
  if (gram.rows() < kAlwaysIsotropic) {
    const BadPlaces bad = book.badPlaces(whole, gram.rows() < 3 ? Effort::Glance : effort);
    obstruction = {.tested = bad.places, .complete = bad.isComplete()};
  }
  obstruction.failing = anisotropicPlaces(diagonal, obstruction.tested);
  if (gram.rows() > 2) return obstruction;
  obstruction.complete = gram.rows() == 2 && isSquare(-whole);
  if (!obstruction.complete && obstruction.failing.empty()) {
    obstruction.failing = {firstPrimeWithoutRoot(-whole)};
    std::vector<Place>& tested = obstruction.tested;
    tested.insert(std::lower_bound(tested.begin(), tested.end() - 1, obstruction.failing[0]), obstruction.failing[0]);
  }
  return obstruction;
}

}  // namespace quadrica::fields
