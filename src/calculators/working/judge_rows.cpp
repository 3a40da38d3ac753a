#include "base/text.hpp"
#include "calculators/working/row_wording.hpp"

namespace quadrica::working {
namespace {

using Kind = RowFinding::Kind;

/// Why the row spaces differ although no row has a slip.
Prose lossInWords(const Matrix<Scalar>& before, const Matrix<Scalar>& after) {
  if (after.rows() < before.rows()) return "A row was left out that is no combination of the others.";
  return "Each row is a combination of those before, but the rank has dropped, so the moves cannot be undone. Two rows "
         "cannot each be changed by the other at once.";
}

class RowJudge : public Judge {
 public:
  using Judge::Judge;

  Judgement judge(const std::string& line) override {
    auto [after, divider] = readMatrixLine(line);
    Judgement judgement = last_.empty() ? Judgement() : compare(last_, after);
    judgement.reading = markedMatrix(after, marks_, divider);
    if (divider == 0) judgement.text = typed(after);
    marks_.clear();
    last_ = std::move(after);
    divider_ = divider;
    return judgement;
  }

  Outlook outlook() const override { return outlookOfRows(last_, divider_ > 0 ? divider_ : last_.columns(), {}); }

  Prose check() const override {
    return "Each move that is named was replayed: it gives the rows that were accepted and not those that were blamed. "
           "The ranks agree with that.";
  }

 private:
  Judgement compare(const Matrix<Scalar>& before, const Matrix<Scalar>& after) {
    if (before.columns() != after.columns()) {
      return {.verdict = Verdict::Wrong,
              .note = prose("This matrix has #, but the one before has #.", counted(after.columns(), "column"),
                            before.columns())};
    }
    const RowExplanation found = explainRows(before, after);
    Judgement judgement{.verdict = Verdict::Wrong,
                        .note = slipsInWords(found, before, after, {}),
                        .arithmetic = arithmeticOf(found, before, after, {}),
                        .isConfirmed = replays(found, before, after)};
    const Prose moves = movesInWords(found, {});
    if (!judgement.note.empty()) {
      markSlips(found, before, after);
      if (found.isEquivalent) judgement.note += " The matrix is still row equivalent, but no few moves lead to it.";
      if (!moves.empty()) judgement.note += " The rest is right: " + moves;
    } else if (!found.isEquivalent) {
      judgement.note = lossInWords(before, after);
    } else if (found.has(Kind::Unexplained)) {
      judgement.verdict = Verdict::Undecided;
      judgement.note =
          "This matrix is row equivalent to the one before, but no few moves explain it. Write the lines "
          "between them to have them checked.";
    } else {
      judgement.verdict = Verdict::Right;
      judgement.note = moves + cautionsInWords(found, before, after, {});
      if (after.rows() < before.rows()) judgement.note += " Rows that add nothing were left out.";
      if (judgement.note.empty()) judgement.note = "Nothing has changed.";
    }
    return judgement;
  }

  void markSlips(const RowExplanation& found, const Matrix<Scalar>& before, const Matrix<Scalar>& after) {
    for (std::size_t i = 0; i < after.rows(); ++i) {
      if (found.rows[i].kind != Kind::Slip) continue;
      const std::vector<Scalar> right = found.rows[i].recipe.appliedTo(before, after);
      for (std::size_t j = 0; j < right.size(); ++j) {
        if (right[j] != after(i, j)) marks_.emplace_back(i, j);
      }
    }
  }

  Matrix<Scalar> last_;
  std::size_t divider_ = 0;
  /// The wrong entries of the line that is being judged.
  std::vector<std::pair<std::size_t, std::size_t>> marks_;
};

}  // namespace

std::unique_ptr<Judge> judgeOfRows(const Domain& field) { return std::make_unique<RowJudge>(field); }

}  // namespace quadrica::working
