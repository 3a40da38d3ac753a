#include "math/numbers/size.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {

std::size_t longestBits(const Scalar& a) {
  if (a.isRational()) return std::max(a.rational().numerator().bitLength(), a.rational().denominator().bitLength());
  if (a.isResidue()) return a.residue().modulus().bitLength();
  std::size_t longest = 0;
  if (a.hasLetters()) {
    for (const Polynomial& part : {a.numerator(), a.denominator()}) {
      for (const auto& term : part.terms()) longest = std::max(longest, longestBits(term.second));
    }
    return longest;
  }
  const Surd surd = a.surd();
  for (const Surd::Term& term : surd.terms()) {
    longest = std::max({longest, longestBits(term.coefficient), term.radicand.bitLength()});
  }
  return longest;
}

void requireRoomToSquare(const Scalar& a) {
  if (2 * longestBits(a) > limits::kNumberBits) {
    throw Error(ErrorKind::Limit, "This power would have more than 120,000 digits.");
  }
}

}  // namespace quadrica
