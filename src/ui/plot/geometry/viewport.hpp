#pragma once

#include "ui/plot/geometry/vector.hpp"

namespace quadrica::plot {

/// How one axis maps to pixels. A "position" is a value, or its logarithm to base 10 on a logarithmic axis.
struct Scale {
  bool logarithmic = false;
  /// The position that falls on the pixel `anchor`.
  double centre = 0;
  double anchor = 0;
  /// Pixels per unit of position; negative for y, which runs up the screen.
  double pixelsPerUnit = 1;

  /// Not finite for a value that a logarithmic axis leaves out.
  double position(double value) const { return logarithmic ? std::log10(value) : value; }
  double positionAt(double pixel) const { return centre + (pixel - anchor) / pixelsPerUnit; }
  double toPixel(double value) const { return anchor + (position(value) - centre) * pixelsPerUnit; }
  double toValue(double pixel) const { return logarithmic ? std::pow(10.0, positionAt(pixel)) : positionAt(pixel); }
};

/// The part of the plane that a plot shows.
class Viewport {
 public:
  Viewport() = default;
  /// The first view of a figure, in this rectangle of pixels.
  Viewport(const Figure& figure, const Box& area);

  const Scale& x() const { return x_; }
  const Scale& y() const { return y_; }
  Point toPixel(Point value) const { return {x_.toPixel(value.x), y_.toPixel(value.y)}; }
  Point toValue(Point pixel) const { return {x_.toValue(pixel.x), y_.toValue(pixel.y)}; }

  /// Follows a change of the rectangle, keeping the middle and the magnification.
  void resize(const Box& area);
  /// Moves the picture by so many pixels.
  void pan(Point pixels);
  /// Magnifies about a pixel, as far as the precision of the numbers allows.
  void zoom(Point about, double factor);

 private:
  Scale x_;
  Scale y_;
  /// The extent of the first view, in positions.
  Point homeSize_{1, 1};
  bool equalScales_ = true;
  double magnification_ = 1;
  double maxMagnification_ = 1;
};

}  // namespace quadrica::plot
