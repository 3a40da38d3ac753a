#include "math/integers/modular.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "math/integers/euclidean_ring.hpp"

namespace quadrica {
namespace {

using Rule = KroneckerMove::Rule;

/// Of a number that is not negative.
int lowBits(const Integer& n) { return (n.bit(2) ? 4 : 0) + (n.bit(1) ? 2 : 0) + (n.bit(0) ? 1 : 0); }

/// (2/n), which is also (n/2), for an odd n.
int symbolOfTwo(const Integer& n) { return n.bit(1) == n.bit(2) ? 1 : -1; }

int removeTwos(Integer& n) {
  int count = 0;
  while (!n.bit(count)) ++count;
  n = n >> count;
  return count;
}

/// A root of the unit a modulo 2^exponent.
std::optional<Integer> sqrtOfOdd(const Integer& a, int exponent) {
  if (lowBits(a) % (1 << std::min(exponent, 3)) != 1) return std::nullopt;
  Integer root = 1;
  for (int known = 3; known < exponent;) {
    known = std::min(2 * known - 2, exponent);
    const Integer modulus = Integer(1) << known;
    root = mod(root - (root * root - a) / 2 * *inverseMod(root, modulus), modulus);
  }
  return root;
}

/// A root of the unit a modulo p^exponent, by Newton's iteration from one modulo p.
std::optional<Integer> sqrtOfUnit(const Integer& a, const Integer& p, int exponent) {
  if (p == 2) return sqrtOfOdd(a, exponent);
  std::optional<Integer> root = sqrtModPrime(a, p);
  for (int known = 1; root && known < exponent;) {
    known = std::min(2 * known, exponent);
    const Integer modulus = pow(p, known);
    root = mod(*root - (*root * *root - a) * *inverseMod(*root * 2, modulus), modulus);
  }
  return root;
}

/// The roots of a modulo a prime power are the numbers ±root modulo `modulus`, a divisor of that power.
std::optional<Congruence> rootClass(const Integer& a, const Integer& p, int exponent) {
  Integer unit = mod(a, pow(p, exponent));
  if (unit.isZero()) return Congruence{0, pow(p, (exponent + 1) / 2)};
  const int order = removePowers(unit, p);
  if (order % 2 == 1) return std::nullopt;
  const int precision = exponent - order;
  const std::optional<Integer> root = sqrtOfUnit(unit, p, precision);
  if (!root) return std::nullopt;
  const Integer modulus = pow(p, order / 2 + (p == 2 ? std::max(precision - 1, 1) : precision));
  return Congruence{mod(*root * pow(p, order / 2), modulus), modulus};
}

}  // namespace

int removePowers(Integer& n, const Integer& p) {
  ensure(!n.isZero() && p > 1, "a valuation is taken of a number other than 0");
  if (!divides(p, n)) return 0;
  n /= p;
  const int pairs = divides(p, n) ? removePowers(n, p * p) : 0;
  if (!divides(p, n)) return 2 * pairs + 1;
  n /= p;
  return 2 * pairs + 2;
}

int valuation(const Rational& a, const Integer& p) {
  Integer top = a.numerator();
  Integer bottom = a.denominator();
  return removePowers(top, p) - removePowers(bottom, p);
}

Rational unitPart(const Rational& a, const Integer& p) { return a / pow(Rational(p), valuation(a, p)); }

int kronecker(const Integer& a, const Integer& n, std::vector<KroneckerMove>* trace) {
  if (n.isZero()) return abs(a) == 1 ? 1 : 0;
  if (!a.isOdd() && !n.isOdd()) return 0;
  Integer top = a;
  Integer bottom = abs(n);
  int sign = 1;
  const auto apply = [&](Rule rule, int factor, int count = 1) {
    if (count % 2 == 1) sign *= factor;
    if (trace && count > 0) trace->push_back({rule, count, sign, top, bottom});
  };
  if (n.sign() < 0) apply(Rule::NegativeBottom, a.sign() < 0 ? -1 : 1);
  apply(Rule::EvenBottom, symbolOfTwo(abs(a)), removeTwos(bottom));
  while (bottom != 1) {
    if (top.sign() < 0 || top >= bottom) {
      top = mod(top, bottom);
      apply(Rule::Reduce, 1);
    }
    if (top.isZero()) return 0;
    apply(Rule::EvenTop, symbolOfTwo(bottom), removeTwos(top));
    if (top == 1) break;
    std::swap(top, bottom);
    apply(Rule::Reciprocity, top.bit(1) && bottom.bit(1) ? -1 : 1);
  }
  return sign;
}

Integer leastNonSquare(const Integer& p) {
  ensure(p.isOdd() && !isSquare(p), "a non-square is sought modulo an odd prime");
  Integer candidate = 2;
  while (kronecker(candidate, p) != -1) candidate += 1;
  return candidate;
}

std::optional<Integer> sqrtModPrime(const Integer& a, const Integer& p) {
  const Integer square = mod(a, p);
  if (square < 2) return square;
  if (kronecker(square, p) != 1) return std::nullopt;
  Integer odd = p - 1;
  int twos = removeTwos(odd);
  // root² = square · error throughout, and the order of the error, a power of 2, falls in every round.
  const Integer half = powMod(square, odd >> 1, p);
  Integer root = half * square % p;
  Integer error = half * root % p;
  Integer generator = error == 1 ? Integer(1) : powMod(leastNonSquare(p), odd, p);
  while (error != 1) {
    int order = 0;
    for (Integer power = error; power != 1 && order < twos; ++order) power = power * power % p;
    ensure(order < twos, "the modulus of a square root is prime");
    for (; twos > order + 1; --twos) generator = generator * generator % p;
    root = root * generator % p;
    generator = generator * generator % p;
    error = error * generator % p;
    twos = order;
  }
  return std::min(root, p - root);
}

std::optional<Integer> sqrtModPrimePower(const Integer& a, const Integer& p, int exponent) {
  const std::optional<Congruence> roots = rootClass(a, p, exponent);
  if (!roots) return std::nullopt;
  return std::min(roots->residue, roots->modulus - roots->residue);
}

std::optional<Integer> sqrtMod(const Integer& a, const std::vector<PrimePower>& factors) {
  Congruence root;
  for (const PrimePower& power : factors) {
    const std::optional<Integer> local = sqrtModPrimePower(a, power.prime, power.exponent);
    if (!local) return std::nullopt;
    root = *chineseRemainder(root, {*local, power.value()});
  }
  return root.residue;
}

std::vector<Integer> allSqrtsMod(const Integer& a, const std::vector<PrimePower>& factors, std::size_t most) {
  if (!sqrtMod(a, factors)) return {};
  std::vector<Integer> roots = {0};
  Integer period = 1;
  Integer repeats = 1;
  for (const PrimePower& power : factors) {
    const auto [root, modulus] = *rootClass(a, power.prime, power.exponent);
    std::vector<Integer> local = {root};
    if (!divides(modulus, root * 2)) local.push_back(modulus - root);
    repeats *= power.value() / modulus;
    if (repeats * roots.size() * local.size() > most) {
      throw Error(ErrorKind::Limit,
                  "This needs all square roots of a residue that has more than " + std::to_string(most) + " of them.");
    }
    const Integer inverse = *inverseMod(period, modulus);
    std::vector<Integer> joined;
    for (const Integer& known : roots) {
      for (const Integer& next : local) joined.push_back(known + period * mod((next - known) * inverse, modulus));
    }
    roots = std::move(joined);
    period *= modulus;
  }
  std::sort(roots.begin(), roots.end());
  const auto copies = static_cast<std::size_t>((repeats - 1).toInt64()) * roots.size();
  for (std::size_t i = 0; i < copies; ++i) roots.push_back(roots[i] + period);
  return roots;
}

std::optional<Congruence> chineseRemainder(const Congruence& first, const Congruence& second) {
  ensure(first.modulus.sign() > 0 && second.modulus.sign() > 0, "moduli are positive");
  const std::optional<ResidueClass> common =
      chineseRemainder({first.residue, first.modulus}, {second.residue, second.modulus}, EuclideanRing());
  if (!common) return std::nullopt;
  return Congruence{common->residue.integer(), common->modulus.integer()};
}

std::optional<Congruence> chineseRemainder(const std::vector<Congruence>& congruences) {
  std::optional<Congruence> common = Congruence{};
  for (const Congruence& next : congruences) {
    if (common) common = chineseRemainder(*common, next);
  }
  return common;
}

}  // namespace quadrica
