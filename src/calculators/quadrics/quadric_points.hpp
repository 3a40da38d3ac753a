#pragma once

#include "calculators/quadrics/quadric_centres.hpp"

namespace quadrica {

/// Answers for a quadric over 𝔽p: its normal form and the number of its points; in a small space, the points too.
void showFinitePoints(Answer& answer, const QuadricInHand& given, const Domain& field);

}  // namespace quadrica
