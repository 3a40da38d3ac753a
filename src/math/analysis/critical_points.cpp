#include "math/analysis/critical_points.hpp"

#include <cmath>
#include <functional>

#include "math/analysis/values.hpp"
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

bool allNumbers(const Quantities& x) { return std::all_of(x.begin(), x.end(), std::mem_fn(&Quantity::isNumber)); }

CriticalPoint examined(const SmoothFunction& f, const Quantities& at) {
  CriticalPoint point{at, quantityAt(f.typed, at), f.hessianAt(at)};
  const Quantities& h = point.hessian.entries();
  const Signature signs = certainSignature(point.hessian);
  if (signs.positive > 0 && signs.negative > 0) {
    point.verdict = Verdict::Saddle;
  } else if (signs.zero == 0) {
    point.verdict = signs.positive > 0 ? Verdict::Minimum : Verdict::Maximum;
  }
  point.isSingular = signs.zero > 0 && allNumbers(h);
  if (at.size() == 2) {
    const auto exact = exactTerms(h);
    point.determinant = exact ? Quantity((*exact)[0] * (*exact)[3] - (*exact)[1] * (*exact)[2])
                              : Quantity(h[0].range * h[3].range - h[1].range * h[2].range);
    point.isSingular |= exact && point.determinant->exact->isZero();
  }
  return point;
}

/// For a polynomial, with every sign decided exactly.
CriticalPoint examined(const Polynomial& f, const std::vector<Term>& variables, const Quantities& at,
                       IsolatedZero zero) {
  const auto h = Matrix<Polynomial>::generate(at.size(), at.size(), [&](std::size_t i, std::size_t j) {
    return f.derivative(variables[i].key()).derivative(variables[j].key());
  });
  CriticalPoint point{at, valueAtRoots(f, zero.at),
                      h.map([&](const Polynomial& entry) { return valueAtRoots(entry, zero.at); })};
  if (!zero.isSimple) return point;
  point.verdict = Verdict::Saddle;
  if (at.size() == 2) {
    const Polynomial determinant = h(0, 0) * h(1, 1) - h(0, 1) * h(1, 0);
    point.determinant = valueAtRoots(determinant, zero.at);
    if (signAtRoots(determinant, zero.at) < 0) return point;
  }
  point.verdict = signAtRoots(h(0, 0), zero.at) > 0 ? Verdict::Minimum : Verdict::Maximum;
  return point;
}

/// In one or two variables a singular Hessian is semidefinite.
void markSingular(CriticalPoint& point) {
  point.isSingular = true;
  point.verdict = Verdict::Undecided;
  if (point.at.size() == 1) point.hessian(0, 0) = Quantity();
  if (point.at.size() == 2) point.determinant = Quantity();
}

bool liesOn(const Family& family, const Quantities& at, const std::vector<Term>& variables) {
  if (!allNumbers(at)) return false;
  std::map<std::string, Scalar> values;
  for (const Term& x : variables) values[x.key()] = at[x.index()].exact->number();
  const auto point = Family{family.coordinates}.at(values);
  return point && coincide(exactly(*point), at);
}

void sortByCoordinates(std::vector<CriticalPoint>& points) {
  std::stable_sort(points.begin(), points.end(),
                   [](const CriticalPoint& a, const CriticalPoint& b) { return comesBefore(a.at, b.at); });
}

}  // namespace

std::optional<Polynomial> CriticalSet::curve() const {
  return hasContinuum && exact && exact->elimination ? std::optional(exact->elimination->common) : std::nullopt;
}

std::optional<CriticalSet> allCriticalPoints(const SmoothFunction& f) {
  CriticalSet set{.exact = exactZeros(f.gradient, f.variables, {f.typed}, true)};
  if (!set.exact) return std::nullopt;
  const ExactZeros& zeros = *set.exact;
  set.hasContinuum = zeros.hasContinuum;
  const auto polynomial = zeros.elimination ? asPolynomial(f.typed, kHighestDegreeInOneVariable + 1) : std::nullopt;
  for (std::size_t k = 0; k < zeros.points.size(); ++k) {
    const Quantities& at = zeros.points[k];
    CriticalPoint point =
        polynomial ? examined(*polynomial, f.variables, at, zeros.elimination->isolated[k]) : examined(f, at);
    if (zeros.elimination) {
      if (!zeros.elimination->isolated[k].isSimple) markSingular(point);
    } else if (set.hasContinuum && certainSignature(point.hessian).zero > 0) {
      const std::vector<Family>& families = zeros.substitution->families;
      if (std::any_of(families.begin(), families.end(),
                      [&](const Family& family) { return liesOn(family, at, f.variables); }))
        continue;
      // It may be a limit of one of the families, or isolated.
      return std::nullopt;
    }
    set.points.push_back(std::move(point));
  }
  sortByCoordinates(set.points);
  return set;
}

CriticalSet searchCriticalPoints(const SmoothFunction& f, const Intervals& box) {
  CriticalSet set{.search = searchZeros(EquationSystem(f.gradient), {f.typed}, box)};
  set.hasContinuum = !set.search->continuumSamples.empty();
  for (const FoundZero& zero : set.search->isolated) {
    if (!zero.proved && set.hasContinuum) continue;
    CriticalPoint point = examined(f, zero.at);
    if (!point.value.range.isDefined() || !allDefined(rangesOf(point.hessian.entries()))) continue;
    point.proved = zero.proved;
    if (!zero.proved) point.verdict = Verdict::Undecided;
    set.points.push_back(std::move(point));
  }
  sortByCoordinates(set.points);
  return set;
}

Signature certainSignature(const Matrix<Quantity>& a) {
  return allNumbers(a.entries()) ? signature(a.map([](const Quantity& entry) { return entry.exact->number(); }))
                                 : certainSigns(a);
}

bool comesBefore(const Quantities& a, const Quantities& b) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (!a[i].range.meets(b[i].range)) return a[i].range.low < b[i].range.low;
  }
  return false;
}

std::vector<CriticalPoint> pointsOf(const CriticalSet& set, Verdict verdict) {
  std::vector<CriticalPoint> points = set.points;
  std::erase_if(points, [&](const CriticalPoint& point) { return point.verdict != verdict; });
  return points;
}

}  // namespace quadrica::analysis
