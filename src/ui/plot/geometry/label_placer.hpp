#pragma once

#include <vector>

#include "ui/plot/geometry/outlines.hpp"

namespace quadrica::plot {

/// Finds room for labels in a rectangle of pixels: never on one another, and off lines and dots where possible.
class LabelPlacer {
 public:
  explicit LabelPlacer(const Box& area);

  /// Notes ink that labels should keep off. A line must be clipped already.
  void avoid(Point pixel);
  void avoid(const Polyline& line);

  /// Notes a dot, for whose name a label nearby might be taken.
  void addRival(Point pixel) { rivals_.push_back(pixel); }

  /// Takes this very box, unless it is out of sight or on another label.
  bool claim(const Box& box);
  /// Takes the clearest box of this size at `gap` pixels from a point; above and to the right if there is a choice.
  /// A box that is nearer to a rival than to the point is the last resort.
  std::optional<Box> claimBeside(Point point, double gap, Point size);

  /// Ink is noted on a grid of squares with this side.
  static constexpr double kCell = 5;

 private:
  bool isFree(const Box& box) const;
  std::size_t cellOf(Point pixel) const;
  int inkIn(const Box& box) const;
  bool misleads(const Box& box, Point point) const;

  Box area_;
  std::size_t columns_;
  std::vector<bool> inked_;
  std::vector<Box> claimed_;
  std::vector<Point> rivals_;
};

}  // namespace quadrica::plot
