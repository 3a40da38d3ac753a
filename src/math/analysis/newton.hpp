#pragma once

#include "math/analysis/derivative.hpp"

/// Zeros of n functions in n variables: found in doubles, then proved with intervals.
namespace quadrica::analysis {

struct EquationSystem {
  explicit EquationSystem(std::vector<Term> terms)
      : equations(std::move(terms)), jacobian(jacobianOf(equations, equations.size())) {}

  std::vector<Term> equations;
  Matrix<Term> jacobian;
};

/// Where Newton's method comes to rest, which need not be a zero; nothing if it wanders or leaves the region.
/// `unit` is the length that counts as ordinary, and no step is longer than a quarter of the region.
std::optional<std::vector<double>> newtonLimit(const EquationSystem& system, std::vector<double> x,
                                               const Intervals& region, double unit);

/// A tiny box near x that holds exactly one zero, by Krawczyk's test. It fails where the Jacobian is singular.
std::optional<Intervals> enclosedZero(const EquationSystem& system, const std::vector<double>& x);

/// An exact zero within `reach` of x whose coordinates are simple: small fractions, their roots, twelfths of π,
/// powers of e, logarithms. `guards` must be smooth there.
std::optional<std::vector<Term>> simpleZeroNear(const EquationSystem& system, const std::vector<Term>& guards,
                                                const std::vector<double>& x, double reach);

}  // namespace quadrica::analysis
