#include "ui/views/steps_view.hpp"

#include <algorithm>
#include <utility>

#include "ui/widgets.hpp"

namespace quadrica::ui {

void StepsView::show(const std::vector<Step>& steps) {
  items_.clear();
  items_.reserve(steps.size());
  for (const Step& step : steps) {
    items_.push_back({step.section, Block(step.title, {.bold = true}), Block(step.text, {.size = 15})});
    for (const Formula& formula : step.formulas) items_.back().formulas.emplace_back(formula);
  }
  revealed_ = 1;
}

void StepsView::draw(float width) {
  if (items_.empty()) return;
  ImGui::PushID("steps");
  drawHeading(width);
  const std::size_t shown = oneByOne_ ? std::min(revealed_, items_.size()) : items_.size();
  float lastTop = 0;
  for (std::size_t i = 0; i < shown; ++i) {
    lastTop = ImGui::GetCursorScreenPos().y;
    ImGui::PushID(static_cast<int>(i));
    drawStep(i, i + 1 == shown, width);
    ImGui::PopID();
  }
  if (std::exchange(followNewStep_, false)) {
    const float hidden = ImGui::GetCursorScreenPos().y + 90 - ImGui::GetIO().DisplaySize.y;
    scrollPageBy(std::max(0.0F, std::min(hidden, lastTop - 80)));
  }
  if (oneByOne_) drawNext(width);
  ImGui::PopID();
}

void StepsView::drawHeading(float width) {
  const float switches =
      items_.size() < 2 ? 0 : buttonWidth("All at once", Look::Quiet) + buttonWidth("One by one", Look::Quiet) + 2;
  ImGui::BeginGroup();
  space((controlHeight() - 28) / 2);
  heading("Working", 2, width - switches);
  ImGui::EndGroup();
  if (switches > 0) {
    ImGui::SameLine();
    if (button("All at once", {.look = Look::Quiet, .selected = !oneByOne_})) oneByOne_ = false;
    ImGui::SameLine(0, 2);
    if (button("One by one", {.look = Look::Quiet, .selected = oneByOne_})) {
      oneByOne_ = true;
      revealed_ = 1;
    }
  }
  space(14);
}

void StepsView::drawStep(std::size_t index, bool last, float width) {
  constexpr float kRadius = 12;
  constexpr float kNumberSize = 12;
  Item& item = items_[index];
  if (!item.section.empty()) {
    space(index == 0 ? 0 : 8);
    heading(item.section, 3, width);
    space(12);
  }
  const ImVec2 centre = ImGui::GetCursorScreenPos() + ImVec2{kRadius, kRadius};
  const float indent = width < kNarrowWidth ? 32 : 42;
  ImGui::Indent(indent);
  item.title.drawLazily(width - indent, theme().ink);
  if (!item.text.empty()) space(2);
  item.text.drawLazily(width - indent, theme().muted);
  for (Block& formula : item.formulas) {
    space(13);
    formula.drawLazily(width - indent, theme().ink);
  }
  ImGui::Unindent(indent);
  space(last ? 10 : 26);

  const float bottom = ImGui::GetCursorScreenPos().y;
  if (!ImGui::IsRectVisible(centre - ImVec2{kRadius, kRadius}, {centre.x + kRadius, bottom})) return;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (!last && items_[index + 1].section.empty()) {
    fillSharp(list, centre + ImVec2{-0.5F, kRadius + 5}, {centre.x + 0.5F, bottom - 5}, theme().rule);
  }
  list.AddCircleFilled(centre, kRadius, theme().accentWash);
  const std::string number = std::to_string(index + 1);
  const float numberWidth = measureText(number, Face::Bold, kNumberSize).width;
  drawText(list, centre + ImVec2{-numberWidth / 2, 4.4F}, number, Face::Bold, kNumberSize, theme().accent);
}

void StepsView::drawNext(float width) {
  space(10);
  const bool done = revealed_ >= items_.size();
  const std::string label =
      done ? "Start again"
           : "Next step (" + std::to_string(revealed_ + 1) + " of " + std::to_string(items_.size()) + ")";
  ButtonRows row(width);
  if (row.add(label, {.look = done ? Look::Outlined : Look::Filled, .id = "next"})) {
    revealed_ = done ? 1 : revealed_ + 1;
    followNewStep_ = true;
  }
  if (revealed_ > 1 && row.add("Back", {.spoken = "Hide the last step"})) --revealed_;
}

}  // namespace quadrica::ui
