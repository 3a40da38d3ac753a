#include "math/numbers/lehmer.hpp"

#include <algorithm>

#include "math/numbers/limbs.hpp"

namespace quadrica {
namespace {

using Wide = std::uint64_t;

/// Leading parts of this length give cofactors below 2³¹, whose products with limbs fit a signed word.
constexpr std::size_t kLeadingBits = 62;

std::size_t lengthOf(const Limbs& a) { return a.empty() ? 0 : a.size() * 32 - __builtin_clz(a.back()); }

/// ⌊a / 2^shift⌋, which must fit.
Wide leadingPart(const Limbs& a, std::size_t shift) {
  const auto limb = [&](std::size_t offset) {
    return shift / 32 + offset < a.size() ? a[shift / 32 + offset] : Wide{};
  };
  return (limb(1) << 32 | limb(0)) >> (shift % 32) | (limb(2) << 32) << (32 - shift % 32);
}

/// After an even number of divisions (x, y) has become (ax − by, dy − cx); after an odd number, the negatives of these.
struct Divisions {
  Wide a = 1;
  Wide b = 0;
  Wide c = 0;
  Wide d = 1;
  std::size_t count = 0;
};

/// The divisions that leading parts x ≥ y share with their numbers, by the condition of Collins and Jebelean.
Divisions sharedDivisions(Wide x, Wide y) {
  Divisions m;
  while (y != 0) {
    const Wide quotient = x / y;
    const Wide rest = x - quotient * y;
    const Wide d = m.b + quotient * m.d;
    if (rest < d || y - rest < d + m.d) break;
    m = {m.c, m.d, m.a + quotient * m.c, d, m.count + 1};
    x = std::exchange(y, rest);
  }
  return m;
}

class Euclid {
 public:
  Euclid(const Integer& a, const Integer& b, bool keepsCofactors)
      : x_(limbsOf(a)), y_(limbsOf(b)), keepsCofactors_(keepsCofactors) {}

  EuclidRows run(std::size_t bits) {
    while (lengthOf(y_) > bits) {
      const std::size_t length = std::max(lengthOf(x_), lengthOf(y_));
      const std::size_t shift = length - std::min(length, kLeadingBits);
      const Wide x = leadingPart(x_, shift);
      const Wide y = leadingPart(y_, shift);
      // Divisions in bulk could pass the place to stop; they shorten x by at most 32 bits.
      const bool inBulk = x > y && (bits == 0 || length > bits + 33);
      const Divisions m = inBulk ? sharedDivisions(x, y) : Divisions();
      m.count > 0 ? apply(m) : divideOnce();
    }
    if (!keepsCofactors_) return {fromLimbs(x_)};
    return {fromLimbs(x_), fromLimbs(u_, odd_), fromLimbs(y_), fromLimbs(v_, !odd_)};
  }

 private:
  void apply(const Divisions& m) {
    const bool odd = m.count % 2 == 1;
    const auto signedBy = [](Wide size, bool negative) { return static_cast<std::int64_t>(negative ? -size : size); };
    y_.resize(x_.size());
    combine(x_, y_, signedBy(m.a, odd), signedBy(m.b, !odd), signedBy(m.c, !odd), signedBy(m.d, odd));
    odd_ = odd_ != odd;
    if (!keepsCofactors_) return;
    // The cofactors alternate in sign, so their sizes add.
    u_.resize(std::max(u_.size(), v_.size()) + 1);
    v_.resize(u_.size());
    combine(u_, v_, m.a, m.b, m.c, m.d);
  }

  /// (x, y) becomes (ax + by, cx + dy). Neither may be negative or longer than before.
  template <class Word>
  static void combine(Limbs& x, Limbs& y, Word a, Word b, Word c, Word d) {
    Word first = 0;
    Word second = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
      first = (first >> 32) + a * x[i] + b * y[i];
      second = (second >> 32) + c * x[i] + d * y[i];
      x[i] = static_cast<std::uint32_t>(first);
      y[i] = static_cast<std::uint32_t>(second);
    }
    dropTopZeros(x);
    dropTopZeros(y);
  }

  void divideOnce() {
    divideLimbs(x_, y_, quotient_);
    x_.swap(y_);
    odd_ = !odd_;
    if (!keepsCofactors_) return;
    readLimbs(fromLimbs(u_) + fromLimbs(quotient_) * fromLimbs(v_), u_);
    u_.swap(v_);
  }

  Limbs x_;
  Limbs y_;
  /// The sizes of the cofactors of x and y. The first is negative after an odd number of divisions.
  Limbs u_ = {1};
  Limbs v_;
  bool odd_ = false;
  bool keepsCofactors_;
  Limbs quotient_;
};

}  // namespace

Integer gcdByLehmer(const Integer& a, const Integer& b) { return Euclid(a, b, false).run(0).previous; }

EuclidRows euclidByLehmer(const Integer& a, const Integer& b, std::size_t bits) { return Euclid(a, b, true).run(bits); }

}  // namespace quadrica
