#include "ui/views/icons.hpp"

#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

void polyline(std::initializer_list<ImVec2> points, ImVec2 centre, ImU32 colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (const ImVec2 point : points) list.PathLineTo(centre + point);
  list.PathStroke(colour, 0, 1.6F);
}

}  // namespace

void drawIcon(Icon icon, ImVec2 centre, ImU32 colour) {
  switch (icon) {
    case Icon::Menu:
      for (const float y : {-6.0F, 0.0F, 6.0F}) {
        fillSharp(*ImGui::GetWindowDrawList(), centre + ImVec2{-9, y - 1}, centre + ImVec2{9, y + 1}, colour);
      }
      break;
    case Icon::Close:
      polyline({{-7, -7}, {7, 7}}, centre, colour);
      polyline({{-7, 7}, {7, -7}}, centre, colour);
      break;
    case Icon::Copy:
      ImGui::GetWindowDrawList()->AddRect(centre + ImVec2{-3, -3}, centre + ImVec2{8, 8}, colour, 2, 0, 1.4F);
      polyline({{-6.5F, 4}, {-6.5F, -5}, {-5, -6.5F}, {4, -6.5F}}, centre, colour);
      break;
    case Icon::Send:
      polyline({{-7, 0}, {6, 0}}, centre, colour);
      polyline({{1, -5.5F}, {6.5F, 0}, {1, 5.5F}}, centre, colour);
      break;
    case Icon::Down: polyline({{-4, -2}, {0, 2}, {4, -2}}, centre, colour); break;
    case Icon::Right: polyline({{-2, -4}, {2, 0}, {-2, 4}}, centre, colour); break;
    case Icon::Check: polyline({{-6, 0}, {-2, 4}, {6, -5}}, centre, colour); break;
    case Icon::Plus: polyline({{0, -6}, {0, 6}}, centre, colour); [[fallthrough]];
    case Icon::Minus: polyline({{-6, 0}, {6, 0}}, centre, colour); break;
    case Icon::Fit:
      for (const ImVec2 side : {ImVec2{1, 1}, ImVec2{-1, 1}, ImVec2{1, -1}, ImVec2{-1, -1}}) {
        polyline({side * ImVec2{7, 3}, side * ImVec2{7, 7}, side * ImVec2{3, 7}}, centre, colour);
      }
      ImGui::GetWindowDrawList()->AddCircleFilled(centre, 1.8F, colour);
      break;
    case Icon::Save:
      polyline({{0, -7}, {0, 3}}, centre, colour);
      polyline({{-4, -1}, {0, 3}, {4, -1}}, centre, colour);
      polyline({{-7, 3}, {-7, 7}, {7, 7}, {7, 3}}, centre, colour);
      break;
  }
}

bool iconButton(Icon icon, std::string_view name, std::string_view spoken, std::optional<bool> selected) {
  const Target state = wordlessTarget(name, spoken, {controlHeight(), controlHeight()}, selected);
  const bool lit = state.hovered || selected.value_or(false);
  const ImVec2 low = ImGui::GetItemRectMin();
  const ImVec2 high = ImGui::GetItemRectMax();
  if (lit) ImGui::GetWindowDrawList()->AddRectFilled(low, high, faded(theme().accent, 0.1F), 7);
  if (ImGui::IsItemVisible()) drawIcon(icon, (low + high) / 2, lit ? theme().accent : theme().muted);
  return state.clicked;
}

}  // namespace quadrica::ui
