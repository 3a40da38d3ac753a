#pragma once

#include <optional>

#include "math/binary/binary_form.hpp"
#include "math/numbers/lehmer.hpp"

/// Shanks's NUCOMP and NUDUPL, once in machine words and once on limb arrays.
///
/// With s = gcd(a₁, a₂, (b₁ + b₂)/2), the composite is the form [a₂/s, b₂, c₂s] on a lattice r ≡ ky (mod a₁/s), divided
/// by a₁/s. Half of Euclid's algorithm gives a short basis of that lattice, and so an almost reduced composite whose
/// intermediate numbers stay near √|Δ|. In that basis the value at (r, y) is rM + yN, with the whole numbers
///
///     M = (r·a₂/s − y·(b₁ − b₂)/2) / (a₁/s),      N = (r·(b₁ + b₂)/2 + y·c₂s) / (a₁/s).
namespace quadrica {

/// Reduced forms of a discriminant up to this length have a and b below 2⁵⁰.
constexpr std::size_t kWordDiscriminantBits = 101;

/// The reduced composite of reduced primitive positive definite forms, with `halfRoot` about √|Δ|/2.
/// Nothing in the rare case that some number would not fit a word.
std::optional<BinaryForm> composeInWords(const BinaryForm& f, const BinaryForm& g, double halfRoot);

struct LimbForm {
  void load(const BinaryForm& f);
  BinaryForm toForm() const { return {a.toInteger(), b.toInteger(), c.toInteger()}; }

  LimbInteger a;
  LimbInteger b;
  LimbInteger c;
};

/// The work space for primitive forms of one discriminant with a > 0.
class LimbComposer {
 public:
  explicit LimbComposer(const Integer& discriminant);

  /// Both replace f by an almost reduced form.
  void multiply(LimbForm& f, const LimbForm& g);
  void square(LimbForm& f);
  /// For a positive definite form.
  void reduce(LimbForm& f);

 private:
  /// Takes the common divisor s out of a1_ and a2_ and into c2_, and brings k_ into 0 … a1_ − 1.
  void divideOut(const LimbInteger& s);
  /// Sets f to the composite that a1_, a2_, c2_, the half sum and difference, and k_ describe.
  void finish(LimbForm& f, bool isSquare);
  /// target = wx + yz.
  void setProducts(LimbInteger& target, const LimbInteger& w, const LimbInteger& x, const LimbInteger& y,
                   const LimbInteger& z);
  void normalise(LimbForm& f);

  std::size_t discriminantBits_;
  LimbEuclid euclid_;
  LimbInteger a1_, a2_, c2_, halfSum_, halfDifference_, k_;
  LimbInteger m0_, m1_, n0_, n1_;
  LimbInteger first_, second_, term_;
};

}  // namespace quadrica
