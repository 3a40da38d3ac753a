#pragma once

#include "math/analysis/term.hpp"
#include "math/matrices/matrix.hpp"

/// Symbolic differentiation of simplified terms.
namespace quadrica::analysis {

Term derivative(const Term& term, std::size_t variable);

/// A call, or a power in which the variable occurs on one side only, is g(inner). `outer` is g′(inner).
struct Chain {
  Term inner;
  Term outer;
};
std::optional<Chain> chainOf(const Term& term, std::size_t variable);

/// Row i is the gradient of term i.
Matrix<Term> jacobianOf(const std::vector<Term>& terms, std::size_t variables);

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

/// All partial derivatives up to the degree, by rising degree. The term must be smooth at the point.
std::vector<TaylorTerm> taylorTerms(const Term& term, const std::vector<Term>& point, int degree);

/// The coefficients of the Taylor polynomial at point + t·direction, as a polynomial in t.
Intervals taylorAlong(const std::vector<TaylorTerm>& terms, const Intervals& direction);

}  // namespace quadrica::analysis
