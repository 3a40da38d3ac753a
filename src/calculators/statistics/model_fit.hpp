#pragma once

#include "calculators/kit/calculator.hpp"
#include "notation/table.hpp"

namespace quadrica {

/// Fits the input `model`, which must be linear in its coefficients, to the table by the normal equations.
void fitModel(const Inputs& inputs, Answer& answer, const Table& table);

}  // namespace quadrica
