#pragma once

#include <vector>

#include "ui/plot/geometry/normal_form.hpp"

namespace quadrica::plot {

/// The part of a surface that is drawn: what lies in the scene's ball and in a box along its own axes.
struct Patch {
  /// In the scene's coordinates.
  NormalForm form;
  /// In the coordinates u, v, w. It is chosen so that the rim is made of ellipses, parabolas and straight edges.
  Box bounds;
};

/// The ball that a figure in space shows. In the scene's coordinates it is the unit ball.
class Scene {
 public:
  /// The shader holds no more; a pair of planes takes two.
  static constexpr std::size_t kMaxPatches = 8;

  Scene() = default;
  /// The ball around the figure's view, or else around its points and the telling part of its surfaces.
  explicit Scene(const Figure& figure);

  /// Shows the surfaces of another figure in the same ball.
  void setSurfaces(const std::vector<Surface>& surfaces);

  Point centre() const { return centre_; }
  double radius() const { return radius_; }
  Point toScene(Point world) const { return (1 / radius_) * (world - centre_); }
  const std::vector<Patch>& patches() const { return patches_; }

  /// Whether a patch lies between a point of the scene and an eye far away in the direction `towardsEye`.
  /// A point on a patch is not hidden by the spot that it lies on.
  bool hides(Point point, Point towardsEye) const;

 private:
  Point centre_;
  double radius_ = 1;
  std::vector<Patch> patches_;
};

/// Looks at the unit ball in parallel projection, with the z-axis up.
class Camera {
 public:
  Camera() = default;
  /// A view near the textbook one from which no patch or polygon is seen edge-on, and no line end-on.
  Camera(const Scene& scene, const Figure& figure);

  /// The directions to the right, up, and towards the eye.
  Frame frame() const;
  double pixelsPerUnit(const Box& area) const;
  /// The pixel of a point of the scene; its z grows towards the eye, in pixels too.
  Point toPixel(Point point, const Box& area) const;

  /// Turns the scene as if its near side were dragged by so many pixels.
  void orbit(Point pixels);
  void zoom(double factor);

 private:
  double azimuth_ = 0.56;
  double elevation_ = 0.38;
  double magnification_ = 1;
};

}  // namespace quadrica::plot
