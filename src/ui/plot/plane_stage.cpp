#include "ui/plot/handles.hpp"
#include "ui/plot/palette.hpp"
#include "ui/plot/passes.hpp"
#include "ui/plot/plane_axes.hpp"
#include "ui/plot/stage.hpp"

namespace quadrica::plot {
namespace {

/// Notes where a conic runs, for the sake of the labels.
void noteInk(const PixelConic& zeros, Pen& pen) {
  for (const Line& line : zeros.lines) pen.placer().avoid(clipLine(line.through, line.direction, pen.area()));
  if (!zeros.curve) return;
  constexpr double kCell = LabelPlacer::kCell;
  const Point cells = (1 / kCell) * sizeOf(pen.area());
  for (int row = 0; row < cells.y; ++row) {
    for (int column = 0; column < cells.x; ++column) {
      const Point corner = pen.area().low + Point{column * kCell, row * kCell};
      const auto crossed = [&](Point a, Point b) {
        return zeros.curve->at(corner + a) * zeros.curve->at(corner + b) < 0;
      };
      if (crossed({0, 0}, {kCell, kCell}) || crossed({kCell, 0}, {0, kCell})) pen.placer().avoid(corner + Point{1, 1});
    }
  }
}

class PlaneStage final : public Stage {
 public:
  PlaneStage(const Figure& figure, Point size)
      : size_(size), fittedArea_(PlaneAxes::usualArea(figure, size)), area_(fittedArea_), viewport_(figure, area_) {}

  void replace(const Figure&) override {}
  void resize(Point size) override {
    fittedArea_.high = fittedArea_.high + size - size_;
    size_ = size;
    viewport_.resize(fittedArea_);
  }
  void drag(Point pixels) override { viewport_.pan(pixels); }
  void zoom(Point about, double factor) override { viewport_.zoom(about, factor); }
  Box area() const override { return area_; }
  const Viewport* viewport() const override { return &viewport_; }

  void paint(const Figure& figure, const Canvas& canvas) override {
    const PlaneAxes axes(figure, viewport_, size_);
    area_ = axes.area();
    axes.paintMargins(canvas);
    Pen pen(canvas, area_);
    if (isLinear()) paintFields(figure, pen);
    axes.paintGrid(pen);
    // A crowd of dots goes behind the curves, which it would bury.
    const auto isCrowd = [](const Dots& dots) { return dots.points.size() > 1000; };
    for (const Dots& dots : figure.dots) {
      if (isCrowd(dots)) paintDots(figure, dots, 0.55F, pen);
    }
    for (const Line& line : figure.lines) pen.stroke(pixelsOf(line, pen.reach()), line.style);
    for (const Path& path : figure.paths) paintPath(path, pen);
    if (isLinear()) paintConics(figure.conics, pen);
    for (const Dots& dots : figure.dots) {
      if (!isCrowd(dots)) paintDots(figure, dots, 1, pen);
    }
    paintLabels(figure, pen);
  }

 private:
  bool isLinear() const { return !viewport_.x().logarithmic && !viewport_.y().logarithmic; }

  Polyline pixelsOf(Polyline points) const {
    for (Point& point : points) point = viewport_.toPixel(point);
    return points;
  }

  Polyline pixelsOf(const Line& line, const Box& reach) const {
    const Scale& x = viewport_.x();
    const Scale& y = viewport_.y();
    const Point through = viewport_.toPixel(line.through);
    const Point direction = line.direction;
    if (isLinear()) return clipLine(through, {direction.x * x.pixelsPerUnit, direction.y * y.pixelsPerUnit}, reach);
    if (direction.x == 0) return {{through.x, reach.low.y}, {through.x, reach.high.y}};
    // On a logarithmic axis a slanted line is a curve.
    Polyline curve;
    for (int step = 0; step <= sizeOf(reach).x; ++step) {
      const double value = x.toValue(reach.low.x + step);
      curve.push_back(
          viewport_.toPixel({value, line.through.y + (value - line.through.x) * direction.y / direction.x}));
    }
    return curve;
  }

  void paintFields(const Figure& figure, Pen& pen) const {
    std::vector<Pass> passes;
    if (figure.signField) passes.push_back(signFieldPass(*figure.signField, viewport_));
    if (auto pass = figure.contours ? contoursPass(*figure.contours, viewport_) : std::nullopt)
      passes.push_back(std::move(*pass));
    pen.shade(0, std::move(passes));
  }

  void paintPath(const Path& path, Pen& pen) const {
    Polyline line = outlineOf(pixelsOf(path.points), path.shape);
    if (path.shape == Path::Shape::Filled) pen.fill(line, ui::faded(colourOf(path.style.colour), kWash));
    if (path.shape == Path::Shape::Arrow) line = pen.arrowHead(line, path.style);
    pen.stroke(line, path.style);
  }

  void paintConics(const std::vector<Conic>& conics, Pen& pen) const {
    std::vector<Pass> passes;
    passes.reserve(conics.size());
    for (const Conic& conic : conics) {
      const PixelConic zeros = zerosInPixels(conic, viewport_);
      passes.push_back(conicPass(zeros, conic.style));
      noteInk(zeros, pen);
    }
    pen.shade(1, std::move(passes));
  }

  void paintDots(const Figure& figure, const Dots& dots, float opacity, Pen& pen) const {
    const std::vector<Point> shown =
        thinnedDots(pixelsOf(markedPoints(dots, figure.paths)), pen.reach(), dots.points.size() > 3000 ? 2 : 1);
    const double radius = dotRadius(shown.size()) * (dots.style.thin ? 0.7 : 1);
    for (const Point& centre : shown)
      pen.dot(centre, radius, ui::faded(colourOf(dots.style.colour), opacity), dots.hollow);
  }

  void paintLabels(const Figure& figure, Pen& pen) const {
    for (const Label& label : figure.labels)
      pen.labelAt(viewport_.toPixel(label.at), label.text, colourOf(label.colour));
    for (const Handle& handle : figure.handles) {
      pen.labelBeside(viewport_.toPixel(handle.at), kHandleRadius + 2, handle.label, ui::theme().ink);
    }
    for (const Dots& dots : figure.dots) {
      for (std::size_t i = 0; i < std::min(dots.labels.size(), dots.points.size()); ++i) {
        pen.labelBeside(viewport_.toPixel(dots.points[i]), 6, dots.labels[i], ui::theme().ink);
      }
    }
  }

  Point size_;
  Box fittedArea_;
  Box area_;
  Viewport viewport_;
};

}  // namespace

std::unique_ptr<Stage> planeStage(const Figure& figure, Point size) {
  return std::make_unique<PlaneStage>(figure, size);
}

}  // namespace quadrica::plot
