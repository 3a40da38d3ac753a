#pragma once

#include "math/binary/form_group.hpp"

/// What analysis says about the class number of a non-square discriminant.
namespace quadrica {

/// The class number formula with L(1, χ) cut to its Euler factors up to `primeBound`. It estimates h below zero, and
/// h times the regulator above.
struct ClassNumberEstimate {
  explicit ClassNumberEstimate(const Integer& discriminant);

  std::uint32_t primeBound;
  /// ∏ p/(p − (Δ/p)).
  double eulerProduct = 1;
  double value;
  /// The relative error to be expected if the symbols (Δ/p) fall like coins. It is no bound.
  double typicalError;
};

/// For a definite class: some k > 0 for which f^k is neutral, by baby and giant steps outward from `centre`. Any
/// `distance` is right; the search is quickest if it is about the distance to the answer.
Integer annihilatorNear(FormGroup& group, const BinaryForm& f, double centre, double distance);

/// ∑ (Δ/n)·n over 0 < n < |Δ|. It is Δ·h for a fundamental Δ < −4.
Integer dirichletSum(int discriminant);

}  // namespace quadrica
