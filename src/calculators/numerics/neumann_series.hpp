#pragma once

#include "calculators/kit/answer.hpp"
#include "math/numeric/estimate.hpp"

namespace quadrica {

/// Says whether E + A + A² + … converges, and for a small matrix compares its sum up to A^degree with (E − A)⁻¹.
/// `norms` are ‖A‖₁, ‖A‖₂ and ‖A‖∞. Where it diverges, nothing is said unless the user asked.
void reportNeumannSeries(Answer& answer, const Matrix<Scalar>& a, const std::vector<Estimate>& norms,
                         std::size_t degree, bool wasAsked);

}  // namespace quadrica
