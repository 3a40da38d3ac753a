#include "calculators/analysis/taylor_figures.hpp"

#include "calculators/analysis/function_plots.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/values.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::analysis {
namespace {

/// Both functions along a line through the point: the axis itself in one variable, else the steepest ascent.
Figure sectionFigure(const Expansion& e, const std::vector<double>& gradient) {
  const std::vector<double> centre = middlesOf(rangesOf(e.at()));
  const bool single = centre.size() == 1;
  const double steepness = euclideanNorm(gradient);
  const double origin = single ? centre[0] : 0;
  const auto along = [&](const Term& term) {
    return [&, term](double t) {
      std::vector<double> x = centre;
      for (std::size_t i = 0; i < x.size(); ++i)
        x[i] += (t - origin) * (steepness > 0 && !single ? gradient[i] / steepness : i == 0);
      return roundedAt(term, x);
    };
  };
  const Point touching{origin, e.terms[0].value.range().middle()};
  const double reach = single ? 2 + e.degree / 3 : 2;
  const std::string line = steepness > 0 ? "the gradient" : "the first axis";
  Figure figure{
      .title = single ? "The function and its Taylor polynomial" : "A section along " + line,
      .description =
          "The graph of the function and, dashed, that of its Taylor polynomial, which clings to it near the point.",
      .equalScales = false,
      .xAxis = {single ? toFormula(e.f.variables[0]) : toFormula("distance from the point")},
      .yAxis = {math("f")},
      .view = graphView(along(e.f.typed), {origin - reach, origin + reach}, {touching.y}),
      .dots = {{{touching}, {.colour = Colour::Ink}}},
      .sliders = {{"degree", toFormula("degree"), 0,
                   std::max<double>(e.degree, single               ? 12
                                              : centre.size() == 2 ? 6
                                                                   : 3),
                   1, static_cast<double>(e.degree)}}};
  addGraph(figure, along(e.f.typed), {.legend = "function"});
  addGraph(figure, along(e.polynomial()), {.colour = Colour::Secondary, .legend = "Taylor polynomial", .dashed = true});
  return figure;
}

Figure contourFigure(const Expansion& e, const std::vector<double>& gradient) {
  const Point at{e.point[0].range().middle(), e.point[1].range().middle()};
  const auto around = [&](double reach) { return Box{{at.x - reach, at.y - reach}, {at.x + reach, at.y + reach}}; };
  Figure figure{.title = "Level curves and the gradient",
                .description =
                    "The level curves of the function, and near the point those of its Taylor polynomial. "
                    "The gradient is at right angles to them.",
                .xAxis = {toFormula(e.f.variables[0])},
                .yAxis = {toFormula(e.f.variables[1])},
                .view = around(2),
                .handles = {{at, "at", "(", ")"}}};
  const std::vector<double> levels = levelsFor(e.f.typed, around(2), {e.terms[0].value.range().middle()});
  addContours(figure, e.f.typed, levels);
  const Term taylor = e.polynomial();
  addLevelCurves(figure,
                 [&](double x, double y) {
                   return roundedAt(taylor, {x, y});
                 },
                 around(0.8), 32, levels,
                 {.colour = Colour::Quaternary, .legend = "Taylor polynomial", .dashed = true, .thin = true});
  if (const double length = euclideanNorm(gradient); length > 0) {
    figure.paths.push_back({{at, {at.x + gradient[0] / length, at.y + gradient[1] / length}},
                            {.colour = Colour::Ink, .legend = "direction of the gradient"},
                            Path::Shape::Arrow});
  }
  return figure;
}

}  // namespace

void drawExpansion(Answer& answer, const Expansion& e, const Quantities& gradientAtPoint) {
  if (!answer.wantsSteps()) return;
  const std::vector<double> gradient = middlesOf(rangesOf(gradientAtPoint));
  if (e.point.size() == 2) addIfDrawable(answer, contourFigure(e, gradient));
  addIfDrawable(answer, sectionFigure(e, gradient));
}

}  // namespace quadrica::analysis
