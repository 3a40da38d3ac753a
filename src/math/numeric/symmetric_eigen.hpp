#pragma once

#include "math/numeric/doubles.hpp"

/// The eigenproblem of a real symmetric matrix in doubles. Only the lower triangle is read. Each eigenvalue is right to
/// within a small multiple of n·ε·‖A‖₂, so one that should be 0 may come out as a tiny number of either sign.
namespace quadrica {

struct SymmetricEigen {
  /// Ascending, each as often as it occurs.
  std::vector<double> values;
  /// Orthonormal columns in the order of `values`. In each, the first entry that is not negligible is positive.
  Matrix<double> vectors;
};

/// Both throw a limit error if an entry or an eigenvalue is beyond a double's range.
SymmetricEigen symmetricEigen(const Matrix<double>& a);
std::vector<double> symmetricEigenvalues(const Matrix<double>& a);

/// Negates those columns of an orthonormal matrix whose first entry that is not negligible is negative, and returns
/// their indices.
std::vector<std::size_t> orientColumns(Matrix<double>& q);

}  // namespace quadrica
