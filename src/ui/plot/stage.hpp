#pragma once

#include <memory>

#include "ui/plot/geometry/viewport.hpp"
#include "ui/plot/pen.hpp"

namespace quadrica::plot {

/// A view of a figure, in the plane or in space, that can be moved and painted.
class Stage {
 public:
  virtual ~Stage() = default;

  /// Prepares to paint another figure of the same kind in the same view.
  virtual void replace(const Figure& figure) = 0;
  virtual void resize(Point size) = 0;
  /// Pans or orbits.
  virtual void drag(Point pixels) = 0;
  virtual void zoom(Point about, double factor) = 0;

  /// Paints all but the handles, which it only labels.
  virtual void paint(const Figure& figure, const Canvas& canvas) = 0;

  /// The rectangle in which items were last painted.
  virtual Box area() const = 0;
  /// Null in space.
  virtual const Viewport* viewport() const = 0;
};

/// The first view of a figure on a canvas of this size.
std::unique_ptr<Stage> planeStage(const Figure& figure, Point size);
std::unique_ptr<Stage> spaceStage(const Figure& figure, Point size);

}  // namespace quadrica::plot
