// The self-initialising quadratic sieve. For N = kn ≡ 1 (mod 8) and an odd b with b² ≡ N (mod a), the values
// ((2ax + b)² − N)/8a are small for small x; those that split over the factor base are found by adding logarithms along
// arithmetic progressions. Primes and places in the interval have 16 bits, so that one instruction treats eight.

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <set>

#include "base/progress.hpp"
#include "math/integers/modular.hpp"
#include "math/integers/relations.hpp"
#include "math/integers/splitting.hpp"
#include "math/modular/word_field.hpp"
#include "math/numbers/limbs.hpp"

namespace quadrica {
namespace {

using Short = std::uint16_t;
using Word = std::uint32_t;
using Wide = std::uint64_t;
/// An entry for each prime of the factor base.
using Shorts = std::vector<Short>;
using Lanes = Short __attribute__((vector_size(16)));
using WideLanes = Wide __attribute__((vector_size(16)));
constexpr std::size_t kLanes = 8;

struct Parameters {
  /// For numbers of up to so many bits.
  Short bits;
  /// On the primes of the factor base.
  Short bound;
  /// Of the interval: a multiple of 64, and at most 2¹⁵.
  Short length;
  /// The first primes cost the most to sieve with and add the least. So many, a multiple of 8, are left out.
  Short unsieved;
  /// The bits of a value that those primes are trusted to supply.
  Short unsievedBits;
};
constexpr Parameters kParameters[] = {
    {70, 500, 4096, 8, 6},
    {80, 750, 8192, 8, 10},
    {90, 1100, 8192, 8, 12},
    {100, 1600, 16384, 16, 15},
    {110, 2400, 16384, 16, 18},
    {120, 3600, 16384, 24, 20},
    {130, 5600, 16384, 32, 21},
    {140, 9000, 32768, 32, 23},
    {150, 14000, 32768, 40, 25},
    {160, 21000, 32768, 40, 25},
    {170, 32000, 32768, 40, 26},
    {180, 48000, 32768, 48, 27},
    {kLargestSievedBits, 65535, 32768, 48, 28},
};

/// A value may have one prime beyond the base, up to this multiple of its largest.
constexpr Word kLargePrimeRatio = 60;
/// About the largest prime of a. Smaller ones give more polynomials for each a, but are missed more in the sieve.
constexpr Word kLargestFactorOfA = 1000;
/// What the rounding of logarithms and repeated primes may hide.
constexpr int kSlackBits = 1;
constexpr std::size_t kSpareRelations = 8;
constexpr int kRounds = 8;

template <class Vector = Lanes>
Vector load(const void* place) {
  Vector lanes;
  std::memcpy(&lanes, place, sizeof lanes);
  return lanes;
}

void store(void* place, Lanes lanes) { std::memcpy(place, &lanes, sizeof lanes); }

Wide unionOfHalves(Lanes lanes) {
  const auto halves = load<WideLanes>(&lanes);
  return halves[0] | halves[1];
}

/// The inverse modulo 2⁶⁴. A product with it is the quotient by the odd number, if that leaves no remainder.
Wide wrappedInverse(Wide odd) {
  Wide inverse = odd;
  for (int bits = 3; bits < 64; bits *= 2) inverse *= 2 - inverse * odd;
  return inverse;
}

/// The leading digits of an integer, and its residue modulo 2⁶⁴. They suffice for an exact quotient below 2⁶³.
struct Ends {
  double high = 0;
  Wide low = 0;
};

Ends endsOf(const Integer& a) {
  const Limbs limbs = limbsOf(a);
  Wide low = 0;
  for (std::size_t i = limbs.size(); i-- > 0;) low = low << 32 | limbs[i];
  return {a.toDouble(), low * a.sign()};
}

/// The k with kn ≡ 1 (mod 8) for which small primes divide the values most often (Knuth and Schroeppel).
Word bestMultiplier(const Integer& n) {
  constexpr Word kChoices = 16;
  constexpr Word kBound = 256;
  const Limbs limbs = limbsOf(n);
  const auto multiplier = [&](Word choice) { return 8 * choice + limbs[0] % 8; };
  double merits[kChoices];
  for (Word choice = 0; choice < kChoices; ++choice) merits[choice] = -std::log(multiplier(choice)) / 2;
  for (const Word p : primesUpTo(kBound)) {
    std::uint8_t roots[kBound] = {};
    for (Word x = 0; x < p; ++x) ++roots[x * x % p];
    const Word residue = remainderByWord(limbs, p);
    const double gain = std::log(p) / (p - 1);
    for (Word choice = 0; choice < kChoices; ++choice) merits[choice] += roots[multiplier(choice) * residue % p] * gain;
  }
  return multiplier(std::max_element(merits, merits + kChoices) - merits);
}

/// The primes modulo which N is a square, from 2 upwards, in whole groups of eight.
struct FactorBase {
  FactorBase(const Integer& multiple, const Parameters& parameters) {
    const Limbs limbs = limbsOf(multiple);
    for (const Word p : primesUpTo(parameters.bound)) {
      const std::optional<Integer> root = sqrtModPrime(remainderByWord(limbs, p), p);
      if (!root) continue;
      primes.push_back(p);
      squareRoots.push_back(root->toInt64());
      logarithms.push_back(p == 2 ? 0 : std::lround(std::log2(p)));
      wrappedInverses.push_back(wrappedInverse(p));
      mostSteps.push_back((parameters.length - 1) / p);
    }
    size = primes.size() / kLanes * kLanes;
  }

  Word largest() const { return primes[size - 1]; }

  std::size_t size = 0;
  Shorts primes;
  Shorts squareRoots;
  /// 0 for the prime 2, which has no progression.
  Shorts logarithms;
  /// Modulo 2¹⁶.
  Shorts wrappedInverses;
  /// How often the prime goes into a distance within the interval, at most.
  Shorts mostSteps;
};

class Sieve {
 public:
  Sieve(const Integer& n, const Parameters& parameters)
      : n_(n),
        multiple_(n * bestMultiplier(n)),
        multipleEnds_(endsOf(multiple_)),
        length_(parameters.length),
        unsieved_(parameters.unsieved),
        base_(multiple_, parameters),
        largeBound_(base_.largest() * kLargePrimeRatio),
        cells_(length_ + base_.largest()) {
    const double largestValue = length_ / 8.0 * std::sqrt(multipleEnds_.high / 2);
    start_ = 128 + parameters.unsievedBits - std::lround(std::log2(largestValue / largeBound_));
  }

  std::optional<IntegerSplit> run() {
    const auto found = [&](const Integer& divisor, std::size_t count) {
      return IntegerSplit{IntegerSplit::Method::QuadraticSieve, n_, divisor, count, base_.largest()};
    };
    std::vector<std::int32_t> factors(base_.size + 1, -1);
    for (std::size_t i = 0; i < base_.size; ++i) {
      factors[i] = base_.primes[i];
      if (base_.squareRoots[i] == 0 && divides(factors[i], n_)) return found(factors[i], 0);
    }
    Relations relations(n_, std::move(factors));
    for (int round = 1; round <= kRounds; ++round) {
      if (!collect(relations, base_.size + round * kSpareRelations)) break;
      if (const std::optional<Integer> divisor = relations.divisor()) return found(*divisor, relations.count());
    }
    return std::nullopt;
  }

 private:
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

  int indexNear(double size) const {
    return static_cast<int>(std::lower_bound(base_.primes.begin(), base_.primes.end(), size) - base_.primes.begin());
  }

  /// A new product a of primes of the base near √(2N)/length, which makes the values on the interval least.
  bool chooseLeadingCoefficient() {
    const double target = std::sqrt(2 * multipleEnds_.high) / length_;
    const double largestFactor = std::min<Word>(base_.primes[base_.size / 2], kLargestFactorOfA);
    const int count = std::max(2, static_cast<int>(std::ceil(std::log(target) / std::log(largestFactor))));
    const int middle = indexNear(std::pow(target, 1.0 / count));
    for (int attempt = 0; attempt < 4000; ++attempt) {
      const int spread = 6 + middle / 4 + attempt / 16;
      std::set<std::size_t> chosen;
      a_ = 1;
      for (int k = 1; k <= count; ++k) {
        const int index = k < count ? middle + random_.between(-spread, spread)
                                    : indexNear(target / a_.toDouble()) - attempt / 16 % 8;
        const std::size_t place = std::clamp<int>(index, 1, base_.size - 1);
        if (base_.squareRoots[place] != 0 && chosen.insert(place).second) a_ *= base_.primes[place];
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
    weights_ = base_.logarithms;
    for (const std::size_t i : factorsOfA_) {
      const Integer q = base_.primes[i];
      const Integer others = a_ / q;
      b_ += terms_.emplace_back(others * (*inverseMod(others, q) * base_.squareRoots[i] % q));
      weights_[i] = 0;
    }
    if (!b_.isOdd()) b_ += a_;
    aEnds_ = endsOf(a_);
    const Limbs a = limbsOf(a_);
    const Limbs b = limbsOf(b_);
    Shorts inverses(base_.size);
    first_ = second_ = inverses;
    for (std::size_t i = 0; i < base_.size; ++i) {
      if (weights_[i] == 0) continue;
      const Word p = base_.primes[i];
      inverses[i] = static_cast<Word>(WordField(p).inverse(remainderByWord(a, p)) + p) % p;
      const Wide inverseOfTwiceA = Wide{inverses[i]} * (p / 2 + 1);
      const Word minusB = p - remainderByWord(b, p);
      first_[i] = (inverseOfTwiceA * (minusB + base_.squareRoots[i]) + length_ / 2) % p;
      second_[i] = (inverseOfTwiceA * (minusB + p - base_.squareRoots[i]) + length_ / 2) % p;
    }
    shifts_.assign(terms_.size() - 1, inverses);
    for (std::size_t k = 0; k < shifts_.size(); ++k) {
      const Limbs term = limbsOf(terms_[k]);
      for (std::size_t i = 0; i < base_.size; ++i) {
        shifts_[k][i] = remainderByWord(term, base_.primes[i]) * inverses[i] % base_.primes[i];
      }
    }
  }

  /// In Gray's order one sign changes at a time, which moves every root by a known amount.
  void nextPolynomial(Word index) {
    const int k = std::countr_zero(index);
    b_ -= terms_[k] * 2;
    terms_[k] = -terms_[k];
    for (std::size_t i = 0; i < base_.size; i += kLanes) {
      const Lanes primes = load(&base_.primes[i]);
      const Lanes back = primes - load(&shifts_[k][i]);
      store(&shifts_[k][i], back);
      for (Short* const place : {&first_[i], &second_[i]}) {
        const Lanes roots = load(place);
        store(place, roots - back + (primes & (roots < back)));
      }
    }
  }

  /// Both roots of a prime take equally many steps, the last perhaps beyond the interval. Neighbouring primes then
  /// mostly do too, and the processor foresees where each loop ends.
  void sieve() {
    std::uint8_t* const cells = cells_.data();
    const Word length = length_;
    const Lanes starts = Lanes{} + static_cast<Short>(start_ * 0x101);
    for (Word cell = 0; cell < length; cell += sizeof starts) store(cells + cell, starts);
    const Short* const primes = base_.primes.data();
    const Short* const weights = weights_.data();
    const Short* const first = first_.data();
    const Short* const second = second_.data();
    for (std::size_t i = unsieved_, end = base_.size; i < end; ++i) {
      const Word p = primes[i];
      const Short weight = weights[i];
      std::uint8_t* const one = cells + first[i];
      std::uint8_t* const other = cells + second[i];
      Word offset = 0;
      do {
        one[offset] += weight;
        other[offset] += weight;
        offset += p;
      } while (offset < length);
    }
  }

  /// The cells start so that those worth a closer look end with their top bit set.
  void scan(Relations& relations) {
    constexpr Word kStride = 64;
    constexpr Wide kTopBits = 0x8080808080808080;
    bEnds_ = endsOf(b_);
    const std::uint8_t* const cells = cells_.data();
    for (Word start = 0, end = length_; start < end; start += kStride) {
      const std::uint8_t* const block = cells + start;
      const Lanes any = load(block) | load(block + 16) | load(block + 32) | load(block + 48);
      if ((unionOfHalves(any) & kTopBits) == 0) continue;
      // The cell 8k + j of the block gets the bit 8j + k.
      Wide marks = 0;
      for (Word k = 0; k < 8; ++k) marks |= (load<Wide>(block + 8 * k) & kTopBits) >> (7 - k);
      for (; marks != 0; marks &= marks - 1) {
        const int bit = std::countr_zero(marks);
        const Short cell = start + bit % 8 * 8 + bit / 8;
        if (isPromising(cell)) examine(cell, relations);
      }
    }
  }

  /// The weights of eight primes, but 0 for those whose progressions miss the cell. A negative distance from a root
  /// wraps to more than 2¹⁶ − p, and so is not mistaken for a multiple of p within the interval.
  Lanes weightsAt(Short cell, std::size_t i) const {
    const Lanes inverses = load(&base_.wrappedInverses[i]);
    const Lanes mostSteps = load(&base_.mostSteps[i]);
    const auto hits = [&](const Shorts& roots) { return (cell - load(&roots[i])) * inverses <= mostSteps; };
    return load(&weights_[i]) & (hits(first_) | hits(second_));
  }

  int twiceX(Short cell) const { return 2 * cell - static_cast<int>(length_); }

  /// (2ax + b)² − N.
  Ends numeratorAt(Short cell) const {
    const double high = aEnds_.high * twiceX(cell) + bEnds_.high;
    const Wide low = aEnds_.low * twiceX(cell) + bEnds_.low;
    return {high * high - multipleEnds_.high, low * low - multipleEnds_.low};
  }

  /// Whether the logarithms, with those of the unsieved primes, account for all but a large prime.
  bool isPromising(Short cell) const {
    Lanes sums = {};
    for (std::size_t i = 0; i < unsieved_; i += kLanes) sums += weightsAt(cell, i);
    const Ends numerator = numeratorAt(cell);
    int bits = cells_[cell] - start_ + std::countr_zero(numerator.low) + kSlackBits;
    for (std::size_t lane = 0; lane < kLanes; ++lane) bits += sums[lane];
    return std::abs(numerator.high) < std::ldexp(aEnds_.high * largeBound_, bits);
  }

  /// Divides the numerator by a and once by each prime that hits the cell. Of a useful value a word is left.
  void examine(Short cell, Relations& relations) {
    indices_.assign(factorsOfA_.begin(), factorsOfA_.end());
    Ends divisor = aEnds_;
    for (std::size_t group = 0, end = base_.size; group < end; group += kLanes) {
      const Lanes weights = weightsAt(cell, group);
      if (unionOfHalves(weights) == 0) continue;
      for (std::size_t lane = 0; lane < kLanes; ++lane) {
        if (weights[lane] == 0) continue;
        indices_.push_back(group + lane);
        divisor.high *= base_.primes[group + lane];
        divisor.low *= base_.primes[group + lane];
      }
    }
    const Ends numerator = numeratorAt(cell);
    const double roundingError = multipleEnds_.high * 0x1p-40;
    if (std::abs(numerator.high) + roundingError > divisor.high * 0x1p62) return;
    const auto quotient = static_cast<std::int64_t>(numerator.low * wrappedInverse(divisor.low));
    if (quotient == 0) return;
    Wide rest = std::abs(quotient);
    for (std::size_t k = 0, end = indices_.size(); k < end; ++k) {
      for (const Word i = indices_[k]; rest % base_.primes[i] == 0; rest /= base_.primes[i]) indices_.push_back(i);
    }
    for (; rest % 2 == 0; rest /= 2) indices_.push_back(0);
    if (rest > largeBound_) return;
    if (quotient < 0) indices_.push_back(base_.size);
    relations.add({a_ * twiceX(cell) + b_, indices_, static_cast<Word>(rest)});
  }

  Integer n_;
  Integer multiple_;
  Ends multipleEnds_;
  Word length_;
  std::size_t unsieved_;
  FactorBase base_;
  Word largeBound_;
  /// The cell i stands for x = i − length/2. Those past the interval take the last steps and are never read.
  std::vector<std::uint8_t> cells_;
  std::uint8_t start_ = 0;
  /// Keeps its storage from one value to the next.
  std::vector<Word> indices_;

  // The family of polynomials with one a.
  Random random_{1};
  std::set<Integer> usedAs_;
  Integer a_;
  Ends aEnds_;
  std::vector<std::size_t> factorsOfA_;
  std::vector<Integer> terms_;
  /// Each term but the last, divided by a modulo the primes.
  std::vector<Shorts> shifts_;
  /// The logarithms, but 0 for the primes of a.
  Shorts weights_;

  // The polynomial, and for each prime the two first cells whose values it divides.
  Integer b_;
  Ends bEnds_;
  Shorts first_;
  Shorts second_;
};

}  // namespace

std::optional<IntegerSplit> splitByQuadraticSieve(const Integer& n) {
  for (const Parameters& parameters : kParameters) {
    if (n.bitLength() <= parameters.bits) return Sieve(n, parameters).run();
  }
  return std::nullopt;
}

}  // namespace quadrica
