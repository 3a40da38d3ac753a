#include <algorithm>

#include "base/progress.hpp"
#include "math/integers/splitting.hpp"
#include "math/numbers/montgomery.hpp"

namespace quadrica {
namespace {

/// The first stage takes all primes up to a bound; the second allows one more, up to this multiple of the bound.
constexpr std::uint32_t kSecondStageRatio = 50;
constexpr std::uint32_t kGiantStep = 420;
constexpr std::uint32_t kFirstBound = 250;
constexpr std::uint32_t kLastBound = 50'000;
constexpr double kMultiplicationsPerUnitOfBound = 27;

/// A point without its y, as (x : z).
struct CurvePoint {
  Limbs x;
  Limbs z;
};

/// The curve by² = x³ + ax² + x modulo n.
class Curve {
 public:
  /// `quarter` is (a + 2)/4.
  Curve(const Montgomery& ring, const Integer& quarter)
      : ring_(ring), quarter_(ring.residue(quarter)), s_(quarter_), t_(quarter_), u_(quarter_) {}

  void redouble(CurvePoint& p) {
    ring_.add(s_, p.x, p.z);
    ring_.multiply(s_, s_, s_);
    ring_.subtract(t_, p.x, p.z);
    ring_.multiply(t_, t_, t_);
    ring_.multiply(p.x, s_, t_);
    ring_.subtract(s_, s_, t_);
    ring_.multiply(u_, s_, quarter_);
    ring_.add(u_, u_, t_);
    ring_.multiply(p.z, s_, u_);
  }

  /// Adds q to p, given p − q.
  void add(CurvePoint& p, const CurvePoint& q, const CurvePoint& difference) {
    ring_.subtract(s_, p.x, p.z);
    ring_.add(u_, q.x, q.z);
    ring_.multiply(s_, s_, u_);
    ring_.add(t_, p.x, p.z);
    ring_.subtract(u_, q.x, q.z);
    ring_.multiply(t_, t_, u_);
    ring_.add(u_, s_, t_);
    ring_.multiply(u_, u_, u_);
    ring_.multiply(p.x, u_, difference.z);
    ring_.subtract(u_, s_, t_);
    ring_.multiply(u_, u_, u_);
    ring_.multiply(p.z, u_, difference.x);
  }

  /// Montgomery's ladder, for a positive factor.
  CurvePoint multiple(const CurvePoint& p, std::uint32_t factor) {
    CurvePoint pair[2] = {p, p};
    redouble(pair[1]);
    for (int place = 31 - __builtin_clz(factor); place-- > 0;) {
      const std::uint32_t bit = factor >> place & 1;
      add(pair[1 - bit], pair[bit], p);
      redouble(pair[bit]);
    }
    return std::move(pair[0]);
  }

  /// Moves two successive terms of an arithmetic progression one place on.
  void advance(CurvePoint& previous, CurvePoint& current, const CurvePoint& step) {
    CurvePoint next = current;
    add(next, step, previous);
    previous = std::exchange(current, std::move(next));
  }

  /// Multiplies the product by a residue that vanishes modulo each prime for which p = ±q.
  void compare(Limbs& product, const CurvePoint& p, const CurvePoint& q) {
    ring_.multiply(s_, p.x, q.z);
    ring_.multiply(t_, q.x, p.z);
    ring_.subtract(s_, s_, t_);
    ring_.multiply(product, product, s_);
  }

 private:
  const Montgomery& ring_;
  Limbs quarter_;
  Limbs s_;
  Limbs t_;
  Limbs u_;
};

/// Tests each prime above the bound as the order of the point, writing it as a giant step plus or minus a baby step.
Limbs secondStage(Curve& curve, const CurvePoint& point, const std::vector<std::uint32_t>& primes,
                  std::uint32_t bound) {
  std::vector<CurvePoint> oddMultiples;
  const CurvePoint twice = curve.multiple(point, 2);
  for (CurvePoint previous = point, current = point; oddMultiples.size() <= kGiantStep / 4;) {
    oddMultiples.push_back(current);
    curve.advance(previous, current, twice);
  }
  const CurvePoint step = curve.multiple(point, kGiantStep);
  CurvePoint giant = step;
  CurvePoint nextGiant = curve.multiple(step, 2);
  std::uint32_t centre = kGiantStep;
  std::vector<std::uint32_t> usedAt(oddMultiples.size());
  Limbs product = point.z;
  for (auto prime = std::upper_bound(primes.begin(), primes.end(), bound);
       prime != primes.end() && *prime <= bound * kSecondStageRatio; ++prime) {
    for (; *prime > centre + kGiantStep / 2; centre += kGiantStep) curve.advance(giant, nextGiant, step);
    const std::uint32_t baby = (*prime > centre ? *prime - centre : centre - *prime) / 2;
    if (std::exchange(usedAt[baby], centre) != centre) curve.compare(product, giant, oddMultiples[baby]);
  }
  return product;
}

/// A divisor of n, perhaps 1 or n, from Suyama's curve with this parameter, whose order is a multiple of 12.
Integer tryCurve(const Montgomery& ring, const Integer& sigma, const std::vector<std::uint32_t>& primes,
                 std::uint32_t bound) {
  const Integer& n = ring.modulus();
  const Integer u = sigma * sigma - 5;
  const Integer v = sigma * 4;
  const Bezout inverse = extendedGcd(pow(u, 3) * v * 16, n);
  if (inverse.gcd != 1) return inverse.gcd;
  Curve curve(ring, pow(v - u, 3) * (u * 3 + v) * inverse.u);
  CurvePoint point{ring.residue(pow(u, 3)), ring.residue(pow(v, 3))};
  for (std::size_t i = 0; primes[i] <= bound; ++i) {
    std::uint32_t power = primes[i];
    while (power <= bound / primes[i]) power *= primes[i];
    point = curve.multiple(point, power);
  }
  const Integer divisor = gcd(fromLimbs(point.z), n);
  return divisor != 1 ? divisor : gcd(fromLimbs(secondStage(curve, point, primes, bound)), n);
}

}  // namespace

std::optional<IntegerSplit> splitByEllipticCurves(const Integer& n, double multiplications) {
  const Montgomery ring(n);
  std::vector<std::uint32_t> primes;
  std::uint32_t sieved = 0;
  std::uint32_t bound = kFirstBound;
  double spent = 0;
  for (std::size_t curves = 1; spent < multiplications; ++curves) {
    reportProgress("Factoring with elliptic curves", spent / multiplications);
    if (sieved < bound) {
      sieved = 2 * bound;
      primes = primesUpTo(sieved * kSecondStageRatio);
    }
    const Integer divisor = tryCurve(ring, curves + 5, primes, bound);
    if (divisor != 1 && divisor != n)
      return IntegerSplit{IntegerSplit::Method::EllipticCurve, n, divisor, curves, bound};
    spent += kMultiplicationsPerUnitOfBound * bound;
    bound = std::min(bound + std::min(bound / 10, 200U), kLastBound);
  }
  return std::nullopt;
}

}  // namespace quadrica
