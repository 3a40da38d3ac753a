#pragma once

#include <memory>
#include <vector>

#include "math/numbers/integer.hpp"

namespace quadrica {

class Polynomial;

/// 𝔽p[g] modulo a polynomial of degree 2 or more, chosen so that the powers of g are all elements but 0.
struct GaloisField {
  static constexpr const char* kGenerator = "g";

  Integer prime;
  /// The coefficients of the monic polynomial below its leading one, lowest first, in 0 … p − 1.
  std::vector<Integer> lower;

  std::size_t degree() const { return lower.size(); }
  Integer size() const { return pow(prime, degree()); }
  /// In the letter g, with whole coefficients.
  Polynomial polynomial() const;
};

/// The polynomial is the first in Conway's order whose root g generates the units and has the least primitive root as
/// its norm. For a prime degree that is Conway's polynomial. Throws a limit error past 2¹²⁸ elements or degree 64.
std::shared_ptr<const GaloisField> galoisField(const Integer& prime, std::size_t degree);

/// An element of such a field. Operands must share their field.
class GaloisElement {
 public:
  /// The polynomial in g with these coefficients, lowest first and any number of them.
  GaloisElement(std::shared_ptr<const GaloisField> field, std::vector<Integer> coefficients);

  const std::shared_ptr<const GaloisField>& field() const { return field_; }
  bool isZero() const;
  /// In 0 … q − 1: the coefficients as digits to the base p.
  Integer index() const;
  /// In the letter g, with coefficients in 0 … p − 1.
  Polynomial polynomial() const;

  /// For an exponent that is not negative.
  GaloisElement power(const Integer& exponent) const;
  /// Throws a domain error for 0.
  GaloisElement inverse() const;

  friend GaloisElement operator+(const GaloisElement& a, const GaloisElement& b);
  friend GaloisElement operator-(const GaloisElement& a, const GaloisElement& b);
  friend GaloisElement operator*(const GaloisElement& a, const GaloisElement& b);

 private:
  std::shared_ptr<const GaloisField> field_;
  /// As many as the field's degree.
  std::vector<Integer> coefficients_;
};

}  // namespace quadrica
