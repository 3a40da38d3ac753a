#include "math/numeric/matrix_norms.hpp"

#include <cmath>

#include "math/numeric/doubles.hpp"

namespace quadrica {

std::vector<Estimate> absoluteRowSums(const Matrix<Scalar>& a) {
  std::vector<Estimate> sums(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) sums[i] += abs(a(i, j));
  }
  return sums;
}

Estimate rowSumNorm(const Matrix<Scalar>& a) { return largestOf(absoluteRowSums(a)); }

Rational rowSumNorm(const Matrix<Rational>& a) {
  const std::vector<Rational> sums =
      a.map([](const Rational& entry) { return abs(entry); }) * std::vector<Rational>(a.columns(), 1);
  return *std::max_element(sums.begin(), sums.end());
}

Estimate largestOf(const std::vector<Estimate>& values) {
  Estimate largest = values.at(0);
  for (const Estimate& value : values) largest = largerOf(largest, value);
  return largest;
}

Estimate sumOfSquares(const std::vector<Scalar>& x) {
  Estimate sum;
  for (const Scalar& entry : x) sum += entry * entry;
  return sum;
}

Estimate pNorm(const std::vector<Scalar>& x, const Rational& p) {
  if (p == 1) return absoluteRowSums(Matrix<Scalar>::fromRow(x))[0];
  if (p == 2) return rootOf(sumOfSquares(x));
  Estimate largest = rowSumNorm(Matrix<Scalar>::fromColumn(x));
  if (std::count(x.begin(), x.end(), 0) + 1 >= static_cast<std::ptrdiff_t>(x.size())) return largest;
  // Relative to the largest entry, no power overflows.
  double sum = 0;
  for (const Scalar& entry : x) sum += std::pow(std::min(1.0, (abs(entry) / largest).toDouble()), p.toDouble());
  const double ratio = std::pow(sum, 1 / p.toDouble());
  return largest * Estimate::around(ratio, ratio * kEpsilon * static_cast<double>(x.size() + 8));
}

PartialSum neumannSum(const Matrix<Scalar>& a, std::size_t degree) {
  const Matrix<Estimate> factor = toEstimates(a);
  PartialSum partial{Matrix<Estimate>::identity(a.rows()), factor};
  for (std::size_t k = 0; k < degree; ++k) {
    partial.sum = partial.sum + partial.nextPower;
    partial.nextPower = partial.nextPower * factor;
  }
  return partial;
}

}  // namespace quadrica
