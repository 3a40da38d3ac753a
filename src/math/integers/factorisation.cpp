#include "math/integers/factorisation.hpp"

#include <algorithm>
#include <optional>

#include "base/error.hpp"
#include "base/progress.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

constexpr std::uint32_t kTrialBound = 1 << 12;
constexpr std::size_t kMostDivisors = 1'000'000;
using Method = IntegerSplit::Method;

std::optional<IntegerSplit> splitByRho(const Integer& n, std::size_t iterations) {
  if (isSquare(n)) return IntegerSplit{Method::PerfectPower, n, isqrt(n), 2};
  std::size_t spent = 0;
  for (int shift = 1; spent < iterations; ++shift) {
    Integer y = 2;
    Integer divisor = 1;
    for (std::size_t length = 1; divisor == 1 && spent < iterations; length *= 2) {
      reportProgress("Factoring");
      const Integer x = y;
      for (std::size_t i = 0; i < length && divisor == 1; ++i, ++spent) {
        y = (y * y + shift) % n;
        divisor = gcd(x - y, n);
      }
    }
    if (divisor != 1 && divisor != n) return IntegerSplit{Method::Rho, n, divisor, spent};
  }
  return std::nullopt;
}

}  // namespace

bool IntegerFactorisation::isProven() const {
  return std::all_of(factors.begin(), factors.end(),
                     [](const PrimePower& power) { return power.primality == Primality::Proven; });
}

IntegerFactorisation tryFactorInteger(const Integer& n, FactoringEffort effort) {
  ensure(!n.isZero(), "a number to be factored is not 0");
  static const std::vector<std::uint32_t> primes = primesUpTo(kTrialBound);
  IntegerFactorisation result;
  result.rest = abs(n);
  const auto take = [&](const Integer& prime, Primality certainty) {
    const int exponent = removePowers(result.rest, prime);
    if (exponent > 0) result.factors.push_back({prime, exponent, certainty});
  };
  for (const std::uint32_t prime : primes) {
    if (result.rest < prime * prime) break;
    take(prime, Primality::Proven);
  }
  for (std::vector<Integer> pending = {result.rest}; !pending.empty();) {
    const Integer part = gcd(pending.back(), result.rest);
    pending.pop_back();
    if (part == 1) continue;
    if (const Primality certainty = primality(part); certainty != Primality::NotPrime) {
      take(part, certainty);
    } else if (auto split = splitByRho(part, effort == FactoringEffort::Full ? 1 << 22 : 1 << 14)) {
      pending.insert(pending.end(), {part / split->divisor, split->divisor});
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

std::vector<Integer> divisorsOf(const std::vector<PrimePower>& factors) {
  std::vector<Integer> divisors = {1};
  for (const PrimePower& power : factors) {
    const std::size_t known = divisors.size();
    if (std::uint64_t{known} * (power.exponent + 1) > kMostDivisors) {
      throw Error(ErrorKind::Limit, "This needs all divisors of a number that has more than a million of them.");
    }
    for (std::size_t i = 0; i < known * power.exponent; ++i) divisors.push_back(divisors[i] * power.prime);
  }
  std::sort(divisors.begin(), divisors.end());
  return divisors;
}

}  // namespace quadrica
