#include "math/numbers/montgomery.hpp"

#include <type_traits>

#include "base/error.hpp"

namespace quadrica {
namespace {

using Wide = std::uint64_t;

/// Returns the carry.
template <class Size>
bool addLimbs(std::uint32_t* sum, const std::uint32_t* a, const std::uint32_t* b, Size size) {
  Wide carry = 0;
  for (std::size_t i = 0; i < size; ++i) {
    carry = (carry >> 32) + a[i] + b[i];
    sum[i] = static_cast<std::uint32_t>(carry);
  }
  return carry >> 32 != 0;
}

/// Returns the borrow.
template <class Size>
bool subtractLimbs(std::uint32_t* difference, const std::uint32_t* a, const std::uint32_t* b, Size size) {
  std::int64_t borrow = 0;
  for (std::size_t i = 0; i < size; ++i) {
    borrow = (borrow >> 32) + a[i] - b[i];
    difference[i] = static_cast<std::uint32_t>(borrow);
  }
  return borrow < 0;
}

/// Takes a number below 2n, with its carry out of the top limb, to one below n.
template <class Size>
void reduceOnce(std::uint32_t* result, const std::uint32_t* a, bool carry, const std::uint32_t* n, Size size) {
  const bool wasReduced = subtractLimbs(result, a, n, size) && !carry;
  for (std::size_t i = 0; i < size; ++i) result[i] = wasReduced ? a[i] : result[i];
}

}  // namespace

Montgomery::Montgomery(const Integer& modulus) : modulus_(modulus), limbs_(limbsOf(modulus)), scratch_(limbs_.size()) {
  ensure(modulus > 1 && modulus.isOdd(), "Montgomery’s modulus is odd");
  // An odd number is its own inverse modulo 8, and Newton's iteration doubles the bits that are right.
  std::uint32_t inverse = limbs_[0];
  for (int bits = 3; bits < 32; bits *= 2) inverse *= 2 - inverse * limbs_[0];
  inverse_ = -inverse;
}

Limbs Montgomery::residue(const Integer& a) const {
  Limbs limbs = limbsOf(mod(a << (32 * limbs_.size()), modulus_));
  limbs.resize(limbs_.size());
  return limbs;
}

Integer Montgomery::value(Limbs a) const {
  Limbs one(limbs_.size());
  one[0] = 1;
  multiply(a, a, one);
  return fromLimbs(a);
}

void Montgomery::add(Limbs& result, const Limbs& a, const Limbs& b) const {
  const bool carry = addLimbs(scratch_.data(), a.data(), b.data(), limbs_.size());
  reduceOnce(result.data(), scratch_.data(), carry, limbs_.data(), limbs_.size());
}

void Montgomery::subtract(Limbs& result, const Limbs& a, const Limbs& b) const {
  if (subtractLimbs(result.data(), a.data(), b.data(), limbs_.size())) {
    addLimbs(result.data(), result.data(), limbs_.data(), limbs_.size());
  }
}

template <class Size>
void Montgomery::multiplySized(std::uint32_t* result, const std::uint32_t* a, const std::uint32_t* b,
                               std::uint32_t* sum, Size size) const {
  const std::uint32_t* n = limbs_.data();
  for (std::size_t j = 0; j < size; ++j) sum[j] = 0;
  Wide top = 0;
  for (std::size_t i = 0; i < size; ++i) {
    // Add a[i]·b and the multiple of n that clears the lowest limb, and drop that limb.
    const Wide factor = a[i];
    Wide product = factor * b[0] + sum[0];
    const Wide multiple = static_cast<std::uint32_t>(static_cast<std::uint32_t>(product) * inverse_);
    Wide cleared = multiple * n[0] + static_cast<std::uint32_t>(product);
    for (std::size_t j = 1; j < size; ++j) {
      product = factor * b[j] + sum[j] + (product >> 32);
      cleared = multiple * n[j] + static_cast<std::uint32_t>(product) + (cleared >> 32);
      sum[j - 1] = static_cast<std::uint32_t>(cleared);
    }
    top += (product >> 32) + (cleared >> 32);
    sum[size - 1] = static_cast<std::uint32_t>(top);
    top >>= 32;
  }
  reduceOnce(result, sum, top != 0, n, size);
}

template <std::size_t kSize>
void Montgomery::multiplyShort(Limbs& result, const Limbs& a, const Limbs& b) const {
  std::uint32_t sum[kSize];
  multiplySized(result.data(), a.data(), b.data(), sum, std::integral_constant<std::size_t, kSize>());
}

void Montgomery::multiply(Limbs& result, const Limbs& a, const Limbs& b) const {
  switch (limbs_.size()) {
    case 2: return multiplyShort<2>(result, a, b);
    case 3: return multiplyShort<3>(result, a, b);
    case 4: return multiplyShort<4>(result, a, b);
    default: return multiplySized(result.data(), a.data(), b.data(), scratch_.data(), limbs_.size());
  }
}

Integer Montgomery::power(const Integer& base, const Integer& exponent) const {
  const std::size_t window = exponent.bitLength() > 64 ? 4 : 2;
  std::vector<Limbs> table(std::size_t{1} << window, residue(base));
  table[0] = residue(1);
  for (std::size_t k = 2; k < table.size(); ++k) multiply(table[k], table[k - 1], table[1]);
  Limbs result = table[0];
  const Limbs digits = limbsOf(exponent);
  for (std::size_t i = (exponent.bitLength() + window - 1) / window; i-- > 0;) {
    for (std::size_t k = 0; k < window; ++k) multiply(result, result, result);
    const std::size_t digit = (digits[i * window / 32] >> (i * window % 32)) & (table.size() - 1);
    if (digit != 0) multiply(result, result, table[digit]);
  }
  return value(std::move(result));
}

}  // namespace quadrica
