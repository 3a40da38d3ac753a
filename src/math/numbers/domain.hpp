#pragma once

#include "math/numbers/scalar.hpp"

namespace quadrica {

/// The ring that a question is asked over.
struct Domain {
  enum class Kind {
    Integers,
    GaussianIntegers,
    Rationals,
    Reals,
    Complex,
    PrimeField,  ///< ℤ/p, however it was written.
    Residues,    ///< ℤ/m for a composite m.
    PAdic,       ///< ℚp; its entries are written as rationals.
  };

  Kind kind = Kind::Rationals;
  /// m or p, for the last three kinds.
  Integer modulus;

  bool isModular() const { return kind == Kind::PrimeField || kind == Kind::Residues; }
  bool isField() const { return kind != Kind::Integers && kind != Kind::GaussianIntegers && kind != Kind::Residues; }

  /// The scalar as an element of this ring; a domain error says why it is none. Letters stand for unknown elements,
  /// and ℚ grows by the square roots that are typed.
  Scalar element(const Scalar& a) const;
  /// Over a field, a scalar with letters counts as a unit: it is one wherever it does not vanish.
  /// In any other ring it is refused with a domain error.
  bool isUnit(const Scalar& a) const;
};

}  // namespace quadrica
