#pragma once

#include "math/matrices/conversions.hpp"
#include "math/numbers/domain.hpp"

namespace quadrica {

/// A basis of the whole space in rows, whose last `kernelSize` rows are a basis of {x : xA = 0}.
struct AdaptedBasis {
  Matrix<Scalar> rows;
  std::size_t kernelSize = 0;

  Matrix<Scalar> kernel() const { return rows.block(rows.rows() - kernelSize, 0, kernelSize, rows.columns()); }
};

/// Over a field, or over ℤ, where the basis has determinant ±1 and A may be rational.
/// For the matrix of a form this splits off the radical; for PSᵗ the kernel is the complement of the rows of S.
AdaptedBasis basisAdaptedToKernel(const Matrix<Scalar>& a, const Domain& over);

}  // namespace quadrica
