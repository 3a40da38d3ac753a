#pragma once

#include "calculators/kit/calculator.hpp"

namespace quadrica {

/// If the matrix `A` is a single polynomial of degree 2, typed without brackets, this warns that it was read as a 1×1
/// matrix, and links to the calculator that takes it as a form or a quadric.
void warnOfLonePolynomial(const Inputs& inputs, Answer& answer);

}  // namespace quadrica
