#include "math/analysis/global_extrema.hpp"

#include <cmath>

#include "math/analysis/guards.hpp"
#include "math/analysis/region_samples.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

using Finding = GlobalExtremum::Finding;
using Relation = Constraint::Relation;

int compared(const Quantity& a, const Quantity& b) {
  return signOf(a.exact && b.exact ? Quantity(*a.exact - *b.exact) : Quantity(a.range - b.range));
}

/// Those with the least value of side·f.
std::vector<Candidate> bestOf(const std::vector<Candidate>& candidates, int side) {
  std::vector<Candidate> best;
  for (const Candidate& candidate : candidates) {
    const int order = best.empty() ? -1 : side * compared(candidate.value, best[0].value);
    if (order < 0) best.clear();
    if (order <= 0) best.push_back(candidate);
  }
  return best;
}

void sortByCoordinates(std::vector<Candidate>& candidates) {
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return comesBefore(a.at, b.at); });
}

/// A point of a region that may have strict inequalities.
Membership pointWithin(const Region& region, bool mayBeSearched) {
  Membership found = somePointOf(region.closed(), mayBeSearched);
  if (!found.point || region.contains(*found.point)) return found;
  for (const int denominator : {2, 100, 1'000'000}) {
    found = somePointOf(region.closed(Rational(1, denominator)), mayBeSearched);
    if (found.point) return found;
  }
  return {std::nullopt, false};
}

/// A little larger than a region that is evidently bounded, if its extent is found exactly; else empty.
Intervals boxAround(const Region& closed) {
  if (!closed.domain.empty() || !closed.isEvidentlyBounded()) return {};
  Intervals box;
  for (const Term& x : closed.variables) {
    std::optional<Interval> side;
    const std::vector<Face> faces = facesOf(x, closed, {.mayBeSearched = false});
    for (const Face& face : faces) {
      for (const Candidate& candidate : face.candidates)
        side = hull(side.value_or(candidate.value.range), candidate.value.range);
    }
    if (!side || !side->isDefined() || !allComplete(faces)) return {};
    box.push_back(*side + Interval(-1, 1) * (side->radius() / 10 + 1e-3));
  }
  return box;
}

/// By the signature of the Hessian of f − Σ λg in the variables and the multipliers.
Verdict localKind(const Term& typed, const Region& region, const Face& face, const Candidate& candidate) {
  const std::size_t n = region.variables.size();
  const std::size_t k = face.active.size();
  if (candidate.isSample || candidate.multipliers.size() != k || k >= n || face.kind == Face::Kind::Crease)
    return Verdict::Undecided;
  for (std::size_t i = 0; i < region.constraints.size(); ++i) {
    const Constraint& constraint = region.constraints[i];
    const bool isActive = std::count(face.active.begin(), face.active.end(), i) > 0;
    if (constraint.isEquation() ? !isActive : signOf(quantityAt(constraint.g, candidate.at)) == 0)
      return Verdict::Undecided;
  }
  std::vector<Term> unknowns = region.variables;
  Term lagrangian = substituted(typed);
  for (const Term& multiplier : multipliersBeside(region.variables, k)) {
    lagrangian = lagrangian - multiplier * face.equations[face.equations.size() - k + unknowns.size() - n];
    unknowns.push_back(multiplier);
  }
  Quantities at = candidate.at;
  at.insert(at.end(), candidate.multipliers.begin(), candidate.multipliers.end());
  const Signature signs = certainSignature(SmoothFunction(lagrangian, unknowns).hessianAt(at));
  if (signs.positive > k && signs.negative > k) return Verdict::Saddle;
  return signs.zero > 0 ? Verdict::Undecided : signs.positive == n ? Verdict::Minimum : Verdict::Maximum;
}

class Decider {
 public:
  Decider(const Term& typed, Region region) : typed_(typed), region_(std::move(region)), guards_(guardsOf(typed)) {
    for (const Guard& guard : guards_) {
      if (guard.isCorner && guard.mustBePositive && !isEvidentlyNotNegative(guard.term))
        region_.domain.push_back({differenceAsTyped(0, guard.term), Relation::AtMost});
    }
    closed_ = region_.closed();
    for (const Constraint& constraint : region_.constraints) hasAllCandidates_ &= guardsOf(constraint.g).empty();
  }

  GlobalExtrema run(const Intervals& box) {
    found_.faces =
        facesOf(typed_, closed_,
                {.wantsWorking = true,
                 .box = box.empty() && !asPolynomial(typed_, kHighestDegreeInTwoVariables) ? boxAround(closed_) : box});
    for (const Guard& guard : guards_) examine(guard);
    found_.isContinuous &= hasAllCandidates_;
    found_.isComplete &= allComplete(found_.faces) && hasAllCandidates_;
    collect();
    if (found_.candidates.empty()) {
      found_.membership = pointWithin(region_, true);
      if (!found_.membership.point) return std::move(found_);
    }
    if (hasAllCandidates_) found_.isBounded = isBounded(closed_);
    found_.minimum = decide(1);
    found_.maximum = decide(-1);
    return std::move(found_);
  }

 private:
  /// Where a guard fails in the region, either the function has a corner, which is a candidate, or it is not
  /// continuous.
  void examine(const Guard& guard) {
    const Constraint failure{guard.term, guard.mustBePositive && !guard.isCorner ? Relation::AtMost : Relation::Equal};
    const Membership failing = somePointOf(closed_.with(failure), true);
    if (!failing.point) {
      found_.isComplete &= failing.isProved;
    } else if (!guard.isCorner) {
      found_.isContinuous = false;
    } else if (!addCreases(guard)) {
      hasAllCandidates_ = false;
    }
  }

  /// False unless they are finitely many, and exact.
  bool addCreases(const Guard& guard) {
    Face face{Face::Kind::Crease, {}, region_.variables, {substituted(guard.term)}};
    for (const Constraint& constraint : region_.constraints) {
      if (constraint.isEquation()) face.equations.push_back(substituted(constraint.g));
    }
    std::vector<Term> equations = face.equations;
    equations.resize(std::max(equations.size(), face.unknowns.size()));
    face.exact = exactZeros(equations, face.unknowns, {guard.term}, true);
    if (!face.exact || face.exact->hasContinuum) return false;
    for (const Quantities& point : face.exact->points) {
      if (!exactTerms(point)) return false;
      if (!closed_.contains(point)) continue;
      const bool isDefined = std::all_of(guards_.begin(), guards_.end(), [&](const Guard& other) {
        const int sign = signOf(quantityAt(other.term, point));
        return sign == 0 ? other.isCorner : sign > 0 || !other.mustBePositive;
      });
      if (!isDefined) continue;
      face.candidates.push_back({.at = point, .value = quantityAt(typed_, point)});
      if (!face.candidates.back().value.range.isDefined()) return false;
    }
    found_.faces.push_back(std::move(face));
    return true;
  }

  void collect() {
    for (Face& face : found_.faces) {
      for (Candidate& candidate : face.candidates) {
        candidate.kind = localKind(typed_, closed_, face, candidate);
        // A sample on an edge that is left out may still stand for points of the region.
        if (region_.contains(candidate.at) || (candidate.isSample && !region_.leavesOut(face.active)))
          rivals_.push_back(candidate);
        const auto known = std::find_if(all_.begin(), all_.end(),
                                        [&](const Candidate& other) { return coincide(other.at, candidate.at); });
        if (known == all_.end()) {
          all_.push_back(candidate);
        } else {
          known->isSample |= candidate.isSample;
        }
      }
    }
    sortByCoordinates(all_);
    std::copy_if(all_.begin(), all_.end(), std::back_inserter(found_.candidates),
                 [&](const Candidate& candidate) { return region_.contains(candidate.at); });
  }

  /// The part of a region on which side·f is at most the level.
  Region upTo(const Region& region, int side, const Rational& level) const {
    Region part = region;
    part.constraints.push_back(
        {side > 0 ? differenceAsTyped(typed_, Scalar(level)) : differenceAsTyped(Scalar(-level), typed_),
         Relation::AtMost});
    return part;
  }

  /// The minimum of side·f.
  GlobalExtremum decide(int side) const {
    GlobalExtremum extremum{.best = bestOf(found_.candidates, side)};
    if (!hasAllCandidates_) return extremum;
    const std::vector<Candidate> rivals = bestOf(rivals_, side);
    if (rivals.empty()) {
      if (found_.isComplete) extremum.finding = Finding::NoCandidate;
      return extremum;
    }
    const Interval level = rivals[0].value.range * side;
    if (!level.isDefined()) return extremum;
    const bool isBestOfAll = found_.isContinuous && !extremum.best.empty() &&
                             compared(extremum.best[0].value, bestOf(all_, side)[0].value) == 0;
    if (isBestOfAll && found_.isBounded == true) return {Finding::OnBoundedRegion, extremum.best};
    const Region above = upTo(closed_, side, floor(Rational::fromDouble(level.high)) + 1);
    if (isBestOfAll && above.isEvidentlyBounded()) return {Finding::OnBoundedPart, extremum.best};
    if (const auto& value = extremum.best.empty() ? std::nullopt : extremum.best[0].value.exact;
        value && isEvidentlyNotNegative((substituted(typed_) - *value) * side))
      return {Finding::EvidentBound, extremum.best};
    const auto surpasses = [&](const Quantities& point) {
      extremum.witness = {.at = point, .value = quantityAt(typed_, point)};
      return side * compared(extremum.witness.value, rivals[0].value) < 0;
    };
    const auto isSurpassedBy = [&](const Rational& step) {
      const Membership beyond =
          pointWithin(upTo(region_, side, step * (floor(Rational::fromDouble(level.low) / step) - 1)), false);
      return beyond.point && isSmoothAt(typed_, *beyond.point) && surpasses(*beyond.point);
    };
    const auto isSurpassedAtSample = [&] {
      const std::vector<Intervals> samples = samplesOf(region_, placesOf(found_.candidates));
      return std::any_of(samples.begin(), samples.end(), [&](const Intervals& x) {
        return surpasses({x.begin(), x.end()});
      });
    };
    const Rational fine =
        pow(Rational(10), static_cast<int>(std::floor(std::log10(std::max(std::abs(level.middle()), 1e-6)))) - 3);
    if (isSurpassedBy(1) || isSurpassedAtSample()) {
      extremum.finding = Finding::Surpassed;
      return extremum;
    }
    const Region near = upTo(closed_, side, fine * (floor(Rational::fromDouble(level.high) / fine) + 1));
    if (isBestOfAll && (isBounded(above) == true || isBounded(near) == true))
      return {Finding::OnBoundedPart, extremum.best};
    if (isSurpassedBy(fine)) extremum.finding = Finding::Surpassed;
    return extremum;
  }

  const Term& typed_;
  Region region_;
  Region closed_;
  std::vector<Guard> guards_;
  /// False if the function or a constraint has corners that were not examined.
  bool hasAllCandidates_ = true;
  /// With those on an edge that the region leaves out.
  std::vector<Candidate> all_;
  /// Among their values are those of all candidates in the region.
  std::vector<Candidate> rivals_;
  GlobalExtrema found_;
};

}  // namespace

GlobalExtrema globalExtremaOf(const Term& typed, Region region, const Intervals& box) {
  return Decider(typed, std::move(region)).run(box);
}

std::vector<Quantities> placesOf(const std::vector<Candidate>& candidates) {
  std::vector<Quantities> places;
  places.reserve(candidates.size());
  for (const Candidate& candidate : candidates) places.push_back(candidate.at);
  return places;
}

void concludeOnBoundedRegion(GlobalExtrema& found) {
  sortByCoordinates(found.candidates);
  found.minimum = {Finding::OnBoundedRegion, bestOf(found.candidates, 1)};
  found.maximum = {Finding::OnBoundedRegion, bestOf(found.candidates, -1)};
}

}  // namespace quadrica::analysis
