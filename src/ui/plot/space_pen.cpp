#include "ui/plot/space_pen.hpp"

namespace quadrica::plot {
namespace {

constexpr float kHiddenOpacity = 0.45F;
/// The distance in pixels between the points at which a line or a polygon is tested for being hidden.
constexpr double kProbeSpacing = 5;

int probesAlong(double pixels) { return static_cast<int>(std::min(pixels / kProbeSpacing, 400.0)) + 1; }

}  // namespace

Point SpacePen::pixelOf(Point point) const {
  const Point pixel = camera_.toPixel(point, pen_.area());
  return {pixel.x, pixel.y};
}

Point SpacePen::pointAt(Point pixel) const {
  const Point offset = (1 / camera_.pixelsPerUnit(pen_.area())) * (pixel - centreOf(pen_.area()));
  return outOfFrame(camera_.frame(), {offset.x, -offset.y});
}

float SpacePen::opacityAt(Point point) const { return scene_.hides(point, eye_) ? kHiddenOpacity : 1; }

/// The place between two points at which a line goes into hiding or comes out.
Point SpacePen::lastLike(Point from, Point to) const {
  const bool hidden = scene_.hides(from, eye_);
  for (int i = 0; i < 6; ++i) {
    const Point middle = between(from, to, 0.5);
    (scene_.hides(middle, eye_) == hidden ? from : to) = middle;
  }
  return from;
}

std::vector<SpacePen::Stretch> SpacePen::stretchesOf(const Polyline& line) const {
  std::vector<Stretch> stretches{{{pixelOf(line.front())}, scene_.hides(line.front(), eye_)}};
  for (std::size_t i = 1; i < line.size(); ++i) {
    const double span = length(pixelOf(line[i]) - pixelOf(line[i - 1]));
    const int probes = scene_.patches().empty() || !std::isfinite(span) ? 0 : probesAlong(span);
    Point previous = line[i - 1];
    for (int probe = 1; probe <= probes; ++probe) {
      const Point next = between(line[i - 1], line[i], static_cast<double>(probe) / probes);
      if (const bool hidden = scene_.hides(next, eye_); hidden != stretches.back().hidden) {
        const Point change = pixelOf(lastLike(previous, next));
        stretches.back().pixels.push_back(change);
        stretches.push_back({{change}, hidden});
      }
      previous = next;
    }
    stretches.back().pixels.push_back(pixelOf(line[i]));
  }
  return stretches;
}

void SpacePen::stroke(const Polyline& line, const Style& style, bool arrow, float opacity) {
  if (line.empty()) return;
  std::vector<Stretch> stretches = stretchesOf(line);
  if (arrow) {
    // The head points along the whole line, even if the last stretch is only its tip.
    Polyline pixels = line;
    for (Point& point : pixels) point = pixelOf(point);
    const Point neck =
        pen_.arrowHead(pixels, style, opacity * opacityAt(between(line.back(), line[line.size() / 2], 0.01))).back();
    const double head = length(pixels.back() - neck);
    while (stretches.size() > 1 && length(stretches.back().pixels.front() - pixels.back()) < head) stretches.pop_back();
    Polyline& last = stretches.back().pixels;
    last = shortened(last, std::max(0.0, head - length(pixels.back() - last.back())));
  }
  for (const auto& [pixels, hidden] : stretches) pen_.stroke(pixels, style, opacity * (hidden ? kHiddenOpacity : 1));
}

void SpacePen::fill(const Polyline& polygon, ImU32 colour) {
  Polyline pixels = polygon;
  for (Point& point : pixels) point = pixelOf(point);
  const Point normal = normalOf(polygon);
  if (scene_.patches().empty() || dot(normal, eye_) == 0) return pen_.fill(pixels, colour);

  const auto colourAt = [&](Point pixel) {
    const Point ray = pointAt(pixel);
    return ui::faded(colour, opacityAt(ray + (dot(polygon[0] - ray, normal) / dot(eye_, normal)) * eye_));
  };
  for (const Trapezoid& whole : tile(clipPolygon(pixels, pen_.reach()))) {
    const int rows = probesAlong(whole.bottomLeft.y - whole.topLeft.y);
    const int columns =
        probesAlong(std::max(whole.topRight.x - whole.topLeft.x, whole.bottomRight.x - whole.bottomLeft.x));
    const auto at = [&](double row, double column) {
      return between(between(whole.topLeft, whole.topRight, column / columns),
                     between(whole.bottomLeft, whole.bottomRight, column / columns), row / rows);
    };
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < columns; ++column) {
        const Trapezoid cell{at(row, column), at(row, column + 1), at(row + 1, column + 1), at(row + 1, column)};
        pen_.fill(cell, {colourAt(cell.topLeft), colourAt(cell.topRight), colourAt(cell.bottomRight),
                         colourAt(cell.bottomLeft)});
      }
    }
  }
}

}  // namespace quadrica::plot
