#include "ui/plot/handles.hpp"

#include "ui/plot/geometry/ticks.hpp"

namespace quadrica::plot {
namespace {

Point stepsAt(Point pixel, const Figure& figure, const Viewport& viewport) {
  return {handleStep(viewport.x(), figure.xAxis.integral, pixel.x),
          handleStep(viewport.y(), figure.yAxis.integral, pixel.y)};
}

}  // namespace

std::optional<std::size_t> handleNear(const std::vector<Handle>& handles, const Viewport& viewport, Point pixel,
                                      bool finger) {
  std::optional<std::size_t> nearest;
  double reach = finger ? 24 : 14;
  for (std::size_t i = 0; i < handles.size(); ++i) {
    const double distance = length(viewport.toPixel(handles[i].at) - pixel);
    if (distance <= reach) {
      reach = distance;
      nearest = i;
    }
  }
  return nearest;
}

InputEdit moveHandle(Handle& handle, const Figure& figure, const Viewport& viewport, Point pixel) {
  const Point step = stepsAt(pixel, figure, viewport);
  const Point value = viewport.toValue(pixel);
  handle.at = {std::round(value.x / step.x) * step.x, std::round(value.y / step.y) * step.y};
  return {handle.input,
          handle.before + decimalText(handle.at.x, step.x) + ", " + decimalText(handle.at.y, step.y) + handle.after};
}

Point nextStop(const Handle& handle, const Figure& figure, const Viewport& viewport, Point direction) {
  const Point step = stepsAt(viewport.toPixel(handle.at), figure, viewport);
  return viewport.toPixel(handle.at + Point{direction.x * step.x, -direction.y * step.y});
}

void paintHandle(Pen& pen, Point pixel, bool highlighted, bool crowded) {
  const ImU32 accent = ui::theme().accent;
  const double halo = highlighted ? 1.7 * kHandleRadius : crowded ? kHandleRadius : 1.2 * kHandleRadius;
  pen.halo(pixel, halo, ui::faded(accent, highlighted ? 0.9F : 0.6F));
  pen.dot(pixel, crowded ? 4.4 : 5.6, accent, false);
}

}  // namespace quadrica::plot
