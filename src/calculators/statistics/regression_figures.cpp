#include "calculators/statistics/regression_figures.hpp"

#include <cmath>

#include "base/text.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostDrawnRows = 1000;
constexpr std::size_t kMostDraggedRows = 40;
constexpr int kCurveSteps = 120;

struct Sample {
  std::vector<double> row;
  double fitted = 0;
  double residual = 0;
};

/// Evenly spread rows; none if a number is too large to be drawn.
std::vector<Sample> samplesOf(const FittedTable& data, const FittedFunction& function) {
  const Matrix<Rational>& cells = data.table.cells;
  const std::size_t count = std::min(cells.rows(), kMostDrawnRows);
  std::vector<Sample> samples(count);
  for (std::size_t k = 0; k < count; ++k) {
    const std::vector<Rational> row = cells.row(static_cast<std::uint64_t>(k) * cells.rows() / count);
    Sample& sample = samples[k];
    for (const Rational& cell : row) sample.row.push_back(cell.toDouble());
    sample.residual = -function.roundedDifference(row, row[data.model.response]);
    sample.fitted = sample.row[data.model.response] - sample.residual;
    if (maximumNorm(sample.row) + std::abs(sample.residual) > kLargestDrawn) return {};
  }
  return samples;
}

std::string csvCell(const std::string& name) {
  if (name.find_first_of(",;\"\t\n") == std::string::npos) return name;
  std::string text = "\"";
  for (const char c : name) text.append(c == '"' ? 2 : 1, c);
  return text + "\"";
}

/// A handle for each row, which writes the table anew around it.
void addHandles(Figure& figure, const Table& table, const std::vector<Point>& points) {
  const bool hasRowNames = !table.rowNames.empty();
  std::string text;
  if (!table.columnNames.empty()) {
    text = (hasRowNames ? "name, " : "") + csvCell(table.columnNames[0]) + ", " + csvCell(table.columnNames[1]) + "\n";
  }
  std::vector<std::pair<std::size_t, std::size_t>> places;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (hasRowNames) text += csvCell(table.rowNames[i]) + ", ";
    const std::size_t start = text.size();
    text += coordinateText(table.cells(i, 0)) + ", " + coordinateText(table.cells(i, 1));
    places.emplace_back(start, text.size());
    if (i + 1 < points.size()) text += '\n';
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    figure.handles.push_back({points[i], "data", text.substr(0, places[i].first), text.substr(places[i].second)});
  }
  if (!hasRowNames && points.size() < kMostDraggedRows)
    figure.newPoint = Handle{.input = "data", .before = text + "\n"};
}

Path curveOf(const FittedFunction& function, double low, double high) {
  Path curve{.style = {Colour::Primary, "fit"}};
  for (int step = 0; step <= kCurveSteps; ++step) {
    const double x = low + (high - low) * step / kCurveSteps;
    const double y = function.roundedDifference(std::vector(2, Rational::fromDouble(x)), 0);
    if (std::abs(y) < kLargestDrawn) curve.points.push_back({x, y});
  }
  return curve;
}

Figure curveFigure(const FittedTable& data, const FittedFunction& function, const std::vector<Sample>& samples) {
  const std::size_t response = data.model.response;
  Figure figure{.title = "The data and the fit",
                .description = "The fit makes the sum of the squared vertical gaps as small as possible.",
                .equalScales = false,
                .xAxis = {data.columnName(1 - response)},
                .yAxis = {data.columnName(response)}};
  const bool isSmall = samples.size() <= kMostDraggedRows;
  Dots dots{.style = {.colour = Colour::Ink, .thin = !isSmall}};
  for (const Sample& sample : samples) {
    const Point point{sample.row[1 - response], sample.row[response]};
    dots.points.push_back(point);
    if (isSmall)
      figure.paths.push_back(
          {{point, {point.x, sample.fitted}}, {.colour = Colour::Secondary, .legend = "residuals", .thin = true}});
  }
  const auto [left, right] =
      std::minmax_element(dots.points.begin(), dots.points.end(), [](Point p, Point q) { return p.x < q.x; });
  const double slope = data.model.degree == 1 ? data.fit.coefficients.back().toDouble() : 0;
  if (data.model.degree <= 1 && std::abs(slope) < kLargestDrawn) {
    figure.lines = {{{dots.points[0].x, samples[0].fitted}, {1, slope}, {Colour::Primary, "fit"}}};
  } else {
    figure.paths.push_back(curveOf(function, left->x, right->x));
  }
  if (isSmall && response == 1) addHandles(figure, data.table, dots.points);
  figure.dots = {std::move(dots)};
  return figure;
}

/// A quantity of each sample against its fitted value, with the line on which a perfect fit would put them.
Figure againstFitted(const std::vector<Sample>& samples, const auto& heightOf, double slope) {
  Figure figure{.equalScales = false, .xAxis = {Formula::words("fitted")}};
  Dots dots{.style = {.colour = Colour::Ink, .thin = samples.size() > kMostDraggedRows}};
  for (const Sample& sample : samples) dots.points.push_back({sample.fitted, heightOf(sample)});
  figure.lines = {{{samples[0].fitted, slope * samples[0].fitted}, {1, slope}, {Colour::Primary, "perfect fit"}}};
  figure.dots = {std::move(dots)};
  return figure;
}

}  // namespace

void drawFit(Answer& answer, const FittedTable& data) {
  if (!answer.wantsSteps()) return;
  const FittedFunction function(data.fit);
  const std::vector<Sample> samples = samplesOf(data, function);
  if (samples.empty()) return;
  Figure fit;
  if (data.table.cells.columns() == 2) {
    fit = curveFigure(data, function, samples);
  } else {
    fit = againstFitted(
        samples, [&](const Sample& sample) { return sample.row[data.model.response]; }, 1);
    fit.title = "Observed against fitted";
    fit.description = "Each sample is a point. The nearer the points lie to the line, the better the fit.";
    fit.yAxis = {data.columnName(data.model.response)};
  }
  Figure residuals = againstFitted(
      samples, [](const Sample& sample) { return sample.residual; }, 0);
  residuals.title = "The residuals";
  residuals.description =
      "Observed minus fitted, against fitted. A pattern here means that the model misses something.";
  residuals.yAxis = {Formula::words("residual")};
  for (Figure* figure : {&fit, &residuals}) {
    if (samples.size() < data.fit.rows())
      figure->title += " (" + std::to_string(samples.size()) + " of " + counted(data.fit.rows(), "row") + ")";
    answer.figure(std::move(*figure));
  }
}

}  // namespace quadrica
