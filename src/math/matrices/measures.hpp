#pragma once

#include "math/matrices/conversions.hpp"
#include "math/numbers/size.hpp"

namespace quadrica {

/// Of the longest entry; 0 if there is none.
std::size_t longestBits(const Matrix<Integer>& a);
std::size_t longestBits(const Matrix<Scalar>& a);

/// The largest absolute value among the entries, which must be real.
Scalar largestAbsoluteEntry(const Matrix<Scalar>& a);

}  // namespace quadrica
