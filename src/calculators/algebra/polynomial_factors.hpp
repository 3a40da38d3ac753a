#pragma once

#include "calculators/kit/integer_inputs.hpp"

namespace quadrica {

/// Answers `factor` for the input n ≠ 0 in a polynomial ring.
void factorInPolynomials(const Inputs& inputs, Answer& answer, const EuclideanRing& ring);

}  // namespace quadrica
