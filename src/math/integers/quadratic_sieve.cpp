// The self-initialising quadratic sieve. For N = kn and b² ≡ N (mod a), the values ((ax + b)² − N)/a are small for
// small x; those that split over the factor base are found by adding logarithms along arithmetic progressions.

#include <algorithm>
#include <cmath>
#include <cstring>
#include <set>

#include "base/progress.hpp"
#include "math/integers/modular.hpp"
#include "math/integers/relations.hpp"
#include "math/integers/splitting.hpp"
#include "math/numbers/limbs.hpp"

namespace quadrica {
namespace {

using Word = std::uint32_t;

struct Parameters {
  std::size_t bits;
  std::size_t baseSize;
  Word length;
};
/// For numbers of up to so many bits: the size of the factor base, and of the interval that is sieved.
constexpr Parameters kParameters[] = {{70, 70, 8192},
                                      {85, 100, 16384},
                                      {100, 160, 16384},
                                      {110, 230, 32768},
                                      {120, 340, 32768},
                                      {135, 550, 32768},
                                      {150, 950, 65536},
                                      {165, 1500, 65536},
                                      {180, 2300, 65536},
                                      {195, 3600, 98304},
                                      {kLargestSievedBits, 5000, 131072}};

/// Smaller primes cost the most to sieve with and add the least; the threshold allows for them.
constexpr Word kSmallestSievingPrime = 30;
constexpr double kUnsievedBits = 9;
constexpr Word kLargePrimeRatio = 50;
constexpr std::size_t kSpareRelations = 16;
constexpr int kRounds = 4;

Word mulMod(Word a, Word b, Word p) { return static_cast<Word>(std::uint64_t{a} * b % p); }
Word addMod(Word a, Word b, Word p) { return std::min(a + b, a + b - p); }
Word toWord(const Integer& a) { return static_cast<Word>(a.toInt64()); }

/// The multiplier for which small primes divide the values most often (Knuth and Schroeppel).
int bestMultiplier(const Integer& n) {
  constexpr int kMultipliers[] = {1, 2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 17, 19, 21, 22, 23, 26, 29};
  const std::vector<Word> primes = primesUpTo(200);
  const auto merit = [&](int k) {
    const Integer product = n * k;
    const Word low = toWord(product % 8);
    double sum = (low == 1 ? 2 : low == 5 ? 1 : 0.5) * std::log(2) - std::log(k) / 2;
    for (std::size_t i = 1; i < primes.size(); ++i) {
      sum += (1 + kronecker(product % primes[i], primes[i])) * std::log(primes[i]) / (primes[i] - 1);
    }
    return sum;
  };
  std::pair<double, int> best = {-HUGE_VAL, 1};
  for (const int k : kMultipliers) best = std::max(best, {merit(k), k});
  return best.second;
}

class Sieve {
 public:
  Sieve(const Integer& n, const Parameters& parameters)
      : n_(n), multiple_(n * bestMultiplier(n)), length_(parameters.length), cells_(length_) {
    for (const Word p : primesUpTo(static_cast<Word>(parameters.baseSize) * 40)) {
      if (primes_.size() == parameters.baseSize) break;
      const std::optional<Integer> root = sqrtModPrime(multiple_, p);
      if (!root) continue;
      if (p < kSmallestSievingPrime) ++firstSieved_;
      primes_.push_back(p);
      squareRoots_.push_back(toWord(*root));
      logarithms_.push_back(static_cast<std::uint8_t>(std::lround(std::log2(p))));
    }
    const double largestValue = std::log2(length_ / 2.0 * std::sqrt(multiple_.toDouble() / 2));
    start_ = static_cast<std::uint8_t>(128 - std::lround(largestValue - std::log2(largeBound()) - kUnsievedBits));
  }

  std::optional<IntegerSplit> run() {
    const auto found = [&](const Integer& divisor, std::size_t count) {
      return IntegerSplit{IntegerSplit::Method::QuadraticSieve, n_, divisor, count, primes_.back()};
    };
    for (const Word p : primes_) {
      if (divides(p, n_)) return found(p, 0);
    }
    std::vector<std::int32_t> base(primes_.begin(), primes_.end());
    base.push_back(-1);
    Relations relations(n_, std::move(base));
    for (int round = 1; round <= kRounds; ++round) {
      if (!collect(relations, primes_.size() + round * kSpareRelations)) break;
      if (const std::optional<Integer> divisor = relations.divisor()) return found(*divisor, relations.count());
    }
    return std::nullopt;
  }

 private:
  Word largeBound() const { return primes_.back() * kLargePrimeRatio; }

  bool collect(Relations& relations, std::size_t wanted) {
    while (relations.count() < wanted) {
      reportProgress("Factoring with the quadratic sieve", static_cast<double>(relations.count()) / wanted);
      if (!chooseLeadingCoefficient()) return false;
      startFamily();
      for (Word index = 0; index < Word{1} << (factorsOfA_.size() - 1) && relations.count() < wanted; ++index) {
        if (index > 0) nextPolynomial(index);
        sieve();
        scan(relations);
      }
    }
    return true;
  }

  std::size_t indexNear(double size) const {
    const std::size_t index = std::lower_bound(primes_.begin(), primes_.end(), size) - primes_.begin();
    return std::clamp(index, firstSieved_, primes_.size() - 1);
  }

  /// A new product a of primes of the base near √(2N)/M, which makes the values on −M … M least.
  bool chooseLeadingCoefficient() {
    const double target = std::sqrt(2 * multiple_.toDouble()) / (length_ / 2.0);
    const double largestFactor = std::min<Word>(primes_[primes_.size() / 2], 2000);
    const int count = std::max(2, static_cast<int>(std::ceil(std::log(target) / std::log(largestFactor))));
    const auto middle = static_cast<int>(indexNear(std::pow(target, 1.0 / count)));
    for (int attempt = 0; attempt < 4000; ++attempt) {
      const int spread = 6 + middle / 4 + attempt / 16;
      std::set<std::size_t> chosen;
      a_ = 1;
      for (int k = 1; k <= count; ++k) {
        const int index = k < count ? middle + random_.between(-spread, spread)
                                    : static_cast<int>(indexNear(target / a_.toDouble())) - attempt / 16 % 8;
        const std::size_t place = std::clamp<int>(index, firstSieved_, primes_.size() - 1);
        if (chosen.insert(place).second) a_ *= primes_[place];
      }
      if (chosen.size() < static_cast<std::size_t>(count) || !usedAs_.insert(a_).second) continue;
      factorsOfA_.assign(chosen.begin(), chosen.end());
      return true;
    }
    return false;
  }

  /// The square roots of N modulo a are the sums ±b₁ ± b₂ ± …, with a term for each prime of a.
  void startFamily() {
    terms_.clear();
    b_ = 0;
    for (const std::size_t i : factorsOfA_) {
      const Integer others = a_ / primes_[i];
      b_ += terms_.emplace_back(others * (*inverseMod(others, primes_[i]) * squareRoots_[i] % primes_[i]));
    }
    const Limbs a = limbsOf(a_);
    const Limbs b = limbsOf(b_);
    std::vector<Word> inverses(primes_.size());
    first_.resize(primes_.size());
    second_.resize(primes_.size());
    weights_ = logarithms_;
    for (std::size_t i = firstSieved_; i < primes_.size(); ++i) {
      const Word p = primes_[i];
      inverses[i] = toWord(inverseMod(remainderByWord(a, p), p).value_or(0));
      if (inverses[i] == 0) weights_[i] = 0;
      const Word minusB = p - remainderByWord(b, p);
      first_[i] = (mulMod(minusB + squareRoots_[i], inverses[i], p) + length_ / 2) % p;
      second_[i] = (mulMod(minusB + p - squareRoots_[i], inverses[i], p) + length_ / 2) % p;
    }
    shifts_.assign(terms_.size(), inverses);
    for (std::size_t k = 0; k < terms_.size(); ++k) {
      const Limbs twice = limbsOf(terms_[k] * 2);
      for (std::size_t i = firstSieved_; i < primes_.size(); ++i) {
        shifts_[k][i] = mulMod(remainderByWord(twice, primes_[i]), inverses[i], primes_[i]);
      }
    }
  }

  /// In Gray's order one sign changes at a time, which moves every root by a known amount.
  void nextPolynomial(Word index) {
    const int k = __builtin_ctz(index);
    b_ -= terms_[k] * 2;
    terms_[k] = -terms_[k];
    std::vector<Word>& shifts = shifts_[k];
    for (std::size_t i = firstSieved_, end = primes_.size(); i < end; ++i) {
      const Word p = primes_[i];
      first_[i] = addMod(first_[i], shifts[i], p);
      second_[i] = addMod(second_[i], shifts[i], p);
      shifts[i] = p - shifts[i];
    }
  }

  void sieve() {
    std::uint8_t* const cells = cells_.data();
    const Word length = length_;
    std::memset(cells, start_, length);
    for (std::size_t i = firstSieved_, end = primes_.size(); i < end; ++i) {
      const Word p = primes_[i];
      const std::uint8_t weight = weights_[i];
      Word low = std::min(first_[i], second_[i]);
      for (Word high = std::max(first_[i], second_[i]); high < length; low += p, high += p) {
        cells[low] += weight;
        cells[high] += weight;
      }
      if (low < length) cells[low] += weight;
    }
  }

  /// The cells start so that those worth a trial division end with their top bit set.
  void scan(Relations& relations) const {
    constexpr Word kStride = 32;
    for (Word start = 0; start < length_; start += kStride) {
      std::uint64_t words[kStride / 8];
      std::memcpy(words, &cells_[start], kStride);
      if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) == 0) continue;
      for (Word cell = start; cell < start + kStride; ++cell) {
        if (cells_[cell] >= 128) examine(cell, relations);
      }
    }
  }

  void examine(Word cell, Relations& relations) const {
    Relations::Relation relation{a_ * (std::int64_t{cell} - length_ / 2) + b_,
                                 {factorsOfA_.begin(), factorsOfA_.end()}};
    Integer value = (relation.root * relation.root - multiple_) / a_;
    if (value.isZero()) return;
    if (value.sign() < 0) relation.indices.push_back(primes_.size());
    value = abs(value);
    const auto divideOut = [&](std::size_t i) {
      for (; divides(primes_[i], value); value /= primes_[i]) relation.indices.push_back(i);
    };
    for (std::size_t i = 0; i < firstSieved_; ++i) divideOut(i);
    // Now the sieved logarithms must account for all but a large prime, give or take their rounding.
    if (static_cast<int>(value.bitLength()) - (cells_[cell] - start_) > std::log2(largeBound()) + 4) return;
    for (const std::size_t i : factorsOfA_) divideOut(i);
    for (std::size_t i = firstSieved_; i < primes_.size(); ++i) {
      const Word position = cell % primes_[i];
      if (position == first_[i] || position == second_[i]) divideOut(i);
    }
    if (value > largeBound()) return;
    relation.large = toWord(value);
    relations.add(std::move(relation));
  }

  Integer n_;
  Integer multiple_;
  Word length_;
  std::vector<std::uint8_t> cells_;
  std::uint8_t start_ = 0;

  // The factor base: the primes modulo which N is a square.
  std::vector<Word> primes_;
  std::vector<Word> squareRoots_;
  std::vector<std::uint8_t> logarithms_;
  std::size_t firstSieved_ = 0;

  // The family of polynomials with one a.
  Random random_{1};
  std::set<Integer> usedAs_;
  Integer a_;
  std::vector<std::size_t> factorsOfA_;
  std::vector<Integer> terms_;
  std::vector<std::vector<Word>> shifts_;
  /// The logarithms, but 0 for the primes of a.
  std::vector<std::uint8_t> weights_;

  // The polynomial, and for each prime the two first cells whose values it divides.
  Integer b_;
  std::vector<Word> first_;
  std::vector<Word> second_;
};

}  // namespace

std::optional<IntegerSplit> splitByQuadraticSieve(const Integer& n) {
  for (const Parameters& parameters : kParameters) {
    if (n.bitLength() <= parameters.bits) return Sieve(n, parameters).run();
  }
  return std::nullopt;
}

}  // namespace quadrica
