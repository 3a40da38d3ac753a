#include "math/numbers/lehmer.hpp"

#include <algorithm>

namespace quadrica {
namespace {

using Limb = LimbInteger::Limb;
using Wide = std::uint64_t;
using SignedWide = std::int64_t;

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

bool LimbEuclid::stepByWords(std::size_t bits) {
  const std::size_t shift = std::max<std::size_t>(std::max(r0.bitLength(), r1.bitLength()), 63) - 63;
  const Wide goal = Wide{1} << std::min<std::size_t>(bits - std::min(bits, shift), 63);
  Wide x0 = r0.bitsFrom(shift);
  Wide x1 = r1.bitsFrom(shift);
  if (x0 <= x1) return false;
  Wide u0 = 1;
  Wide v0 = 0;
  Wide u1 = 0;
  Wide v1 = 1;
  // A remainder of the leading words is off by less than its larger cofactor v, unless no bits were cut off.
  const Wide isCut = shift == 0 ? 0 : ~Wide{0};
  std::size_t steps = 0;
  for (; x1 >= goal + (v1 & isCut); ++steps) {
    const Wide quotient = x0 / x1;
    const Wide x2 = x0 - quotient * x1;
    const Wide v2 = v0 + quotient * v1;
    // The quotient is that of the whole numbers by the condition of Collins and Jebelean.
    if (x2 < (v2 & isCut) || x1 - x2 < ((v1 + v2) & isCut) || v2 >> 31 != 0) break;
    x0 = std::exchange(x1, x2);
    u0 = std::exchange(u1, u0 + quotient * u1);
    v0 = std::exchange(v1, v2);
  }
  if (steps == 0) return false;

  const std::size_t size = r0.size_;
  const SignedWide sign = steps % 2 == 0 ? 1 : -1;
  const auto withSign = [&](Wide factor) { return sign * static_cast<SignedWide>(factor); };
  combineRemainders(r0.limbs_.data(), r1.paddedTo(size), size, withSign(u0), withSign(v0), withSign(u1), withSign(v1));
  r0.finish(size, false);
  r1.finish(size, false);
  odd_ ^= sign < 0;
  if (!keepsCofactors_) return true;
  const std::size_t cofactorSize = std::max(y0.size_, y1.size_);
  combineCofactors(y0.paddedTo(cofactorSize), y1.paddedTo(cofactorSize), cofactorSize, u0, v0, u1, v1);
  y0.finish(cofactorSize + 1, false);
  y1.finish(cofactorSize + 1, false);
  return true;
}

void LimbEuclid::stepByDivision() {
  quotient_.setQuotient(r0, r1);
  std::swap(r0, r1);
  odd_ = !odd_;
  if (!keepsCofactors_) return;
  product_.setProduct(quotient_, y1);
  y0.setSum(y0, product_);
  std::swap(y0, y1);
}

void LimbEuclid::run(const LimbInteger& m, const LimbInteger& k, std::size_t bits) {
  r0.set(m);
  r1.set(k);
  r0.negative_ = r1.negative_ = false;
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

void LimbEuclid::findGcd(const LimbInteger& m, const LimbInteger& k) {
  run(m, k, 0);
  if (r0.isNegative() != k.isNegative()) y0.negate();
  r0.negative_ = false;
}

}  // namespace quadrica
