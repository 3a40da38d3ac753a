#pragma once

#include "math/matrices/conversions.hpp"
#include "math/numbers/domain.hpp"

/// Works out which row moves, each with the same move on the columns, lead from one square matrix to another.
namespace quadrica {

struct PairedExplanation {
  /// An invertible matrix whose row i holds the factors with which the earlier rows make up the later row i.
  Matrix<Scalar> moves;
  /// moves·before·movesᵗ.
  Matrix<Scalar> result;
  /// The entries in which that differs from the later matrix; two that mirror each other count once.
  std::size_t mismatches = 0;
};

/// The few moves that come nearest: a swap, additions from one pivot or to one row, scalings, or a whole clearing.
PairedExplanation explainPairedMoves(const Matrix<Scalar>& before, const Matrix<Scalar>& after, const Domain& field);

/// What given moves make of `before`, and how near that comes to `after`.
PairedExplanation tryPairedMoves(Matrix<Scalar> moves, const Matrix<Scalar>& before, const Matrix<Scalar>& after);

}  // namespace quadrica
