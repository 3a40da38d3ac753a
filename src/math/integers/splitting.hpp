#pragma once

#include <optional>

#include "math/integers/factorisation.hpp"

/// Ways to find a proper divisor of an odd composite n. All are seeded, so a number always splits the same way.
namespace quadrica {

/// Pollard's rho method in Brent's form. A prime p takes about √p iterations.
std::optional<IntegerSplit> splitByRho(const Integer& n, std::size_t iterations);

/// Lenstra's method on Montgomery curves with rising bounds, for about so many multiplications modulo n.
std::optional<IntegerSplit> splitByEllipticCurves(const Integer& n, double multiplications);

constexpr std::size_t kSmallestSievedBits = 60;
constexpr std::size_t kLargestSievedBits = 207;

/// The self-initialising quadratic sieve with one large prime. Its time depends on the size of n alone, which must
/// lie between the two bounds; n must be no perfect power.
std::optional<IntegerSplit> splitByQuadraticSieve(const Integer& n);

}  // namespace quadrica
