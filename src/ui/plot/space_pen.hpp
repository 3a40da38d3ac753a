#pragma once

#include "ui/plot/geometry/scene.hpp"
#include "ui/plot/pen.hpp"

namespace quadrica::plot {

/// Draws points of a scene over its surfaces, dimmed where a surface hides them.
class SpacePen {
 public:
  SpacePen(Pen& pen, const Scene& scene, const Camera& camera)
      : pen_(pen), scene_(scene), camera_(camera), eye_(camera.frame()[2]) {}

  Point pixelOf(Point point) const;
  /// 1 for a point in plain view, less for a hidden one.
  float opacityAt(Point point) const;
  bool isOnSurface(Point pixel) const { return scene_.hides(pointAt(pixel) - eye_, eye_); }

  void stroke(const Polyline& line, const Style& style, bool arrow = false, float opacity = 1);
  /// Shades a polygon that lies in one plane.
  void fill(const Polyline& polygon, ImU32 colour);

 private:
  struct Stretch {
    Polyline pixels;
    bool hidden;
  };
  /// The point seen at a pixel that is as far away as the middle of the scene.
  Point pointAt(Point pixel) const;
  std::vector<Stretch> stretchesOf(const Polyline& line) const;
  Point lastLike(Point from, Point to) const;

  Pen& pen_;
  const Scene& scene_;
  const Camera& camera_;
  Point eye_;
};

}  // namespace quadrica::plot
