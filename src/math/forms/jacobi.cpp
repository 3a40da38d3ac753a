#include "math/forms/jacobi.hpp"

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/modular/cut_offs.hpp"
#include "math/modular/multimodular.hpp"
#include "math/modular/remainders.hpp"

namespace quadrica {

/// Symmetric elimination modulo a prime, for its choices alone.
struct JacobiForm::Plan {
  Plan(const WordField& prime, WordMatrix residues) : field(prime), a(std::move(residues)) {
    for (std::size_t k = 0; k < a.rows(); ++k) {
      if (field.reduce(a[k][k]) == 0) repair(k);
      field.reduce(a[k], a.columns());
      (a[k][k] == 0 ? singular : regular).push_back(k);
      if (a[k][k] != 0) clear(k);
    }
  }

  void repair(std::size_t k) {
    const std::size_t n = a.rows();
    std::size_t neighbour = k + 1;
    while (neighbour < n && field.reduce(a[k][neighbour]) == 0) ++neighbour;
    if (neighbour == n) return;
    std::size_t pivot = k + 1;
    while (pivot < n && field.reduce(a[pivot][pivot]) == 0) ++pivot;
    const Repair& move = repairs.emplace_back(Repair{pivot < n, k, pivot < n ? pivot : neighbour});
    const auto apply = [&](double& target, double& source) {
      target = move.swaps ? std::exchange(source, target) : field.reduce(target) + field.reduce(source);
    };
    for (std::size_t j = k; j < n; ++j) apply(a[k][j], a[move.source][j]);
    for (std::size_t i = k; i < n; ++i) apply(a[i][k], a[i][move.source]);
  }

  /// The columns before k are left as they fall: nothing reads them again.
  void clear(std::size_t k) {
    const double scale = -field.inverse(a[k][k]);
    const double* const source = a[k];
    for (std::size_t i = k + 1, n = a.rows(); i < n; ++i) {
      const double factor = field.multiply(source[i], scale);
      double* const target = a[i];
      for (std::size_t j = k + 1; j < n; ++j) target[j] += factor * source[j];
    }
  }

  WordField field;
  WordMatrix a;
  std::vector<Repair> repairs;
  std::vector<std::size_t> regular;
  std::vector<std::size_t> singular;
};

JacobiForm::JacobiForm(const Matrix<Scalar>& p) : repaired_(p), diagonal_(p.rows()) {
  // A minor that is not 0 modulo a prime is not 0, so a plan holds if it finds the full rank.
  const Reducible whole(overDenominator(toRationals(p)).numerators);
  for (WordPrimes primes(p.rows());;) {
    const WordField field = primes.next();
    Plan plan(field, whole.modulo(field));
    if (!plan.singular.empty() && plan.regular.size() < rank(p)) continue;
    repairs_ = std::move(plan.repairs);
    regular_ = std::move(plan.regular);
    singular_ = std::move(plan.singular);
    break;
  }
  for (const auto& [swaps, target, source] : repairs_) {
    swaps ? repaired_.swapRows(target, source) : repaired_.addRow(target, 1, source);
    swaps ? repaired_.swapColumns(target, source) : repaired_.addColumn(target, 1, source);
  }
  const std::vector<Scalar> minors = leadingMinors(submatrix(repaired_, regular_, regular_));
  for (std::size_t k = 0; k < minors.size(); ++k)
    diagonal_[regular_[k]] = k == 0 ? minors[0] : minors[k] / minors[k - 1];
}

Matrix<Scalar> JacobiForm::inOriginalBasis(Matrix<Scalar> columns) const {
  for (auto move = repairs_.rbegin(); move != repairs_.rend(); ++move) {
    move->swaps ? columns.swapRows(move->target, move->source) : columns.addRow(move->source, 1, move->target);
  }
  return columns;
}

Matrix<Scalar> JacobiForm::transform() const {
  auto t = Matrix<Scalar>::identity(diagonal_.size());
  if (regular_.empty()) return t;
  const Matrix<Scalar> block = submatrix(repaired_, regular_, regular_);
  const ClearedRows cleared = clearRows(block);
  const Matrix<Integer> cofactors = leadingCofactorsByRemainders(cleared.numerators);
  for (std::size_t k = 0; k < regular_.size(); ++k) {
    const Integer scale = cofactors(k, k) * cleared.denominators[k];
    for (std::size_t i = 0; i < k; ++i)
      t(regular_[i], regular_[k]) = Rational(cofactors(k, i) * cleared.denominators[i], scale);
  }
  const Matrix<Scalar> radical = solve(block, -submatrix(repaired_, regular_, singular_)).value();
  for (std::size_t i = 0; i < regular_.size(); ++i) {
    for (std::size_t j = 0; j < singular_.size(); ++j) t(regular_[i], singular_[j]) = radical(i, j);
  }
  return inOriginalBasis(std::move(t));
}

std::vector<Scalar> JacobiForm::column(std::size_t k) const {
  const bool hasPivot = !diagonal_[k].isZero();
  const std::vector<std::size_t> earlier(regular_.begin(),
                                         hasPivot ? std::find(regular_.begin(), regular_.end(), k) : regular_.end());
  Matrix<Scalar> x(diagonal_.size(), 1);
  x(k, 0) = 1;
  if (!earlier.empty()) {
    const Matrix<Scalar> weights =
        solve(submatrix(repaired_, earlier, earlier), -submatrix(repaired_, earlier, {k})).value();
    for (std::size_t i = 0; i < earlier.size(); ++i) x(earlier[i], 0) = weights(i, 0);
  }
  return inOriginalBasis(std::move(x)).entries();
}

bool suitsJacobi(const Matrix<Scalar>& p) { return p.rows() >= cut_offs::kDiagonalByMinors && isRational(p); }

}  // namespace quadrica
