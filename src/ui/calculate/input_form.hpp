#pragma once

#include <vector>

#include "ui/calculate/calculation.hpp"
#include "ui/calculate/input_editor.hpp"
#include "ui/plot/figure_view.hpp"

namespace quadrica::ui {

/// All the inputs of a calculator.
class InputForm {
 public:
  InputForm() = default;
  InputForm(const CalculatorInfo& calculator, bool prominent);

  void show(const Calculation& calculation);
  /// Whether the report's error is shown at one of the inputs.
  bool showsError() const;
  void focusFirst();
  std::vector<InputEdit> draw(const InputTexts& texts, float width);

 private:
  std::vector<InputEditor> editors_;
  /// On a phone, or if there are many, optional inputs that are empty wait behind a button.
  bool optionsShown_ = false;
};

}  // namespace quadrica::ui
