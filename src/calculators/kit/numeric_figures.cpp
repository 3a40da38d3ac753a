#include "calculators/kit/numeric_figures.hpp"

#include <cmath>

#include "calculators/kit/drawing.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica {
namespace {

constexpr int kEllipsePoints = 180;
/// Fewer values say as much in a list.
constexpr std::size_t kFewestAgainstIndex = 8;
constexpr std::size_t kMostLargeDots = 40;

}  // namespace

std::optional<std::vector<double>> plottable(const std::vector<Estimate>& values) {
  std::vector<double> numbers;
  numbers.reserve(values.size());
  for (const Estimate& value : values) numbers.push_back(value.toDouble());
  if (maximumNorm(numbers) > kLargestDrawn) return std::nullopt;
  return numbers;
}

std::optional<PlaneMap> planeMapOf(const Matrix<Scalar>& a) {
  const auto entries = a.rows() == 2 && a.columns() == 2 ? plottable(toEstimates(a.entries())) : std::nullopt;
  if (!entries) return std::nullopt;
  return PlaneMap{{(*entries)[0], (*entries)[2]}, {(*entries)[1], (*entries)[3]}};
}

std::optional<Point> probeOf(const Inputs& inputs) {
  const auto x = inputs.has("x") ? plottable(toEstimates(inputs.vector("x"))) : std::nullopt;
  return x && x->size() == 2 ? std::optional(pointOf(*x)) : std::nullopt;
}

void numberAxes(Figure& figure, const char* letter) {
  int index = 0;
  for (Axis* axis : {&figure.xAxis, &figure.yAxis, &figure.zAxis})
    axis->label = math("#_#", Formula::letter(letter), ++index);
}

Path ellipsePath(Point first, Point second, Style style) {
  Path path{.style = std::move(style), .shape = Path::Shape::Closed};
  for (int k = 0; k < kEllipsePoints; ++k) {
    const double t = 2 * M_PI * k / kEllipsePoints;
    path.points.push_back(
        {std::cos(t) * first.x + std::sin(t) * second.x, std::cos(t) * first.y + std::sin(t) * second.y});
  }
  return path;
}

InputSpec probeInput() {
  return {.name = "x",
          .label = "Vector x",
          .kind = InputKind::Vector,
          .entries = Entries::Reals,
          .optional = true,
          .help = "For a 2×2 matrix: the vector that you can drag in the figure."};
}

std::optional<Figure> circleFigure(const Inputs& inputs, const Matrix<Estimate>& directions, const char* imageLabel) {
  const std::optional<PlaneMap> map = planeMapOf(inputs.matrix("A"));
  if (!map) return std::nullopt;
  const PlaneMap& image = *map;

  Figure figure{.title = "The unit circle and its image"};
  numberAxes(figure, "x");
  figure.paths = {ellipsePath({1, 0}, {0, 1}, {Colour::Muted, "unit circle"}),
                  ellipsePath(image.first, image.second, {Colour::Primary, "its image"})};
  for (std::size_t k = 0; k < 2; ++k) {
    const Point v{directions(0, k).toDouble(), directions(1, k).toDouble()};
    const Colour colour = k == 0 ? Colour::Secondary : Colour::Tertiary;
    figure.paths.push_back(arrowTo(image(v), {.colour = colour, .dashed = true, .thin = true}));
    figure.paths.push_back(arrowTo(v, {colour}));
    figure.dots.push_back(
        {{v, image(v)}, {.colour = colour, .thin = true}, {math("v_#", k + 1), math(imageLabel, k + 1, k + 1)}});
  }
  const Point x = probeOf(inputs).value_or(Point{-0.28, 0.96});
  figure.paths.push_back(arrowTo(x, {.colour = Colour::Ink, .thin = true}));
  figure.paths.push_back(arrowTo(image(x), {.colour = Colour::Ink, .dashed = true, .thin = true}));
  figure.dots.push_back({{image(x)}, {.colour = Colour::Ink, .thin = true}, {math("Ax")}});
  figure.handles = {{x, "x", "(", ")", math("x")}};
  return figure;
}

Figure decayFigure(const std::vector<double>& sizes, std::string title, Formula label) {
  Figure figure{.title = std::move(title),
                .description =
                    "On a logarithmic axis, a straight line means that each step multiplies the size by the same "
                    "factor.",
                .equalScales = false,
                .xAxis = {.label = math("k"), .integral = true},
                .yAxis = {.label = std::move(label), .logarithmic = true}};
  std::vector<Point> points;
  for (std::size_t k = 0; k < sizes.size() && sizes[k] < kLargestDrawn && sizes[k] * kLargestDrawn > 1; ++k) {
    points.push_back({static_cast<double>(k), sizes[k]});
  }
  if (points.size() <= kMostLargeDots) figure.dots = {{points, {.thin = true}}};
  figure.paths = {{std::move(points)}};
  return figure;
}

std::optional<Figure> indexFigure(const std::vector<Estimate>& values, const Formula& symbol,
                                  const std::string& title) {
  const std::optional<std::vector<double>> heights = plottable(values);
  if (!heights || values.size() < kFewestAgainstIndex) return std::nullopt;
  Figure figure{.title = title,
                .description = title + ", each against its place in the list.",
                .equalScales = false,
                .xAxis = {.label = math("k"), .integral = true},
                .yAxis = {math("#_k", symbol)}};
  Dots dots{.style = {.thin = values.size() > kMostLargeDots}};
  for (const double height : *heights) dots.points.push_back({static_cast<double>(dots.points.size() + 1), height});
  const auto [least, most] = std::minmax_element(heights->begin(), heights->end());
  figure.yAxis.logarithmic = *least > 0 && *most > 1000 * *least;
  figure.dots = {std::move(dots)};
  return figure;
}

}  // namespace quadrica
