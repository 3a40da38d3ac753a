#pragma once

#include <optional>

#include "math/matrices/conversions.hpp"

/// Works out which row moves lead from one matrix to another, over a field.
namespace quadrica {

/// How one row of the later matrix arose: `factor` times the earlier row `own`, plus multiples of other rows.
struct RowRecipe {
  struct Addend {
    std::size_t row;
    Scalar factor;
    /// The row is taken from the later matrix, as it was changed first.
    bool isNew = false;
  };

  std::size_t own = 0;
  Scalar factor = 1;
  std::vector<Addend> addends;

  bool changesRow() const { return !addends.empty() || factor != 1; }
  std::vector<Scalar> appliedTo(const Matrix<Scalar>& before, const Matrix<Scalar>& after) const;
};

struct RowFinding {
  enum class Kind {
    Exact,        ///< The recipe gives the row.
    Slip,         ///< The recipe was likely meant, and gives other entries.
    Unexplained,  ///< No few moves give the row, or nearly do.
  };

  Kind kind = Kind::Unexplained;
  RowRecipe recipe;
  /// Whether the row is any combination of the earlier rows.
  bool isInSpan = false;
};

struct RowExplanation {
  /// One for each row of the later matrix.
  std::vector<RowFinding> rows;
  /// Whether the two have the same row space.
  bool isEquivalent = false;

  bool has(RowFinding::Kind kind) const;
  /// How many moves the recipes take, where a slip counts as two and a row without a recipe as many.
  std::size_t moveCount() const;
};

/// The matrices have equally many columns. A recipe with as many free factors as the row has entries would fit any
/// row, so it counts only if one would choose it on paper: it makes zeros, with whole factors or a leading 1.
RowExplanation explainRows(const Matrix<Scalar>& before, const Matrix<Scalar>& after);

/// The matrix M with after = M·before, for square ones whose rows all have exact recipes.
Matrix<Scalar> matrixOfMoves(const RowExplanation& found, const Scalar& one);

/// Whether one would multiply a row by this without a reason in sight: a whole number, its inverse, or a simple
/// fraction.
bool isPlainFactor(const Scalar& factor);

}  // namespace quadrica
