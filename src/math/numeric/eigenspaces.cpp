#include "math/numeric/eigenspaces.hpp"

#include <numeric>

#include "math/matrices/gram_schmidt.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numeric/accuracy.hpp"

namespace quadrica {
namespace {

/// Vectors with a larger error are better taken from doubles.
constexpr double kLargestError = 1e-18;

template <class T>
Matrix<T> withPositiveLeads(Matrix<T> rows) {
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    std::size_t j = 0;
    while (j + 1 < rows.columns() && rows(i, j).sign() == 0) ++j;
    if (rows(i, j).sign() < 0) rows.scaleRow(i, -1);
  }
  return rows;
}

/// Moves the largest entry of the block from (k, k) on to its corner. False if every entry may be 0.
bool bringPivot(Matrix<Ball>& a, std::vector<std::size_t>& order, std::size_t k) {
  std::optional<std::pair<std::size_t, std::size_t>> best;
  for (std::size_t i = k; i < a.rows(); ++i) {
    for (std::size_t j = k; j < a.columns(); ++j) {
      if (a(i, j).sign() != 0 && (!best || a(i, j).magnitude() > a(best->first, best->second).magnitude()))
        best = {i, j};
    }
  }
  if (!best) return false;
  a.swapRows(k, best->first);
  a.swapColumns(k, best->second);
  std::swap(order[k], order[best->second]);
  return true;
}

Matrix<Estimate> orthogonalised(Matrix<Estimate> rows) {
  for (std::size_t i = 1; i < rows.rows(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      rows.addRow(i, -dot(rows.row(i), rows.row(k)) / dot(rows.row(k), rows.row(k)), k);
    }
  }
  return rows;
}

Eigenspace exactEigenspace(const Matrix<Scalar>& a, const Eigenvalue& eigenvalue) {
  const Matrix<Scalar> solutions =
      withPositiveLeads(kernel(a - Matrix<Scalar>::identity(a.rows(), eigenvalue.value.exact())));
  Eigenspace space{eigenvalue};
  for (std::size_t i = 0; i < solutions.rows(); ++i) space.basis.appendRow(withoutFractions(solutions.row(i)));
  ensure(space.basis.rows() == eigenvalue.multiplicity, "an eigenspace has the dimension of the multiplicity");
  space.orthogonal = withPositiveLeads(orthogonalRows(space.basis));
  space.orthonormal = unitRows(toEstimates(space.orthogonal));
  return space;
}

}  // namespace

std::vector<Scalar> withoutFractions(const std::vector<Scalar>& x) {
  const Scalar denominator = commonDenominator(x, SIZE_MAX).value();
  return primitiveMultiple(scaled(denominator, x));
}

std::optional<Matrix<Estimate>> kernelOfDimension(Matrix<Ball> a, std::size_t dimension) {
  const std::size_t n = a.rows();
  const std::size_t rank = n - dimension;
  std::vector<std::size_t> order(n);
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t k = 0; k < rank; ++k) {
    if (!bringPivot(a, order, k)) return std::nullopt;
    a.scaleRow(k, a(k, k).inverse());
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = k + 1; j < n && i != k; ++j) a(i, j) = a(i, j) - a(i, k) * a(k, j);
    }
  }
  Matrix<Estimate> basis(dimension, n);
  for (std::size_t free = 0; free < dimension; ++free) {
    basis(free, order[rank + free]) = 1;
    for (std::size_t k = 0; k < rank; ++k) {
      if (a(k, rank + free).radius() > kLargestError) return std::nullopt;
      basis(free, order[k]) = -a(k, rank + free);
    }
  }
  return basis;
}

Matrix<Scalar> orthogonalRows(const Matrix<Scalar>& rows, const Matrix<Scalar>& product) {
  const GramSchmidt method = gramSchmidt(rows, product);
  Matrix<Scalar> result(0, rows.columns());
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    const std::vector<Scalar> row = method.orthogonal.row(i);
    result.appendRow(isZero(row) ? row : withoutFractions(row));
  }
  return result;
}

Matrix<Estimate> unitRows(Matrix<Estimate> rows) {
  for (std::size_t i = 0; i < rows.rows(); ++i) rows.scaleRow(i, lengthOf(rows.row(i)).inverse());
  return rows;
}

std::optional<std::vector<Eigenspace>> eigenspacesOf(const Matrix<Scalar>& a, const ExactSpectrum& spectrum) {
  if (a.rows() > kLargestExactDecomposition) return std::nullopt;
  const Matrix<Ball> balls = toBalls(toEstimates(a));
  std::vector<Eigenspace> spaces;
  for (const Eigenvalue& eigenvalue : spectrum.eigenvalues) {
    if (eigenvalue.value.isExact()) {
      spaces.push_back(exactEigenspace(a, eigenvalue));
      continue;
    }
    const std::optional<Matrix<Estimate>> basis =
        kernelOfDimension(balls - Matrix<Ball>::identity(a.rows(), eigenvalue.value.ball()), eigenvalue.multiplicity);
    if (!basis) return std::nullopt;
    spaces.push_back({.eigenvalue = eigenvalue, .orthonormal = withPositiveLeads(unitRows(orthogonalised(*basis)))});
  }
  return spaces;
}

Matrix<Estimate> eigenvectorColumns(const std::vector<Eigenspace>& spaces) {
  Matrix<Estimate> rows;
  for (const Eigenspace& space : spaces) rows = above(std::move(rows), space.orthonormal);
  return rows.transposed();
}

}  // namespace quadrica
