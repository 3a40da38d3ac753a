#include "calculators/working/row_wording.hpp"

#include "calculators/kit/row_steps.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica::working {
namespace {

using Kind = RowFinding::Kind;
using Row = std::vector<Scalar>;

Formula rowName(const RowWords& words, std::size_t row, bool isNew = false) {
  return math(isNew ? "#_#^{\\text{new}}" : "#_#", Formula::letter(words.letter), row + 1);
}

Formula recipeFormula(const RowRecipe& recipe, const RowWords& words) {
  std::vector<Formula> terms{multipleOf(recipe.factor, rowName(words, recipe.own))};
  for (const auto& addend : recipe.addends)
    terms.push_back(multipleOf(addend.factor, rowName(words, addend.row, addend.isNew)));
  return sumOf(terms);
}

void appendListed(Prose& list, const Formula& item) { list += prose(list.empty() ? "$#$" : ", $#$", item); }

/// The mistake that turns `right` into the student's entry, if it is a usual one.
Prose mistakeOf(const RowRecipe& recipe, const Scalar& own, const Scalar& right, const Scalar& written) {
  if (!recipe.changesRow()) return " No move changes this one alone.";
  if (written == -right) return " Only the sign is wrong.";
  if (written == own) return " This entry was left as it was, but the move applies to all of them.";
  const Scalar scaledOwn = recipe.factor * own;
  if (recipe.addends.size() == 1 && written == 2 * scaledOwn - right) return " The sign of the multiple is wrong here.";
  return {};
}

Prose slipInWords(const RowRecipe& recipe, const Matrix<Scalar>& before, const Matrix<Scalar>& after, std::size_t row,
                  const RowWords& words) {
  const Row right = recipe.appliedTo(before, after);
  Prose slip = recipe.changesRow() ? prose("In # #, $#$ gives ", words.noun, row + 1, recipeFormula(recipe, words))
                                   : prose("In the line before, # # has ", words.noun, recipe.own + 1);
  Prose mistake;
  std::size_t count = 0;
  for (std::size_t j = 0; j < right.size(); ++j) {
    if (right[j] == after(row, j)) continue;
    slip += prose(count++ == 0 ? "$#$ #, not $#$" : "; and $#$ #, not $#$", right[j], words.place(j), after(row, j));
    mistake = mistakeOf(recipe, before(recipe.own, j), right[j], after(row, j));
  }
  return slip + "." + (count == 1 ? mistake : Prose());
}

}  // namespace

Prose movesInWords(const RowExplanation& found, const RowWords& words) {
  Prose list;
  const auto isMoved = [&](std::size_t row, std::size_t from) {
    return row < found.rows.size() && found.rows[row].kind == Kind::Exact && found.rows[row].recipe.own == from &&
           !found.rows[row].recipe.changesRow();
  };
  for (std::size_t i = 0; i < found.rows.size(); ++i) {
    const RowRecipe& recipe = found.rows[i].recipe;
    if (found.rows[i].kind != Kind::Exact || isMoved(i, i)) continue;
    if (!isMoved(i, recipe.own) || !isMoved(recipe.own, i)) {
      appendListed(list, math("# ← #", rowName(words, i), recipeFormula(recipe, words)));
    } else if (i < recipe.own) {
      appendListed(list, math("# ↔ #", rowName(words, i), rowName(words, recipe.own)));
    }
  }
  return list.empty() ? list : list + ".";
}

Prose slipsInWords(const RowExplanation& found, const Matrix<Scalar>& before, const Matrix<Scalar>& after,
                   const RowWords& words) {
  Prose slips;
  for (std::size_t i = 0; i < found.rows.size(); ++i) {
    const RowFinding& row = found.rows[i];
    if (row.kind == Kind::Exact || (row.kind == Kind::Unexplained && row.isInSpan)) continue;
    if (!slips.empty()) slips += " ";
    slips += row.kind == Kind::Slip
                 ? slipInWords(row.recipe, before, after, i, words)
                 : prose("The new # # is no combination of those in the line before.", words.noun, i + 1);
  }
  return slips;
}

Prose cautionsInWords(const RowExplanation& found, const Matrix<Scalar>& before, const Matrix<Scalar>& after,
                      const RowWords& words) {
  Prose cautions;
  std::vector<Scalar> needed;
  const auto need = [&](const Polynomial& divisor) {
    const Scalar monic = Scalar(divisor) / divisor.leadingCoefficient();
    if (monic.hasLetters() && std::find(needed.begin(), needed.end(), monic) == needed.end()) needed.push_back(monic);
  };
  for (std::size_t i = 0; i < found.rows.size(); ++i) {
    const RowRecipe& recipe = found.rows[i].recipe;
    if (found.rows[i].kind != Kind::Exact) continue;
    need(recipe.factor.numerator());
    need(recipe.factor.denominator());
    for (const auto& addend : recipe.addends) need(addend.factor.denominator());
    const Row row = after.row(i);
    const auto entries = std::count_if(row.begin(), row.end(), [](const Scalar& a) { return !a.isZero(); });
    if (recipe.factor != -1 || recipe.addends.size() != 1 || entries != 1) continue;
    const RowRecipe plain{recipe.own, 1, {{recipe.addends[0].row, -recipe.addends[0].factor, recipe.addends[0].isNew}}};
    cautions += prose(" If you meant $#$, the sign is wrong: that gives $#$.", recipeFormula(plain, words),
                      plain.appliedTo(before, after));
  }
  for (const Scalar& divisor : needed) cautions += prose(" This needs $# ≠ 0$; treat the other case apart.", divisor);
  return cautions;
}

std::vector<Formula> arithmeticOf(const RowExplanation& found, const Matrix<Scalar>& before,
                                  const Matrix<Scalar>& after, const RowWords& words) {
  std::vector<Formula> lines;
  for (const RowFinding& row : found.rows) {
    const RowRecipe& recipe = row.recipe;
    if (row.kind == Kind::Unexplained || !recipe.changesRow()) continue;
    std::vector<Formula> terms{multipleOf(recipe.factor, toFormula(before.row(recipe.own)))};
    for (const auto& addend : recipe.addends) {
      terms.push_back(multipleOf(addend.factor, toFormula((addend.isNew ? after : before).row(addend.row))));
    }
    lines.push_back(math("# = # = #", recipeFormula(recipe, words), sumOf(terms), recipe.appliedTo(before, after)));
  }
  return lines;
}

bool replays(const RowExplanation& found, const Matrix<Scalar>& before, const Matrix<Scalar>& after) {
  const std::size_t spanned = rank(before);
  for (std::size_t i = 0; i < found.rows.size(); ++i) {
    const RowFinding& row = found.rows[i];
    if (row.kind == Kind::Unexplained) {
      if (row.isInSpan != (rank(above(before, after.block(i, 0, 1, after.columns()))) == spanned)) return false;
    } else if ((row.recipe.appliedTo(before, after) == after.row(i)) != (row.kind == Kind::Exact)) {
      return false;
    }
  }
  return true;
}

Prose hintOf(const RowMove<Scalar>& move, const RowWords& words) {
  const Formula pivotRow = rowName(words, move.row);
  const Prose place = words.place(move.column);
  switch (move.kind) {
    case RowMove<Scalar>::Kind::Swap:
      return prose("Fetch a good pivot #: $# ↔ #$.", place, pivotRow, rowName(words, move.others[0]));
    case RowMove<Scalar>::Kind::Scale:
      return prose("Turn the pivot # into 1: $# ← #$.", place, pivotRow, multipleOf(move.factors[0], pivotRow));
    case RowMove<Scalar>::Kind::Clear: break;
  }
  return prose("Make a zero #: $#$.", place, additionFormula(words.letter, move.others[0], move.factors[0], move.row));
}

Outlook outlookOfRows(const Matrix<Scalar>& a, std::size_t pivotColumns, const RowWords& words) {
  std::vector<RowMove<Scalar>> moves;
  const Echelon<Scalar> reduced = gaussJordan(a, pivotColumns, &moves);
  Outlook outlook{.isFinished = moves.empty() || reducedEchelon(a, a.columns()).matrix == a,
                  .goal = "in reduced echelon form",
                  .isConfirmed = rank(above(a, reduced.matrix)) == rank(reduced.matrix)};
  if (!outlook.isFinished) outlook.hint = hintOf(moves.front(), words);
  return outlook;
}

}  // namespace quadrica::working
