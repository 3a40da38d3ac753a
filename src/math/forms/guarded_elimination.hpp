#pragma once

#include <functional>

#include "math/forms/diagonalisation.hpp"

namespace quadrica {

/// Symmetric elimination for entries with letters. Each new entry is `simplified`, no pivot is one that `vanishes`,
/// and a number is preferred to letters.
Diagonalisation diagonaliseWith(const Matrix<Scalar>& p, std::function<Scalar(const Scalar&)> simplified,
                                std::function<bool(const Scalar&)> vanishes, std::vector<CongruenceMove>* trace);

}  // namespace quadrica
