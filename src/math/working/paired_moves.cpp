#include "math/working/paired_moves.hpp"

#include <utility>

#include "math/matrices/linear_systems.hpp"
#include "math/working/row_moves.hpp"

namespace quadrica {
namespace {

using Square = Matrix<Scalar>;

std::size_t zerosIn(const Square& a) {
  return std::count_if(a.entries().begin(), a.entries().end(), [](const Scalar& entry) { return entry.isZero(); });
}

class PairedDetective {
 public:
  PairedDetective(const Square& before, const Square& after, const Domain& field)
      : before_(before),
        after_(after),
        field_(field),
        n_(before.rows()),
        unit_(Square::identity(n_, before.one())),
        best_(tryPairedMoves(unit_, before, after)) {}

  PairedExplanation explain() {
    for (std::size_t i = 0; i < n_; ++i) {
      for (std::size_t j = 0; j < i; ++j) consider(swapOf(i, j));
    }
    trySingleAdditions();
    for (std::size_t pivot = 0; pivot < n_; ++pivot) tryOnePivot(unit_, pivot);
    tryScaled(unit_);
    for (std::size_t i = 0; i < n_; ++i) tryOneRow(i);
    isStrict_ = true;
    tryWholeClearing();
    for (std::size_t i = 0; i < n_; ++i) {
      for (std::size_t j = 0; j < i; ++j) tryOnePivot(swapOf(i, j), j);
    }
    return std::move(best_);
  }

 private:
  bool isDone() const { return best_.mismatches == 0; }
  Square image(const Square& moves) const { return moves * before_ * moves.transposed(); }

  Square swapOf(std::size_t i, std::size_t j) const {
    Square moves = unit_;
    moves.swapRows(i, j);
    return moves;
  }

  /// Of equally near ones the first stays, so the simple ones come first. Among slips, moves that make the student's
  /// zeros are the likelier.
  void consider(Square moves) {
    if (isDone()) return;
    PairedExplanation tried = tryPairedMoves(std::move(moves), before_, after_);
    if (tried.mismatches > 0 && isStrict_) return;
    if (tried.mismatches < best_.mismatches ||
        (tried.mismatches == best_.mismatches && zerosIn(tried.result) > zerosIn(best_.result))) {
      best_ = std::move(tried);
    }
  }

  /// The factors c for which adding c times index j to index i gives some entry of the later row i, or clears one.
  std::vector<Scalar> factorsFor(const Square& a, std::size_t i, std::size_t j) const {
    std::vector<Scalar> factors;
    const auto add = [&](const Scalar& change, const Scalar& source) {
      if (source.isZero() || change.isZero()) return;
      if (std::find(factors.begin(), factors.end(), change / source) == factors.end())
        factors.push_back(change / source);
    };
    for (std::size_t k = 0; k < n_; ++k) {
      if (k != i) add(after_(i, k) - a(i, k), a(j, k));
    }
    if (a(j, j).isZero()) add(after_(i, i) - a(i, i), a(i, j) + a(j, i));
    add(-a(i, j), a(j, j));
    return factors;
  }

  void trySingleAdditions() {
    for (std::size_t i = 0; i < n_; ++i) {
      for (std::size_t j = 0; j < n_ && !isDone(); ++j) {
        if (i == j) continue;
        for (const Scalar& factor : factorsFor(before_, i, j)) {
          Square moves = unit_;
          moves(i, j) = factor;
          consider(std::move(moves));
        }
      }
    }
  }

  /// After `first`, every other index gains a multiple of the pivot's: the one that the later matrix shows, or the
  /// one that clears. Rows may be scaled too, which is how fractions are avoided.
  void tryOnePivot(const Square& first, std::size_t pivot) {
    if (isDone()) return;
    const Square a = image(first);
    if (a(pivot, pivot).isZero()) return;
    Square shown = first;
    Square clearing = first;
    Square cleared = first;
    for (std::size_t i = 0; i < n_; ++i) {
      if (i == pivot) continue;
      shown.addRow(i, (after_(i, pivot) - a(i, pivot)) / a(pivot, pivot), pivot);
      clearing.addRow(i, -a(i, pivot) / a(pivot, pivot), pivot);
      if (after_(i, pivot).isZero()) cleared.addRow(i, -a(i, pivot) / a(pivot, pivot), pivot);
    }
    consider(std::move(shown));
    consider(std::move(clearing));
    tryScaled(cleared);
  }

  /// One index gains multiples of all others, which the entries off the diagonal determine.
  void tryOneRow(std::size_t i) {
    if (isDone() || n_ < 3) return;
    Square change = (after_ - before_).block(i, 0, 1, n_).transposed();
    Square others(0, 1);
    for (std::size_t k = 0; k < n_; ++k) {
      if (k != i) others.appendRow(change.row(k));
    }
    const std::optional<Square> factors = solve(before_.without(i, i).transposed(), others);
    if (!factors) return;
    Square moves = unit_;
    for (std::size_t k = 0; k + 1 < n_; ++k) moves(i, k + (k >= i ? 1 : 0)) = (*factors)(k, 0);
    // With a free factor for each entry, only the zeros that it makes speak for this move.
    const bool wasStrict = std::exchange(isStrict_, true);
    const std::size_t addends = n_ - 1 - zerosIn(*factors);
    if (zerosIn(after_.block(i, 0, 1, n_)) >= addends) consider(std::move(moves));
    isStrict_ = wasStrict;
  }

  /// The pivots in turn, each clearing what is 0 in the later matrix.
  void tryWholeClearing() {
    Square moves = unit_;
    for (std::size_t pivot = 0; pivot + 1 < n_ && !isDone(); ++pivot) {
      const Square a = image(moves);
      for (std::size_t i = pivot + 1; i < n_ && !a(pivot, pivot).isZero(); ++i) {
        if (after_(i, pivot).isZero()) moves.addRow(i, -a(i, pivot) / a(pivot, pivot), pivot);
      }
      consider(moves);
      tryScaled(moves);
    }
  }

  /// The factor for index i that takes `a` to the later matrix, given those of the indices before it.
  std::optional<Scalar> scaleOf(const Square& a, const std::vector<Scalar>& scales, std::size_t i) const {
    for (std::size_t j = 0; j < i; ++j) {
      if (!a(i, j).isZero() && !after_(i, j).isZero()) return after_(i, j) / (a(i, j) * scales[j]);
    }
    if (a(i, i).isZero() || after_(i, i).isZero()) return Scalar(1);
    const Scalar square = after_(i, i) / a(i, i);
    if (square == 1) return square;
    if (square.hasLetters()) return {};
    if (field_.isSquare(square)) return field_.root(square);
    // A root that is not in ℚ is only taken to reach ±1.
    const bool isNormal = after_(i, i) == 1 || after_(i, i) == -1;
    if (isNormal && square.isRational() && square.sign() > 0) return squareRoot(square.rational());
    return {};
  }

  /// The moves, and then a factor for each index: a plain one, one that clears the row's fractions, or one that gives
  /// ±1. Beside other moves, a negative factor or a lone root serves nothing, and is more likely a slip.
  void tryScaled(Square moves) {
    if (isDone()) return;
    const Square a = image(moves);
    const bool isAlone = moves == unit_;
    const std::vector<Scalar> diagonal = after_.diagonal();
    const bool isNormal =
        std::all_of(diagonal.begin(), diagonal.end(), [](const Scalar& d) { return d.isZero() || d == 1 || d == -1; });
    std::vector<Scalar> scales;
    for (std::size_t i = 0; i < n_; ++i) {
      const Scalar scale = scaleOf(a, scales, i).value_or(1);
      const bool isLikely = isPlainFactor(scale) || after_(i, i) == 1 || after_(i, i) == -1;
      const bool isIdle = scale.isRational() ? scale.sign() < 0 : scale.isReal() && !isNormal;
      scales.push_back(isLikely && (isAlone || !isIdle) ? scale : Scalar(1));
      moves.scaleRow(i, scales.back());
    }
    consider(std::move(moves));
  }

  const Square& before_;
  const Square& after_;
  const Domain& field_;
  std::size_t n_;
  Square unit_;
  PairedExplanation best_;
  /// Longer chains of moves count only if they fit exactly.
  bool isStrict_ = false;
};

}  // namespace

PairedExplanation tryPairedMoves(Matrix<Scalar> moves, const Matrix<Scalar>& before, const Matrix<Scalar>& after) {
  Square result = moves * before * moves.transposed();
  std::size_t mismatches = 0;
  for (std::size_t i = 0; i < after.rows(); ++i) {
    for (std::size_t j = 0; j <= i; ++j)
      mismatches += result(i, j) != after(i, j) || result(j, i) != after(j, i) ? 1 : 0;
  }
  return {std::move(moves), std::move(result), mismatches};
}

PairedExplanation explainPairedMoves(const Matrix<Scalar>& before, const Matrix<Scalar>& after, const Domain& field) {
  return PairedDetective(before, after, field).explain();
}

}  // namespace quadrica
