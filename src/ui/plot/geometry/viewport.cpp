#include "ui/plot/geometry/viewport.hpp"

namespace quadrica::plot {
namespace {

/// Pixels left free around the content, for dots and their labels.
constexpr double kPadding = 22;
constexpr double kMinMagnification = 1e-4;
/// Beyond this, differences of positions would overflow.
constexpr double kLargestPosition = 1e300;

/// The box of positions that the first view must include.
Box contentBox(const Figure& figure, const Scale& x, const Scale& y) {
  Box box = kEmptyBox;
  const auto add = [&](Point value) {
    const Point position{x.position(value.x), y.position(value.y)};
    if (std::abs(position.x) < kLargestPosition && std::abs(position.y) < kLargestPosition) include(box, position);
    return isFinite(position);
  };
  if (figure.view && add(figure.view->low) && add(figure.view->high) && !isEmpty(box)) return box;
  forEachPoint(figure, add);
  if (!isEmpty(box)) return box;
  return boxAround(figure.conics.empty() ? Point{} : figure.conics.front().origin, {8, 8});
}

/// An extent along one axis that is fit to divide by: content without extent gets some room around it.
double usableExtent(double extent, double centre) {
  return extent > std::max(1e-11 * std::abs(centre), 1 / kLargestPosition) ? extent : std::max(2.0, std::abs(centre));
}

}  // namespace

Viewport::Viewport(const Figure& figure, const Box& area)
    : x_{figure.xAxis.logarithmic}, y_{figure.yAxis.logarithmic}, equalScales_(figure.equalScales) {
  const Box content = contentBox(figure, x_, y_);
  const Point centre = centreOf(content);
  const Point size = sizeOf(content);
  x_.centre = centre.x;
  y_.centre = centre.y;
  if (x_.logarithmic != y_.logarithmic) equalScales_ = false;
  if (equalScales_) {
    const double larger = usableExtent(std::max(size.x, size.y), length(centre));
    homeSize_ = {std::max(size.x, larger / 4), std::max(size.y, larger / 4)};
  } else {
    homeSize_ = {usableExtent(size.x, centre.x), usableExtent(size.y, centre.y)};
  }
  // A pixel must stay many units in the last place wide. Contours are computed in single precision.
  const double remoteness = 1 + std::max(std::abs(centre.x) / homeSize_.x, std::abs(centre.y) / homeSize_.y);
  maxMagnification_ = std::max(4.0, (figure.contours ? 100 : 1e9) / remoteness);
  resize(area);
}

void Viewport::resize(const Box& area) {
  const Point room = sizeOf(grown(area, -kPadding));
  double xScale = std::max(room.x, 1.0) / homeSize_.x;
  double yScale = std::max(room.y, 1.0) / homeSize_.y;
  if (equalScales_) xScale = yScale = std::min(xScale, yScale);
  x_.pixelsPerUnit = xScale * magnification_;
  y_.pixelsPerUnit = -yScale * magnification_;
  x_.anchor = centreOf(area).x;
  y_.anchor = centreOf(area).y;
}

void Viewport::pan(Point pixels) {
  x_.centre -= pixels.x / x_.pixelsPerUnit;
  y_.centre -= pixels.y / y_.pixelsPerUnit;
}

void Viewport::zoom(Point about, double factor) {
  factor = std::clamp(magnification_ * factor, kMinMagnification, maxMagnification_) / magnification_;
  magnification_ *= factor;
  x_.pixelsPerUnit *= factor;
  y_.pixelsPerUnit *= factor;
  pan((1 - factor) * (about - Point{x_.anchor, y_.anchor}));
}

}  // namespace quadrica::plot
