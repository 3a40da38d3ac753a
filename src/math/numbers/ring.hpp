#pragma once

#include <concepts>

namespace quadrica {

/// A commutative ring whose elements can be compared exactly.
template <class T>
concept Ring = requires(const T a, const T b) {
  T(0);
  { a + b } -> std::convertible_to<T>;
  { a - b } -> std::convertible_to<T>;
  { a* b } -> std::convertible_to<T>;
  { -a } -> std::convertible_to<T>;
  { a == b } -> std::convertible_to<bool>;
  { a.isZero() } -> std::convertible_to<bool>;
};

template <class T>
concept Field = Ring<T> && requires(const T a) {
  { a.inverse() } -> std::convertible_to<T>;
};

/// The 0 and the 1 of the ring that `sample` belongs to. Unlike T(0) and T(1), they keep a residue's modulus.
template <Ring T>
T zeroLike(const T& sample) {
  return sample * T(0);
}

template <Ring T>
T oneLike(const T& sample) {
  return zeroLike(sample) + T(1);
}

}  // namespace quadrica
