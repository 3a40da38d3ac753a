#include "ui/calculate/input_form.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "ui/calculate/columns.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr int kMostOptionsInSight = 3;

/// The label of a ring is the beginning of a phrase, which its default ends: "Over Q".
std::string optionName(const InputSpec& input) {
  return input.kind != InputKind::Ring || input.fallback.empty() ? input.label : input.label + " " + input.fallback;
}

}  // namespace

InputForm::InputForm(const CalculatorInfo& calculator, bool prominent) {
  editors_.reserve(calculator.inputs.size());
  for (const InputSpec& input : calculator.inputs) editors_.emplace_back(input, prominent && editors_.empty());
}

void InputForm::show(const Calculation& calculation) {
  for (std::size_t i = 0; i < editors_.size(); ++i) {
    editors_[i].show(calculation.report().get(), calculation.texts()[i].second);
  }
}

bool InputForm::showsError() const {
  return std::any_of(editors_.begin(), editors_.end(), std::mem_fn(&InputEditor::faulty));
}

void InputForm::focusFirst() {
  if (!editors_.empty()) editors_.front().focus();
}

std::vector<InputEdit> InputForm::draw(const InputTexts& texts, float width) {
  const bool narrow = width < kNarrowWidth;
  const auto options =
      std::count_if(editors_.begin(), editors_.end(), [](const auto& editor) { return !editor.input().required(); });
  const bool folded = !optionsShown_ && (narrow || options > kMostOptionsInSight);
  std::vector<InputEdit> edits;
  std::vector<std::string> waiting;
  Columns columns(width);
  for (std::size_t i = 0; i < editors_.size(); ++i) {
    InputEditor& editor = editors_[i];
    const std::string& text = texts[i].second;
    if (folded && i > 0 && !editor.input().required() && text.empty() && !editor.faulty()) {
      waiting.push_back(optionName(editor.input()));
      continue;
    }
    std::optional<std::string> edit;
    const auto withEcho = [&](float room) {
      edit = editor.draw(text, room);
      editor.drawEcho(room, false);
    };
    if (narrow || editor.fullWidth(text)) {
      columns.across(withEcho);
    } else if (editor.compact(text)) {
      columns.tuckIn(withEcho);
    } else {
      columns.pair([&](float room) { edit = editor.draw(text, room); },
                   [&](float room) { editor.drawEcho(room, true); });
    }
    if (!edit) continue;
    // An option that has just been emptied must not vanish under the finger.
    if (edit->empty() && !editor.input().required()) optionsShown_ = true;
    edits.push_back({editor.input().name, *std::move(edit)});
  }
  columns.finish();
  if (!waiting.empty()) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() - 8);
    optionsShown_ |=
        button("Options: " + join(waiting, ", "), {.look = Look::Quiet, .id = "options", .maxWidth = width});
  }
  return edits;
}

}  // namespace quadrica::ui
