#pragma once

#include <vector>

#include "math/numbers/rational.hpp"

namespace quadrica {

/// A sum of rational multiples of square roots of integers, such as 1/2 + 3√5 − i√2. These sums form a field.
/// No two radicands differ by a square factor, so the terms are linearly independent and zero is recognised exactly,
/// even where a radicand is too large to be made squarefree.
class Surd {
 public:
  /// coefficient · √radicand, where √(−n) is i√n.
  struct Term {
    Rational coefficient;
    Integer radicand;
  };

  Surd() = default;
  Surd(const Rational& value);
  template <std::integral Word>
  Surd(Word value) : Surd(Rational(value)) {}

  static Surd sqrt(const Rational& radicand);

  /// Real terms first, by rising size of the radicand. No coefficient is 0.
  const std::vector<Term>& terms() const { return terms_; }
  bool isZero() const { return terms_.empty(); }
  bool isRational() const;
  bool isReal() const;
  Rational rationalPart() const;
  /// The least common denominator of the coefficients.
  Integer denominator() const;
  Surd realPart() const;
  Surd imaginaryPart() const;
  /// The complex conjugate.
  Surd conjugate() const;
  Surd inverse() const;

  /// For a real surd: a rational with a relative error below 2^−bits, and so with the right sign.
  Rational approximate(std::size_t bits) const;

  Surd operator-() const;
  friend Surd operator+(Surd a, const Surd& b);
  friend Surd operator-(const Surd& a, const Surd& b) { return a + -b; }
  friend Surd operator*(const Surd& a, const Surd& b);
  friend bool operator==(const Surd& a, const Surd& b) { return (a - b).isZero(); }

 private:
  void add(Term term);
  /// The image under a field automorphism of order two that negates at least one term.
  Surd someConjugate() const;

  std::vector<Term> terms_;
};

}  // namespace quadrica
