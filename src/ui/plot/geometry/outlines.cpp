#include "ui/plot/geometry/outlines.hpp"

#include <utility>

namespace quadrica::plot {
namespace {

/// One side of a rectangle, as the half-plane that holds the rectangle.
struct Side {
  double Point::*coordinate;
  double bound;
  double inwards;

  bool holds(Point a) const { return (a.*coordinate - bound) * inwards >= 0; }

  /// Measured from the nearer end, so that a very distant other end costs no precision.
  Point crossing(Point a, Point b) const {
    if (std::abs(a.*coordinate - bound) > std::abs(b.*coordinate - bound)) std::swap(a, b);
    Point result = between(a, b, (bound - a.*coordinate) / (b.*coordinate - a.*coordinate));
    result.*coordinate = bound;
    return result;
  }
};

std::array<Side, 4> sidesOf(const Box& box) {
  return {
      {{&Point::x, box.low.x, 1}, {&Point::x, box.high.x, -1}, {&Point::y, box.low.y, 1}, {&Point::y, box.high.y, -1}}};
}

/// Shortens the segment to its part in the rectangle; false if there is none.
bool clipSegment(Point& a, Point& b, const Box& rectangle) {
  for (const Side& side : sidesOf(rectangle)) {
    const bool holdsA = side.holds(a);
    const bool holdsB = side.holds(b);
    if (!holdsA && !holdsB) return false;
    if (holdsA != holdsB) (holdsA ? b : a) = side.crossing(a, b);
  }
  return true;
}

double squaredDistanceToSegment(Point point, Point a, Point b) {
  const Point along = b - a;
  const double span = dot(along, along);
  const Point gap = point - between(a, b, span > 0 ? std::clamp(dot(point - a, along) / span, 0.0, 1.0) : 0);
  return dot(gap, gap);
}

/// An edge of a polygon that is not horizontal.
struct Edge {
  Point top;
  Point bottom;
  int winding;

  double xAt(double y) const { return top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y); }
};

/// Tiles the strip between two heights, which all these edges span. It is divided where two of them cross.
void tileStrip(std::vector<Edge>& edges, double top, double bottom, std::vector<Trapezoid>& tiles) {
  constexpr double kThinnest = 1e-3;
  const double middle = (top + bottom) / 2;
  std::sort(edges.begin(), edges.end(), [&](const Edge& a, const Edge& b) { return a.xAt(middle) < b.xAt(middle); });
  for (std::size_t i = 1; i < edges.size(); ++i) {
    const double gapAbove = edges[i].xAt(top) - edges[i - 1].xAt(top);
    const double gapBelow = edges[i].xAt(bottom) - edges[i - 1].xAt(bottom);
    if (gapAbove * gapBelow >= 0) continue;
    const double crossing = top + (bottom - top) * gapAbove / (gapAbove - gapBelow);
    if (crossing < top + kThinnest || crossing > bottom - kThinnest) continue;
    tileStrip(edges, top, crossing, tiles);
    tileStrip(edges, crossing, bottom, tiles);
    return;
  }
  int winding = 0;
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    winding += edges[i].winding;
    if (winding == 0) continue;
    const Edge& left = edges[i];
    const Edge& right = edges[i + 1];
    tiles.push_back(
        {{left.xAt(top), top}, {right.xAt(top), top}, {right.xAt(bottom), bottom}, {left.xAt(bottom), bottom}});
  }
}

}  // namespace

std::vector<Polyline> clipPolyline(const Polyline& line, const Box& rectangle) {
  std::vector<Polyline> stretches;
  bool continuing = false;
  for (std::size_t i = 1; i < line.size(); ++i) {
    Point a = line[i - 1];
    Point b = line[i];
    if (!isFinite(b - a) || !clipSegment(a, b, rectangle)) {
      continuing = false;
      continue;
    }
    if (!continuing) stretches.push_back({a});
    stretches.back().push_back(b);
    continuing = contains(rectangle, line[i]);
  }
  return stretches;
}

Polyline clipPolygon(Polyline polygon, const Box& rectangle) {
  std::erase_if(polygon, [](Point a) { return !isFinite(a); });
  for (const Side& side : sidesOf(rectangle)) {
    Polyline kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Point a = polygon[i];
      const Point b = polygon[(i + 1) % polygon.size()];
      if (side.holds(a)) kept.push_back(a);
      if (side.holds(a) != side.holds(b)) kept.push_back(side.crossing(a, b));
    }
    polygon = std::move(kept);
  }
  return polygon;
}

Polyline clipLine(Point through, Point direction, const Box& rectangle) {
  const Point along = unit(direction);
  if (!isFinite(through) || !(length(along) > 0)) return {};
  const Point centre = centreOf(rectangle);
  const Point nearest = centre + dot(through - centre, perpendicular(along)) * perpendicular(along);
  const double reach = length(sizeOf(rectangle));
  Point a = nearest - reach * along;
  Point b = nearest + reach * along;
  return clipSegment(a, b, rectangle) ? Polyline{a, b} : Polyline{};
}

Polyline thinned(const Polyline& line, double tolerance) {
  if (line.size() < 3) return line;
  // Douglas and Peucker's method, on stretches short enough to bound its quadratic worst case.
  constexpr std::size_t kLongestStretch = 256;
  Polyline kept{line.front()};
  std::vector<std::size_t> ends;
  for (std::size_t start = 0; start + 1 < line.size();) {
    if (ends.empty()) ends.push_back(std::min(start + kLongestStretch, line.size() - 1));
    const std::size_t end = ends.back();
    std::size_t farthest = start;
    double largest = square(tolerance);
    for (std::size_t i = start + 1; i < end; ++i) {
      const double distance = squaredDistanceToSegment(line[i], line[start], line[end]);
      if (distance > largest) {
        largest = distance;
        farthest = i;
      }
    }
    if (farthest != start) {
      ends.push_back(farthest);
    } else {
      kept.push_back(line[end]);
      ends.pop_back();
      start = end;
    }
  }
  return kept;
}

std::vector<Point> thinnedDots(const std::vector<Point>& points, const Box& rectangle, double cell) {
  const auto cellOf = [&](double offset) { return static_cast<std::size_t>(std::max(offset, 0.0) / cell); };
  const std::size_t columns = cellOf(sizeOf(rectangle).x) + 1;
  std::vector<bool> taken(columns * (cellOf(sizeOf(rectangle).y) + 1));
  std::vector<Point> kept;
  for (const Point& point : points) {
    if (!contains(rectangle, point)) continue;
    const std::size_t index = cellOf(point.y - rectangle.low.y) * columns + cellOf(point.x - rectangle.low.x);
    if (!taken[index]) kept.push_back(point);
    taken[index] = true;
  }
  return kept;
}

std::vector<Polyline> dashes(const Polyline& line, double dash, double gap) {
  if (line.empty()) return {};
  std::vector<Polyline> result{{line.front()}};
  bool drawing = true;
  double left = dash;
  for (std::size_t i = 1; i < line.size(); ++i) {
    const double span = length(line[i] - line[i - 1]);
    double done = 0;
    while (span - done > left) {
      done += left;
      if (!drawing) result.emplace_back();
      result.back().push_back(between(line[i - 1], line[i], done / span));
      drawing = !drawing;
      left = drawing ? dash : gap;
    }
    left -= span - done;
    if (drawing) result.back().push_back(line[i]);
  }
  return result;
}

Polyline shortened(Polyline line, double distance) {
  while (line.size() >= 2) {
    const Point previous = line[line.size() - 2];
    const double span = length(line.back() - previous);
    if (!(span <= distance)) {
      line.back() = line.back() + distance * unit(previous - line.back());
      break;
    }
    distance -= span;
    line.pop_back();
  }
  return line;
}

std::vector<Trapezoid> tile(const Polyline& polygon) {
  std::vector<Edge> edges;
  std::vector<double> heights;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i];
    const Point b = polygon[(i + 1) % polygon.size()];
    heights.push_back(a.y);
    if (a.y != b.y) edges.push_back(a.y < b.y ? Edge{a, b, 1} : Edge{b, a, -1});
  }
  std::sort(heights.begin(), heights.end());
  heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
  std::sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) { return a.top.y < b.top.y; });

  std::vector<Trapezoid> tiles;
  std::vector<Edge> spanning;
  auto next = edges.begin();
  for (std::size_t i = 0; i + 1 < heights.size(); ++i) {
    for (; next != edges.end() && next->top.y <= heights[i]; ++next) spanning.push_back(*next);
    std::erase_if(spanning, [&](const Edge& edge) { return edge.bottom.y <= heights[i]; });
    tileStrip(spanning, heights[i], heights[i + 1], tiles);
  }
  return tiles;
}

}  // namespace quadrica::plot
