#include <cmath>

#include "base/progress.hpp"
#include "math/analysis/critical_points.hpp"
#include "math/analysis/newton.hpp"
#include "math/analysis/values.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kStartsPerVariable = 200;
constexpr std::size_t kMostStarts = 20'000;
constexpr std::size_t kMostFoundPoints = 500;
constexpr std::size_t kMostContinuumSamples = 400;
/// In units: how closely a zero with a singular Hessian is taken to be located.
constexpr double kDegenerateReach = 1e-3;

/// Point number `index` of Halton's sequence, in the box.
std::vector<double> spreadPoint(std::size_t index, const Intervals& box) {
  constexpr std::size_t kBases[kMostVariables] = {2, 3, 5, 7, 11, 13, 17, 19};
  std::vector<double> x(box.size());
  for (std::size_t i = 0; i < box.size(); ++i) {
    double weight = 2 * box[i].radius();
    x[i] = box[i].low;
    for (std::size_t rest = index; rest > 0; rest /= kBases[i]) {
      weight /= static_cast<double>(kBases[i]);
      x[i] += weight * static_cast<double>(rest % kBases[i]);
    }
  }
  return x;
}

double distance(const std::vector<double>& a, const std::vector<double>& b) {
  double largest = 0;
  for (std::size_t i = 0; i < a.size(); ++i) largest = std::max(largest, std::abs(a[i] - b[i]));
  return largest;
}

Intervals boxAbout(const std::vector<double>& x, double reach) {
  Intervals box(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) box[i] = {x[i] - reach, x[i] + reach};
  return box;
}

class Search {
 public:
  Search(const SmoothFunction& f, const Intervals& box) : f_(f), system_(f.gradient), box_(box), region_(box) {
    for (Interval& side : region_) {
      unit_ = std::min(unit_, side.radius() / 2);
      side = {side.low - side.radius() / 4, side.high + side.radius() / 4};
    }
  }

  /// Goes on until three quarters of the starts have brought nothing new.
  CriticalSet run() {
    std::size_t planned = kStartsPerVariable * box_.size();
    while (found_.starts < std::min(planned, kMostStarts) && found_.points.size() < kMostFoundPoints) {
      reportProgress("Searching the box");
      const std::size_t known = found_.points.size();
      if (const auto x = newtonLimit(system_, nextStart(), region_, unit_)) consider(*x);
      if (found_.points.size() > known) planned = std::max(planned, 4 * found_.starts);
    }
    found_.hasContinuum = !found_.continuumSamples.empty();
    sortByCoordinates(found_.points);
    return std::move(found_);
  }

 private:
  /// Every third start is drawn in towards the origin, about which functions tend to have their details.
  std::vector<double> nextStart() {
    const std::size_t round = ++found_.starts / 3;
    if (found_.starts % 3 != 0) return spreadPoint(found_.starts - round, box_);
    std::vector<double> start = spreadPoint(round / 3 + 1, box_);
    const double depth = static_cast<double>(round % 3 + 1) / 3;
    for (std::size_t i = 0; i < start.size(); ++i) {
      const double anchor = std::clamp(0.0, box_[i].low, box_[i].high);
      start[i] = anchor + (start[i] - anchor) * std::pow(std::min(0.7, 1 / box_[i].radius()), depth);
    }
    return start;
  }

  double noiseAt(const std::vector<double>& x) const { return 1e-10 * std::max(unit_, maximumNorm(x)); }

  void consider(const std::vector<double>& x) {
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (!box_[i].meets({x[i] - noiseAt(x), x[i] + noiseAt(x)})) return;
    }
    for (const auto& [known, reach] : seen_) {
      if (distance(known, x) <= reach) return;
    }
    if (!rangeOver(f_.typed, boxAbout(x, noiseAt(x))).isDefined()) return;
    if (const auto enclosure = enclosedZero(system_, x)) {
      double reach = noiseAt(x);
      for (const Interval& side : *enclosure) reach = std::max(reach, 8 * side.radius());
      const auto exact = simpleZeroNear(system_, {f_.typed}, x, noiseAt(x));
      add(exact ? Quantities(exact->begin(), exact->end()) : Quantities(enclosure->begin(), enclosure->end()), reach,
          true);
    } else if (looksCritical(x)) {
      considerDegenerate(x);
    }
  }

  void considerDegenerate(const std::vector<double>& x) {
    if (hasCriticalNeighbour(x)) {
      if (found_.continuumSamples.size() < kMostContinuumSamples) found_.continuumSamples.push_back(x);
      return;
    }
    const double reach = kDegenerateReach * unit_;
    auto exact = simpleZeroNear(system_, {f_.typed}, x, noiseAt(x));
    if (!exact) exact = simpleZeroNear(system_, {f_.typed}, x, reach);
    const Intervals near = boxAbout(x, reach);
    add(exact ? Quantities(exact->begin(), exact->end()) : Quantities(near.begin(), near.end()), 4 * reach,
        exact.has_value());
  }

  void add(const Quantities& at, double reach, bool proved) {
    const std::vector<double> x = middlesOf(rangesOf(at));
    const bool isKnown = std::any_of(seen_.begin(), seen_.end(),
                                     [&](const auto& known) { return distance(known.first, x) <= noiseAt(x); });
    seen_.emplace_back(x, reach);
    if (isKnown) return;
    CriticalPoint point = examined(f_, at);
    if (!point.value.range.isDefined() || !allDefined(rangesOf(point.hessian.entries()))) return;
    point.proved = proved;
    if (!proved) point.verdict = Verdict::Undecided;
    found_.points.push_back(std::move(point));
  }

  /// The gradient vanishes within rounding, and not just because everything underflows.
  bool looksCritical(const std::vector<double>& x) const {
    const Intervals near = boxAbout(x, 100 * noiseAt(x));
    const auto vanishes = [&](const Term& slope) { return rangeOver(slope, near).meets(0); };
    const auto underflows = [&](const Term& slope) {
      return !slope.isZero() && rangeOver(slope, near).size().high < 1e-270;
    };
    return std::all_of(f_.gradient.begin(), f_.gradient.end(), vanishes) &&
           std::none_of(f_.gradient.begin(), f_.gradient.end(), underflows);
  }

  /// From a little to the side, Newton's method returns to an isolated zero, but not to the same point of a curve.
  bool hasCriticalNeighbour(const std::vector<double>& x) const {
    const double nudge = 20 * kDegenerateReach * unit_;
    for (std::size_t i = 0; i < x.size(); ++i) {
      std::vector<double> start = x;
      start[i] += nudge;
      const auto end = newtonLimit(system_, start, region_, unit_);
      if (end && distance(*end, x) > nudge / 4 && distance(*end, x) < 20 * nudge && looksCritical(*end) &&
          !enclosedZero(system_, *end))
        return true;
    }
    return false;
  }

  const SmoothFunction& f_;
  EquationSystem system_;
  Intervals box_;
  /// The box with a margin that the iterates may enter.
  Intervals region_;
  double unit_ = 1;
  /// Each point so far, with the distance within which another counts as the same.
  std::vector<std::pair<std::vector<double>, double>> seen_;
  CriticalSet found_;
};

}  // namespace

CriticalSet searchCriticalPoints(const SmoothFunction& f, const Intervals& box) { return Search(f, box).run(); }

}  // namespace quadrica::analysis
