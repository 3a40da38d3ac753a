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

/// f(numerator/denominator), times the denominator to the power of the degree.
Integer scaledValue(const Coefficients& f, const Integer& numerator, const Integer& denominator) {
  Integer value;
  Integer scale = 1;
  for (auto coefficient = f.rbegin(); coefficient != f.rend(); ++coefficient) {
    value = value * numerator + *coefficient * scale;
    scale *= denominator;
  }
  return value;
}

int signAt(const Coefficients& f, const Rational& x) { return scaledValue(f, x.numerator(), x.denominator()).sign(); }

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
  // Abbott's quadratic refinement: the secant picks one of 2^split parts, and `split` doubles while it picks rightly.
  Integer denominator = lcm(low_.denominator(), high_.denominator());
  Integer ends[] = {(low_ * denominator).numerator(), (high_ * denominator).numerator()};
  Integer values[] = {scaledValue(polynomial_, ends[0], denominator), scaledValue(polynomial_, ends[1], denominator)};
  const auto cutAt = [&](const Integer& cut) {
    const Integer value = scaledValue(polynomial_, cut, denominator);
    for (int side = 0; side < 2; ++side) {
      if (value.sign() == (side == 0 ? -signAtLow_ : signAtLow_)) continue;
      ends[side] = cut;
      values[side] = value;
    }
  };
  for (std::size_t split = 2;;) {
    const Integer width = ends[1] - ends[0];
    const Integer size = std::min(abs(ends[0]), abs(ends[1]));
    if ((width << bits) <= size) break;
    split = std::min(split, width.bitLength() + bits + 1 - size.bitLength());
    const Integer part =
        std::clamp((values[0] << split) / (values[0] - values[1]), Integer(1), (Integer(1) << split) - 1);
    denominator = denominator << split;
    for (Integer& end : ends) end = end << split;
    for (Integer& value : values) value = value << (split * (polynomial_.size() - 1));
    const Integer cut = ends[0] + part * width;
    cutAt(cut);
    if (ends[1] - ends[0] > width) cutAt(ends[0] == cut ? cut + width : cut - width);
    split = ends[1] - ends[0] <= width ? 2 * split : (split + 1) / 2;
  }
  low_ = Rational(ends[0], denominator);
  high_ = Rational(ends[1], denominator);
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

std::vector<RealRoot> realRoots(const Univariate& f, const std::vector<std::pair<Rational, Rational>>& guesses) {
  const Coefficients polynomial = whole(f);
  std::vector<RealRoot> roots;
  for (const auto& [low, high] : guesses) {
    if (low.sign() <= 0 && high.sign() >= 0 && polynomial[0].isZero()) {
      roots.emplace_back(polynomial, 0, 0);
    } else if (signAt(polynomial, low) * signAt(polynomial, high) < 0) {
      roots.emplace_back(polynomial, low, high);
    }
  }
  // With as many different roots as the degree, each interval holds just one.
  return static_cast<int>(roots.size()) == f.degree() ? roots : realRoots(f);
}

}  // namespace quadrica
