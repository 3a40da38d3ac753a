#pragma once

#include <optional>

#include "ui/plot/figure_view.hpp"
#include "ui/plot/geometry/viewport.hpp"
#include "ui/plot/pen.hpp"

/// The points of a figure that rewrite an input when they are moved.
namespace quadrica::plot {

constexpr double kHandleRadius = 9;

/// The handle nearest to a pixel, if it is within reach of a mouse or a finger.
std::optional<std::size_t> handleNear(const std::vector<Handle>& handles, const Viewport& viewport, Point pixel,
                                      bool finger);

/// Puts the handle on the round coordinates nearest to a pixel; returns the edit that says so.
InputEdit moveHandle(Handle& handle, const Figure& figure, const Viewport& viewport, Point pixel);

/// The pixel of the next round coordinates from the handle's, in a direction of the screen.
Point nextStop(const Handle& handle, const Figure& figure, const Viewport& viewport, Point direction);

void paintHandle(Pen& pen, Point pixel, bool highlighted, bool crowded);

}  // namespace quadrica::plot
