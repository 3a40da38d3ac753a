#include "math/integers/gaussian.hpp"

#include <algorithm>

#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

/// The common divisor of the two parts stands squared in the norm, and is easier to factor on its own.
IntegerFactorisation factorNorm(const Gaussian& a) {
  const Integer content = gcd(a.re, a.im);
  IntegerFactorisation result = tryFactorInteger(a.norm() / (content * content), FactoringEffort::Full);
  requireComplete(result);
  std::vector<PrimePower>& factors = result.factors;
  for (const PrimePower& power : factorInteger(content)) {
    auto place = std::find_if(factors.begin(), factors.end(),
                              [&](const PrimePower& known) { return known.prime >= power.prime; });
    if (place == factors.end() || place->prime != power.prime) {
      place = factors.insert(place, {power.prime, 0, power.primality});
    }
    place->exponent += 2 * power.exponent;
  }
  return result;
}

}  // namespace

Gaussian Gaussian::of(const Scalar& a) {
  return {Scalar(a.surd().realPart()).integer(), Scalar(a.surd().imaginaryPart()).integer()};
}

Gaussian operator*(const Gaussian& a, const Gaussian& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

Gaussian operator/(const Gaussian& a, const Gaussian& b) {
  const Gaussian scaled = a * b.conjugate();
  const Integer norm = b.norm();
  return {floorDivide(scaled.re * 2 + norm, norm * 2), floorDivide(scaled.im * 2 + norm, norm * 2)};
}

Gaussian normalisingUnit(const Gaussian& a) {
  if (a.re > 0 && a.im >= 0) return {1, 0};
  if (a.im > 0) return {0, -1};
  return a.re < 0 ? Gaussian(-1, 0) : Gaussian(0, 1);
}

std::vector<Gaussian> gaussianPrimesAbove(const Integer& p) {
  if (p == 2) return {{1, 1}};
  const std::optional<Integer> root = sqrtModPrime(-1, p);
  if (!root) return {{p, 0}};
  // Euclid's algorithm on p and the root first falls below √p at an x with p = x² + y² (Hermite and Serret).
  Integer x = *root;
  for (Integer previous = p; x * x > p;) previous = std::exchange(x, previous % x);
  const Integer y = isqrt(p - x * x);
  return {{y, x}, {x, y}};
}

GaussianFactorisation factorGaussian(const Gaussian& a) {
  GaussianFactorisation result{a, {}, factorNorm(a)};
  for (const PrimePower& power : result.ofNorm.factors) {
    for (const Gaussian& prime : gaussianPrimesAbove(power.prime)) {
      int exponent = 0;
      for (; result.unit / prime * prime == result.unit; ++exponent) result.unit = result.unit / prime;
      if (exponent > 0) result.factors.push_back({prime, exponent});
    }
  }
  std::sort(result.factors.begin(), result.factors.end(), [](const auto& x, const auto& y) {
    return x.prime.norm() != y.prime.norm() ? x.prime.norm() < y.prime.norm() : x.prime.re < y.prime.re;
  });
  return result;
}

}  // namespace quadrica
