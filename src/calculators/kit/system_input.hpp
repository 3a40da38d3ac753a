#pragma once

#include "calculators/kit/calculator.hpp"

namespace quadrica {

/// AX = B, from the inputs `A` (of kind System) and `b`.
struct LinearSystem {
  Matrix<Scalar> a;
  /// One right side in each column.
  Matrix<Scalar> b;
  std::vector<std::string> unknowns;
  bool isTypedAsEquations = false;

  /// "(x, y, z)" for typed unknowns, and else "x".
  Formula symbol() const;
  /// The inputs `A` and `b` that give another calculator the same system.
  InputTexts texts() const;
};

/// Without `b` and without a rule, the last column of `A` is the right side, and a warning says so.
LinearSystem systemOf(const Inputs& inputs, Answer& answer);
/// The same, but refuses more than one right side, and writes typed equations as matrices in a step.
LinearSystem singleSystemOf(const Inputs& inputs, Answer& answer);

/// The inputs with which a step opens `solve` for AX = B: the augmented matrix, whose working is the elimination alone.
InputTexts augmentedInput(const Matrix<Scalar>& a, const Matrix<Scalar>& b);

/// The declaration of the input `A`.
InputSpec systemInput(Entries entries);
/// The declaration of the input `b` for `singleSystemOf`: one vector, which may be left out.
InputSpec rightSideInput(Entries entries);

}  // namespace quadrica
