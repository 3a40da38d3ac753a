#include <cmath>

#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/kit/system_input.hpp"
#include "calculators/kit/wording.hpp"
#include "calculators/numerics/gauss_seidel_convergence.hpp"
#include "calculators/numerics/gauss_seidel_figures.hpp"
#include "calculators/numerics/gauss_seidel_problem.hpp"
#include "calculators/numerics/gauss_seidel_steps.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/size.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/spectral_radius.hpp"

namespace quadrica {
namespace {

/// Longer fractions would hide how near the iterate has come.
constexpr std::size_t kMostShownIterateBits = 32;
constexpr std::size_t kLargestWithCurve = 50;
constexpr std::int64_t kNegligibleBits = 64;
/// An iterate beyond 2 to this power, or its inverse, is described instead of written.
constexpr std::int64_t kLargestWrittenExponent = 40'000;

void showIterate(Answer& answer, const std::vector<Estimate>& x, std::size_t sweeps) {
  Result& shown = showEstimate(answer, "x", "After " + counted(sweeps, "sweep"), math("x^{(#)}", sweeps), x);
  shown.main = true;
  const auto isLong = [](const Estimate& entry) { return longestBits(entry.exact()) > kMostShownIterateBits; };
  if (shown.decimal.empty() || std::none_of(x.begin(), x.end(), isLong)) return;
  shown.value = std::exchange(shown.decimal, {});
  shown.approximate = true;
}

/// Whether rounding leaves no digit of some entry, unless that entry is negligible beside the earlier iterate.
bool hasLostDigits(const std::vector<Estimate>& x, const std::vector<Estimate>& earlier) {
  const std::int64_t negligible = lengthOf(earlier).ball().magnitude() - kNegligibleBits;
  return std::any_of(x.begin(), x.end(), [&](const Estimate& entry) {
    return entry.ball().rightDigits() == 0 && entry.ball().magnitude() > negligible;
  });
}

/// Shows the last iterate and returns it, unless it is too large or small to be written.
std::optional<std::vector<Estimate>> iterateExactly(Answer& answer, const SweepProblem& problem) {
  const std::vector<std::vector<Scalar>> iterates = exactIterates(problem.method, problem.start, problem.sweeps);
  writeSweeps(answer, problem.method, iterates);
  const std::size_t exactSweeps = iterates.size() - 1;
  std::vector<Estimate> x = toEstimates(iterates.back());
  const std::vector<Estimate> byPowers = iterateByPowers(problem.method, problem.start, exactSweeps);
  answer.check(prose("Powers of the iteration matrix give the same $x^{(#)}$ as the sweeps.", exactSweeps),
               agree(x, byPowers));
  if (exactSweeps < problem.sweeps) {
    std::vector<Estimate> later = iterateByPowers(problem.method, iterates.back(), problem.sweeps - exactSweeps);
    if (hasLostDigits(later, x)) {
      answer.warn(
          prose("After sweep # the exact fractions are too long, and further sweeps would magnify rounding "
                "errors until no digit is left. The iteration stops there.",
                exactSweeps));
      answer.value("sweeps", exactSweeps);
      showIterate(answer, x, exactSweeps);
      return x;
    }
    x = std::move(later);
  }
  for (Estimate& entry : x) {
    const std::int64_t exponent = entry.ball().magnitude();
    if (exponent < -kLargestWrittenExponent) entry = Estimate::around(0, kEpsilon);
    if (exponent <= kLargestWrittenExponent) continue;
    answer.warn(prose(withLimit("The iterates grow without bound: the last has more than # digits, and is left out.",
                                digitsWithin(kLargestWrittenExponent) / 1000 * 1000)));
    return std::nullopt;
  }
  showIterate(answer, x, problem.sweeps);
  return x;
}

std::optional<std::vector<Scalar>> showSolution(Answer& answer, const Relaxation<Scalar>& method,
                                                const std::optional<std::vector<Estimate>>& last) {
  const std::optional<Matrix<Scalar>> inverted = inverse(method.a);
  if (!inverted) {
    answer.warn(prose("$A$ is singular, so $Ax = b$ has no solution or many."));
    if (solve(method.a, Matrix<Scalar>::fromColumn(method.b)) && powersConverge(method.iterationMatrix())) {
      answer.headline(
          prose("The iteration **does not converge** for every right side. For this $b$ it does, to one of "
                "many solutions, which depends on the start."));
    }
    return std::nullopt;
  }
  std::vector<Scalar> solution = *inverted * method.b;
  showEstimate(answer, "solution", "Solution, by elimination", math("x"), toEstimates(solution));
  if (!last) return solution;
  std::vector<Estimate> error = *last;
  for (std::size_t i = 0; i < error.size(); ++i) error[i] += -solution[i];
  const Estimate distance = lengthOf(error);
  showEstimate(answer, "error", "Distance of the last iterate from it", {},
               distance.sign() == 0 ? distance : distance.ball());
  return solution;
}

/// Adds the figures with a slider for ω, and for a small system the search for the best ω with its own figure.
void exploreOmega(Answer& answer, std::vector<Figure> figures, const SweepProblem& problem,
                  const Relaxation<double>& method, const std::optional<Estimate>& radius) {
  const double omega = problem.method.omega.toDouble();
  if (radius && method.a.rows() <= kLargestWithCurve) {
    const RadiusCurve curve = radiusAgainstOmega(method, kLargestSliderOmega);
    figures.push_back(radiusFigure(curve, omega, radius->toDouble()));
    if (curve.best) {
      constexpr int kDigits = 4;
      const Rational best = Rational::fromDouble(curve.best->first);
      answer.result("best_omega", "Best relaxation", math("ω"), Approximate{curve.best->first, kDigits}).note =
          prose("The lowest point that a search along the curve found, with $ρ ≈ #$.", roughly(curve.best->second));
      answer.link("Use the best ω", "gauss-seidel",
                  {{"A", typed(problem.method.a)},
                   {"b", typed(problem.method.b)},
                   {"x0", typed(problem.start)},
                   {"omega", toDecimal(best, kDigits)},
                   {"method", method.isSimultaneous ? "Jacobi" : "Gauss-Seidel"},
                   {"iterations", std::to_string(problem.sweeps)}});
    }
  }
  for (Figure& figure : figures) {
    if (!figure.paths.empty() && figure.paths[0].points.empty()) continue;
    figure.sliders = {omegaSlider(omega)};
    answer.figure(std::move(figure));
  }
}

void reportExactly(Answer& answer, const SweepProblem& problem) {
  const std::optional<std::vector<Estimate>> last = iterateExactly(answer, problem);
  const std::optional<Estimate> radius = reportConvergence(answer, problem.method);
  const std::optional<std::vector<Scalar>> solution = showSolution(answer, problem.method, last);

  const auto drawn = [](const std::vector<Scalar>& x) { return plottable(toEstimates(x)); };
  const std::size_t n = problem.start.size();
  const auto a = drawn(problem.method.a.entries());
  const auto b = drawn(problem.method.b);
  const auto start = drawn(problem.start);
  if (!a || !b || !start) return;
  const Relaxation<double> method{Matrix<double>::fromEntries(n, n, *a), *b, problem.method.omega.toDouble(),
                                  problem.method.isSimultaneous};
  const auto goal = solution ? drawn(*solution) : std::nullopt;
  std::vector<Figure> figures;
  if (auto path = pathFigure(method, *start, problem.sweeps, goal)) figures.push_back(std::move(*path));
  if (goal) {
    figures.push_back(errorFigure(method, (Matrix<double>::fromRow(*start) - Matrix<double>::fromRow(*goal)).entries(),
                                  problem.sweeps));
  } else {
    figures.push_back(residualFigure(method, roundedIteration(method, *start, problem.sweeps).iterates));
  }
  exploreOmega(answer, std::move(figures), problem, method, radius);
}

void checkLastSweep(Answer& answer, const Relaxation<double>& method, const std::vector<double>& before,
                    const std::vector<double>& after) {
  const Matrix<double> lower = method.lowerPart();
  // Scaled down, so that no product overflows.
  const double scale = 1 / std::max({1.0, euclideanNorm(before), euclideanNorm(after)});
  const Matrix<double> old = scale * Matrix<double>::fromColumn(before);
  const Matrix<double> left = product(lower, scale * Matrix<double>::fromColumn(after) - old);
  const Matrix<double> right = scale * Matrix<double>::fromColumn(method.b) - product(method.a, old);
  const double size = (euclideanNorm(lower.entries()) + euclideanNorm(method.a.entries())) *
                      ((euclideanNorm(before) + euclideanNorm(after)) * scale);
  checkResidual(
      answer,
      math("((#)(x′ − x) − (b − Ax))/\\max(1, \\norm x, \\norm{x′})", math(method.isSimultaneous ? "D/ω" : "L + D/ω")),
      frobeniusDistance(left, right), roundingError(lower, size + euclideanNorm(method.b) * scale), 1);
}

void reportInDoubles(const Inputs& inputs, Answer& answer, const SweepProblem& problem) {
  const auto rounded = [&](const char* name, const Matrix<Scalar>& exact) {
    return inputs.blaming(name, [&] { return workingDoubles(exact); });
  };
  const Relaxation<double> method{rounded("A", problem.method.a),
                                  rounded("b", Matrix<Scalar>::fromRow(problem.method.b)).entries(),
                                  problem.method.omega.toDouble(), problem.method.isSimultaneous};
  const RoundedIteration run =
      roundedIteration(method, rounded("x0", Matrix<Scalar>::fromRow(problem.start)).entries(), problem.sweeps);
  const std::size_t made = run.iterates.size() - 1;
  answer.step("sweep-through-equations", "Sweep through the equations",
              Prose(method.isSimultaneous ? "Each sweep renews all unknowns from the old values"
                                          : "Each sweep renews the unknowns in turn") +
                  ", in floating-point numbers. The digits shown are those that stay "
                  "when the run is repeated with slightly disturbed numbers.",
              {math("x_i ← x_i + \\frac{ω}{a_{ii}} (b_i − ∑_j a_{ij} x_j)")});
  if (made < problem.sweeps) {
    answer.warn(
        prose("The iterates grow too fast for floating-point numbers: sweep # passes $10^{140}$. The iteration stops "
              "before it.",
              made + 1));
  }
  showIterate(answer, estimatesAround(run.iterates.back(), run.error), made);
  answer.value("sweeps", made);
  if (run.error > kUndeterminedError * maximumNorm(run.iterates.back())) {
    answer.warn(prose("The sweeps magnify rounding errors: the entries of the iterate are known only to within $#$.",
                      roughly(run.error)));
  }
  if (made > 0) {
    checkLastSweep(answer, method, run.iterates[made - 1], run.iterates[made]);
  } else {
    answer.check("With no sweep made, the iterate is the exact start, rounded.",
                 agree(estimatesAround(run.iterates[0], roundingError(method.a, maximumNorm(run.iterates[0]))),
                       toEstimates(problem.start)));
  }
  const std::optional<Estimate> radius =
      reportConvergence(answer, method, problem.method.omega.rational(), problem.method.a.isSymmetric());
  std::vector<Figure> figures;
  if (answer.wantsSteps()) figures.push_back(residualFigure(method, run.iterates));
  exploreOmega(answer, std::move(figures), problem, method, radius);
}

void run(const Inputs& inputs, Answer& answer) {
  const SweepProblem problem = readSweepProblem(inputs, answer);
  if (problem.start.size() <= kLargestExactDecomposition &&
      suitsExactArithmetic(problem.method.a, kLargestExactDecomposition)) {
    reportExactly(answer, problem);
  } else {
    reportInDoubles(inputs, answer, problem);
  }
  answer.convention(
      "Convergence means from every start and for every right side. Even where that fails, single starts may "
      "converge: one that is the solution stays there.");
}

const Registration kGaussSeidel({
    .id = "gauss-seidel",
    .title = "Gauss–Seidel and Jacobi iteration",
    .chapter = Chapter::Numerics,
    .order = 60,
    .summary =
        "Approaches the solution of Ax = b one unknown at a time, and decides whether and how fast that converges.",
    .keywords = {"Jacobi", "relaxation", "SOR", "iterative method", "spectral radius", "Young", "convergence",
                 "normal equations"},
    .phrases = {{"gauss seidel", "x"},
                {"jacobi iteration", "x"},
                {"jacobi", "x"},
                {"solve by gauss seidel", "x"},
                {"solve by jacobi", "x"}},
    .inputs = {systemInput(Entries::Reals),
               rightSideInput(Entries::Reals),
               {.name = "method",
                .label = "Method",
                .kind = InputKind::Choice,
                .fallback = "Gauss-Seidel",
                .choices = {"Gauss-Seidel", "Jacobi"}},
               {.name = "x0",
                .label = "Start",
                .kind = InputKind::Vector,
                .entries = Entries::Reals,
                .optional = true,
                .help = "The zero vector if left empty."},
               {.name = "omega", .label = "Relaxation ω", .kind = InputKind::Number, .fallback = "1"},
               {.name = "iterations", .label = "Sweeps", .kind = InputKind::Integer, .fallback = "10"}},
    .values = {{"x", "The last iterate."},
               {"converges",
                "Whether the iteration converges from every start and for every right side; left out if rounding "
                "errors hide it."},
               {"spectral_radius", "Of the iteration matrix."},
               {"solution", "The exact solution, for a small regular system."},
               {"error", "The distance of the last iterate from it."},
               {"best_omega", "The ω with the least spectral radius that a search found."},
               {"sweeps",
                "How many sweeps were made: in floating-point numbers, and wherever they are fewer than asked."}},
    .presets = {{"Normal equations of a fitted line",
                 {{"A", "[25, -1; -1, 3]"}, {"b", "(5, 6)"}, {"x0", "(0, 2)"}, {"iterations", "2"}}},
                {"Slow, until ω is raised", {{"A", "[5, 4; 4, 5]"}, {"b", "(13, 14)"}, {"x0", "(-3, -1)"}}},
                {"Three unknowns, over-relaxed",
                 {{"A", "[2, -1, 0; -1, 2, -1; 0, -1, 2]"}, {"b", "(1, 0, 5)"}, {"omega", "1.2"}}},
                {"Jacobi’s method", {{"A", "4x + y = 6\nx + 3y = 7"}, {"method", "Jacobi"}, {"iterations", "4"}}},
                {"Divergence", {{"A", "[2, 3; 3, 3]"}, {"b", "(5, 6)"}, {"iterations", "6"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
