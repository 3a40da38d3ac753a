#pragma once

#include "report/formula.hpp"

namespace quadrica {

/// The formula with all its numbers marked as unrounded.
Formula unrounded(Formula formula);

/// "3/2 = 1.5" or "1/3 ≈ 0.333", also for vectors and matrices. The equals sign needs every number of the decimal to
/// be marked as unrounded.
Formula withDecimal(const Formula& exact, const Formula& decimal);

}  // namespace quadrica
