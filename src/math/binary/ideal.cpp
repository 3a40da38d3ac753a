#include "math/binary/ideal.hpp"

#include "math/matrices/smith.hpp"

namespace quadrica {
namespace {

/// A basis of the elements' span: the least positive integer in it, or 0, and an element with the least positive u.
struct TriangularBasis {
  explicit TriangularBasis(const std::vector<OrderElement>& elements) {
    for (const OrderElement& element : elements) {
      const Bezout bezout = extendedGcd(second.u, element.u);
      const Integer rational =
          bezout.gcd.isZero() ? element.t : (second.t * element.u - element.t * second.u) / bezout.gcd;
      first = gcd(first, rational / 2);
      second = {bezout.u * second.t + bezout.v * element.t, bezout.gcd};
    }
  }

  Integer first;
  OrderElement second;
};

}  // namespace

bool QuadraticIdeal::contains(const OrderElement& number) const {
  return divides(scale, number.u) && divides(2 * scale * form.a, number.t - form.b * number.u);
}

Integer indexOfSpan(const std::vector<OrderElement>& elements) {
  const TriangularBasis basis(elements);
  return basis.first * basis.second.u;
}

std::vector<OrderElement> withMultiplesOfOmega(const std::vector<OrderElement>& elements, const Integer& discriminant) {
  std::vector<OrderElement> all = elements;
  for (const OrderElement& element : elements) all.push_back(element.times({discriminant, 1}, discriminant));
  return all;
}

std::vector<OrderElement> productsOfBases(const QuadraticIdeal& first, const QuadraticIdeal& second) {
  std::vector<OrderElement> products;
  for (const OrderElement& a : first.basis()) {
    for (const OrderElement& b : second.basis()) products.push_back(a.times(b, first.form.discriminant()));
  }
  return products;
}

QuadraticIdeal intersectionOf(const QuadraticIdeal& first, const QuadraticIdeal& second) {
  Matrix<Scalar> rows(0, 2);
  for (const QuadraticIdeal* ideal : {&first, &second}) {
    for (const OrderElement& element : ideal->basis()) rows.appendRow({element.t, element.u});
  }
  // The last two rows of U span the relations between the two bases.
  const Matrix<Integer> u = toIntegers(smithForm(rows, EuclideanRing()).u);
  return idealGeneratedBy({first.element(u(2, 0), u(2, 1)), first.element(u(3, 0), u(3, 1))},
                          first.form.discriminant());
}

std::optional<OrderElement> quotientInOrder(const OrderElement& a, const OrderElement& b, const Integer& discriminant) {
  const Integer norm = b.norm(discriminant);
  const auto [t, u] = a.times({b.t, -b.u}, discriminant);
  if (!divides(norm, u) || !divides(2 * norm, t - u * discriminant)) return std::nullopt;
  return OrderElement{t / norm, u / norm};
}

QuadraticIdeal idealGeneratedBy(const std::vector<OrderElement>& generators, const Integer& discriminant) {
  const TriangularBasis basis(withMultiplesOfOmega(generators, discriminant));
  const Integer& scale = basis.second.u;
  const Integer a = basis.first / scale;
  return {scale, BinaryForm::completed(a, a - mod(a - basis.second.t / scale, 2 * a), discriminant)};
}

}  // namespace quadrica
