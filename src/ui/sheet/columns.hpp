#pragma once

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace quadrica::ui {

/// Places the parts of a form in two columns, from ImGui's cursor. Each part is a function that draws in a given width.
class Columns {
 public:
  explicit Columns(float width)
      : x_(ImGui::GetCursorScreenPos().x),
        width_(width),
        half_(std::floor((width - kColumnGap) / 2)),
        left_(ImGui::GetCursorScreenPos().y),
        right_(left_) {}

  void across(const auto& part) {
    left_ = right_ = place(part, {x_, std::max(left_, right_)}, width_);
    vacancy_ = false;
  }

  void pair(const auto& first, const auto& second) {
    const float top = std::max(left_, right_);
    left_ = place(first, {x_, top}, half_);
    right_ = place(second, {x_ + width_ - half_, top}, half_);
    vacancy_ = false;
  }

  /// In the left column and the right by turns, each as high as that column has room.
  void tuckIn(const auto& part) {
    if (vacancy_) {
      left_ = right_ = std::max(left_, place(part, {x_ + width_ - half_, right_}, half_));
    } else {
      right_ = std::max(left_, right_);
      left_ = place(part, {x_, left_}, half_);
    }
    vacancy_ = !vacancy_;
  }

  /// Leaves the cursor below both columns.
  void finish() const {
    ImGui::SetCursorScreenPos({x_, std::max(left_, right_) - kRowGap});
    ImGui::Dummy({0, 0});
  }

 private:
  static constexpr float kColumnGap = 32;
  static constexpr float kRowGap = 8;

  /// Returns where the next part may begin.
  static float place(const auto& part, ImVec2 corner, float width) {
    ImGui::SetCursorScreenPos(corner);
    ImGui::BeginGroup();
    part(width);
    ImGui::EndGroup();
    return ImGui::GetItemRectMax().y + kRowGap;
  }

  float x_;
  float width_;
  float half_;
  /// Where the next part of each column may begin.
  float left_;
  float right_;
  bool vacancy_ = false;
};

}  // namespace quadrica::ui
