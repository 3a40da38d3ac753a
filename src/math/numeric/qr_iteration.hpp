#pragma once

#include "math/numeric/estimate.hpp"

namespace quadrica {

/// The iteration Aₖ = QR, Aₖ₊₁ = RQ for a real matrix, where no diagonal entry of R is negative. Aₖ is A in an
/// orthogonal basis that stays exact, so no error builds up.
class QrIteration {
 public:
  QrIteration(const Matrix<Scalar>& a, std::size_t steps);

  Matrix<Estimate> iterate(std::size_t k) const { return between(k, a_, k); }
  /// The factors of Aₖ, for k below the number of steps.
  Matrix<Estimate> q(std::size_t k) const { return between(k, Matrix<Scalar>::identity(a_.rows()), k + 1); }
  Matrix<Estimate> r(std::size_t k) const { return between(k + 1, a_, k); }

  std::vector<Estimate> diagonal(std::size_t k) const;
  /// The root of the sum of the squares below the diagonal of Aₖ.
  Estimate sizeBelowDiagonal(std::size_t k) const;

 private:
  /// UᵗMV for the normalised bases after so many steps.
  Matrix<Estimate> between(std::size_t left, const Matrix<Scalar>& m, std::size_t right) const;

  Matrix<Scalar> a_;
  /// For each k: the basis in rows, and their squared lengths.
  std::vector<Matrix<Scalar>> bases_;
  std::vector<std::vector<Scalar>> squares_;
};

}  // namespace quadrica
