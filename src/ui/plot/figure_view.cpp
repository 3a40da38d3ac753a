#include "ui/plot/figure_view.hpp"

#include <utility>

#include "ui/host.hpp"
#include "ui/plot/caption.hpp"
#include "ui/plot/interactive_canvas.hpp"
#include "ui/plot/picture_file.hpp"
#include "ui/widgets.hpp"

namespace quadrica {

using plot::Command;
using plot::InteractiveCanvas;

class FigureView::State {
 public:
  void show(Figure figure, Cause cause) {
    // A report that lags behind a slider in use must not pull it back.
    const std::vector<Slider>& old = canvas_.figure().sliders;
    for (std::size_t i = 0; cause == Cause::FigureEdit && i < std::min(old.size(), figure.sliders.size()); ++i) {
      if (old[i].input == sliding_ && figure.sliders[i].input == sliding_) figure.sliders[i].value = old[i].value;
    }
    canvas_.show(std::move(figure), cause);
    if (cause == Cause::Typing) editing_ = false;
    answered_ = editing_;
    problem_.clear();
  }

  void showProblem(std::string message) {
    problem_ = std::move(message);
    answered_ = editing_;
  }

  std::vector<InputEdit> draw(float width) {
    std::vector<InputEdit> edits;
    Figure& figure = canvas_.figure();
    ImGui::BeginGroup();
    const Command command = plot::drawHeading(figure, width);
    holdStill();
    canvas_.draw(width, edits);
    if (!problem_.empty()) plot::drawProblem(problem_, ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
    const std::size_t fromCanvas = edits.size();
    if (!figure.sliders.empty()) ui::space(6);
    plot::drawSliders(figure.sliders, width, edits);
    plot::drawKey(figure, width);
    ImGui::EndGroup();

    if (edits.size() > fromCanvas) {
      sliding_ = edits.back().input;
    } else if (!sliding_.empty() && !ui::stateOf(ui::idOf(sliding_)).focused) {
      sliding_.clear();
    }
    if (!edits.empty()) {
      editing_ = true;
      ui::requestFrame();
    } else if (!canvas_.isDragging() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
      editing_ = false;
    }
    obey(command);
    return edits;
  }

  std::string picture() {
    constexpr float kUndrawnWidth = 560;
    if (!plot::currentDevice()) return {};
    canvas_.layOut(canvas_.size().x > 0 ? static_cast<float>(canvas_.size().x) : kUndrawnWidth);
    return plot::pngOf(canvas_.figure(), canvas_.stage(), canvas_.size());
  }

 private:
  /// Scrolls against the changes that the user's own edits make to the text above the figure.
  void holdStill() {
    const float top = ImGui::GetCursorScreenPos().y;
    const bool held = std::exchange(answered_, false) || (editing_ && canvas_.isDragging());
    if (held && std::abs(top - top_) >= 1) {
      ui::scrollPageBy(top - top_);
    } else {
      top_ = top;
    }
  }

  void obey(Command command) {
    constexpr double kButtonZoom = 1.6;
    if (command == Command::ZoomIn) canvas_.zoomAboutMiddle(kButtonZoom);
    if (command == Command::ZoomOut) canvas_.zoomAboutMiddle(1 / kButtonZoom);
    if (command == Command::Reset) canvas_.reset();
    if (command == Command::Save && plot::currentDevice()) {
      ui::host().saveFile(plot::fileNameOf(canvas_.figure()), "image/png", picture());
    }
  }

  InteractiveCanvas canvas_;
  std::string problem_;
  /// The input of the slider in use, or empty.
  std::string sliding_;
  /// The inputs were last changed from this figure, and a report on that has just come.
  bool editing_ = false;
  bool answered_ = false;
  /// Where on the screen the canvas is to stay.
  float top_ = 0;
};

FigureView::FigureView() : state_(std::make_unique<State>()) {}
FigureView::FigureView(FigureView&&) noexcept = default;
FigureView& FigureView::operator=(FigureView&&) noexcept = default;
FigureView::~FigureView() = default;

void FigureView::show(Figure figure, Cause cause) { state_->show(std::move(figure), cause); }

void FigureView::showProblem(std::string message) { state_->showProblem(std::move(message)); }

std::vector<InputEdit> FigureView::draw(float width) { return state_->draw(width); }

std::string FigureView::picture() { return state_->picture(); }

bool figureTakesDrag(ImVec2 start, ImVec2 moved) {
  const InteractiveCanvas* canvas = InteractiveCanvas::under(start);
  return canvas && canvas->takesDrag(start, moved);
}

bool figureTakesPinch(ImVec2 centre, ImVec2 shift, float factor) {
  InteractiveCanvas* canvas = InteractiveCanvas::under(centre);
  if (canvas) canvas->pinch(centre, shift, factor);
  return canvas != nullptr;
}

bool figureTakesWheel(ImVec2 at, float pixels, bool control) {
  InteractiveCanvas* canvas = InteractiveCanvas::under(at);
  return canvas && canvas->takesWheel(at, pixels, control);
}

}  // namespace quadrica
