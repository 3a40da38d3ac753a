#pragma once

#include "math/numbers/rational.hpp"

namespace quadrica {

/// An element of ℤ/m, held in 0 … m − 1. Operands must share their modulus.
class Residue {
 public:
  /// Throws a domain error if the denominator is no unit modulo m.
  Residue(const Rational& value, Integer modulus);

  const Integer& value() const { return value_; }
  const Integer& modulus() const { return modulus_; }
  bool isZero() const { return value_.isZero(); }
  /// Throws a domain error unless the residue is a unit.
  Residue inverse() const;

  friend Residue operator+(const Residue& a, const Residue& b);
  friend Residue operator-(const Residue& a, const Residue& b);
  friend Residue operator*(const Residue& a, const Residue& b);
  friend bool operator==(const Residue& a, const Residue& b) = default;

 private:
  Integer value_;
  Integer modulus_;
};

}  // namespace quadrica
