#include "calculators/geometry/distance_figure.hpp"

#include <cmath>

#include "calculators/kit/points.hpp"

namespace quadrica::geometry {
namespace {

/// A square in the plane of the two columns, about the origin.
Path planePatch(const Matrix<Scalar>& basis, double reach) {
  const std::vector<Scalar> first = basis.column(0);
  const Point u = pointOf(first);
  const Point v = pointOf(cross(cross(first, basis.column(1)), first));
  Path patch{{}, {.legend = "subspace", .thin = true}, Path::Shape::Filled};
  for (const auto& [s, t] : {std::pair{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}) {
    patch.points.push_back(blend(s * reach / lengthOf(u), u, t * reach / lengthOf(v), v));
  }
  return patch;
}

/// Draws the perpendicular from b to its foot, with the mark of a right angle.
void addPerpendicular(Figure& figure, const Point& b, const Point& foot) {
  figure.paths.push_back({{foot, b}, {.colour = Colour::Secondary, .legend = "distance"}});
  figure.dots.push_back({{foot}, {.colour = Colour::Secondary}, {math("Ax")}});
  const Point up = blend(1, b, -1, foot);
  const double side = std::min(lengthOf(up), lengthOf(foot)) / 6;
  if (!(side > 0)) return;
  const Point along = blend(1 - side / lengthOf(foot), foot, 0, {});
  const double rise = side / lengthOf(up);
  figure.paths.push_back(
      {{along, blend(1, along, rise, up), blend(1, foot, rise, up)}, {.colour = Colour::Ink, .thin = true}});
}

Figure sectionFigure(const Projection& p) {
  const Point foot{std::sqrt(dot(p.foot, p.foot).toDouble()), 0};
  const Point b{foot.x, std::sqrt(p.squared.toDouble())};
  Figure figure{
      .title = "The plane through 0, b and the nearest point",
      .description = "A section at true scale: the subspace appears as a line, with b above its nearest point.",
      .xAxis = {toFormula("along the subspace")},
      .yAxis = {toFormula("height")},
      .lines = {{{}, {1, 0}, {.legend = "subspace"}}},
      .paths = {arrowTo(b, {.colour = Colour::Muted, .thin = true})},
      .dots = {{{b}, {.colour = Colour::Ink}, {math("b")}}}};
  addPerpendicular(figure, b, foot);
  return figure;
}

}  // namespace

Figure perpendicularFigure(const Projection& p, bool singleColumn) {
  const std::size_t m = p.b.size();
  const std::size_t n = p.basis.columns();
  if (m > 3) return sectionFigure(p);
  Figure figure{
      .title = "The perpendicular from b",
      .description =
          "The subspace with the vectors that span it, the point b, and the perpendicular from b to its nearest point.",
      .spatial = m == 3};
  std::vector<Point> tips{pointOf(p.b), pointOf(p.foot)};
  for (std::size_t k = 0; k < n; ++k) tips.push_back(pointOf(p.basis.column(k)));
  const Box box = boxAround(tips, 1.25);
  if (n == 1) figure.lines.push_back({{}, tips[2], {.legend = "subspace", .thin = true}});
  if (n == 2) figure.paths.push_back(planePatch(p.basis, box.high.x * 0.8));
  for (std::size_t k = 0; k < n; ++k) {
    figure.paths.push_back(arrowTo(tips[k + 2], {.colour = Colour::Tertiary, .legend = "columns of A"}));
  }
  addPerpendicular(figure, tips[0], tips[1]);
  if (m == 3) {
    figure.dots.push_back({{tips[0]}, {.colour = Colour::Ink}, {math("b")}});
    return figure;
  }
  figure.view = box;
  figure.handles.push_back(dragVector(p.b, "b", math("b")));
  if (singleColumn && n == 1) figure.handles.push_back(dragVector(p.basis.column(0), "A", math("a")));
  return figure;
}

}  // namespace quadrica::geometry
