#pragma once

#include <optional>
#include <string>

#include "notation/source.hpp"

namespace quadrica {

/// One of these at namespace scope lets a calculator's input `left` take a whole equation, form = number. The number
/// then goes to the input `right`.
struct WholeEquation {
  enum class Left {
    Form,        ///< The form itself.
    PellNumber,  ///< The d of x² − dy².
    Congruence,  ///< Any equation, perhaps with ≡. The number is the m of a closing "(mod m)".
    Absolute,    ///< Any equation. |f| = c is read as f = c, and f = −c is offered.
  };

  WholeEquation(std::string calculatorId, std::string leftInput, std::string rightInput, Left leftSide = Left::Form);

  std::string calculator;
  std::string left;
  std::string right;
  Left takes;
};

/// The texts of both inputs.
struct EquationSides {
  std::string left;
  std::string rightInput;
  std::string right;
  std::vector<Doubt> doubts;
  /// What `right` is to the equation.
  const char* role = "right side";
};

/// Nothing unless the input takes a whole equation and the text is one. Refuses an equation of another shape.
std::optional<EquationSides> sidesOf(const std::string& calculator, const std::string& input, const std::string& text);

}  // namespace quadrica
