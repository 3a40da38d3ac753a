#include "math/matrices/measures.hpp"

namespace quadrica {

std::size_t longestBits(const Matrix<Integer>& a) {
  std::size_t bits = 0;
  for (const Integer& entry : a.entries()) bits = std::max(bits, entry.bitLength());
  return bits;
}

std::size_t longestBits(const Matrix<Scalar>& a) {
  std::size_t bits = 0;
  for (const Scalar& entry : a.entries()) bits = std::max(bits, longestBits(entry));
  return bits;
}

Scalar largestAbsoluteEntry(const Matrix<Scalar>& a) {
  Scalar largest;
  for (const Scalar& entry : a.entries()) {
    if ((abs(entry) - largest).sign() > 0) largest = abs(entry);
  }
  return largest;
}

}  // namespace quadrica
