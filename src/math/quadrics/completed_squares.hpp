#pragma once

#include "math/polynomials/polynomial.hpp"

namespace quadrica {

/// factor·base², where the base has degree 1.
struct Square {
  Scalar factor;
  Polynomial base;
};

/// One move of Lagrange's method: all terms with the variables `taken` go into squares.
struct SquareMove {
  /// One variable that has a square, or two that have only their product.
  std::vector<std::string> taken;
  /// The completed squares, as many as variables were taken.
  std::vector<Square> squares;
  /// What is left; it is free of those variables.
  Polynomial rest;
};

/// Completes squares until a polynomial of degree 2 has a rest of lower degree, over a field in which 2 ≠ 0.
/// The bases, and the last rest unless it is constant, are independent coordinates.
std::vector<SquareMove> completeSquares(Polynomial f, const std::vector<std::string>& variables);

}  // namespace quadrica
