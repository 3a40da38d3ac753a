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
/// Uses sin² u + cos² u = 1 if that makes the term shorter.
Term shortenedByPythagoras(const Term& simplified);
/// The determinant by Laplace's expansion, which suits only small matrices.
Term determinantOf(const Matrix<Term>& a);

/// A function with its first and second derivatives.
struct SmoothFunction {
  SmoothFunction(const Term& verbatim, std::vector<Term> letters);

  Quantities gradientAt(const Quantities& point) const;
  Matrix<Quantity> hessianAt(const Quantities& point) const;

  Term typed;
  std::vector<Term> variables;
  Term simplified;
  std::vector<Term> gradient;
  Matrix<Term> hessian;
};

/// Whether the gradient, and the Hessian unless it is empty, meet the bounds that power series arithmetic on the typed
/// function gives in the box. Nothing where that overflows or the function is not smooth.
std::optional<bool> agreesWithSeries(const Term& typed, const Intervals& box, const Intervals& gradient,
                                     const Matrix<Quantity>& hessian);

/// The same for the derivatives of f at the first of some test points where it is smooth, or nothing if there is none.
/// `known` are points of its domain, and a `box` that is not empty is tried too.
std::optional<bool> agreesAtTestPoint(const SmoothFunction& f, const std::vector<Quantities>& known,
                                      const Intervals& box);

}  // namespace quadrica::analysis
