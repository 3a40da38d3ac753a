#include "ui/study/sheet_view.hpp"

#include "report/text_writer.hpp"
#include "ui/calculate/reading.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

constexpr float kBulletIndent = 22;
constexpr float kDisplayIndent = 16;
/// Text has air within its lines; a formula has none.
constexpr float kBelowDisplay = 6;
constexpr float kFieldWidth = 480;

float gapBefore(Kind kind) {
  switch (kind) {
    case Kind::Title: return 0;
    case Kind::Heading:
    case Kind::Steps: return 28;
    case Kind::Subheading: return 20;
    case Kind::Card:
    case Kind::Figure: return 16;
    case Kind::Note:
    case Kind::Bullet: return 6;
    default: return 11;
  }
}

}  // namespace

void SheetView::show(Sheet sheet) {
  sheet_ = std::move(sheet);
  blocks_.clear();
  stepsPassed_ = figuresPassed_ = 0;
  prepare(sheet_.form);
  prepare(sheet_.rest);
  steps_.resize(stepsPassed_);
}

void SheetView::prepare(const Elements& elements) {
  for (const Element& element : elements) {
    if (element.kind == Kind::Display) {
      blocks_[&element] = Block(element.formula, {.size = 17});
    } else if (element.kind == Kind::Field) {
      std::unique_ptr<Editor>& kept = editors_[element.input.name];
      if (!kept) kept = std::make_unique<Editor>(element.input);
      kept->input = element.input;
      kept->editor.show(&sheet_.remarks, element.typed);
    } else if (element.kind == Kind::Steps) {
      if (stepsPassed_ == steps_.size()) steps_.emplace_back();
      StepList& list = steps_[stepsPassed_++];
      if (std::exchange(list.count, element.steps.size()) != element.steps.size()) list.view.show(element.steps);
    } else if (element.kind == Kind::Figure) {
      if (figuresPassed_++ == figures_.size()) figures_.emplace_back().show(*element.figure, FigureView::Cause::Typing);
    } else if (element.kind == Kind::Card) {
      prepare(element.children);
    } else {
      blocks_[&element] = Block(element.text, {.size = element.kind == Kind::Note ? kSmallSize : kBodySize});
    }
  }
}

InputTexts SheetView::draw(float width) {
  stepsPassed_ = figuresPassed_ = 0;
  ImGui::PushID("form");
  drawAll(sheet_.form, width);
  ImGui::PopID();
  if (!sheet_.rest.empty()) space(gapBefore(sheet_.rest.front().kind));
  drawAll(sheet_.rest, width);
  return std::exchange(events_, {});
}

void SheetView::drawAll(const Elements& elements, float width) {
  for (std::size_t k = 0; k < elements.size(); ++k) {
    if (k > 0) space(gapBefore(elements[k].kind));
    ImGui::PushID(static_cast<int>(k));
    drawElement(elements[k], width);
    ImGui::PopID();
  }
}

void SheetView::drawElement(const Element& element, float width) {
  const auto indented = [&](float indent) {
    ImGui::Indent(indent);
    blocks_[&element].draw(width - indent, theme().ink);
    ImGui::Unindent(indent);
  };
  switch (element.kind) {
    case Kind::Kicker: return paragraph(element.text, {.size = 13, .width = width, .bold = true}, theme().accent);
    case Kind::Title:
    case Kind::Heading:
    case Kind::Subheading:
      heading(toText(element.text), 1 + static_cast<int>(element.kind) - static_cast<int>(Kind::Title), width);
      return;
    case Kind::Paragraph: return blocks_[&element].draw(width, theme().ink);
    case Kind::Note: return blocks_[&element].draw(width, theme().muted);
    case Kind::Bullet: {
      const ImVec2 corner = ImGui::GetCursorScreenPos();
      indented(kBulletIndent);
      return ImGui::GetWindowDrawList()->AddCircleFilled(corner + ImVec2{8, blocks_[&element].ascent() - 5}, 2.5F,
                                                         theme().accent);
    }
    case Kind::Display: indented(kDisplayIndent); return space(kBelowDisplay);
    case Kind::Buttons: return drawButtons(element, width);
    case Kind::Field: return drawField(element, width);
    case Kind::Steps: return steps_[stepsPassed_++].view.draw(width);
    case Kind::Figure: figures_[figuresPassed_++].draw(width); return;
    case Kind::PageBreak: return hairline(width);
    case Kind::Card: break;
  }
  const std::pair<ImU32, ImU32> tones[] = {{theme().panel, 0},
                                           {theme().accentWash, theme().accent},
                                           {theme().warningWash, theme().warning},
                                           {theme().badWash, theme().bad}};
  const std::pair<ImU32, ImU32>& colours = tones[static_cast<int>(element.tone)];
  const Card card(width, colours.first, colours.second);
  drawAll(element.children, card.width());
}

void SheetView::drawButtons(const Element& element, float width) {
  ButtonRows row(width);
  for (const SheetButton& item : element.buttons) {
    const std::string& id = item.action.empty() ? item.label : item.action;
    const bool clicked = row.add(item.label, {.look = item.look,
                                              .selected = item.selected,
                                              .id = id,
                                              .address = item.address,
                                              .choosesFile = item.choosesFile});
    if (item.choosesFile) {
      if (const std::optional<std::string>& file = stateOf(idOf(id)).file) events_.emplace_back(item.action, *file);
    } else if (clicked && item.address.empty()) {
      events_.emplace_back(item.action, "");
    }
  }
}

void SheetView::drawField(const Element& element, float width) {
  InputEditor& editor = editors_[element.input.name]->editor;
  const float room = element.input.kind == InputKind::Choice ? width : std::min(width, kFieldWidth);
  if (std::optional<std::string> edit = editor.draw(element.typed, room)) {
    events_.emplace_back(std::string(kInputPrefix) + element.input.name, *std::move(edit));
  }
  editor.drawEcho(room, false);
  if (editor.submitted()) events_.emplace_back("submit", "");
}

}  // namespace quadrica::ui
