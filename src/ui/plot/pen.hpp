#pragma once

#include <imgui.h>

#include <array>

#include "ui/plot/geometry/label_placer.hpp"
#include "ui/plot/layer.hpp"
#include "ui/text/typeset.hpp"

namespace quadrica::plot {

/// Where a figure is drawn. Its pixels are counted from `corner`.
struct Canvas {
  ImDrawList& list;
  ImVec2 corner;
  Point size;
  /// For what shaders draw behind the paths and in front of them.
  std::array<Layer, 2>& layers;

  ImVec2 onScreen(Point pixel) const { return corner + ImVec2(pixel.x, pixel.y); }
};

inline Point sizeOf(const ui::Typeset& text) { return {text.width, text.height()}; }

/// The radius for each of so many dots: a crowd is drawn finer.
double dotRadius(std::size_t count);

/// The dots to be drawn. A labelled dot on the tip of an arrow of its colour only names that arrow, and is left out.
std::vector<Point> markedPoints(const Dots& dots, const std::vector<Path>& paths);

/// Draws in a rectangle of a canvas, and remembers where, so that labels find a clear place. It takes pixels, however
/// far outside they lie.
class Pen {
 public:
  Pen(const Canvas& canvas, const Box& area);
  Pen(const Pen&) = delete;
  Pen& operator=(const Pen&) = delete;
  ~Pen();

  const Box& area() const { return area_; }
  /// A little more than the area: ends cut off here are not seen.
  Box reach() const { return grown(area_, 12); }
  LabelPlacer& placer() { return placer_; }

  void stroke(const Polyline& line, const Style& style, float opacity = 1);
  /// Draws a head at the end of the line; returns the shaft that is left to be stroked.
  Polyline arrowHead(const Polyline& line, const Style& style, float opacity = 1);
  void fill(const Polyline& polygon, ImU32 colour);
  /// The colours are those of the corners, clockwise from the top left.
  void fill(const Trapezoid& tile, const std::array<ImU32, 4>& colours);
  /// A sharp horizontal or vertical hairline.
  void rule(Point from, Point to, ImU32 colour);
  void dot(Point centre, double radius, ImU32 colour, bool hollow);
  /// A tinted disc with a thin rim.
  void halo(Point centre, double radius, ImU32 colour);
  void shade(std::size_t layer, std::vector<Pass> passes);

  /// A label is left out if others leave it no room.
  void labelAt(Point centre, const Formula& text, ImU32 colour, float size = kLabelSize);
  void labelBeside(Point point, double gap, const Formula& text, ImU32 colour, float size = kLabelSize);

  static constexpr float kLabelSize = 14.5F;
  static constexpr float kTickSize = 12;

 private:
  void drawLine(const Polyline& line, ImU32 colour, float width);
  void drawLabel(const ui::Typeset& text, const Box& box, ImU32 colour);

  const Canvas& canvas_;
  Box area_;
  LabelPlacer placer_;
};

/// The outline of a path: its points, with the first repeated at the end if it is closed.
Polyline outlineOf(Polyline points, Path::Shape shape);

}  // namespace quadrica::plot
