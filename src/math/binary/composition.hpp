#pragma once

#include <vector>

#include "math/binary/binary_form.hpp"

/// The course's composition of primitive forms of one discriminant. `Composer` does the same faster.
namespace quadrica {

/// The stages from f = [a, b, c] and g = [a′, b′, c′] to their composite.
struct Composition {
  /// g, or a properly equivalent form where a′ is 0.
  BinaryForm second;
  /// [x, z; y, w], with x the greatest divisor of a′ coprime with c, and y the greatest coprime with ax.
  /// Another matrix stands in where f(x, y) would be 0, which needs a square discriminant and a′ = ±1.
  Unimodular change;
  /// f in that basis. Its first coefficient is coprime with a′.
  BinaryForm coprime;
  /// The least n ≥ 0 with an ≡ (b′ − b)/2 modulo a′, for the a and b of `coprime`.
  Integer shift;
  /// [aa′, b + 2an, ∗], not reduced.
  BinaryForm composite;
};

Composition composeForms(const BinaryForm& f, const BinaryForm& g);
/// The composite that `composeForms` finds, reduced.
BinaryForm composePlainly(const BinaryForm& f, const BinaryForm& g);

/// One operation of square and multiply, and the power that it reaches.
struct PowerMove {
  bool squares = false;
  Integer exponent;
  BinaryForm form;
};

/// The way from f¹ to fⁿ, for n ≥ 1, by `composePlainly`. The first move is f itself.
std::vector<PowerMove> squareAndMultiply(const BinaryForm& f, const Integer& n);
/// The reduced fⁿ for any integer n, by `squareAndMultiply`.
BinaryForm powerPlainly(const BinaryForm& f, const Integer& n);

}  // namespace quadrica
