#pragma once

#include <string>
#include <vector>

#include "ui/plot/pen.hpp"

namespace quadrica::plot {

/// A sample and a few words for each named item of a figure, in rows.
class Legend {
 public:
  Legend(const Figure& figure, double width);

  /// 0 if there is nothing to name.
  double height() const { return height_; }
  void paint(const Canvas& canvas) const;

 private:
  enum class Sample { Line, Arrow, Dot, HollowDot, Region, Wash, Solid, Bands };
  struct Entry {
    std::string name;
    /// Items of different kinds under one name show their samples on top of one another.
    std::vector<std::pair<Sample, Style>> samples;
    ui::Typeset text;
    Point corner;
  };

  void add(Sample sample, const Style& style);
  void layOut(double width);
  static void paintSample(Pen& pen, Sample sample, const Style& style, Point middle);

  std::vector<Entry> entries_;
  double height_ = 0;
};

}  // namespace quadrica::plot
