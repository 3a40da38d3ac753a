#pragma once

#include "math/forms/diagonalisation.hpp"

namespace quadrica {

/// Jacobi's diagonalisation of a rational symmetric matrix: the diagonal holds the quotients of successive leading
/// minors. The swaps and additions that symmetric elimination needs to avoid zero pivots are found modulo a prime
/// first. Unless that prime is unlucky, the result is the very one of symmetric elimination; it is right in any case.
class JacobiForm {
 public:
  explicit JacobiForm(const Matrix<Scalar>& p);

  const std::vector<Scalar>& diagonal() const { return diagonal_; }
  /// The matrix after the swaps and additions, whose pivots the diagonal holds.
  const Matrix<Scalar>& repaired() const { return repaired_; }
  /// T, with TᵗPT diagonal. It costs far more than the diagonal or a single column.
  Matrix<Scalar> transform() const;
  std::vector<Scalar> column(std::size_t k) const;

 private:
  /// Index `target` is exchanged with `source`, or gains it.
  struct Repair {
    bool swaps;
    std::size_t target;
    std::size_t source;
  };
  struct Plan;

  /// From the basis after the repairs to the original one.
  Matrix<Scalar> inOriginalBasis(Matrix<Scalar> columns) const;

  std::vector<Repair> repairs_;
  Matrix<Scalar> repaired_;
  /// The indices with a pivot, and the others. On the former, no leading minor is 0.
  std::vector<std::size_t> regular_;
  std::vector<std::size_t> singular_;
  std::vector<Scalar> diagonal_;
};

/// Whether `JacobiForm` applies to the matrix and is faster than elimination.
bool suitsJacobi(const Matrix<Scalar>& p);

}  // namespace quadrica
