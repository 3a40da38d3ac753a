#include "ui/calculate/input_memory.hpp"

#include <algorithm>

#include "ui/calculate/grid_editor.hpp"
#include "ui/route.hpp"

namespace quadrica::ui {
namespace {

bool takesMatrix(InputKind kind) { return hasGrid(kind) && kind != InputKind::Vector; }
bool isMatrix(InputKind kind) { return takesMatrix(kind) && kind != InputKind::Form && kind != InputKind::System; }

/// Whether a text of this kind means the same in every calculator.
bool travels(InputKind kind) {
  return hasGrid(kind) || kind == InputKind::BinaryForm || kind == InputKind::Equation || kind == InputKind::Table;
}

const InputSpec* ringOf(const CalculatorInfo& calculator) {
  const auto found = std::find_if(calculator.inputs.begin(), calculator.inputs.end(),
                                  [](const InputSpec& input) { return input.kind == InputKind::Ring; });
  return found == calculator.inputs.end() ? nullptr : &*found;
}

}  // namespace

bool matches(const Preset& preset, const InputTexts& texts) {
  return std::all_of(texts.begin(), texts.end(),
                     [&](const auto& in) { return textOf(preset.inputs, in.first) == in.second; });
}

bool isExample(const CalculatorInfo& calculator, const InputTexts& texts) {
  return std::any_of(calculator.presets.begin(), calculator.presets.end(),
                     [&](const Preset& preset) { return matches(preset, texts); });
}

void InputMemory::arrive(const Calculation& calculation) {
  fromExample_.clear();
  const std::vector<InputSpec>& inputs = calculation.calculator().inputs;
  if (!isExample(calculation.calculator(), calculation.texts())) return;
  for (const InputSpec& input : inputs) {
    // A choice suits any input, and the matrices of an expression are what it is about.
    const bool isOperand = inputs.front().kind == InputKind::Expression && isMatrix(input.kind);
    if (&input == &inputs.front() || input.required() || input.kind == InputKind::Choice || isOperand) continue;
    if (!textOf(calculation.texts(), input.name).empty()) fromExample_.insert(input.name);
  }
}

std::vector<std::string> InputMemory::edit(const Calculation& calculation, const std::string& input) {
  fromExample_.erase(input);
  if (input != calculation.texts().front().first) return {};
  const std::set<std::string> leaving = std::exchange(fromExample_, {});
  return {leaving.begin(), leaving.end()};
}

void InputMemory::leave(const Calculation& calculation) {
  const CalculatorInfo& calculator = calculation.calculator();
  if (calculation.blank() || isExample(calculator, calculation.texts())) {
    typed_.erase(calculator.id);
    return;
  }
  typed_[calculator.id] = calculation.givenTexts();
  const InputSpec& main = calculator.inputs.front();
  const InputSpec* ring = ringOf(calculator);
  Subject subject{main.kind, calculation.texts().front().second, "",
                  ring ? textOf(calculation.texts(), ring->name) : ""};
  if (isMatrix(main.kind)) {
    subject.matrix = subject.text;
  } else if (calculation.report() && !calculation.running()) {
    for (const Echo& echo : calculation.report()->echoes) {
      if (echo.input == main.name && echo.cells.size() > 1) subject.matrix = gridText(echo.cells);
    }
  }
  if (!subject.text.empty() && (travels(main.kind) || !subject.matrix.empty())) subject_ = std::move(subject);
}

std::optional<InputTexts> InputMemory::brought(const CalculatorInfo& calculator) const {
  if (calculator.inputs.empty()) return {};
  const InputSpec& main = calculator.inputs.front();
  const bool alike = main.kind == subject_.kind && travels(main.kind);
  const std::string text = alike ? subject_.text : takesMatrix(main.kind) ? subject_.matrix : "";
  const InputSpec* ring = ringOf(calculator);
  if (text.empty() || (!ring && !subject_.ring.empty())) return {};
  const InputTexts before = own(calculator);
  const bool unchanged = textOf(before, main.name) == text && (!ring || textOf(before, ring->name) == subject_.ring);
  if (unchanged && typed_.contains(calculator.id)) return {};
  InputTexts texts{{main.name, text}};
  if (ring) texts.emplace_back(ring->name, subject_.ring);
  return texts;
}

InputTexts InputMemory::own(const CalculatorInfo& calculator) const {
  if (const auto found = typed_.find(calculator.id); found != typed_.end()) return found->second;
  return calculator.presets.empty() ? InputTexts{} : calculator.presets.front().inputs;
}

}  // namespace quadrica::ui
