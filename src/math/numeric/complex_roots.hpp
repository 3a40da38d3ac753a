#pragma once

#include "math/numeric/estimate.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica {

struct ComplexEstimate {
  Estimate real;
  Estimate imaginary;

  /// The real and the imaginary part of a scalar without letters.
  static ComplexEstimate of(const Scalar& a);
  bool isExact() const { return real.isExact() && imaginary.isExact(); }
  /// Known to be real, and not only near the real axis.
  bool isReal() const { return imaginary.isExact() && imaginary.sign() == 0; }
  /// Requires an exact estimate.
  Scalar exact() const;
  /// The number must be known not to be 0.
  ComplexEstimate inverse() const;

  friend ComplexEstimate operator+(const ComplexEstimate& a, const ComplexEstimate& b);
  friend ComplexEstimate operator-(const ComplexEstimate& a, const ComplexEstimate& b);
  friend ComplexEstimate operator*(const ComplexEstimate& a, const ComplexEstimate& b);
};

/// Whether the two can be equal: exactly so, or within their radii.
bool agree(const ComplexEstimate& a, const ComplexEstimate& b);

/// The roots of a monic squarefree polynomial of which 0 is no root, each proved to 30 digits or more. By Weierstrass's
/// iteration, whose corrections bound the errors. Nothing if that does not settle.
std::optional<std::vector<ComplexEstimate>> complexRoots(const Univariate& f);

}  // namespace quadrica
