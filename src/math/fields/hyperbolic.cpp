#include "math/fields/hyperbolic.hpp"

#include "base/progress.hpp"
#include "math/fields/diagonal_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::fields {
namespace {

constexpr int kMostShuffles = 1000;

/// A zero of a form over 𝔽p that is known to have one.
Vector zeroModulo(const Matrix<Scalar>& form, const Integer& p) {
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(form.rows(), form.one());
  for (std::size_t i = 0; i < form.rows(); ++i) {
    if (form(i, i).isZero()) return unit.row(i);
  }
  ensure(form.rows() > 1, "a hyperbolic form can be minimised");
  if (p == 2) return combine(1, unit.row(0), 1, unit.row(1));
  const OrthogonalBasis basis = orthogonalBasis(form);
  for (std::size_t i = 0; i < form.rows(); ++i) {
    if (basis.values[i].isZero()) return basis.rows.row(i);
  }
  const Domain field{Domain::Kind::PrimeField, p};
  const std::optional<RootedZero> zero = findRootedZero(basis.values, field);
  ensure(zero.has_value(), "a hyperbolic form can be minimised");
  return zero->with(field.root(zero->square).value()) * basis.rows;
}

/// Finds v with Gv ≡ 0 (mod p) and q(v) ≡ 0 (mod p²), so that the form stays integral when v/p joins the lattice.
Minimisation minimiseOnce(const Matrix<Integer>& gram, const Integer& p) {
  const Matrix<Scalar> radical = kernel(modulo(toScalars(gram), p));
  // Three variables are enough for a zero modulo p.
  const Matrix<Scalar> rows = radical.block(0, 0, std::min<std::size_t>(radical.rows(), 3), gram.rows());
  const Matrix<Integer> divided = gramOf(gram, toIntegers(rows)).map([&](const Integer& entry) { return entry / p; });
  const Vector v = zeroModulo(modulo(toScalars(divided), p), p) * rows;

  Minimisation move{.prime = p, .index = v.size() - 1, .gramAfter = gram};
  while (v[move.index].isZero()) --move.index;
  for (const Scalar& entry : scaled(v[move.index].inverse(), v)) {
    const Integer value = entry.modulo(p).residue().value();
    move.vector.push_back(value * 2 > p ? value - p : value);
  }
  const IntegerVector products = gram * move.vector;
  for (std::size_t j = 0; j < gram.rows(); ++j) {
    move.gramAfter(j, move.index) = move.gramAfter(move.index, j) = products[j] / p;
  }
  move.gramAfter(move.index, move.index) = dot(products, move.vector) / (p * p);
  return move;
}

/// Shortens the basis for a positive form that roughly bounds |q|. It is measured on the integral vectors Gx, whose
/// lattice has a far smaller determinant than that of the vectors x over their common denominator.
void shorten(HyperbolicLattice& lattice, const Matrix<Integer>& original) {
  std::vector<std::size_t> bits(original.rows());
  for (std::size_t i = 0; i < bits.size(); ++i) {
    for (const Integer& entry : original.row(i)) bits[i] = std::max(bits[i], entry.bitLength());
  }
  const std::size_t most = *std::max_element(bits.begin(), bits.end());
  IntegerVector weights(bits.size());
  std::transform(bits.begin(), bits.end(), weights.begin(),
                 [&](std::size_t own) { return Integer(1) << (most - own); });
  const Matrix<Integer> images = overDenominator(lattice.basis * toRationals(original)).numerators;
  const Matrix<Integer> change = reduceLattice(gramOf(Matrix<Integer>::diagonalOf(weights), images)).basis;
  lattice.basis = toRationals(change) * lattice.basis;
  lattice.gram = gramOf(lattice.gram, change);
}

/// Reduction nearly always shows a zero of an indefinite unimodular form. If not, it starts again from another basis.
IntegerVector zeroOfUnimodular(const Matrix<Integer>& gram, Matrix<Integer> basis) {
  Random random(1);
  const int last = static_cast<int>(basis.rows()) - 1;
  for (int attempt = 0;; ++attempt) {
    ensure(attempt < kMostShuffles, "a unimodular indefinite form shows a zero");
    const Matrix<Integer> restricted = gramOf(gram, basis);
    const Reduction reduction = reduceLattice(restricted);
    if (const auto zero = visibleZero(restricted, reduction)) return *zero * basis;
    basis = reduction.basis * basis;
    for (int i = 0; i <= last; ++i) {
      basis.swapRows(i, random.between(0, last));
      basis.addRow(i, random.between(-1, 1), (i + random.between(1, last)) % (last + 1));
    }
  }
}

}  // namespace

HyperbolicLattice splitHyperbolic(const Matrix<Integer>& gram, const std::vector<Place>& places) {
  HyperbolicLattice lattice{.basis = Matrix<Rational>::identity(gram.rows()), .gram = gram};
  Integer rest = determinant(gram);
  for (const Place& p : places) {
    while (p != kInfinity && divides(p * p, rest)) {
      reportProgress("Minimising a lattice");
      const Minimisation& move = lattice.moves.emplace_back(minimiseOnce(lattice.gram, p));
      const std::vector<Rational> sum = std::vector<Rational>(move.vector.begin(), move.vector.end()) * lattice.basis;
      for (std::size_t j = 0; j < sum.size(); ++j) lattice.basis(move.index, j) = sum[j] / p;
      lattice.gram = move.gramAfter;
      rest /= p * p;
    }
  }
  ensure(abs(rest) == 1, "a minimised hyperbolic form is unimodular");
  shorten(lattice, gram);

  for (Matrix<Integer> complement = Matrix<Integer>::identity(gram.rows()); complement.rows() > 0;) {
    const IntegerVector zero = zeroOfUnimodular(lattice.gram, complement);
    lattice.isotropic.appendRow(zero);
    complement = splitPlane(lattice.gram, complement, zero).kernel;
  }
  return lattice;
}

}  // namespace quadrica::fields
