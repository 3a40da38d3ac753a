#include "math/integers/euclidean_ring.hpp"

namespace quadrica {
namespace {

template <class R, class ToScalar>
EuclidRow<Scalar> euclidAsScalars(const R& a, const R& b, std::vector<EuclidRow<Scalar>>* trace, ToScalar toScalar) {
  const auto converted = [&](const EuclidRow<R>& row) {
    return EuclidRow<Scalar>{toScalar(row.remainder), toScalar(row.u), toScalar(row.v), toScalar(row.quotient)};
  };
  std::vector<EuclidRow<R>> rows;
  const EuclidRow<R> last = euclid(a, b, trace ? &rows : nullptr);
  for (const EuclidRow<R>& row : rows) trace->push_back(converted(row));
  return converted(last);
}

}  // namespace

Integer EuclideanRing::size(const Scalar& a) const {
  if (isIntegers()) return abs(a.integer());
  return isPolynomials() ? Integer(a.numerator().degree() + 1) : Gaussian::of(a).norm();
}

Scalar EuclideanRing::quotient(const Scalar& a, const Scalar& b) const {
  if (isPolynomials()) return sparse(dense(a) / dense(b));
  if (!isIntegers()) return (Gaussian::of(a) / Gaussian::of(b)).toScalar();
  const Integer& x = a.integer();
  const Integer& y = b.integer();
  return abs(x % y) * 2 > abs(y) ? x / y + x.sign() * y.sign() : x / y;
}

Scalar EuclideanRing::remainder(const Scalar& a, const Scalar& m) const {
  if (isIntegers()) return mod(a.integer(), m.integer());
  return isPolynomials() ? sparse(dense(a) % dense(m)) : a - quotient(a, m) * m;
}

bool EuclideanRing::divides(const Scalar& divisor, const Scalar& a) const {
  return (divisor.isZero() ? a : remainder(a, divisor)).isZero();
}

Scalar EuclideanRing::normalisingUnit(const Scalar& a) const {
  if (a.isZero()) return 1;
  if (isIntegers()) return a.sign();
  if (isPolynomials()) return a.numerator().leadingCoefficient().inverse();
  return quadrica::normalisingUnit(Gaussian::of(a)).toScalar();
}

EuclidRow<Scalar> EuclideanRing::bezout(const Scalar& a, const Scalar& b, std::vector<EuclidRow<Scalar>>* trace) const {
  if (isPolynomials())
    return euclidAsScalars(dense(a), dense(b), trace, [&](const Univariate& f) { return sparse(f); });
  if (!isIntegers()) {
    return euclidAsScalars(Gaussian::of(a), Gaussian::of(b), trace, [](const Gaussian& z) { return z.toScalar(); });
  }
  if (trace) return euclidAsScalars(a.integer(), b.integer(), trace, [](const Integer& n) { return Scalar(n); });
  const Bezout found = extendedGcd(a.integer(), b.integer());
  return {found.gcd, found.u, found.v};
}

Scalar EuclideanRing::sparse(const Univariate& f) const {
  Polynomial sum = f.coefficient(0);
  for (int k = 1; k <= f.degree(); ++k) sum += Polynomial(f.coefficient(k), {{domain_.variable, k}});
  return one() * Scalar(std::move(sum));
}

std::optional<ResidueClass> chineseRemainder(const ResidueClass& first, const ResidueClass& second,
                                             const EuclideanRing& ring) {
  const EuclidRow<Scalar> common = ring.bezout(first.modulus, second.modulus);
  const Scalar gap = second.residue - first.residue;
  if (!ring.divides(common.remainder, gap)) return std::nullopt;
  const Scalar growth = ring.quotient(second.modulus, common.remainder);
  const Scalar modulus = ring.normalised(first.modulus * growth);
  const Scalar t = ring.remainder(ring.quotient(gap, common.remainder) * common.u, growth);
  return ResidueClass{ring.remainder(first.residue + first.modulus * t, modulus), modulus};
}

}  // namespace quadrica
