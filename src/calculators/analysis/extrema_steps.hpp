#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/higher_terms.hpp"

namespace quadrica::analysis {

/// How ∇f = 0 was solved.
void writeSolving(Answer& answer, const SmoothFunction& f, const CriticalSet& set);

/// The Hessian, and its verdict on each point. `settled` runs parallel to the points.
void writeClassification(Answer& answer, const SmoothFunction& f, const CriticalSet& set,
                         const std::vector<std::optional<Settlement>>& settled);

/// Checks the gradient and the Hessian against power series arithmetic, at the first test point that lies in the
/// domain. `known` are points of the domain. Throws a domain error if no test point does.
void checkDerivatives(Answer& answer, const SmoothFunction& f, const std::vector<Quantities>& known,
                      const Intervals& box);

/// "−5 ≤ x ≤ 5, −5 ≤ y ≤ 5".
Formula boxFormula(const std::vector<Term>& variables, const Intervals& box);

/// For a cell of a table: exact, or rounded behind ≈.
Formula cellFormula(const Quantities& x);

}  // namespace quadrica::analysis
