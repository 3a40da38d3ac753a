#include "math/modular/word_echelon.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace quadrica {
namespace {

/// Triangular matrices are taken in strips of so many columns.
constexpr std::size_t kStrip = 16;

/// Adds multiples of the first rows of a lower triangular matrix.
void addLowerRows(const WordMatrix& lower, double* sum, const double* factors, std::size_t rows) {
  for (std::size_t left = 0; left < rows; left += kStrip) {
    lower.addRowsTo(sum, factors, left, rows, left, std::min(left + kStrip, WordMatrix::padded(rows)));
  }
}

}  // namespace

WordEchelon::WordEchelon(const WordField& field, std::size_t mostPivots, std::size_t columns, std::size_t pivotColumns)
    : field_(field),
      pivotColumns_(pivotColumns),
      upper_(mostPivots, columns),
      lower_(mostPivots, mostPivots),
      columnAt_(columns),
      work_(upper_.width()),
      factors_(mostPivots) {
  std::iota(columnAt_.begin(), columnAt_.end(), 0);
}

WordEchelon::WordEchelon(const WordField& field, const WordMatrix& a)
    : WordEchelon(field, a.rows(), a.rows(), a.rows()) {
  for (std::size_t i = 0; i < a.rows(); ++i) add(a[i]);
}

void WordEchelon::eliminate() {
  const WordField field = field_;
  const std::size_t known = rank();
  double* const work = work_.data();
  std::size_t right = 0;
  while (right < known) {
    // The earlier rows act on this strip all at once. Within it, each factor waits for the one before.
    const std::size_t left = std::exchange(right, std::min(right + kStrip, upper_.width()));
    upper_.addRowsTo(work, factors_.data(), 0, left, left, right);
    for (std::size_t k = left; k < std::min(right, known); ++k) {
      const double factor = factors_[k] = -field.reduce(work[k]);
      const double* const row = upper_[k];
#ifdef __clang__
#pragma clang loop vectorize(disable)
#endif
      for (std::size_t j = k + 1; j < right; ++j) work[j] += factor * row[j];
      work[k] = 0;
    }
  }
  upper_.addRowsTo(work, factors_.data(), 0, known, right, upper_.width());
  field.reduce(work + known, upper_.columns() - known);
}

void WordEchelon::takePivot(std::size_t position) {
  const std::size_t k = rank();
  if (position != k) {
    std::swap(columnAt_[k], columnAt_[position]);
    std::swap(work_[k], work_[position]);
    for (std::size_t i = 0; i < k; ++i) std::swap(upper_[i][k], upper_[i][position]);
  }
  const auto isLater = [&](std::size_t column) { return column > columnAt_[k]; };
  const bool flips = std::count_if(columnAt_.data(), columnAt_.data() + k, isLater) % 2 == 1;
  minor_ = field_.multiply(flips ? -minor_ : minor_, pivots_.emplace_back(work_[k]));
  std::copy_n(factors_.data(), k, lower_[k]);
  std::copy(work_.begin(), work_.end(), upper_[k]);
  field_.scale(upper_[k] + k, upper_.columns() - k, field_.inverse(work_[k]));
}

bool WordEchelon::add(const double* row) {
  for (std::size_t position = 0; position < columnAt_.size(); ++position) work_[position] = row[columnAt_[position]];
  eliminate();
  std::size_t chosen = pivotColumns_;
  std::size_t leftmost = pivotColumns_;
  for (std::size_t position = rank(); position < pivotColumns_; ++position) {
    if (columnAt_[position] >= leftmost || work_[position] == 0) continue;
    chosen = position;
    leftmost = columnAt_[position];
  }
  if (chosen == pivotColumns_) {
    minor_ = 0;
    return false;
  }
  takePivot(chosen);
  return true;
}

WordMatrix WordEchelon::lowerInverse() const {
  WordMatrix result(rank(), rank());
  for (std::size_t i = 0; i < rank(); ++i) {
    addLowerRows(result, result[i], lower_[i], i);
    result[i][i] = 1;
    field_.scale(result[i], i + 1, field_.inverse(pivots_[i]));
  }
  return result;
}

void WordEchelon::substituteBack(WordMatrix& x) const {
  std::vector<double> factors(rank());
  for (std::size_t i = rank(); i-- > 0;) {
    for (std::size_t k = i + 1; k < rank(); ++k) factors[k] = -upper_[i][k];
    x.addRowsTo(x[i], factors.data(), i + 1, rank());
    field_.reduce(x[i], x.columns());
  }
}

WordMatrix WordEchelon::inverse() const {
  WordMatrix byPosition = lowerInverse();
  substituteBack(byPosition);
  WordMatrix result(rank(), rank());
  for (std::size_t k = 0; k < rank(); ++k) std::copy_n(byPosition[k], rank(), result[columnAt_[k]]);
  return result;
}

std::vector<double> characteristicByHessenberg(const WordField& field, WordMatrix a) {
  // Each row u of the basis times A is a combination of the rows so far and the next one, so in this basis A is a
  // Hessenberg matrix H. Row k of `polynomials` belongs to the upper left k×k block of H.
  const std::size_t n = a.rows();
  WordEchelon basis(field, n, n, n);
  WordMatrix polynomials(n + 1, n + 1);
  polynomials[0][0] = 1;
  std::vector<std::size_t> rowAt = basis.columnAt();
  std::vector<double> image(a.width());
  // chains[j] is the product of H's entries above the diagonal from row j on.
  std::vector<double> chains(n);
  std::vector<double> weights(n);
  for (std::size_t k = 0; k < n; ++k) {
    std::fill(image.begin(), image.end(), 0);
    if (basis.rank() == k) {
      // The rows so far span an invariant subspace: go on with a unit vector outside it.
      image[basis.columnAt()[k]] = 1;
      basis.add(image.data());
      image[basis.columnAt()[k]] = 0;
    }
    // With A's rows in the order of the basis's columns, the zeros of u spare the first k of them.
    const auto moved =
        static_cast<std::size_t>(std::find(rowAt.begin(), rowAt.end(), basis.columnAt()[k]) - rowAt.begin());
    if (moved != k) std::swap_ranges(a[k], a[k] + n, a[moved]);
    std::swap(rowAt[k], rowAt[moved]);
    a.addRowsTo(image.data(), basis.upper()[k], k, n);
    field.reduce(image.data(), n);
    const double above = basis.add(image.data()) ? basis.pivots().back() : 0;

    chains[k] = 1;
    for (std::size_t j = 0; j <= k; ++j) weights[j] = field.multiply(basis.lastFactors()[j], chains[j]);
    field.scale(chains.data(), k + 1, above);
    std::copy_n(polynomials[k], k + 1, polynomials[k + 1] + 1);
    addLowerRows(polynomials, polynomials[k + 1], weights.data(), k + 1);
    field.reduce(polynomials[k + 1], k + 1);
  }
  return {polynomials[n], polynomials[n] + n + 1};
}

}  // namespace quadrica
