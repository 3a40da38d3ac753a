#include "ui/plot/caption.hpp"

#include "base/text.hpp"
#include "report/text_writer.hpp"
#include "ui/plot/geometry/ticks.hpp"
#include "ui/plot/legend.hpp"
#include "ui/views/blocks.hpp"
#include "ui/views/icons.hpp"
#include "ui/widgets.hpp"

namespace quadrica::plot {
namespace {

struct Button {
  Command command;
  ui::Icon icon;
  std::string_view name;
};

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

}  // namespace

ui::Typeset titleOf(const Figure& figure, float width) {
  return ui::typeset(Prose(figure.title), {.size = 15, .width = width, .bold = true});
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
  title.draw(list, corner + ImVec2{0, stacked ? 0 : (height - title.height()) / 2}, ui::theme().ink);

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
    const auto reading = [&](const std::string& value) {
      const bool negative = value.front() == '-';
      const Formula number = Formula::number(value.substr(negative ? 1 : 0));
      return ui::typeset(
          Formula::row({slider.label, Formula::op("="), negative ? Formula::op("−") : Formula{}, number}),
          {.size = 15});
    };
    // The track stands still while the number changes its length.
    const float room = std::ceil(std::max({reading(sliderText(slider, slider.minimum + slider.step)).width,
                                           reading(sliderText(slider, slider.maximum - slider.step)).width, 56.0F})) +
                       20;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::Dummy({room, ui::controlHeight()});
    ImGui::SameLine(0, 0);
    if (ui::slider(slider.input, toText(slider.label), slider.value, {slider.minimum, slider.maximum, slider.step},
                   width - room)) {
      edits.push_back({slider.input, sliderText(slider, slider.value)});
    }
    const ui::Typeset text = reading(decimalText(slider.value, slider.step / 10));
    text.draw(*ImGui::GetWindowDrawList(), corner + ImVec2{0, ui::controlHeight() / 2 + 5 - text.ascent},
              ui::theme().ink);
  }
}

void drawProblem(const std::string& message, ImVec2 low, ImVec2 high) {
  constexpr float kGap = 8;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ui::Typeset text = ui::typeset(Prose(message), {.size = ui::kSmallSize, .width = high.x - low.x - 4 * kGap});
  list.AddRectFilled(low, high, ui::faded(ui::theme().raised, 0.45F), kGap);
  list.AddRectFilled(low + ImVec2{kGap, kGap}, {high.x - kGap, low.y + text.height() + 3 * kGap}, ui::theme().badWash,
                     6);
  text.draw(list, low + ImVec2{2 * kGap, 2 * kGap}, ui::theme().bad);
}

}  // namespace quadrica::plot
