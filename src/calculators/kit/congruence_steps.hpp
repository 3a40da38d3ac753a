#pragma once

#include "calculators/kit/answer.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/forms/quadratic_form.hpp"

namespace quadrica {

/// Averages a matrix with its transpose, unless it is symmetric.
void writeSymmetricPart(Answer& answer, const Matrix<Scalar>& given, const Matrix<Scalar>& p);

/// Writes the step from a form to its matrix P, unless the form is too large to show.
void writeMatrixOfForm(Answer& answer, const QuadraticForm& form);

/// The steps and checks of a diagonalisation that was made with this trace.
void writeDiagonalisation(Answer& answer, const Matrix<Scalar>& p, const Diagonalisation& result,
                          const std::vector<CongruenceMove>& trace);

/// Diagonalises P, with a step for each pair of row and column operations, and checks TᵗPT = D.
/// `moves` receives the trace, and stays empty if no steps are written.
Diagonalisation diagonaliseWithSteps(Answer& answer, const Matrix<Scalar>& p,
                                     std::vector<CongruenceMove>* moves = nullptr);

}  // namespace quadrica
