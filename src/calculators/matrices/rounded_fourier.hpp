#pragma once

#include "calculators/kit/calculator.hpp"

namespace quadrica {

/// Answers `fourier` in floating point with ω = e^(2πi/n), for lengths at which ω is no sum of square roots.
void transformRounded(const Inputs& inputs, Answer& answer);

}  // namespace quadrica
