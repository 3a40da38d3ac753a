#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/taylor.hpp"

namespace quadrica::analysis {

/// The polynomial as the value `taylor`, with its step and check.
void showTaylor(Answer& answer, const Expansion& e);

/// The remainder at a second point, where the function must be smooth, and Lagrange's bound on it.
void showRemainder(Answer& answer, const Expansion& e, const std::vector<Term>& near);

}  // namespace quadrica::analysis
