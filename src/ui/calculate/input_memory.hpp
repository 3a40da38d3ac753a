#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "ui/calculate/calculation.hpp"

namespace quadrica::ui {

/// Whether these are the texts of the example.
bool matches(const Preset& preset, const InputTexts& texts);
bool isExample(const CalculatorInfo& calculator, const InputTexts& texts);

/// Lets the input follow the student from one calculator to the next, for the length of a visit.
class InputMemory {
 public:
  /// Call when a calculator has been given new texts.
  void arrive(const Calculation& calculation);
  /// Call before it is left.
  void leave(const Calculation& calculation);
  /// Call before an input is typed in. Returns the example's optional inputs that must leave with this edit.
  std::vector<std::string> edit(const Calculation& calculation, const std::string& input);

  /// The matrix or form last worked on, if the calculator has an input for it. It may still refuse it.
  std::optional<InputTexts> brought(const CalculatorInfo& calculator) const;
  /// What was last typed into the calculator, or else its first example.
  InputTexts own(const CalculatorInfo& calculator) const;

 private:
  struct Subject {
    InputKind kind = InputKind::Text;
    std::string text;
    /// The text of its matrix, if it has one.
    std::string matrix;
    std::string ring;
  };

  std::map<std::string, InputTexts> typed_;
  Subject subject_;
  /// The optional inputs that still hold what an example put there.
  std::set<std::string> fromExample_;
};

}  // namespace quadrica::ui
