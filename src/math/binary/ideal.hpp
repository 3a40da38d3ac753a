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
  std::vector<OrderElement> basis() const { return {element(1, 0), element(0, 1)}; }
  bool contains(const OrderElement& number) const;
};

/// The index in the order of the integer combinations of these elements; 0 if it is infinite.
Integer indexOfSpan(const std::vector<OrderElement>& elements);

/// The elements, and then their products with ω.
std::vector<OrderElement> withMultiplesOfOmega(const std::vector<OrderElement>& elements, const Integer& discriminant);

/// For elements of the order that are not all 0.
QuadraticIdeal idealGeneratedBy(const std::vector<OrderElement>& generators, const Integer& discriminant);

/// The products of each basis element of one with each of the other.
std::vector<OrderElement> productsOfBases(const QuadraticIdeal& first, const QuadraticIdeal& second);
QuadraticIdeal intersectionOf(const QuadraticIdeal& first, const QuadraticIdeal& second);

/// a/b for b ≠ 0, if that lies in the order.
std::optional<OrderElement> quotientInOrder(const OrderElement& a, const OrderElement& b, const Integer& discriminant);

}  // namespace quadrica
