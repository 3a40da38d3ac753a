#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/global_extrema.hpp"

namespace quadrica::analysis {

/// The function whose extrema are worked out, and its name in the working.
struct Objective {
  SmoothFunction function;
  Formula name;
};

/// A section for each face: its equations, how they were solved, and which solutions lie in the region.
void writeFaces(Answer& answer, const Objective& objective, const Region& region, const GlobalExtrema& found);

/// If f is a quadratic form, but for a constant, and the region a sphere or a ball about the origin: its extrema from
/// the eigenvalues, with their working.
std::optional<GlobalExtrema> extremaByEigenvalues(Answer& answer, const Objective& objective, const Region& region);

}  // namespace quadrica::analysis
