#pragma once

#include <string>
#include <vector>

#include "ui/plot/figure_view.hpp"
#include "ui/plot/stage.hpp"

/// What stands above and below a figure's canvas. Each function draws at ImGui's cursor and moves it down.
namespace quadrica::plot {

enum class Command { None, ZoomOut, ZoomIn, Reset, Save };

/// The title, broken into lines of this width.
ui::Typeset titleOf(const Figure& figure, float width);

/// The title, and the buttons beside it.
Command drawHeading(const Figure& figure, float width);

/// The legend, what the figure shows, and a line on how to handle it.
void drawKey(const Figure& figure, float width);

/// Moves the sliders as the user does, and adds the edits that follow.
void drawSliders(std::vector<Slider>& sliders, float width, std::vector<InputEdit>& edits);

/// Says why the canvas in this rectangle is out of date. The cursor stays.
void drawProblem(const std::string& message, ImVec2 low, ImVec2 high);

}  // namespace quadrica::plot
