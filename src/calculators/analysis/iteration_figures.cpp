#include "calculators/analysis/iteration_figures.hpp"

#include "calculators/analysis/function_plots.hpp"
#include "calculators/kit/drawing.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kDrawnIterates = 60;

Figure errorFigure(const std::vector<ErrorRow>& rows) {
  const auto last = static_cast<double>(rows.size() - 1);
  Figure figure{.title = "The error, step by step",
                .description =
                    "The distance of each iterate from the fixed point on a logarithmic axis, below Banach’s estimates "
                    "where they apply.",
                .equalScales = false,
                .xAxis = {.label = math("n"), .integral = true},
                .yAxis = {.label = toFormula("error"), .logarithmic = true},
                .sliders = {{"iterations", toFormula("steps"), 1, std::max(60.0, last), 1, last}}};
  const Style styles[] = {{Colour::Primary, "true error"},
                          {Colour::Muted, "from the first error", true, true},
                          {Colour::Secondary, "a priori", true, true},
                          {Colour::Tertiary, "a posteriori", true, true}};
  for (std::size_t column = 0; column < 4; ++column) {
    Path path{.style = styles[column]};
    for (std::size_t n = 0; n < rows.size(); ++n) {
      const Interval& error = rows[n][column];
      if (error.low > 2 * error.radius()) path.points.push_back({static_cast<double>(n), error.middle()});
    }
    if (column == 0) figure.dots.push_back({path.points, {.thin = true}});
    if (!path.points.empty()) figure.paths.push_back(std::move(path));
  }
  return figure;
}

/// The iterates that stay near enough to be drawn with the first.
std::vector<Point> drawnPath(const Iteration& iteration) {
  std::vector<Point> points;
  for (const Quantities& x : iteration.path) {
    const Point p{x[0].range.middle(), x.back().range.middle()};
    const double room = points.size() < 2 ? 1e100 : 30 * (lengthOf(points[0]) + lengthOf(points[1]));
    if (points.size() == kDrawnIterates || !(lengthOf(p) <= room)) break;
    points.push_back(p);
  }
  return points;
}

Figure pathFigure(const Iteration& iteration) {
  const std::vector<Point> points = drawnPath(iteration);
  Figure figure{.title = "The path of the iterates",
                .description = "The iterates joined in order, and the fixed point if there is one.",
                .paths = {{points, {.thin = true}}},
                .dots = {{points, {.legend = "iterates", .thin = true}}}};
  if (!points.empty()) figure.handles = {{points[0], "x0", "(", ")", math("x_0")}};
  return figure;
}

Figure cobwebFigure(const Iteration& iteration) {
  const std::vector<Point> points = drawnPath(iteration);
  Interval stretch = iteration.fixedPoint ? iteration.fixedPoint->at(0).range : iteration.path[0][0].range;
  Path web{.style = {.colour = Colour::Secondary, .legend = "iteration", .thin = true}};
  for (std::size_t n = 0; n < points.size(); ++n) {
    stretch = hull(stretch, points[n].x);
    if (n > 0) web.points.push_back({points[n - 1].x, points[n].x});
    web.points.push_back(points[n]);
  }
  const double margin = stretch.radius() > 1e-9 ? stretch.radius() / 2 : 1;
  Figure figure{
      .title = "The cobweb",
      .description =
          "From the diagonal to the graph of the map and back to the diagonal: each such turn is one step. "
          "A fixed point lies where the graph meets the diagonal.",
      .view = Box{{stretch.low - margin, stretch.low - margin}, {stretch.high + margin, stretch.high + margin}},
      .lines = {{{}, {1, 1}, {.colour = Colour::Muted, .legend = "y = x", .thin = true}}}};
  addGraph(figure, [&](double x) { return roundedAt(*iteration.graph, {x}); }, {.legend = "y = φ(x)"});
  figure.paths.push_back(std::move(web));
  if (!points.empty()) figure.dots.push_back({{points[0]}, {.colour = Colour::Secondary}, {math("x_0")}});
  return figure;
}

}  // namespace

void drawIteration(Answer& answer, const Iteration& iteration, const std::vector<ErrorRow>& rows) {
  if (!answer.wantsSteps()) return;
  const std::size_t dimension = iteration.path[0].size();
  if (dimension <= 2) {
    Figure figure = dimension == 1 ? cobwebFigure(iteration) : pathFigure(iteration);
    if (const auto& fixed = iteration.fixedPoint) {
      figure.dots.push_back({{{fixed->front().range.middle(), fixed->back().range.middle()}},
                             {.colour = Colour::Ink},
                             {math("ξ")},
                             true});
    }
    addIfDrawable(answer, std::move(figure));
  }
  if (rows.size() < 2) return;
  Figure errors = errorFigure(rows);
  if (!errors.paths.empty()) addIfDrawable(answer, std::move(errors));
}

}  // namespace quadrica::analysis
