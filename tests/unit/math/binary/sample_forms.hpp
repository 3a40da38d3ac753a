#pragma once

#include <numeric>
#include <vector>

#include "math/binary/reduction.hpp"
#include "math/numbers/primes.hpp"

namespace quadrica::test {

/// All primitive reduced forms of a small discriminant that is not 0, of both signs, by trying every a and b.
inline std::vector<BinaryForm> allReducedForms(int discriminant) {
  std::vector<BinaryForm> forms;
  const int bound = static_cast<int>(isqrt(std::abs(discriminant)).toInt64());
  for (int a = -bound; a <= bound; ++a) {
    for (int b = -bound; b <= bound; ++b) {
      if (a == 0 ? discriminant != 1 : (b * b - discriminant) % (4 * a) != 0) continue;
      const int c = a == 0 ? 0 : (b * b - discriminant) / (4 * a);
      const BinaryForm f{a, b, c};
      if (std::gcd(a, std::gcd(b, c)) == 1 && isReduced(f)) forms.push_back(f);
    }
  }
  return forms;
}

inline Integer randomOfBits(Random& random, std::size_t bits) {
  return randomBelow(Integer(2) << bits, random) - (Integer(1) << bits);
}

inline Unimodular randomChange(Random& random, std::size_t bits) {
  for (;;) {
    const Integer x = randomOfBits(random, bits);
    const Integer y = randomOfBits(random, bits);
    const Bezout bezout = extendedGcd(x, y);
    if (bezout.gcd == 1) return Unimodular{x, -bezout.v, y, bezout.u} * Unimodular{1, random.between(-5, 5), 0, 1};
  }
}

/// Reduced and primitive, with a non-square discriminant of the given sign and about twice so many bits.
inline BinaryForm randomReducedForm(Random& random, std::size_t bits, int sign) {
  for (;;) {
    const BinaryForm f{randomOfBits(random, bits), randomOfBits(random, bits), randomOfBits(random, bits)};
    if (f.discriminant().sign() == sign && f.content() == 1 && !isSquare(f.discriminant())) return reducedForm(f);
  }
}

}  // namespace quadrica::test
