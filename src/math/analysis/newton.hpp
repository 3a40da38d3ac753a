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

/// The same by Levenberg and Marquardt's damped steps, which go to a nearby point also where zeros form a curve.
std::optional<std::vector<double>> dampedLimit(const EquationSystem& system, std::vector<double> x,
                                               const Intervals& region, double unit);

/// For a system that is a gradient: follows it uphill (1) or downhill (−1) until the steps are short. Only its
/// direction counts, so the flat foot of a peak leads to the top. Nothing if that leaves the region.
std::optional<std::vector<double>> climbed(const EquationSystem& system, std::vector<double> x, const Intervals& region,
                                           int sign);

/// For such a system: a point of the segment at which the slope along it changes its sign, if the two ends differ.
std::optional<std::vector<double>> turningPointBetween(const EquationSystem& system, const std::vector<double>& from,
                                                       const std::vector<double>& to);

/// A tiny box near x that holds exactly one zero, by Krawczyk's test. It fails where the Jacobian is singular.
std::optional<Intervals> enclosedZero(const EquationSystem& system, const std::vector<double>& x);

/// An exact zero within `reach` of x whose coordinates are simple: small fractions, their roots, twelfths of π,
/// powers of e, logarithms. `guards` must be smooth there.
std::optional<std::vector<Term>> simpleZeroNear(const EquationSystem& system, const std::vector<Term>& guards,
                                                const std::vector<double>& x, double reach);

}  // namespace quadrica::analysis
