#include "ui/plot/geometry/label_placer.hpp"

namespace quadrica::plot {
namespace {

constexpr int kMisleadingInk = 1000;

std::size_t cellsIn(double pixels) { return static_cast<std::size_t>(std::max(pixels, 0.0) / LabelPlacer::kCell); }

}  // namespace

LabelPlacer::LabelPlacer(const Box& area)
    : area_(area), columns_(cellsIn(sizeOf(area).x) + 1), inked_(columns_ * (cellsIn(sizeOf(area).y) + 1)) {}

void LabelPlacer::avoid(Point pixel) {
  if (contains(area_, pixel)) inked_[cellOf(pixel)] = true;
}

void LabelPlacer::avoid(const Polyline& line) {
  for (std::size_t i = 1; i < line.size(); ++i) {
    const std::size_t steps = cellsIn(length(line[i] - line[i - 1])) + 1;
    for (std::size_t step = 0; step <= steps; ++step) {
      avoid(between(line[i - 1], line[i], static_cast<double>(step) / steps));
    }
  }
}

bool LabelPlacer::claim(const Box& box) {
  if (!overlap(box, area_) || !isFree(box)) return false;
  claimed_.push_back(box);
  return true;
}

std::optional<Box> LabelPlacer::claimBeside(Point point, double gap, Point size) {
  constexpr std::array<Point, 8> kSides{{{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {0, -1}, {-1, 0}, {0, 1}}};
  if (!contains(area_, point)) return std::nullopt;
  std::optional<Box> best;
  int leastInk = 0;
  for (const Point& side : kSides) {
    const Box box = boxAround(point + gap * unit(side) + 0.5 * Point{side.x * size.x, side.y * size.y}, size);
    if (!contains(area_, box.low) || !contains(area_, box.high) || !isFree(box)) continue;
    const int ink = inkIn(box) + (misleads(box, point) ? kMisleadingInk : 0);
    if (!best || ink < leastInk) {
      best = box;
      leastInk = ink;
    }
  }
  if (best) claimed_.push_back(*best);
  return best;
}

bool LabelPlacer::isFree(const Box& box) const {
  return std::none_of(claimed_.begin(), claimed_.end(), [&](const Box& other) { return overlap(box, other); });
}

bool LabelPlacer::misleads(const Box& box, Point point) const {
  const double own = length(centreOf(box) - point);
  return std::any_of(rivals_.begin(), rivals_.end(),
                     [&](Point rival) { return length(centreOf(box) - rival) < own - 1; });
}

std::size_t LabelPlacer::cellOf(Point pixel) const {
  return cellsIn(pixel.y - area_.low.y) * columns_ + cellsIn(pixel.x - area_.low.x);
}

int LabelPlacer::inkIn(const Box& box) const {
  const std::size_t first = cellOf(box.low);
  const std::size_t last = cellOf(box.high);
  int ink = 0;
  for (std::size_t row = first / columns_; row <= last / columns_; ++row) {
    for (std::size_t column = first % columns_; column <= last % columns_; ++column) {
      ink += inked_[row * columns_ + column] ? 1 : 0;
    }
  }
  return ink;
}

}  // namespace quadrica::plot
