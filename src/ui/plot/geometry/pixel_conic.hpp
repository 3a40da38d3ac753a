#pragma once

#include <vector>

#include "ui/plot/geometry/viewport.hpp"

/// Moves conics to pixels in double precision, so that a shader draws them cleanly in single precision at any zoom.
namespace quadrica::plot {

/// A polynomial of degree two without a mixed term: Au² + Cv² + Du + Ev + F, where u runs from the pixel `origin` along
/// `axis`, and v along its perpendicular. It is scaled by a positive factor to values of moderate size.
struct PixelPolynomial {
  Point origin;
  Point axis{1, 0};
  Point quadratic;  ///< A and C.
  Point linear;     ///< D and E.
  double constant = 0;

  double at(Point pixel) const;
};

/// The conic's polynomial near the middle of a viewport with linear axes.
PixelPolynomial toPixels(const Conic& conic, const Viewport& viewport);

/// The zeros of a conic as one of: a curve, one or two lines, a point, nothing.
struct PixelConic {
  std::optional<PixelPolynomial> curve;
  /// Where the curve meets its axes. They round off the ends of a curve that is narrower than a pixel.
  std::vector<Point> vertices;
  /// Each with a direction of length 1, through its point nearest to the middle of the view.
  std::vector<Line> lines;
  std::optional<Point> point;
};

/// A conic counts as degenerate if it is so within the rounding of its coefficients.
PixelConic zerosInPixels(const Conic& conic, const Viewport& viewport);

}  // namespace quadrica::plot
