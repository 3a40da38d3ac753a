#include "calculators/numerics/gauss_seidel_figures.hpp"

#include <cmath>

#include "calculators/kit/drawing.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "math/numeric/accuracy.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostDrawnSweeps = 60;
/// A diverging path is drawn until it is this many times as far out as it began.
constexpr double kFarthestOut = 1000;

}  // namespace

std::optional<Figure> pathFigure(const Relaxation<double>& method, const std::vector<double>& start, std::size_t count,
                                 const std::optional<std::vector<double>>& solution) {
  const std::size_t n = start.size();
  if (n != 2 && n != 3) return std::nullopt;
  const std::vector<double> goal = solution.value_or(start);
  const double reach = std::max(maximumNorm(start), maximumNorm(goal));
  Figure figure{
      .title = "The way of the iterates",
      .description =
          method.isSimultaneous
              ? "Each sweep moves along all axes at once."
              : "Each step moves along one axis: for ω = 1 until its equation holds, for a smaller ω less far, "
                "for a larger ω beyond.",
      .spatial = n == 3};
  numberAxes(figure, "x");
  Path way{{pointOf(start)}, {Colour::Primary, "iterates"}};
  Dots iterates{way.points, {.thin = true}};
  std::vector<double> x = start;
  for (std::size_t step = 0; step < n * std::min(count, kMostDrawnSweeps); ++step) {
    if (!method.isSimultaneous) {
      method.relax(x, step % n);
    } else if (step % n == 0) {
      method.sweep(x);
    }
    if (!(euclideanNorm(x) <= kFarthestOut * (reach > 0 ? reach : 1))) break;
    way.points.push_back(pointOf(x));
    if (step % n == n - 1) iterates.points.push_back(pointOf(x));
  }
  figure.paths = {std::move(way)};
  figure.dots = {std::move(iterates)};
  if (solution) figure.dots.push_back({{pointOf(goal)}, {Colour::Ink, "solution"}, {}, true});
  if (n == 3) return figure;

  const Matrix<double>& a = method.a;
  for (std::size_t i = 0; i < 2; ++i) {
    const double intercept = method.b[i] / a(i, i);
    if (!(std::abs(intercept) < kLargestDrawn)) continue;
    const double length = std::hypot(a(i, 0), a(i, 1));
    figure.lines.push_back({i == 0 ? Point{intercept, 0} : Point{0, intercept},
                            {-a(i, 1) / length, a(i, 0) / length},
                            {.colour = i == 0 ? Colour::Secondary : Colour::Tertiary,
                             .legend = "equation " + std::to_string(i + 1),
                             .thin = true}});
  }
  figure.handles = {{pointOf(start), "x0", "(", ")", math("x^{(0)}")}};
  const double distance = std::hypot(start[0] - goal[0], start[1] - goal[1]);
  if (distance > 0)
    figure.view = Box{{goal[0] - distance, goal[1] - distance}, {goal[0] + distance, goal[1] + distance}};
  return figure;
}

Figure errorFigure(const Relaxation<double>& method, std::vector<double> error, std::size_t count) {
  // The error obeys the same sweeps with b = 0, where it is free of cancellation however small it gets.
  Relaxation<double> homogeneous = method;
  homogeneous.b.assign(error.size(), 0);
  std::vector<double> sizes{euclideanNorm(error)};
  while (sizes.size() <= count) {
    homogeneous.sweep(error);
    sizes.push_back(euclideanNorm(error));
  }
  return decayFigure(sizes, "The error after each sweep", math("\\norm{x^{(k)} − x}"));
}

Figure residualFigure(const Relaxation<double>& method, const std::vector<std::vector<double>>& iterates) {
  std::vector<double> sizes;
  sizes.reserve(iterates.size());
  for (const std::vector<double>& x : iterates) {
    sizes.push_back(frobeniusDistance(Matrix<double>::fromRow(method.a * x), Matrix<double>::fromRow(method.b)));
  }
  return decayFigure(sizes, "The residual after each sweep", math("\\norm{b − Ax^{(k)}}"));
}

Figure radiusFigure(const RadiusCurve& curve, double omega, double radius) {
  Figure figure{
      .title = "The spectral radius against ω",
      .description =
          "The iteration converges from every start where the curve lies below 1, and fastest at its lowest point.",
      .equalScales = false,
      .xAxis = {math("ω")},
      .yAxis = {math("ρ")}};
  Path path{.style = {Colour::Primary}};
  for (const auto& [at, value] : curve.samples) path.points.push_back({at, value});
  figure.paths = {std::move(path)};
  figure.lines = {{{0, 1}, {1, 0}, {.colour = Colour::Muted, .legend = "ρ = 1", .dashed = true}}};
  if (curve.best) {
    figure.dots.push_back({{{curve.best->first, curve.best->second}}, {Colour::Tertiary, "best ω"}, {}, true});
    figure.view = Box{{0, 0}, {kLargestSliderOmega, 1.4}};
  }
  if (radius < kLargestDrawn) figure.dots.push_back({{{omega, radius}}, {Colour::Secondary, "your ω"}});
  return figure;
}

Slider omegaSlider(double omega) { return {"omega", math("ω"), 0.05, kLargestSliderOmega, 0.01, omega}; }

}  // namespace quadrica
