#include <algorithm>
#include <utility>

#include "report/fold.hpp"
#include "report/text_writer.hpp"
#include "ui/sheet/sheet_view.hpp"
#include "ui/views/icons.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

constexpr float kMainSize = 21;
constexpr float kLabelColumn = 190;
/// Deeper folds are not indented, or nothing would be left of the width.
constexpr float kLeastFoldWidth = 220;

float quietWidth(const std::vector<SheetButton>& buttons) {
  float width = 0;
  for (const SheetButton& button : buttons) width += buttonWidth(button.label, Look::Quiet) + 2;
  return width;
}

}  // namespace

void SheetView::drawResultButtons(const Element& element) {
  for (const SheetButton& item : element.buttons) {
    ImGui::SameLine();
    const Icon icon = &item == &element.buttons.front() ? Icon::Copy : Icon::Send;
    if (element.prominent ? button(item.label, {.look = Look::Quiet, .selected = item.selected, .spoken = item.spoken})
                          : iconButton(icon, item.label, item.spoken, item.selected)) {
      events_.emplace_back(item.action, "");
    }
  }
}

void SheetView::drawResult(const Element& element, float width) {
  const bool large = element.prominent;
  const bool columns = !large && width >= kNarrowWidth;
  const float rest = width - (large ? quietWidth(element.buttons) : 2 * controlHeight());
  ImGui::BeginGroup();
  space((controlHeight() - 21) / 2);
  drawText(element.text, {.size = kSmallSize}, columns ? kLabelColumn - 16 : rest, theme().muted);
  space(4);
  ImGui::EndGroup();
  if (columns) {
    ImGui::SameLine(0, 16);
    ImGui::BeginGroup();
    space(4);
    drawFormula(element.formula, kBodySize, rest - kLabelColumn, 18);
    ImGui::EndGroup();
  }
  drawResultButtons(element);
  if (!columns) {
    space(2);
    const bool isTable = element.formula.kind == Formula::Kind::Table;
    drawFormula(element.formula, large && !isTable ? kMainSize : kBodySize, width, 18);
  }
  const bool unfolded = std::any_of(element.children.begin(), element.children.end(), std::mem_fn(&Element::open));
  const float indent = columns && !unfolded ? kLabelColumn : 0;
  if (indent > 0) ImGui::Indent(indent);
  drawAll(element.children, width - indent, true);
  if (indent > 0) ImGui::Unindent(indent);
  space(cards_ > 0 ? 6 : 11);
  if (cards_ == 0) hairline(width);
}

void SheetView::drawSteps(const Element& element, float width) {
  if (!element.text.empty()) {
    ImGui::BeginGroup();
    space((controlHeight() - 28) / 2);
    heading(toText(element.text), 2, width - quietWidth(element.buttons));
    ImGui::EndGroup();
    ImGui::SameLine();
    drawButtons(element, width);
    space(element.buttons.empty() ? controlHeight() : 0);
    space(14);
  }
  const Elements& items = element.children;
  std::size_t shown = 0;
  float lastTop = 0;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Element& item = items[i];
    if (item.kind == Kind::Step && !item.open) continue;
    if (i > 0) space(items[i - 1].kind != Kind::Step ? 12 : element.text.empty() ? 18 : 26);
    ImGui::PushID(item.kind == Kind::Buttons ? -1 : static_cast<int>(i));
    if (item.kind == Kind::Step) {
      lastTop = ImGui::GetCursorScreenPos().y;
      drawStep(item, ++shown, i + 1 < items.size() && items[i + 1].open, width);
    } else {
      drawElement(item, width);
    }
    ImGui::PopID();
  }
  const bool oneByOne = !items.empty() && items.back().kind == Kind::Buttons;
  const std::size_t before = std::exchange(stepsShown_[element.key], shown);
  if (oneByOne && shown == before + 1 && before > 0) {
    const float hidden = ImGui::GetCursorScreenPos().y + 30 - ImGui::GetIO().DisplaySize.y;
    scrollPageBy(std::max(0.0F, std::min(hidden, lastTop - 80)));
  }
}

void SheetView::drawStep(const Element& step, std::size_t number, bool joined, float width) {
  constexpr float kNumberSize = 12;
  // The steps of a detail are numbered more quietly, and take less room.
  const bool inner = folds_ > 0 && steps_ > 0;
  const float radius = inner ? 9 : 12;
  const float indent = inner ? 24 : width < kNarrowWidth ? 32 : 42;
  const ImVec2 centre = ImGui::GetCursorScreenPos() + ImVec2{radius, 12};
  ImGui::Indent(indent);
  ++steps_;
  drawText(step.text, {.size = inner ? 15 : kBodySize, .bold = true}, width - indent, theme().ink);
  drawAll(step.children, width - indent, true);
  --steps_;
  ImGui::Unindent(indent);

  const float bottom = ImGui::GetCursorScreenPos().y + 21;
  if (!ImGui::IsRectVisible(centre - ImVec2{radius, radius}, {centre.x + radius, bottom})) return;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (joined && !inner) fillSharp(list, centre + ImVec2{-0.5F, radius + 5}, {centre.x + 0.5F, bottom}, theme().rule);
  list.AddCircleFilled(centre, radius, inner ? theme().panel : theme().accentWash);
  const std::string digits = std::to_string(number);
  const float digitsWidth = measureText(digits, Face::Bold, kNumberSize).width;
  ui::drawText(list, centre + ImVec2{-digitsWidth / 2, 4.4F}, digits, Face::Bold, kNumberSize,
               inner ? theme().muted : theme().accent);
}

void SheetView::drawFold(const Element& fold, float width) {
  constexpr float kMarkWidth = 20;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float margin = (controlHeight() - 22) / 2;
  space(margin);
  ImGui::Indent(kMarkWidth);
  drawText(fold.text, {.size = 15}, width - kMarkWidth, theme().accent);
  ImGui::Unindent(kMarkWidth);
  space(margin);
  const float top = ImGui::GetCursorScreenPos().y;
  drawIcon(fold.open ? Icon::Down : Icon::Right, corner + ImVec2{6, margin + 12}, theme().accent);
  const ImGuiID id = idOf("fold");
  const std::string label = toText(brief(fold.text));
  addControl({Control::Role::Button,
              id,
              label,
              corner,
              {width, top - corner.y},
              {{"expanded", fold.open ? "true" : "false"}}});
  if (stateOf(id).clicked) events_.emplace_back(fold.key, "");
  if (!fold.open) return;

  const float indent = width < kLeastFoldWidth ? 1 : width < 400 ? 14 : kMarkWidth;
  space(4);
  ImGui::Indent(indent);
  ++folds_;
  const int cards = std::exchange(cards_, 0);
  drawAll(fold.children, width - indent);
  cards_ = cards;
  --folds_;
  ImGui::Unindent(indent);
  const float x = corner.x + std::min(5.0F, indent - 9);
  fillSharp(*ImGui::GetWindowDrawList(), {x, top}, {x + 2, ImGui::GetCursorScreenPos().y}, faded(theme().accent, 0.3F));
  space(8);
}

}  // namespace quadrica::ui
