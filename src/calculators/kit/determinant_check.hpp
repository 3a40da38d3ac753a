#pragma once

#include "calculators/kit/answer.hpp"

namespace quadrica {

/// Checks that `claimed` is the determinant of the matrix, by other arithmetic than any that finds determinants here.
/// `subject` names the claim, such as det A.
void checkDeterminant(Answer& answer, const Matrix<Scalar>& a, const Scalar& claimed, const Formula& subject);

}  // namespace quadrica
