#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/exact_zeros.hpp"

namespace quadrica::analysis {

/// How the equations were solved: by substitution where that is short, else by elimination. Checks that the two agree
/// where both ran.
void writeExactSolving(Answer& answer, const std::vector<Term>& equations, const std::vector<Term>& unknowns,
                       const ExactZeros& zeros);

/// "(x, y) = (1, 2)", or "x = 1".
Formula unknownsAre(const std::vector<Term>& unknowns, const Quantities& values);
Formula familyFormula(const std::vector<Term>& unknowns, const Family& family);

}  // namespace quadrica::analysis
