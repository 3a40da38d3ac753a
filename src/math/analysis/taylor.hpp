#pragma once

#include "math/analysis/derivative.hpp"

namespace quadrica::analysis {

struct TaylorTerm {
  /// How often each variable is differentiated.
  std::vector<int> orders;
  int degree = 0;
  Term derivative;
  /// The derivative at the point, and the product of the orders' factorials by which it is divided.
  Term value;
  Integer factorials = 1;

  Term coefficient() const { return value * Scalar(Rational(1, factorials)); }
};

/// A function at a point where it is smooth, with its Taylor polynomial.
struct Expansion {
  Expansion(SmoothFunction function, std::vector<Term> centre, int highestDegree);

  Quantities at() const { return {point.begin(), point.end()}; }
  /// Not multiplied out, so that the powers of x − a stay together.
  Term polynomial() const;
  /// The simplified value of the Taylor polynomial at x.
  Term polynomialAt(const std::vector<Term>& x) const;
  /// The coefficients of the polynomial at point + t·direction, as a polynomial in t.
  Intervals coefficientsAlong(const Intervals& direction) const;
  /// Lagrange's bound on the size of the remainder at point + way; nothing if f is not smooth all along the way.
  std::optional<Interval> remainderBound(const Intervals& way) const;

  SmoothFunction f;
  std::vector<Term> point;
  int degree;
  /// All partial derivatives up to the degree, by rising degree.
  std::vector<TaylorTerm> terms;
};

}  // namespace quadrica::analysis
