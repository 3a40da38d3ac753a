#pragma once

#include "math/analysis/critical_points.hpp"

/// Critical points with a singular Hessian, settled by the further terms of Taylor's series where that is a proof.
namespace quadrica::analysis {

/// A curve through the point, with a polynomial in t for each coordinate, and the lowest term of f − f(p) along it.
struct Approach {
  std::vector<Univariate> curve;
  Scalar coefficient;
  int order = 0;
};

/// All polynomials are in the variables, measured from the point.
struct Settlement {
  enum class Argument {
    LeadingTerms,  ///< `leading` has one sign around the point and outweighs all other terms.
    Curves,        ///< Along the `approaches`, f both rises and falls.
    Valley,        ///< The Hessian is definite across the one approach, on which f is extreme across.
  };

  Verdict verdict;
  Argument argument;
  Polynomial leading;
  std::vector<Approach> approaches;
  /// f − f(p) is `unit`, a positive constant, times `change`: exactly if `degree` is 0, else up to that degree.
  Term unit = 1;
  Polynomial change;
  int degree = 0;
};

/// Decides a critical point with a singular semidefinite Hessian by terms of higher degree. Nothing if it is not exact,
/// or no argument applies.
std::optional<Settlement> settledByHigherTerms(const SmoothFunction& f, const CriticalPoint& point);

}  // namespace quadrica::analysis
