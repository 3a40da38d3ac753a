#include "math/analysis/region_samples.hpp"

#include <cmath>

#include "base/random.hpp"
#include "math/analysis/newton.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kSampledPoints = 120;

/// A box that is proved to hold a point of the equations: those, with planes through x that make the system square.
std::optional<Intervals> onEquations(std::vector<Term> equations, const std::vector<Term>& variables,
                                     const std::vector<double>& x, std::size_t firstFixed, double reach) {
  const std::size_t n = variables.size();
  if (equations.empty()) return Intervals(x.begin(), x.end());
  if (equations.size() > n) return std::nullopt;
  for (std::size_t i = firstFixed % n; equations.size() < n; i = (i + 1) % n)
    equations.push_back(variables[i] - Scalar(Rational::fromDouble(x[i])));
  const EquationSystem system(std::move(equations));
  const auto limit = newtonLimit(system, x, Intervals(n, {-100 * reach, 100 * reach}), 1);
  return limit ? enclosedZero(system, *limit) : std::nullopt;
}

}  // namespace

std::vector<Intervals> samplesOf(const Region& region, const std::vector<Quantities>& known) {
  const std::size_t n = region.variables.size();
  Intervals range = known.empty() ? Intervals(n) : rangesOf(known[0]);
  double spread = 0;
  double reach = 1;
  for (const Quantities& point : known) {
    for (std::size_t i = 0; i < n; ++i) {
      range[i] = hull(range[i], point[i].range);
      spread = std::max(spread, range[i].radius());
      reach = std::max(reach, range[i].size().high);
    }
  }
  std::vector<Term> equations;
  for (const Constraint& constraint : region.constraints) {
    if (constraint.isEquation()) equations.push_back(substituted(constraint.g));
  }
  std::vector<Intervals> samples;
  if (!allDefined(range) || reach > 1e100) return samples;
  const double widths[] = {spread > 1e-9 * reach ? spread : 0.5, 2 * spread + 1, 8 * spread + 8};
  Random random(1);
  for (int round = 0; round < kSampledPoints / (equations.empty() ? 1 : 2); ++round) {
    std::vector<double> x(n);
    for (std::size_t i = 0; i < n; ++i)
      x[i] = range[i].middle() + random.between(-1000, 1000) / 1024.0 * widths[round % 3];
    const std::optional<Intervals> point = onEquations(equations, region.variables, x, round / 3, reach);
    const auto isMet = [&](const Constraint& c) {
      return c.isEquation() ? rangeOver(c.g, *point).isDefined() : rangeOver(c.g, *point).sign() < 0;
    };
    if (point && std::all_of(region.constraints.begin(), region.constraints.end(), isMet)) samples.push_back(*point);
  }
  return samples;
}

}  // namespace quadrica::analysis
