#pragma once

#include <cstdint>
#include <vector>

#include "base/random.hpp"
#include "math/numbers/integer.hpp"

namespace quadrica {

enum class Primality {
  NotPrime,
  Probable,  ///< Passed the strong test to 25 bases.
  Proven,    ///< Below 3.3·10²⁴, where the first 13 primes as bases decide (Sorenson and Webster).
};

/// Numbers below 2 are not prime.
Primality primality(const Integer& n);
inline bool isProbablePrime(const Integer& n) { return primality(n) != Primality::NotPrime; }

/// The least probable prime above n.
Integer nextPrime(const Integer& n);

/// The primes up to and including the bound, by the sieve of Eratosthenes.
std::vector<std::uint32_t> primesUpTo(std::uint32_t bound);

/// A seeded integer in 0 … bound − 1.
Integer randomBelow(const Integer& bound, Random& random);

}  // namespace quadrica
