#include "ui/sheet/sheet_view.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "report/text_writer.hpp"
#include "ui/host.hpp"
#include "ui/views/contents.hpp"
#include "ui/views/icons.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

constexpr float kDisplayIndent = 16;
/// Text has air within its lines; a formula has none.
constexpr float kBelowDisplay = 6;
constexpr float kLinesWidth = 1000;
constexpr float kAsideGap = 40;
/// A link with a longer address is a button, so that the address need not be listed in every frame.
constexpr std::size_t kMaxListedAddress = 2000;

float gapBetween(Kind before, const Element& element) {
  switch (element.kind) {
    case Kind::Title: return 0;
    case Kind::Summary: return 4;
    case Kind::Heading:
    case Kind::Tools: return 30;
    case Kind::Steps: return element.text.empty() ? 16 : 30;
    case Kind::Subheading: return 20;
    case Kind::Figure: return 22;
    case Kind::Contents: return before == Kind::Heading ? 12 : 30;
    case Kind::Card:
    case Kind::Group:
    case Kind::Progress: return 16;
    case Kind::Examples:
    case Kind::Form: return 14;
    case Kind::Result: return before == Kind::Card || before == Kind::Figure ? 14 : 4;
    case Kind::Buttons: return before == Kind::Note ? 5 : 11;
    case Kind::Fold: return before == Kind::Fold ? 0 : 6;
    case Kind::Note: return before == Kind::Step ? 2 : 6;
    case Kind::Check:
    case Kind::Bullet: return 6;
    default: return 11;
  }
}

void veil(ImVec2 corner, float width) {
  ImGui::GetWindowDrawList()->AddRectFilled(
      corner - ImVec2{2, 0}, {corner.x + width + 2, ImGui::GetCursorScreenPos().y}, faded(theme().paper, 0.6F));
}

void listFigures(const Elements& elements, std::vector<std::string>& keys) {
  for (const Element& element : elements) {
    if (element.kind == Kind::Figure) keys.push_back(element.key);
    listFigures(element.children, keys);
  }
}

}  // namespace

void SheetView::show(Sheet sheet) {
  sheet_ = std::move(sheet);
  ++sheetNumber_;
  aside_.wanted = false;
  linesField_ = linesField(sheet_.form);
  prepare(sheet_.form, false);
  prepare(sheet_.lines, false);
  prepare(sheet_.rest, false);
  std::erase_if(figures_, [&](const auto& entry) { return entry.second.sheet != sheetNumber_; });
  std::erase_if(blocks_, [&](const auto& entry) { return entry.second.sheet < drawnNumber_; });
}

void SheetView::prepareField(const Element& field) {
  std::unique_ptr<Editor>& kept = editors_[field.input.name];
  if (!kept) kept = std::make_unique<Editor>(field);
  kept->input = field.input;
  kept->editor.submitOnEnter(field.submits);
  if (!sheet_.awaited) kept->editor.show(&sheet_.remarks, field.typed);
  if (field.input.kind != InputKind::Lines || !LinesEditor::fits(field.typed)) return;
  kept->lines.show(field.typed);
  if (sheet_.awaited || &field != linesField_) return;
  std::vector<const Result*> results;
  results.reserve(sheet_.lines.size());
  for (const Element& line : sheet_.lines) results.push_back(line.result.get());
  kept->lines.attach(results);
}

void SheetView::prepare(const Elements& elements, bool stale) {
  for (const Element& element : elements) {
    if (element.kind == Kind::Field) {
      prepareField(element);
    } else if (element.kind == Kind::Figure) {
      Kept<FigureView>& kept = figures_[element.key];
      if (kept.sheet < 0 || kept.version != element.version) {
        kept.thing.show(*element.figure, sheet_.cause);
      } else if (stale && !sheet_.awaited && sheet_.remarks.error && sheet_.cause == FigureView::Cause::FigureEdit) {
        kept.thing.showProblem(sheet_.remarks.error->message);
      }
      kept.sheet = sheetNumber_;
      kept.version = element.version;
      aside_.wanted |= element.prominent;
    }
    prepare(element.children, stale || element.stale);
  }
}

std::vector<std::string> SheetView::pictures() {
  std::vector<std::string> keys;
  listFigures(sheet_.lines, keys);
  listFigures(sheet_.rest, keys);
  for (std::string& key : keys) key = figures_[key].thing.picture();
  return keys;
}

void SheetView::focus(const std::string& field) {
  const auto found = editors_.find(field);
  if (found == editors_.end()) return;
  if (found->second->input.kind == InputKind::Lines) return found->second->lines.focus();
  found->second->editor.focus();
}

template <class Text>
Block& SheetView::block(const char* name, const Text& text, const Setting& setting) {
  Kept<Block>& kept = blocks_[idOf(name)];
  if (std::exchange(kept.sheet, sheetNumber_) != sheetNumber_ && !kept.thing.holds(text, setting)) {
    kept.thing = Block(text, setting);
  }
  return kept.thing;
}

Block& SheetView::formulaBlock(const Formula& formula, float size) { return block("formula", formula, {.size = size}); }

void SheetView::drawText(const Prose& text, const Setting& setting, float width, ImU32 colour) {
  Block& words = block("text", text, setting);
  if (steps_ > 0) return words.drawLazily(width, colour);
  words.draw(width, colour);
}

void SheetView::drawFormula(const Formula& formula, float size, float width, float baseline) {
  Block& line = formulaBlock(formula, size);
  if (steps_ > 0) return line.drawLazily(width, theme().ink);
  line.draw(width, theme().ink, baseline);
}

InputTexts SheetView::draw(float width) {
  drawnNumber_ = sheetNumber_;
  root_ = idOf("sheet");
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  aside_.width = aside_.wanted && width >= kBesideFrom ? std::floor(0.43F * (width - kAsideGap)) : 0;
  // The figures scroll with the page until their top, or if they are tall their bottom, would leave the window.
  const float resting = std::min(ImGui::GetWindowPos().y + 28, ImGui::GetIO().DisplaySize.y - aside_.height);
  const float asideTop = std::round(std::max(corner.y, resting));
  aside_.pen = {corner.x + width - aside_.width, asideTop};
  const float column =
      std::min(linesField_ ? kLinesWidth : kColumnWidth, aside_.width > 0 ? width - aside_.width - kAsideGap : width);

  ImGui::PushID("form");
  drawAll(sheet_.form, column);
  ImGui::PopID();
  drawAll(sheet_.rest, column, true);
  aside_.height = aside_.pen.y - asideTop;
  space(std::max(0.0F, corner.y + aside_.height - ImGui::GetCursorScreenPos().y));
  return std::exchange(events_, {});
}

void SheetView::drawAll(const Elements& elements, float width, bool gapFirst) {
  // Counting each kind by itself keeps an element's controls when others come and go around it.
  std::array<int, 32> counts{};
  Kind before = steps_ > 0 ? Kind::Step : Kind::Group;
  for (const Element& element : elements) {
    const int kind = static_cast<int>(element.kind);
    ImGui::PushID(32 * counts[kind]++ + kind);
    if (element.kind == Kind::Figure && element.prominent && aside_.width > 0) {
      const ImVec2 cursor = ImGui::GetCursorScreenPos();
      ImGui::SetCursorScreenPos(aside_.pen);
      drawFigure(element, aside_.width);
      const float end = ImGui::GetItemRectMax().y;
      if (veiled_)
        ImGui::GetWindowDrawList()->AddRectFilled(aside_.pen, ImGui::GetItemRectMax(), faded(theme().paper, 0.6F));
      aside_.pen.y = end + 20;
      ImGui::SetCursorScreenPos(cursor);
      space(0);
    } else {
      if (std::exchange(gapFirst, true)) space(gapBetween(before, element));
      drawElement(element, width);
      before = element.kind;
    }
    ImGui::PopID();
  }
}

void SheetView::drawElement(const Element& element, float width) {
  if (!element.stale || veiled_) return drawBare(element, width);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  veiled_ = true;
  drawBare(element, width);
  veiled_ = false;
  veil(corner, width);
}

void SheetView::drawBare(const Element& element, float width) {
  switch (element.kind) {
    case Kind::Kicker: return drawText(element.text, {.size = 13, .bold = true}, width, theme().accent);
    case Kind::Title:
    case Kind::Heading:
    case Kind::Subheading:
      heading(toText(element.text), 1 + static_cast<int>(element.kind) - static_cast<int>(Kind::Title), width);
      return;
    case Kind::Paragraph: return drawText(element.text, {}, width, theme().ink);
    case Kind::Summary: return drawText(element.text, {}, width, theme().muted);
    case Kind::Headline: return drawText(element.text, {.size = 18}, width, theme().ink);
    case Kind::Note: return drawText(element.text, {.size = steps_ > 0 ? 15 : kSmallSize}, width, theme().muted);
    case Kind::Bullet:
    case Kind::Check: return drawMarked(element, width);
    case Kind::Display:
      if (steps_ > 0) return drawFormula(element.formula, kBodySize, width);
      ImGui::Indent(kDisplayIndent);
      drawFormula(element.formula, 17, width - kDisplayIndent);
      ImGui::Unindent(kDisplayIndent);
      return space(kBelowDisplay);
    case Kind::Tools:
      hairline(width);
      space(14);
      [[fallthrough]];
    case Kind::Buttons: return drawButtons(element, width);
    case Kind::Examples: return drawExamples(element, width);
    case Kind::Field: return drawField(element, width);
    case Kind::Form: return drawForm(element, width);
    case Kind::Result: return drawResult(element, width);
    case Kind::Steps: return drawSteps(element, width);
    case Kind::Fold: return drawFold(element, width);
    case Kind::Figure: return drawFigure(element, width);
    case Kind::PageBreak: return hairline(width);
    case Kind::Progress: return drawProgress(element, width);
    case Kind::Contents: return drawContents(element.destinations, width);
    case Kind::Step:
    case Kind::Group: return drawAll(element.children, width);
    case Kind::Card: break;
  }
  const std::pair<ImU32, ImU32> tones[] = {{theme().panel, 0},
                                           {theme().accentWash, theme().accent},
                                           {theme().warningWash, theme().warning},
                                           {theme().badWash, theme().bad}};
  const std::pair<ImU32, ImU32>& colours = tones[static_cast<int>(element.tone)];
  const Card card(width, colours.first, colours.second);
  ++cards_;
  drawAll(element.children, card.width());
  --cards_;
}

void SheetView::drawMarked(const Element& element, float width) {
  const bool ticked = element.kind == Kind::Check;
  const float indent = ticked ? 28 : 22;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  Block& words = block("text", element.text, {.size = ticked ? 15 : kBodySize});
  ImGui::Indent(indent);
  words.draw(width - indent, theme().ink);
  ImGui::Unindent(indent);
  const ImVec2 centre = corner + ImVec2{8, words.ascent() - 5};
  if (ticked) return drawIcon(Icon::Check, centre, theme().good);
  ImGui::GetWindowDrawList()->AddCircleFilled(centre, 2.5F, theme().accent);
}

void SheetView::drawButton(ButtonRows& row, const SheetButton& item, float width) {
  const std::string& id = item.action.empty() ? item.label : item.action;
  const bool listed = item.address.size() <= kMaxListedAddress;
  const bool clicked = row.add(item.label, {.look = item.look,
                                            .selected = item.selected,
                                            .id = id,
                                            .spoken = item.spoken,
                                            .address = listed ? item.address : std::string_view(),
                                            .maxWidth = width > 0 ? width : 10000,
                                            .choosesFile = item.choosesFile,
                                            .minWidth = width});
  if (item.choosesFile) {
    if (const std::optional<std::string>& file = stateOf(idOf(id)).file) events_.emplace_back(item.action, *file);
  } else if (clicked && item.address.empty()) {
    events_.emplace_back(item.action, "");
  } else if (clicked && !listed) {
    host().navigate(item.address);
  }
}

void SheetView::drawButtons(const Element& element, float width) {
  constexpr float kGap = 8;
  float cell = 0;
  if (const auto columns = static_cast<float>(element.columns); columns > 0) {
    for (const SheetButton& item : element.buttons) cell = std::max(cell, buttonWidth(item.label, item.look));
    cell = std::min(cell, std::floor((width + kGap) / columns) - kGap);
    width = columns * (cell + kGap) - kGap;
  }
  ButtonRows row(width);
  for (const SheetButton& item : element.buttons) drawButton(row, item, cell);
}

void SheetView::drawExamples(const Element& element, float width) {
  // More than this would push the answer out of sight.
  float room = narrowWindow() ? 0 : aside_.width > 0 ? 0.95F * width : 1.7F * width;
  const auto widthOf = [](const SheetButton& item) { return buttonWidth(item.label, item.look) + 8; };
  float whole = 0;
  for (const SheetButton& item : element.buttons) whole += widthOf(item);
  if (allExamplesShown_ || whole <= room || element.buttons.size() <= 2) return drawButtons(element, width);
  room -= buttonWidth("More…");
  for (const SheetButton& item : element.buttons) room -= item.selected.value_or(false) ? widthOf(item) : 0;
  ButtonRows row(width);
  bool any = false;
  for (const SheetButton& item : element.buttons) {
    if (!item.selected.value_or(false) && (room -= widthOf(item)) < 0) continue;
    any = true;
    drawButton(row, item, std::min(widthOf(item), width - buttonWidth("More…")) - 8);
  }
  allExamplesShown_ =
      row.add(any ? "More…" : "Examples…", {.look = Look::Chip, .id = "more", .spoken = "More examples"});
}

void SheetView::drawProgress(const Element& element, float width) {
  const Card card(width, theme().panel);
  const float inside = card.width() - buttonWidth(element.buttons.front().label) - 16;
  ImGui::BeginGroup();
  paragraph(element.text, {.size = kSmallSize, .width = inside}, theme().ink);
  const ImVec2 track = ImGui::GetCursorScreenPos() + ImVec2{0, 5};
  const auto [from, to] = element.filled;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(track, track + ImVec2{inside, 5}, theme().rule, 2.5F);
  if (to > from)
    list.AddRectFilled(track + ImVec2{from * inside, 0}, track + ImVec2{to * inside, 5}, theme().accent, 2.5F);
  space(10);
  ImGui::EndGroup();
  ImGui::SameLine(0, 16);
  drawButtons(element, width);
}

void SheetView::drawFigure(const Element& element, float width) {
  // A drag must outlast whatever it changes around the figure.
  ImGui::PushOverrideID(ImHashData(element.key.data(), element.key.size(), root_));
  for (InputEdit& edit : figures_[element.key].thing.draw(width)) {
    events_.emplace_back(std::string(kFigurePrefix) + edit.input, std::move(edit.text));
  }
  ImGui::PopID();
}

}  // namespace quadrica::ui
