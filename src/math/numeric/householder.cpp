#include "math/numeric/householder.hpp"

#include <cmath>

#include "math/numeric/decompositions.hpp"
#include "math/numeric/eigenspaces.hpp"

namespace quadrica {
namespace {

/// Applies the symmetry to the columns from `first` on.
void reflect(const Reflection& reflection, Matrix<Estimate>& a, std::size_t first) {
  const std::size_t top = reflection.column;
  const Estimate scale = Estimate(-2) / reflection.square;
  for (std::size_t j = first; j < a.columns(); ++j) {
    const Estimate factor = scale * dot(reflection.y, a.block(top, j, a.rows() - top, 1).entries());
    for (std::size_t i = top; i < a.rows(); ++i) a(i, j) += factor * reflection.y[i - top];
  }
}

Reflection clearColumn(Matrix<Estimate>& a, std::size_t k) {
  Reflection reflection{k, a.block(k, k, a.rows() - k, 1).entries()};
  reflection.length = lengthOf(reflection.x);
  const Estimate shift = reflection.x[0].sign() < 0 ? -reflection.length : reflection.length;
  std::vector<Estimate> y = reflection.x;
  y[0] += shift;
  reflection.square = 2 * shift * y[0];
  const bool isZero = reflection.square.sign() == 0;
  if (!isZero) {
    reflection.y = std::move(y);
    reflect(reflection, a, k + 1);
    a(k, k) = -shift;
  }
  for (std::size_t i = k + 1; i < a.rows(); ++i) a(i, k) = 0;
  reflection.after = a;
  return reflection;
}

/// The reflections pile up roots that cancel in the end. Up to its sign, a column of Q is a normalised Gram–Schmidt
/// vector as long as the columns of A are independent, and so is the last one if all others are known.
void restoreExactness(const Matrix<Scalar>& a, ExactQr& qr) {
  const std::size_t m = a.rows();
  const Matrix<Scalar> vectors = orthogonalRows(above(a.transposed(), Matrix<Scalar>::identity(m)));
  for (std::size_t k = 0, next = 0; k < m; ++k, ++next) {
    while (k + 1 == m && vectors.block(next, 0, 1, m).isZero()) ++next;
    const Matrix<Scalar> vector = vectors.block(next, 0, 1, m);
    if (vector.isZero() || (k >= a.columns() && k + 1 < m)) return;
    const std::vector<Estimate> direction = toEstimates(vector.entries());
    const int sign = dot(direction, qr.q.column(k)).sign();
    const Estimate scale = Estimate(sign) / lengthOf(direction);
    if (sign == 0 || !scale.isExact()) continue;
    const Matrix<Scalar> images = vector * a;
    for (std::size_t i = 0; i < m; ++i) qr.q(i, k) = scale * direction[i];
    for (std::size_t j = 0; j < a.columns(); ++j) qr.r(k, j) = scale * images(0, j);
  }
}

/// For each k, the error of the k-th column of Q: the backward error times ‖R⁻¹‖ for the first k columns.
std::vector<double> errorsOfColumns(const Matrix<double>& r, double backward) {
  std::size_t size = 0;
  while (size < std::min(r.rows(), r.columns()) && std::abs(r(size, size)) * kUndeterminedError > backward) ++size;
  std::optional<Matrix<double>> inverse;
  for (; size > 0; size /= 2) {
    inverse = solveUpperTriangular(r.block(0, 0, size, size), Matrix<double>::identity(size, backward));
    if (inverse) break;
  }
  std::vector<double> errors;
  double error = 0;
  for (std::size_t k = 0; k < size; ++k) {
    error = std::hypot(error, euclideanNorm(inverse->column(k)));
    if (error >= kUndeterminedError) break;
    errors.push_back(error);
  }
  return errors;
}

}  // namespace

Matrix<Estimate> Reflection::symmetry() const {
  const Estimate scale = Estimate(2) / square;
  return Matrix<Estimate>::generate(
      y.size(), y.size(), [&](std::size_t i, std::size_t j) { return Estimate(i == j) - scale * y[i] * y[j]; });
}

Triangulation triangulateByReflections(const Matrix<Scalar>& a, std::size_t columns) {
  Triangulation triangulation{.result = toEstimates(a)};
  for (std::size_t k = 0; k < columns && k + 1 < a.rows(); ++k) {
    triangulation.reflections.push_back(clearColumn(triangulation.result, k));
  }
  return triangulation;
}

ExactQr exactQr(const Matrix<Scalar>& a) {
  Triangulation triangulation = triangulateByReflections(a, a.columns());
  Matrix<Estimate> product = Matrix<Estimate>::identity(a.rows());
  for (const Reflection& reflection : triangulation.reflections) {
    if (!reflection.isSkipped()) reflect(reflection, product, 0);
  }
  ExactQr qr{std::move(triangulation.reflections), product.transposed(), std::move(triangulation.result)};
  if (isRational(a)) restoreExactness(a, qr);
  return qr;
}

RoundedQr roundedQr(const Matrix<double>& a) {
  FloatingQr qr = floatingQr(a, a.rows() <= kLargestFloatingOrder ? Factors::Full : Factors::Thin);
  // Householder's error is small in each column, relative to that column.
  std::vector<double> lengths(a.columns());
  Matrix<double> balanced = qr.r;
  for (std::size_t j = 0; j < a.columns(); ++j) {
    lengths[j] = euclideanNorm(a.column(j));
    if (lengths[j] * kLargestFloatingEntry >= 1) balanced.scaleColumn(j, 1 / lengths[j]);
  }
  std::vector<double> errors = errorsOfColumns(balanced, roundingError(a, 1));
  const std::size_t independent = errors.size();
  const bool isFull = independent == std::min(a.rows(), a.columns());
  errors.resize(std::max(qr.q.columns(), a.columns()), isFull ? errors.back() : kUndeterminedError);
  for (std::size_t j = 0; j < a.columns(); ++j) lengths[j] *= errors[j];
  errors.resize(qr.q.columns());
  return {{std::move(qr.q), std::move(errors)}, {std::move(qr.r), std::move(lengths)}, independent};
}

}  // namespace quadrica
