#pragma once

#include "calculators/kit/answer.hpp"

namespace quadrica::fields {

/// If the rows of a small square matrix, or else its columns, are orthogonal but not all of length 1, this shows the
/// orthogonal matrix that dividing each by its length gives. The entries are real, and may hold letters.
void showNormalisedLines(Answer& answer, const Matrix<Scalar>& a);

}  // namespace quadrica::fields
