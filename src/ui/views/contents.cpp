#include "ui/views/contents.hpp"

#include <algorithm>
#include <cmath>

#include "ui/views/blocks.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr float kRowPadding = 10;
constexpr float kColumnGap = 24;
constexpr float kLeastColumn = 230;

void drawGroup(std::span<const Destination> group, float width) {
  const bool headed = !group.front().group.empty();
  if (headed) {
    hairline(width);
    space(12);
    heading(group.front().group, 3, width);
    space(6);
  }
  for (const Destination& destination : group) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() - kRowPadding);
    destinationRow(destination, width + kRowPadding);
  }
}

}  // namespace

void destinationRow(const Destination& destination, float width, bool current) {
  constexpr float kDetailSize = 13;
  const float inside = width - 2 * kRowPadding;
  const Typeset title = typeset(Prose(destination.title), {.size = kSmallSize, .width = inside});
  const float detailHeight = destination.detail.empty() ? 0 : 19;
  const float height = std::max(title.height() + detailHeight + 9, touchScreen() ? controlHeight() : 0);
  const std::string spoken =
      destination.detail.empty() ? destination.title : destination.title + ": " + destination.detail;
  const Target state = target(destination.address, spoken, {width, height}, destination.address,
                              current ? std::optional(true) : std::nullopt);
  if (!ImGui::IsItemVisible()) return;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corner = ImGui::GetItemRectMin();
  if (current || state.hovered) {
    list.AddRectFilled(corner, ImGui::GetItemRectMax(), faded(theme().accent, current ? 0.12F : 0.07F), 7);
  }
  const ImVec2 pen = corner + ImVec2{kRowPadding, (height - title.height() - detailHeight) / 2};
  title.draw(list, pen, current || state.hovered ? theme().accent : theme().ink);
  drawText(list, pen + ImVec2{0, title.height() + 14}, shortened(destination.detail, Face::Text, kDetailSize, inside),
           Face::Text, kDetailSize, theme().muted);
}

void drawContents(std::span<const Destination> destinations, float width) {
  const bool grouped = !destinations.empty() && !destinations.back().group.empty();
  const int columns = grouped ? std::max(1, static_cast<int>((width + kColumnGap) / (kLeastColumn + kColumnGap))) : 1;
  const float columnWidth = std::floor((width + kColumnGap) / static_cast<float>(columns)) - kColumnGap;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  // Each group goes below the shortest column, and all of them below what belongs to none.
  std::vector<float> bottoms(static_cast<std::size_t>(columns), corner.y);
  ImGui::PushID("contents");
  while (!destinations.empty()) {
    const auto end = std::find_if(destinations.begin(), destinations.end(),
                                  [&](const Destination& other) { return other.group != destinations.front().group; });
    const auto count = static_cast<std::size_t>(end - destinations.begin());
    const auto shortest = std::min_element(bottoms.begin(), bottoms.end());
    const auto column = static_cast<float>(shortest - bottoms.begin());
    ImGui::SetCursorScreenPos({corner.x + column * (columnWidth + kColumnGap), *shortest});
    ImGui::BeginGroup();
    drawGroup(destinations.first(count), columnWidth);
    ImGui::EndGroup();
    *shortest = ImGui::GetItemRectMax().y + (count < destinations.size() ? 24 : 0);
    if (destinations.front().group.empty()) std::fill(bottoms.begin() + 1, bottoms.end(), bottoms.front());
    destinations = destinations.subspan(count);
  }
  ImGui::SetCursorScreenPos({corner.x, *std::max_element(bottoms.begin(), bottoms.end())});
  space(0);
  ImGui::PopID();
}

}  // namespace quadrica::ui
