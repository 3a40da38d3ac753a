#include "ui/plot/interactive_canvas.hpp"

#include "report/text_writer.hpp"
#include "ui/plot/handles.hpp"
#include "ui/widgets.hpp"

namespace quadrica::plot {
namespace {

constexpr std::string_view kArrowKeys = "ArrowLeft ArrowRight ArrowUp ArrowDown";
/// A press that moves less than this is a click.
constexpr double kClickRadius = 3;

std::vector<InteractiveCanvas*>& allCanvases() {
  static std::vector<InteractiveCanvas*> canvases;
  return canvases;
}

Point pointOf(ImVec2 point) { return {point.x, point.y}; }

/// Zero for a key that is no arrow.
Point directionOf(const std::string& key) {
  if (key == "ArrowLeft" || key == "ArrowRight") return {key == "ArrowLeft" ? -1.0 : 1.0, 0};
  if (key == "ArrowUp" || key == "ArrowDown") return {0, key == "ArrowUp" ? -1.0 : 1.0};
  return {};
}

double heightFor(const Figure& figure, float width) {
  const double wanted =
      figure.spatial || figure.equalScales ? std::min(1.0 * width, 470.0) : std::min(0.85 * width, 380.0);
  // Some of the page stays in view, to scroll by.
  return std::round(std::max(200.0, std::min(wanted, 0.75 * ImGui::GetIO().DisplaySize.y)));
}

}  // namespace

InteractiveCanvas::InteractiveCanvas() { allCanvases().push_back(this); }

InteractiveCanvas::~InteractiveCanvas() { std::erase(allCanvases(), this); }

InteractiveCanvas* InteractiveCanvas::under(ImVec2 point) {
  for (InteractiveCanvas* canvas : allCanvases()) {
    const bool drawn = canvas->stage_ && canvas->lastFrame_ == ImGui::GetFrameCount();
    if (drawn && contains({{}, canvas->size_}, canvas->pixelAt(point))) return canvas;
  }
  return nullptr;
}

void InteractiveCanvas::show(Figure figure, FigureView::Cause cause) {
  const bool sameKind = figure.spatial == figure_.spatial && figure.xAxis.logarithmic == figure_.xAxis.logarithmic &&
                        figure.yAxis.logarithmic == figure_.yAxis.logarithmic;
  const bool edited = stage_ && sameKind && cause == FigureView::Cause::FigureEdit;
  // A chart of derived quantities follows them, unless the user has chosen its view.
  const bool holds = figure.spatial || figure.equalScales || !figure.handles.empty() || figure.newPoint || moved_;
  figure_ = std::move(figure);
  if (edited && holds) {
    stage_->replace(figure_);
  } else {
    stage_.reset();
    grab_.reset();
    placed_.reset();
  }
  if (placed_ && placed_->first < figure_.handles.size()) figure_.handles[placed_->first].at = placed_->second;
}

void InteractiveCanvas::reset() {
  stage_ = figure_.spatial ? spaceStage(figure_, size_) : planeStage(figure_, size_);
  moved_ = false;
}

void InteractiveCanvas::layOut(float width) {
  size_ = {std::max(width, 120.0F), heightFor(figure_, width)};
  if (!stage_) reset();
  stage_->resize(size_);
}

void InteractiveCanvas::draw(float width, std::vector<InputEdit>& edits) {
  const ImVec2 cursor = ImGui::GetCursorScreenPos();
  const ImVec2 corner{ui::snapped(cursor.x), ui::snapped(cursor.y)};
  if (corner.y != corner_.y && !grab_) engaged_ = false;
  corner_ = corner;
  lastFrame_ = ImGui::GetFrameCount();
  layOut(width);

  ImGui::InvisibleButton("canvas", ImVec2(size_.x, size_.y));
  followPointer(edits);
  followKeys(edits);
  if (ImGui::IsItemVisible()) paint();
}

void InteractiveCanvas::paint() {
  constexpr float kRounding = 8;
  const Canvas canvas{*ImGui::GetWindowDrawList(), corner_, size_, layers_};
  canvas.list.AddRectFilled(corner_, canvas.onScreen(size_), ui::theme().raised, kRounding);
  stage_->paint(figure_, canvas);
  if (const Viewport* viewport = stage_->viewport()) {
    Pen pen(canvas, stage_->area());
    for (std::size_t i = 0; i < figure_.handles.size(); ++i) {
      paintHandle(pen, viewport->toPixel(figure_.handles[i].at), highlighted_ == i, figure_.handles.size() > 8);
    }
  }
  canvas.list.AddRect(corner_, canvas.onScreen(size_), engaged_ ? ui::theme().border : ui::theme().rule, kRounding);
}

std::optional<std::size_t> InteractiveCanvas::handleAt(ImVec2 point) const {
  const Viewport* viewport = stage_->viewport();
  const bool finger = ui::touchScreen() || ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
  return viewport ? handleNear(figure_.handles, *viewport, pixelAt(point), finger) : std::nullopt;
}

void InteractiveCanvas::move(Point about, Point shift, double factor) {
  stage_->zoom(about, factor);
  stage_->drag(shift);
  moved_ = true;
}

void InteractiveCanvas::followPointer(std::vector<InputEdit>& edits) {
  const ImVec2 pointer = ImGui::GetMousePos();
  const bool hovered = ImGui::IsItemHovered();
  if (ImGui::IsItemActivated()) {
    const std::optional<std::size_t> handle = handleAt(pointer);
    grab_ = {handle, pointer, pointer,
             handle ? stage_->viewport()->toPixel(figure_.handles[*handle].at) : pixelAt(pointer)};
    engaged_ = !handle;
  }
  if (grab_ && ImGui::IsMousePosValid()) continueGrab(pointer, edits);
  if (grab_ && !ImGui::IsItemActive()) {
    if (!grab_->moved && !grab_->handle && hovered) addPoint(grab_->pixel, edits);
    grab_.reset();
    placed_.reset();
  }
  if (!grab_ && !hovered && ImGui::IsMousePosValid()) engaged_ = false;
  highlighted_ = grab_ ? grab_->handle : hovered ? handleAt(pointer) : std::nullopt;
  if (highlighted_ || grab_) ImGui::SetMouseCursor(highlighted_ ? ImGuiMouseCursor_Hand : ImGuiMouseCursor_ResizeAll);
}

void InteractiveCanvas::continueGrab(ImVec2 pointer, std::vector<InputEdit>& edits) {
  // Only the pointer's travel counts, so a page that shifts under it does not disturb the drag.
  const Point travel = pointOf(pointer - grab_->start);
  grab_->moved = grab_->moved || length(travel) > kClickRadius;
  if (!grab_->moved) return;
  if (grab_->handle) {
    const Box area = grown(stage_->area(), -kHandleRadius);
    const Point pixel = grab_->pixel + travel;
    placeHandle(*grab_->handle,
                {std::clamp(pixel.x, area.low.x, area.high.x), std::clamp(pixel.y, area.low.y, area.high.y)}, edits);
  } else {
    move(grab_->pixel, pointOf(pointer - grab_->last), 1);
  }
  grab_->last = pointer;
}

void InteractiveCanvas::placeHandle(std::size_t index, Point pixel, std::vector<InputEdit>& edits) {
  if (index >= figure_.handles.size()) return;
  Handle& handle = figure_.handles[index];
  const Point before = handle.at;
  InputEdit edit = moveHandle(handle, figure_, *stage_->viewport(), pixel);
  placed_ = {index, handle.at};
  if (length(handle.at - before) > 0) edits = {std::move(edit)};
}

void InteractiveCanvas::addPoint(Point pixel, std::vector<InputEdit>& edits) const {
  if (!figure_.newPoint || !stage_->viewport() || !contains(stage_->area(), pixel)) return;
  Handle added = *figure_.newPoint;
  edits.push_back(moveHandle(added, figure_, *stage_->viewport(), pixel));
}

void InteractiveCanvas::followKeys(std::vector<InputEdit>& edits) {
  constexpr double kKeyPixels = 30;
  constexpr double kKeyZoom = 1.4;
  const std::string spoken = "Figure: " + figure_.title + ". " + figure_.description + " Arrow keys " +
                             (figure_.spatial ? "turn" : "pan") + " it, plus and minus zoom, 0 resets." +
                             (figure_.newPoint ? " Enter adds a point in the middle." : "");
  const std::string keys = std::string(kArrowKeys) + " + = - 0 Enter";
  for (const std::string& key : ui::gestureArea("figure", spoken, corner_, ImVec2(size_.x, size_.y), keys)) {
    if (key == "0") {
      reset();
    } else if (key == "Enter") {
      addPoint(centreOf(stage_->area()), edits);
    } else {
      const double factor = key == "-" ? 1 / kKeyZoom : key.size() == 1 ? kKeyZoom : 1;
      move(centreOf(stage_->area()), (figure_.spatial ? kKeyPixels : -kKeyPixels) * directionOf(key), factor);
    }
  }
  for (std::size_t i = 0; stage_->viewport() && i < figure_.handles.size(); ++i) followHandleKeys(i, edits);
}

void InteractiveCanvas::followHandleKeys(std::size_t index, std::vector<InputEdit>& edits) {
  const Viewport& viewport = *stage_->viewport();
  const Handle& handle = figure_.handles[index];
  const Point pixel = viewport.toPixel(handle.at);
  if (!contains(stage_->area(), pixel)) return;
  const std::string id = "handle " + std::to_string(index);
  const std::string name = handle.label.empty() ? std::to_string(index + 1) : toText(handle.label);
  const ImVec2 size{28, 28};
  const ImVec2 corner = corner_ + ImVec2(pixel.x, pixel.y) - size / 2;
  for (const std::string& key :
       ui::gestureArea(id, "Point " + name + ". Arrow keys move it.", corner, size, kArrowKeys)) {
    const Point next = nextStop(handle, figure_, viewport, directionOf(key));
    const Point shift = viewport.toPixel(handle.at) - next;
    placeHandle(index, next, edits);
    if (!contains(grown(stage_->area(), -kHandleRadius), next)) move(next, shift, 1);
    ui::requestFrame();
  }
  if (!grab_ && placed_ && placed_->first == index && !ui::stateOf(ui::idOf(id)).focused) placed_.reset();
}

bool InteractiveCanvas::takesDrag(ImVec2 start, ImVec2 moved) const {
  return engaged_ || handleAt(start) || std::abs(moved.x) > std::abs(moved.y);
}

void InteractiveCanvas::pinch(ImVec2 centre, ImVec2 shift, float factor) {
  grab_.reset();
  move(pixelAt(centre), pointOf(shift), factor);
}

bool InteractiveCanvas::takesWheel(ImVec2 at, float pixels, bool control) {
  if (!control && !engaged_) return false;
  // A touchpad's pinch comes in small amounts, a wheel's notch as about 100.
  move(pixelAt(at), {}, std::exp(-std::clamp(pixels * (control ? 0.01 : 0.0025), -0.25, 0.25)));
  return true;
}

}  // namespace quadrica::plot
