#include "ui/plot/geometry/ticks.hpp"
#include "ui/plot/palette.hpp"
#include "ui/plot/passes.hpp"
#include "ui/plot/space_pen.hpp"
#include "ui/plot/stage.hpp"

namespace quadrica::plot {
namespace {

constexpr Frame kDirections{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
/// The radii of the balls at which axes and unbounded lines end; the surfaces end at 1.
constexpr double kAxisReach = 1.12;
constexpr double kLineReach = 1.04;
const Style kAxisStyle{.colour = Colour::Ink, .thin = true};
constexpr float kAxisOpacity = 0.62F;

/// The part of a line in a ball about the middle of the scene: two points, or none.
Polyline chord(Point through, Point direction, double radius) {
  const Point along = unit(direction);
  const Point nearest = through - dot(through, along) * along;
  if (!(length(nearest) < radius)) return {};
  const double half = std::sqrt(square(radius) - dot(nearest, nearest));
  return {nearest - half * along, nearest + half * along};
}

std::array<const Axis*, 3> axesOf(const Figure& figure) { return {&figure.xAxis, &figure.yAxis, &figure.zAxis}; }

class SpaceStage final : public Stage {
 public:
  SpaceStage(const Figure& figure, Point size) : size_(size), scene_(figure), camera_(scene_, figure) {}

  void replace(const Figure& figure) override { scene_.setSurfaces(figure.surfaces); }
  void resize(Point size) override { size_ = size; }
  void drag(Point pixels) override { camera_.orbit(pixels); }
  void zoom(Point, double factor) override { camera_.zoom(factor); }
  Box area() const override { return grown({{}, size_}, -4); }
  const Viewport* viewport() const override { return nullptr; }

  void paint(const Figure& figure, const Canvas& canvas) override {
    Pen pen(canvas, area());
    SpacePen space(pen, scene_, camera_);
    if (!scene_.patches().empty()) pen.shade(0, {surfacePass(scene_, camera_, area())});
    for (const Path& path : figure.paths) {
      if (path.shape == Path::Shape::Filled)
        space.fill(inScene(path.points), ui::faded(colourOf(path.style.colour), 1.4F * kWash));
    }
    const bool originInView = length(scene_.toScene({})) < 1;
    if (originInView) paintAxes(figure, space);
    for (const Line& line : figure.lines)
      space.stroke(chord(scene_.toScene(line.through), line.direction, kLineReach), line.style);
    for (const Path& path : figure.paths) {
      space.stroke(outlineOf(inScene(path.points), path.shape), path.style, path.shape == Path::Shape::Arrow);
    }
    paintDots(figure, pen, space);
    paintLabels(figure, pen, space);
    if (originInView) {
      labelAxes(figure, pen, space);
    } else {
      paintCompass(figure, pen);
    }
  }

 private:
  Polyline inScene(Polyline points) const {
    for (Point& point : points) point = scene_.toScene(point);
    return points;
  }

  Polyline axisLine(std::size_t index) const { return chord(scene_.toScene({}), kDirections[index], kAxisReach); }

  void paintAxes(const Figure& figure, SpacePen& space) const {
    for (std::size_t i = 0; i < 3; ++i) {
      if (!axesOf(figure)[i]->hidden) space.stroke(axisLine(i), kAxisStyle, true, kAxisOpacity);
    }
  }

  void labelAxes(const Figure& figure, Pen& pen, const SpacePen& space) const {
    for (std::size_t i = 0; i < 3; ++i) {
      const Axis& axis = *axesOf(figure)[i];
      if (axis.hidden) continue;
      const Point tip = space.pixelOf(axisLine(i).back());
      pen.labelAt(tip + 11 * unit(tip - space.pixelOf(axisLine(i).front())), axis.label, ui::theme().ink);
    }
    for (std::size_t i = 0; i < 3; ++i) {
      if (!axesOf(figure)[i]->hidden) paintTicks(*axesOf(figure)[i], i, pen, space);
    }
  }

  /// Marks round numbers on an axis, and writes the last and those that stand clear of the surfaces.
  void paintTicks(const Axis& axis, std::size_t index, Pen& pen, const SpacePen& space) const {
    const Polyline line = axisLine(index);
    const Point from = space.pixelOf(line.front());
    const Point to = space.pixelOf(line.back());
    const double unforeshortened = camera_.pixelsPerUnit(area()) * length(line.back() - line.front());
    if (length(to - from) < 0.3 * unforeshortened) return;
    const double start = dot(line.front() - scene_.toScene({}), kDirections[index]) * scene_.radius();
    const Scale scale{false, start, 0, camera_.pixelsPerUnit(area()) / scene_.radius()};
    Point across = perpendicular(unit(to - from));
    if (across.y < 0.2 * across.x) across = -1 * across;
    const std::vector<Tick> ticks = ticksFor(scale, axis.integral, 0, unforeshortened - 20, 46);
    for (const Tick& tick : ticks) {
      if (tick.value == 0) continue;
      const Point point = scene_.toScene(tick.value * kDirections[index]);
      const Point pixel = space.pixelOf(point);
      pen.stroke({pixel - 3 * across, pixel + 3 * across}, kAxisStyle, kAxisOpacity * space.opacityAt(point));
      const Point place = pixel + 13 * across;
      if (space.opacityAt(point) == 1 && (&tick == &ticks.back() || !space.isOnSurface(place))) {
        pen.labelAt(place, tick.label, ui::theme().muted, Pen::kTickSize);
      }
    }
  }

  /// Small axes in a corner, for a scene far from the origin.
  void paintCompass(const Figure& figure, Pen& pen) const {
    const Point hub{area().low.x + 46, area().high.y - 46};
    const Style style{.colour = Colour::Muted, .thin = true};
    for (std::size_t i = 0; i < 3; ++i) {
      if (axesOf(figure)[i]->hidden) continue;
      const Point seen = intoFrame(camera_.frame(), kDirections[i]);
      const Point arm{28 * seen.x, -28 * seen.y};
      pen.stroke(pen.arrowHead({hub, hub + arm}, style), style);
      pen.labelAt(hub + arm + 9 * unit(arm), axesOf(figure)[i]->label, ui::theme().ink);
    }
  }

  void paintDots(const Figure& figure, Pen& pen, const SpacePen& space) const {
    for (const Dots& dots : figure.dots) {
      const double radius = dotRadius(dots.points.size()) * (dots.style.thin ? 0.7 : 1);
      for (const Point& point : inScene(markedPoints(dots, figure.paths))) {
        pen.dot(space.pixelOf(point), radius, ui::faded(colourOf(dots.style.colour), std::sqrt(space.opacityAt(point))),
                dots.hollow);
      }
    }
  }

  void paintLabels(const Figure& figure, Pen& pen, const SpacePen& space) const {
    // Hidden words are dimmed less than lines, so that they can still be read.
    const auto dimmed = [&](ImU32 colour, Point point) {
      return ui::faded(colour, 0.6F + 0.4F * space.opacityAt(point));
    };
    for (const Label& label : figure.labels) {
      const Point point = scene_.toScene(label.at);
      pen.labelAt(space.pixelOf(point), label.text, dimmed(colourOf(label.colour), point));
    }
    for (const Dots& dots : figure.dots) {
      for (std::size_t i = 0; i < std::min(dots.labels.size(), dots.points.size()); ++i) {
        const Point point = scene_.toScene(dots.points[i]);
        pen.labelBeside(space.pixelOf(point), 6, dots.labels[i], dimmed(ui::theme().ink, point));
      }
    }
  }

  Point size_;
  Scene scene_;
  Camera camera_;
};

}  // namespace

std::unique_ptr<Stage> spaceStage(const Figure& figure, Point size) {
  return std::make_unique<SpaceStage>(figure, size);
}

}  // namespace quadrica::plot
