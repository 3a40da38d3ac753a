#pragma once

#include <vector>

#include "math/numbers/rational.hpp"

/// Regular diagonal forms ⟨a₁, …, aₙ⟩ with rational entries, seen over ℝ and ℚp. No argument may be 0, and nothing
/// here factors a number.
namespace quadrica::fields {

/// A prime p for ℚp, or `kInfinity` for ℝ.
using Place = Integer;
constexpr int kInfinity = 0;

using Diagonal = std::vector<Rational>;

Rational productOfEntries(const Diagonal& form);

/// The standard integer that differs from a by a square of the completion: ±1 over ℝ; 1, 3, 5, 7 or twice that over
/// ℚ₂; else 1 or the least non-residue, or p times that.
Integer squareClassAt(const Rational& a, const Place& place);
inline bool isSquareAt(const Rational& a, const Place& place) { return squareClassAt(a, place) == 1; }

/// 1 if z² = ax² + by² has a solution other than 0 in the completion, else −1.
int hilbertSymbol(const Rational& a, const Rational& b, const Place& place);

/// What decides equivalence over ℚp.
struct LocalClass {
  std::size_t dimension = 0;
  /// The square class of the determinant, as `squareClassAt` gives it.
  Integer determinant = 1;
  /// ∏ (aᵢ, aⱼ) over i < j.
  int hasse = 1;

  friend bool operator==(const LocalClass&, const LocalClass&) = default;
};

LocalClass localClass(const Diagonal& form, const Place& place);
/// The class of q′ where q = H ⊥ q′ for a hyperbolic plane H.
LocalClass withoutPlane(const LocalClass& whole, const Place& place);

/// The dimension that is left when all hyperbolic planes are split off.
std::size_t anisotropicDimension(const Diagonal& form, const Place& place);
inline bool isIsotropicAt(const Diagonal& form, const Place& place) {
  return anisotropicDimension(form, place) < form.size();
}

/// Those of the places at which the form has no zero but 0.
std::vector<Place> anisotropicPlaces(const Diagonal& form, const std::vector<Place>& places);

/// The least prime p for which a is no square in ℚp. a must not be a square in ℚ.
Integer firstPrimeWithoutRoot(const Rational& a);

/// Decides as `isIsotropicAt` does, but without Hilbert symbols: by signs, by trying all residues modulo 16, or by
/// Euler's criterion on the entries of even and of odd valuation.
bool isIsotropicByResidues(const Diagonal& form, const Place& place);
inline int hilbertSymbolByResidues(const Rational& a, const Rational& b, const Place& place) {
  return isIsotropicByResidues({a, b, -1}, place) ? 1 : -1;
}

/// A rational that agrees in its first `digits` p-adic digits with a square root of a, which is a square in ℚp.
Rational approximateRoot(const Rational& a, const Integer& p, int digits);

}  // namespace quadrica::fields
