#include "math/matrices/smith.hpp"

#include <optional>

#include "base/progress.hpp"

namespace quadrica {
namespace {

using Kind = SmithMove::Kind;
using Place = std::pair<std::size_t, std::size_t>;

constexpr std::size_t kLargestOnPaper = 8;
constexpr std::size_t kLongestOnPaper = 32;
constexpr std::size_t kMostMovesOnPaper = 70;

SmithForm unchanged(const Matrix<Integer>& a) {
  return {{}, Matrix<Integer>::identity(a.rows()), a, Matrix<Integer>::identity(a.columns())};
}

SmithForm withInvariants(SmithForm form) {
  for (const Integer& entry : form.d.diagonal()) {
    if (!entry.isZero()) form.invariants.push_back(entry);
  }
  return form;
}

Integer nearestQuotient(const Integer& a, const Integer& b) {
  const Integer quotient = a / b;
  return abs(a % b) * 2 > abs(b) ? quotient + a.sign() * b.sign() : quotient;
}

class LeastEntryMethod {
 public:
  LeastEntryMethod(const Matrix<Integer>& a, std::vector<SmithMove>* trace) : form_(unchanged(a)), trace_(trace) {}

  SmithForm run() {
    while (bringLeastEntry()) {
      if (!reduce(Kind::ReduceRows) || !reduce(Kind::ReduceColumns)) continue;
      if (spoil()) {
        reduce(Kind::ReduceColumns);
        continue;
      }
      if (corner().sign() < 0) {
        form_.d.scaleRow(k_, -1);
        form_.u.scaleRow(k_, -1);
        record(Kind::Negate);
      }
      ++k_;
    }
    return withInvariants(std::move(form_));
  }

 private:
  const Integer& corner() const { return form_.d(k_, k_); }

  void record(Kind kind, std::vector<std::size_t> others = {}, std::vector<Integer> factors = {}) {
    if (trace_) trace_->push_back({kind, k_, std::move(others), std::move(factors), form_.d});
  }

  /// Of the entries from the corner on that pass the test, the first of least size.
  template <class Test>
  std::optional<Place> leastEntry(Test test) const {
    const Matrix<Integer>& d = form_.d;
    std::optional<Place> least;
    for (std::size_t i = k_; i < d.rows(); ++i) {
      for (std::size_t j = k_; j < d.columns(); ++j) {
        if (test(d(i, j)) && (!least || abs(d(i, j)) < abs(d(least->first, least->second)))) least = {i, j};
      }
    }
    return least;
  }

  bool bringLeastEntry() {
    const std::optional<Place> least = leastEntry([](const Integer& entry) { return !entry.isZero(); });
    if (!least || *least == Place(k_, k_)) return least.has_value();
    for (Matrix<Integer>* m : {&form_.d, &form_.u}) m->swapRows(k_, least->first);
    for (Matrix<Integer>* m : {&form_.d, &form_.v}) m->swapColumns(k_, least->second);
    record(Kind::Bring, {least->first, least->second});
    return true;
  }

  /// Leaves remainders below or beside the corner, and says whether they are all 0.
  bool reduce(Kind kind) {
    const bool rows = kind == Kind::ReduceRows;
    std::vector<std::size_t> others;
    std::vector<Integer> factors;
    bool cleared = true;
    for (std::size_t i = k_ + 1; i < (rows ? form_.d.rows() : form_.d.columns()); ++i) {
      const Integer& entry = rows ? form_.d(i, k_) : form_.d(k_, i);
      if (const Integer factor = -nearestQuotient(entry, corner()); !factor.isZero()) {
        for (Matrix<Integer>* m : {&form_.d, rows ? &form_.u : &form_.v}) {
          rows ? m->addRow(i, factor, k_) : m->addColumn(i, factor, k_);
        }
        others.push_back(i);
        factors.push_back(factor);
      }
      cleared = cleared && entry.isZero();
    }
    if (!others.empty()) record(kind, std::move(others), std::move(factors));
    return cleared;
  }

  bool spoil() {
    const std::optional<Place> place = leastEntry([&](const Integer& entry) { return !divides(corner(), entry); });
    if (!place) return false;
    for (Matrix<Integer>* m : {&form_.d, &form_.u}) m->addRow(k_, 1, place->first);
    record(Kind::Spoil, {place->first, place->second});
    return true;
  }

  SmithForm form_;
  std::vector<SmithMove>* trace_;
  std::size_t k_ = 0;
};

/// Row operations on a matrix that its transform undergoes too.
struct RowOperations {
  Matrix<Integer>& d;
  Matrix<Integer>& u;

  void add(std::size_t target, const Integer& factor, std::size_t source) const {
    if (factor.isZero()) return;
    for (Matrix<Integer>* m : {&d, &u}) {
      for (std::size_t j = 0; j < m->columns(); ++j) {
        if (!(*m)(source, j).isZero()) (*m)(target, j) += factor * (*m)(source, j);
      }
    }
  }

  /// Leaves in the pivot's row the gcd of the two rows' entries in this column, and 0 in the other row.
  void clear(std::size_t row, std::size_t pivot, std::size_t column) const {
    const Integer a = d(pivot, column);
    const Integer b = d(row, column);
    if (divides(a, b)) return add(row, -(b / a), pivot);
    const Bezout bezout = extendedGcd(a, b);
    const Integer aPart = a / bezout.gcd;
    const Integer bPart = b / bezout.gcd;
    for (Matrix<Integer>* m : {&d, &u}) {
      for (std::size_t j = 0; j < m->columns(); ++j) {
        const Integer x = (*m)(pivot, j);
        (*m)(pivot, j) = bezout.u * x + bezout.v * (*m)(row, j);
        (*m)(row, j) = aPart * (*m)(row, j) - bPart * x;
      }
    }
  }

  /// Works one more row into the echelon form above it, whose pivots lie in the given columns.
  void insert(std::size_t row, std::vector<std::size_t>& pivots) const {
    std::size_t place = 0;
    for (std::size_t column = 0; column < d.columns(); ++column) {
      if (place < pivots.size() && pivots[place] == column) {
        clear(row, place++, column);
      } else if (const int sign = d(row, column).sign(); sign != 0) {
        for (Matrix<Integer>* m : {&d, &u}) {
          m->scaleRow(row, sign);
          for (std::size_t i = row; i > place; --i) m->swapRows(i, i - 1);
        }
        pivots.insert(pivots.begin() + static_cast<std::ptrdiff_t>(place), column);
        return;
      }
    }
  }

  void toHermiteForm() const {
    std::vector<std::size_t> pivots;
    for (std::size_t row = 0; row < d.rows(); ++row) {
      reportProgress("Finding the Smith form");
      insert(row, pivots);
      for (std::size_t i = pivots.size(); i-- > 0;) {
        for (std::size_t k = i + 1; k < pivots.size(); ++k) {
          if (!d(i, pivots[k]).isZero()) add(i, -nearestQuotient(d(i, pivots[k]), d(k, pivots[k])), k);
        }
      }
    }
  }
};

bool isZeroOffDiagonal(const Matrix<Integer>& d) {
  for (std::size_t i = 0; i < d.rows(); ++i) {
    for (std::size_t j = 0; j < d.columns(); ++j) {
      if (i != j && !d(i, j).isZero()) return false;
    }
  }
  return true;
}

/// Replaces pairs on the diagonal by their gcd and lcm until each entry divides the next. V comes transposed.
void sortByDivisibility(Matrix<Integer>& d, Matrix<Integer>& u, Matrix<Integer>& vTransposed) {
  const std::size_t size = std::min(d.rows(), d.columns());
  for (std::size_t i = 0; i < size; ++i) {
    reportProgress("Finding the Smith form");
    for (std::size_t j = i + 1; j < size; ++j) {
      if (divides(d(i, i), d(j, j))) continue;
      d(j, i) = d(j, j);
      vTransposed.addRow(i, 1, j);
      RowOperations{d, u}.clear(j, i, i);
      vTransposed.addRow(j, -(std::exchange(d(i, j), 0) / d(i, i)), i);
    }
  }
}

}  // namespace

SmithForm smithForm(const Matrix<Integer>& a, std::vector<SmithMove>* trace) {
  const auto isShort = [](const Integer& entry) { return entry.bitLength() <= kLongestOnPaper; };
  if (std::max(a.rows(), a.columns()) <= kLargestOnPaper &&
      std::all_of(a.entries().begin(), a.entries().end(), isShort)) {
    std::vector<SmithMove> moves;
    SmithForm form = smithByLeastEntry(a, &moves);
    if (moves.size() <= kMostMovesOnPaper) {
      if (trace) *trace = std::move(moves);
      return form;
    }
  }
  return smithByHermite(a);
}

SmithForm smithByLeastEntry(const Matrix<Integer>& a, std::vector<SmithMove>* trace) {
  return LeastEntryMethod(a, trace).run();
}

SmithForm smithByHermite(const Matrix<Integer>& a) {
  SmithForm form = unchanged(a);
  do {
    RowOperations{form.d, form.u}.toHermiteForm();
    form.d = form.d.transposed();
    RowOperations{form.d, form.v}.toHermiteForm();
    form.d = form.d.transposed();
  } while (!isZeroOffDiagonal(form.d));
  sortByDivisibility(form.d, form.u, form.v);
  form.v = form.v.transposed();
  return withInvariants(std::move(form));
}

Matrix<Integer> completeToBasis(const std::vector<Integer>& v, std::vector<CompletionStage>* trace) {
  Matrix<Integer> basis(v.size(), v.size());
  CompletionStage stage{v.at(0), 1, 0};
  for (std::size_t k = 0; k < v.size(); ++k) {
    basis(0, k) = v[k];
    if (k > 0) {
      const Bezout bezout = v[k].isZero() ? Bezout{stage.gcd, 1, 0} : extendedGcd(stage.gcd, v[k]);
      // Row k is −w times the primitive vector along the entries so far, then u. For zeros that vector is e₁.
      for (std::size_t j = 0; j < k; ++j) {
        basis(k, j) = -bezout.v * (stage.gcd.isZero() ? Integer(j == 0 ? 1 : 0) : v[j] / stage.gcd);
      }
      basis(k, k) = bezout.u;
      stage = {bezout.gcd, bezout.u, bezout.v};
    }
    if (trace) trace->push_back(stage);
  }
  return basis;
}

}  // namespace quadrica
