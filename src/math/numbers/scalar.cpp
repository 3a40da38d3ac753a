#include "math/numbers/scalar.hpp"

#include <functional>

#include "base/error.hpp"
#include "math/numbers/ring.hpp"
#include "math/numbers/size.hpp"
#include "math/polynomials/polynomial.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica {

/// In lowest terms, with a letter somewhere. The denominator's leading coefficient is 1.
struct RationalFunction {
  Polynomial numerator;
  Polynomial denominator;
};

namespace {

Residue asResidue(const Scalar& a, const Integer& modulus) {
  if (a.isResidue()) return a.residue();
  if (a.isRational()) return {a.rational(), modulus};
  throw Error(ErrorKind::Domain,
              "Square roots and i have no fixed meaning modulo " + modulus.toString() + ". Use whole numbers.");
}

/// Applies a ring operation to two scalars without letters, in the smallest ring that holds both.
template <class Operation>
Scalar onNumbers(const Scalar& a, const Scalar& b, Operation operation) {
  if (a.isRational() && b.isRational()) return operation(a.rational(), b.rational());
  if (!a.isResidue() && !b.isResidue()) return operation(a.surd(), b.surd());
  const Integer& modulus = (a.isResidue() ? a : b).residue().modulus();
  return operation(asResidue(a, modulus), asResidue(b, modulus));
}

template <class Operation>
Scalar addOrSubtract(const Scalar& a, const Scalar& b, Operation operation) {
  if (!a.hasLetters() && !b.hasLetters()) return onNumbers(a, b, operation);
  const Polynomial left = a.denominator();
  const Polynomial right = b.denominator();
  if (left == right) return Scalar::quotient(operation(a.numerator(), b.numerator()), left);
  return Scalar::quotient(operation(a.numerator() * right, b.numerator() * left), left * right);
}

template <class Kind, class Variant>
const Kind& held(const Variant& value) {
  const Kind* kind = std::get_if<Kind>(&value);
  ensure(kind != nullptr, "a scalar is of the kind that the algorithm expects");
  return *kind;
}

}  // namespace

Scalar::Scalar() = default;
Scalar::Scalar(Rational value) : value_(std::move(value)) {}
Scalar::Scalar(Integer value) : value_(Rational(std::move(value))) {}
Scalar::Scalar(Residue value) : value_(std::move(value)) {}
Scalar::Scalar(const Scalar& other) = default;
Scalar::Scalar(Scalar&& other) noexcept = default;
Scalar& Scalar::operator=(const Scalar& other) = default;
Scalar& Scalar::operator=(Scalar&& other) noexcept = default;
Scalar::~Scalar() = default;

Scalar::Scalar(Surd value) {
  if (value.isRational()) {
    value_ = value.rationalPart();
  } else {
    value_ = std::move(value);
  }
}

Scalar::Scalar(Polynomial value) {
  if (value.degree() <= 0) {
    *this = value.coefficient({});
  } else {
    value_ = std::make_shared<const RationalFunction>(RationalFunction{std::move(value), Scalar(1)});
  }
}

Scalar Scalar::letter(const std::string& name) { return Scalar(Polynomial::letter(name)); }

Scalar Scalar::quotient(Polynomial numerator, Polynomial denominator) {
  if (denominator.degree() > 0) {
    const Polynomial common = gcd(numerator, denominator);
    numerator = exactQuotient(numerator, common);
    denominator = exactQuotient(denominator, common);
  }
  if (denominator.leadingCoefficient() != 1) {
    const Polynomial scale = denominator.leadingCoefficient().inverse();
    numerator = numerator * scale;
    denominator = denominator * scale;
  }
  if (denominator.degree() == 0) return Scalar(std::move(numerator));
  Scalar result;
  result.value_ =
      std::make_shared<const RationalFunction>(RationalFunction{std::move(numerator), std::move(denominator)});
  return result;
}

bool Scalar::isZero() const { return isRational() ? rational().isZero() : isResidue() && residue().isZero(); }
bool Scalar::isInteger() const { return isRational() && rational().isInteger(); }
bool Scalar::isRational() const { return std::holds_alternative<Rational>(value_); }
bool Scalar::isResidue() const { return std::holds_alternative<Residue>(value_); }
bool Scalar::hasLetters() const { return std::holds_alternative<Letters>(value_); }
bool Scalar::isPolynomial() const { return !hasLetters() || held<Letters>(value_)->denominator.degree() == 0; }

bool Scalar::isReal() const {
  return isRational() || (std::holds_alternative<Surd>(value_) && held<Surd>(value_).isReal());
}

const Rational& Scalar::rational() const { return held<Rational>(value_); }
const Residue& Scalar::residue() const { return held<Residue>(value_); }
Surd Scalar::surd() const { return isRational() ? Surd(rational()) : held<Surd>(value_); }

const Integer& Scalar::integer() const {
  ensure(isInteger(), "a scalar taken as an integer is one");
  return rational().numerator();
}

Polynomial Scalar::numerator() const { return hasLetters() ? held<Letters>(value_)->numerator : Polynomial(*this); }
Polynomial Scalar::denominator() const { return hasLetters() ? held<Letters>(value_)->denominator : Polynomial(1); }

int Scalar::sign() const { return isRational() ? rational().sign() : surd().approximate(1).sign(); }
double Scalar::toDouble() const { return isRational() ? rational().toDouble() : surd().approximate(64).toDouble(); }

Scalar Scalar::inverse() const {
  if (isRational()) return rational().inverse();
  if (isResidue()) return residue().inverse();
  return hasLetters() ? quotient(denominator(), numerator()) : Scalar(surd().inverse());
}

Scalar Scalar::conjugate() const { return isRational() || isResidue() ? *this : Scalar(surd().conjugate()); }

Scalar Scalar::modulo(const Integer& m) const {
  if (!hasLetters()) return asResidue(*this, m);
  const Polynomial one = Scalar(Residue(1, m));
  return quotient(numerator() * one, denominator() * one);
}

Scalar Scalar::operator-() const { return isRational() ? Scalar(-rational()) : Scalar() - *this; }
Scalar operator+(const Scalar& a, const Scalar& b) { return addOrSubtract(a, b, std::plus<>()); }
Scalar operator-(const Scalar& a, const Scalar& b) { return addOrSubtract(a, b, std::minus<>()); }

Scalar operator*(const Scalar& a, const Scalar& b) {
  if (!a.hasLetters() && !b.hasLetters()) return onNumbers(a, b, std::multiplies<>());
  return Scalar::quotient(a.numerator() * b.numerator(), a.denominator() * b.denominator());
}

Scalar operator/(const Scalar& a, const Scalar& b) { return a * b.inverse(); }

bool operator==(const Scalar& a, const Scalar& b) {
  if (a.isRational() && b.isRational()) return a.rational() == b.rational();
  if (!a.hasLetters() && !b.hasLetters()) return (a - b).isZero();
  return a.numerator() == b.numerator() && a.denominator() == b.denominator();
}

Scalar abs(const Scalar& a) { return a.sign() < 0 ? -a : a; }

Scalar pow(const Scalar& base, const Integer& exponent) {
  if (exponent.sign() < 0) return pow(base.inverse(), -exponent);
  Scalar power = oneLike(base);
  for (std::size_t bit = exponent.bitLength(); bit-- > 0;) {
    requireRoomToSquare(power);
    power *= exponent.bit(bit) ? power * base : power;
  }
  return power;
}

Scalar squareRoot(const Rational& radicand) { return Surd::sqrt(radicand); }

}  // namespace quadrica
