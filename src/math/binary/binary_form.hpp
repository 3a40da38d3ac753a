#pragma once

#include <string>

#include "math/matrices/matrix.hpp"
#include "math/numbers/integer.hpp"

namespace quadrica {

/// The integral matrix [r, s; t, u] of determinant ±1. Its columns are the new basis.
struct Unimodular {
  Integer r = 1;
  Integer s = 0;
  Integer t = 0;
  Integer u = 1;

  /// diag(1, −1).
  static Unimodular mirror() { return {1, 0, 0, -1}; }

  Integer determinant() const { return r * u - s * t; }
  Unimodular inverse() const;
  Matrix<Integer> matrix() const { return {{r, s}, {t, u}}; }
  std::size_t bitLength() const;

  friend Unimodular operator*(const Unimodular& left, const Unimodular& right);
  friend bool operator==(const Unimodular& left, const Unimodular& right) = default;
};

enum class FormKind {
  PositiveDefinite,
  NegativeDefinite,
  Indefinite,  ///< Δ > 0 is no square.
  Split,       ///< Δ > 0 is a square: a product of two independent linear forms.
  Degenerate,  ///< Δ = 0: a multiple of a square.
};

/// The integral form ax² + bxy + cy².
struct BinaryForm {
  Integer a;
  Integer b;
  Integer c;

  /// [a, b, ∗] of the given discriminant. 4a must divide b² − Δ.
  static BinaryForm completed(const Integer& a, const Integer& b, const Integer& discriminant);
  /// [1, 0, ∗] or [1, 1, ∗].
  static BinaryForm principal(const Integer& discriminant);

  Integer discriminant() const { return b * b - 4 * a * c; }
  Integer content() const { return gcd(gcd(a, b), c); }
  bool isZero() const { return a.isZero() && b.isZero() && c.isZero(); }
  FormKind kind() const;
  std::size_t bitLength() const;
  Integer operator()(const Integer& x, const Integer& y) const { return (a * x + b * y) * x + c * y * y; }

  /// The form with the matrix TᵗPT: the plain substitution, also where det T = −1.
  BinaryForm transformed(const Unimodular& change) const;
  /// The form divided by its content; the zero form stays.
  BinaryForm primitivePart() const;
  /// [a, −b, c], which lies in the inverse class.
  BinaryForm opposite() const { return {a, -b, c}; }
  /// [−a, b, −c], which lies in the same geometric class.
  BinaryForm twisted() const { return {-a, b, -c}; }
  /// [c, −b, a], which lies in the same proper class.
  BinaryForm swapped() const { return {c, -b, a}; }
  /// [c, b, a], which lies in the inverse class. The reversed forms of a cycle make a cycle in the opposite order.
  BinaryForm reversed() const { return {c, b, a}; }
  BinaryForm operator-() const { return {-a, -b, -c}; }

  /// "[a, b, c]".
  std::string toString() const;

  friend bool operator==(const BinaryForm& f, const BinaryForm& g) = default;
  friend std::strong_ordering operator<=>(const BinaryForm& f, const BinaryForm& g) = default;
};

/// Whether it is 0 or 1 modulo 4.
bool isDiscriminant(const Integer& n);

}  // namespace quadrica
