#pragma once

#include "calculators/language/evaluator.hpp"

/// What the start box and `matrix` share in showing the evaluator's work.
namespace quadrica {

/// The main result `result`, with the echo of the input.
void showValue(Answer& answer, const std::string& input, const Expression& expression, const Operand& value);

/// Warns of each doubt, and links to the same calculation with that input rewritten.
void noteDoubts(Answer& answer, const std::vector<Doubt>& doubts, const std::string& input, const InputTexts& texts);

/// Says which of the notebook's names were used.
void noteNames(Answer& answer, const Names& names, InputTexts texts);

/// Such as x, a2 or λ.
bool isSmallLetter(const std::string& name);
/// Forgets the names u to z, unless the text is just that name.
void dropVariables(Names& names, std::string_view text);
/// The same, if the text is an equation or holds a power of x, y or z.
void keepVariablesFree(Names& names, std::string_view text);

}  // namespace quadrica
