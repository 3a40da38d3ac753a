#pragma once

#include <functional>

#include "calculators/kit/answer.hpp"
#include "math/forms/diagonalisation.hpp"

namespace quadrica {

/// A diagonal form with its counts of signs. The vectors of its basis are worked out only when asked for.
struct CountedSquares {
  Signature counts;
  std::vector<Scalar> diagonal;
  std::function<std::vector<Scalar>(std::size_t)> basisVector;
};

/// Checks a diagonal form of P by other arithmetic. If P suits Jacobi's rule, it must be the pivots of P in order.
void checkDiagonal(Answer& answer, const Matrix<Scalar>& p, const std::vector<Scalar>& diagonal);

/// Diagonalises a real form and counts the signs, with steps and checks. A large one goes by its leading minors.
CountedSquares countSquaresWithSteps(Answer& answer, const Matrix<Scalar>& p);

/// "positive definite", "indefinite" and so on: the value `class`.
const char* classNameOf(const Signature& signature);

}  // namespace quadrica
