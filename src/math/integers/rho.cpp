#include <algorithm>

#include "base/progress.hpp"
#include "math/integers/splitting.hpp"
#include "math/numbers/montgomery.hpp"

namespace quadrica {
namespace {

/// So many differences are multiplied before one gcd is taken.
constexpr std::size_t kBatch = 256;

/// Walks y ↦ y² + shift until it meets itself modulo some divisor, and returns that: perhaps n, or 1 if time ran out.
Integer walk(const Montgomery& ring, int shift, std::size_t& spent, std::size_t iterations) {
  const Limbs constant = ring.residue(shift);
  Limbs y = ring.residue(2);
  Limbs product = ring.residue(1);
  Limbs difference = y;
  const auto advance = [&] {
    ring.multiply(y, y, y);
    ring.add(y, y, constant);
    ++spent;
  };
  for (std::size_t length = 1; spent < iterations; length *= 2) {
    reportProgress("Factoring by Pollard’s rho method");
    const Limbs anchor = y;
    const auto compare = [&](std::size_t count) {
      for (std::size_t i = 0; i < count; ++i) {
        advance();
        ring.subtract(difference, anchor, y);
        ring.multiply(product, product, difference);
      }
      return gcd(fromLimbs(product), ring.modulus());
    };
    for (std::size_t i = 0; i < length; ++i) advance();
    for (std::size_t done = 0; done < length; done += kBatch) {
      const Limbs start = y;
      if (compare(std::min(kBatch, length)) == 1) continue;
      // The batch may have caught several primes: go through it again, one difference at a time.
      y = start;
      product = ring.residue(1);
      for (;;) {
        if (Integer divisor = compare(1); divisor != 1) return divisor;
      }
    }
  }
  return 1;
}

}  // namespace

std::optional<IntegerSplit> splitByRho(const Integer& n, std::size_t iterations) {
  const Montgomery ring(n);
  std::size_t spent = 0;
  for (int shift = 1; spent < iterations; ++shift) {
    const Integer divisor = walk(ring, shift, spent, iterations);
    if (divisor != 1 && divisor != n) return IntegerSplit{IntegerSplit::Method::Rho, n, divisor, spent};
  }
  return std::nullopt;
}

}  // namespace quadrica
