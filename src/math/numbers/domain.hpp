#pragma once

#include <optional>

#include "math/numbers/scalar.hpp"

namespace quadrica {

struct GaloisField;

/// The ring that a question is asked over.
struct Domain {
  enum class Kind {
    Integers,
    GaussianIntegers,
    Rationals,
    Reals,
    Complex,
    PrimeField,       ///< ℤ/p, however it was written.
    PrimePowerField,  ///< 𝔽q for q = pᵏ and k > 1.
    Residues,         ///< ℤ/m for a composite m.
    PAdic,            ///< ℚp; its entries are written as rationals.
    Polynomials,      ///< In one letter, over ℚ or a finite field.
  };

  Kind kind = Kind::Rationals;
  /// The m of ℤ/m, or the prime of a finite field, of the polynomials over one, or of ℚp; else 0.
  Integer modulus;
  /// Set where the finite field is larger than 𝔽p.
  std::shared_ptr<const GaloisField> extension;
  /// The letter of a polynomial ring.
  std::string variable;

  /// Whether the ring is finite: ℤ/m or 𝔽q.
  bool isModular() const { return isFiniteField() || kind == Kind::Residues; }
  bool isFiniteField() const { return kind == Kind::PrimeField || kind == Kind::PrimePowerField; }
  bool isField() const;
  /// The number of elements, or 0 if there are infinitely many.
  Integer size() const;
  Integer characteristic() const { return kind == Kind::PAdic ? Integer() : modulus; }
  /// The field under a polynomial ring; any other ring is its own.
  Domain coefficients() const;

  /// Whether the letter has a meaning in the ring, as g has in 𝔽₉, and so is no unknown.
  bool isConstant(const std::string& letter) const;
  /// The scalar as an element of this ring; a domain error says why it is none. Letters stand for unknown elements,
  /// and ℚ grows by the square roots that are typed.
  Scalar element(const Scalar& a) const;
  /// Of a finite ring: the element with this `Scalar::index`.
  Scalar elementAt(const Integer& index) const;
  /// Over a field, a scalar with letters counts as a unit: it is one wherever it does not vanish.
  /// In a ring of numbers it is refused with a domain error.
  bool isUnit(const Scalar& a) const;

  /// Of a number in a field. 0 is a square.
  bool isSquare(const Scalar& a) const;
  /// A square root of a square in a field; over ℚp a surd, which stands for either root there. Over ℝ and ℂ there is
  /// none if it would need a root under a root, as that of √2 does.
  std::optional<Scalar> root(const Scalar& square) const;
};

}  // namespace quadrica
