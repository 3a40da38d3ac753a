#include "math/numbers/primes.hpp"

namespace quadrica {
namespace {

constexpr int kDecidingBases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
constexpr int kFurtherBases = 12;

/// The Miller–Rabin test of an odd n.
bool passesStrongTest(const Integer& n, const Integer& base) {
  const Integer minusOne = n - 1;
  std::size_t twos = 1;
  while (!minusOne.bit(twos)) ++twos;
  Integer power = powMod(base, minusOne >> twos, n);
  if (power == 1) return true;
  for (; twos > 0; --twos) {
    if (power == minusOne) return true;
    power = power * power % n;
  }
  return false;
}

}  // namespace

Primality primality(const Integer& n) {
  if (n < 2) return Primality::NotPrime;
  for (const int prime : kDecidingBases) {
    if (divides(prime, n)) return n == prime ? Primality::Proven : Primality::NotPrime;
  }
  if (n < 43 * 43) return Primality::Proven;
  for (const int base : kDecidingBases) {
    if (!passesStrongTest(n, base)) return Primality::NotPrime;
  }
  static const Integer firstLiar = Integer::parse("3317044064679887385961981");
  if (n < firstLiar) return Primality::Proven;
  Random random((n % INT64_MAX).toInt64());
  for (int round = 0; round < kFurtherBases; ++round) {
    if (!passesStrongTest(n, randomBelow(n - 3, random) + 2)) return Primality::NotPrime;
  }
  return Primality::Probable;
}

Integer nextPrime(const Integer& n) {
  Integer candidate = n < 2 ? Integer(2) : n + 1;
  while (!isProbablePrime(candidate)) candidate += 1;
  return candidate;
}

std::vector<std::uint32_t> primesUpTo(std::uint32_t bound) {
  std::vector<std::uint32_t> primes;
  std::vector<bool> crossedOut(std::size_t{bound} + 1);
  for (std::uint64_t n = 2; n <= bound; ++n) {
    if (crossedOut[n]) continue;
    primes.push_back(static_cast<std::uint32_t>(n));
    for (std::uint64_t multiple = n * n; multiple <= bound; multiple += n) crossedOut[multiple] = true;
  }
  return primes;
}

Integer randomBelow(const Integer& bound, Random& random) {
  Integer bits;
  for (std::size_t length = 0; length < bound.bitLength() + 32; length += 32) {
    bits = (bits << 32) + (random.next() >> 32);
  }
  return bits % bound;
}

}  // namespace quadrica
