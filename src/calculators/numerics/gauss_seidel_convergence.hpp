#pragma once

#include "calculators/kit/answer.hpp"
#include "math/numeric/relaxation.hpp"

/// Whether the Gauss–Seidel iteration converges from every start. Both functions write the steps, the headline and the
/// values `converges` and `spectral_radius`, and return the radius if it is known.
namespace quadrica {

std::optional<Estimate> reportConvergence(Answer& answer, const Relaxation<Scalar>& method);

/// `omega` is the exact value, and `isSymmetric` holds of the exact matrix.
std::optional<Estimate> reportConvergence(Answer& answer, const Relaxation<double>& method, const Rational& omega,
                                          bool isSymmetric);

}  // namespace quadrica
