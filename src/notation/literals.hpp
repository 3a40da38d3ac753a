#pragma once

#include "notation/expression.hpp"
#include "notation/source.hpp"

/// Habits of writing that are undone before and after parsing.
namespace quadrica {

enum class Labels {
  Any,
  /// "y = x^2" is an equation, and "q(x, y) =" declares the variables.
  NotVariables,
  /// The header of a table may hold an equals sign.
  BeforeList,
};

/// Removes a leading "A =", "A <-" or "A:". Notes a doubt if what is dropped is more than a name, as "A^2 =" is.
void dropLabel(Source& source, Labels labels);

/// Of a Matrix.
Expression transposed(Expression matrix);

/// A transposed matrix, a multiple of one, a sum of such, diag(…) and eye(n) as the Matrix of their entries; anything
/// else as it is.
Expression spelledOut(Expression expression);

/// Reads I (PARI, SymPy, Mathematica) as i if it is the only capital, and j (Python) if it only occurs as in 2j.
void adoptImaginaryUnit(Expression& expression, Source& source);

/// A phone begins the text with a capital. Where capitals stand among small variables, they become small too.
/// With `anyLetter`, so does a capital at the very start whose small letter occurs.
void unifyCapitals(Expression& expression, Source& source, bool anyLetter);

}  // namespace quadrica
