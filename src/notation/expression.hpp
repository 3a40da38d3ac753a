#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "math/numbers/rational.hpp"

namespace quadrica {

/// What a typed formula means, before anything is computed.
struct Expression {
  enum class Kind {
    Number,      ///< `number`.
    Letter,      ///< `name`: one letter, perhaps with an index ("x", "x12", "λ"). Also "i" and "π".
    Sum,         ///< Two or more operands; what is subtracted stands in a Negation.
    Negation,    ///< One operand.
    Product,     ///< Two or more operands, in the order typed.
    Quotient,    ///< Dividend, divisor.
    Power,       ///< Base, exponent. A′ is read as A^T.
    Call,        ///< The function `name` ("sqrt", "sin", "dot") of the operands.
    Matrix,      ///< The entries row by row, `columns` in each.
    Equation,    ///< Left side, right side. Only at the top.
    Definition,  ///< "q(x, y) = …": the declared letters, then the right side. Only at the top.
  };

  Kind kind = Kind::Number;
  Span span;
  Rational number;
  std::string name;
  std::vector<Expression> operands;
  std::size_t columns = 0;
};

/// Throws a notation error that marks the place, or a limit error for deep nesting.
Expression parseExpression(std::string_view text);

/// Also reads rows that stand without brackets. The result is a Matrix, or whatever else was typed.
Expression parseMatrixOrExpression(std::string_view text);

/// The letters that occur, in natural order, without i.
std::vector<std::string> lettersOf(const Expression& expression);

}  // namespace quadrica
