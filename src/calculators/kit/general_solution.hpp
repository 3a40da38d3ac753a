#pragma once

#include "calculators/kit/system_input.hpp"

/// All solutions of a linear system, as one solution plus multiples of others.
namespace quadrica {

/// t, or s and t, or t₁, t₂, …; other letters where the system has these.
std::vector<Formula> parameterLetters(const LinearSystem& system, std::size_t count);

/// A single column as a vector, and several as their matrix.
Formula sidesFormula(const Matrix<Scalar>& columns);

/// Shows x = particular + Σ tₖ·directionₖ as the main result, for directions in rows. Sets the value `particular`.
Result& showGeneralSolution(Answer& answer, const LinearSystem& system, const Matrix<Scalar>& particular,
                            const Matrix<Scalar>& directions);

/// Solves a system over ℤ or ℤ/m by Smith's normal form, with steps, results and checks.
void solveOverRing(const Inputs& inputs, Answer& answer, const LinearSystem& system);

}  // namespace quadrica
