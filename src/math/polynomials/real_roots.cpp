#include "math/polynomials/real_roots.hpp"

#include <algorithm>

#include "math/matrices/conversions.hpp"

namespace quadrica {
namespace {

using Coefficients = std::vector<Integer>;

/// A positive multiple with integer coefficients.
Coefficients whole(const Univariate& f) {
  return toIntegers(Matrix<Scalar>::fromRow(primitiveMultiple(f.coefficients()))).entries();
}

int signAt(const Coefficients& f, const Rational& x) {
  Integer value;
  Integer scale = 1;
  for (auto coefficient = f.rbegin(); coefficient != f.rend(); ++coefficient) {
    value = value * x.numerator() + *coefficient * scale;
    scale *= x.denominator();
  }
  return value.sign();
}

/// f(x) becomes f(x + shift).
void translate(Coefficients& f, const Integer& shift) {
  for (std::size_t done = 0; done + 1 < f.size(); ++done) {
    for (std::size_t k = f.size() - 1; k-- > done;) f[k] += f[k + 1] * shift;
  }
}

/// The coefficient of xᵏ is multiplied by factorᵏ.
void stretch(Coefficients& f, const Integer& factor) {
  Integer power = 1;
  for (Integer& coefficient : f) {
    coefficient *= power;
    power *= factor;
  }
}

/// At least the number of roots strictly between the bounds, and exactly that if it is 0 or 1.
int descartesBound(Coefficients f, const Rational& low, const Rational& high) {
  // Maps the interval to (0, 1) and that to (0, ∞), in integers.
  const Integer denominator = lcm(low.denominator(), high.denominator());
  std::reverse(f.begin(), f.end());
  stretch(f, denominator);
  std::reverse(f.begin(), f.end());
  translate(f, (low * denominator).numerator());
  stretch(f, ((high - low) * denominator).numerator());
  std::reverse(f.begin(), f.end());
  translate(f, 1);
  int changes = 0;
  int last = 0;
  for (const Integer& coefficient : f) {
    changes += last * coefficient.sign() < 0;
    if (!coefficient.isZero()) last = coefficient.sign();
  }
  return changes;
}

/// A power of two above the size of every root (Fujiwara).
Integer rootBound(const Coefficients& f) {
  const std::size_t degree = f.size() - 1;
  const std::size_t leading = f.back().bitLength();
  std::size_t bits = 0;
  for (std::size_t k = 0; k < degree; ++k) {
    const std::size_t length = f[k].bitLength();
    if (length >= leading) bits = std::max(bits, (length - leading) / (degree - k) + 1);
  }
  return Integer(4) << bits;
}

}  // namespace

RealRoot::RealRoot(std::vector<Integer> polynomial, Rational low, Rational high)
    : polynomial_(std::move(polynomial)),
      low_(std::move(low)),
      high_(std::move(high)),
      signAtLow_(signAt(polynomial_, low_)) {}

void RealRoot::bisect() {
  if (low_ == high_) return;
  const Rational cut = middle();
  const int sign = signAt(polynomial_, cut);
  if (sign != -signAtLow_) low_ = cut;
  if (sign != signAtLow_) high_ = cut;
}

Rational RealRoot::approximate(std::size_t bits) {
  const Integer scale = Integer(1) << bits;
  while ((high_ - low_) * scale > std::min(abs(low_), abs(high_))) bisect();
  return middle();
}

int RealRoot::signOf(const Univariate& g) {
  if (g.isZero()) return 0;
  const Coefficients common = whole(gcd(Univariate(toScalars(polynomial_)), g));
  if (signAt(common, low_) != signAt(common, high_)) return 0;
  const Coefficients other = whole(g);
  while (low_ != high_ && descartesBound(other, low_, high_) > 0) bisect();
  return signAt(other, middle());
}

std::vector<RealRoot> realRoots(const Univariate& f) {
  ensure(!f.isZero(), "roots are isolated of a polynomial that is not 0");
  Univariate rest = squarefreePart(f);
  const Coefficients polynomial = whole(rest);
  const Rational bound = rootBound(polynomial);
  std::vector<std::pair<Rational, Rational>> pending{{-bound, bound}};
  std::vector<std::pair<Rational, Rational>> intervals;
  while (!pending.empty()) {
    const auto [low, high] = pending.back();
    pending.pop_back();
    // The first interval is always cut, so that none has 0 inside.
    const int count = high - low > bound ? 2 : descartesBound(polynomial, low, high);
    if (count == 1) intervals.emplace_back(low, high);
    if (count < 2) continue;
    const Rational cut = (low + high) / 2;
    pending.insert(pending.end(), {{low, cut}, {cut, high}});
    if (signAt(polynomial, cut) != 0) continue;
    intervals.emplace_back(cut, cut);
    rest = rest / Univariate(std::vector<Scalar>{-cut, 1});
  }
  std::sort(intervals.begin(), intervals.end(),
            [](const auto& a, const auto& b) { return a.first + a.second < b.first + b.second; });

  const Coefficients withoutCuts = whole(rest);
  std::vector<RealRoot> roots;
  for (const auto& [low, high] : intervals) {
    RealRoot root(withoutCuts, low, high);
    while (!roots.empty() && roots.back().high() >= root.low()) {
      roots.back().bisect();
      root.bisect();
    }
    roots.push_back(std::move(root));
  }
  return roots;
}

}  // namespace quadrica
