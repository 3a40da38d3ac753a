#pragma once

#include <memory>
#include <string>
#include <variant>

#include "math/numbers/residue.hpp"
#include "math/numbers/surd.hpp"

namespace quadrica {

class GaloisElement;
class Polynomial;
struct RationalFunction;

/// Any exact entry of a matrix: a rational, a residue, a surd, an element of a field of pᵏ elements, or a quotient of
/// polynomials in letters. A value always takes its simplest kind (√2·√2 and a/a are rationals). A rational that meets
/// a residue is reduced. Dividing by zero, or by a residue that is no unit, throws a domain error.
class Scalar {
 public:
  /// Code that depends on the kind switches over it without a default, so a new kind fails to compile there.
  enum class Kind { Rational, Residue, Surd, Galois, Letters };

  Scalar();
  Scalar(Rational value);
  Scalar(Integer value);
  template <std::integral Word>
  Scalar(Word value) : Scalar(Integer(value)) {}
  Scalar(Residue value);
  Scalar(Surd value);
  Scalar(GaloisElement value);
  explicit Scalar(Polynomial value);
  static Scalar letter(const std::string& name);
  /// Cancels common factors.
  static Scalar quotient(Polynomial numerator, Polynomial denominator);

  // Out of line, to keep the many functions that copy scalars small.
  Scalar(const Scalar& other);
  Scalar(Scalar&& other) noexcept;
  Scalar& operator=(const Scalar& other);
  Scalar& operator=(Scalar&& other) noexcept;
  ~Scalar();

  Kind kind() const { return static_cast<Kind>(value_.index()); }
  bool isZero() const;
  bool isInteger() const;
  bool isRational() const;
  /// An element of ℤ/m.
  bool isResidue() const;
  /// An element of a finite ring: of ℤ/m, or of a field of pᵏ elements.
  bool isModular() const;
  /// A rational or a real surd.
  bool isReal() const;
  bool hasLetters() const;
  /// No letter stands in a denominator.
  bool isPolynomial() const;

  // Each requires a value of that kind; `surd` takes a rational too.
  const Rational& rational() const;
  const Integer& integer() const;
  const Residue& residue() const;
  const GaloisElement& galois() const;
  Surd surd() const;
  /// Of a modular scalar: its place among the elements of its ring, from 0. For a residue that is its value.
  Integer index() const;
  /// Of any scalar. Without letters, the numerator is the scalar itself and the denominator is 1.
  Polynomial numerator() const;
  Polynomial denominator() const;

  /// Both require a real value.
  int sign() const;
  double toDouble() const;

  Scalar inverse() const;
  /// The complex conjugate of a number.
  Scalar conjugate() const;
  /// In ℤ/m. Throws a domain error for a square root, or a denominator that is no unit.
  Scalar modulo(const Integer& m) const;

  /// ASCII with explicit operators: "-3/4", "(5+sqrt(37))/2", "t^2-2*t".
  std::string toString() const;

  Scalar operator-() const;
  friend Scalar operator+(const Scalar& a, const Scalar& b);
  friend Scalar operator-(const Scalar& a, const Scalar& b);
  friend Scalar operator*(const Scalar& a, const Scalar& b);
  friend Scalar operator/(const Scalar& a, const Scalar& b);
  friend bool operator==(const Scalar& a, const Scalar& b);

  Scalar& operator+=(const Scalar& other) { return *this = *this + other; }
  Scalar& operator-=(const Scalar& other) { return *this = *this - other; }
  Scalar& operator*=(const Scalar& other) { return *this = *this * other; }
  Scalar& operator/=(const Scalar& other) { return *this = *this / other; }

 private:
  using Letters = std::shared_ptr<const RationalFunction>;
  using Galois = std::shared_ptr<const GaloisElement>;

  /// In a union, so that the destructor can end a rational without the variant's dispatch.
  union {
    /// The alternatives stand in the order of `Kind`.
    std::variant<Rational, Residue, Surd, Galois, Letters> value_;
  };
};

/// Requires a real value.
Scalar abs(const Scalar& a);
/// Throws a limit error if the result would be huge.
Scalar pow(const Scalar& base, const Integer& exponent);
/// The root of a rational: not negative, or i times such a root.
Scalar squareRoot(const Rational& radicand);

}  // namespace quadrica
