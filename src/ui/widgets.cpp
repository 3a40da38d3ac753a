#include "ui/widgets.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "report/value.hpp"
#include "ui/text/fonts.hpp"

namespace quadrica::ui {
namespace {

constexpr float kButtonGap = 8;

float padding(Look look) { return look == Look::Quiet ? 8 : 14; }
Face faceOf(Look look) { return look == Look::Filled ? Face::Bold : Face::Text; }

Target addTarget(Control control, std::string_view address, std::optional<bool> selected) {
  control.corner = ImGui::GetCursorScreenPos();
  ImGui::Dummy(control.size);
  if (!address.empty()) {
    control.role = Control::Role::Link;
    control.properties.emplace_back("address", address);
  }
  if (selected) control.properties.emplace_back("selected", *selected ? "true" : "false");
  addControl(control);
  const bool clicked = stateOf(control.id).clicked;
  if (clicked) requestFrame();
  return {clicked, ImGui::IsItemHovered() && !ImGui::IsAnyItemActive()};
}

void drawButton(std::string_view label, const ButtonOptions& options, bool hovered) {
  const Theme& colours = theme();
  const Look look = options.look;
  const bool selected = options.selected.value_or(false);
  // A finger's target is taller than the button looks.
  const ImVec2 inset{0, touchScreen() ? 3.0F : 1.0F};
  const ImVec2 low = ImGui::GetItemRectMin() + inset;
  const ImVec2 high = ImGui::GetItemRectMax() - inset;
  const float rounding = look == Look::Chip ? (high.y - low.y) / 2 : 7;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  ImU32 ink = look == Look::Quiet || selected || hovered ? colours.accent : colours.ink;
  if (look == Look::Filled) {
    list.AddRectFilled(low, high, faded(colours.accent, hovered ? 0.88F : 1), rounding);
    ink = colours.onAccent;
  } else if (look == Look::Quiet) {
    if (selected || hovered) list.AddRectFilled(low, high, faded(colours.accent, 0.1F), rounding);
  } else {
    list.AddRectFilled(low, high, selected ? colours.accentWash : colours.raised, rounding);
    list.AddRect(low, high, selected || hovered ? colours.accent : colours.rule, rounding);
  }
  const std::string shown =
      shortened(label, faceOf(look), kSmallSize, high.x - low.x - 2 * (options.minWidth > 0 ? 2 : padding(look)));
  const float width = measureText(shown, faceOf(look), kSmallSize).width;
  drawText(list, (low + high) / 2 + ImVec2{-width / 2, 0.36F * kSmallSize}, shown, faceOf(look), kSmallSize, ink);
}

float widthOf(std::string_view label, const ButtonOptions& options) {
  return std::min(std::max(buttonWidth(label, options.look), options.minWidth), options.maxWidth);
}

}  // namespace

ImGuiID idOf(std::string_view name) {
  return ImHashData(name.data(), name.size(), ImGui::GetCurrentWindow()->IDStack.back());
}

Target target(std::string_view id, std::string_view spoken, ImVec2 size, std::string_view address,
              std::optional<bool> selected) {
  return addTarget({.id = idOf(id), .label = spoken, .size = size}, address, selected);
}

Target wordlessTarget(std::string_view name, std::string_view spoken, ImVec2 size, std::optional<bool> selected) {
  return addTarget({.id = idOf(name), .label = spoken, .size = size, .properties = {{"tip", std::string(name)}}}, {},
                   selected);
}

float buttonWidth(std::string_view label, Look look) {
  return std::max(std::ceil(measureText(label, faceOf(look), kSmallSize).width) + 2 * padding(look), controlHeight());
}

bool button(std::string_view label, const ButtonOptions& options) {
  Control control{.id = idOf(options.id.empty() ? label : options.id),
                  .label = options.spoken.empty() ? label : options.spoken,
                  .size = {widthOf(label, options), controlHeight()}};
  control.properties.emplace_back("words", label);
  if (options.choosesFile) control.properties.emplace_back("files", "true");
  const Target state = addTarget(std::move(control), options.address, options.selected);
  if (ImGui::IsItemVisible()) drawButton(label, options, state.hovered);
  return state.clicked;
}

bool ButtonRows::add(std::string_view label, ButtonOptions options) {
  options.maxWidth = std::min(options.maxWidth, width_);
  const float width = widthOf(label, options);
  const float gap = options.look == Look::Quiet ? 2 : kButtonGap;
  if (used_ > 0 && used_ + gap + width <= width_) {
    ImGui::SameLine(0, gap);
    used_ += gap + width;
  } else {
    if (used_ > 0 && !touchScreen()) space(5);
    used_ = width;
  }
  return button(label, options);
}

FieldEvents textField(std::string_view id, std::string& text, float width, const FieldOptions& options) {
  static constexpr const char* kShapes[] = {"lines", "line", "large", "cell", "search", "row"};
  Control control{Control::Role::Field, idOf(id), options.label, ImGui::GetCursorScreenPos()};
  ControlState& state = stateOf(control.id);
  if (state.edit) state.text = text = *state.edit;
  if (state.file) text = *state.file;
  control.properties = {{"shape", kShapes[static_cast<int>(options.shape)]},
                        {"description", std::string(options.description)},
                        {"placeholder", std::string(options.placeholder)}};
  if (state.text != text) control.properties.emplace_back("text", *(state.text = text));
  if (options.caretFromEnd) control.properties.emplace_back("caret", std::to_string(*options.caretFromEnd));
  if (options.invalid) control.properties.emplace_back("invalid", "true");
  if (options.takesFiles) control.properties.emplace_back("files", "true");
  if (const auto& mark = options.mark) {
    control.properties.emplace_back("mark", std::to_string(mark->position) + " " + std::to_string(mark->length));
  }
  const float least = options.shape == FieldOptions::Shape::Large ? 60 : 44;
  const bool collapsed = options.collapses && text.empty() && !state.focused && !options.caretFromEnd;
  if (collapsed) control.properties.emplace_back("collapsed", "true");
  control.size = {width, collapsed ? 10 : std::max(state.measure, least)};
  ImGui::Dummy(control.size);
  addControl(control);
  const bool edited = state.edit || state.file;
  if (edited || state.submitted) requestFrame();
  return {edited, state.submitted, state.focused};
}

bool slider(std::string_view id, std::string_view spoken, double& value, const SliderRange& range, float width) {
  constexpr float kRadius = 10;
  Control control{Control::Role::Slider, idOf(id), spoken, ImGui::GetCursorScreenPos(), {width, controlHeight()}};
  const std::optional<std::string>& edit = stateOf(control.id).edit;
  if (edit) value = std::strtod(edit->c_str(), nullptr);
  control.properties = {{"minimum", shortestDecimal(range.minimum)},
                        {"maximum", shortestDecimal(range.maximum)},
                        {"step", shortestDecimal(range.step)},
                        {"value", shortestDecimal(value)}};
  ImGui::Dummy(control.size);
  addControl(control);

  const double span = range.maximum - range.minimum;
  const auto part = static_cast<float>(span > 0 ? std::clamp((value - range.minimum) / span, 0.0, 1.0) : 0);
  const ImVec2 start = control.corner + ImVec2{kRadius, control.size.y / 2};
  const ImVec2 knob = start + ImVec2{part * (width - 2 * kRadius), 0};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(start - ImVec2{2, 2}, start + ImVec2{width - 2 * kRadius + 2, 2}, theme().rule, 2);
  list.AddRectFilled(start - ImVec2{2, 2}, knob + ImVec2{0, 2}, theme().accent, 2);
  list.AddCircleFilled(knob, kRadius - 1, theme().accent);
  list.AddCircleFilled(knob, kRadius - 4, theme().raised);
  if (edit) requestFrame();
  return edit.has_value();
}

std::vector<std::string> gestureArea(std::string_view id, std::string_view spoken, ImVec2 corner, ImVec2 size,
                                     std::string_view keys) {
  addControl({Control::Role::Area, idOf(id), spoken, corner, size, {{"keys", std::string(keys)}}});
  return stateOf(idOf(id)).keys;
}

}  // namespace quadrica::ui
