#pragma once

#include "calculators/kit/binary_forms.hpp"

namespace quadrica {

/// Checks that no smaller unit above 1 exists, as far as a direct search reaches.
void checkLeastUnit(Answer& answer, const Integer& discriminant, const FundamentalUnit& unit);

}  // namespace quadrica
