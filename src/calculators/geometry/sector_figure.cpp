#include "calculators/geometry/sector_figure.hpp"

#include <cmath>

#include "calculators/kit/points.hpp"
#include "calculators/kit/quadric_type.hpp"

namespace quadrica::geometry {
namespace {

/// The part of an unbounded sector up to far beyond the view.
std::vector<Point> unboundedOutline(const Point& a, const Point& b, double delta) {
  constexpr int kRays = 400;
  std::vector<Point> outline{{}};
  for (int k = 0; k <= kRays; ++k) {
    const double share = static_cast<double>(k) / kRays;
    const double stretch = 1 / std::sqrt(std::max(1 + 2 * (delta - 1) * share * (1 - share), 1e-6));
    outline.push_back(blend(stretch * (1 - share), a, stretch * share, b));
  }
  return outline;
}

Figure figureOf(const Sector& s) {
  const Point a = pointOf(s.a);
  const Point b = pointOf(s.b);
  const bool bounded = isBoundedSector(s.delta);
  const AffineClass type = classOfUnitQuadric(s.conic);
  Figure figure{
      .title = "The sector between a and b",
      .description = "The three points on " + typeInWords(type) +
                     " about the origin, with the sector between a and b shaded and its triangle outlined.",
      .view = boxAround({a, b, pointOf(s.c)}, 1.3),
      .paths = {{bounded ? sectorOutline({}, a, b, s.delta) : unboundedOutline(a, b, s.delta.toDouble()),
                 {.colour = Colour::Secondary, .legend = bounded ? "sector" : "unbounded sector", .thin = true},
                 Path::Shape::Filled},
                {{{}, a, b},
                 {.colour = Colour::Ink, .legend = "triangle", .dashed = true, .thin = true},
                 Path::Shape::Closed}}};
  addLevelSet(figure, s.conic, 1, {.legend = typeNameOf(type)});
  return figure;
}

}  // namespace

void drawSector(Answer& answer, const Sector& s, bool isAsTyped) {
  if (!answer.wantsSteps()) return;
  Figure figure = figureOf(s);
  if (isAsTyped) {
    figure.handles = {dragVector(s.a, "a", math("a")), dragVector(s.b, "b", math("b")),
                      dragVector(s.c, "c", math("c"))};
  } else {
    figure.dots = {{{pointOf(s.a), pointOf(s.b), pointOf(s.c)}, {}, {math("a"), math("b"), math("c")}}};
  }
  addIfDrawable(answer, std::move(figure));
}

}  // namespace quadrica::geometry
