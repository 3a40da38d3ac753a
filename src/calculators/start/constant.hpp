#pragma once

#include "calculators/kit/answer.hpp"
#include "notation/expression.hpp"

namespace quadrica {

/// Shows the value of a formula without variables, such as sin 1 or e², as the `result`. Returns false, and shows
/// nothing, for any other formula.
bool showConstant(Answer& answer, const Expression& formula);

}  // namespace quadrica
