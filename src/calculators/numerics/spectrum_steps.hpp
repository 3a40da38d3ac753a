#pragma once

#include "calculators/kit/answer.hpp"
#include "math/numeric/eigenspaces.hpp"

/// The working of a symmetric eigenproblem. `name` is how the matrix is called.
namespace quadrica {

/// The characteristic polynomial, its factors and its roots.
void writeSpectrum(Answer& answer, const Formula& name, const Matrix<Scalar>& a, const ExactSpectrum& spectrum);

/// A step for each eigenspace. The unit vectors are called v₁, v₂, … in the order given.
void writeEigenspaces(Answer& answer, const Formula& name, const Matrix<Scalar>& a,
                      const std::vector<Eigenspace>& spaces);

}  // namespace quadrica
