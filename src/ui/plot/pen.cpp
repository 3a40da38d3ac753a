#include "ui/plot/pen.hpp"

#include "ui/plot/palette.hpp"

namespace quadrica::plot {
namespace {

/// How far a thinned line may stray, in pixels.
constexpr double kTolerance = 0.06;
constexpr Point kLabelPadding{3, 2};

}  // namespace

double dotRadius(std::size_t count) { return count <= 40 ? 4.4 : count <= 300 ? 3.2 : count <= 3000 ? 2.2 : 1.5; }

std::vector<Point> markedPoints(const Dots& dots, const std::vector<Path>& paths) {
  std::vector<Point> points = dots.points;
  if (dots.labels.empty() || !dots.style.legend.empty()) return points;
  for (const Path& path : paths) {
    const bool arrow = path.shape == Path::Shape::Arrow && path.points.size() > 1;
    if (!arrow || path.style.colour != dots.style.colour || length(path.points.back() - path.points.front()) == 0)
      continue;
    std::erase_if(points, [&](Point point) { return length(point - path.points.back()) == 0; });
  }
  return points;
}

Polyline outlineOf(Polyline points, Path::Shape shape) {
  const bool closed = shape == Path::Shape::Closed || shape == Path::Shape::Filled;
  if (closed && points.size() > 2) points.push_back(points.front());
  return points;
}

Pen::Pen(const Canvas& canvas, const Box& area) : canvas_(canvas), area_(area), placer_(area) {
  canvas_.list.PushClipRect(canvas_.onScreen(area.low), canvas_.onScreen(area.high), true);
}

Pen::~Pen() { canvas_.list.PopClipRect(); }

void Pen::stroke(const Polyline& line, const Style& style, float opacity) {
  const ImU32 colour = ui::faded(colourOf(style.colour), opacity);
  for (const Polyline& stretch : clipPolyline(line, reach())) {
    const Polyline kept = thinned(stretch, kTolerance);
    placer_.avoid(kept);
    if (!style.dashed) {
      drawLine(kept, colour, widthOf(style));
      continue;
    }
    for (const Polyline& dash : dashes(kept, kDash, kDashGap)) drawLine(dash, colour, widthOf(style));
  }
}

void Pen::drawLine(const Polyline& line, ImU32 colour, float width) {
  ImDrawList& list = canvas_.list;
  Point heading;
  list.PathLineTo(canvas_.onScreen(line.front()));
  for (std::size_t i = 1; i < line.size(); ++i) {
    const Point step = line[i] - line[i - 1];
    if (length(step) < 1e-3) continue;
    // ImGui's mitres grow into spikes at sharp corners, so these are rounded.
    if (plot::dot(heading, unit(step)) < -0.2) {
      list.PathStroke(colour, ImDrawFlags_None, width);
      list.AddCircleFilled(canvas_.onScreen(line[i - 1]), width / 2, colour);
      list.PathLineTo(canvas_.onScreen(line[i - 1]));
    }
    heading = unit(step);
    list.PathLineTo(canvas_.onScreen(line[i]));
  }
  list.PathStroke(colour, ImDrawFlags_None, width);
}

Polyline Pen::arrowHead(const Polyline& line, const Style& style, float opacity) {
  if (line.size() < 2 || !contains(reach(), line.back())) return line;
  double total = 0;
  for (std::size_t i = 1; i < line.size(); ++i) total += length(line[i] - line[i - 1]);
  const double size = std::min(style.thin ? 9.0 : 12.0, 0.8 * total);
  Polyline shaft = shortened(line, 0.8 * size);
  if (!(size > 1) || shaft.size() < 2 || !isFinite(shaft.back())) return line;
  const Point tip = line.back();
  const Point back = size * unit(shaft.back() - tip);
  const Point side = 0.38 * perpendicular(back);
  canvas_.list.AddTriangleFilled(canvas_.onScreen(tip), canvas_.onScreen(tip + back - side),
                                 canvas_.onScreen(tip + back + side), ui::faded(colourOf(style.colour), opacity));
  return shaft;
}

void Pen::fill(const Polyline& polygon, ImU32 colour) {
  for (const Trapezoid& piece : tile(thinned(clipPolygon(polygon, reach()), kTolerance))) {
    fill(piece, {colour, colour, colour, colour});
  }
}

void Pen::fill(const Trapezoid& tile, const std::array<ImU32, 4>& colours) {
  // Written as bare triangles: a smoothed border would show between neighbouring tiles.
  const std::array<Point, 4> corners{tile.topLeft, tile.topRight, tile.bottomRight, tile.bottomLeft};
  canvas_.list.PrimReserve(6, 6);
  for (const std::size_t i : {0, 1, 2, 0, 2, 3}) {
    canvas_.list.PrimVtx(canvas_.onScreen(corners[i]), ImGui::GetFontTexUvWhitePixel(), colours[i]);
  }
}

void Pen::rule(Point from, Point to, ImU32 colour) {
  if (!contains(reach(), from) || !contains(reach(), to)) return;
  ui::fillSharp(canvas_.list, canvas_.onScreen(from - Point{0.5, 0.5}), canvas_.onScreen(to + Point{0.5, 0.5}), colour);
}

void Pen::dot(Point centre, double radius, ImU32 colour, bool hollow) {
  if (!contains(reach(), centre)) return;
  ImDrawList& list = canvas_.list;
  const ImVec2 at = canvas_.onScreen(centre);
  const ImU32 background = (ui::theme().raised & ~IM_COL32_A_MASK) | (colour & IM_COL32_A_MASK);
  if (radius > 3) {
    list.AddCircleFilled(at, radius + 1.1, background);
    placer_.addRival(centre);
  }
  list.AddCircleFilled(at, radius, colour, radius > 2 ? 0 : 6);
  if (hollow) list.AddCircleFilled(at, 0.62 * radius, background);
  placer_.avoid(centre);
}

void Pen::halo(Point centre, double radius, ImU32 colour) {
  if (!contains(reach(), centre)) return;
  canvas_.list.AddCircleFilled(canvas_.onScreen(centre), radius, ui::faded(colour, 0.22F));
  canvas_.list.AddCircle(canvas_.onScreen(centre), radius + 0.5, colour, 0, 1.2F);
}

void Pen::shade(std::size_t layer, std::vector<Pass> passes) {
  const float ratio = ui::pixelRatio();
  const auto texels = [&](double pixels) { return static_cast<int>(std::ceil(pixels * ratio)); };
  canvas_.layers.at(layer).draw(canvas_.list, canvas_.corner,
                                {texels(canvas_.size.x), texels(canvas_.size.y), ratio, std::move(passes)});
}

void Pen::labelAt(Point centre, const Formula& text, ImU32 colour, float size) {
  if (text.empty() || !contains(grown(area_, 100), centre)) return;
  const ui::Typeset set = ui::typeset(text, {.size = size, .compact = true});
  const Box box = boxAround(centre, sizeOf(set) + 2 * kLabelPadding);
  if (placer_.claim(box)) drawLabel(set, box, colour);
}

void Pen::labelBeside(Point point, double gap, const Formula& text, ImU32 colour, float size) {
  if (text.empty() || !contains(area_, point)) return;
  const ui::Typeset set = ui::typeset(text, {.size = size, .compact = true});
  if (const auto box = placer_.claimBeside(point, gap, sizeOf(set) + 2 * kLabelPadding)) drawLabel(set, *box, colour);
}

void Pen::drawLabel(const ui::Typeset& text, const Box& box, ImU32 colour) {
  canvas_.list.AddRectFilled(canvas_.onScreen(box.low), canvas_.onScreen(box.high),
                             ui::faded(ui::theme().raised, 0.66F), 4);
  text.draw(canvas_.list, canvas_.onScreen(box.low + kLabelPadding), colour);
}

}  // namespace quadrica::plot
