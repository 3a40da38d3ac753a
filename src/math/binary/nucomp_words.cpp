#include <cmath>

#include "math/binary/nucomp.hpp"

// WebAssembly has no 128-bit product. Where a result is known to fit a word, its upper bits come from doubles and its
// lower bits from arithmetic modulo 2⁶⁴, so it is exact all the same.
namespace quadrica {
namespace {

using Word = std::int64_t;

constexpr double kLargestValue = 0x1p60;

double real(Word x) { return static_cast<double>(x); }

/// wx + yz modulo 2⁶⁴.
Word wrapped(Word w, Word x, Word y, Word z) {
  using Unsigned = std::uint64_t;
  return static_cast<Word>(static_cast<Unsigned>(w) * static_cast<Unsigned>(x) +
                           static_cast<Unsigned>(y) * static_cast<Unsigned>(z));
}

struct Division {
  Word quotient;
  Word remainder;
};

/// wx + yz divided by d, with a remainder smaller than d in size. Needs 0 < d < 2⁵⁰ and terms below 2⁶⁰d.
Division divideProducts(Word w, Word x, Word y, Word z, Word d) {
  const auto estimate = static_cast<Word>((real(w) * real(x) + real(y) * real(z)) / real(d));
  const Word rest = wrapped(1, wrapped(w, x, y, z), -estimate, d);
  return {estimate + rest / d, rest % d};
}

/// The vectors (r0, y0) and (r1, y1) of the lattice r ≡ ky (mod m), after Euclid's steps until r1 ≤ bound.
struct Basis {
  Basis(Word m, Word k, Word bound) : r0(m), r1(k) {
    while (r1 > bound) {
      const auto quotient = static_cast<Word>(static_cast<std::uint64_t>(r0) / static_cast<std::uint64_t>(r1));
      r0 = std::exchange(r1, r0 - quotient * r1);
      y0 = std::exchange(y1, y0 - quotient * y1);
    }
  }

  Word r0;
  Word r1;
  Word y0 = 0;
  Word y1 = 1;
};

Word residue(Word x, Word m) { return x % m + (x % m < 0 ? m : 0); }

BinaryForm reducedInWords(Word a, Word b, Word c) {
  for (;;) {
    if (b > a || b <= -a) {
      const Word shift = (a - b) / (2 * a) - ((a - b) % (2 * a) < 0 ? 1 : 0);
      const Word mean = b + a * shift;
      b = mean + a * shift;
      c += shift * mean;
    }
    if (a < c || (a == c && b >= 0)) return {a, b, c};
    std::swap(a, c);
    b = -b;
  }
}

}  // namespace

std::optional<BinaryForm> composeInWords(const BinaryForm& f, const BinaryForm& g, double halfRoot) {
  Word a1 = f.a.toInt64();
  Word a2 = g.a.toInt64();
  if (a1 > a2) return composeInWords(g, f, halfRoot);
  if (!g.c.fitsInt64()) return std::nullopt;
  const Word b1 = f.b.toInt64();
  const Word b2 = g.b.toInt64();
  Word c2 = g.c.toInt64();
  const Word halfSum = (b1 + b2) / 2;
  const Word halfDifference = halfSum - b2;

  const Basis first(a1, a2 % a1, 0);
  Word k = divideProducts(halfDifference, first.y0, 0, 0, a1).remainder;
  if (first.r0 != 1) {
    const Basis second(first.r0, residue(halfSum, first.r0), 0);
    const Word s = second.r0;
    if (real(c2) * real(s) > kLargestValue) return std::nullopt;
    const Word u = divideProducts(s, 1, -second.y0, halfSum, first.r0).quotient;
    k = divideProducts(u, k, -second.y0, c2 % a1, a1).remainder;
    a1 /= s;
    a2 /= s;
    c2 *= s;
  }

  auto [r0, r1, y0, y1] = Basis(a1, residue(k, a1), static_cast<Word>(std::sqrt(halfRoot * real(a1) / real(a2))));
  if (y1 < 0) {
    r0 = -r0;
    y0 = -y0;
  }
  const double largestR = std::abs(real(r0));
  const double largestY = std::abs(real(y1));
  if (real(a2) * largestR * largestR + real(c2) * largestY * largestY > kLargestValue / 2 * real(a1)) {
    return std::nullopt;
  }
  const Word m0 = divideProducts(a2, r0, -halfDifference, y0, a1).quotient;
  const Word m1 = divideProducts(a2, r1, -halfDifference, y1, a1).quotient;
  const Word n0 = divideProducts(halfSum, r0, c2, y0, a1).quotient;
  const Word n1 = divideProducts(halfSum, r1, c2, y1, a1).quotient;
  return reducedInWords(wrapped(r0, m0, y0, n0), b1 + 2 * wrapped(r0, m1, y0, n1), wrapped(r1, m1, y1, n1));
}

}  // namespace quadrica
