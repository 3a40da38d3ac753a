#pragma once

#include "report/figure.hpp"
#include "ui/theme.hpp"

namespace quadrica::plot {

/// Blue, vermilion, bluish green and reddish purple, after the palette of Okabe and Ito for colour-blind readers,
/// made darker or lighter to stand out from the theme's background.
inline ImU32 colourOf(Colour colour, bool dark = ui::theme().dark) {
  switch (colour) {
    case Colour::Primary: return dark ? IM_COL32(96, 170, 245, 255) : IM_COL32(16, 104, 190, 255);
    case Colour::Secondary: return dark ? IM_COL32(250, 154, 66, 255) : IM_COL32(213, 94, 0, 255);
    case Colour::Tertiary: return dark ? IM_COL32(52, 200, 154, 255) : IM_COL32(0, 140, 102, 255);
    case Colour::Quaternary: return dark ? IM_COL32(240, 160, 208, 255) : IM_COL32(170, 68, 140, 255);
    case Colour::Muted: return dark ? IM_COL32(138, 145, 158, 255) : IM_COL32(132, 137, 147, 255);
    case Colour::Ink: break;
  }
  return ui::theme().ink;
}

/// Surfaces are deep in colour on a dark page and made pale on a light one, so that lines in front of them show.
inline ImU32 surfaceColourOf(Colour colour) { return colourOf(colour == Colour::Ink ? Colour::Muted : colour, false); }

/// The opacity of a shaded region, and of the outermost bands of a contour plot.
constexpr float kWash = 0.16F;
constexpr float kDeepWash = 0.46F;

inline float widthOf(const Style& style) { return style.thin ? 1.2F : 2.2F; }

/// The lengths of a dash and of the gap after it, in pixels.
constexpr float kDash = 7;
constexpr float kDashGap = 5;

}  // namespace quadrica::plot
