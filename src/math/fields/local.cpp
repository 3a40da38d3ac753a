#include "math/fields/local.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "math/integers/modular.hpp"

namespace quadrica::fields {
namespace {

/// a = p^oddPower · unit, up to a square.
struct Split {
  bool oddPower = false;
  /// Modulo p, or modulo 8 for p = 2.
  Integer unit;
};

Split splitAt(const Rational& a, const Integer& p) {
  Integer unit = a.numerator() * a.denominator();
  const bool oddPower = removePowers(unit, p) % 2 != 0;
  return {oddPower, mod(unit, p == 2 ? 8 : p)};
}

std::size_t countNegative(const Diagonal& form) {
  return std::count_if(form.begin(), form.end(), [](const Rational& a) { return a.sign() < 0; });
}

bool isIsotropic(const LocalClass& form, const Integer& p) {
  switch (form.dimension) {
    case 0:
    case 1: return false;
    case 2: return isSquareAt(-form.determinant, p);
    case 3: return form.hasse == hilbertSymbol(-1, -form.determinant, p);
    case 4: return form.determinant != 1 || form.hasse == hilbertSymbol(-1, -1, p);
    default: return true;
  }
}

/// With no entry divisible by 4, a zero modulo 16 that has an odd coordinate lifts to ℤ₂.
bool hasOddZeroModuloSixteen(const Diagonal& form) {
  // reached[k][s]: the sum s is reached, with (k = 1) or without (k = 0) an odd coordinate.
  std::array<std::array<bool, 16>, 2> reached{};
  reached[0][0] = true;
  for (const Rational& a : form) {
    const Split split = splitAt(a, 2);
    const auto entry = static_cast<int>(split.unit.toInt64()) * (split.oddPower ? 2 : 1);
    auto next = reached;
    for (int sum = 0; sum < 16; ++sum) {
      for (int x = 1; x < 4; ++x) {
        for (const int odd : {0, 1}) next[odd | (x % 2)][(sum + entry * x * x) % 16] |= reached[odd][sum];
      }
    }
    reached = next;
  }
  return reached[1][0];
}

}  // namespace

Rational productOfEntries(const Diagonal& form) {
  Rational product = 1;
  for (const Rational& a : form) product *= a;
  return product;
}

Integer squareClassAt(const Rational& a, const Place& place) {
  if (place == kInfinity) return a.sign();
  const Split split = splitAt(a, place);
  const Integer unit = place == 2 ? split.unit : kronecker(split.unit, place) == 1 ? 1 : leastNonSquare(place);
  return split.oddPower ? unit * place : unit;
}

int hilbertSymbol(const Rational& a, const Rational& b, const Place& place) {
  if (place == kInfinity) return a.sign() < 0 && b.sign() < 0 ? -1 : 1;
  const Split first = splitAt(a, place);
  const Split second = splitAt(b, place);
  const auto character = [&](const Integer& unit) { return kronecker(unit, place); };
  const bool twisted =
      place == 2 ? first.unit.bit(1) && second.unit.bit(1) : first.oddPower && second.oddPower && place.bit(1);
  return (twisted ? -1 : 1) * (second.oddPower ? character(first.unit) : 1) *
         (first.oddPower ? character(second.unit) : 1);
}

LocalClass localClass(const Diagonal& form, const Place& place) {
  LocalClass result{form.size()};
  for (const Rational& a : form) {
    const Integer entry = squareClassAt(a, place);
    result.hasse *= hilbertSymbol(result.determinant, entry, place);
    result.determinant = squareClassAt(result.determinant * entry, place);
  }
  return result;
}

LocalClass withoutPlane(const LocalClass& whole, const Place& place) {
  const Integer determinant = squareClassAt(-whole.determinant, place);
  return {whole.dimension - 2, determinant, whole.hasse * hilbertSymbol(-1, determinant, place)};
}

std::size_t anisotropicDimension(const Diagonal& form, const Place& place) {
  if (place == kInfinity) return form.size() - 2 * std::min(countNegative(form), form.size() - countNegative(form));
  LocalClass rest = localClass(form, place);
  while (isIsotropic(rest, place)) rest = withoutPlane(rest, place);
  return rest.dimension;
}

std::vector<Place> anisotropicPlaces(const Diagonal& form, const std::vector<Place>& places) {
  std::vector<Place> failing;
  for (const Place& place : places) {
    if (!isIsotropicAt(form, place)) failing.push_back(place);
  }
  return failing;
}

Integer firstPrimeWithoutRoot(const Rational& a) {
  ensure(!isSquare(a), "only a rational that is no square lacks a p-adic root");
  Integer p = 2;
  while (isSquareAt(a, p)) p = nextPrime(p);
  return p;
}

bool isIsotropicByResidues(const Diagonal& form, const Place& place) {
  if (place == kInfinity) return countNegative(form) > 0 && countNegative(form) < form.size();
  if (place == 2) return hasOddZeroModuloSixteen(form);
  std::array<std::vector<Integer>, 2> units;
  for (const Rational& a : form) {
    Split split = splitAt(a, place);
    units[split.oddPower ? 1 : 0].push_back(std::move(split.unit));
  }
  return std::any_of(units.begin(), units.end(), [&](const std::vector<Integer>& part) {
    return part.size() > 2 || (part.size() == 2 && powMod(-part[0] * part[1], place >> 1, place) == 1);
  });
}

Rational approximateRoot(const Rational& a, const Integer& p, int digits) {
  // A root modulo 2ᵏ⁺¹ is only sure to agree with a 2-adic root in k digits.
  const int exponent = digits + 2;
  const Integer modulus = pow(p, exponent);
  const Rational unit = unitPart(a, p);
  const Integer square = mod(unit.numerator() * *inverseMod(unit.denominator(), modulus), modulus);
  const std::optional<Integer> root = sqrtModPrimePower(square, p, exponent);
  ensure(root.has_value(), "a p-adic square has a root");
  return pow(Rational(p), valuation(a, p) / 2) * mod(*root, pow(p, digits));
}

}  // namespace quadrica::fields
