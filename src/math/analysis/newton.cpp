#include "math/analysis/newton.hpp"

#include <cmath>
#include <numbers>

#include "base/work.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kStepsToSettle = 25;
/// At a multiple zero the error shrinks only by a fixed factor in each step.
constexpr int kMostNewtonSteps = 160;
constexpr int kMostClimbingSteps = 80;
/// The work of evaluating a typical entry of the Jacobian.
constexpr std::size_t kStepsForEntry = 50;

/// Solves AX = B, given as (A | B), by complete pivoting on scaled rows. Where A is singular, the unknowns that it
/// leaves free are 0, so that Newton's method also settles on a curve of zeros.
Matrix<double> solvedLoosely(Matrix<double> a) {
  const std::size_t n = a.rows();
  for (std::size_t i = 0; i < n; ++i) {
    double size = 0;
    for (std::size_t j = 0; j < n; ++j) size = std::max(size, std::abs(a(i, j)));
    if (size > 1e-300) a.scaleRow(i, 1 / size);
  }
  std::vector<std::size_t> columns;
  for (std::size_t k = 0; k < n; ++k) {
    std::pair<std::size_t, std::size_t> pivot{k, 0};
    for (std::size_t i = k; i < n; ++i) {
      for (std::size_t j = 0; j < n; ++j) {
        if (std::abs(a(i, j)) > std::abs(a(pivot.first, pivot.second))) pivot = {i, j};
      }
    }
    if (std::abs(a(pivot.first, pivot.second)) < 1e-13) break;
    a.swapRows(k, pivot.first);
    a.scaleRow(k, 1 / a(k, pivot.second));
    for (std::size_t i = 0; i < n; ++i) {
      if (i != k) a.addRow(i, -a(i, pivot.second), k);
    }
    columns.push_back(pivot.second);
  }
  Matrix<double> x(n, a.columns() - n);
  for (std::size_t k = 0; k < columns.size(); ++k) {
    for (std::size_t j = 0; j < x.columns(); ++j) x(columns[k], j) = a(k, n + j);
  }
  return x;
}

std::vector<double> valuesAt(const EquationSystem& system, const std::vector<double>& x) {
  spend(x.size() * kStepsForEntry);
  std::vector<double> values(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) values[i] = roundedAt(system.equations[i], x);
  return values;
}

/// (J | F) for Newton's step; with a trusted length, (JᵗJ + μE | JᵗF), whose step is shorter than that.
std::optional<Matrix<double>> stepEquations(const EquationSystem& system, const std::vector<double>& x,
                                            double trusted) {
  const std::size_t n = x.size();
  spend(n * n * (kStepsForEntry + 2 * n));
  auto linear = Matrix<double>::generate(n, n + 1, [&](std::size_t i, std::size_t j) {
    return roundedAt(j < n ? system.jacobian(i, j) : system.equations[i], x);
  });
  if (!allFinite(linear.entries())) return std::nullopt;
  const double size = maximumNorm(linear.entries());
  if (trusted == 0 || size < 1e-300) return linear;
  linear = (1 / size) * std::move(linear);
  const double damping = std::pow(euclideanNorm(linear.column(n)) / trusted, 2);
  return Matrix<double>::generate(n, n + 1, [&](std::size_t i, std::size_t j) {
    double sum = i == j ? damping : 0;
    for (std::size_t k = 0; k < n; ++k) sum += linear(k, i) * linear(k, j);
    return sum;
  });
}

std::optional<std::vector<double>> limitOf(const EquationSystem& system, std::vector<double> x, const Intervals& region,
                                           double unit, double trusted) {
  for (int count = 0; count < kMostNewtonSteps; ++count) {
    std::optional<Matrix<double>> linear = stepEquations(system, x, trusted);
    if (!linear) return std::nullopt;
    const Matrix<double> step = solvedLoosely(std::move(*linear));
    double excess = 1;
    for (std::size_t i = 0; i < x.size(); ++i) excess = std::max(excess, 2 * std::abs(step(i, 0)) / region[i].radius());
    for (std::size_t i = 0; i < x.size(); ++i) {
      x[i] -= step(i, 0) / excess;
      if (!region[i].meets(x[i])) return std::nullopt;
    }
    const double length = maximumNorm(step.entries());
    if (length <= 1e-14 * std::max(unit, maximumNorm(x))) break;
    if (count > kStepsToSettle && length > unit / 100) return std::nullopt;
  }
  return x;
}

std::optional<Term> simpleNumberNear(double x, double reach) {
  const auto fraction = [](double value, double tolerance, int most) -> std::optional<Scalar> {
    for (int denominator = 1; denominator <= most && std::abs(value) < 1e6; ++denominator) {
      const double numerator = std::round(value * denominator);
      if (std::abs(value - numerator / denominator) <= tolerance) return Rational(std::llround(numerator), denominator);
    }
    return std::nullopt;
  };
  const int most = reach < 1e-8 ? 100 : 4;
  if (const auto plain = fraction(x, reach, most)) return *plain;
  if (const auto twelfths = fraction(x * 12 / std::numbers::pi, reach * 4, 1)) return Term(*twelfths / 12) * Term::pi();
  if (const auto square = fraction(x * x, 2 * std::abs(x) * reach, most))
    return squareRoot(square->rational()) * (x < 0 ? -1 : 1);
  if (const auto exponent = fraction(std::log(std::abs(x)), reach / std::abs(x), 4)) {
    return power(Term::e(), *exponent) * (x < 0 ? -1 : 1);
  }
  const auto argument = fraction(std::exp(x), reach * std::exp(x), 4);
  return argument && argument->sign() > 0 ? std::optional(applied(Function::Ln, Term(*argument))) : std::nullopt;
}

}  // namespace

std::optional<std::vector<double>> newtonLimit(const EquationSystem& system, std::vector<double> x,
                                               const Intervals& region, double unit) {
  return limitOf(system, std::move(x), region, unit, 0);
}

std::optional<std::vector<double>> dampedLimit(const EquationSystem& system, std::vector<double> x,
                                               const Intervals& region, double unit) {
  return limitOf(system, std::move(x), region, unit, unit / 2);
}

std::optional<std::vector<double>> climbed(const EquationSystem& system, std::vector<double> x, const Intervals& region,
                                           int sign) {
  // Each coordinate has its own step, which grows while the slope keeps its sign and halves when it turns.
  std::vector<double> steps(x.size());
  for (int count = 0; count < kMostClimbingSteps; ++count) {
    const std::vector<double> slopes = valuesAt(system, x);
    if (!allFinite(slopes)) return std::nullopt;
    for (std::size_t i = 0; i < x.size(); ++i) {
      const int direction = sign * ((slopes[i] > 0) - (slopes[i] < 0));
      const double length =
          steps[i] == 0 ? region[i].radius() / 50 : std::abs(steps[i]) * (steps[i] * direction > 0 ? 1.3 : 0.4);
      steps[i] = direction * length;
      x[i] += steps[i];
      if (!region[i].meets(x[i])) return std::nullopt;
    }
    if (maximumNorm(steps) < 1e-3) break;
  }
  return x;
}

std::optional<std::vector<double>> turningPointBetween(const EquationSystem& system, const std::vector<double>& from,
                                                       const std::vector<double>& to) {
  std::vector<double> x(from.size());
  const auto risesAt = [&](double share) {
    for (std::size_t i = 0; i < x.size(); ++i) x[i] = from[i] + share * (to[i] - from[i]);
    const std::vector<double> slopes = valuesAt(system, x);
    double slope = 0;
    for (std::size_t i = 0; i < x.size(); ++i) slope += slopes[i] * (to[i] - from[i]);
    return slope > 0;
  };
  Interval shares(0.01, 0.99);
  const bool risesFirst = risesAt(shares.low);
  if (risesAt(shares.high) == risesFirst) return std::nullopt;
  for (int count = 0; count < 30; ++count) {
    const double middle = shares.middle();
    (risesAt(middle) == risesFirst ? shares.low : shares.high) = middle;
  }
  return x;
}

std::optional<Intervals> enclosedZero(const EquationSystem& system, const std::vector<double>& x) {
  const std::size_t n = x.size();
  const Matrix<double> slope = system.jacobian.map([&](const Term& entry) { return roundedAt(entry, x); });
  const auto inverse =
      solvedLoosely(beside(slope, Matrix<double>::identity(n))).map([](double entry) { return Interval(entry); });
  const Intervals centre(x.begin(), x.end());
  Intervals residual(n);
  for (std::size_t i = 0; i < n; ++i) residual[i] = -rangeOver(system.equations[i], centre);
  const Intervals correction = inverse * residual;

  Intervals offset = correction;
  for (int attempt = 0; attempt < 4; ++attempt) {
    Intervals trial(n);
    Intervals box(n);
    for (std::size_t i = 0; i < n; ++i) {
      const double reach = 2 * offset[i].size().high + 1e-15 * std::abs(x[i]) + 1e-100;
      trial[i] = {-reach, reach};
      box[i] = centre[i] + trial[i];
    }
    const Matrix<Interval> slopes = system.jacobian.map([&](const Term& entry) { return rangeOver(entry, box); });
    offset =
        (Matrix<Interval>::identity(n) + inverse * slopes.map([](const Interval& entry) { return -entry; })) * trial;
    bool inside = true;
    for (std::size_t i = 0; i < n; ++i) {
      offset[i] += correction[i];
      inside &= offset[i].size().high < trial[i].high;
      box[i] = centre[i] + offset[i];
    }
    if (inside) return box;
  }
  return std::nullopt;
}

std::optional<std::vector<Term>> simpleZeroNear(const EquationSystem& system, const std::vector<Term>& guards,
                                                const std::vector<double>& x, double reach) {
  std::vector<Term> point;
  for (const double coordinate : x) {
    const std::optional<Term> simple = simpleNumberNear(coordinate, reach);
    if (!simple) return std::nullopt;
    point.push_back(*simple);
  }
  try {
    const bool holds =
        std::none_of(guards.begin(), guards.end(), [&](const Term& f) { return singularPart(f, point).has_value(); }) &&
        std::all_of(system.equations.begin(), system.equations.end(),
                    [&](const Term& f) { return substituted(f, point).isZero(); });
    return holds ? std::optional(point) : std::nullopt;
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Limit) throw;
    return std::nullopt;
  }
}

}  // namespace quadrica::analysis
