#include "math/binary/fixed_limbs.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace quadrica {
namespace {

using Limb = FixedLimbs::Limb;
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

/// (x, y) becomes (px − qy, sy − rx). The factors are below 2³¹, and the results known not to be negative.
void combineRemainders(Limb* x, Limb* y, std::size_t size, SignedWide p, SignedWide q, SignedWide r, SignedWide s) {
  SignedWide first = 0;
  SignedWide second = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const SignedWide left = x[i];
    const SignedWide right = y[i];
    first += p * left - q * right;
    second += s * right - r * left;
    x[i] = static_cast<Limb>(first);
    y[i] = static_cast<Limb>(second);
    first >>= 32;
    second >>= 32;
  }
}

/// (x, y) becomes (px + qy, rx + sy), one limb longer. The factors are below 2³¹.
void combineCofactors(Limb* x, Limb* y, std::size_t size, Wide p, Wide q, Wide r, Wide s) {
  Wide first = 0;
  Wide second = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const Wide left = x[i];
    const Wide right = y[i];
    first += p * left + q * right;
    second += r * left + s * right;
    x[i] = static_cast<Limb>(first);
    y[i] = static_cast<Limb>(second);
    first >>= 32;
    second >>= 32;
  }
  x[size] = static_cast<Limb>(first);
  y[size] = static_cast<Limb>(second);
}

}  // namespace

void FixedLimbs::requireRoom(std::size_t size) const {
  if (size + kPadding > limbs_.size()) ensure(false, "a number fits the limbs set aside for it");
}

void FixedLimbs::finish(std::size_t size, bool negative) {
  while (size > 0 && limbs_[size - 1] == 0) --size;
  size_ = size;
  negative_ = negative && size != 0;
}

std::uint64_t FixedLimbs::bitsFrom(std::size_t shift) const {
  const auto at = [&](std::size_t i) -> Wide { return i < size_ ? limbs_[i] : 0; };
  const std::size_t index = shift / 32;
  const std::size_t offset = shift % 32;
  return at(index) >> offset | (at(index + 1) | at(index + 2) << 32) << (32 - offset);
}

int FixedLimbs::compareSize(const FixedLimbs& other) const {
  if (size_ != other.size_) return size_ < other.size_ ? -1 : 1;
  for (std::size_t i = size_; i-- > 0;) {
    if (limbs_[i] != other.limbs_[i]) return limbs_[i] < other.limbs_[i] ? -1 : 1;
  }
  return 0;
}

void FixedLimbs::set(Limb value) {
  limbs_[0] = value;
  finish(1, false);
}

void FixedLimbs::set(const FixedLimbs& other) {
  requireRoom(other.size_);
  std::copy_n(other.limbs_.data(), other.size_, limbs_.data());
  finish(other.size_, other.negative_);
}

void FixedLimbs::halve() {
  limbs_[size_] = 0;
  for (std::size_t i = 0; i < size_; ++i) limbs_[i] = limbs_[i] >> 1 | limbs_[i + 1] << 31;
  finish(size_, negative_);
}

void FixedLimbs::addSigned(const FixedLimbs& x, const FixedLimbs& y, bool yNegative) {
  const bool xLeads = x.compareSize(y) >= 0;
  const Limb* large = (xLeads ? x : y).limbs_.data();
  const Limb* small = (xLeads ? y : x).limbs_.data();
  const std::size_t size = std::max(x.size_, y.size_);
  const std::size_t shared = std::min(x.size_, y.size_);
  const SignedWide sign = x.negative_ == yNegative ? 1 : -1;
  requireRoom(size);
  Limb* result = limbs_.data();
  SignedWide carry = 0;
  for (std::size_t i = 0; i < size; ++i) {
    carry += large[i] + (i < shared ? sign * small[i] : 0);
    result[i] = static_cast<Limb>(carry);
    carry >>= 32;
  }
  result[size] = static_cast<Limb>(carry);
  finish(size + 1, xLeads ? x.negative_ : yNegative);
}

void FixedLimbs::setProduct(const FixedLimbs& x, const FixedLimbs& y) {
  const FixedLimbs& longer = x.size_ >= y.size_ ? x : y;
  const FixedLimbs& shorter = x.size_ >= y.size_ ? y : x;
  const std::size_t length = longer.size_;
  requireRoom(x.size_ + y.size_);
  Limb* result = limbs_.data();
  std::fill_n(result, length, 0);
  for (std::size_t i = 0; i < shorter.size_; ++i) {
    result[i + length] = addMultiple(result + i, longer.limbs_.data(), length, shorter.limbs_[i]);
  }
  finish(x.size_ + y.size_, x.negative_ != y.negative_);
}

void FixedLimbs::setQuotient(FixedLimbs& dividend, const FixedLimbs& divisor) {
  const std::size_t length = divisor.size_;
  if (dividend.size_ < length) return set(0);
  const std::size_t size = dividend.size_ - length + 1;
  requireRoom(size);
  // Each digit is estimated in floating point, never too low and rarely one too high. Cutting the divisor to 63 bits
  // and the at most seven roundings of 2⁻⁵³ leave a relative error below 2⁻⁵⁰, which the factor 1 + 2⁻⁴⁸ outweighs. The
  // limbs below `lowLimb` add less than 2⁻⁶⁴ to the quotient, which the summand 2⁻²⁰ outweighs. As a digit is below
  // 2³², the estimate exceeds the true quotient by less than 2⁻¹⁵.
  const std::size_t shift = std::max<std::size_t>(divisor.bitLength(), 63) - 63;
  const auto leading = static_cast<double>(static_cast<SignedWide>(divisor.bitsFrom(shift)));
  const std::size_t lowLimb = length > 2 ? length - 3 : 0;
  const double scale =
      (1 + 0x1p-48) / (leading * static_cast<double>(Wide{1} << (shift - std::min(shift, 32 * lowLimb))));
  Limb* rest = dividend.limbs_.data();
  rest[dividend.size_] = 0;
  for (std::size_t i = size; i-- > 0;) {
    Limb* window = rest + i;
    double top = 0;
    for (std::size_t j = length + 1; j-- > lowLimb;) top = top * 0x1p32 + window[j];
    auto digit = static_cast<Wide>(static_cast<SignedWide>(std::min(top * scale + 0x1p-20, 0x1p32 - 1)));
    if (subtractMultiple(window, divisor.limbs_.data(), length, digit) > window[length]) {
      addMultiple(window, divisor.limbs_.data(), length, 1);
      --digit;
    }
    limbs_[i] = static_cast<Limb>(digit);
  }
  finish(size, dividend.negative_ != divisor.negative_);
  dividend.finish(length, dividend.negative_);
}

bool LimbEuclid::stepByWords(std::size_t bits) {
  const std::size_t length = std::max(r0.bitLength(), r1.bitLength());
  const std::size_t shift = std::max<std::size_t>(length, 63) - 63;
  const Wide goal = Wide{1} << std::min<std::size_t>(bits - std::min(bits, shift), 63);
  // A remainder above 2³² outweighs the error of cutting off, which is below the cofactors, so below 2³¹.
  const Wide trusted = shift == 0 ? 0 : Wide{1} << 32;
  Wide x0 = r0.bitsFrom(shift);
  Wide x1 = r1.bitsFrom(shift);
  Wide u0 = 1;
  Wide v0 = 0;
  Wide u1 = 0;
  Wide v1 = 1;
  std::size_t steps = 0;
  for (; x1 >= goal; ++steps) {
    const Wide quotient = x0 / x1;
    const Wide x2 = x0 - quotient * x1;
    const Wide u2 = u0 + quotient * u1;
    const Wide v2 = v0 + quotient * v1;
    if (x2 < trusted || (u2 | v2) >> 31 != 0) break;
    x0 = std::exchange(x1, x2);
    u0 = std::exchange(u1, u2);
    v0 = std::exchange(v1, v2);
  }
  if (steps == 0) return false;

  const auto pad = [](FixedLimbs& x, FixedLimbs& y) {
    FixedLimbs& shorter = x.size_ < y.size_ ? x : y;
    const std::size_t size = std::max(x.size_, y.size_);
    while (shorter.size_ < size) shorter.limbs_[shorter.size_++] = 0;
    return size;
  };
  const std::size_t size = pad(r0, r1);
  const SignedWide sign = steps % 2 == 0 ? 1 : -1;
  const auto withSign = [&](Wide factor) { return sign * static_cast<SignedWide>(factor); };
  combineRemainders(r0.limbs_.data(), r1.limbs_.data(), size, withSign(u0), withSign(v0), withSign(u1), withSign(v1));
  r0.finish(size, false);
  r1.finish(size, false);
  const std::size_t cofactorSize = pad(y0, y1);
  combineCofactors(y0.limbs_.data(), y1.limbs_.data(), cofactorSize, u0, v0, u1, v1);
  y0.finish(cofactorSize + 1, false);
  y1.finish(cofactorSize + 1, false);
  odd_ ^= sign < 0;
  return true;
}

void LimbEuclid::stepByDivision() {
  quotient_.setQuotient(r0, r1);
  product_.setProduct(quotient_, y1);
  y0.setSum(y0, product_);
  std::swap(r0, r1);
  std::swap(y0, y1);
  odd_ = !odd_;
}

void LimbEuclid::run(const FixedLimbs& m, const FixedLimbs& k, std::size_t bits) {
  r0.set(m);
  r1.set(k);
  r1.negative_ = false;
  y0.set(0);
  y1.set(1);
  odd_ = false;
  // The cofactors alternate in sign, so only their sizes are carried along.
  while (r1.bitLength() > bits) {
    if (!stepByWords(bits)) stepByDivision();
  }
  y0.negate();
  if (odd_) {
    r0.negate();
    y1.negate();
  }
}

void LimbEuclid::findGcd(const FixedLimbs& m, const FixedLimbs& k) {
  run(m, k, 0);
  if (r0.isNegative() != k.isNegative()) y0.negate();
  r0.negative_ = false;
}

}  // namespace quadrica
