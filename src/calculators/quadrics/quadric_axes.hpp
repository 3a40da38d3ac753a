#pragma once

#include "calculators/quadrics/quadric_centres.hpp"
#include "math/quadrics/principal_axes.hpp"

namespace quadrica {

/// The steps and results of the principal axis transformation: eigenvalues, axes, normal form and semi-axes.
void showPrincipalAxes(Answer& answer, const QuadricInHand& given, const AffineClass& type, const PrincipalAxes& frame);

/// coefficient·what as a term of `sumOf`, exact where that is readable.
Formula estimatedMultiple(const Estimate& coefficient, const Formula& what);

}  // namespace quadrica
