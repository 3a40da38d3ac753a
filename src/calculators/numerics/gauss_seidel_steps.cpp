#include "calculators/numerics/gauss_seidel_steps.hpp"

#include <cmath>

#include "calculators/numerics/estimates.hpp"
#include "calculators/numerics/figures.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostWrittenUnknowns = 6;
constexpr std::size_t kSweepsInFull = 2;
constexpr std::size_t kTableRows = 12;
constexpr int kDigitsInTable = 7;
constexpr std::size_t kMostDrawnSweeps = 60;
/// A diverging path is drawn until it is this many times as far out as it began.
constexpr double kFarthestOut = 1000;

/// The new value of the i-th coordinate, in terms of the given values of all coordinates.
Formula updateFormula(const Relaxation<Rational>& method, std::size_t i, const std::vector<Formula>& x) {
  std::vector<Formula> terms{multipleOf(method.b[i], {})};
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (j != i) terms.push_back(multipleOf(-method.a(i, j), x[j]));
  }
  const Formula solved = Formula::fraction(sumOf(terms), toFormula(method.a(i, i)));
  return sumOf({multipleOf(1 - method.omega, x[i]), multipleOf(method.omega, solved)});
}

void writeRule(Answer& answer, const Relaxation<Rational>& method) {
  const std::size_t n = method.a.rows();
  std::vector<Formula> unknowns(n);
  for (std::size_t i = 0; i < n; ++i) unknowns[i] = math("x_#", i + 1);
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < n && n <= kMostWrittenUnknowns; ++i) {
    lines.push_back(math("# ← #", unknowns[i], updateFormula(method, i, unknowns)));
  }
  Prose text = "A sweep goes through the equations from the top, and always uses the newest values.";
  if (method.omega != 1) text += prose(" Relaxation takes $ω$ times the value found, plus $1 − ω$ times the old one.");
  answer.step("Solve each equation for its diagonal unknown", std::move(text), std::move(lines));
}

void writeSweep(Answer& answer, const Relaxation<Rational>& method, std::vector<Rational> x, std::size_t number) {
  const Prose text = prose("Start from $#$.", stated(math("x^{(#)}", number - 1), toEstimates(x)));
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const std::vector<Estimate> known = toEstimates(x);
    const Formula update = updateFormula(method, i, formulasOf(known));
    method.relax(x, i);
    const bool isExact = std::all_of(known.begin(), known.end(), isReadable);
    lines.push_back(stated(math(isExact ? "x_# = #" : "x_# ≈ #", i + 1, update), x[i]));
  }
  answer.step(prose("Sweep #", number), text, std::move(lines));
}

void writeTable(Answer& answer, const std::vector<std::vector<Rational>>& iterates) {
  const std::size_t n = iterates[0].size();
  std::vector<Formula> cells{math("k")};
  for (std::size_t i = 0; i < n; ++i) cells.push_back(math("x_#", i + 1));
  for (std::size_t k = 0; k < std::min(iterates.size(), kTableRows + 1); ++k) {
    cells.push_back(toFormula(k));
    for (const Rational& entry : iterates[k]) cells.push_back(decimalFormula(entry, kDigitsInTable));
  }
  answer.step("Carry on in the same way", prose("The first iterates $x^{(k)}$, computed exactly and then rounded."),
              {Formula::table(n + 1, std::move(cells), 1, true)});
}

Figure decayFigure(const std::vector<double>& sizes, std::string title, Formula label) {
  Figure figure{.title = std::move(title),
                .description =
                    "On a logarithmic axis, a straight line means that each sweep multiplies the size by the same "
                    "factor. In the long run that factor is the spectral radius.",
                .equalScales = false,
                .xAxis = {.label = math("k"), .integral = true},
                .yAxis = {.label = std::move(label), .logarithmic = true}};
  std::vector<Point> points;
  for (std::size_t k = 0; k < sizes.size() && sizes[k] < kLargestDrawn && sizes[k] * kLargestDrawn > 1; ++k) {
    points.push_back({static_cast<double>(k), sizes[k]});
  }
  if (points.size() <= kMostDrawnSweeps) figure.dots = {{points, {.thin = true}}};
  figure.paths = {{std::move(points)}};
  return figure;
}

}  // namespace

void writeSweeps(Answer& answer, const Relaxation<Rational>& method,
                 const std::vector<std::vector<Rational>>& iterates) {
  if (!answer.wantsSteps()) return;
  writeRule(answer, method);
  const std::size_t inFull = method.a.rows() <= kMostWrittenUnknowns ? std::min(kSweepsInFull, iterates.size() - 1) : 0;
  for (std::size_t k = 0; k < inFull; ++k) writeSweep(answer, method, iterates[k], k + 1);
  if (iterates.size() - 1 > inFull) writeTable(answer, iterates);
}

std::optional<Figure> pathFigure(const Relaxation<double>& method, const std::vector<double>& start, std::size_t count,
                                 const std::optional<std::vector<double>>& solution) {
  const std::size_t n = start.size();
  if (n != 2 && n != 3) return std::nullopt;
  const std::vector<double> goal = solution.value_or(start);
  const double reach = std::max(maximumNorm(start), maximumNorm(goal));
  Figure figure{.title = "The way of the iterates",
                .description =
                    "Each step moves along one axis: for ω = 1 until its equation holds, for a smaller ω less far, "
                    "for a larger ω beyond.",
                .spatial = n == 3};
  numberAxes(figure, "x");
  Path way{{pointOf(start)}, {Colour::Primary, "Iterates"}};
  Dots iterates{way.points, {.thin = true}};
  std::vector<double> x = start;
  for (std::size_t step = 0; step < n * std::min(count, kMostDrawnSweeps); ++step) {
    method.relax(x, step % n);
    if (!(euclideanNorm(x) <= kFarthestOut * (reach > 0 ? reach : 1))) break;
    way.points.push_back(pointOf(x));
    if (step % n == n - 1) iterates.points.push_back(pointOf(x));
  }
  figure.paths = {std::move(way)};
  figure.dots = {std::move(iterates)};
  if (solution) figure.dots.push_back({{pointOf(goal)}, {Colour::Ink, "Solution"}, {}, true});
  if (n == 3) return figure;

  const Matrix<double>& a = method.a;
  for (std::size_t i = 0; i < 2; ++i) {
    const double intercept = method.b[i] / a(i, i);
    if (!(std::abs(intercept) < kLargestDrawn)) continue;
    const double length = std::hypot(a(i, 0), a(i, 1));
    figure.lines.push_back({i == 0 ? Point{intercept, 0} : Point{0, intercept},
                            {-a(i, 1) / length, a(i, 0) / length},
                            {.colour = i == 0 ? Colour::Secondary : Colour::Tertiary,
                             .legend = "Equation " + std::to_string(i + 1),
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
  const Relaxation<double> homogeneous{method.a, std::vector<double>(error.size()), method.omega};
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
    figure.dots.push_back({{{curve.best->first, curve.best->second}}, {Colour::Tertiary, "Best ω"}, {}, true});
    figure.view = Box{{0, 0}, {kLargestSliderOmega, 1.4}};
  }
  if (radius < kLargestDrawn) figure.dots.push_back({{{omega, radius}}, {Colour::Secondary, "Your ω"}});
  return figure;
}

Slider omegaSlider(double omega) { return {"omega", math("ω"), 0.05, kLargestSliderOmega, 0.01, omega}; }

}  // namespace quadrica
