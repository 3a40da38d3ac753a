#pragma once

#include "math/numbers/limb_integer.hpp"

namespace quadrica {

/// Euclid's algorithm by Lehmer's method: many quotients are found from the leading words and applied as one 2×2
/// matrix. It turns the basis (m, 0), (k, 1) of the lattice r ≡ ky (mod m) into (r0, y0), (r1, y1), with
/// r0·y1 − r1·y0 = m. Up to their signs, r0 and r1 are successive remainders of the plain algorithm.
class LimbEuclid {
 public:
  /// Without cofactors, y0 and y1 mean nothing, and a run takes half the time.
  explicit LimbEuclid(bool keepsCofactors = true) : keepsCofactors_(keepsCofactors) {}

  /// Starts from the absolute values of m and k, and stops at the first r1 of at most `bits` bits, which is not
  /// negative.
  void run(const LimbInteger& m, const LimbInteger& k, std::size_t bits);
  /// Runs to the end, so that r0 is the gcd of m and k, and r0 ≡ k·y0 (mod m).
  void findGcd(const LimbInteger& m, const LimbInteger& k);

  LimbInteger r0;
  LimbInteger y0;
  LimbInteger r1;
  LimbInteger y1;

 private:
  /// Returns false if the leading words settle no quotient.
  bool stepByWords(std::size_t bits);
  void stepByDivision();

  LimbInteger quotient_;
  LimbInteger product_;
  bool keepsCofactors_;
  bool odd_ = false;
};

}  // namespace quadrica
