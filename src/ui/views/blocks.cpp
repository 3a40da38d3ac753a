#include "ui/views/blocks.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "report/fold.hpp"
#include "report/text_writer.hpp"
#include "ui/text/short_decimals.hpp"
#include "ui/views/text_layer.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

/// Blocks this near the window are laid out.
constexpr float kLookAhead = 400;
/// So are those this far below it, a few in each frame, so that the browser marks what it finds in its true place.
constexpr float kFarAhead = 12000;
constexpr int kAheadPerFrame = 60;
constexpr float kScrollbarRoom = 14;
/// A formula that is too wide is set at most this much smaller before it scrolls.
constexpr float kMostShrinking = 0.78F;
constexpr float kLeastSize = 12.5F;

bool sameFormula(const Formula& a, const Formula& b);

template <class Text>
Typeset fitted(const Text& text, Setting setting) {
  if (std::is_same_v<Text, Formula> && setting.size > kBodySize) {
    // Large type is for what is short.
    const float natural = typeset(text, {.size = setting.size}).width;
    setting.size =
        std::clamp(std::floor(0.98F * setting.size * setting.width / (natural + 1)), kBodySize, setting.size);
  }
  setting.transcribed = true;
  Typeset result = typeset(text, setting);
  const bool fits = result.width <= setting.width + 1;
  if (fits && (result.transcript.lines.size() == 1 || !narrowWindow())) return result;
  if constexpr (std::is_same_v<Text, Formula>) {
    if (const Formula shorter = withShortDecimals(text); !sameFormula(shorter, text)) return fitted(shorter, setting);
  }
  if (fits) return result;
  const float least = std::min(setting.size, std::max(kLeastSize, std::min(kMostShrinking * setting.size, 14.0F)));
  setting.size = std::max(least, std::floor(2 * 0.97F * setting.size * setting.width / result.width) / 2);
  return typeset(text, setting);
}

/// Underlines the linked words of a text that was drawn at `corner`, and makes them controls.
void addLinks(const Typeset& text, ImVec2 corner) {
  for (std::size_t k = 0; k < text.marks.size(); ++k) {
    const Mark& mark = text.marks[k];
    if (mark.address.empty()) continue;
    const ImVec2 pen = corner + mark.at + ImVec2{0, text.ascent};
    fillSharp(*ImGui::GetWindowDrawList(), pen + ImVec2{0, 3}, pen + ImVec2{mark.extent.x, 4},
              faded(theme().accent, 0.35F));
    addControl({Control::Role::Link,
                idOf("link " + std::to_string(k)),
                mark.text,
                pen - ImVec2{0, 1.1F * mark.size},
                {mark.extent.x, 1.5F * mark.size},
                {{"address", mark.address}}});
  }
}

bool same(const std::vector<Formula>& first, const std::vector<Formula>& second);

bool sameFormula(const Formula& a, const Formula& b) {
  return a.kind == b.kind && a.text == b.text && a.columns == b.columns && a.divider == b.divider &&
         a.headed == b.headed && same(a.children, b.children);
}

bool same(const std::vector<Formula>& first, const std::vector<Formula>& second) {
  return std::equal(first.begin(), first.end(), second.begin(), second.end(), sameFormula);
}

Transcript drawProse(const Prose& prose, Setting setting, ImU32 colour) {
  setting.transcribed = true;
  Typeset text = typeset(prose, setting);
  text.draw(*ImGui::GetWindowDrawList(), ImGui::GetCursorScreenPos(), colour);
  ImGui::Dummy({setting.width, std::ceil(text.height())});
  return std::move(text.transcript);
}

/// Whether this frame has time left to typeset a block that is out of sight.
bool takeTurnAhead() {
  static int frame = 0;
  static int turns = 0;
  if (std::exchange(frame, ImGui::GetFrameCount()) != ImGui::GetFrameCount()) turns = 0;
  return ++turns <= kAheadPerFrame;
}

}  // namespace

void paragraph(const Prose& prose, const Setting& setting, ImU32 colour) {
  const Transcript transcript = drawProse(prose, setting, colour);
  addText(transcript, ImGui::GetItemRectMin(), ImGui::GetItemRectSize());
}

void heading(std::string_view text, int level, float width) {
  const float size = level == 1 ? (narrowWindow() ? 25 : 31) : level == 2 ? kHeadingSize : 17;
  const ImGuiID id = idOf(level == 1 ? "title" : "heading " + std::string(text));
  const Transcript transcript = drawProse(std::string(text), {.size = size, .width = width, .bold = true}, theme().ink);
  addControlWithText({Control::Role::Heading,
                      unlistedId(id),
                      text,
                      ImGui::GetItemRectMin(),
                      ImGui::GetItemRectSize(),
                      {{"level", std::to_string(level)}}},
                     transcript, width);
}

void hairline(float width) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  fillSharp(*ImGui::GetWindowDrawList(), corner, corner + ImVec2{width, 1}, theme().rule);
  space(1);
}

Block::Block(Formula formula, const Setting& setting) : content_(std::move(formula)), setting_(setting) {}
Block::Block(Prose prose, const Setting& setting) : content_(std::move(prose)), setting_(setting) {}

bool Block::empty() const {
  return std::visit([](const auto& text) { return text.empty(); }, content_);
}

bool Block::holds(const Formula& formula, const Setting& setting) const {
  const auto* own = std::get_if<Formula>(&content_);
  return own && setting.size == setting_.size && sameFormula(*own, formula);
}

bool Block::holds(const Prose& prose, const Setting& setting) const {
  const auto* own = std::get_if<Prose>(&content_);
  return own && setting.size == setting_.size && setting.bold == setting_.bold && same(own->parts, prose.parts);
}

float Block::height() const {
  if (width_ == 0) return std::round(setting_.size * (content_.index() == 0 ? 3.0F : 1.5F));
  return std::ceil(typeset_.height()) + (typeset_.width > width_ + 1 ? kScrollbarRoom : 0);
}

void Block::layOut(float width) {
  setting_.width = width_ = width;
  std::visit(
      [&](const auto& text) {
        const auto shorter = folded(text);
        folds_ = shorter.has_value();
        typeset_ = fitted(folds_ && !unfolded_ ? *shorter : text, setting_);
      },
      content_);
}

void Block::draw(float width, ImU32 colour, float baseline) {
  if (empty()) return;
  if (width != width_) layOut(width);
  space(std::max(0.0F, std::round(baseline - typeset_.ascent)));
  const float top = ImGui::GetCursorScreenPos().y;
  ImGui::PushID(this);
  drawTypeset(width, colour);
  if (folds_) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() - 8);
    if (button(unfolded_ ? "Fold" : "Show in full", {.look = Look::Quiet, .id = "fold"})) {
      if (unfolded_ && top < 0) scrollPageBy(top - 120);
      unfolded_ = !unfolded_;
      layOut(width);
    }
  }
  ImGui::PopID();
}

void Block::drawLazily(float width, ImU32 colour) {
  if (empty() || width == width_) return draw(width, colour);
  const float guess = height();
  const float top = ImGui::GetCursorScreenPos().y;
  if (top + guess >= 0 && top < ImGui::GetIO().DisplaySize.y + kLookAhead) return draw(width, colour);
  if (top > 0 && top < kFarAhead) {
    if (std::exchange(hasWaited_, true) && takeTurnAhead()) return draw(width, colour);
    requestFrame();
    return ImGui::Dummy({width, guess});
  }
  drawGuess(width);
  if (top > 0 || top + guess < -kLookAhead) return;
  // What is being read stays where it is, although something above it changes its height.
  layOut(width);
  scrollPageBy(height() - guess);
  requestFrame();
}

void Block::drawGuess(float width) {
  Transcript& transcript = typeset_.transcript;
  if (transcript.lines.empty()) {
    std::string flat = std::visit([](const auto& text) { return toText(brief(text)); }, content_);
    transcript.add({0, height(), {{std::move(flat), width, setting_.size}}});
  }
  ImGui::Dummy({width, height()});
  addText(transcript, ImGui::GetItemRectMin(), ImGui::GetItemRectSize());
}

void Block::drawTypeset(float width, ImU32 colour) const {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{width, height()};
  ImGui::Dummy(size);
  if (typeset_.width <= width + 1) {
    typeset_.draw(list, corner, colour);
    addText(typeset_.transcript, corner, size);
    return addLinks(typeset_, corner);
  }

  const float reach = std::ceil(typeset_.width) + 2;
  const ImGuiID id = idOf("scroller");
  addControlWithText({Control::Role::Scroller,
                      id,
                      "A wide formula, which scrolls sideways",
                      corner,
                      size,
                      {{"reach", std::to_string(static_cast<int>(reach))}}},
                     typeset_.transcript, reach);
  const float scroll = std::clamp(stateOf(id).measure, 0.0F, reach - width);
  list.PushClipRect(corner - ImVec2{1, 2}, corner + size, true);
  typeset_.draw(list, corner - ImVec2{scroll, 0}, colour);
  list.PopClipRect();
  // The scroll bar stays in sight while a tall formula is.
  const float y = std::min(corner.y + size.y, std::max(ImGui::GetIO().DisplaySize.y, corner.y + 80)) - 7;
  const float thumb = std::max(24.0F, width * width / reach);
  const float x = corner.x + (width - thumb) * scroll / (reach - width);
  list.AddRectFilled({corner.x, y}, {corner.x + width, y + 4}, theme().rule, 2);
  list.AddRectFilled({x, y}, {x + thumb, y + 4}, theme().border, 2);
}

Card::Card(float width, ImU32 fill, ImU32 stripe)
    : corner_(ImGui::GetCursorScreenPos()),
      width_(width),
      padding_(width < kNarrowWidth ? 14 : 22),
      fill_(fill),
      stripe_(stripe) {
  layers_.Split(ImGui::GetWindowDrawList(), 2);
  layers_.SetCurrentChannel(ImGui::GetWindowDrawList(), 1);
  ImGui::BeginGroup();
  ImGui::Dummy({width, 13});
  ImGui::Indent(padding_);
}

Card::~Card() {
  ImGui::Unindent(padding_);
  space(13);
  ImGui::EndGroup();
  ImDrawList* list = ImGui::GetWindowDrawList();
  const ImVec2 end{corner_.x + width_, ImGui::GetItemRectMax().y};
  layers_.SetCurrentChannel(list, 0);
  list->AddRectFilled(corner_, end, fill_, 9, stripe_ ? ImDrawFlags_RoundCornersRight : ImDrawFlags_RoundCornersAll);
  if (stripe_) fillSharp(*list, corner_, {corner_.x + 3, end.y}, stripe_);
  layers_.Merge(list);
}

}  // namespace quadrica::ui
