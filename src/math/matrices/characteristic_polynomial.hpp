#pragma once

#include <vector>

#include "math/matrices/conversions.hpp"

namespace quadrica {

/// The coefficients of det(tE − A), highest first, so the first is 1. By the best method for the entries.
std::vector<Scalar> characteristicPolynomial(const Matrix<Scalar>& a);

/// Berkowitz's method, for Integer or Scalar: O(n⁴) ring operations and no division.
template <Ring R>
std::vector<R> characteristicByBerkowitz(const Matrix<R>& a);

/// For a monic polynomial, highest coefficient first: ones below the diagonal, the negated coefficients in the last
/// column.
Matrix<Scalar> companionMatrix(const std::vector<Scalar>& coefficients);

}  // namespace quadrica
