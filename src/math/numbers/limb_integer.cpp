#include "math/numbers/limb_integer.hpp"

#include <algorithm>

namespace quadrica {
namespace {

using Limb = LimbInteger::Limb;
using Wide = std::uint64_t;
using SignedWide = std::int64_t;

/// target += factor·x over `size` limbs; returns the carry.
Limb addMultiple(Limb* target, const Limb* x, std::size_t size, Wide factor) {
  Wide carry = 0;
  for (std::size_t i = 0; i < size; ++i) {
    carry += factor * x[i] + target[i];
    target[i] = static_cast<Limb>(carry);
    carry >>= 32;
  }
  return static_cast<Limb>(carry);
}

/// target −= factor·x over `size` limbs; returns the borrow. This is ~(~target + factor·x), with one carry chain.
Limb subtractMultiple(Limb* target, const Limb* x, std::size_t size, Wide factor) {
  Wide borrow = 0;
  for (std::size_t i = 0; i < size; ++i) {
    borrow += factor * x[i] + static_cast<Limb>(~target[i]);
    target[i] = ~static_cast<Limb>(borrow);
    borrow >>= 32;
  }
  return static_cast<Limb>(borrow);
}

}  // namespace

void LimbInteger::load(const Integer& value) {
  readLimbs(value, limbs_);
  finish(limbs_.size(), value.sign() < 0);
}

Limb* LimbInteger::paddedTo(std::size_t size) {
  Limb* const limbs = withRoom(size);
  for (std::size_t i = size_; i < size; ++i) limbs[i] = 0;
  return limbs;
}

void LimbInteger::finish(std::size_t size, bool negative) {
  while (size > 0 && limbs_[size - 1] == 0) --size;
  size_ = size;
  negative_ = negative && size != 0;
}

std::uint64_t LimbInteger::bitsFrom(std::size_t shift) const {
  const auto at = [&](std::size_t i) -> Wide { return i < size_ ? limbs_[i] : 0; };
  const std::size_t index = shift / 32;
  const std::size_t offset = shift % 32;
  return at(index) >> offset | (at(index + 1) | at(index + 2) << 32) << (32 - offset);
}

int LimbInteger::compareSize(const LimbInteger& other) const {
  if (size_ != other.size_) return size_ < other.size_ ? -1 : 1;
  for (std::size_t i = size_; i-- > 0;) {
    if (limbs_[i] != other.limbs_[i]) return limbs_[i] < other.limbs_[i] ? -1 : 1;
  }
  return 0;
}

void LimbInteger::set(Limb value) {
  *withRoom(1) = value;
  finish(1, false);
}

void LimbInteger::set(const LimbInteger& other) {
  std::copy_n(other.limbs_.data(), other.size_, withRoom(other.size_));
  finish(other.size_, other.negative_);
}

void LimbInteger::halve() {
  withRoom(size_)[size_] = 0;
  for (std::size_t i = 0; i < size_; ++i) limbs_[i] = limbs_[i] >> 1 | limbs_[i + 1] << 31;
  finish(size_, negative_);
}

void LimbInteger::addSigned(const LimbInteger& x, const LimbInteger& y, bool yNegative) {
  const std::size_t size = std::max(x.size_, y.size_);
  Limb* result = withRoom(size);
  const bool xLeads = x.compareSize(y) >= 0;
  const Limb* large = (xLeads ? x : y).limbs_.data();
  const Limb* small = (xLeads ? y : x).limbs_.data();
  const std::size_t shared = std::min(x.size_, y.size_);
  const SignedWide sign = x.negative_ == yNegative ? 1 : -1;
  SignedWide carry = 0;
  for (std::size_t i = 0; i < size; ++i) {
    carry += large[i] + (i < shared ? sign * small[i] : 0);
    result[i] = static_cast<Limb>(carry);
    carry >>= 32;
  }
  result[size] = static_cast<Limb>(carry);
  finish(size + 1, xLeads ? x.negative_ : yNegative);
}

void LimbInteger::setProduct(const LimbInteger& x, const LimbInteger& y) {
  const LimbInteger& longer = x.size_ >= y.size_ ? x : y;
  const LimbInteger& shorter = x.size_ >= y.size_ ? y : x;
  const std::size_t length = longer.size_;
  Limb* result = withRoom(x.size_ + y.size_);
  std::fill_n(result, length, 0);
  for (std::size_t i = 0; i < shorter.size_; ++i) {
    result[i + length] = addMultiple(result + i, longer.limbs_.data(), length, shorter.limbs_[i]);
  }
  finish(x.size_ + y.size_, x.negative_ != y.negative_);
}

void LimbInteger::setQuotient(LimbInteger& dividend, const LimbInteger& divisor) {
  const std::size_t length = divisor.size_;
  if (dividend.size_ < length) return set(0);
  const std::size_t size = dividend.size_ - length + 1;
  Limb* const digits = withRoom(size);
  // Each digit is estimated in floating point, never too low and rarely one too high. Cutting the divisor to 63 bits
  // and the at most seven roundings of 2⁻⁵³ leave a relative error below 2⁻⁵⁰, which the factor 1 + 2⁻⁴⁸ outweighs. The
  // limbs below `lowLimb` add less than 2⁻⁶⁴ to the quotient, which the summand 2⁻²⁰ outweighs. As a digit is below
  // 2³², the estimate exceeds the true quotient by less than 2⁻¹⁵.
  const std::size_t shift = std::max<std::size_t>(divisor.bitLength(), 63) - 63;
  const auto leading = static_cast<double>(static_cast<SignedWide>(divisor.bitsFrom(shift)));
  const std::size_t lowLimb = length > 2 ? length - 3 : 0;
  const double scale =
      (1 + 0x1p-48) / (leading * static_cast<double>(Wide{1} << (shift - std::min(shift, 32 * lowLimb))));
  Limb* const rest = dividend.paddedTo(dividend.size_ + 1);
  for (std::size_t i = size; i-- > 0;) {
    Limb* window = rest + i;
    double top = 0;
    for (std::size_t j = length + 1; j-- > lowLimb;) top = top * 0x1p32 + window[j];
    auto digit = static_cast<Wide>(static_cast<SignedWide>(std::min(top * scale + 0x1p-20, 0x1p32 - 1)));
    if (subtractMultiple(window, divisor.limbs_.data(), length, digit) > window[length]) {
      addMultiple(window, divisor.limbs_.data(), length, 1);
      --digit;
    }
    digits[i] = static_cast<Limb>(digit);
  }
  finish(size, dividend.negative_ != divisor.negative_);
  dividend.finish(length, dividend.negative_);
}

}  // namespace quadrica
