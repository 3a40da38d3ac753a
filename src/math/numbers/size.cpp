#include "math/numbers/size.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "math/numbers/galois.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {

std::size_t longestBits(const Scalar& a) {
  std::size_t longest = 0;
  switch (a.kind()) {
    case Scalar::Kind::Rational:
      return std::max(a.rational().numerator().bitLength(), a.rational().denominator().bitLength());
    case Scalar::Kind::Residue: return a.residue().modulus().bitLength();
    case Scalar::Kind::Galois: return a.galois().field()->size().bitLength();
    case Scalar::Kind::Letters:
      for (const Polynomial& part : {a.numerator(), a.denominator()}) {
        for (const auto& term : part.terms()) longest = std::max(longest, longestBits(term.second));
      }
      return longest;
    case Scalar::Kind::Surd: break;
  }
  const Surd surd = a.surd();
  for (const Surd::Term& term : surd.terms()) {
    longest = std::max({longest, longestBits(term.coefficient), term.radicand.bitLength()});
  }
  return longest;
}

void requireRoomToSquare(const Scalar& a) {
  if (2 * longestBits(a) > limits::kNumberBits) {
    throw Error(ErrorKind::Limit, withLimit("This power would have more than # digits.", limits::kNumberDigits));
  }
}

}  // namespace quadrica
