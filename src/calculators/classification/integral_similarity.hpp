#pragma once

#include "calculators/kit/calculator.hpp"

namespace quadrica {

/// Answers `similar` over ℤ, for matrices A and B of one size, through their binary forms. Refuses all but 2×2.
void compareOverIntegers(const Inputs& inputs, Answer& answer);

}  // namespace quadrica
