#pragma once

#include "calculators/numerics/complex_estimates.hpp"

/// The working that all eigenproblems share. The arithmetic is in the details that the steps open.
namespace quadrica {

/// The characteristic polynomial of A, its factors, and its different roots.
void writeSpectrum(Answer& answer, const Matrix<Scalar>& a, const Univariate& polynomial,
                   const std::vector<PolynomialFactor>& factors, const ComplexVector& roots);

/// The solutions w_first, … of (A − λB)w = 0. An empty B stands for E.
void writeEigenspace(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b, const ComplexEstimate& value,
                     const std::vector<ComplexVector>& basis, std::size_t first);

/// Makes an exact basis w_first, … in rows orthonormal for the product of a positive definite matrix, or for the dot
/// product if that is empty. `orthogonal` and `units` are what comes of it.
void writeNormalising(Answer& answer, const Matrix<Scalar>& basis, const Matrix<Scalar>& product,
                      const Matrix<Scalar>& orthogonal, const Matrix<Estimate>& units, std::size_t first);

}  // namespace quadrica
