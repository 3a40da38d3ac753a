#pragma once

#include "calculators/kit/answer.hpp"

namespace quadrica {

/// Answers `definiteness` for a matrix of rational polynomials in one letter: its class for every value of the letter.
void showDefinitenessRanges(Answer& answer, const Matrix<Scalar>& p, const std::string& letter);

}  // namespace quadrica
