#pragma once

#include "calculators/kit/inputs.hpp"
#include "calculators/quadrics/quadric_centres.hpp"

namespace quadrica {

/// The text of the input `turn` that asks for the angle at which the mixed term vanishes.
constexpr const char* kDerivedTurn = "derive";

/// Turns the axes of a real conic by the input `turn`, with the steps and the result `turned`. If that leaves an exact
/// equation without a mixed term, it completes the squares too, and returns true.
bool showTurned(const Inputs& inputs, Answer& answer, const QuadricInHand& given, int orientation);

}  // namespace quadrica
