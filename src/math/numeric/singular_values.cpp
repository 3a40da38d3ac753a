#include "math/numeric/singular_values.hpp"

#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostExactRows = 30;
constexpr std::size_t kLargestInverted = 24;
constexpr int kEnoughDigits = 10;

/// So many orthonormal rows that are orthogonal to the columns of A.
Matrix<Estimate> complementOfColumns(const Matrix<Scalar>& a, std::size_t count) {
  if (count == 0) return {};
  return unitRows(toEstimates(orthogonalRows(kernel(a.transposed()).block(0, 0, count, a.rows()))));
}

std::vector<Estimate> absoluteDescending(const std::vector<Estimate>& ascending) {
  std::vector<Estimate> values;
  values.reserve(ascending.size());
  for (std::size_t low = 0, high = ascending.size(); low < high;) {
    const bool lowIsLarger = (ascending[low] + ascending[high - 1]).sign() < 0;
    values.push_back(abs(lowIsLarger ? ascending[low++] : ascending[--high]));
  }
  return values;
}

}  // namespace

std::optional<ExactSvd> exactSvd(const Matrix<Scalar>& a, Factors factors) {
  if (a.rows() > kMostExactRows || !suitsExactArithmetic(a, kLargestExactDecomposition)) return std::nullopt;
  const Matrix<Scalar> gram = a.transposed() * a;
  const std::optional<ExactSpectrum> spectrum = exactSpectrum(gram, kFullPrecisionBits);
  const auto spaces = spectrum ? eigenspacesOf(gram, *spectrum) : std::nullopt;
  if (!spaces) return std::nullopt;

  ExactSvd svd{gram, *spectrum, {spaces->rbegin(), spaces->rend()}};
  svd.v = eigenvectorColumns(svd.spaces);
  for (const Eigenspace& space : svd.spaces) {
    svd.values.insert(svd.values.end(), space.eigenvalue.multiplicity, rootOf(space.eigenvalue.value));
    if (space.eigenvalue.value.sign() > 0) svd.rank += space.eigenvalue.multiplicity;
  }
  Matrix<Estimate> images = (toEstimates(a) * svd.v.block(0, 0, a.columns(), svd.rank)).transposed();
  for (std::size_t k = 0; k < svd.rank; ++k) images.scaleRow(k, svd.values[k].inverse());
  const std::size_t width = factors == Factors::Full ? a.rows() : a.columns();
  svd.u = above(std::move(images), complementOfColumns(a, width - svd.rank)).transposed();
  return svd;
}

std::vector<Estimate> singularValueEstimates(const Matrix<Scalar>& a) {
  if (a.isSquare() && a.isSymmetric()) return absoluteDescending(eigenvalueEstimates(a));
  if (suitsExactArithmetic(a, kLargestExactDecomposition)) {
    const Matrix<Scalar> gram = a.rows() < a.columns() ? a * a.transposed() : a.transposed() * a;
    if (const std::optional<ExactSpectrum> spectrum = exactSpectrum(gram, 2 * kDoublePrecisionBits)) {
      std::vector<Estimate> values = absoluteDescending(spectrum->repeated());
      for (Estimate& value : values) value = rootOf(value);
      return values;
    }
  }
  const TruncatedSvd rounded(workingDoubles(a), Factors::None);
  return estimatesAround(rounded.svd.values, rounded.tolerance);
}

Estimate leastSingularValue(const Matrix<Scalar>& a, const Estimate& estimate) {
  if (estimate.isExact() || estimate.ball().rightDigits() >= kEnoughDigits ||
      !suitsExactArithmetic(a, kLargestInverted))
    return estimate;
  if (rank(a) < std::min(a.rows(), a.columns())) return 0;
  const Matrix<Scalar> inverted = a.isSquare() ? inverse(a).value() : pseudoinverse(a);
  const Scalar scale = pow(Rational(2), Integer(Estimate(largestAbsoluteEntry(inverted)).ball().magnitude()));
  const TruncatedSvd rounded(toDoubles(scale.inverse() * inverted), Factors::None);
  return (Estimate::around(rounded.svd.values[0], rounded.tolerance) * scale).inverse();
}

TruncatedSvd::TruncatedSvd(const Matrix<double>& a, Factors factors)
    : svd(floatingSvd(a, factors)), tolerance(roundingError(a, svd.values[0])) {
  while (rank < svd.values.size() && svd.values[rank] > tolerance) ++rank;
  for (const std::size_t j : orientColumns(svd.v)) {
    if (j < svd.values.size()) svd.u.scaleColumn(j, -1);
  }
}

std::vector<double> TruncatedSvd::inverted() const {
  std::vector<double> inverses(svd.values.size());
  for (std::size_t k = 0; k < rank; ++k) inverses[k] = 1 / svd.values[k];
  return inverses;
}

Matrix<double> TruncatedSvd::pseudoinverse() const {
  return product(svd.v, scaledRows(inverted(), svd.u.transposed()));
}

Matrix<double> TruncatedSvd::solve(const Matrix<double>& b) const {
  return product(svd.v, scaledRows(inverted(), transposedProduct(svd.u, b)));
}

}  // namespace quadrica
