#include "math/numeric/qr_iteration.hpp"

#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numeric/eigenspaces.hpp"

namespace quadrica {

QrIteration::QrIteration(const Matrix<Scalar>& a, std::size_t steps) : a_(a) {
  const std::size_t n = a.rows();
  // An image that depends on the earlier ones gives way to a vector that is orthogonal to all images.
  const Matrix<Scalar> spare = orthogonalRows(kernel(a.transposed()));
  for (Matrix<Scalar> basis = Matrix<Scalar>::identity(n);;) {
    bases_.push_back(basis);
    std::vector<Scalar>& squares = squares_.emplace_back(n);
    for (std::size_t i = 0; i < n; ++i) squares[i] = dot(basis.row(i), basis.row(i));
    if (bases_.size() > steps) return;
    const Matrix<Scalar> images = orthogonalRows(basis * a.transposed());
    basis = {};
    for (std::size_t i = 0, used = 0; i < n; ++i)
      basis.appendRow(isZero(images.row(i)) ? spare.row(used++) : images.row(i));
  }
}

Matrix<Estimate> QrIteration::between(std::size_t left, const Matrix<Scalar>& m, std::size_t right) const {
  const Matrix<Scalar> products = bases_[left] * m * bases_[right].transposed();
  return Matrix<Estimate>::generate(m.rows(), m.rows(), [&](std::size_t i, std::size_t j) {
    const Scalar& entry = products(i, j);
    return rootOf(entry * entry / (squares_[left][i] * squares_[right][j])) * entry.sign();
  });
}

std::vector<Estimate> QrIteration::diagonal(std::size_t k) const {
  std::vector<Estimate> entries(a_.rows());
  for (std::size_t i = 0; i < a_.rows(); ++i)
    entries[i] = dot(bases_[k].row(i), a_ * bases_[k].row(i)) / squares_[k][i];
  return entries;
}

Estimate QrIteration::sizeBelowDiagonal(std::size_t k) const {
  const Matrix<Scalar> products = bases_[k] * a_ * bases_[k].transposed();
  Ball sum;
  for (std::size_t i = 0; i < a_.rows(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Ball entry = Estimate(products(i, j)).ball();
      sum += entry * entry * (Estimate(squares_[k][i]).ball() * Estimate(squares_[k][j]).ball()).inverse();
    }
  }
  return sum.squareRoot();
}

}  // namespace quadrica
