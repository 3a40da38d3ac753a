#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "ui/plot/figure_view.hpp"
#include "ui/plot/stage.hpp"

namespace quadrica::plot {

/// The picture itself, and what mouse, fingers and keys do to it.
class InteractiveCanvas {
 public:
  InteractiveCanvas();
  InteractiveCanvas(const InteractiveCanvas&) = delete;
  InteractiveCanvas& operator=(const InteractiveCanvas&) = delete;
  ~InteractiveCanvas();

  /// The canvas of the last frame under this point of the screen, or null.
  static InteractiveCanvas* under(ImVec2 point);

  void show(Figure figure, FigureView::Cause cause);
  /// Makes the stage ready for this width.
  void layOut(float width);
  /// Draws at ImGui's cursor, and adds the edits made by handles and clicks.
  void draw(float width, std::vector<InputEdit>& edits);

  Figure& figure() { return figure_; }
  Point size() const { return size_; }
  bool isDragging() const { return grab_.has_value(); }
  /// Only after `layOut` or `draw`.
  Stage& stage() { return *stage_; }

  void reset();
  void zoomAboutMiddle(double factor) { move(centreOf(stage_->area()), {}, factor); }

  bool takesDrag(ImVec2 start, ImVec2 moved) const;
  void pinch(ImVec2 centre, ImVec2 shift, float factor);
  bool takesWheel(ImVec2 at, float pixels, bool control);

 private:
  /// A press of the pointer that has not ended.
  struct Grab {
    std::optional<std::size_t> handle;
    /// Where the pointer went down and where it last was, on the screen.
    ImVec2 start;
    ImVec2 last;
    /// The pixel of the handle at the start, or else of the pointer.
    Point pixel;
    bool moved = false;
  };

  Point pixelAt(ImVec2 point) const { return {point.x - corner_.x, point.y - corner_.y}; }
  std::optional<std::size_t> handleAt(ImVec2 point) const;
  void move(Point about, Point shift, double factor);
  void followPointer(std::vector<InputEdit>& edits);
  void continueGrab(ImVec2 pointer, std::vector<InputEdit>& edits);
  void followKeys(std::vector<InputEdit>& edits);
  void followHandleKeys(std::size_t index, std::vector<InputEdit>& edits);
  void placeHandle(std::size_t index, Point pixel, std::vector<InputEdit>& edits);
  void addPoint(Point pixel, std::vector<InputEdit>& edits) const;
  void paint();

  Figure figure_;
  std::unique_ptr<Stage> stage_;
  std::array<Layer, 2> layers_;
  ImVec2 corner_;
  Point size_;
  int lastFrame_ = -1;
  /// The user has panned, turned or zoomed since the view was fitted.
  bool moved_ = false;
  /// The user has clicked here and neither left nor scrolled since, so the wheel and all swipes are ours.
  bool engaged_ = false;
  std::optional<Grab> grab_;
  std::optional<std::size_t> highlighted_;
  /// The handle that was moved last and its place. Reports that lag behind must not pull it back.
  std::optional<std::pair<std::size_t, Point>> placed_;
};

}  // namespace quadrica::plot
