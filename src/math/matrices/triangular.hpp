#pragma once

#include "math/matrices/elimination.hpp"

/// A matrix over a field as a product of triangular ones.
namespace quadrica {

/// PA = LU, where L has ones on its diagonal and U is in row echelon form.
struct LuFactors {
  Matrix<Scalar> p;
  Matrix<Scalar> l;
  Matrix<Scalar> u;
};

/// Rows are swapped only at a pivot 0, for the nearest row that can give one. Appends its moves to `trace`.
LuFactors luFactors(const Matrix<Scalar>& a, std::vector<RowMove<Scalar>>* trace = nullptr);

/// A = L·diag(pivots)·Lᵗ, where L has ones on its diagonal.
struct LdlFactors {
  Matrix<Scalar> l;
  /// They end at a 0 that has other numbers below it; then only as many leading rows and columns are factored.
  std::vector<Scalar> pivots;
  bool isComplete = true;
};

/// Of a symmetric matrix, with no swaps.
LdlFactors ldlFactors(Matrix<Scalar> a);

}  // namespace quadrica
