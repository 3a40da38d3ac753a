#pragma once

#include "math/numeric/accuracy.hpp"

/// Householder's triangulation as it is done on paper, and the QR decomposition that it gives.
namespace quadrica {

/// The treatment of one column, from its diagonal entry down.
struct Reflection {
  std::size_t column = 0;
  std::vector<Estimate> x;
  /// ‖x‖. If x is 0, the column is skipped and the other members are unset.
  Estimate length;
  /// x + sign(x₁)·‖x‖·e₁, where 0 counts as positive, and its squared length.
  std::vector<Estimate> y;
  Estimate square;
  Matrix<Estimate> after;

  bool isSkipped() const { return y.empty(); }
  /// E − 2yyᵗ/‖y‖², of the size of y.
  Matrix<Estimate> symmetry() const;
};

struct Triangulation {
  std::vector<Reflection> reflections;
  /// The product of the reflections times the matrix.
  Matrix<Estimate> result;
};

/// Clears the first `columns` columns below the diagonal. Further columns, such as a right side, are carried along.
Triangulation triangulateByReflections(const Matrix<Scalar>& a, std::size_t columns);

struct ExactQr {
  std::vector<Reflection> reflections;
  Matrix<Estimate> q;
  Matrix<Estimate> r;
};

/// A = QR with a square Q. For a rational A, the columns of Q that A determines are exact, with their rows of R.
ExactQr exactQr(const Matrix<Scalar>& a);

struct RoundedQr {
  RoundedMatrix q;
  RoundedMatrix r;
  /// The number of leading columns of A that are independent beyond rounding errors.
  std::size_t independent = 0;
};

/// A = QR in doubles. Q is square, unless that would be too large; then it has as many columns as A.
RoundedQr roundedQr(const Matrix<double>& a);

}  // namespace quadrica
