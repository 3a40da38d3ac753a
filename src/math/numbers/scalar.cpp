#include "math/numbers/scalar.hpp"

#include <functional>

#include "base/error.hpp"
#include "math/numbers/galois.hpp"
#include "math/numbers/ring.hpp"
#include "math/numbers/size.hpp"
#include "math/polynomials/polynomial.hpp"
#include "math/polynomials/polynomial_gcd.hpp"
#include "math/polynomials/tied_letters.hpp"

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

GaloisElement asGalois(const Scalar& a, const std::shared_ptr<const GaloisField>& field) {
  return a.kind() == Scalar::Kind::Galois ? a.galois() : GaloisElement(field, {asResidue(a, field->prime).value()});
}

/// Applies a ring operation to two scalars without letters, in the smallest ring that holds both.
template <class Operation>
Scalar onNumbers(const Scalar& a, const Scalar& b, Operation operation) {
  const Scalar& wider = (a.isModular() != b.isModular() ? a.isModular() : a.kind() > b.kind()) ? a : b;
  switch (wider.kind()) {
    case Scalar::Kind::Rational: return operation(a.rational(), b.rational());
    case Scalar::Kind::Residue:
      return operation(asResidue(a, wider.residue().modulus()), asResidue(b, wider.residue().modulus()));
    case Scalar::Kind::Galois:
      return operation(asGalois(a, wider.galois().field()), asGalois(b, wider.galois().field()));
    case Scalar::Kind::Surd:
    case Scalar::Kind::Letters: break;
  }
  return operation(a.surd(), b.surd());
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
  if (!std::holds_alternative<Kind>(value)) ensure(false, "a scalar is of the kind that the algorithm expects");
  return *std::get_if<Kind>(&value);
}

/// Copies or moves the variant. A rational is spared the variant's own dispatch, which costs more than its copy.
template <class Variant>
std::remove_cvref_t<Variant> passedOn(Variant&& value) {
  if (std::holds_alternative<Rational>(value)) return std::get<Rational>(std::forward<Variant>(value));
  return std::forward<Variant>(value);
}

}  // namespace

Scalar::Scalar() : value_() {}
Scalar::Scalar(Rational value) : value_(std::move(value)) {}
Scalar::Scalar(Integer value) : value_(Rational(std::move(value))) {}
Scalar::Scalar(Residue value) : value_(std::move(value)) {}
Scalar::Scalar(GaloisElement value) : value_(std::make_shared<const GaloisElement>(std::move(value))) {}
Scalar::Scalar(const Scalar& other) : value_(passedOn(other.value_)) {}
Scalar::Scalar(Scalar&& other) noexcept : value_(passedOn(std::move(other.value_))) {}

Scalar& Scalar::operator=(const Scalar& other) {
  if (this != &other) value_ = other.value_;
  return *this;
}

Scalar& Scalar::operator=(Scalar&& other) noexcept {
  if (isRational() && other.isRational()) {
    *std::get_if<Rational>(&value_) = std::move(*std::get_if<Rational>(&other.value_));
  } else {
    value_ = std::move(other.value_);
  }
  return *this;
}

Scalar::~Scalar() {
  if (Rational* const number = std::get_if<Rational>(&value_)) {
    std::destroy_at(number);
  } else {
    std::destroy_at(&value_);
  }
}

Scalar::Scalar(Surd value) : Scalar() {
  if (value.isRational()) {
    value_ = value.rationalPart();
  } else {
    value_ = std::move(value);
  }
}

Scalar::Scalar(Polynomial value) : Scalar() {
  value = withoutTiedSquares(std::move(value));
  if (value.degree() <= 0) {
    *this = value.coefficient({});
  } else {
    value_ = std::make_shared<const RationalFunction>(RationalFunction{std::move(value), Scalar(1)});
  }
}

Scalar Scalar::letter(const std::string& name) { return Scalar(Polynomial::letter(name)); }

Scalar Scalar::quotient(Polynomial numerator, Polynomial denominator) {
  untie(numerator, denominator);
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

bool Scalar::isZero() const {
  switch (kind()) {
    case Kind::Rational: return rational().isZero();
    case Kind::Residue: return residue().isZero();
    case Kind::Galois: return galois().isZero();
    case Kind::Surd:
    case Kind::Letters: break;
  }
  return false;
}

bool Scalar::isModular() const { return kind() == Kind::Residue || kind() == Kind::Galois; }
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
const GaloisElement& Scalar::galois() const { return *held<Galois>(value_); }
Integer Scalar::index() const { return isResidue() ? residue().value() : galois().index(); }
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
  switch (kind()) {
    case Kind::Rational: return rational().inverse();
    case Kind::Residue: return residue().inverse();
    case Kind::Surd: return surd().inverse();
    case Kind::Galois: return galois().inverse();
    case Kind::Letters: break;
  }
  return quotient(denominator(), numerator());
}

Scalar Scalar::conjugate() const { return isRational() || isModular() ? *this : Scalar(surd().conjugate()); }

Scalar Scalar::modulo(const Integer& m) const {
  if (isModular()) return *this;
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
