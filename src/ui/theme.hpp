#pragma once

#include <imgui.h>

/// The look of the page. ImGui's coordinates are CSS pixels; `io.DisplayFramebufferScale` is the pixel ratio.
namespace quadrica::ui {

/// Every text colour has a contrast of at least 4.5 on every background. web/page.css repeats these for the DOM.
struct Theme {
  bool dark = false;
  ImU32 paper = 0;   ///< The page.
  ImU32 panel = 0;   ///< The sidebar and quiet boxes.
  ImU32 raised = 0;  ///< Fields, buttons and figures.
  ImU32 rule = 0;    ///< Hairlines.
  ImU32 border = 0;  ///< The outline of a field.
  ImU32 ink = 0;
  ImU32 muted = 0;
  ImU32 accent = 0;
  ImU32 accentWash = 0;
  ImU32 onAccent = 0;
  ImU32 good = 0;
  ImU32 warning = 0;
  ImU32 warningWash = 0;
  ImU32 bad = 0;
  ImU32 badWash = 0;
};

const Theme& theme();
void setDarkTheme(bool dark);

/// Whether the main pointer is a finger. Controls are then at least 44 pixels high.
bool touchScreen();
void setTouchScreen(bool touch);
inline float controlHeight() { return touchScreen() ? 44 : 34; }

/// Sizes of text, in pixels to the em.
constexpr float kSmallSize = 14;
constexpr float kBodySize = 16;
constexpr float kHeadingSize = 21;

/// The colour with its opacity multiplied.
ImU32 faded(ImU32 colour, float opacity);

/// Device pixels to a CSS pixel.
float pixelRatio();
/// The nearest coordinate that lies between two device pixels.
float snapped(float coordinate);

/// Fills a rectangle on whole device pixels, and at least one in each direction: the way to draw a sharp line.
void fillSharp(ImDrawList& list, ImVec2 low, ImVec2 high, ImU32 colour);

}  // namespace quadrica::ui
