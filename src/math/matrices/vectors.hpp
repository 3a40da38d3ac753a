#pragma once

#include <vector>

#include "base/random.hpp"
#include "math/numbers/scalar.hpp"

namespace quadrica {

/// a·x + b·y.
std::vector<Scalar> combine(const Scalar& a, const std::vector<Scalar>& x, const Scalar& b,
                            const std::vector<Scalar>& y);
std::vector<Scalar> scaled(const Scalar& a, std::vector<Scalar> x);
bool isZero(const std::vector<Scalar>& x);

/// Entries from −bound to bound.
std::vector<Integer> randomVector(Random& random, std::size_t size, int bound);

}  // namespace quadrica
