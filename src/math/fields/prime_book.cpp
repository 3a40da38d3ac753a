#include "math/fields/prime_book.hpp"

#include "math/integers/modular.hpp"

namespace quadrica::fields {
namespace {

constexpr std::uint32_t kGlanceBound = 2000;
/// So short a number is factored faster than another one is drawn.
constexpr std::size_t kEasyBits = 48;
/// The sieve splits any number of this length within a brief effort.
constexpr std::size_t kSievedBits = 140;

IntegerFactorisation glanceAt(const Integer& n) {
  static const std::vector<std::uint32_t> small = primesUpTo(kGlanceBound);
  IntegerFactorisation found{.rest = n};
  for (const std::uint32_t prime : small) {
    if (removePowers(found.rest, prime) > 0) found.factors.push_back({prime});
  }
  if (found.rest.bitLength() <= kEasyBits) return tryFactorInteger(n, FactoringEffort::Brief);
  if (isProbablePrime(found.rest)) found.factors.push_back({std::exchange(found.rest, 1)});
  return found;
}

}  // namespace

const std::vector<Place>& BadPlaces::all() const {
  if (isComplete()) return places;
  throw Error(ErrorKind::Limit,
              "The answer depends on the prime factors of a number of " + std::to_string(unfactored.toString().size()) +
                  " digits, and they are out of reach. Quadrica does not guess. Over ℝ, or over ℚp for one prime (such "
                  "as Q7), nothing needs factoring.");
}

void PrimeBook::hint(const Integer& n) {
  if (abs(n) > 1) hints_.push_back(abs(n));
}

void PrimeBook::hintRows(const Matrix<Integer>& gram) {
  for (std::size_t i = 0; i < gram.rows(); ++i) {
    Integer content;
    for (const Integer& entry : gram.row(i)) content = gcd(content, entry);
    hint(content);
  }
}

Integer PrimeBook::withoutKnownPrimes(Integer n) const {
  for (const Integer& prime : primes_) removePowers(n, prime);
  return abs(n);
}

void PrimeBook::learn(Integer n, Effort effort) {
  n = withoutKnownPrimes(n);
  for (const Integer& hint : hints_) {
    const Integer shared = gcd(n, hint);
    if (shared == 1 || shared == n) continue;
    learn(shared, effort);
    return learn(n / shared, effort);
  }
  const auto failedBefore = [&](const auto& failure) { return failure.first == n && failure.second >= effort; };
  if (n == 1 || std::any_of(failures_.begin(), failures_.end(), failedBefore)) return;
  const bool inFull = effort == Effort::Full || n.bitLength() <= kSievedBits;
  const IntegerFactorisation found = effort == Effort::Glance
                                         ? glanceAt(n)
                                         : tryFactorInteger(n, inFull ? FactoringEffort::Full : FactoringEffort::Brief);
  for (const PrimePower& factor : found.factors) primes_.push_back(factor.prime);
  if (!found.isComplete() && effort != Effort::Glance) failures_.emplace_back(found.rest, effort);
}

BadPlaces PrimeBook::badPlaces(const Integer& determinant, Effort effort) {
  learn(determinant, effort);
  BadPlaces bad{.unfactored = withoutKnownPrimes(determinant)};
  for (const Integer& prime : primes_) {
    if (prime == 2 || divides(prime, determinant)) bad.places.push_back(prime);
  }
  std::sort(bad.places.begin(), bad.places.end());
  bad.places.emplace_back(kInfinity);
  return bad;
}

}  // namespace quadrica::fields
