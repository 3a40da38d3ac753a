#include "ui/theme.hpp"

#include <algorithm>
#include <cmath>

namespace quadrica::ui {
namespace {

constexpr ImU32 rgb(unsigned hex) { return IM_COL32(hex >> 16, (hex >> 8) & 0xFF, hex & 0xFF, 0xFF); }

constexpr Theme kLight{.dark = false,
                       .paper = rgb(0xFDFCFA),
                       .panel = rgb(0xF4F2ED),
                       .raised = rgb(0xFFFFFF),
                       .rule = rgb(0xE0DDD5),
                       .border = rgb(0x8C8A84),
                       .ink = rgb(0x1C1E24),
                       .muted = rgb(0x5B5F69),
                       .accent = rgb(0x2451B8),
                       .accentWash = rgb(0xEBF0FB),
                       .onAccent = rgb(0xFFFFFF),
                       .good = rgb(0x17703F),
                       .warning = rgb(0x7D5200),
                       .warningWash = rgb(0xFCF3DC),
                       .bad = rgb(0xB3261E),
                       .badWash = rgb(0xFCEDEB)};

constexpr Theme kDark{.dark = true,
                      .paper = rgb(0x15171C),
                      .panel = rgb(0x1B1E25),
                      .raised = rgb(0x20242C),
                      .rule = rgb(0x323742),
                      .border = rgb(0x737A88),
                      .ink = rgb(0xE8E9EC),
                      .muted = rgb(0xA3A9B5),
                      .accent = rgb(0x93B4FF),
                      .accentWash = rgb(0x1F2940),
                      .onAccent = rgb(0x10182B),
                      .good = rgb(0x6FD19A),
                      .warning = rgb(0xF0C674),
                      .warningWash = rgb(0x302817),
                      .bad = rgb(0xFF9C92),
                      .badWash = rgb(0x38201F)};

const Theme* current = &kLight;
bool fingers = false;

}  // namespace

const Theme& theme() { return *current; }
void setDarkTheme(bool dark) { current = dark ? &kDark : &kLight; }

bool touchScreen() { return fingers; }
void setTouchScreen(bool touch) { fingers = touch; }

ImU32 faded(ImU32 colour, float opacity) {
  const auto alpha = static_cast<ImU32>(static_cast<float>(colour >> IM_COL32_A_SHIFT) * opacity);
  return (colour & ~IM_COL32_A_MASK) | alpha << IM_COL32_A_SHIFT;
}

float pixelRatio() { return ImGui::GetIO().DisplayFramebufferScale.x; }
float snapped(float coordinate) { return std::round(coordinate * pixelRatio()) / pixelRatio(); }

void fillSharp(ImDrawList& list, ImVec2 low, ImVec2 high, ImU32 colour) {
  const ImVec2 corner{snapped(low.x), snapped(low.y)};
  const float pixel = 1 / pixelRatio();
  const ImVec2 size{std::max(snapped(high.x - low.x), pixel), std::max(snapped(high.y - low.y), pixel)};
  list.AddRectFilled(corner, corner + size, colour);
}

}  // namespace quadrica::ui
