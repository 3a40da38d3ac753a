#include "math/matrices/smith.hpp"

#include <optional>

#include "base/progress.hpp"
#include "math/matrices/measures.hpp"

namespace quadrica {
namespace {

using Kind = SmithMove::Kind;
using Place = std::pair<std::size_t, std::size_t>;

constexpr std::size_t kLargestOnPaper = 8;
constexpr std::size_t kLargestOnPaperWithPolynomials = 4;
constexpr std::size_t kLongestOnPaper = 32;
constexpr std::size_t kMostMovesOnPaper = 70;

void addRowSparsely(Matrix<Scalar>& m, std::size_t target, const Scalar& factor, std::size_t source) {
  for (std::size_t j = 0; j < m.columns(); ++j) {
    if (!m(source, j).isZero()) m(target, j) += factor * m(source, j);
  }
}

/// Multiplies the two rows from the left by the 2×2 matrix.
void mixRows(Matrix<Scalar>& m, std::size_t first, std::size_t second, const Matrix<Scalar>& by) {
  for (std::size_t j = 0; j < m.columns(); ++j) {
    const Scalar x = m(first, j);
    m(first, j) = by(0, 0) * x + by(0, 1) * m(second, j);
    m(second, j) = by(1, 0) * x + by(1, 1) * m(second, j);
  }
}

/// A matrix under row operations, with their product and its inverse. Column operations are done on the transpose.
class Reduction {
 public:
  Reduction(const Matrix<Scalar>& a, const EuclideanRing& over)
      : ring(over), d(a), rows_(a.rows(), over.one()), columns_(a.columns(), over.one()) {}

  const EuclideanRing& ring;
  /// Only the operations below may change it.
  Matrix<Scalar> d;

  void swap(std::size_t i, std::size_t k) {
    for (Matrix<Scalar>* m : {&d, &rows_.product, &rows_.dual}) m->swapRows(i, k);
  }

  /// Multiplies the row by the unit that normalises its entry in this column, and returns that unit.
  Scalar normalise(std::size_t i, std::size_t column) {
    Scalar unit = ring.normalisingUnit(d(i, column));
    for (Matrix<Scalar>* m : {&d, &rows_.product}) m->scaleRow(i, unit);
    rows_.dual.scaleRow(i, unit.inverse());
    return unit;
  }

  void add(std::size_t target, const Scalar& factor, std::size_t source) {
    if (factor.isZero()) return;
    for (Matrix<Scalar>* m : {&d, &rows_.product}) addRowSparsely(*m, target, factor, source);
    addRowSparsely(rows_.dual, source, -factor, target);
  }

  /// Calls `work` with rows and columns exchanged.
  template <class Work>
  void onColumns(Work work) {
    transpose();
    work();
    transpose();
  }

  /// Leaves in the pivot's row the gcd of the two rows' entries in this column, and 0 in the other row.
  void clear(std::size_t row, std::size_t pivot, std::size_t column) {
    const Scalar a = d(pivot, column);
    const Scalar b = d(row, column);
    if (ring.divides(a, b)) return add(row, -ring.quotient(b, a), pivot);
    const EuclidRow<Scalar> common = ring.bezout(a, b);
    const Scalar x = ring.quotient(a, common.remainder);
    const Scalar y = ring.quotient(b, common.remainder);
    for (Matrix<Scalar>* m : {&d, &rows_.product}) mixRows(*m, pivot, row, {{common.u, common.v}, {-y, x}});
    mixRows(rows_.dual, pivot, row, {{x, y}, {-common.v, common.u}});
  }

  SmithForm result() const {
    std::vector<Scalar> invariants = d.diagonal();
    invariants.erase(std::find(invariants.begin(), invariants.end(), 0), invariants.end());
    return {invariants, rows_.product, d, columns_.product.transposed(), rows_.dual.transposed(), columns_.dual};
  }

 private:
  void transpose() {
    d = d.transposed();
    std::swap(rows_, columns_);
  }

  struct Operations {
    Operations(std::size_t size, const Scalar& one) : product(Matrix<Scalar>::identity(size, one)), dual(product) {}

    Matrix<Scalar> product;
    /// The transposed inverse of the product.
    Matrix<Scalar> dual;
  };

  Operations rows_;
  Operations columns_;
};

class LeastEntryMethod {
 public:
  LeastEntryMethod(const Matrix<Scalar>& a, const EuclideanRing& over, std::vector<SmithMove>* trace)
      : form_(a, over), trace_(trace) {}

  SmithForm run() {
    while (bringLeastEntry()) {
      if (!reduce(Kind::ReduceRows) || !reduce(Kind::ReduceColumns)) continue;
      if (spoil()) {
        reduce(Kind::ReduceColumns);
        continue;
      }
      if (const Scalar unit = form_.normalise(k_, k_); unit != 1) record(Kind::Normalise, {}, {unit});
      ++k_;
    }
    return form_.result();
  }

 private:
  const EuclideanRing& ring() const { return form_.ring; }
  const Scalar& corner() const { return form_.d(k_, k_); }

  void record(Kind kind, std::vector<std::size_t> others = {}, std::vector<Scalar> factors = {}) {
    if (trace_) trace_->push_back({kind, k_, std::move(others), std::move(factors), form_.d});
  }

  /// Of the entries from the corner on that pass the test, the first of least size.
  template <class Test>
  std::optional<Place> leastEntry(Test test) const {
    const Matrix<Scalar>& d = form_.d;
    std::optional<Place> least;
    for (std::size_t i = k_; i < d.rows(); ++i) {
      for (std::size_t j = k_; j < d.columns(); ++j) {
        if (test(d(i, j)) && (!least || ring().size(d(i, j)) < ring().size(d(least->first, least->second))))
          least = {i, j};
      }
    }
    return least;
  }

  bool bringLeastEntry() {
    const std::optional<Place> least = leastEntry([](const Scalar& entry) { return !entry.isZero(); });
    if (!least || *least == Place(k_, k_)) return least.has_value();
    form_.swap(k_, least->first);
    form_.onColumns([&] { form_.swap(k_, least->second); });
    record(Kind::Bring, {least->first, least->second});
    return true;
  }

  /// Leaves remainders below or beside the corner, and says whether they are all 0.
  bool reduce(Kind kind) {
    std::vector<std::size_t> others;
    std::vector<Scalar> factors;
    bool cleared = true;
    const auto reduceBelow = [&] {
      for (std::size_t i = k_ + 1; i < form_.d.rows(); ++i) {
        if (const Scalar factor = -ring().quotient(form_.d(i, k_), corner()); !factor.isZero()) {
          form_.add(i, factor, k_);
          others.push_back(i);
          factors.push_back(factor);
        }
        cleared = cleared && form_.d(i, k_).isZero();
      }
    };
    kind == Kind::ReduceRows ? reduceBelow() : form_.onColumns(reduceBelow);
    if (!others.empty()) record(kind, std::move(others), std::move(factors));
    return cleared;
  }

  bool spoil() {
    const std::optional<Place> place =
        leastEntry([&](const Scalar& entry) { return !ring().divides(corner(), entry); });
    if (!place) return false;
    form_.add(k_, 1, place->first);
    record(Kind::Spoil, {place->first, place->second});
    return true;
  }

  Reduction form_;
  std::vector<SmithMove>* trace_;
  std::size_t k_ = 0;
};

/// Works one more row into the echelon form above it, whose pivots lie in the given columns.
void insertRow(Reduction& form, std::size_t row, std::vector<std::size_t>& pivots) {
  std::size_t place = 0;
  for (std::size_t column = 0; column < form.d.columns(); ++column) {
    if (place < pivots.size() && pivots[place] == column) {
      form.clear(row, place++, column);
    } else if (!form.d(row, column).isZero()) {
      form.normalise(row, column);
      for (std::size_t i = row; i > place; --i) form.swap(i, i - 1);
      pivots.insert(pivots.begin() + static_cast<std::ptrdiff_t>(place), column);
      return;
    }
  }
}

void toHermiteForm(Reduction& form) {
  const Matrix<Scalar>& d = form.d;
  std::vector<std::size_t> pivots;
  for (std::size_t row = 0; row < d.rows(); ++row) {
    reportProgress("Finding the Smith form");
    insertRow(form, row, pivots);
    for (std::size_t i = pivots.size(); i-- > 0;) {
      for (std::size_t k = i + 1; k < pivots.size(); ++k) {
        if (!d(i, pivots[k]).isZero()) form.add(i, -form.ring.quotient(d(i, pivots[k]), d(k, pivots[k])), k);
      }
    }
  }
}

bool isZeroOffDiagonal(const Matrix<Scalar>& d) {
  for (std::size_t i = 0; i < d.rows(); ++i) {
    for (std::size_t j = 0; j < d.columns(); ++j) {
      if (i != j && !d(i, j).isZero()) return false;
    }
  }
  return true;
}

/// Replaces pairs on the diagonal by their gcd and lcm until each entry divides the next.
void sortByDivisibility(Reduction& form) {
  const Matrix<Scalar>& d = form.d;
  const std::size_t size = std::min(d.rows(), d.columns());
  for (std::size_t i = 0; i < size; ++i) {
    reportProgress("Finding the Smith form");
    for (std::size_t j = i + 1; j < size; ++j) {
      if (form.ring.divides(d(i, i), d(j, j))) continue;
      form.add(i, 1, j);
      form.onColumns([&] { form.clear(j, i, i); });
      form.clear(j, i, i);
    }
    form.normalise(i, i);
  }
}

}  // namespace

SmithForm smithForm(const Matrix<Scalar>& a, const EuclideanRing& ring, std::vector<SmithMove>* trace) {
  if (std::max(a.rows(), a.columns()) <= (ring.isPolynomials() ? kLargestOnPaperWithPolynomials : kLargestOnPaper) &&
      longestBits(a) <= kLongestOnPaper) {
    std::vector<SmithMove> moves;
    SmithForm form = smithByLeastEntry(a, ring, &moves);
    if (moves.size() <= kMostMovesOnPaper) {
      if (trace) *trace = std::move(moves);
      return form;
    }
  }
  return smithByHermite(a, ring);
}

SmithForm smithByLeastEntry(const Matrix<Scalar>& a, const EuclideanRing& ring, std::vector<SmithMove>* trace) {
  return LeastEntryMethod(a, ring, trace).run();
}

SmithForm smithByHermite(const Matrix<Scalar>& a, const EuclideanRing& ring) {
  Reduction form(a, ring);
  do {
    toHermiteForm(form);
    form.onColumns([&] { toHermiteForm(form); });
  } while (!isZeroOffDiagonal(form.d));
  sortByDivisibility(form);
  return form.result();
}

Matrix<Scalar> completeToBasis(const std::vector<Scalar>& v, const EuclideanRing& ring,
                               std::vector<CompletionStage>* trace) {
  Matrix<Scalar> basis(v.size(), v.size(), zeroLike(ring.one()));
  CompletionStage stage{v.at(0), 1, 0};
  for (std::size_t k = 0; k < v.size(); ++k) {
    basis(0, k) = v[k];
    if (k > 0) {
      const EuclidRow<Scalar> bezout =
          v[k].isZero() ? EuclidRow<Scalar>{stage.gcd, ring.one(), v[k]} : ring.bezout(stage.gcd, v[k]);
      // Row k is −w times the primitive vector along the entries so far, then u. For zeros that vector is e₁.
      for (std::size_t j = 0; j < k; ++j) {
        basis(k, j) = -bezout.v * (stage.gcd.isZero() ? Scalar(j == 0 ? 1 : 0) : ring.quotient(v[j], stage.gcd));
      }
      basis(k, k) = bezout.u;
      stage = {bezout.remainder, bezout.u, bezout.v};
    }
    if (trace) trace->push_back(stage);
  }
  return basis;
}

}  // namespace quadrica
