#include "ui/sheet/input_editor.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/text.hpp"
#include "report/text_writer.hpp"
#include "ui/host.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

/// What is left of a text when spaces and the kind of dash do not count.
std::string essence(std::string text) {
  for (std::size_t at = text.find("−"); at != std::string::npos; at = text.find("−", at)) text.replace(at, 3, "-");
  std::erase(text, ' ');
  return text;
}

/// Whether nothing in it is stacked or raised.
bool isFlat(const Formula& formula) {
  const bool sideBySide = formula.kind == Formula::Kind::Row || formula.kind == Formula::Kind::Fence;
  return formula.children.empty() ||
         (sideBySide && std::all_of(formula.children.begin(), formula.children.end(), isFlat));
}

/// Whether the echo would only repeat the text.
bool repeats(const Formula& reading, const std::string& text) {
  return isFlat(reading) && essence(toText(reading)) == essence(text);
}

}  // namespace

bool takesFiles(const InputSpec& input) {
  return hasGrid(input.kind) || input.kind == InputKind::Table || input.kind == InputKind::Lines ||
         (input.kind == InputKind::Text && input.required());
}

bool InputEditor::compact(const std::string& text) const {
  switch (input_->kind) {
    case InputKind::Number:
    case InputKind::Integer: return input_->randomBits == 0 && text.size() <= 60;
    case InputKind::Names:
    case InputKind::Ring:
    case InputKind::Choice: return true;
    case InputKind::Text: return !input_->required();
    default: return false;
  }
}

void InputEditor::show(const Report* report, const std::string& text) {
  error_.reset();
  echo_ = {};
  cells_.clear();
  cellsText_.clear();
  chips_.clear();
  if (report) {
    std::copy_if(report->chips.begin(), report->chips.end(), std::back_inserter(chips_),
                 [&](const Chip& chip) { return chip.input == input_->name; });
    if (report->error && report->error->input == input_->name) error_ = report->error;
    for (const Echo& echo : report->echoes) {
      if (echo.input != input_->name) continue;
      cells_ = echo.cells;
      if (!cells_.empty()) cellsText_ = text;
      const bool idle = text.empty() || input_->kind == InputKind::Choice || repeats(echo.reading, text);
      if (!idle) echo_ = Block(echo.reading, {.size = 15});
      break;
    }
  }
  if (!grid_ || (grid_->text() == text && !grid_->stale())) return;
  if (cells_.empty() && !text.empty()) return grid_.reset();
  grid_.emplace(*input_, cells_, text);
}

bool InputEditor::hasRemarks() const {
  return error_ || std::any_of(chips_.begin(), chips_.end(), std::mem_fn(&Chip::selected));
}

bool InputEditor::fullWidth(const std::string& text) const {
  return prominent_ || (input_->kind == InputKind::Integer && !compact(text));
}

std::optional<std::string> InputEditor::draw(const std::string& text, float width) {
  ImGui::PushID(static_cast<int>(idOf(input_->name)));
  submitted_ = false;
  if (!prominent_) drawLabel(text, width);
  drawEditor(text, width);
  if (std::optional<std::string> chosen = drawChips(text, width)) edit_ = std::move(chosen);
  if (prominent_ && offersGrid(text, width)) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::BeginGroup();
    ImGui::Dummy({width - buttonWidth("Grid", Look::Quiet), 0});
    drawRemarks(width - buttonWidth("Grid", Look::Quiet));
    ImGui::EndGroup();
    ImGui::SameLine();
    ImGui::SetCursorScreenPos({ImGui::GetCursorScreenPos().x, corner.y + 2});
    drawGridButton();
  } else {
    drawRemarks(width);
  }
  ImGui::PopID();
  return std::exchange(edit_, std::nullopt);
}

bool InputEditor::offersGrid(const std::string& text, float width) {
  if (!GridEditor::fits(cells_, width)) grid_.reset();
  return (prominent_ || hasGrid(input_->kind)) && (grid_ || text.empty() || !cells_.empty()) &&
         GridEditor::fits(cells_, width);
}

void InputEditor::drawGridButton() {
  if (!button("Grid", {.look = Look::Quiet, .selected = grid_.has_value(), .spoken = "Grid: " + input_->label})) return;
  grid_ = grid_ ? std::nullopt : std::optional(GridEditor(*input_, cells_, cellsText_));
  if (grid_ && cells_.empty()) grid_->focus();
}

void InputEditor::drawLabel(const std::string& text, float width) {
  const bool gridOffered = offersGrid(text, width);
  const bool fileOffered = takesFiles(*input_) && input_->kind != InputKind::Text && input_->kind != InputKind::Vector;
  const bool randomOffered = input_->randomBits > 0;
  const float tools = (gridOffered ? buttonWidth("Grid", Look::Quiet) : 0) +
                      (fileOffered ? buttonWidth("File…", Look::Quiet) : 0) +
                      (randomOffered ? buttonWidth("Random", Look::Quiet) : 0);
  Prose label;
  label.parts.push_back({.kind = Formula::Kind::Strong, .text = input_->label});
  if (input_->optional && input_->fallback.empty()) label += " (optional)";
  ImGui::BeginGroup();
  space((controlHeight() - 21) / 2);
  paragraph(label, {.size = kSmallSize, .width = width - tools}, theme().ink);
  space((controlHeight() - 21) / 2 + 1);
  ImGui::EndGroup();

  const auto tool = [&](const char* name, ButtonOptions options) {
    ImGui::SameLine();
    const std::string spoken = name + (": " + input_->label);
    options.look = Look::Quiet;
    options.spoken = spoken;
    return button(name, options);
  };
  if (gridOffered) {
    ImGui::SameLine();
    drawGridButton();
  }
  if (fileOffered) {
    tool("File…", {.choosesFile = true});
    edit_ = stateOf(idOf("File…")).file;
  }
  if (randomOffered && tool("Random", {})) edit_ = host().randomInteger(input_->randomBits);
}

void InputEditor::drawEditor(const std::string& text, float width) {
  if (input_->kind == InputKind::Choice) return drawChoices(text, width);
  if (text.size() > kMaxEditableBytes) return drawLongText(text, width);
  if (grid_) {
    if (grid_->draw(width)) edit_ = grid_->text();
    submitted_ = alwaysSubmits_ && grid_->submitted();
    return;
  }
  if (input_->choices.empty()) return drawField(text, width);
  constexpr float kFieldWidth = 76;
  constexpr float kGap = 10;
  const bool oneRow = input_->kind == InputKind::Ring;
  drawField(text, oneRow ? kFieldWidth : width);
  if (oneRow) ImGui::SameLine(0, kGap);
  ImGui::BeginGroup();
  space(touchScreen() ? 0 : 5);
  drawChoices(text, oneRow ? width - kFieldWidth - kGap : width);
  ImGui::EndGroup();
}

void InputEditor::drawField(const std::string& text, float width) {
  using Shape = FieldOptions::Shape;
  std::string_view placeholder = input_->fallback;
  if (prominent_) placeholder = "A matrix, an equation or a question";
  const FieldOptions options{.label = input_->label,
                             .description = error_ ? error_->message : input_->help,
                             .placeholder = placeholder,
                             .shape = prominent_                               ? Shape::Large
                                      : takesFiles(*input_) && !alwaysSubmits_ ? Shape::Lines
                                                                               : Shape::Line,
                             .invalid = error_ && !text.empty(),
                             .mark = error_ && !text.empty() ? error_->span : std::nullopt,
                             .takesFiles = takesFiles(*input_)};
  std::string typed = text;
  const FieldEvents events = textField("field", typed, width, options);
  if (events.edited) edit_ = std::move(typed);
  submitted_ = events.submitted;
  if (std::exchange(wantsFocus_, false)) focusControl(idOf("field"));
}

void InputEditor::drawLongText(const std::string& text, float width) {
  if (std::exchange(summarisedBytes_, text.size()) != text.size()) {
    const auto lines = static_cast<std::size_t>(std::count(text.begin(), text.end() - 1, '\n')) + 1;
    summary_ = counted(lines, "line") + ", " + std::to_string(text.size() / 1000) + " kB: too long to edit here.";
  }
  const Card card(width, theme().panel);
  paragraph(summary_, {.size = kSmallSize, .width = card.width()}, theme().ink);
  std::string_view rest = std::string_view(text).substr(0, 4000);
  for (int i = 0; i < 3 && !rest.empty(); ++i) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    drawText(*ImGui::GetWindowDrawList(), ImGui::GetCursorScreenPos() + ImVec2{0, 17},
             shortened(line, Face::Text, 13, card.width()), Face::Text, 13, theme().muted);
    space(20);
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  space(8);
  if (button("Remove", {.spoken = "Remove: " + input_->label})) edit_ = "";
}

void InputEditor::drawChoices(const std::string& text, float width) {
  ButtonRows row(width);
  for (const std::string& choice : input_->choices) {
    const bool selected = choice == (text.empty() ? input_->fallback : text);
    if (row.add(choice, {.look = Look::Chip, .selected = selected, .spoken = input_->label + ": " + choice})) {
      edit_ = selected && input_->optional && input_->fallback.empty() ? "" : choice;
    }
  }
}

std::optional<std::string> InputEditor::drawChips(const std::string& text, float width) {
  if (chips_.empty()) return {};
  std::optional<std::string> chosen;
  space(6);
  ImGui::PushID("chips");
  ButtonRows row(width);
  for (const Chip& chip : chips_) {
    if (!row.add(chip.label, {.look = Look::Chip, .selected = chip.selected}) || chip.text == text) continue;
    chosen = chip.text;
    // In the start box a chip completes a name, and typing goes on.
    wantsFocus_ = prominent_;
  }
  ImGui::PopID();
  return chosen;
}

void InputEditor::drawRemarks(float width) {
  if (!error_ && input_->help.empty()) return;
  space(6);
  if (error_) return paragraph(error_->message, {.size = kSmallSize, .width = width}, theme().bad);
  paragraph(input_->help, {.size = 13, .width = width}, theme().muted);
}

void InputEditor::drawEcho(float width, bool besideEditor) {
  if (echo_.empty()) return;
  const float label = besideEditor ? 0 : 66;
  space(besideEditor ? (controlHeight() - 21) / 2 : 10);
  paragraph("Read as", {.size = kSmallSize, .width = besideEditor ? width : label}, theme().muted);
  if (!besideEditor) ImGui::SameLine();
  ImGui::BeginGroup();
  space(besideEditor ? 7 : 0);
  echo_.draw(width - label, theme().ink, besideEditor ? 28 : 16);
  ImGui::EndGroup();
}

}  // namespace quadrica::ui
