#pragma once

#include "report/formula.hpp"

namespace quadrica::ui {

/// The formula with the entries of each matrix after a ≈ rounded to four digits, for where it is too wide. Digits
/// before the point stay.
Formula withShortDecimals(Formula formula);

}  // namespace quadrica::ui
