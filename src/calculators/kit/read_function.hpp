#pragma once

#include "calculators/kit/calculator.hpp"
#include "math/analysis/term.hpp"

/// Typed functions, points and boxes. The letters e and π are the constants.
namespace quadrica::analysis {

struct TypedFunction {
  std::vector<Term> variables;
  /// One term for each component, as typed but for its constant parts. A real function has one.
  std::vector<Term> components;
};

/// Reads an Expression input as a function. The variables are those declared as in "f(x, y) = …", or else the letters
/// in natural order; if these are fewer than `dimension` and all among x, y, z or x1, x2, …, the missing ones are
/// added. `further` letters count as if they occurred.
TypedFunction readFunction(const Inputs& inputs, std::string_view name, std::size_t dimension,
                           const std::vector<std::string>& further = {});

/// Warns if a letter such as a or k, which students use for parameters, counts as a variable beside x, y or z in a
/// function that does not declare its variables. Returns whether it does.
bool warnOfParameters(const Inputs& inputs, Answer& answer, std::string_view name, const TypedFunction& f);

/// A formula in these variables, as typed but for its constant parts.
Term readTerm(const Expression& typed, const std::vector<Term>& variables);

/// The entries of a Matrix or Vector input with letters as constant terms, row by row.
std::vector<Term> readConstants(const Inputs& inputs, std::string_view name);

/// Reads as `readConstants` does, and refuses the input unless it has one constant for each variable.
std::vector<Term> readPoint(const Inputs& inputs, std::string_view name, const std::vector<Term>& variables);

/// Refuses the function, with the part at fault marked, unless it is smooth at the point.
void requireSmooth(const std::vector<Term>& components, const std::vector<Term>& point, std::string_view input);

}  // namespace quadrica::analysis
