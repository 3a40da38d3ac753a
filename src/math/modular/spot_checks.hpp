#pragma once

#include <optional>

#include "math/matrices/conversions.hpp"

namespace quadrica {

/// What plain elimination in machine integers finds modulo one prime near a million. It shares neither a prime nor
/// any arithmetic with the multimodular methods, so it can check them, at a small part of their cost.
struct SpotCheck {
  Integer prime;
  /// At most the rank over ℚ.
  std::size_t rank = 0;
  /// Of a square matrix, in 0 … prime − 1.
  Integer determinant;
};

/// The entries must be rational. The prime divides none of their denominators.
SpotCheck spotCheck(const Matrix<Scalar>& a);

/// Clears the columns of a rational symmetric matrix in order, without a swap, modulo a prime that divides none of the
/// claimed pivots. Returns the prime if that leaves this very diagonal, with a row of zeros for each 0 in it.
std::optional<Integer> confirmPivots(const Matrix<Scalar>& p, const std::vector<Scalar>& claimed);

}  // namespace quadrica
