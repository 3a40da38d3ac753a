#pragma once

#include "math/numbers/limbs.hpp"

namespace quadrica {

/// A signed integer that is changed in place and keeps its storage, so that a long computation soon stops allocating.
/// Each operation stores its result in this object, which must be no operand unless that is said.
class LimbInteger {
 public:
  using Limb = std::uint32_t;

  void load(const Integer& value);
  Integer toInteger() const { return fromLimbs({limbs_.data(), size_}, negative_); }

  bool isZero() const { return size_ == 0; }
  bool isOne() const { return size_ == 1 && limbs_[0] == 1 && !negative_; }
  bool isNegative() const { return negative_; }
  std::size_t bitLength() const { return size_ == 0 ? 0 : 32 * size_ - __builtin_clz(limbs_[size_ - 1]); }
  /// Returns −1, 0 or 1, as the absolute value is below, at or above the other's.
  int compareSize(const LimbInteger& other) const;

  void set(Limb value);
  void set(const LimbInteger& other);
  void negate() { negative_ = !negative_ && size_ != 0; }
  /// Divides an even value by 2.
  void halve();
  /// Either operand of these two may be this object.
  void setSum(const LimbInteger& x, const LimbInteger& y) { addSigned(x, y, y.negative_); }
  void setDifference(const LimbInteger& x, const LimbInteger& y) { addSigned(x, y, !y.negative_); }
  void setProduct(const LimbInteger& x, const LimbInteger& y);
  /// Divides, rounding toward 0 (Knuth, TAOCP 4.3.1 D). The dividend becomes the remainder.
  void setQuotient(LimbInteger& dividend, const LimbInteger& divisor);

 private:
  friend class LimbEuclid;

  /// Returns the limbs, with room for `size` of them and one more for a carry.
  Limb* withRoom(std::size_t size) {
    if (size >= limbs_.size()) limbs_.resize(size + 1);
    return limbs_.data();
  }
  /// Returns the limbs, filled up with zeros to `size`.
  Limb* paddedTo(std::size_t size);
  /// Takes the first `size` limbs, without leading zeros, as the value.
  void finish(std::size_t size, bool negative);
  void addSigned(const LimbInteger& x, const LimbInteger& y, bool yNegative);
  /// Returns ⌊|value| / 2^shift⌋ modulo 2⁶⁴.
  std::uint64_t bitsFrom(std::size_t shift) const;

  Limbs limbs_;
  std::size_t size_ = 0;
  bool negative_ = false;
};

}  // namespace quadrica
