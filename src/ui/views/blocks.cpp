#include "ui/views/blocks.hpp"

#include <algorithm>
#include <cmath>

#include "report/fold.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

/// Blocks this near the window are laid out.
constexpr float kLookAhead = 400;
constexpr float kScrollbarRoom = 14;
/// A formula that is too wide is set at most this much smaller before it scrolls.
constexpr float kMostShrinking = 0.78F;
constexpr float kLeastSize = 12.5F;

template <class Text>
Typeset fitted(const Text& text, Setting setting) {
  if (std::is_same_v<Text, Formula> && setting.size > kBodySize) {
    // Large type is for what is short.
    const float natural = typeset(text, {.size = setting.size}).width;
    setting.size =
        std::clamp(std::floor(0.98F * setting.size * setting.width / (natural + 1)), kBodySize, setting.size);
  }
  Typeset result = typeset(text, setting);
  if (result.width <= setting.width + 1) return result;
  const float least = std::min(setting.size, std::max(kLeastSize, std::min(kMostShrinking * setting.size, 14.0F)));
  setting.size = std::max(least, std::floor(2 * 0.97F * setting.size * setting.width / result.width) / 2);
  return typeset(text, setting);
}

}  // namespace

void paragraph(const Prose& prose, const Setting& setting, ImU32 colour) {
  const Typeset text = typeset(prose, setting);
  text.draw(*ImGui::GetWindowDrawList(), ImGui::GetCursorScreenPos(), colour);
  ImGui::Dummy({setting.width, std::ceil(text.height())});
}

ImGuiID heading(std::string_view text, int level, float width) {
  const float size = level == 1 ? (width < kNarrowWidth ? 25 : 31) : level == 2 ? kHeadingSize : 17;
  const ImGuiID id = idOf(level == 1 ? "title" : "heading " + std::string(text));
  paragraph(std::string(text), {.size = size, .width = width, .bold = true}, theme().ink);
  addControl({Control::Role::Heading,
              id,
              text,
              ImGui::GetItemRectMin(),
              ImGui::GetItemRectSize(),
              {{"level", std::to_string(level)}}});
  return id;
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
  ImGui::Dummy({width, guess});
  if (top > 0 || top + guess < -kLookAhead) return;
  // What is being read stays where it is, although something above it changes its height.
  layOut(width);
  scrollPageBy(height() - guess);
  requestFrame();
}

void Block::drawTypeset(float width, ImU32 colour) const {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{width, height()};
  ImGui::Dummy(size);
  if (typeset_.width <= width + 1) return typeset_.draw(list, corner, colour);

  const float reach = std::ceil(typeset_.width) + 2;
  const ImGuiID id = idOf("scroller");
  addControl({Control::Role::Scroller,
              id,
              "A wide formula, which scrolls sideways",
              corner,
              size,
              {{"reach", std::to_string(static_cast<int>(reach))}}});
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
