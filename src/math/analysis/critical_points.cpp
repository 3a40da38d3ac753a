#include "math/analysis/critical_points.hpp"

#include <cmath>

#include "math/analysis/values.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/numeric/symmetric_eigen.hpp"

namespace quadrica::analysis {
namespace {

/// The signs of the eigenvalues that errors within the bounds cannot change; the others count as zero.
Signature certainSigns(const Matrix<Quantity>& hessian) {
  const std::size_t n = hessian.rows();
  std::vector<double> scale(n);
  for (std::size_t i = 0; i < n; ++i) {
    for (const Quantity& entry : hessian.row(i)) scale[i] = std::max(scale[i], std::sqrt(entry.range.size().high));
    if (scale[i] < 1e-140) scale[i] = 1;
  }
  // Scaling rows and columns alike keeps the signature.
  const auto scaled = Matrix<Interval>::generate(
      n, n, [&](std::size_t i, std::size_t j) { return hessian(i, j).range / scale[i] / scale[j]; });
  if (!allDefined(scaled.entries())) return {0, 0, n};
  const double doubt =
      1e-13 + euclideanNorm(scaled.map([](const Interval& entry) { return entry.radius(); }).entries());
  Signature signs;
  for (const double value : symmetricEigenvalues(scaled.map([](const Interval& entry) { return entry.middle(); }))) {
    ++(value > doubt ? signs.positive : value < -doubt ? signs.negative : signs.zero);
  }
  return signs;
}

}  // namespace

CriticalPoint examined(const SmoothFunction& f, const Quantities& at) {
  CriticalPoint point{at, quantityAt(f.typed, at), f.hessianAt(at)};
  const Quantities& h = point.hessian.entries();
  const bool numbers = std::all_of(h.begin(), h.end(), [](const Quantity& entry) { return entry.isNumber(); });
  const Signature signs =
      numbers ? signature(point.hessian.map([](const Quantity& entry) { return entry.exact->number(); }))
              : certainSigns(point.hessian);
  if (signs.positive > 0 && signs.negative > 0) {
    point.verdict = Verdict::Saddle;
  } else if (signs.zero == 0) {
    point.verdict = signs.positive > 0 ? Verdict::Minimum : Verdict::Maximum;
  }
  if (at.size() == 2) {
    const auto exact = exactTerms(h);
    point.determinant = exact ? Quantity((*exact)[0] * (*exact)[3] - (*exact)[1] * (*exact)[2])
                              : Quantity(h[0].range * h[3].range - h[1].range * h[2].range);
  }
  return point;
}

void sortByCoordinates(std::vector<CriticalPoint>& points) {
  std::stable_sort(points.begin(), points.end(), [](const CriticalPoint& a, const CriticalPoint& b) {
    for (std::size_t i = 0; i < a.at.size(); ++i) {
      if (!a.at[i].range.meets(b.at[i].range)) return a.at[i].range.low < b.at[i].range.low;
    }
    return false;
  });
}

std::vector<CriticalPoint> pointsOf(const CriticalSet& set, Verdict verdict) {
  std::vector<CriticalPoint> points = set.points;
  std::erase_if(points, [&](const CriticalPoint& point) { return point.verdict != verdict; });
  return points;
}

}  // namespace quadrica::analysis
