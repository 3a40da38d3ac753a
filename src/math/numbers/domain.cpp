#include "math/numbers/domain.hpp"

#include "base/error.hpp"
#include "math/fields/local.hpp"
#include "math/integers/modular.hpp"
#include "math/numbers/galois.hpp"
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

/// With the generator of 𝔽q in place of its letter.
Scalar inFiniteRing(const Scalar& a, const Domain& field) {
  if (!field.extension) return a.modulo(field.modulus);
  const Scalar one = field.elementAt(1);
  if (!a.hasLetters()) return one * a;
  return one * substitute(a, {{GaloisField::kGenerator, field.elementAt(field.modulus)}});
}

Scalar inPolynomialRing(const Scalar& a, const Domain& ring) {
  Scalar f = ring.coefficients().element(a);
  const Polynomial numerator = f.numerator();
  for (const std::string& letter : lettersOf({f})) {
    if (letter == ring.variable) continue;
    throw Error(ErrorKind::Domain,
                a.toString() + " holds the letter " + letter + ", but the ring has only " + ring.variable + ".");
  }
  if (!f.isPolynomial()) throw Error(ErrorKind::Domain, a.toString() + " is not a polynomial.");
  for (const auto& term : numerator.terms()) {
    if (term.second.kind() != Scalar::Kind::Surd) continue;
    throw Error(ErrorKind::Domain, term.second.toString() + " is not rational, but the coefficients lie in ℚ.");
  }
  return f;
}

/// Tonelli and Shanks, with the generator as the non-square.
Scalar galoisRoot(const Scalar& square, const Domain& field) {
  if (field.modulus == 2) return pow(square, field.size() / 2);
  Integer odd = field.size() - 1;
  const int twos = removePowers(odd, 2);
  Scalar root = pow(square, (odd + 1) / 2);
  Scalar correction = pow(field.elementAt(field.modulus), odd);
  for (int k = twos - 2; k >= 0; --k, correction *= correction) {
    if (pow(root * root / square, Integer(1) << k) != 1) root *= correction;
  }
  return root.index() < (-root).index() ? root : -root;
}

/// √(x + y) = √((x + r)/2) ± √((x − r)/2), where x is rational and x² − y² is the square of a rational r.
std::optional<Scalar> denestedRoot(const Scalar& square) {
  const Rational x = square.surd().rationalPart();
  const Scalar norm = square * (Scalar(x) * 2 - square);
  if (!norm.isRational() || !isSquare(norm.rational())) return std::nullopt;
  const Rational r = squareRoot(norm.rational()).rational();
  const Scalar first = squareRoot((x + r) / 2);
  const Scalar second = squareRoot((x - r) / 2);
  const Scalar sum = first + second;
  return sum * sum == square ? sum : first - second;
}

}  // namespace

bool Domain::isField() const {
  return kind != Kind::Integers && kind != Kind::GaussianIntegers && kind != Kind::Residues &&
         kind != Kind::Polynomials;
}

Integer Domain::size() const { return !isModular() ? Integer() : extension ? extension->size() : modulus; }

Domain Domain::coefficients() const {
  if (kind != Kind::Polynomials) return *this;
  return {modulus.isZero() ? Kind::Rationals
          : extension      ? Kind::PrimePowerField
                           : Kind::PrimeField,
          modulus, extension};
}

bool Domain::isConstant(const std::string& letter) const { return extension && letter == GaloisField::kGenerator; }

Scalar Domain::element(const Scalar& a) const {
  if (kind == Kind::Polynomials) return inPolynomialRing(a, *this);
  if (!isField() && !a.isPolynomial()) {
    throw Error(ErrorKind::Domain, a.toString() + " divides by a letter, which needs a field such as ℚ.");
  }
  if (isModular()) return inFiniteRing(a, *this);
  if (a.hasLetters()) {
    const Polynomial numerator = a.numerator();
    for (const auto& term : numerator.terms()) element(term.second);
  } else if (const char* reason = objection(kind, a)) {
    throw Error(ErrorKind::Domain, a.toString() + reason);
  }
  return a;
}

Scalar Domain::elementAt(const Integer& index) const {
  if (!extension) return Residue(index, modulus);
  std::vector<Integer> digits;
  for (Integer rest = index; !rest.isZero(); rest /= modulus) digits.push_back(rest % modulus);
  return GaloisElement(extension, std::move(digits));
}

bool Domain::isUnit(const Scalar& a) const {
  if (isField()) return !element(a).isZero();
  if (kind == Kind::Polynomials) return element(a).numerator().degree() == 0;
  if (a.hasLetters()) {
    throw Error(ErrorKind::Domain, "In this ring, whether " + a.toString() +
                                       " is a unit can depend on its letters. Give them values, or choose a field.");
  }
  if (kind != Kind::Residues) return a * a.conjugate() == 1;
  return gcd(a.modulo(modulus).index(), modulus) == 1;
}

bool Domain::isSquare(const Scalar& a) const {
  ensure(isField(), "squares are recognised in a field");
  const Scalar x = element(a);
  if (x.isZero() || kind == Kind::Complex || characteristic() == 2) return true;
  if (kind == Kind::Reals) return x.sign() > 0;
  if (kind == Kind::PAdic) return fields::isSquareAt(x.rational(), modulus);
  if (kind == Kind::Rationals) return quadrica::isSquare(x.rational());
  return extension ? pow(x, size() / 2) == 1 : kronecker(x.index(), modulus) == 1;
}

std::optional<Scalar> Domain::root(const Scalar& square) const {
  ensure(isSquare(square), "a root is taken of a square");
  const Scalar x = element(square);
  if (x.isZero()) return x;
  if (isFiniteField()) return extension ? galoisRoot(x, *this) : elementAt(sqrtModPrime(x.index(), modulus).value());
  return x.isRational() ? squareRoot(x.rational()) : denestedRoot(x);
}

}  // namespace quadrica
