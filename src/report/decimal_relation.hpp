#pragma once

#include "report/formula.hpp"

namespace quadrica {

/// "3/2 = 1.5" or "1/3 ≈ 0.333", also for vectors and matrices. The equals sign needs both sides to be written alike,
/// but for fractions of short numbers in the place of their exact decimals.
Formula withDecimal(const Formula& exact, const Formula& decimal);

}  // namespace quadrica
