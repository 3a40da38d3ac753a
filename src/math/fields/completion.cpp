#include "math/fields/hyperbolic.hpp"
#include "math/integers/modular.hpp"

namespace quadrica::fields {
namespace {

/// The invariants of the part that is left of the form when planes are split off down to the dimension.
LocalClass classOfPart(const Diagonal& form, std::size_t dimension, const Place& place) {
  LocalClass part = localClass(form, place);
  while (part.dimension > dimension) part = withoutPlane(part, place);
  return part;
}

/// The squarefree determinant of that part.
Integer determinantOfPart(const Diagonal& form, std::size_t dimension, const std::vector<Place>& places) {
  const Rational determinant = productOfEntries(form);
  Integer squarefree = determinant.sign() * ((form.size() - dimension) % 4 == 0 ? 1 : -1);
  for (const Place& place : places) {
    if (place != kInfinity && valuation(determinant, place) % 2 != 0) squarefree *= place;
  }
  return squarefree;
}

/// A squarefree number with the places at which its Hilbert symbol with a fixed number is −1.
struct Signs {
  Integer number = 1;
  std::vector<bool> negative;

  std::size_t first() const { return std::find(negative.begin(), negative.end(), true) - negative.begin(); }

  void multiply(const Signs& other) {
    const Integer common = gcd(number, other.number);
    number = number / common * (other.number / common);
    for (std::size_t i = 0; i < negative.size(); ++i) negative[i] = negative[i] != other.negative[i];
  }
};

/// A binary form with determinant d and Hasse invariant ε represents a where (a, −d) = ε. That is a linear system over
/// 𝔽₂ for the prime factors of a. By Dirichlet's theorem, enough primes at which −d is a square make it solvable.
Integer valueOfBinaryPart(const Diagonal& form, std::vector<Place>& places) {
  const Integer discriminant = -determinantOfPart(form, 2, places);
  const std::vector<Place> given = places;
  Signs wanted;
  for (const Place& place : given) wanted.negative.push_back(classOfPart(form, 2, place).hasse < 0);
  std::vector<Signs> echelon;
  const auto offer = [&](const Integer& factor) {
    Signs signs{factor};
    for (const Place& place : given) signs.negative.push_back(hilbertSymbol(factor, discriminant, place) < 0);
    for (const Signs& row : echelon) {
      if (signs.negative[row.first()]) signs.multiply(row);
    }
    if (signs.first() == given.size()) return false;
    if (wanted.negative[signs.first()]) wanted.multiply(signs);
    echelon.push_back(std::move(signs));
    return true;
  };
  offer(-1);
  for (const Place& place : given) {
    if (place != kInfinity) offer(place);
  }
  for (Integer prime = 3; wanted.first() < given.size(); prime = nextPrime(prime)) {
    ensure(prime < 1'000'000, "small primes give the binary part a value");
    if (std::find(given.begin(), given.end(), prime) != given.end() || kronecker(discriminant, prime) != 1) continue;
    if (offer(prime)) places.push_back(prime);
  }
  return wanted.number;
}

/// A value of the anisotropic part, which has the given dimension.
Integer valueOfPart(const Diagonal& form, std::size_t dimension, std::vector<Place>& places) {
  if (dimension == 1) return determinantOfPart(form, 1, places);
  if (dimension == 2) return valueOfBinaryPart(form, places);
  int signature = 0;
  for (const Rational& entry : form) signature += entry.sign();
  Integer value = signature < 0 ? -1 : 1;
  if (dimension > 3) return value;
  // Where a ternary form is anisotropic it misses only the class of −d, so a valuation of the other parity will do.
  const Integer determinant = determinantOfPart(form, 3, places);
  for (const Place& place : places) {
    if (place != kInfinity && !divides(place, determinant) && anisotropicDimension(form, place) == 3) value *= place;
  }
  return value;
}

}  // namespace

std::vector<Integer> hyperbolicCompletion(Diagonal form, std::vector<Place>& places) {
  std::size_t dimension = 0;
  for (const Place& place : places) dimension = std::max(dimension, anisotropicDimension(form, place));
  std::vector<Integer> entries;
  entries.reserve(dimension);
  for (; dimension > 0; --dimension) {
    entries.push_back(-valueOfPart(form, dimension, places));
    form.emplace_back(entries.back());
  }
  return entries;
}

}  // namespace quadrica::fields
