#pragma once

#include <functional>

#include "calculators/language/lexicon.hpp"
#include "calculators/language/operand.hpp"

/// Calculators as functions.
namespace quadrica {

struct Argument {
  /// The input that it names, or empty if its position decides.
  std::string keyword;
  Span place;
  /// Its text for an input of this kind.
  std::function<std::string(InputKind)> text;
};

/// The meanings in the order to try for this operand: a polynomial is a form sooner than a matrix of one entry.
std::vector<const Meaning*> inOrderFor(std::vector<const Meaning*> candidates, const std::string& operand);

/// Runs the first of the meanings that takes the arguments, or else throws the error of the first, placed at its
/// argument. The links of a refusal go to the answer. `chosen` tells which meaning ran.
std::shared_ptr<const Calculation> runFirstFitting(const std::vector<const Meaning*>& candidates,
                                                   const std::vector<Argument>& arguments, Detail detail,
                                                   Answer& answer, const Meaning** chosen);

/// One value of the calculation, or for an empty name what stands for its whole answer. Throws if it has none such.
Operand valueOf(const std::shared_ptr<const Calculation>& calculation, const std::string& name);
/// What the words or the function stand for: mostly the declared value.
Operand valueOf(const std::shared_ptr<const Calculation>& calculation, const Meaning& meaning);

/// Passes the calculation's checks and warnings on, with a step that opens its working.
void adopt(Answer& answer, const Calculation& calculation, const Formula& name, const Operand& value);

}  // namespace quadrica
