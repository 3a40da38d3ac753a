#pragma once

#include <optional>

#include "math/forms/diagonalisation.hpp"
#include "math/forms/quadratic_form.hpp"

namespace quadrica {

/// The zeros of f(x) = xPxᵗ + 2b·x + γ, over a field in which 2 ≠ 0.
struct Quadric {
  Matrix<Scalar> p;
  std::vector<Scalar> b;
  Scalar gamma;

  /// The polynomial must have degree at most 2 in the variables. Other letters go into the coefficients.
  static Quadric of(const Polynomial& f, const std::vector<std::string>& variables);

  std::size_t dimension() const { return b.size(); }
  Scalar valueAt(const std::vector<Scalar>& x) const;
  /// The same set, in coordinates that are measured from `origin`.
  Quadric seenFrom(const std::vector<Scalar>& origin) const;
  /// P bordered by b and γ: the matrix of f as a form in (x, 1).
  Matrix<Scalar> bordered() const;
};

/// The solutions of Pc = −b: `point` plus the span of the rows of `directions`.
struct Centres {
  /// One centre; over the reals, the one nearest to the origin.
  std::vector<Scalar> point;
  Matrix<Scalar> directions;
  /// k in the equation q(x − c) = k, which is the same for every centre. The centres are external unless it is 0.
  Scalar level;
};

std::optional<Centres> centresOf(const Quadric& quadric);

/// For a real quadric without a centre: f(vertex + y) = yPyᵗ + 2·drift·y, and P sends `drift` to 0.
struct Vertex {
  std::vector<Scalar> point;
  std::vector<Scalar> drift;
};

Vertex vertexOf(const Quadric& quadric);

/// The affine class of a real quadric: its equation becomes r squares minus s squares equal to the right side.
struct AffineClass {
  enum class RightSide { One, Zero, Variable };

  RightSide rightSide;
  /// Unless the right side is 1, there are no more negative squares than positive ones.
  Signature squares;
  /// 1, or −1 if the equation was negated to reach this form.
  int orientation = 1;
};

AffineClass affineClassOf(const Quadric& quadric, const std::optional<Centres>& centres);

}  // namespace quadrica
