#pragma once

#include <cstdint>
#include <vector>

#include "math/numbers/integer.hpp"

namespace quadrica {

/// A signed integer in an array of 32-bit limbs whose room is set once, so that arithmetic never allocates.
/// Each operation stores its result in this object, which must have room for it and be no operand unless that is said.
class FixedLimbs {
 public:
  using Limb = std::uint32_t;

  explicit FixedLimbs(std::size_t room) : limbs_(room + kPadding) {}

  void load(const Integer& value);
  Integer toInteger() const;

  bool isZero() const { return size_ == 0; }
  bool isOne() const { return size_ == 1 && limbs_[0] == 1 && !negative_; }
  bool isNegative() const { return negative_; }
  std::size_t bitLength() const { return size_ == 0 ? 0 : 32 * size_ - __builtin_clz(limbs_[size_ - 1]); }
  /// −1, 0 or 1, as the absolute value is below, at or above the other's.
  int compareSize(const FixedLimbs& other) const;

  void set(Limb value);
  void set(const FixedLimbs& other);
  void negate() { negative_ = !negative_ && size_ != 0; }
  /// For an even value.
  void halve();
  /// Either operand of these two may be this object.
  void setSum(const FixedLimbs& x, const FixedLimbs& y) { addSigned(x, y, y.negative_); }
  void setDifference(const FixedLimbs& x, const FixedLimbs& y) { addSigned(x, y, !y.negative_); }
  void setProduct(const FixedLimbs& x, const FixedLimbs& y);
  /// The quotient rounded toward 0. The dividend becomes the remainder.
  void setQuotient(FixedLimbs& dividend, const FixedLimbs& divisor);

 private:
  friend class LimbEuclid;
  /// Loops may touch this many limbs past the value.
  static constexpr std::size_t kPadding = 3;

  void requireRoom(std::size_t size) const;
  /// Takes the first `size` limbs, without leading zeros, as the value.
  void finish(std::size_t size, bool negative);
  void addSigned(const FixedLimbs& x, const FixedLimbs& y, bool yNegative);
  /// ⌊|value| / 2^shift⌋ modulo 2⁶⁴.
  std::uint64_t bitsFrom(std::size_t shift) const;

  std::vector<Limb> limbs_;
  std::size_t size_ = 0;
  bool negative_ = false;
};

/// Euclid's algorithm by Lehmer's method: quotients are found from the leading word and applied as one 2×2 matrix.
/// It turns the basis (m, 0), (k, 1) of the lattice r ≡ ky (mod m) into (r0, y0), (r1, y1), with r0·y1 − r1·y0 = m.
class LimbEuclid {
 public:
  explicit LimbEuclid(std::size_t room) : r0(room), y0(room), r1(room), y1(room), quotient_(room), product_(room) {}

  /// For m > 0 and the absolute value of k. Stops once r1 has at most `bits` bits.
  void run(const FixedLimbs& m, const FixedLimbs& k, std::size_t bits);
  /// Runs to the end, so that r0 is the gcd of m > 0 and any k, and r0 ≡ k·y0 (mod m).
  void findGcd(const FixedLimbs& m, const FixedLimbs& k);

  FixedLimbs r0;
  FixedLimbs y0;
  FixedLimbs r1;
  FixedLimbs y1;

 private:
  bool stepByWords(std::size_t bits);
  void stepByDivision();

  FixedLimbs quotient_;
  FixedLimbs product_;
  bool odd_ = false;
};

}  // namespace quadrica
