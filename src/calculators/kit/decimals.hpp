#pragma once

#include "math/numbers/scalar.hpp"
#include "report/formula.hpp"

namespace quadrica {

/// A real number to so many significant digits, marked as unrounded if they are its whole value.
Formula decimalNumeral(const Scalar& a, int digits);

}  // namespace quadrica
