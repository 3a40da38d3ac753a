#pragma once

#include "base/work.hpp"
#include "calculators/kit/calculator.hpp"

/// What keeps every calculator from hopeless work, beyond the limits that it checks itself. See docs/limits.md.
namespace quadrica {

/// Throws a limit error that marks the input, if a matrix, vector or form is too large for this calculator.
void requireSizes(const Calculator& calculator, const Inputs& inputs);

/// The work that the calculation may take. Entries with letters or roots get little, as their cost is either small or
/// explodes.
WorkAllowance allowanceFor(const Calculator& calculator, const Inputs& inputs);

}  // namespace quadrica
