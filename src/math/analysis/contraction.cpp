#include "math/analysis/contraction.hpp"

#include <cmath>

#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::analysis {
namespace {

/// The largest matrix for which a Euclidean or weighted norm is tried.
constexpr std::size_t kLargestWeightedNorm = 8;
constexpr std::size_t kLargestWeightedNormWithRoots = 3;
constexpr int kKappaSteps = 1'000'000;
constexpr std::size_t kLongestExactIterate = 60;
/// The box is cut into about so many pieces, since bounds on small pieces are tighter.
constexpr double kPieces = 64;
constexpr std::size_t kLatestFirstIterate = 30;

/// The least κ < 1 with 6 decimals for which κ²P − AᵗPA is positive semidefinite.
std::optional<Rational> weightedKappa(const Matrix<Scalar>& a, const Matrix<Scalar>& p) {
  const Matrix<Scalar> image = congruent(p, a);
  const auto holds = [&](int steps) {
    return signature(Scalar(pow(Rational(steps, kKappaSteps), 2)) * p - image).negative == 0;
  };
  int low = 0;
  int high = kKappaSteps - 1;
  if (!holds(high)) return std::nullopt;
  while (high - low > 1) (holds((low + high) / 2) ? high : low) = (low + high) / 2;
  return Rational(high, kKappaSteps);
}

/// The solution of Stein's equation P − AᵗPA = E, if it is positive definite.
std::optional<Matrix<Scalar>> adaptedWeight(const Matrix<Scalar>& a) {
  const std::size_t n = a.rows();
  const auto system = Matrix<Scalar>::generate(n * n, n * n, [&](std::size_t row, std::size_t column) {
    return (row == column ? 1 : 0) - a(column / n, row / n) * a(column % n, row % n);
  });
  const auto solution = solve(system, Matrix<Scalar>::fromColumn(Matrix<Scalar>::identity(n).entries()));
  if (!solution) return std::nullopt;
  const auto p = Matrix<Scalar>::fromEntries(n, n, solution->entries());
  return p.isSymmetric() && signature(p).positive == n ? std::optional(p) : std::nullopt;
}

/// At least the norm that the vector norm induces. For the Euclidean one this is Frobenius's.
Interval inducedBound(const Norm& norm, const Matrix<Interval>& a) {
  if (norm.kind == Norm::Kind::Euclidean) return norm.of(a.entries());
  Interval largest;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    largest = larger(largest, Norm{Norm::Kind::Sum}.of(norm.kind == Norm::Kind::Maximum ? a.row(i) : a.column(i)));
  }
  return largest;
}

bool isSmoothOver(const std::vector<Term>& typed, const Intervals& box) {
  return std::all_of(typed.begin(), typed.end(), [&](const Term& f) { return rangeOver(f, box).isDefined(); });
}

/// Nothing unless the map is smooth on the box and the bound is below 1.
std::optional<double> lipschitzBound(const std::vector<Term>& typed, const EquationSystem& map, const Norm& norm,
                                     const Intervals& box) {
  const std::size_t n = box.size();
  const auto cuts = static_cast<std::size_t>(std::pow(kPieces, 1 / static_cast<double>(n)) + 1e-9);
  const auto edge = [&](const Interval& side, std::size_t k) {
    return k == cuts ? side.high : side.low + 2 * side.radius() * static_cast<double>(k) / static_cast<double>(cuts);
  };
  double bound = 0;
  for (std::size_t code = 0;; ++code) {
    Intervals piece(n);
    std::size_t rest = code;
    for (std::size_t i = 0; i < n; ++i, rest /= cuts)
      piece[i] = {edge(box[i], rest % cuts), edge(box[i], rest % cuts + 1)};
    if (rest > 0) return bound;
    const Interval here =
        inducedBound(norm, map.jacobian.map([&](const Term& entry) { return rangeOver(entry, piece); }));
    if (!(here.high < 0.999) || !isSmoothOver(typed, piece)) return std::nullopt;
    bound = std::max(bound, here.high);
  }
}

/// The plain range, narrowed by the mean value theorem, under which errors shrink as the map contracts.
Interval imageOf(const Term& typed, const std::vector<Term>& slopes, const Intervals& x) {
  const std::vector<double> middle = middlesOf(x);
  const Interval plain = rangeOver(typed, x);
  Interval centred = rangeOver(typed, {middle.begin(), middle.end()});
  for (std::size_t j = 0; j < x.size(); ++j) centred += rangeOver(slopes[j], x) * (x[j] - middle[j]);
  if (!plain.isDefined() || !centred.isDefined()) return plain;
  return {std::max(plain.low, centred.low), std::min(plain.high, centred.high)};
}

/// a − b, subtracted exactly where both are exact.
Intervals differenceOf(const Quantities& a, const Quantities& b) {
  Intervals difference(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    const bool numbers = a[i].isNumber() && b[i].isNumber();
    difference[i] = numbers ? Interval::around(a[i].exact->number() - b[i].exact->number()) : a[i].range - b[i].range;
  }
  return difference;
}

Quantity nextCoordinate(const Term& typed, const std::vector<Term>& slopes, const Quantities& x) {
  const auto exact = exactTerms(x);
  if (exact && !singularPart(typed, *exact)) {
    const Term value = substituted(typed, *exact);
    return value.is(Term::Kind::Number) && value.key().size() <= kLongestExactIterate ? Quantity(value)
                                                                                      : Quantity(value.range());
  }
  return imageOf(typed, slopes, rangesOf(x));
}

}  // namespace

Interval Norm::of(const Intervals& x) const {
  Interval largest;
  Interval sum;
  for (const Interval& entry : x) {
    largest = larger(largest, entry.size());
    sum += entry.size();
  }
  if (kind == Kind::Maximum || largest.isZero()) return largest;
  if (kind == Kind::Sum) return sum;
  // Scaled, so that the squares do not underflow.
  Intervals scaled = x;
  for (Interval& entry : scaled) entry = entry / largest.high;
  return largest.high * rootOf(dot(scaled, kind == Kind::Weighted ? weight.map(Interval::around) * scaled : scaled));
}

Scalar largestRowSum(const Matrix<Scalar>& a) {
  Scalar largest;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    Scalar sum;
    for (const Scalar& entry : a.row(i)) sum += abs(entry);
    if ((sum - largest).sign() > 0) largest = sum;
  }
  return largest;
}

std::optional<Contraction> affineContraction(const Matrix<Scalar>& a) {
  const Scalar byRows = largestRowSum(a);
  const Scalar byColumns = largestRowSum(a.transposed());
  if ((byRows - 1).sign() < 0) return Contraction{{Norm::Kind::Maximum}, byRows};
  if ((byColumns - 1).sign() < 0) return Contraction{{Norm::Kind::Sum}, byColumns};
  if (a.rows() > (isRational(a) ? kLargestWeightedNorm : kLargestWeightedNormWithRoots)) return std::nullopt;
  if (const auto kappa = weightedKappa(a, Matrix<Scalar>::identity(a.rows())))
    return Contraction{{Norm::Kind::Euclidean}, *kappa};
  const auto weight = adaptedWeight(a);
  const auto kappa = weight ? weightedKappa(a, *weight) : std::nullopt;
  if (!kappa) return std::nullopt;
  return Contraction{{Norm::Kind::Weighted, *weight}, *kappa};
}

std::vector<Quantities> iterates(const std::vector<Term>& typed, const EquationSystem& map, const Quantities& start,
                                 std::size_t count) {
  std::vector<Quantities> path{start};
  while (path.size() <= count) {
    Quantities next;
    for (std::size_t i = 0; i < typed.size(); ++i) {
      next.push_back(nextCoordinate(typed[i], map.jacobian.row(i), path.back()));
      const Interval& range = next.back().range;
      if (!range.isDefined() || range.radius() > 1e-2 * std::max(1e-6, std::abs(range.middle()))) return path;
    }
    path.push_back(std::move(next));
  }
  return path;
}

std::optional<Quantities> fixedPointNear(const std::vector<Term>& typed, const std::vector<Term>& variables,
                                         const std::vector<Quantities>& path) {
  std::vector<Term> gaps(typed.size());
  for (std::size_t i = 0; i < typed.size(); ++i) gaps[i] = substituted(typed[i]) - variables[i];
  const EquationSystem system(gaps);
  for (const std::size_t index : {path.size() - 1, path.size() / 2, std::size_t{0}}) {
    const std::vector<double> start = middlesOf(rangesOf(path[index]));
    const double reach = 100 * (1 + maximumNorm(start));
    const auto x = newtonLimit(system, start, Intervals(start.size(), {-reach, reach}), 1);
    if (!x) continue;
    if (const auto exact = simpleZeroNear(system, typed, *x, 1e-11 * (1 + maximumNorm(*x))))
      return Quantities(exact->begin(), exact->end());
    const auto box = enclosedZero(system, *x);
    if (box && isSmoothOver(typed, *box)) return Quantities(box->begin(), box->end());
  }
  return std::nullopt;
}

std::optional<Contraction> localContraction(const std::vector<Term>& typed, const EquationSystem& map,
                                            const std::vector<Quantities>& path, const Quantities& fixed) {
  for (std::size_t first = 0; first + 1 < path.size(); first += first < kLatestFirstIterate ? 1 : first / 4) {
    for (const Norm::Kind kind : {Norm::Kind::Maximum, Norm::Kind::Sum, Norm::Kind::Euclidean}) {
      const Norm norm{kind};
      const double radius = norm.of(differenceOf(path[first], fixed)).high;
      Intervals box = rangesOf(fixed);
      for (Interval& side : box) side += {-radius, radius};
      const auto bound = allDefined(box) ? lipschitzBound(typed, map, norm, box) : std::nullopt;
      if (bound)
        return Contraction{norm, Rational(floor(Rational::fromDouble(*bound) * 10'000) + 1, 10'000), box, first};
    }
  }
  return std::nullopt;
}

bool isWithinEstimates(const ErrorRow& row) {
  return row[0].isDefined() &&
         std::all_of(row.begin() + 1, row.end(), [&](const Interval& bound) { return row[0].low <= bound.high; });
}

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

}  // namespace quadrica::analysis
