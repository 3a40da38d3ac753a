#pragma once

#include <string>
#include <vector>

#include "ui/plot/geometry/viewport.hpp"

/// Round numbers: for the marks on an axis, and for what a handle or a slider writes into an input.
namespace quadrica::plot {

/// The least of 1, 2 or 5 times a power of ten that is at least `least`.
double roundStep(double least);

/// The value as it would be typed, with the decimals that multiples of `step` need and no trailing zeros.
std::string decimalText(double value, double step);

/// A label for a multiple of `step`: plain, or with a power of ten where that is shorter.
Formula numberLabel(double value, double step);

struct Tick {
  double value = 0;
  /// Empty for a line of the grid that carries no number.
  Formula label;
};

/// Ascending ticks between two pixels, with labels at least `spacing` pixels apart.
std::vector<Tick> ticksFor(const Scale& scale, bool integral, double fromPixel, double toPixel, double spacing);

/// The distance between the values that a handle takes near this pixel: round, and a few pixels long.
double handleStep(const Scale& scale, bool integral, double pixel);

/// The value of the slider that is nearest to `value`.
double nearestStop(const Slider& slider, double value);
/// That value as it would be typed.
std::string sliderText(const Slider& slider, double value);

}  // namespace quadrica::plot
