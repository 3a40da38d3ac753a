#include "math/binary/binary_form.hpp"

namespace quadrica {

Unimodular Unimodular::inverse() const {
  return determinant() == 1 ? Unimodular{u, -s, -t, r} : Unimodular{-u, s, t, -r};
}

std::size_t Unimodular::bitLength() const {
  return std::max({r.bitLength(), s.bitLength(), t.bitLength(), u.bitLength()});
}

Unimodular operator*(const Unimodular& left, const Unimodular& right) {
  return {left.r * right.r + left.s * right.t, left.r * right.s + left.s * right.u, left.t * right.r + left.u * right.t,
          left.t * right.s + left.u * right.u};
}

BinaryForm BinaryForm::completed(const Integer& a, const Integer& b, const Integer& discriminant) {
  const Integer product = b * b - discriminant;
  Integer c = product / (4 * a);
  ensure(4 * a * c == product, "a form’s third coefficient is whole");
  return {a, b, std::move(c)};
}

BinaryForm BinaryForm::principal(const Integer& discriminant) {
  return completed(1, discriminant.isOdd() ? 1 : 0, discriminant);
}

FormKind BinaryForm::kind() const {
  const Integer delta = discriminant();
  if (delta.sign() < 0) return a.sign() > 0 ? FormKind::PositiveDefinite : FormKind::NegativeDefinite;
  if (delta.isZero()) return FormKind::Degenerate;
  return isSquare(delta) ? FormKind::Split : FormKind::Indefinite;
}

std::size_t BinaryForm::bitLength() const { return std::max({a.bitLength(), b.bitLength(), c.bitLength()}); }

BinaryForm BinaryForm::transformed(const Unimodular& change) const {
  const auto& [r, s, t, u] = change;
  return {(*this)(r, t), (2 * a * r + b * t) * s + (b * r + 2 * c * t) * u, (*this)(s, u)};
}

BinaryForm BinaryForm::primitivePart() const {
  if (isZero()) return *this;
  const Integer divisor = content();
  return {a / divisor, b / divisor, c / divisor};
}

std::string BinaryForm::toString() const {
  return "[" + a.toString() + ", " + b.toString() + ", " + c.toString() + "]";
}

bool isDiscriminant(const Integer& n) { return mod(n, 4) <= 1; }

}  // namespace quadrica
