#include "math/integers/factorisation.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/progress.hpp"
#include "base/text.hpp"
#include "math/integers/modular.hpp"
#include "math/integers/splitting.hpp"
#include "math/numbers/limbs.hpp"

namespace quadrica {
namespace {

using Method = IntegerSplit::Method;

constexpr std::size_t kTrialBits = 12;
/// For numbers that are too long for anything else.
constexpr std::size_t kLongTrialBits = 18;
constexpr std::size_t kMostDivisors = 1'000'000;

struct Budget {
  /// Longer numbers are not even tested for primality.
  std::size_t testedBits;
  std::size_t sievedBits;
  /// For a number beyond the sieve, in products of limbs.
  double search;
};
constexpr Budget kBriefBudget = {1100, 112, 1e7};
constexpr Budget kFullBudget = {4500, kLargestSievedBits, 3e9};

/// ⌊n^(1/k)⌋, by Newton's iteration from just above it.
Integer integerRoot(const Integer& n, std::size_t k) {
  const std::size_t dropped = n.bitLength() - std::min<std::size_t>(n.bitLength(), 60);
  const double bits = (std::log2((n >> dropped).toDouble()) + static_cast<double>(dropped)) / static_cast<double>(k);
  const auto shift = static_cast<std::size_t>(std::max(bits - 40, 0.0));
  Integer root = Integer(static_cast<std::int64_t>(std::exp2(bits - static_cast<double>(shift) + 1e-9)) + 1) << shift;
  for (;;) {
    Integer next = (root * (k - 1) + n / pow(root, k - 1)) / k;
    if (next >= root) return root;
    root = std::move(next);
  }
}

/// For a number without a factor below the trial bound.
std::optional<IntegerSplit> splitAsPower(const Integer& n) {
  for (const std::uint32_t k : primesUpTo(n.bitLength() / kTrialBits)) {
    const Integer root = integerRoot(n, k);
    if (pow(root, k) == n) return IntegerSplit{Method::PerfectPower, n, root, k};
  }
  return std::nullopt;
}

/// Rho and the curves find small factors sooner than the sieve, so they first get about a tenth of its time.
std::optional<IntegerSplit> splitComposite(const Integer& n, const Budget& budget) {
  if (auto split = splitAsPower(n)) return split;
  const auto bits = static_cast<double>(n.bitLength());
  if (n.bitLength() < kSmallestSievedBits) return splitByRho(n, std::size_t{1} << 24);
  const double affordable = budget.search / (std::pow(bits / 32 + 1, 2) * 2 + 30);
  const bool canSieve = n.bitLength() <= budget.sievedBits;
  const double multiplications = canSieve ? std::exp2(bits / 10) : affordable;
  if (auto split = splitByRho(n, static_cast<std::size_t>(std::clamp(multiplications / 8, 1e3, 2e4)))) return split;
  if (multiplications > 1e4) {
    if (auto split = splitByEllipticCurves(n, multiplications)) return split;
  }
  if (!canSieve) return std::nullopt;
  if (auto split = splitByQuadraticSieve(n)) return split;
  return splitByEllipticCurves(n, affordable);
}

void takePrime(IntegerFactorisation& result, const Integer& prime, Primality certainty) {
  result.factors.push_back({prime, removePowers(result.rest, prime), certainty});
}

void divideByTrial(IntegerFactorisation& result, const std::vector<std::uint32_t>& primes) {
  Limbs rest = limbsOf(result.rest);
  for (const std::int64_t prime : primes) {
    if (result.rest < prime * prime) break;
    if (remainderByWord(rest, prime) != 0) continue;
    reportProgress("Dividing by small primes");
    Integer number = result.rest;
    takePrime(result, prime, Primality::Proven);
    result.splits.push_back(
        {Method::TrialDivision, std::move(number), prime, static_cast<std::size_t>(result.factors.back().exponent)});
    readLimbs(result.rest, rest);
  }
}

}  // namespace

bool IntegerFactorisation::isProven() const {
  return std::all_of(factors.begin(), factors.end(),
                     [](const PrimePower& power) { return power.primality == Primality::Proven; });
}

IntegerFactorisation tryFactorInteger(const Integer& n, FactoringEffort effort) {
  ensure(!n.isZero(), "a number to be factored is not 0");
  static const std::vector<std::uint32_t> smallPrimes = primesUpTo(1 << kTrialBits);
  const Budget& budget = effort == FactoringEffort::Full ? kFullBudget : kBriefBudget;
  IntegerFactorisation result{.rest = abs(n)};
  divideByTrial(result, smallPrimes);
  if (effort == FactoringEffort::Full && result.rest.bitLength() > budget.testedBits) {
    divideByTrial(result, primesUpTo(1 << kLongTrialBits));
  }
  if (result.rest.bitLength() > budget.testedBits) return result;
  for (std::vector<Integer> pending = {result.rest}; !pending.empty();) {
    // Primes that were taken out since the part was put aside are gone from the rest.
    const Integer part = gcd(pending.back(), result.rest);
    pending.pop_back();
    if (part == 1) continue;
    const Primality certainty = part.bitLength() <= 2 * kTrialBits ? Primality::Proven : primality(part);
    if (certainty != Primality::NotPrime) {
      takePrime(result, part, certainty);
    } else if (auto split = splitComposite(part, budget)) {
      if (split->method != Method::PerfectPower) pending.push_back(part / split->divisor);
      pending.push_back(split->divisor);
      result.splits.push_back(std::move(*split));
    }
  }
  std::sort(result.factors.begin(), result.factors.end(),
            [](const PrimePower& a, const PrimePower& b) { return a.prime < b.prime; });
  return result;
}

void requireComplete(const IntegerFactorisation& factorisation) {
  if (factorisation.isComplete()) return;
  throw Error(ErrorKind::Limit, "This needs the prime factors of a number of " +
                                    std::to_string(factorisation.rest.toString().size()) +
                                    " digits that has no small factor. Finding them would take too long.");
}

std::vector<PrimePower> factorInteger(const Integer& n) {
  IntegerFactorisation factorisation = tryFactorInteger(n, FactoringEffort::Full);
  requireComplete(factorisation);
  return std::move(factorisation.factors);
}

std::vector<Integer> primeDivisors(const Integer& n) {
  std::vector<Integer> primes;
  for (PrimePower& power : factorInteger(n)) primes.push_back(std::move(power.prime));
  return primes;
}

Integer squarefreePart(const Rational& a) {
  Integer part = a.sign();
  for (const Integer& n : {a.numerator(), a.denominator()}) {
    if (!n.isZero() && isSquare(abs(n))) continue;
    for (const PrimePower& power : factorInteger(n)) {
      if (power.exponent % 2 == 1) part *= power.prime;
    }
  }
  return part;
}

Integer expanded(const std::vector<PrimePower>& factors) {
  Integer product = 1;
  for (const PrimePower& factor : factors) product *= factor.value();
  return product;
}

std::vector<PrimePower> rootOfSquarePart(std::vector<PrimePower> factors) {
  for (PrimePower& factor : factors) factor.exponent /= 2;
  return factors;
}

std::vector<Integer> divisorsOf(const std::vector<PrimePower>& factors) {
  std::vector<Integer> divisors = {1};
  for (const PrimePower& power : factors) {
    const std::size_t known = divisors.size();
    if (std::uint64_t{known} * (power.exponent + 1) > kMostDivisors) {
      throw Error(ErrorKind::Limit,
                  withLimit("This needs all divisors of a number that has more than # of them.", kMostDivisors));
    }
    for (std::size_t i = 0; i < known * power.exponent; ++i) divisors.push_back(divisors[i] * power.prime);
  }
  std::sort(divisors.begin(), divisors.end());
  return divisors;
}

}  // namespace quadrica
