#pragma once

#include "calculators/language/calls.hpp"
#include "calculators/language/evaluator.hpp"

namespace quadrica {

/// What came of one text in the start box or on a line of the notebook.
struct Reply {
  enum class Kind {
    Plain,       ///< A matrix, a number or a formula, with nothing to work out. `value` is an Other if it is not exact.
    Computed,    ///< An expression, whose steps and checks are in the setting's answer.
    Calculated,  ///< One calculator answered all of it: `value.origin`.
  };

  Kind kind = Kind::Plain;
  Operand value;
  /// The parsed text, for the kinds Plain and Computed.
  Expression expression;
  /// "equation", "system", "working" or "request", for a Calculated.
  std::string sort;
  /// The text of the same value with no names in it; may be empty.
  std::string source;
  /// The names that it used.
  std::vector<std::string> names;
  /// The text without the words of the request, where words asked for a Plain or a Computed.
  std::string text;
};

/// Reads a request in words, a system, an equation or an expression, and answers it. With `keepsEquation`, an equation
/// is a value and is not solved. Calculators run with this detail.
Reply carryOut(Setting& setting, std::string_view text, Detail detail, bool keepsEquation = false);

/// The same for a text that holds no words.
Reply carryOutPlainly(Setting& setting, std::string_view text, Detail detail, bool keepsEquation = false);

/// The answer of the first meaning that takes the arguments.
Reply calculated(Setting& setting, const std::vector<const Meaning*>& candidates,
                 const std::vector<Argument>& arguments, Detail detail, const char* sort);
/// The same for calculators by their ids, each with the name of the value that is asked for.
Reply answeredBy(Setting& setting, const std::vector<std::pair<const char*, const char*>>& calculators,
                 const std::vector<Argument>& arguments, Detail detail, const char* sort);

using Attempt = std::function<Reply()>;
/// The reply of the first attempt that is not refused, or else the first refusal. What the others have put into the
/// answer is taken out again.
Reply firstAnswer(Answer& answer, const std::vector<Attempt>& attempts);

/// The equations of a system, with the values of names in them.
Argument systemIn(Setting& setting, std::string_view text, const Span& place);

/// How many equals signs stand outside brackets.
std::size_t countEquations(std::string_view text);

}  // namespace quadrica
