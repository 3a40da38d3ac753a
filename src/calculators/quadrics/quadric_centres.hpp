#pragma once

#include "calculators/kit/answer.hpp"
#include "math/quadrics/quadric.hpp"

namespace quadrica {

/// A quadric with the names of its coordinates, and what is known of its centres.
struct QuadricInHand {
  Quadric quadric;
  std::vector<std::string> variables;
  std::optional<Centres> centres;
  /// The left side minus the right side.
  Polynomial polynomial;

  /// Names for new coordinates that differ from the variables: u, v, w where they can.
  std::vector<Formula> newCoordinates() const;
};

/// Shows the results `central`, `centre`, `external` and `determinant`.
QuadricInHand findCentres(Answer& answer, const Polynomial& f, const std::vector<std::string>& variables);

/// The steps from the polynomial to its matrix, and on to the equation as seen from a centre.
void writeCentres(Answer& answer, const QuadricInHand& given);

}  // namespace quadrica
