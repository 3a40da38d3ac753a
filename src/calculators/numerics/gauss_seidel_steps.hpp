#pragma once

#include "calculators/kit/answer.hpp"
#include "math/numeric/relaxation.hpp"

namespace quadrica {

/// The rule of a Gauss–Seidel sweep, the first sweeps in full, and a table of the iterates.
void writeSweeps(Answer& answer, const Relaxation<Scalar>& method, const std::vector<std::vector<Scalar>>& iterates);

}  // namespace quadrica
