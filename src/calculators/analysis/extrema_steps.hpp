#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/critical_points.hpp"

namespace quadrica::analysis {

/// How ∇f = 0 was solved: exactly if the box is empty, else by a search in it.
void writeSolving(Answer& answer, const SmoothFunction& f, const CriticalSet& set, const Intervals& box);

/// The Hessian, and its verdict on each point.
void writeClassification(Answer& answer, const SmoothFunction& f, const CriticalSet& set);

/// "−5 ≤ x ≤ 5, −5 ≤ y ≤ 5".
Formula boxFormula(const std::vector<Term>& variables, const Intervals& box);

}  // namespace quadrica::analysis
