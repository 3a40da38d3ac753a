#pragma once

#include "math/numeric/estimate.hpp"

/// Norms of real vectors and matrices that need no decomposition.
namespace quadrica {

/// The sum of the absolute values in each row.
std::vector<Estimate> absoluteRowSums(const Matrix<Scalar>& a);

/// The largest of them: ‖A‖∞, and for the transpose ‖A‖₁.
Estimate rowSumNorm(const Matrix<Scalar>& a);
Rational rowSumNorm(const Matrix<Rational>& a);

/// The largest of the values, of which there must be at least one.
Estimate largestOf(const std::vector<Estimate>& values);

Estimate sumOfSquares(const std::vector<Scalar>& x);

/// (Σ|xᵢ|ᵖ)^(1/p), for p ≥ 1.
Estimate pNorm(const std::vector<Scalar>& x, const Rational& p);

/// E + A + … + A^degree, and the next power.
struct PartialSum {
  Matrix<Estimate> sum;
  Matrix<Estimate> nextPower;
};
PartialSum neumannSum(const Matrix<Scalar>& a, std::size_t degree);

}  // namespace quadrica
