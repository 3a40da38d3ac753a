#pragma once

#include <functional>

#include "calculators/working/judge.hpp"
#include "math/matrices/elimination.hpp"
#include "math/working/row_moves.hpp"

/// Row moves and their slips in words, for matrices, determinants and systems alike.
namespace quadrica::working {

struct RowWords {
  /// The letter of a row in formulas, and its name in sentences.
  const char* letter = "R";
  const char* noun = "row";
  /// Where an entry stands: "in column 3".
  std::function<Prose(std::size_t column)> place = [](std::size_t column) { return prose("in column #", column + 1); };
};

/// "R₂ ← R₂ − 3R₁, R₁ ↔ R₃": the moves that were found exactly. Empty if nothing changed.
Prose movesInWords(const RowExplanation& found, const RowWords& words);

/// For each row with a slip: what its move gives, and the likely mistake.
Prose slipsInWords(const RowExplanation& found, const Matrix<Scalar>& before, const Matrix<Scalar>& after,
                   const RowWords& words);

/// What the reader must know of moves that are right: a factor that may be 0, or a row that a slip would give too.
Prose cautionsInWords(const RowExplanation& found, const Matrix<Scalar>& before, const Matrix<Scalar>& after,
                      const RowWords& words);

/// Each changed row, worked out from the rows that make it up.
std::vector<Formula> arithmeticOf(const RowExplanation& found, const Matrix<Scalar>& before,
                                  const Matrix<Scalar>& after, const RowWords& words);

/// Whether replaying the moves gives the rows that were accepted, and not those that were blamed.
bool replays(const RowExplanation& found, const Matrix<Scalar>& before, const Matrix<Scalar>& after);

/// A move of an elimination, as advice.
Prose hintOf(const RowMove<Scalar>& move, const RowWords& words);

/// The next move toward the reduced echelon form, with pivots in the first `pivotColumns` columns.
Outlook outlookOfRows(const Matrix<Scalar>& a, std::size_t pivotColumns, const RowWords& words);

}  // namespace quadrica::working
