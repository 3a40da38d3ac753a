#pragma once

#include "calculators/language/operand.hpp"

namespace quadrica {

/// Throws a limit error for a matrix that would be too large.
void requireRoom(std::size_t rows, std::size_t columns);
/// Throws a limit error unless an identity or diagonal matrix may have so many rows.
std::size_t identitySize(const Integer& rows);

/// The operations of the small language. Each writes its step and its check, and throws a domain error if the
/// shapes do not fit. `name` is what the result is called. The error of rounded operands is carried along.
class MatrixOperations {
 public:
  MatrixOperations(Answer& answer, const Domain& over) : answer_(answer), over_(over) {}

  Operand add(Operand a, Operand b, bool subtract, const Formula& name);
  Operand multiply(Operand a, Operand b, const Formula& name);
  Operand transpose(const Operand& a, const Formula& name);
  Operand invert(const Operand& a, const Formula& name);
  Operand power(const Operand& a, const Integer& exponent, const Formula& name);
  Operand dotProduct(const Operand& a, const Operand& b, const Formula& name);
  Operand crossProduct(const Operand& a, const Operand& b, const Formula& name);
  Operand determinantOf(const Operand& a, const Formula& name);
  Operand traceOf(const Operand& a, const Formula& name);
  Operand adjugateOf(const Operand& a, const Formula& name);
  /// The Euclidean length of a vector, or the absolute value of a number.
  Operand lengthOf(const Operand& a, const Formula& name);
  /// The square root, which is exact for a rational and else rounded.
  Operand rootOf(const Operand& a, const Formula& name);

 private:
  Operand scale(const Operand& factor, const Operand& a, const Formula& name);
  /// Writes "name = working = result"; the working may be empty, and is left out for a large result.
  void write(Prose title, Prose text, const Operand& result, const Formula& working = {});

  Answer& answer_;
  const Domain& over_;
  std::size_t written_ = 0;
};

}  // namespace quadrica
