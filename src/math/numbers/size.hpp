#pragma once

#include "math/numbers/scalar.hpp"

namespace quadrica {

/// The length in bits of the longest integer that the scalar is made of.
std::size_t longestBits(const Scalar& a);

/// Throws a limit error if squaring the scalar would pass the limit on the length of numbers.
void requireRoomToSquare(const Scalar& a);

}  // namespace quadrica
