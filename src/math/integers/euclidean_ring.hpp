#pragma once

#include <optional>

#include "math/integers/euclid.hpp"
#include "math/numbers/domain.hpp"

namespace quadrica {

/// Division with remainder in ℤ, ℤ[i] or the polynomials over a field. Arguments must lie in the ring.
class EuclideanRing {
 public:
  explicit EuclideanRing(Domain ring = {Domain::Kind::Integers}) : domain_(std::move(ring)) {}

  const Domain& domain() const { return domain_; }
  bool isIntegers() const { return domain_.kind == Domain::Kind::Integers; }
  bool isPolynomials() const { return domain_.kind == Domain::Kind::Polynomials; }
  Scalar one() const { return domain_.element(1); }

  /// What division makes smaller: the absolute value, the norm, or one more than the degree. Units have the size 1.
  Integer size(const Scalar& a) const;
  /// The quotient that leaves the least remainder.
  Scalar quotient(const Scalar& a, const Scalar& b) const;
  /// The same for all of a residue class; in ℤ it lies in 0 … |m| − 1.
  Scalar remainder(const Scalar& a, const Scalar& m) const;
  bool divides(const Scalar& divisor, const Scalar& a) const;

  /// The unit that makes a positive, monic, or turns it into the quadrant re > 0, im ≥ 0. For 0 it is 1.
  Scalar normalisingUnit(const Scalar& a) const;
  Scalar normalised(const Scalar& a) const { return normalisingUnit(a) * a; }

  /// The normalised gcd as ua + vb. `trace` gets the rows of `euclid`.
  EuclidRow<Scalar> bezout(const Scalar& a, const Scalar& b, std::vector<EuclidRow<Scalar>>* trace = nullptr) const;
  Scalar gcd(const Scalar& a, const Scalar& b) const { return bezout(a, b).remainder; }

  /// Between the polynomials of the ring and their coefficients.
  Univariate dense(const Scalar& f) const { return Univariate::in(domain_.variable, f.numerator()); }
  Scalar sparse(const Univariate& f) const;

 private:
  Domain domain_;
};

/// x ≡ residue modulo an element other than 0.
struct ResidueClass {
  Scalar residue = 0;
  Scalar modulus = 1;
};

/// The common solutions, as a remainder modulo the normalised lcm, or nothing if there are none.
std::optional<ResidueClass> chineseRemainder(const ResidueClass& first, const ResidueClass& second,
                                             const EuclideanRing& ring);

}  // namespace quadrica
