#pragma once

#include "calculators/kit/answer.hpp"
#include "math/forms/diagonalisation.hpp"

namespace quadrica {

/// Counts the signs on the diagonal of a real form, with its step, and checks them against the eigenvalues of P.
Signature countSignsWithSteps(Answer& answer, const Matrix<Scalar>& p, const std::vector<Scalar>& diagonal);

/// "positive definite", "indefinite" and so on: the value `class`.
const char* classNameOf(const Signature& signature);

}  // namespace quadrica
