#include "math/cases/families.hpp"

#include <algorithm>

#include "base/work.hpp"
#include "math/forms/guarded_elimination.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/polynomials/factors.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica::parametric {
namespace {

using Indices = std::vector<std::size_t>;
using Move = RowMove<Scalar>;

constexpr int kMostRoundsOfEuclid = 12;

bool isBetterPivot(const Scalar& a, const Scalar& b) {
  const auto isOne = [](const Scalar& entry) { return entry == 1 || entry == -1; };
  return isOne(a) != isOne(b) ? isOne(a) : isSimpler(a.numerator(), b.numerator());
}

/// The row, from `top` down, with the simplest entry of the column that is not 0; the number of rows if there is none.
std::size_t bestRow(const Matrix<Scalar>& a, std::size_t top, std::size_t column) {
  std::size_t best = a.rows();
  for (std::size_t i = top; i < a.rows(); ++i) {
    if (!a(i, column).isZero() && (best == a.rows() || isBetterPivot(a(i, column), a(best, column)))) best = i;
  }
  return best;
}

/// Leaves one entry of the column below the pivots, if it can. If not, the echelon form is spoilt.
bool clearColumn(SafeEchelon& form, std::size_t column, bool withRemainders) {
  Matrix<Scalar>& a = form.matrix;
  const std::size_t top = form.pivots.size();
  for (int round = 0; round < (withRemainders ? kMostRoundsOfEuclid : 1); ++round) {
    if (const std::size_t best = bestRow(a, top, column); best != top) {
      a.swapRows(top, best);
      form.moves.push_back({Move::Kind::Swap, top, column, {best}, {}, a});
    }
    const Polynomial pivot = a(top, column).numerator();
    Move move{Move::Kind::Clear, top, column};
    for (std::size_t i = top + 1; i < a.rows(); ++i) {
      const Polynomial entry = a(i, column).numerator();
      const Scalar factor(exactQuotient(remainderBy(entry, {pivot}) - entry, pivot));
      if (factor.isZero()) continue;
      a.addRow(i, factor, top);
      move.others.push_back(i);
      move.factors.push_back(factor);
    }
    const bool hasMoved = !move.others.empty();
    move.after = a;
    if (hasMoved) form.moves.push_back(std::move(move));
    if (bestRow(a, top + 1, column) == a.rows()) return true;
    if (!hasMoved) break;
  }
  return false;
}

std::vector<Indices> choices(std::size_t count, std::size_t size) {
  std::vector<Indices> all;
  std::vector<char> taken(count);
  std::fill_n(taken.begin(), size, 1);
  do {
    Indices& chosen = all.emplace_back();
    for (std::size_t k = 0; k < count; ++k) {
      if (taken[k]) chosen.push_back(k);
    }
    spend(1000);
  } while (std::prev_permutation(taken.begin(), taken.end()));
  return all;
}

/// What clearing the column of an entry that is not 0 leaves of the other rows and columns. Rows are multiplied by it
/// unless it is a number, so polynomials stay polynomials.
Matrix<Scalar> afterPivot(Matrix<Scalar> a, std::size_t row, std::size_t column) {
  const Scalar pivot = a(row, column);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const Scalar entry = a(i, column);
    if (i == row || entry.isZero()) continue;
    if (pivot.hasLetters()) a.scaleRow(i, pivot);
    a.addRow(i, pivot.hasLetters() ? -entry : -entry / pivot, row);
  }
  return a.without(row, column);
}

/// Takes out pivots and counts them: at a place on the line all, and without a place those that are numbers.
std::size_t removePivots(Matrix<Scalar>& a, Place* place) {
  for (std::size_t count = 0;; ++count) {
    if (place) a = simplifiedAt(*place, a);
    const auto pivot = std::find_if(a.entries().begin(), a.entries().end(), [&](const Scalar& entry) {
      return !entry.isZero() && (place || !entry.hasLetters());
    });
    if (pivot == a.entries().end()) return count;
    const auto index = static_cast<std::size_t>(pivot - a.entries().begin());
    a = afterPivot(a, index / a.columns(), index % a.columns());
  }
}

}  // namespace

Polynomial commonDenominator(const std::vector<Scalar>& entries) {
  Polynomial common = 1;
  for (const Scalar& entry : entries) {
    if (!entry.isPolynomial()) common = common * exactQuotient(entry.denominator(), gcd(common, entry.denominator()));
  }
  return common;
}

Matrix<Scalar> simplifiedAt(Place& place, const Matrix<Scalar>& a) {
  return a.map([&](const Scalar& entry) { return place.simplified(entry); });
}

SafeEchelon safeEchelon(Matrix<Scalar> a, std::size_t pivotColumns, bool withRemainders) {
  SafeEchelon form{std::move(a)};
  for (;;) {
    Indices open;
    std::size_t withNumber = 0;
    for (std::size_t j = 0; j < pivotColumns; ++j) {
      const std::size_t best = bestRow(form.matrix, form.pivots.size(), j);
      if (best == form.matrix.rows()) continue;
      const std::size_t place = form.matrix(best, j).hasLetters() ? open.size() : withNumber++;
      open.insert(open.begin() + static_cast<std::ptrdiff_t>(place), j);
    }
    form.isComplete = open.empty();
    const auto takes = [&](std::size_t column) {
      SafeEchelon trial = form;
      if (!clearColumn(trial, column, withRemainders)) return false;
      form = std::move(trial);
      form.pivots.push_back(column);
      return true;
    };
    if (std::none_of(open.begin(), open.end(), takes)) return form;
  }
}

RankFamily::RankFamily(const Matrix<Scalar>& a) : rest_(a) {
  for (std::size_t i = 0; i < a.rows(); ++i) rest_.scaleRow(i, Scalar(commonDenominator(a.row(i))));
  settled_ = removePivots(rest_, nullptr);
  for (size_ = std::min(rest_.rows(), rest_.columns()); size_ > 0 && minors(size_).empty();) --size_;
  if (size_ > 0) critical_ = minors(size_).front();
}

const std::vector<Polynomial>& RankFamily::minors(std::size_t size) {
  const auto [entry, isNew] = minors_.try_emplace(size);
  std::vector<Polynomial>& list = entry->second;
  if (!isNew) return list;
  Polynomial common;
  const std::vector<Indices> columnChoices = choices(rest_.columns(), size);
  for (const Indices& rows : choices(rest_.rows(), size)) {
    for (const Indices& columns : columnChoices) {
      Polynomial minor = normalised(determinant(submatrix(rest_, rows, columns)).numerator());
      if (minor.isZero() || std::find(list.begin(), list.end(), minor) != list.end()) continue;
      common = gcd(common, minor);
      const auto later = std::find_if(list.begin(), list.end(), [&](const auto& f) { return isSimpler(minor, f); });
      list.insert(later, std::move(minor));
    }
  }
  for (Polynomial& minor : list) minor = exactQuotient(minor, common);
  if (!list.empty()) list.insert(list.begin(), normalised(common));
  return list;
}

std::size_t RankFamily::at(Place& place) {
  if (place.isOnLine()) {
    if (!place.vanishes(Scalar(critical_))) return general();
    Matrix<Scalar> rest = rest_;
    return settled_ + removePivots(rest, &place);
  }
  const auto vanishes = [&](const Polynomial& f) { return place.vanishes(Scalar(f)); };
  for (std::size_t size = size_; size > 0; --size) {
    const std::vector<Polynomial>& list = minors(size);
    if (!vanishes(list.front()) && !std::all_of(list.begin() + 1, list.end(), vanishes)) return settled_ + size;
  }
  return settled_;
}

Diagonalisation diagonaliseAt(Place* place, const Matrix<Scalar>& p, std::vector<CongruenceMove>* trace) {
  return diagonaliseWith(
      p, [&](const Scalar& entry) { return place ? place->simplified(entry) : entry; },
      [&](const Scalar& entry) { return entry.isZero() || (place && entry.hasLetters() && place->vanishes(entry)); },
      trace);
}

SignatureFamily::SignatureFamily(Matrix<Scalar> p) : p_(std::move(p)) {
  const Scalar common(commonDenominator(p_.entries()));
  coefficients_ = characteristicPolynomial(common * p_);
  for (std::size_t k = 0; k < coefficients_.size(); ++k) {
    if (!coefficients_[k].isZero()) rank_ = k;
    coefficients_[k] /= pow(common, k);
  }
}

Signature SignatureFamily::at(Place& place) const {
  std::vector<Scalar> signs;
  if (place.isOnLine()) {
    for (const Scalar& coefficient : coefficients_) signs.emplace_back(place.sign(coefficient));
    return signatureByDescartes(signs);
  }
  // Asked first, its sign leads the conditions, and often settles the answer alone.
  place.sign(critical());
  for (const Scalar& entry : diagonaliseAt(&place, p_).diagonal) signs.emplace_back(place.sign(entry));
  return countSigns(signs);
}

}  // namespace quadrica::parametric
