#pragma once

#include <string>

#include "ui/plot/stage.hpp"

/// A figure as a file: the current view, with title and legend.
namespace quadrica::plot {

/// The bytes of a PNG file with at least twice the resolution of CSS pixels. There must be a current device.
std::string pngOf(const Figure& figure, Stage& stage, Point canvasSize);

/// A name for that file, made from the title.
std::string fileNameOf(const Figure& figure);

}  // namespace quadrica::plot
