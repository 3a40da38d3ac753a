#include "calculators/kit/row_steps.hpp"
#include "calculators/working/row_wording.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/working/paired_moves.hpp"

namespace quadrica::working {
namespace {

using Square = Matrix<Scalar>;

/// A line: the matrix, and perhaps the record of the moves beside or below it.
struct Tableau {
  Square form;
  /// As rows, wherever it was written; empty if there is none.
  Square record;
};

/// The matrix of moves as recipes for the rows.
RowExplanation recipesOf(const Square& moves) {
  RowExplanation found;
  for (std::size_t i = 0; i < moves.rows(); ++i) {
    RowRecipe recipe{.own = i};
    while (moves(i, recipe.own).isZero()) recipe.own = (recipe.own + 1) % moves.rows();
    recipe.factor = moves(i, recipe.own);
    for (std::size_t k = 0; k < moves.rows(); ++k) {
      if (k != recipe.own && !moves(i, k).isZero()) recipe.addends.push_back({k, moves(i, k)});
    }
    found.rows.push_back({RowFinding::Kind::Exact, std::move(recipe)});
  }
  return found;
}

/// The recipes as one matrix, or nothing unless every row has one.
std::optional<Square> rowMovesBetween(const Square& before, const Square& after) {
  const RowExplanation found = explainRows(before, after);
  if (found.has(RowFinding::Kind::Slip) || found.has(RowFinding::Kind::Unexplained) || !found.isEquivalent) return {};
  return matrixOfMoves(found, before.one());
}

Prose pairedInWords(const Square& moves) {
  Prose rows = movesInWords(recipesOf(moves), {});
  if (!rows.empty()) rows.parts.pop_back();
  return rows.empty() ? rows : rows + ", and the same on the columns";
}

class CongruenceJudge : public Judge {
 public:
  using Judge::Judge;

  Judgement judge(const std::string& line) override {
    const Square whole = readMatrixLine(line).first;
    const std::size_t n = std::min(whole.rows(), whole.columns());
    if (!whole.isSquare() && whole.rows() + whole.columns() != 3 * n) {
      throw Error(ErrorKind::Domain,
                  "Paired moves need a square matrix, perhaps with a second one beside or below it. "
                  "This one is " +
                      shapeOf(whole) + ".");
    }
    Tableau after{whole.block(0, 0, n, n)};
    if (whole.columns() > n) after.record = whole.block(0, n, n, n);
    if (whole.rows() > n) after.record = whole.block(n, 0, n, n).transposed();
    marks_.clear();
    Judgement judgement = last_.form.empty() ? Judgement() : compare(after);
    judgement.reading = markedMatrix(whole, marks_, whole.columns() > n ? n : 0);
    judgement.text = typed(whole);
    last_ = std::move(after);
    return judgement;
  }

  Outlook outlook() const override {
    const Square& a = last_.form;
    Outlook outlook{.isFinished = a.isDiagonal(), .goal = "diagonal"};
    if (!a.isSymmetric()) {
      outlook.hint = "Make the matrix symmetric again: every row move needs the same move on the columns.";
      return outlook;
    }
    std::vector<CongruenceMove> moves;
    const Diagonalisation result = diagonalise(a, &moves);
    outlook.isConfirmed = determinant(Square::diagonalOf(result.diagonal)) == determinant(a);
    if (outlook.isFinished) return outlook;
    const CongruenceMove& move = moves.front();
    const std::size_t other = move.others[0];
    if (move.kind == CongruenceMove::Kind::Swap) {
      outlook.hint = prose("The pivot is 0, so swap rows # and #, and the same columns.", move.pivot + 1, other + 1);
    } else if (move.kind == CongruenceMove::Kind::Add) {
      outlook.hint = prose("The diagonal has no pivot, so make one: $#$, and the same on the columns.",
                           additionFormula("R", move.pivot, a.one(), other));
    } else {
      outlook.hint = prose("Clear entry (#, #): $#$, and the same on the columns.", other + 1, move.pivot + 1,
                           additionFormula("R", other, move.factors[0], move.pivot));
    }
    return outlook;
  }

  Prose check() const override {
    return prose("Where moves $M$ are named, the determinant changes by the factor $(\\det M)^2$, which is not 0.");
  }

 private:
  Judgement compare(const Tableau& after) {
    const Square& before = last_.form;
    const std::optional<Square> pending = std::exchange(halfMove_, {});
    if (before.rows() != after.form.rows()) {
      return {.verdict = Verdict::Wrong,
              .note = prose("This matrix is #, but the one before is #.", shapeOf(after.form), shapeOf(before))};
    }
    if (pending && (before * pending->transposed() == after.form || *pending * before == after.form) &&
        after.form.isSymmetric()) {
      return {.verdict = Verdict::Right, .note = "This is the other half of the paired move.", .mendsLast = true};
    }
    PairedExplanation found = explainPairedMoves(before, after.form, field_);
    const bool hasRecords = !last_.record.empty() && !after.record.empty();
    if (const std::optional<Square> undone = hasRecords ? inverse(last_.record) : std::nullopt) {
      PairedExplanation recorded = tryPairedMoves(after.record * *undone, before, after.form);
      if (recorded.mismatches <= found.mismatches && rank(recorded.moves) == before.rows()) found = std::move(recorded);
    }
    if (found.mismatches > 0 && before.isSymmetric() && !after.form.isSymmetric()) {
      if (std::optional<Judgement> half = judgeHalfMove(before, after.form)) return std::move(*half);
    }
    const Scalar scale = determinant(found.moves);
    Judgement judgement{
        .verdict = Verdict::Wrong,
        .isConfirmed = !scale.isZero() && determinant(found.result) == scale * scale * determinant(before)};
    const Prose moves = pairedInWords(found.moves);
    if (found.mismatches >= std::max<std::size_t>(before.rows(), 2)) return unexplained(before, after.form);
    if (!moves.empty()) judgement.arithmetic = {math("# → # → #", before, found.moves * before, found.result)};
    if (found.mismatches > 0) {
      judgement.note = slipInWords(found, after.form, moves);
    } else if (hasRecords && found.moves * last_.record != after.record) {
      judgement.note = prose("The symmetric matrix follows by #. But the second matrix must then have the rows $#$.",
                             moves, rowVectors(found.moves * last_.record));
      if (moves.empty()) judgement.note = "The second matrix has changed, although no move was made.";
    } else {
      judgement.verdict = Verdict::Right;
      judgement.note = moves.empty()
                           ? Prose("Nothing has changed.")
                           : moves + "." + cautionsInWords(recipesOf(found.moves), before, found.moves * before, {});
    }
    return judgement;
  }

  /// A move on the rows or on the columns alone. The next line may still complete it.
  std::optional<Judgement> judgeHalfMove(const Square& before, const Square& after) {
    for (const bool onRows : {true, false}) {
      halfMove_ = rowMovesBetween(before, onRows ? after : after.transposed());
      if (!halfMove_) continue;
      // Any rows are combinations of an invertible matrix's, so only moves with one other row are taken for meant.
      const RowExplanation recipes = recipesOf(*halfMove_);
      const auto isLong = [](const RowFinding& row) { return row.recipe.addends.size() > 1; };
      if (std::any_of(recipes.rows.begin(), recipes.rows.end(), isLong)) continue;
      const Prose moves = movesInWords(recipes, {.letter = onRows ? "R" : "C"});
      return Judgement{.verdict = Verdict::Wrong,
                       .note = moves + prose(" The # operation is missing; with it the matrix is $#$.",
                                             onRows ? "column" : "row", *halfMove_ * before * halfMove_->transposed()),
                       .noteIfMended = moves};
    }
    halfMove_.reset();
    return {};
  }

  Prose slipInWords(const PairedExplanation& found, const Square& after, const Prose& moves) {
    Prose slip = moves.empty() ? Prose("The line before has ") : moves + ", gives ";
    for (std::size_t i = 0; i < after.rows(); ++i) {
      for (std::size_t j = 0; j < after.rows(); ++j) {
        const Scalar& right = found.result(i, j);
        if (right == after(i, j)) continue;
        marks_.emplace_back(i, j);
        if (i > j && right == found.result(j, i) && after(i, j) == after(j, i)) continue;
        slip += prose(marks_.size() == 1 ? "$#$ in entry (#, #), not $#$" : "; and $#$ in entry (#, #), not $#$", right,
                      i + 1, j + 1, after(i, j));
      }
    }
    const auto [i, j] = marks_.front();
    const bool lacksColumn = marks_.size() == 1 && i == j && (found.moves * last_.form)(i, i) == after(i, i);
    return slip + (lacksColumn ? ". That entry has had the row operation, but not the column operation." : ".");
  }

  /// No few moves come near, so only what every congruence keeps can decide.
  Judgement unexplained(const Square& before, const Square& after) const {
    const auto wrong = [](Prose note) { return Judgement{.verdict = Verdict::Wrong, .note = std::move(note)}; };
    if (before.isSymmetric() && !after.isSymmetric())
      return wrong("Paired moves keep a matrix symmetric, but this one is not.");
    if (rank(before) != rank(after)) {
      return wrong(prose("Paired moves keep the rank, but it has changed from # to #.", rank(before), rank(after)));
    }
    const bool hasSigns =
        isReal(before) && isReal(after) && before.isSymmetric() && field_.kind != Domain::Kind::Complex;
    if (hasSigns && signature(before) != signature(after)) {
      return wrong(prose("Paired moves keep the signature, but it has changed from (#, #) to (#, #).",
                         signature(before).positive, signature(before).negative, signature(after).positive,
                         signature(after).negative));
    }
    const Scalar ratio = determinant(before).isZero() ? Scalar(1) : determinant(after) / determinant(before);
    const auto isUnit = [](const Scalar& a) { return a.isZero() || a == 1 || a == -1; };
    const bool mayTakeRoots =
        hasSigns && (!isRational(after) || std::all_of(after.entries().begin(), after.entries().end(), isUnit));
    if (!ratio.hasLetters() && !mayTakeRoots && !field_.isSquare(ratio)) {
      return wrong(
          prose("Paired moves change the determinant by a square, but the factor $#$ is none in $#$.", ratio, field_));
    }
    return {
        .verdict = Verdict::Undecided,
        .note =
            Prose(hasSigns ? "This matrix is congruent to the one before over the reals, but no few moves explain it."
                           : "No few moves explain this matrix, although the rank is the same.") +
            " Write the lines between them to have them checked."};
  }

  Tableau last_;
  /// The moves of the last line, if they were made on the rows or the columns alone.
  std::optional<Square> halfMove_;
  std::vector<std::pair<std::size_t, std::size_t>> marks_;
};

}  // namespace

std::unique_ptr<Judge> judgeOfCongruence(const Domain& field) { return std::make_unique<CongruenceJudge>(field); }

}  // namespace quadrica::working
