#pragma once

#include <imgui.h>

#include <memory>
#include <string>
#include <vector>

#include "report/figure.hpp"

/// All that the rest of the page needs in order to show figures. Positions and lengths are in ImGui's coordinates.
namespace quadrica {

/// New text for an input, made by a handle, a click or a slider.
struct InputEdit {
  std::string input;
  std::string text;
};

/// One figure on the page, with its title, buttons, legend and sliders. It keeps the view between frames and reports.
class FigureView {
 public:
  /// What last changed the inputs from which a figure was computed.
  enum class Cause {
    Typing,      ///< Anything but a figure: the view is fitted afresh.
    FigureEdit,  ///< An `InputEdit` of any figure on the page: the view holds still.
  };

  FigureView();
  FigureView(FigureView&&) noexcept;
  FigureView& operator=(FigureView&&) noexcept;
  ~FigureView();

  /// Takes the figure of a new report.
  void show(Figure figure, Cause cause);
  /// For an edit that led to an error: the last figure stays, veiled and with this message, so that the drag can go on.
  void showProblem(std::string message);

  /// Draws at ImGui's cursor and moves the cursor below. The caller gives each view its own ImGui id scope.
  std::vector<InputEdit> draw(float width);

  /// The figure as it was last drawn, as a PNG file. Empty without WebGL.
  std::string picture();

 private:
  class State;
  std::unique_ptr<State> state_;
};

// Gestures. The back end offers these to the figures of the last frame before it scrolls the page.

/// Whether a finger that went down at `start` and has moved by `moved` drags something in a figure. If so, it is to be
/// passed to ImGui as the left mouse button, pressed at `start`. Ask when the finger first leaves the radius of a tap.
bool figureTakesDrag(ImVec2 start, ImVec2 moved);

/// Offers one movement of two fingers: their midpoint was at `centre` and moved by `shift`, and their distance grew
/// by `factor`. Returns whether a figure took it.
bool figureTakesPinch(ImVec2 centre, ImVec2 shift, float factor);

/// Offers a turn of the wheel, by `pixels` as in the DOM's deltaY. A figure takes it only with Ctrl held (which is also
/// how touchpads report a pinch) or after a click on it. If it does, ImGui must not get the event.
bool figureTakesWheel(ImVec2 at, float pixels, bool control);

// WebGL. Defined in ui/plot/webgl/, which only the browser build compiles. Without it, shaded items are left out.

/// Call once the context is current and ImGui's renderer is set up, and again after a lost context is restored.
void startFigureGraphics();

/// Call when the context is lost. Every GL object of the figures is forgotten, and made again on demand.
void stopFigureGraphics();

}  // namespace quadrica
