#include "ui/plot/caption.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "report/text_writer.hpp"
#include "ui/plot/geometry/ticks.hpp"
#include "ui/plot/legend.hpp"
#include "ui/views/blocks.hpp"
#include "ui/views/icons.hpp"
#include "ui/views/text_layer.hpp"
#include "ui/widgets.hpp"

namespace quadrica::plot {
namespace {

struct Button {
  Command command;
  ui::Icon icon;
  std::string_view name;
};

/// A knob that is dragged this near to a mark snaps to it.
constexpr double kSnapPixels = 7;

constexpr std::array<Button, 4> kButtons{{{Command::ZoomOut, ui::Icon::Minus, "Zoom out"},
                                          {Command::ZoomIn, ui::Icon::Plus, "Zoom in"},
                                          {Command::Reset, ui::Icon::Fit, "Reset the view"},
                                          {Command::Save, ui::Icon::Save, "Save as PNG"}}};

std::string hintFor(const Figure& figure) {
  const bool touch = ui::touchScreen();
  std::vector<std::string> parts;
  if (!figure.spatial && !figure.handles.empty()) parts.emplace_back("Drag a ringed point to change the input.");
  if (!figure.spatial && figure.newPoint) parts.emplace_back(touch ? "Tap to add a point." : "Click to add a point.");
  const std::string move = figure.spatial ? "turn" : "pan";
  if (parts.empty()) {
    parts.push_back(touch ? "Swipe sideways to " + move + ", pinch to zoom."
                          : "Drag to " + move + ", Ctrl + wheel to zoom.");
  }
  return join(parts, " ");
}

/// The nearest mark within reach of the knob, or null.
const SliderMark* markNear(const Slider& slider, double reach) {
  const SliderMark* nearest = nullptr;
  for (const SliderMark& mark : slider.marks) {
    const double distance = std::abs(mark.value - slider.value);
    if (distance > reach) continue;
    reach = distance;
    nearest = &mark;
  }
  return nearest;
}

/// Ticks on the track that was just drawn, with their labels below it as far as there is room.
void drawMarks(const Slider& slider) {
  constexpr float kKnobRadius = 10;
  const ImVec2 low = ImGui::GetItemRectMin() + ImVec2{kKnobRadius, ui::controlHeight() / 2};
  const float length = ImGui::GetItemRectSize().x - 2 * kKnobRadius;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  std::vector<std::pair<float, float>> taken;
  float height = 0;
  for (const SliderMark& mark : slider.marks) {
    const auto part = static_cast<float>((mark.value - slider.minimum) / (slider.maximum - slider.minimum));
    if (!(part >= 0 && part <= 1)) continue;
    const ImVec2 at = low + ImVec2{part * length, 0};
    ui::fillSharp(list, at + ImVec2{-1, mark.value == slider.value ? 9.0F : -6.0F}, at + ImVec2{1, 12},
                  ui::theme().muted);
    const ui::Typeset label = ui::typeset(mark.label, {.size = 12, .compact = true});
    const float left = std::min(at.x - label.width / 2, low.x + length + kKnobRadius - label.width);
    const auto overlaps = [&](const auto& other) { return left < other.second && other.first < left + label.width; };
    if (std::any_of(taken.begin(), taken.end(), overlaps)) continue;
    taken.emplace_back(left - 6, left + label.width + 6);
    label.draw(list, {left, at.y + 16}, ui::theme().muted);
    height = std::max(height, label.height());
  }
  if (height > 0) ui::space(std::ceil(height + 18 - ui::controlHeight() / 2));
}

}  // namespace

ui::Typeset titleOf(const Figure& figure, float width) {
  return ui::typeset(Prose(figure.title), {.size = 15, .width = width, .bold = true, .transcribed = true});
}

Command drawHeading(const Figure& figure, float width) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 button{ui::controlHeight(), ui::controlHeight()};
  const float buttons = kButtons.size() * button.x;
  // A title that would be squeezed into many lines gets a row of its own.
  ui::Typeset title = titleOf(figure, width - buttons - 8);
  const bool stacked = title.height() > 50;
  if (stacked) title = titleOf(figure, width);
  const float height = std::ceil(stacked ? title.height() + button.y : std::max(title.height(), button.y));
  const ImVec2 titleCorner = corner + ImVec2{0, stacked ? 0 : (height - title.height()) / 2};
  title.draw(list, titleCorner, ui::theme().ink);
  ui::addText(title.transcript, titleCorner, title.size() + ImVec2{2, 0});

  Command chosen = Command::None;
  ImVec2 at = corner + ImVec2{width - buttons, height - button.y};
  for (const auto& [command, icon, name] : kButtons) {
    ImGui::SetCursorScreenPos(at);
    if (ui::iconButton(icon, name, name)) chosen = command;
    at.x += button.x;
  }
  ImGui::SetCursorScreenPos(corner);
  ImGui::Dummy({width, height + 4});
  return chosen;
}

void drawKey(const Figure& figure, float width) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  ui::space(8);
  const Legend legend(figure, width);
  std::array<Layer, 2> unused;
  legend.paint({list, ImGui::GetCursorScreenPos(), {width, legend.height()}, unused});
  ui::space(legend.height() + 4);
  ui::paragraph(figure.description, {.size = ui::kSmallSize, .width = width}, ui::theme().ink);
  ui::paragraph(hintFor(figure), {.size = 13, .width = width}, ui::theme().muted);
}

void drawSliders(std::vector<Slider>& sliders, float width, std::vector<InputEdit>& edits) {
  for (Slider& slider : sliders) {
    const auto reading = [&](const std::string& value, const char* relation = "=") {
      const bool negative = value.front() == '-';
      const Formula number = Formula::number(value.substr(negative ? 1 : 0));
      return ui::typeset(
          Formula::row({slider.label, Formula::op(relation), negative ? Formula::op("−") : Formula{}, number}),
          {.size = 15});
    };
    // The track stands still while the number changes its length.
    const float room = std::ceil(std::max({reading(sliderText(slider, slider.minimum + slider.step)).width,
                                           reading(sliderText(slider, slider.maximum - slider.step)).width, 56.0F})) +
                       20;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::Dummy({room, ui::controlHeight()});
    ImGui::SameLine(0, 0);
    const double before = slider.value;
    if (ui::slider(slider.input, toText(slider.label), slider.value, {slider.minimum, slider.maximum, slider.step},
                   width - room)) {
      // A single step, as a key makes it, must get away from a mark again.
      const bool stepped = std::abs(slider.value - before) < 1.6 * slider.step;
      const double reach = stepped ? 0 : kSnapPixels * (slider.maximum - slider.minimum) / (width - room);
      const SliderMark* mark = markNear(slider, std::max(reach, slider.step / 2));
      edits.push_back({slider.input, mark ? mark->text : sliderText(slider, slider.value)});
      if (mark) slider.value = mark->value;
    }
    drawMarks(slider);
    const SliderMark* mark = markNear(slider, slider.step * 1e-6);
    ui::Typeset text = reading(decimalText(slider.value, slider.step / 10), "=");
    if (mark) {
      text = ui::typeset(Formula::row({slider.label, Formula::op("="), mark->label}), {.size = 15, .compact = true});
      if (text.width > room) text = reading(decimalText(slider.value, slider.step), "≈");
    }
    text.draw(*ImGui::GetWindowDrawList(), corner + ImVec2{0, ui::controlHeight() / 2 + 5 - text.ascent},
              ui::theme().ink);
  }
}

void drawProblem(const std::string& message, ImVec2 low, ImVec2 high) {
  constexpr float kGap = 8;
  // The message lies above the veil that the page draws over an earlier answer.
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  list.PushClipRect(ImGui::GetWindowDrawList()->GetClipRectMin(), ImGui::GetWindowDrawList()->GetClipRectMax());
  const ui::Typeset text = ui::typeset(Prose(message), {.size = ui::kSmallSize, .width = high.x - low.x - 4 * kGap});
  list.AddRectFilled(low + ImVec2{kGap, kGap}, {high.x - kGap, low.y + text.height() + 3 * kGap}, ui::theme().badWash,
                     6);
  text.draw(list, low + ImVec2{2 * kGap, 2 * kGap}, ui::theme().bad);
  list.PopClipRect();
}

}  // namespace quadrica::plot
