#pragma once

#include "calculators/kit/answer.hpp"
#include "calculators/kit/read_function.hpp"

namespace quadrica::analysis {

/// Answers `derivatives` at a point where a quotient of polynomials divides by 0 and the input `defined` gives the
/// value instead: the partial derivatives by their definition, and what lines and parabolas through the point show.
/// Returns false, and answers nothing, without that input. At such a point it then links to the question with it.
bool answerAtGap(const Inputs& inputs, Answer& answer, const TypedFunction& f, const std::vector<Term>& point);

}  // namespace quadrica::analysis
