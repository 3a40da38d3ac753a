#pragma once

#include "math/binary/cycle.hpp"

/// Ideals of the quadratic order ℤ[ω] of a non-square discriminant, with ω = (Δ + √Δ)/2.
namespace quadrica {

/// The ideal scale·(aℤ + (b + √Δ)/2·ℤ), with −a < b ≤ a. An element with the coordinates x, y has the norm
/// norm()·form(x, y).
struct QuadraticIdeal {
  Integer scale;
  BinaryForm form;

  /// Its index in the order.
  Integer norm() const { return scale * scale * form.a; }
  OrderElement element(const Integer& x, const Integer& y) const {
    return {scale * (2 * form.a * x + form.b * y), scale * y};
  }
  bool contains(const OrderElement& number) const;
};

/// The index in the order of the integer combinations of these elements; 0 if it is infinite.
Integer indexOfSpan(const std::vector<OrderElement>& elements);

/// The elements, and then their products with ω.
std::vector<OrderElement> withMultiplesOfOmega(const std::vector<OrderElement>& elements, const Integer& discriminant);

/// For elements of the order that are not all 0.
QuadraticIdeal idealGeneratedBy(const std::vector<OrderElement>& generators, const Integer& discriminant);

}  // namespace quadrica
