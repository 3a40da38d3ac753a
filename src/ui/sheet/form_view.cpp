#include <imgui_internal.h>

#include <algorithm>

#include "base/text.hpp"
#include "ui/sheet/columns.hpp"
#include "ui/sheet/sheet_view.hpp"

namespace quadrica::ui {
namespace {

constexpr int kMostOptionsInSight = 3;
constexpr float kLoneFieldWidth = 480;
/// From this width up to `kNarrowWidth`, as beside a figure, only what is short shares a row.
constexpr float kTwoColumnsFrom = 480;

/// The label of a ring is the beginning of a phrase, which its default ends: "Over Q".
std::string optionName(const InputSpec& input) {
  if (input.kind != InputKind::Ring) return input.label;
  return input.label + " " + (input.fallback.empty() ? "which ring" : input.fallback);
}

/// The choice of a method is always in sight, since a student would not look for it.
bool isOption(const Element& field) { return !field.input.required() && field.input.name != "method"; }

/// A slider sets the value of a parameter, and without a parameter it means nothing.
bool alwaysWaits(const InputSpec& input) { return input.name == "at" && input.kind == InputKind::Number; }

float widthOfChoices(const InputSpec& input) {
  float width = 0;
  for (const std::string& choice : input.choices) width += buttonWidth(choice, Look::Chip) + 8;
  return width - 8;
}

enum class Placement { Across, HalfRow, BesideEcho };

Placement placementOf(const Element& field, const InputEditor& editor, float width) {
  if (width < kTwoColumnsFrom || editor.fullWidth(field.typed)) return Placement::Across;
  if (width >= kNarrowWidth) return editor.compact(field.typed) ? Placement::HalfRow : Placement::BesideEcho;
  if (editor.showsGrid()) return Placement::Across;
  switch (field.input.kind) {
    case InputKind::Matrix:
    case InputKind::SquareMatrix:
    case InputKind::SymmetricMatrix:
    case InputKind::System:
    case InputKind::Table: return Placement::BesideEcho;
    case InputKind::Vector: return Placement::HalfRow;
    case InputKind::Ring: return Placement::Across;
    case InputKind::Choice:
      return widthOfChoices(field.input) > width / 2 - 16 ? Placement::Across : Placement::HalfRow;
    default: return editor.compact(field.typed) ? Placement::HalfRow : Placement::Across;
  }
}

}  // namespace

void SheetView::drawEditor(const Element& field, float width) {
  // The field keeps the focus whatever comes and goes around it.
  ImGui::PushOverrideID(root_);
  InputEditor& editor = editors_[field.input.name]->editor;
  if (std::optional<std::string> edit = editor.draw(field.typed, width)) {
    // An option that has just been emptied must not vanish under the finger.
    optionsShown_ |= edit->empty() && isOption(field);
    events_.emplace_back(std::string(kInputPrefix) + field.input.name, *std::move(edit));
  }
  if (editor.submitted()) events_.emplace_back("submit", "");
  ImGui::PopID();
}

void SheetView::drawField(const Element& field, float width) {
  if (field.input.kind == InputKind::Lines) return drawLines(field, width);
  const float room = field.input.kind == InputKind::Choice ? width : std::min(width, kLoneFieldWidth);
  drawEditor(field, room);
  editors_[field.input.name]->editor.drawEcho(room, false);
}

void SheetView::drawForm(const Element& form, float width) {
  const Elements& fields = form.children;
  const bool crowded =
      width < kNarrowWidth || std::count_if(fields.begin(), fields.end(), isOption) > kMostOptionsInSight;
  std::vector<std::string> waiting;
  Columns columns(width);
  for (const Element& field : fields) {
    InputEditor& editor = editors_[field.input.name]->editor;
    const bool folded = !optionsShown_ && (crowded || alwaysWaits(field.input));
    if (folded && &field != &fields.front() && isOption(field) && field.typed.empty() && !editor.hasRemarks()) {
      waiting.push_back(optionName(field.input));
      continue;
    }
    const auto withEcho = [&](float room) {
      drawEditor(field, room);
      editor.drawEcho(room, false);
    };
    const Placement placement = placementOf(field, editor, width);
    if (field.input.kind == InputKind::Lines) {
      columns.across([&](float room) { drawLines(field, room); });
    } else if (placement == Placement::Across) {
      columns.across(withEcho);
    } else if (placement == Placement::HalfRow) {
      columns.tuckIn(withEcho);
    } else {
      columns.pair([&](float room) { drawEditor(field, room); }, [&](float room) { editor.drawEcho(room, true); });
    }
  }
  columns.finish();
  if (waiting.empty()) return;
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() - 8);
  optionsShown_ |= button("Options: " + join(waiting, ", "), {.look = Look::Quiet, .id = "options", .maxWidth = width});
}

}  // namespace quadrica::ui
