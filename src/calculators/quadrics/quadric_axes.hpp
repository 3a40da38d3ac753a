#pragma once

#include "calculators/quadrics/quadric_centres.hpp"
#include "math/quadrics/principal_axes.hpp"

namespace quadrica {

/// The results of the principal axis transformation: axes, normal form and semi-axes. If it `isMethod`, its steps are
/// written and its normal form stands large.
void showPrincipalAxes(Answer& answer, const QuadricInHand& given, const AffineClass& type, const PrincipalAxes& frame,
                       bool isMethod);

}  // namespace quadrica
