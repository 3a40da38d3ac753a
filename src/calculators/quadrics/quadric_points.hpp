#pragma once

#include "calculators/quadrics/quadric_centres.hpp"

namespace quadrica {

/// The points of a quadric are listed if the whole space has at most so many.
constexpr int kLargestListedSpace = 20'000;

/// Answers for a quadric over 𝔽p: its normal form and the number of its points; in a small space, the points too.
void showFinitePoints(Answer& answer, const QuadricInHand& given, const Domain& field);

}  // namespace quadrica
