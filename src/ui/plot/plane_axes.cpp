#include "ui/plot/plane_axes.hpp"

namespace quadrica::plot {
namespace {

constexpr double kBareMargin = 12;
constexpr double kNumberGap = 7;
constexpr double kSpacing = 44;

ui::Typeset nameOf(const Axis& axis) { return ui::typeset(axis.label, {.size = ui::kSmallSize, .compact = true}); }

}  // namespace

Box PlaneAxes::usualArea(const Figure& figure, Point canvasSize) {
  const Axis& x = figure.xAxis;
  const Axis& y = figure.yAxis;
  const double top = y.hidden || y.label.empty() ? kBareMargin : 30;
  const double bottom = x.hidden ? kBareMargin : x.label.empty() ? 28 : 46;
  return {{y.hidden ? kBareMargin : 42, top}, {canvasSize.x - kBareMargin, canvasSize.y - bottom}};
}

PlaneAxes::PlaneAxes(const Figure& figure, const Viewport& viewport, Point canvasSize)
    : figure_(figure), zero_(viewport.toPixel({})), area_(usualArea(figure, canvasSize)) {
  // Long numbers push the ticks of x apart, and at equal scales those of y with them.
  double spacing = figure.equalScales ? kSpacing : 1.3 * kSpacing;
  spacing = std::max(spacing, widestOf(marksOf(figure.xAxis, viewport.x(), area_.low.x, area_.high.x, spacing)) + 16);
  yMarks_ =
      marksOf(figure.yAxis, viewport.y(), area_.low.y, area_.high.y, figure.equalScales ? spacing : 0.8 * kSpacing);
  area_.low.x =
      std::clamp(std::ceil(widestOf(yMarks_) + 2 * kNumberGap), area_.low.x, std::max(area_.low.x, canvasSize.x / 2));
  if (figure.yAxis.hidden) area_.low.x = kBareMargin;
  xMarks_ = marksOf(figure.xAxis, viewport.x(), area_.low.x, area_.high.x, spacing);
}

std::vector<PlaneAxes::Mark> PlaneAxes::marksOf(const Axis& axis, const Scale& scale, double from, double to,
                                                double spacing) {
  std::vector<Mark> marks;
  if (axis.hidden) return marks;
  for (const Tick& tick : ticksFor(scale, axis.integral, from, to, spacing)) {
    marks.push_back({scale.toPixel(tick.value), ui::typeset(tick.label, {.size = Pen::kTickSize, .compact = true})});
  }
  return marks;
}

double PlaneAxes::widestOf(const std::vector<Mark>& marks) {
  float widest = 0;
  for (const Mark& mark : marks) widest = std::max(widest, mark.label.width);
  return widest;
}

void PlaneAxes::paintGrid(Pen& pen) const {
  const auto vertical = [&](double x, ImU32 colour) { pen.rule({x, area_.low.y}, {x, area_.high.y}, colour); };
  const auto horizontal = [&](double y, ImU32 colour) { pen.rule({area_.low.x, y}, {area_.high.x, y}, colour); };
  const auto gridColour = [](const Mark& mark) {
    return ui::faded(ui::theme().ink, mark.label.marks.empty() ? 0.035F : 0.075F);
  };
  for (const Mark& mark : xMarks_) vertical(mark.pixel, gridColour(mark));
  for (const Mark& mark : yMarks_) horizontal(mark.pixel, gridColour(mark));
  const ImU32 axisColour = ui::faded(ui::theme().ink, 0.36F);
  if (!figure_.xAxis.hidden) horizontal(zero_.y, axisColour);
  if (!figure_.yAxis.hidden) vertical(zero_.x, axisColour);
}

void PlaneAxes::paintMargins(const Canvas& canvas) const {
  const ui::Theme& theme = ui::theme();
  const auto write = [&](const ui::Typeset& text, Point corner, ImU32 colour) {
    corner.x = std::max(2.0, std::min(corner.x, canvas.size.x - text.width - 3));
    text.draw(canvas.list, canvas.onScreen(corner), colour);
  };
  for (const auto& [x, label] : xMarks_)
    write(label, {x - label.width / 2, area_.high.y + 17 - label.ascent}, theme.muted);
  for (const auto& [y, label] : yMarks_)
    write(label, {area_.low.x - kNumberGap - label.width, y + 4.5 - label.ascent}, theme.muted);
  if (!figure_.xAxis.hidden) {
    const ui::Typeset name = nameOf(figure_.xAxis);
    write(name, {centreOf(area_).x - name.width / 2, area_.high.y + 36 - name.ascent}, theme.ink);
    ui::fillSharp(canvas.list, canvas.onScreen({area_.low.x, area_.high.y}), canvas.onScreen(area_.high + Point{0, 1}),
                  theme.rule);
  }
  if (!figure_.yAxis.hidden) {
    const ui::Typeset name = nameOf(figure_.yAxis);
    write(name, {std::max(kBareMargin, area_.low.x - name.width / 2), area_.low.y - 11 - name.ascent}, theme.ink);
    ui::fillSharp(canvas.list, canvas.onScreen(area_.low - Point{1, 0}), canvas.onScreen({area_.low.x, area_.high.y}),
                  theme.rule);
  }
}

}  // namespace quadrica::plot
