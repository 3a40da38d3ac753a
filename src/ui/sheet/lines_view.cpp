#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "ui/sheet/sheet_view.hpp"
#include "ui/views/icons.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Verdict = Result::Verdict;

constexpr float kMarkWidth = 26;
constexpr float kColumnGap = 16;
constexpr float kNumberWidth = 20;

void drawNumber(std::size_t index, ImVec2 pen) {
  drawText(*ImGui::GetWindowDrawList(), pen, std::to_string(index + 1), Face::Bold, 12, theme().muted);
}

void drawVerdict(Verdict verdict, ImVec2 centre) {
  if (verdict == Verdict::Right) drawIcon(Icon::Check, centre, theme().good);
  if (verdict == Verdict::Wrong) drawIcon(Icon::Close, centre, theme().bad);
  if (verdict != Verdict::Undecided) return;
  drawText(*ImGui::GetWindowDrawList(), centre + ImVec2{-4, 6}, "?", Face::Bold, kBodySize, theme().warning);
}

}  // namespace

void SheetView::drawLines(const Element& field, float width) {
  Editor& kept = *editors_[field.input.name];
  const bool fits = LinesEditor::fits(field.typed);
  const bool asText = kept.asText || !fits;
  const Elements none;
  const Elements& results = &field == linesField_ ? sheet_.lines : none;
  ImGui::PushOverrideID(ImHashData(field.input.name.data(), field.input.name.size(), root_));
  if (asText) {
    drawEditor(field, width);
    for (std::size_t k = 0; k < results.size(); ++k) {
      space(8);
      ImGui::PushID(static_cast<int>(k));
      drawText(results[k].typed, {.size = kSmallSize}, width, theme().muted);
      ImGui::PopID();
      drawLineResult(results, k, width);
      drawLineExtras(results, k, width);
    }
  } else {
    if (!field.prominent) paragraph(field.input.label, {.size = kSmallSize, .width = width, .bold = true}, theme().ink);
    space(6);
    drawLineRows(kept.lines, results, width);
    kept.editor.drawRemarks(width);
    if (std::optional<std::string> chosen = kept.editor.drawChips(field.typed, width)) {
      events_.emplace_back(std::string(kInputPrefix) + field.input.name, *std::move(chosen));
    }
  }
  space(4);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() - 8);
  if (!asText) {
    kept.lines.drawNewLineButton();
    ImGui::SameLine(0, 2);
  }
  if (fits && button("One field", {.look = Look::Quiet, .selected = asText, .spoken = "Edit all lines in one field"})) {
    kept.asText = !asText;
  }
  if (std::optional<std::string> edit = kept.lines.takeEdit()) {
    events_.emplace_back(std::string(kInputPrefix) + field.input.name, *std::move(edit));
  }
  ImGui::PopID();
}

void SheetView::drawLineRows(LinesEditor& editor, const Elements& results, float width) {
  editor.listen();
  const bool beside = width >= kNarrowWidth;
  const float left = beside ? std::floor(0.42F * width) : width;
  // The verdict on a chain names its lines by number.
  const float margin = editor.isChain() ? kNumberWidth : 0;
  for (std::size_t line = 0; line < editor.size(); ++line) {
    if (!editor.isGap(line)) hairline(width);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::BeginGroup();
    ImGui::Dummy({left, editor.isGap(line) ? 0.0F : 3.0F});
    if (margin > 0) ImGui::Indent(margin);
    while (editor.continues(line) && editor.resultsAt(line).empty()) editor.drawLine(line++, left - margin);
    editor.drawLine(line, left - margin);
    ImGui::EndGroup();
    std::vector<std::size_t> own = editor.resultsAt(line);
    std::erase_if(own, [&](std::size_t k) { return k >= results.size(); });
    if (margin > 0 && own.size() == 1) drawNumber(own.front(), corner + ImVec2{0, 30});
    if (beside) ImGui::SameLine(0, kColumnGap);
    ImGui::BeginGroup();
    for (const std::size_t k : own) {
      const bool numbered = margin > 0 && own.size() > 1;
      if (numbered) drawNumber(k, ImGui::GetCursorScreenPos() + ImVec2{0, 30});
      const float indent = numbered || !beside ? margin : 0;
      if (indent > 0) ImGui::Indent(indent);
      drawLineResult(results, k, (beside ? width - left - kColumnGap : width) - indent);
      if (indent > 0) ImGui::Unindent(indent);
    }
    ImGui::EndGroup();
    space(3);
    for (const std::size_t k : own) drawLineExtras(results, k, width);
  }
  hairline(width);
}

void SheetView::drawLineResult(const Elements& results, std::size_t index, float width) {
  const Element& element = results[index];
  const Result& result = *element.result;
  const float margin = result.verdict == Verdict::None ? 12 : kMarkWidth + 4;
  const float inside = width - margin;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::PushID(static_cast<int>(index));
  ImGui::Indent(margin);
  space(7);
  Block& value = formulaBlock(element.formula, kBodySize);
  value.draw(inside, element.stale ? faded(theme().ink, 0.4F) : theme().ink, 23);
  const bool wrong = result.verdict == Verdict::Wrong;
  if (!result.note.empty()) space(value.empty() ? 7 : 6);
  drawText(result.note, {.size = kSmallSize}, inside, wrong ? theme().bad : theme().muted);
  space(8);
  drawVerdict(result.verdict, corner + ImVec2{12, value.empty() ? 25 : 2 + std::max(23.0F, value.ascent())});

  // A lone detail opens from the same row of buttons as the trays.
  const auto isFold = [](const Element& child) { return child.kind == Kind::Fold; };
  const bool lone = std::count_if(element.children.begin(), element.children.end(), isFold) == 1;
  const float tools =
      static_cast<float>(element.buttons.size()) * controlHeight() + (lone ? buttonWidth("Working", Look::Quiet) : 0);
  if (tools > 0) {
    const bool roomy = value.width() + tools + 12 <= inside && (result.note.empty() || !value.empty());
    const float bottom = ImGui::GetCursorScreenPos().y;
    ImGui::SetCursorScreenPos(
        {corner.x + width - tools, roomy ? corner.y + 25 - controlHeight() / 2 - (touchScreen() ? 3 : 0) : bottom - 8});
    ImGui::BeginGroup();
    if (lone) {
      const Element& fold = element.children.back();
      const std::string spoken = "Working: " + element.typed.substr(0, element.typed.find('\n'));
      if (button("Working", {.look = Look::Quiet, .selected = fold.open, .spoken = spoken}))
        events_.emplace_back(fold.key, "");
    } else {
      space(0);
    }
    drawResultButtons(element);
    ImGui::EndGroup();
    space(std::max(0.0F, bottom - ImGui::GetCursorScreenPos().y));
  }
  ImGui::Unindent(margin);
  ImGui::PopID();
}

void SheetView::drawLineExtras(const Elements& results, std::size_t index, float width) {
  const Elements& children = results[index].children;
  const auto folds =
      std::count_if(children.begin(), children.end(), [](const Element& child) { return child.kind == Kind::Fold; });
  ImGui::PushID(static_cast<int>(index));
  for (const Element& child : children) {
    if (child.kind == Kind::Note || (child.kind == Kind::Fold && folds == 1 && !child.open)) continue;
    ImGui::PushID(child.key.c_str());
    drawElement(child, std::min(width, kColumnWidth));
    ImGui::PopID();
    space(child.kind == Kind::Group ? 10 : 0);
  }
  ImGui::PopID();
}

}  // namespace quadrica::ui
