#pragma once

#include <vector>

#include "math/polynomials/univariate.hpp"

namespace quadrica {

/// A real algebraic number: the only root of a squarefree integer polynomial strictly between two rationals,
/// or a rational itself if the bounds are equal.
class RealRoot {
 public:
  /// The polynomial, lowest coefficient first, must have opposite signs at unequal bounds.
  RealRoot(std::vector<Integer> polynomial, Rational low, Rational high);

  const Rational& low() const { return low_; }
  const Rational& high() const { return high_; }
  Rational middle() const { return (low_ + high_) / 2; }

  /// Halves the interval.
  void bisect();
  /// Narrows the interval until its middle has a relative error below 2^−bits, and returns that.
  Rational approximate(std::size_t bits);
  /// The exact sign of a rational polynomial at this number.
  int signOf(const Univariate& g);

 private:
  std::vector<Integer> polynomial_;
  Rational low_;
  Rational high_;
  int signAtLow_;
};

/// The different real roots of a rational polynomial that is not 0, ascending, with intervals that do not touch.
/// By bisection with Descartes' rule of signs (Collins and Akritas).
std::vector<RealRoot> realRoots(const Univariate& f);

/// The same for a squarefree polynomial, and much quicker if the ascending, disjoint intervals isolate all its roots.
std::vector<RealRoot> realRoots(const Univariate& f, const std::vector<std::pair<Rational, Rational>>& guesses);

}  // namespace quadrica
