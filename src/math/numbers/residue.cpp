#include "math/numbers/residue.hpp"

#include "base/error.hpp"
#include "base/work.hpp"

namespace quadrica {
namespace {

const Integer& sharedModulus(const Residue& a, const Residue& b) {
  ensure(a.modulus() == b.modulus(), "residues in one calculation share their modulus");
  return a.modulus();
}

Integer unitInverse(const Integer& a, const Integer& modulus) {
  if (auto inverse = inverseMod(a, modulus)) return *inverse;
  throw Error(ErrorKind::Domain,
              "This divides by " + a.toString() + ", which has no inverse modulo " + modulus.toString() + ".");
}

}  // namespace

Residue::Residue(const Rational& value, Integer modulus)
    : value_(mod(value.numerator(), modulus)), modulus_(std::move(modulus)) {
  spend(60);
  if (!value.isInteger()) value_ = value_ * unitInverse(value.denominator(), modulus_) % modulus_;
}

Residue Residue::inverse() const { return {unitInverse(value_, modulus_), modulus_}; }

Residue operator+(const Residue& a, const Residue& b) { return {a.value_ + b.value_, sharedModulus(a, b)}; }
Residue operator-(const Residue& a, const Residue& b) { return {a.value_ - b.value_, sharedModulus(a, b)}; }
Residue operator*(const Residue& a, const Residue& b) { return {a.value_ * b.value_, sharedModulus(a, b)}; }

}  // namespace quadrica
