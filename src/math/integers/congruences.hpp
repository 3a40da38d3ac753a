#pragma once

#include <string>
#include <vector>

#include "math/polynomials/polynomial.hpp"

namespace quadrica {

/// The zeros of a polynomial with whole coefficients modulo the powers of one prime, by Hensel's lifting.
/// Modulo the prime itself, a polynomial in several variables is tried at every point; that throws a limit error
/// where they are too many.
class LocalZeros {
 public:
  using Point = std::vector<Integer>;

  LocalZeros(std::vector<std::string> variables, Integer prime)
      : variables_(std::move(variables)), prime_(std::move(prime)) {}

  /// How many there are modulo prime^exponent. None is listed for that.
  Integer count(const Polynomial& f, int exponent);
  /// All of them, sorted. They must be few.
  std::vector<Point> list(const Polynomial& f, int exponent);

  /// f(x) in 0 … m − 1.
  Integer valueAt(const Polynomial& f, const Point& x, const Integer& m) const;
  /// The partial derivatives at x, modulo the prime.
  Point gradientAt(const Polynomial& f, const Point& x) const;

 private:
  /// Modulo the prime, which must not divide all coefficients.
  std::vector<Point> zerosModuloPrime(const Polynomial& f);
  bool vanishesModuloPrime(const Polynomial& f) const;
  /// f(a + p·x)/p for a zero a, with its coefficients reduced modulo p^exponent.
  Polynomial around(const Polynomial& f, const Point& a, int exponent) const;

  std::vector<std::string> variables_;
  Integer prime_;
  /// The products spent on trying points so far.
  double work_ = 0;
};

/// Steps to the next point with coordinates in 0 … m − 1, in lexicographic order; false after the last.
bool nextPoint(std::vector<Integer>& x, const Integer& m);

}  // namespace quadrica
