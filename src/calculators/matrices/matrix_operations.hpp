#pragma once

#include "calculators/kit/answer.hpp"

namespace quadrica {

/// A value on the way through a matrix expression.
struct Operand {
  enum class Kind {
    Number,    ///< Held as a 1×1 matrix.
    Identity,  ///< A multiple of E whose size is not yet known, held as a 1×1 matrix.
    Vector,    ///< A matrix of one row or column that is reported as a list.
    Matrix,
  };

  Kind kind = Kind::Matrix;
  Matrix<Scalar> entries;
  /// The part of the expression that it stands for.
  Formula name;

  bool isSized() const { return kind == Kind::Vector || kind == Kind::Matrix; }
  const Scalar& number() const { return entries(0, 0); }
};

/// The operations of the calculator `matrix`. Each writes its step and its check, and throws a domain error if the
/// shapes do not fit. `name` is what the result is called.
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

 private:
  Operand scale(const Operand& factor, const Operand& a, const Formula& name);
  /// Writes "name = working = result"; the working may be empty, and is left out for a large result.
  void write(Prose title, Prose text, const Operand& result, const Formula& working = {});

  Answer& answer_;
  const Domain& over_;
  std::size_t written_ = 0;
};

}  // namespace quadrica
