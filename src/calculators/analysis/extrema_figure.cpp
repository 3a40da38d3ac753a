#include "calculators/analysis/extrema_figure.hpp"

#include "calculators/analysis/extrema_groups.hpp"
#include "calculators/analysis/function_plots.hpp"
#include "calculators/analysis/region_figure.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

/// The stretch of one axis that shows all points with room around them.
Interval stretchFor(const CriticalSet& set, std::size_t axis, double margin) {
  Interval stretch = set.points.empty() || set.hasContinuum ? 0 : set.points[0].at[axis].range;
  for (const CriticalPoint& point : set.points) stretch = hull(stretch, point.at[axis].range);
  return stretch + Interval(-margin, margin);
}

Intervals viewFor(const CriticalSet& set, std::size_t n, double share = 0.8) {
  double spread = 0;
  for (std::size_t axis = 0; axis < n; ++axis) spread = std::max(spread, stretchFor(set, axis, 0).radius());
  const double margin = set.hasContinuum ? std::max(2.5, spread) : set.points.size() > 1 ? share * spread : 2;
  Intervals view(n);
  for (std::size_t axis = 0; axis < n; ++axis) view[axis] = stretchFor(set, axis, margin);
  return view;
}

void markPoints(Figure& figure, const CriticalSet& set) {
  for (const Group& group : kGroups) {
    Dots dots{.style = {.colour = group.colour, .legend = group.singular}, .hollow = group.verdict == Verdict::Saddle};
    for (const CriticalPoint& point : pointsOf(set, group.verdict)) {
      dots.points.push_back(
          {point.at[0].range.middle(), (point.at.size() == 1 ? point.value : point.at[1]).range.middle()});
    }
    if (!dots.points.empty()) figure.dots.push_back(std::move(dots));
  }
}

Figure graphFigure(const SmoothFunction& f, const CriticalSet& set, const Interval& stretch) {
  const auto graph = [&](double x) { return roundedAt(f.typed, {x}); };
  std::vector<double> heights;
  for (const CriticalPoint& point : set.points) {
    if (stretch.meets(point.at[0].range)) heights.push_back(point.value.range.middle());
  }
  Figure figure{.title = "The graph and its critical points",
                .description = "The graph of the function, with a dot wherever its tangent is level.",
                .equalScales = false,
                .xAxis = {toFormula(f.variables[0])},
                .yAxis = {math("f")},
                .view = graphView(graph, stretch, heights)};
  addGraph(figure, graph, {.colour = Colour::Muted});
  return figure;
}

void markContinuum(Figure& figure, const SmoothFunction& f, const CriticalSet& set) {
  const Style style{.colour = Colour::Quaternary, .legend = "critical, not isolated"};
  if (set.curve()) {
    const Term curve = termOf(*set.curve(), f.variables);
    const Box view = figure.view.value();
    const Box wide{blend(1.51, view.low, -0.51, view.high), blend(1.5, view.high, -0.5, view.low)};
    addLevelCurves(
        figure,
        [&](double x, double y) {
          return roundedAt(curve, {x, y});
        },
        wide, 150, {0}, style);
  } else if (set.search) {
    figure.dots.push_back({.style = style});
    figure.dots.back().style.thin = true;
    for (const std::vector<double>& x : set.search->continuumSamples) figure.dots.back().points.push_back({x[0], x[1]});
  }
}

Figure contourFigure(const SmoothFunction& f, const CriticalSet& set, const Intervals& view) {
  const double aspect = view[0].radius() / view[1].radius();
  Figure figure{
      .title = "Level curves and critical points",
      .description =
          "Level curves over a shading by the function’s value. They circle an extremum and cross at a saddle.",
      .equalScales = aspect > 0.2 && aspect < 5,
      .xAxis = {toFormula(f.variables[0])},
      .yAxis = {toFormula(f.variables[1])},
      .view = Box{{view[0].low, view[1].low}, {view[0].high, view[1].high}}};
  std::vector<double> wanted;
  for (const CriticalPoint& saddle : pointsOf(set, Verdict::Saddle)) wanted.push_back(saddle.value.range.middle());
  addContours(figure, f.typed, levelsFor(f.typed, *figure.view, wanted));
  if (set.hasContinuum) markContinuum(figure, f, set);
  return figure;
}

}  // namespace

void drawCriticalPoints(Answer& answer, const SmoothFunction& f, const CriticalSet& set, const Intervals& box) {
  const std::size_t n = f.variables.size();
  if (!answer.wantsSteps() || n > 2) return;
  const Intervals view = !box.empty() ? box : viewFor(set, n);
  Figure figure = n == 1 ? graphFigure(f, set, view[0]) : contourFigure(f, set, view);
  markPoints(figure, set);
  addIfDrawable(answer, std::move(figure));
}

void drawRegion(Answer& answer, const SmoothFunction& f, const Region& region, const GlobalExtrema& found,
                const Intervals& box) {
  const std::size_t n = f.variables.size();
  if (!answer.wantsSteps() || n > 3) return;
  CriticalSet set;
  std::vector<Dots> groups{{.style = {Colour::Ink, "other candidates"}, .hollow = true},
                           {.style = {Colour::Primary, "global minimum"}},
                           {.style = {Colour::Secondary, "global maximum"}}};
  for (const Candidate& candidate : found.candidates) {
    const auto isAmong = [&](const GlobalExtremum& extremum) {
      return extremum.isTaken() && std::any_of(extremum.best.begin(), extremum.best.end(),
                                               [&](const Candidate& best) { return coincide(best.at, candidate.at); });
    };
    Point at = pointOf(middlesOf(rangesOf(candidate.at)));
    if (n == 1) at.y = candidate.value.range.middle();
    groups[isAmong(found.minimum) ? 1 : isAmong(found.maximum) ? 2 : 0].points.push_back(at);
    // The level curves through the candidates touch the edge.
    set.points.push_back({.at = candidate.at, .value = candidate.value, .verdict = Verdict::Saddle});
  }
  if (set.points.empty()) set.points.push_back({.at = found.membership.point.value()});
  Figure figure;
  if (n == 3) {
    figure = figureIn({f.variables[0].key(), f.variables[1].key(), f.variables[2].key()}, {}, {});
    if (!addRegionInSpace(figure, region)) return;
  } else {
    const Intervals view = !box.empty()                        ? box
                           : n == 2 && found.isBounded == true ? grownToHold(region, viewFor(set, n, 0.25))
                                                               : viewFor(set, n);
    figure = n == 1 ? graphFigure(f, set, view[0]) : contourFigure(f, set, view);
    addRegion(figure, region, f.typed);
  }
  figure.title = "The region and the candidates";
  figure.description = n == 2 ? "The region over the level curves of the function. At a candidate on a smooth edge, a "
                                "level curve touches the edge."
                              : "Where the constraints hold, with a dot at each candidate.";
  std::erase_if(groups, [](const Dots& dots) { return dots.points.empty(); });
  figure.dots = std::move(groups);
  addIfDrawable(answer, std::move(figure));
}

}  // namespace quadrica::analysis
