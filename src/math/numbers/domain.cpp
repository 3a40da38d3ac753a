#include "math/numbers/domain.hpp"

#include "base/error.hpp"
#include "math/polynomials/polynomial.hpp"

namespace quadrica {
namespace {

bool isGaussianInteger(const Scalar& a) {
  return Scalar(a.surd().realPart()).isInteger() && Scalar(a.surd().imaginaryPart()).isInteger();
}

/// Why a number does not lie in the ring, or null if it does.
const char* objection(Domain::Kind kind, const Scalar& a) {
  switch (kind) {
    case Domain::Kind::Integers: return a.isInteger() ? nullptr : " is not an integer, but the ring is ℤ.";
    case Domain::Kind::GaussianIntegers:
      return isGaussianInteger(a) ? nullptr : " is not of the form a + bi with integers a and b.";
    case Domain::Kind::Reals: return a.isReal() ? nullptr : " is not real, but the field is ℝ.";
    case Domain::Kind::PAdic:
      return a.isRational() ? nullptr : " is not rational; p-adic entries are typed as fractions.";
    default: return nullptr;
  }
}

}  // namespace

Scalar Domain::element(const Scalar& a) const {
  if (!isField() && !a.isPolynomial()) {
    throw Error(ErrorKind::Domain, a.toString() + " divides by a letter, which needs a field such as ℚ.");
  }
  if (isModular()) return a.modulo(modulus);
  if (a.hasLetters()) {
    const Polynomial numerator = a.numerator();
    for (const auto& term : numerator.terms()) element(term.second);
  } else if (const char* reason = objection(kind, a)) {
    throw Error(ErrorKind::Domain, a.toString() + reason);
  }
  return a;
}

bool Domain::isUnit(const Scalar& a) const {
  if (isField()) return !element(a).isZero();
  if (a.hasLetters()) {
    throw Error(ErrorKind::Domain, "In this ring, whether " + a.toString() +
                                       " is a unit can depend on its letters. Give them values, or choose a field.");
  }
  if (kind != Kind::Residues) return a * a.conjugate() == 1;
  return gcd(a.modulo(modulus).residue().value(), modulus) == 1;
}

}  // namespace quadrica
