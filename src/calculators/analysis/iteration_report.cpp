#include "calculators/analysis/iteration_report.hpp"

#include "calculators/analysis/function_plots.hpp"
#include "calculators/analysis/typeset_term.hpp"
#include "calculators/geometry/points.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kListedIterates = 10;
constexpr std::size_t kDrawnIterates = 60;

/// For one iterate: the true error, then Banach's three estimates. What does not apply is undefined.
using ErrorRow = std::array<Interval, 4>;

std::vector<ErrorRow> errorsOf(const Iteration& iteration) {
  const std::vector<Quantities>& x = iteration.path;
  const Norm norm = iteration.contraction ? iteration.contraction->norm : Norm();
  const auto gap = [&](const Quantities& a, const Quantities& b) { return norm.of(differenceOf(a, b)); };
  std::vector<ErrorRow> rows(x.size());
  for (std::size_t n = 0; n < x.size(); ++n) {
    rows[n].fill(Interval::undefined());
    rows[n][0] = gap(x[n], *iteration.fixedPoint);
    if (!iteration.contraction || n <= iteration.contraction->first) continue;
    const std::size_t first = iteration.contraction->first;
    const Interval kappa = Interval::around(iteration.contraction->kappa);
    const Interval rest = Interval::around(1 - iteration.contraction->kappa);
    rows[n][1] = wholePower(kappa, n - first) * rows[first][0];
    rows[n][2] = wholePower(kappa, n - first) / rest * gap(x[first + 1], x[first]);
    rows[n][3] = kappa / rest * gap(x[n], x[n - 1]);
  }
  return rows;
}

/// A table with a row for each of the first iterates and for the last.
template <class Cells>
Formula iterateTable(std::vector<Formula> cells, std::size_t count, const Cells& cellsOf) {
  const std::size_t columns = cells.size();
  for (std::size_t n = 0; n < count; ++n) {
    if (n >= kListedIterates && n + 1 < count) {
      if (n == kListedIterates) cells.insert(cells.end(), columns, math("⋮"));
      continue;
    }
    cells.push_back(toFormula(n));
    for (Formula& cell : cellsOf(n)) cells.push_back(std::move(cell));
  }
  return Formula::table(columns, std::move(cells), 1, true);
}

/// A constant that was rounded up is shown as the decimal that it is.
Formula kappaFormula(const Rational& kappa) {
  const bool isDecimal = kappa.denominator() > 100 && divides(kappa.denominator(), 1'000'000);
  return isDecimal ? numeral(toDecimal(kappa, 6)) : toFormula(kappa);
}

Formula errorCell(const Interval& error) {
  if (!error.isDefined()) return {};
  const bool drowned = !error.isZero() && error.radius() > error.low / 20;
  return drowned ? math("< #", Approximate{error.high * 1.5, 1}) : roundedFormula(error, 3);
}

void showEstimates(Answer& answer, const Contraction& contraction, const std::vector<ErrorRow>& rows) {
  const std::size_t first = contraction.first;
  if (first + 1 >= rows.size()) return;
  const Formula factor = first == 0 ? math("κ^n") : math("κ^{n − #}", first);
  answer.step(
      "Estimate the error",
      prose("Banach's theorem bounds $\\norm{x_n − ξ}$ in three ways, here in # with $κ = #$. The first needs $ξ$. The "
            "second, a priori, is known after one step. The third, a posteriori, uses the latest step.",
            nameOf(contraction.norm), kappaFormula(contraction.kappa)),
      {math("B_1 = # \\norm{x_# − ξ}", factor, first),
       math("B_2 = \\frac#{1 − κ} \\norm{x_# − x_#}", factor, first + 1, first),
       math("B_3 = \\frac{κ}{1 − κ} \\norm{x_n − x_{n − 1}}")});
  const auto cellsOf = [&](std::size_t n) {
    return std::vector{errorCell(rows[n][0]), errorCell(rows[n][1]), errorCell(rows[n][2]), errorCell(rows[n][3])};
  };
  answer
      .show("The error and Banach's estimates", {},
            iterateTable({math("n"), toFormula("error"), math("B_1"), math("B_2"), math("B_3")}, rows.size(), cellsOf))
      .note =
      prose("Rounded, in #. $B_2$ is the a priori estimate, $B_3$ the a posteriori one.", nameOf(contraction.norm));
  bool holds = true;
  for (const ErrorRow& row : rows) {
    for (const Interval& bound : row) holds &= !(row[0].low > bound.high);
  }
  answer.check("At every iterate the true error lies within all three estimates.", holds);
  if (const Intervals last(rows.back().begin(), rows.back().end()); allDefined(last)) {
    answer.value("error", Quantity(last[0]));
    answer.value("estimates", Quantities(last.begin() + 1, last.end()));
  }
}

Figure errorFigure(const std::vector<ErrorRow>& rows) {
  const auto last = static_cast<double>(rows.size() - 1);
  Figure figure{.title = "The error, step by step",
                .description =
                    "The distance of each iterate from the fixed point on a logarithmic axis, below Banach's estimates "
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
    const double room =
        points.size() < 2 ? 1e100 : 30 * (geometry::lengthOf(points[0]) + geometry::lengthOf(points[1]));
    if (points.size() == kDrawnIterates || !(geometry::lengthOf(p) <= room)) break;
    points.push_back(p);
  }
  return points;
}

Figure pathFigure(const Iteration& iteration) {
  const std::vector<Point> points = drawnPath(iteration);
  Figure figure{.title = "The path of the iterates",
                .description = "The iterates joined in order, and the fixed point if there is one. Drag the start.",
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

const char* nameOf(const Norm& norm) {
  constexpr const char* kNames[] = {"the maximum norm", "the sum norm", "the Euclidean norm", "the P-norm"};
  return kNames[static_cast<int>(norm.kind)];
}

void showIteration(Answer& answer, const Iteration& iteration) {
  const std::vector<Quantities>& path = iteration.path;
  const std::size_t dimension = path[0].size();
  const auto cellsOf = [&](std::size_t n) {
    const bool exact = isReadable(path[n]) && n <= 4 / std::min<std::size_t>(dimension, 2);
    const Formula rounded = dimension == 1 ? roundedFormula(path[n][0], 12) : roundedFormula(path[n], 6);
    return std::vector{exact ? pointFormula(path[n]) : math("≈ #", rounded)};
  };
  answer.step("Iterate", prose("Put each point into the map to get the next: $x_n = φ(x_{n − 1})$."),
              {iterateTable({math("n"), math("x_n")}, path.size(), cellsOf)});
  answer.value("x", path.back());
  const Formula symbol = math("x_#", path.size() - 1);
  (dimension == 1 ? showQuantity(answer, "", "Last iterate", symbol, path.back()[0])
                  : showQuantity(answer, "", "Last iterate", symbol, path.back()))
      .main = true;

  const std::vector<ErrorRow> rows = iteration.fixedPoint ? errorsOf(iteration) : std::vector<ErrorRow>();
  if (iteration.contraction) {
    answer.value("kappa", iteration.contraction->kappa);
    answer.show("Lipschitz constant", math("κ"), kappaFormula(iteration.contraction->kappa)).note =
        prose("In #.", nameOf(iteration.contraction->norm));
    showEstimates(answer, *iteration.contraction, rows);
  }
  if (!answer.wantsSteps()) return;
  if (dimension <= 2) {
    Figure figure = dimension == 1 ? cobwebFigure(iteration) : pathFigure(iteration);
    if (const auto& fixed = iteration.fixedPoint) {
      figure.dots.push_back({{{fixed->front().range.middle(), fixed->back().range.middle()}},
                             {.colour = Colour::Ink},
                             {math("ξ")},
                             true});
    }
    geometry::addIfDrawable(answer, std::move(figure));
  }
  if (rows.size() < 2) return;
  Figure errors = errorFigure(rows);
  if (!errors.paths.empty()) geometry::addIfDrawable(answer, std::move(errors));
}

}  // namespace quadrica::analysis
