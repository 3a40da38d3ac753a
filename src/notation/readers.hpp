#pragma once

#include <variant>

#include "notation/evaluation.hpp"
#include "notation/source.hpp"
#include "notation/table.hpp"

/// One reader for each shape of input. Each finds out the notation, drops a leading "A =", and notes in the source what
/// it assumed. docs/input.md lists what is read.
namespace quadrica {

/// A single number or formula gives a 1×1 matrix.
PlacedMatrix readMatrix(Source& source);

/// The numbers of a sheet that has a title or a header above them, and perhaps names beside them.
/// Throws if there is no such heading.
PlacedMatrix readLabelledMatrix(Source& source);

/// For a quadratic form, which is a matrix or a polynomial.
std::variant<PlacedMatrix, Expression> readMatrixOrFormula(Source& source);

/// An equation, or a formula alone.
Expression readEquation(Source& source);

/// A formula, without the "z =" that only names it.
Expression readFormula(Source& source);

Scalar readScalar(Source& source);

Table readTable(Source& source);

}  // namespace quadrica
