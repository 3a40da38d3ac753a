#pragma once

#include <vector>

#include "ui/plot/geometry/ticks.hpp"
#include "ui/plot/pen.hpp"

namespace quadrica::plot {

/// The ticks, grid and names of the axes for one view of the plane.
class PlaneAxes {
 public:
  PlaneAxes(const Figure& figure, const Viewport& viewport, Point canvasSize);

  /// The rectangle that the margins leave, if the numbers in them are short.
  static Box usualArea(const Figure& figure, Point canvasSize);
  const Box& area() const { return area_; }

  void paintGrid(Pen& pen) const;
  void paintMargins(const Canvas& canvas) const;

 private:
  struct Mark {
    double pixel;
    ui::Typeset label;
  };
  static std::vector<Mark> marksOf(const Axis& axis, const Scale& scale, double from, double to, double spacing);
  static double widestOf(const std::vector<Mark>& marks);

  const Figure& figure_;
  Point zero_;
  Box area_;
  std::vector<Mark> xMarks_;
  std::vector<Mark> yMarks_;
};

}  // namespace quadrica::plot
