#pragma once

#include "math/numbers/limbs.hpp"

namespace quadrica {

/// Arithmetic modulo an odd n > 1 without division or allocation. A residue a is held as a·2^(32k) mod n in exactly
/// as many limbs k as n has, zeros at the top included. A result may take the place of an operand.
class Montgomery {
 public:
  explicit Montgomery(const Integer& modulus);

  const Integer& modulus() const { return modulus_; }
  Limbs residue(const Integer& a) const;
  Integer value(Limbs a) const;

  void add(Limbs& result, const Limbs& a, const Limbs& b) const;
  void subtract(Limbs& result, const Limbs& a, const Limbs& b) const;
  void multiply(Limbs& result, const Limbs& a, const Limbs& b) const;

  /// For an exponent that is not negative.
  Integer power(const Integer& base, const Integer& exponent) const;

 private:
  /// `Size` is a constant for short moduli, whose loops are then unrolled.
  template <class Size>
  void multiplySized(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b, std::uint32_t* sum,
                     Size size) const;
  template <std::size_t kSize>
  void multiplyShort(Limbs& result, const Limbs& a, const Limbs& b) const;

  Integer modulus_;
  Limbs limbs_;
  /// −1/n modulo 2³².
  std::uint32_t inverse_;
  mutable Limbs scratch_;
};

}  // namespace quadrica
