#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/numeric/relaxation.hpp"

namespace quadrica {

struct SweepProblem {
  Relaxation<Scalar> method;
  std::vector<Scalar> start;
  std::size_t sweeps = 0;
};

/// Reads the inputs of `gauss-seidel`, and refuses what cannot be iterated. A system with more equations than unknowns
/// becomes its normal equations, with a step and a warning.
SweepProblem readSweepProblem(const Inputs& inputs, Answer& answer);

}  // namespace quadrica
