#pragma once

#include "calculators/kit/calculator.hpp"

/// The three problems of `eigen`. Each reads the inputs, and writes results, steps and checks.
namespace quadrica {

/// For a real symmetric A.
void reportSymmetricEigen(const Inputs& inputs, Answer& answer);
/// For any other square A.
void reportGeneralEigen(const Inputs& inputs, Answer& answer);
/// For a symmetric A and a definite B.
void reportEigenOfPair(const Inputs& inputs, Answer& answer);

}  // namespace quadrica
