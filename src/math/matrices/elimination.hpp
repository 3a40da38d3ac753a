#pragma once

#include <vector>

#include "math/matrices/conversions.hpp"

/// Gaussian elimination as it is done on paper, over Rational or Scalar.
namespace quadrica {

/// One move of an elimination, with the matrix that it leaves.
template <Field F>
struct RowMove {
  enum class Kind {
    Swap,   ///< The pivot's row is exchanged with row `others[0]`.
    Scale,  ///< The pivot's row is multiplied by `factors[0]`.
    Clear,  ///< Row `others[k]` gains `factors[k]` times the pivot's row.
  };
  Kind kind;
  std::size_t row;
  std::size_t column;
  std::vector<std::size_t> others;
  std::vector<F> factors;
  Matrix<F> after;
};

template <Field F>
struct Echelon {
  Matrix<F> matrix;
  /// The column of each row's pivot; their number is the rank.
  std::vector<std::size_t> pivots;
  std::size_t swaps = 0;
};

/// The reduced row echelon form, with pivots in the first `pivotColumns` columns only. Appends its moves to `trace`.
template <Field F>
Echelon<F> gaussJordan(Matrix<F> a, std::size_t pivotColumns, std::vector<RowMove<F>>* trace = nullptr);

/// A row echelon form by swaps and additions alone, which keep the determinant up to its sign.
template <Field F>
Echelon<F> triangulate(Matrix<F> a, std::vector<RowMove<F>>* trace = nullptr);

}  // namespace quadrica
