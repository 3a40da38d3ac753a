#pragma once

#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/derivative.hpp"

namespace quadrica::analysis {

/// f′ and f″ in one variable, else f with the variables as subscripts. `orders` counts how often each is taken.
Formula derivativeSymbol(const Formula& f, const std::vector<Term>& variables, const std::vector<int>& orders);

/// A step for each variable, with a line for each use of the chain rule and the product rule.
void writeDifferentiation(Answer& answer, const Formula& name, const Term& simplified,
                          const std::vector<Term>& variables);

/// The lines "f_xx = …" for the entries on and above the diagonal.
std::vector<Formula> secondDerivativeLines(const Matrix<Term>& hessian, const std::vector<Term>& variables);

}  // namespace quadrica::analysis
