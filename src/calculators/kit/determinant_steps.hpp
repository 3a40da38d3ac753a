#pragma once

#include "calculators/kit/answer.hpp"

namespace quadrica {

/// Laplace's expansion is written out up to this size.
constexpr std::size_t kLargestExpandedDeterminant = 5;

/// The determinant by expansion along the line with the most zeros, with a step for the matrix and for each minor
/// larger than 2×2. `symbol` names the determinant, such as det A.
Scalar expandWithSteps(Answer& answer, const Matrix<Scalar>& a, const Formula& symbol);

/// The determinant from a triangular form, with a step for each row operation. The entries must lie in a field.
Scalar eliminateWithSteps(Answer& answer, const Matrix<Scalar>& a, const Formula& symbol);

/// ad − bc with the entries of a 2×2 matrix written in.
Formula crossDifference(const Matrix<Scalar>& a);

}  // namespace quadrica
