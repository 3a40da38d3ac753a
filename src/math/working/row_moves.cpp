#include "math/working/row_moves.hpp"

#include <algorithm>

#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {
namespace {

using Row = std::vector<Scalar>;
using Kind = RowFinding::Kind;
using Addend = RowRecipe::Addend;

constexpr std::size_t kMostAddends = 3;
constexpr std::size_t kNoColumn = SIZE_MAX;

bool isWhole(const Scalar& a) { return !a.isRational() || a.isInteger(); }

std::size_t leadingColumn(const Row& row) {
  return std::find_if(row.begin(), row.end(), [](const Scalar& a) { return !a.isZero(); }) - row.begin();
}

class RowDetective {
 public:
  RowDetective(const Matrix<Scalar>& before, const Matrix<Scalar>& after)
      : before_(before), after_(after), isUsed_(before.rows()), found_{std::vector<RowFinding>(after.rows())} {}

  RowExplanation explain() {
    const Echelon<Scalar> reduced = reducedEchelon(before_, before_.columns());
    for (std::size_t i = 0; i < after_.rows(); ++i) {
      Row rest = after_.row(i);
      for (std::size_t k = 0; k < reduced.pivots.size(); ++k) {
        rest = combine(1, rest, -rest[reduced.pivots[k]], reduced.matrix.row(k));
      }
      found_.rows[i].isInSpan = isZero(rest);
    }
    found_.isEquivalent =
        std::all_of(found_.rows.begin(), found_.rows.end(), [](const auto& r) { return r.isInSpan; }) &&
        rank(after_) == reduced.pivots.size();
    // A row that is found may be a source for another, so each success starts the search from the simplest again.
    for (std::size_t addends = 0; addends <= kMostAddends;) addends = findExact(addends) ? 0 : addends + 1;
    for (std::size_t i = 0; i < after_.rows(); ++i) {
      if (isOpen(i)) findSlip(i);
    }
    // After many moves at once, a row may come close to a recipe by chance.
    if (found_.isEquivalent && found_.has(Kind::Unexplained)) {
      for (RowFinding& row : found_.rows) row.kind = row.kind == Kind::Slip ? Kind::Unexplained : row.kind;
    }
    return std::move(found_);
  }

 private:
  bool isOpen(std::size_t i) const { return found_.rows[i].kind == Kind::Unexplained; }
  const Matrix<Scalar>& matrixOf(const Addend& addend) const { return addend.isNew ? after_ : before_; }

  void settle(std::size_t i, Kind kind, RowRecipe recipe) {
    isUsed_[recipe.own] = true;
    found_.rows[i].kind = kind;
    found_.rows[i].recipe = std::move(recipe);
  }

  /// Rows that stay in their place and keep the factor 1 are tried first.
  bool findExact(std::size_t addends) {
    bool hasFound = false;
    for (const auto& [isScaled, isMoved] : {std::pair{false, false}, {false, true}, {true, false}, {true, true}}) {
      if (hasFound && addends > 0) break;
      for (std::size_t i = 0; i < after_.rows(); ++i) {
        for (std::size_t own = 0; own < before_.rows() && isOpen(i) && found_.rows[i].isInSpan; ++own) {
          if (isUsed_[own] || (own != i) != isMoved || (isMoved && addends > 1)) continue;
          forEachFit(i, own, isScaled, addends, kNoColumn, [&](RowRecipe recipe) {
            if (isOpen(i) && isConvincing(i, recipe)) settle(i, Kind::Exact, std::move(recipe));
            hasFound |= !isOpen(i);
            return !isOpen(i);
          });
        }
      }
    }
    return hasFound;
  }

  /// Passes each recipe of this shape that gives row i, but for the column `spared`, until `take` returns true.
  template <class Take>
  void forEachFit(std::size_t i, std::size_t own, bool isScaled, std::size_t addends, std::size_t spared, Take take) {
    std::vector<Addend> sources;
    for (std::size_t k = 0; k < before_.rows(); ++k) {
      if (k != own) sources.push_back({k});
    }
    for (std::size_t k = 0; k < after_.rows(); ++k) {
      if (!isOpen(k) && found_.rows[k].recipe.changesRow()) sources.push_back({k, 0, true});
    }
    if (addends > sources.size()) return;
    std::vector<char> isChosen(sources.size());
    std::fill_n(isChosen.begin(), addends, 1);
    do {
      RowRecipe recipe{.own = own};
      for (std::size_t k = 0; k < sources.size(); ++k) {
        if (isChosen[k]) recipe.addends.push_back(sources[k]);
      }
      if (fitFactors(recipe, i, isScaled, spared) && take(std::move(recipe))) return;
    } while (std::prev_permutation(isChosen.begin(), isChosen.end()));
  }

  /// Finds factors, none of them 0, with which the recipe gives row i.
  bool fitFactors(RowRecipe& recipe, std::size_t i, bool isScaled, std::size_t spared) const {
    const std::size_t addends = recipe.addends.size();
    const std::size_t unknowns = addends + (isScaled ? 1 : 0);
    auto system = Matrix<Scalar>::generate(after_.columns(), unknowns + 1, [&](std::size_t j, std::size_t k) {
      if (j == spared) return Scalar(0);
      if (k < addends) return matrixOf(recipe.addends[k])(recipe.addends[k].row, j);
      if (k < unknowns) return before_(recipe.own, j);
      return isScaled ? after_(i, j) : after_(i, j) - before_(recipe.own, j);
    });
    const std::optional<Matrix<Scalar>> factors = solutionOf(gaussJordan(std::move(system), unknowns), unknowns);
    if (!factors) return false;
    for (std::size_t k = 0; k < unknowns; ++k) {
      if ((*factors)(k, 0).isZero()) return false;
      (k < addends ? recipe.addends[k].factor : recipe.factor) = (*factors)(k, 0);
    }
    return true;
  }

  /// The columns in which a row of the recipe is not 0, and how many of those the new row has cleared.
  std::pair<std::size_t, std::size_t> reachOf(std::size_t i, const RowRecipe& recipe) const {
    std::size_t reached = 0;
    std::size_t cleared = 0;
    for (std::size_t j = 0; j < after_.columns(); ++j) {
      const auto reaches = [&](const Addend& addend) { return !matrixOf(addend)(addend.row, j).isZero(); };
      if (before_(recipe.own, j).isZero() && std::none_of(recipe.addends.begin(), recipe.addends.end(), reaches))
        continue;
      ++reached;
      cleared += after_(i, j).isZero() ? 1 : 0;
    }
    return {reached, cleared};
  }

  bool isConvincing(std::size_t i, const RowRecipe& recipe) const {
    const auto [reached, cleared] = reachOf(i, recipe);
    const std::size_t addends = recipe.addends.size();
    if (!recipe.changesRow() || reached > addends + (recipe.factor == 1 ? 0 : 1)) return true;
    const Row row = after_.row(i);
    const bool leadsWithOne = !isZero(row) && row[leadingColumn(row)] == 1;
    if (addends == 0) return leadsWithOne || isPlainFactor(recipe.factor);
    const bool hasWholeFactors =
        isWhole(recipe.factor) &&
        std::all_of(recipe.addends.begin(), recipe.addends.end(), [](const Addend& a) { return isWhole(a.factor); });
    if (cleared < addends) return addends == 1 && hasWholeFactors;
    return recipe.factor == 1 || hasWholeFactors || leadsWithOne;
  }

  /// Looks for the simplest recipe that misses the row in one entry. A zero is what a move is made for, so the slip
  /// more likely lies elsewhere.
  void findSlip(std::size_t i) {
    std::optional<RowRecipe> best;
    std::size_t leastCost = SIZE_MAX;
    for (const auto& [addends, isScaled] :
         {std::pair<std::size_t, bool>{0, false}, {1, false}, {0, true}, {1, true}, {2, false}}) {
      for (std::size_t own = 0; own < before_.rows() && leastCost >= kUnlikely; ++own) {
        for (std::size_t j = 0; j < after_.columns() && !isUsed_[own]; ++j) {
          forEachFit(i, own, isScaled, addends, j, [&](RowRecipe recipe) {
            if (const std::size_t cost = costOfSlip(i, j, recipe); cost < leastCost) {
              leastCost = cost;
              best = std::move(recipe);
            }
            return false;
          });
        }
      }
    }
    if (!best && !found_.rows[i].isInSpan) best = clearingRecipe(i);
    if (best) settle(i, Kind::Slip, std::move(*best));
  }

  /// SIZE_MAX if the other entries do not bear the recipe out.
  std::size_t costOfSlip(std::size_t i, std::size_t column, const RowRecipe& recipe) const {
    const auto [reached, cleared] = reachOf(i, recipe);
    const std::size_t freedom = recipe.addends.size() + (recipe.factor == 1 ? 0 : 1);
    const bool isAtZero = after_(i, column).isZero();
    const bool isPurposeful = recipe.factor == 1 && cleared >= freedom + (isAtZero ? 1 : 0);
    if (recipe.appliedTo(before_, after_) == after_.row(i) || (reached <= freedom + 1 && !isPurposeful))
      return SIZE_MAX;
    std::size_t cost = (isAtZero ? kUnlikely : 0) + (recipe.own == i ? 0 : kUnlikely) + longestBits(recipe.factor);
    for (const Addend& addend : recipe.addends) cost += longestBits(addend.factor);
    return cost;
  }

  /// The addition that makes the row's first new zero, with the pivot row of that column.
  std::optional<RowRecipe> clearingRecipe(std::size_t i) const {
    if (i >= before_.rows() || isUsed_[i]) return {};
    for (std::size_t j = 0; j < after_.columns(); ++j) {
      if (!after_(i, j).isZero() || before_(i, j).isZero()) continue;
      for (std::size_t k = 0; k < before_.rows(); ++k) {
        if (k == i || !isUsed_[k] || leadingColumn(before_.row(k)) != j) continue;
        return RowRecipe{.own = i, .addends = {{k, -before_(i, j) / before_(k, j)}}};
      }
    }
    return {};
  }

  static constexpr std::size_t kUnlikely = 1000;

  const Matrix<Scalar>& before_;
  const Matrix<Scalar>& after_;
  /// Each earlier row becomes at most one later row.
  std::vector<bool> isUsed_;
  RowExplanation found_;
};

}  // namespace

std::vector<Scalar> RowRecipe::appliedTo(const Matrix<Scalar>& before, const Matrix<Scalar>& after) const {
  Row row = scaled(factor, before.row(own));
  for (const Addend& addend : addends)
    row = combine(1, row, addend.factor, (addend.isNew ? after : before).row(addend.row));
  return row;
}

bool RowExplanation::has(RowFinding::Kind kind) const {
  return std::any_of(rows.begin(), rows.end(), [&](const RowFinding& row) { return row.kind == kind; });
}

std::size_t RowExplanation::moveCount() const {
  std::size_t count = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const RowRecipe& recipe = rows[i].recipe;
    count += recipe.addends.size() + (recipe.factor == 1 ? 0 : 1) + (recipe.own > i ? 1 : 0);
    if (rows[i].kind != Kind::Exact) count += rows[i].kind == Kind::Slip ? 2 : rows.size() + 2;
  }
  return count;
}

RowExplanation explainRows(const Matrix<Scalar>& before, const Matrix<Scalar>& after) {
  return RowDetective(before, after).explain();
}

Matrix<Scalar> matrixOfMoves(const RowExplanation& found, const Scalar& one) {
  const auto unit = Matrix<Scalar>::identity(found.rows.size(), one);
  Matrix<Scalar> moves = unit;
  // A recipe may use rows that were changed first, so each round settles at least one more.
  for (std::size_t round = 0; round < unit.rows(); ++round) {
    Matrix<Scalar> next(0, unit.rows());
    for (const RowFinding& row : found.rows) next.appendRow(row.recipe.appliedTo(unit, moves));
    moves = std::move(next);
  }
  return moves;
}

bool isPlainFactor(const Scalar& factor) {
  if (!factor.isRational()) return true;
  const Integer above = abs(factor.rational().numerator());
  const Integer& below = factor.rational().denominator();
  return above == 1 || below == 1 || (above <= 3 && below <= 3);
}

}  // namespace quadrica
