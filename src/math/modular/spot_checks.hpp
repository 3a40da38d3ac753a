#pragma once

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

}  // namespace quadrica
