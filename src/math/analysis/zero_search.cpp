#include "math/analysis/zero_search.hpp"

#include <cmath>

#include "base/progress.hpp"
#include "math/analysis/values.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::analysis {
namespace {

using Vector = std::vector<double>;

constexpr double kSearchReaches[] = {5, 25, 150, 1000};
constexpr std::size_t kStartsPerVariable = 200;
constexpr std::size_t kStartsAboutFeature = 40;
constexpr std::size_t kMostFeatures = 12;
constexpr std::size_t kMostStarts = 20'000;
constexpr std::size_t kMostFoundPoints = 500;
/// A search that widens by itself turns back when it has met so many further points.
constexpr std::size_t kMostPointsFurtherOut = 40;
constexpr std::size_t kMostContinuumSamples = 400;
constexpr std::size_t kMostBridgedPoints = 12;
/// In units: how closely a zero with a singular Jacobian is taken to be located.
constexpr double kDegenerateReach = 1e-3;

/// Point number `index` of Halton's sequence, in the box.
Vector spreadPoint(std::size_t index, const Intervals& box) {
  constexpr std::size_t kBases[kMostVariables] = {2, 3, 5, 7, 11, 13, 17, 19};
  Vector x(box.size());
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

double distance(const Vector& a, const Vector& b) {
  double largest = 0;
  for (std::size_t i = 0; i < a.size(); ++i) largest = std::max(largest, std::abs(a[i] - b[i]));
  return largest;
}

Intervals boxAbout(const Vector& x, double reach) {
  Intervals box(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) box[i] = {x[i] - reach, x[i] + reach};
  return box;
}

void collectArguments(const Term& term, std::vector<Term>& arguments) {
  if (term.isConstant()) return;
  for (const Term& operand : term.operands()) {
    const bool isArgument = (term.is(Term::Kind::Power) || term.is(Term::Kind::Call)) && !operand.isConstant();
    if (isArgument && std::find(arguments.begin(), arguments.end(), operand) == arguments.end())
      arguments.push_back(operand);
    collectArguments(operand, arguments);
  }
}

/// Where a function is likely to have its details: where a quadratic argument is stationary, and where the linear ones
/// are least, each alone and all together.
std::vector<Vector> featuresOf(const std::vector<Term>& typed, std::size_t n) {
  std::vector<Term> arguments;
  for (const Term& function : typed) collectArguments(function, arguments);
  std::vector<Term> bowls{0};
  std::vector<Term> troughs;
  for (const Term& argument : arguments) {
    const std::optional<Polynomial> p = asPolynomial(argument, 2);
    if (!p) continue;
    const Term u = substituted(argument);
    if (p->degree() == 2) {
      bowls.push_back(u);
    } else if (!argument.is(Term::Kind::Variable)) {
      troughs.push_back(power(u, 2));
    }
  }
  bowls[0] = sumOfTerms(troughs);
  bowls.insert(bowls.end(), troughs.begin(), troughs.end());
  std::vector<Vector> features;
  for (const Term& bowl : bowls) {
    const auto x =
        newtonLimit(EquationSystem(jacobianOf({bowl}, n).entries()), Vector(n), Intervals(n, {-1e7, 1e7}), 1);
    if (x && features.size() < kMostFeatures &&
        std::none_of(features.begin(), features.end(), [&](const Vector& known) { return distance(known, *x) < 0.1; }))
      features.push_back(*x);
  }
  return features;
}

class Search {
 public:
  Search(const EquationSystem& system, const std::vector<Term>& typed) : system_(system), typed_(typed) {}

  SearchedZeros found;

  /// Goes on until three quarters of the starts have brought nothing new, or until so many points are known.
  /// Every third start is drawn in towards the anchor, about which the function tends to have its details.
  void cover(const Intervals& box, const Vector& anchor, std::size_t planned, std::size_t mostPoints) {
    enter(box);
    for (std::size_t count = 1; count <= planned && found.starts < kMostStarts; ++count) {
      const std::size_t known = found.isolated.size();
      if (known >= mostPoints) return;
      const std::size_t round = count / 3;
      Vector start = spreadPoint(count % 3 != 0 ? count - round : round / 3 + 1, box);
      for (std::size_t i = 0; count % 3 == 0 && i < start.size(); ++i) {
        const double depth = static_cast<double>(round % 3 + 1) / 3;
        start[i] = anchor[i] + (start[i] - anchor[i]) * std::pow(std::min(0.7, 0.3 / box[i].radius()), depth);
      }
      // 7 is prime to the bases that matter, so each way meets all parts of the box.
      tryFrom(start, count % 7);
      if (found.isolated.size() > known) planned = std::max(planned, 4 * count);
    }
    found.isCutShort |= found.starts >= kMostStarts;
  }

  /// Between two narrow peaks lies a pass that no start may have come near.
  void bridge(const Intervals& box) {
    enter(box);
    const std::size_t count = found.isolated.size() <= kMostBridgedPoints ? found.isolated.size() : 0;
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Vector from = middlesOf(rangesOf(found.isolated[i].at));
        const Vector to = middlesOf(rangesOf(found.isolated[j].at));
        if (const auto pass = turningPointBetween(system_, from, to)) tryFrom(*pass, 0);
      }
    }
  }

 private:
  void enter(const Intervals& box) {
    box_ = region_ = box;
    unit_ = 1;
    for (Interval& side : region_) {
      unit_ = std::min(unit_, side.radius() / 2);
      side = {side.low - side.radius() / 4, side.high + side.radius() / 4};
    }
  }

  /// Newton's method converges to saddles as well, a damped one also to curves, and climbing reaches narrow peaks.
  void tryFrom(const Vector& start, std::size_t way) {
    reportProgress("Searching for solutions");
    ++found.starts;
    if (isSmoothNear(start) && maximumNorm(start) <= kSearchReaches[0] && isFlatAbout(start)) return addSample(start);
    std::optional<Vector> x = start;
    if (way >= 5) x = climbed(system_, start, region_, way == 5 ? 1 : -1);
    if (x && way >= 4) x = dampedLimit(system_, *x, region_, unit_);
    if (x && way >= 4 && consider(*x)) return;
    if (x) x = newtonLimit(system_, *x, region_, unit_);
    if (x) consider(*x);
  }

  double noiseAt(const Vector& x) const { return 1e-10 * std::max(unit_, maximumNorm(x)); }

  bool isSmoothNear(const Vector& x) const {
    const Intervals near = boxAbout(x, noiseAt(x));
    return std::all_of(typed_.begin(), typed_.end(), [&](const Term& f) { return rangeOver(f, near).isDefined(); });
  }

  /// Whether the point is dealt with.
  bool consider(const Vector& x) {
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (!box_[i].meets({x[i] - noiseAt(x), x[i] + noiseAt(x)})) return true;
    }
    for (const auto& [known, reach] : seen_) {
      if (distance(known, x) <= reach) return true;
    }
    if (!isSmoothNear(x) || !looksLikeZero(x)) return false;
    if (const auto enclosure = enclosedZero(system_, x)) {
      double reach = 200 * noiseAt(x);
      for (const Interval& side : *enclosure) reach = std::max(reach, 8 * side.radius());
      const auto exact = simpleZeroNear(system_, typed_, middlesOf(*enclosure), noiseAt(x));
      add(exact ? Quantities(exact->begin(), exact->end()) : Quantities(enclosure->begin(), enclosure->end()), reach,
          true);
    } else if (isResolvedAbout(x)) {
      considerDegenerate(x);
    }
    return true;
  }

  void addSample(const Vector& x) {
    if (found.continuumSamples.size() < kMostContinuumSamples) found.continuumSamples.push_back(x);
  }

  void considerDegenerate(const Vector& x) {
    if (hasZeroAsNeighbour(x)) return addSample(x);
    const double reach = kDegenerateReach * unit_;
    auto exact = simpleZeroNear(system_, typed_, x, noiseAt(x));
    if (!exact) exact = simpleZeroNear(system_, typed_, x, reach);
    const Intervals near = boxAbout(x, reach);
    // Once there is a curve, a point that cannot be confirmed is more likely a hard spot on it.
    if (!exact && !found.continuumSamples.empty()) return;
    add(exact ? Quantities(exact->begin(), exact->end()) : Quantities(near.begin(), near.end()), 4 * reach,
        exact.has_value());
  }

  void add(const Quantities& at, double reach, bool proved) {
    const Vector x = middlesOf(rangesOf(at));
    const bool isKnown = std::any_of(seen_.begin(), seen_.end(),
                                     [&](const auto& known) { return distance(known.first, x) <= noiseAt(x); });
    seen_.emplace_back(x, reach);
    if (!isKnown) found.isolated.push_back({at, proved});
  }

  /// Each equation holds within rounding and a tiny step, and not just because everything underflows.
  bool looksLikeZero(const Vector& x) const {
    const double reach = 100 * noiseAt(x);
    const Intervals near = boxAbout(x, reach);
    for (std::size_t i = 0; i < x.size(); ++i) {
      const Term& equation = system_.equations[i];
      const Interval plain = rangeOver(equation, near);
      if (!plain.meets(0)) return false;
      const Term& first = equation.is(Term::Kind::Sum) ? equation[0] : equation;
      if (!equation.isZero() && plain.size().high < 1e-270 && rangeOver(first, near).size().high < 1e-270) return false;
      Interval centred = rangeOver(equation, {x.begin(), x.end()});
      for (const Term& slope : system_.jacobian.row(i)) centred += rangeOver(slope, near) * Interval(-reach, reach);
      if (!centred.meets(0)) return false;
    }
    return true;
  }

  /// A little to the side of x; the number picks the direction.
  Vector nudged(const Vector& x, std::size_t number) const {
    return spreadPoint(number + 5, boxAbout(x, 40 * kDegenerateReach * unit_));
  }

  bool isClearlyNotZero(const Term& equation, const Vector& x) const {
    const Interval value = rangeOver(equation, {x.begin(), x.end()});
    return std::abs(value.middle()) > 1e3 * value.radius();
  }

  bool isFlatAbout(const Vector& x) const {
    return looksLikeZero(x) && looksLikeZero(nudged(x, 0)) && looksLikeZero(nudged(x, 1));
  }

  /// False where an equation, which does not hold everywhere, has only faded below its own rounding errors.
  bool isResolvedAbout(const Vector& x) const {
    const Intervals middle(x.size(), {-2.1, 2.3});
    return std::all_of(system_.equations.begin(), system_.equations.end(), [&](const Term& equation) {
      bool holdsEverywhere = true;
      for (std::size_t k = 0; k < 8; ++k) {
        if (isClearlyNotZero(equation, nudged(x, k))) return true;
        holdsEverywhere &= !isClearlyNotZero(equation, spreadPoint(k + 1, middle));
      }
      const double size = 1 + maximumNorm(x);
      return holdsEverywhere ||
             (size <= kSearchReaches[0] && isClearlyNotZero(equation, spreadPoint(5, boxAbout(x, 0.5))));
    });
  }

  /// From a little to the side, the iteration returns to an isolated zero, but not to the same point of a curve.
  bool hasZeroAsNeighbour(const Vector& x) const {
    for (std::size_t k = 0; k < 3 * x.size(); ++k) {
      const auto end = dampedLimit(system_, nudged(x, k), region_, unit_);
      const double gap = end ? distance(*end, x) / (kDegenerateReach * unit_) : 0;
      if (gap > 5 && gap < 400 && looksLikeZero(*end) && !enclosedZero(system_, *end)) return true;
    }
    return false;
  }

  const EquationSystem& system_;
  const std::vector<Term>& typed_;
  Intervals box_;
  /// The box with a margin that the iterates may enter.
  Intervals region_;
  double unit_ = 1;
  /// Each point so far, with the distance within which another counts as the same.
  std::vector<std::pair<Vector, double>> seen_;
};

}  // namespace

SearchedZeros searchZeros(const EquationSystem& system, const std::vector<Term>& typed, const Intervals& box) {
  const std::size_t n = system.equations.size();
  const bool widens = box.empty();
  Search search(system, typed);
  SearchedZeros& found = search.found;
  found.box = widens ? boxAbout(Vector(n), kSearchReaches[0]) : box;
  Vector anchor(n);
  for (std::size_t i = 0; i < n; ++i) anchor[i] = std::clamp(0.0, found.box[i].low, found.box[i].high);
  search.cover(found.box, anchor, kStartsPerVariable * n, kMostFoundPoints);
  found.isCutShort |= found.isolated.size() >= kMostFoundPoints;

  SearchedZeros nearest = found;
  const std::size_t most = widens ? found.isolated.size() + kMostPointsFurtherOut : kMostFoundPoints;
  for (const Vector& feature : featuresOf(typed, n)) {
    Intervals about = boxAbout(feature, kSearchReaches[0]);
    bool isEmpty = false;
    for (std::size_t i = 0; !widens && i < n; ++i) {
      about[i] = {std::max(about[i].low, box[i].low), std::min(about[i].high, box[i].high)};
      isEmpty |= !box[i].meets(feature[i]);
    }
    if (!isEmpty) search.cover(about, feature, kStartsAboutFeature * n, most);
  }
  for (std::size_t stage = 1; widens && stage < std::size(kSearchReaches); ++stage) {
    if (nearest.isolated.empty()) nearest = found;
    found.box = boxAbout(anchor, kSearchReaches[stage]);
    search.cover(found.box, anchor, kStartsPerVariable * n / 2, most);
  }
  if (widens && found.isolated.size() >= most) {
    if (!nearest.isolated.empty()) found = std::move(nearest);
    found.isCutShort = true;
  } else {
    search.bridge(widens ? boxAbout(anchor, 1e7) : box);
  }
  return std::move(found);
}

}  // namespace quadrica::analysis
