#pragma once

#include "calculators/kit/answer.hpp"
#include "math/quadrics/quadric.hpp"

namespace quadrica {

/// A quadric with the names of its coordinates, and what is known of its centres.
struct QuadricInHand {
  Quadric quadric;
  std::vector<std::string> variables;
  std::optional<Centres> centres;

  /// Names for new coordinates that differ from the variables: u, v, w where they can.
  std::vector<Formula> newCoordinates() const;
};

/// The steps from the polynomial to its centres, and the results `central`, `centre`, `external` and `determinant`.
QuadricInHand findCentres(Answer& answer, const Polynomial& f, const std::vector<std::string>& variables);

/// Diagonalises by row and column operations and shows the normal form that this gives, over any field.
/// Returns the diagonal.
std::vector<Scalar> showAffineNormalForm(Answer& answer, const QuadricInHand& given);

}  // namespace quadrica
