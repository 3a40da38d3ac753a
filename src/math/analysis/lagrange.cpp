#include "math/analysis/lagrange.hpp"

#include <bit>

#include "math/analysis/guards.hpp"
#include "math/analysis/numerator.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Face::Kind;

constexpr int kDeepestSampling = 3;

/// The square of the distance from (shift, 0, …).
Term squaredDistance(const std::vector<Term>& variables, int shift) {
  std::vector<Term> squares;
  squares.reserve(variables.size());
  for (const Term& x : variables) squares.push_back(power(x.index() == 0 ? x - shift : x, 2));
  return sumOfTerms(squares);
}

std::vector<Term> gradientOf(const Term& f, std::size_t n) { return jacobianOf({f}, n).entries(); }

/// With the same zeros; a polynomial loses its repeated factors, along which its gradient would vanish.
Term boundaryOf(const Constraint& constraint, const std::vector<Term>& variables) {
  Term g = substituted(constraint.g);
  const std::optional<Polynomial> p = numeratorOf(g, kHighestDegreeInTwoVariables);
  if (!p) return g;
  const Polynomial plain = withoutRepeatedFactors(*p);
  return plain.degree() < p->degree() ? termOf(plain, variables) : g;
}

bool isLinear(const Term& g, std::size_t n) {
  const std::vector<Term> slopes = gradientOf(g, n);
  return std::all_of(slopes.begin(), slopes.end(), [](const Term& slope) { return slope.isConstant(); });
}

class FaceSolver {
 public:
  FaceSolver(const Term& typed, const Region& region, const Effort& effort, int depth)
      : f_(substituted(typed)),
        typed_{typed},
        region_(region),
        effort_(effort),
        depth_(depth),
        n_(region.variables.size()) {
    for (const Constraint& constraint : region.constraints) {
      boundaries_.push_back(boundaryOf(constraint, region.variables));
      typed_.push_back(constraint.g);
    }
  }

  std::vector<Face> run() {
    for (const std::vector<std::size_t>& active : activeSets()) {
      addFaces(active);
      const bool hasCandidate =
          std::any_of(faces_.begin(), faces_.end(), [](const Face& face) { return !face.candidates.empty(); });
      if ((effort_.stopsAtFirstCandidate && hasCandidate) || (!effort_.mayBeSearched && !allComplete(faces_))) break;
    }
    return std::move(faces_);
  }

 private:
  /// By rising size. Every set holds the equations, but in the plane and on the line only the first of them: the others
  /// cut its curve as an inequality does.
  std::vector<std::vector<std::size_t>> activeSets() const {
    unsigned forced = 0;
    for (std::size_t k = 0; k < boundaries_.size(); ++k) {
      if (region_.constraints[k].isEquation() && !boundaries_[k].isZero() && (n_ > 2 || forced == 0)) forced |= 1U << k;
    }
    std::vector<std::vector<std::size_t>> sets;
    for (unsigned mask = 0; mask < 1U << boundaries_.size(); ++mask) {
      if ((mask & forced) != forced) continue;
      std::vector<std::size_t> active;
      for (std::size_t k = 0; k < boundaries_.size(); ++k) {
        if ((mask >> k & 1U) != 0) active.push_back(k);
      }
      const bool isVoid =
          std::any_of(active.begin(), active.end(), [&](std::size_t k) { return boundaries_[k].isZero(); });
      // Beyond the plane, curved constraints may depend on each other, and then more than n of them meet in a corner.
      const auto curved =
          std::count_if(active.begin(), active.end(), [&](std::size_t k) { return !isLinear(boundaries_[k], n_); });
      const std::size_t most = n_ + (n_ > 2 ? std::max<std::size_t>(std::popcount(forced), curved + 1) - 1 : 0);
      if (!isVoid && active.size() <= most) sets.push_back(std::move(active));
    }
    std::stable_sort(sets.begin(), sets.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
    return sets;
  }

  void addFaces(const std::vector<std::size_t>& active) {
    std::vector<Term> g;
    g.reserve(active.size());
    for (const std::size_t k : active) g.push_back(boundaries_[k]);
    if (g.empty()) return add({Kind::Inside, active, region_.variables, gradientOf(f_, n_)});
    if (g.size() >= n_) {
      Face corner{Kind::Corner, active, region_.variables, g};
      const std::optional<ExactZeros> zeros = n_ > 2 ? exactZeros(g, region_.variables, typed_, false) : std::nullopt;
      if (!zeros || !zeros->hasContinuum) return add(std::move(corner));
    } else if (n_ == 2) {
      return add({Kind::Determinant, active, region_.variables, {determinantOf(jacobianOf({f_, g[0]}, 2)), g[0]}});
    }
    add(stationary(Kind::Multipliers, active, f_, g, g));
    if (std::all_of(g.begin(), g.end(), [&](const Term& term) { return isLinear(term, n_); })) return;
    for (auto first = g.begin(); first != g.end(); ++first)
      add(stationary(Kind::Singular, active, *first, {first + 1, g.end()}, g));
  }

  /// ∇h = Σ λ∇g for the g in `others`, on the zeros of `all`. The equations that make the system square come first.
  Face stationary(Kind kind, const std::vector<std::size_t>& active, const Term& h, const std::vector<Term>& others,
                  const std::vector<Term>& all) const {
    Face face{kind, active, region_.variables};
    Term lagrangian = h;
    for (const Term& multiplier : multipliersBeside(region_.variables, others.size())) {
      lagrangian = lagrangian - multiplier * others[face.unknowns.size() - n_];
      face.unknowns.push_back(multiplier);
    }
    face.equations = gradientOf(lagrangian, n_);
    face.equations.insert(face.equations.end(), others.begin(), others.end());
    face.equations.insert(face.equations.end(), all.begin(), all.end() - static_cast<std::ptrdiff_t>(others.size()));
    return face;
  }

  void add(Face face) {
    face.exact = exactZeros(face.equations, face.unknowns, typed_, effort_.wantsWorking);
    if (face.exact) {
      for (const Quantities& solution : face.exact->points) take(face, solution, false);
      if (face.exact->hasContinuum && !(face.kind == Kind::Corner && n_ <= 2)) sampleContinuum(face);
    } else {
      face.isComplete = false;
      if (effort_.mayBeSearched) search(face);
    }
    if (face.kind != Kind::Singular || !face.candidates.empty() || !face.isComplete) faces_.push_back(std::move(face));
  }

  void search(Face& face) const {
    std::vector<Term> square = face.equations;
    square.resize(face.unknowns.size());
    // A gradient, as the search wants it.
    for (std::size_t k = n_; k < square.size(); ++k) square[k] = -square[k];
    const EquationSystem system(square);
    const SearchedZeros found = searchZeros(system, typed_, face.unknowns.size() == n_ ? effort_.box : Intervals());
    for (const FoundZero& zero : found.isolated) {
      if (zero.proved || found.continuumSamples.empty()) take(face, zero.at, false);
    }
    if (face.kind == Kind::Corner) return;
    std::vector<Interval> values;
    for (const std::vector<double>& x : found.continuumSamples) {
      const auto exact = simpleZeroNear(system, typed_, x, 1e-9);
      Quantities near;
      for (const double coordinate : x) near.emplace_back(Interval(coordinate) + Interval(-1e-7, 1e-7));
      const Interval value = rangeOver(f_, rangesOf(near));
      if (std::any_of(values.begin(), values.end(), [&](const Interval& known) { return known.meets(value); }))
        continue;
      if (take(face, exact ? Quantities(exact->begin(), exact->end()) : near, true)) values.push_back(value);
    }
  }

  /// Returns whether the solution lies in the region.
  bool take(Face& face, const Quantities& solution, bool isSample) const {
    const auto split = solution.begin() + static_cast<std::ptrdiff_t>(n_);
    Candidate candidate{{solution.begin(), split}, isSample};
    const bool isOnFace = std::all_of(face.active.begin(), face.active.end(), [&](std::size_t k) {
      return signOf(quantityAt(boundaries_[k], candidate.at)) == 0;
    });
    if (!isOnFace) return false;
    if (!region_.contains(candidate.at) || !isSmoothAt(typed_[0], candidate.at)) {
      if (!isSample) face.outside.push_back(candidate.at);
      return false;
    }
    if (face.kind == Kind::Multipliers && !isSample) candidate.multipliers.assign(split, solution.end());
    if (face.kind == Kind::Determinant && !isSample)
      candidate.multipliers = multiplierAt(face.equations[1], candidate.at);
    candidate.value = quantityAt(typed_[0], candidate.at);
    if (std::none_of(face.candidates.begin(), face.candidates.end(),
                     [&](const Candidate& known) { return coincide(known.at, candidate.at); }))
      face.candidates.push_back(std::move(candidate));
    return true;
  }

  Quantities multiplierAt(const Term& g, const Quantities& at) const {
    for (std::size_t i = 0; effort_.wantsWorking && i < n_; ++i) {
      const Quantity below = quantityAt(derivative(g, i), at);
      if (signOf(below) == 0) continue;
      const Quantity above = quantityAt(derivative(f_, i), at);
      return {above.exact && below.exact ? Quantity(*above.exact / *below.exact) : Quantity(above.range / below.range)};
    }
    return {};
  }

  /// The function is constant on each connected piece, so one point of each in the region will do.
  void sampleContinuum(Face& face) const {
    if (face.exact->elimination)
      return sampleNearest(face, region_.with({termOf(face.exact->elimination->common, region_.variables)}));
    if (face.kind == Kind::Inside && f_.isConstant()) return sampleNearest(face, region_);
    for (const Family& family : face.exact->substitution->families) {
      const std::vector<Scalar> place(family.coordinates.begin(),
                                      family.coordinates.begin() + static_cast<std::ptrdiff_t>(n_));
      const bool isTaken = sampleFamily(face, family, !lettersOf(place).empty());
      // A flat piece that meets the region elsewhere also meets one of its smaller faces.
      const bool isFlat = std::all_of(place.begin(), place.end(), [](const Scalar& x) { return x.isPolynomial(); });
      face.isComplete &= (isTaken || isFlat) && (face.kind != Kind::Singular || lettersOf(place).empty());
    }
  }

  bool sampleFamily(Face& face, const Family& family, bool moves) const {
    std::vector<Scalar> all = family.coordinates;
    for (const Polynomial& factor : family.nonzero) all.emplace_back(factor);
    const std::vector<std::string> free = lettersOf(all);
    const Scalar tried[] = {0, 1, -1, Rational(1, 2), 2, Rational(-1, 2), Rational(1, 7)};
    for (std::size_t round = 0; round < 2 * std::size(tried); ++round) {
      std::map<std::string, Scalar> values;
      for (std::size_t k = 0; k < free.size(); ++k)
        values[free[k]] = tried[(round + k * (round / std::size(tried))) % std::size(tried)];
      const auto point = family.at(values);
      if (point && take(face, exactly(*point), moves)) return true;
      if (point && !moves) break;
    }
    return false;
  }

  /// Each connected piece has a point that is nearest to a given one.
  void sampleNearest(Face& face, const Region& piece) const {
    face.isComplete = depth_ < kDeepestSampling;
    if (!face.isComplete) return;
    const std::vector<Face> nearest = FaceSolver(squaredDistance(region_.variables, depth_), piece,
                                                 {.mayBeSearched = effort_.mayBeSearched}, depth_ + 1)
                                          .run();
    face.isComplete = allComplete(nearest);
    for (const Face& part : nearest) {
      for (const Candidate& candidate : part.candidates) take(face, candidate.at, true);
    }
  }

  Term f_;
  /// The function, then the constraints.
  std::vector<Term> typed_;
  const Region& region_;
  const Effort& effort_;
  int depth_;
  std::size_t n_;
  std::vector<Term> boundaries_;
  std::vector<Face> faces_;
};

bool hasSmoothEdges(const Region& region) {
  const auto isSmooth = [](const Constraint& constraint) { return guardsOf(constraint.g).empty(); };
  return std::all_of(region.constraints.begin(), region.constraints.end(), isSmooth) &&
         std::all_of(region.domain.begin(), region.domain.end(), isSmooth);
}

/// With its domain among the constraints, so that the edges of the domain are faces too.
Region withDomainAsFaces(Region region) {
  region.constraints.insert(region.constraints.end(), region.domain.begin(), region.domain.end());
  region.domain.clear();
  return region;
}

}  // namespace

std::vector<Face> facesOf(const Term& typed, const Region& closed, const Effort& effort) {
  return FaceSolver(typed, closed, effort, 0).run();
}

bool allComplete(const std::vector<Face>& faces) {
  return std::all_of(faces.begin(), faces.end(), [](const Face& face) { return face.isComplete; });
}

Membership somePointOf(const Region& closed, bool mayBeSearched) {
  const Quantities origin(closed.variables.size());
  if (closed.contains(origin)) return {origin};
  const std::vector<Face> faces = facesOf(squaredDistance(closed.variables, 0), withDomainAsFaces(closed),
                                          {.mayBeSearched = mayBeSearched, .stopsAtFirstCandidate = true});
  for (const Face& face : faces) {
    if (!face.candidates.empty()) return {face.candidates[0].at};
  }
  return {std::nullopt, hasSmoothEdges(closed) && allComplete(faces)};
}

std::optional<bool> isBounded(const Region& closed) {
  if (closed.isEvidentlyBounded()) return true;
  if (!hasSmoothEdges(closed)) return std::nullopt;
  // Beyond the last point at which the distance can be extreme, the region has no point or goes on for ever.
  const Term distance = squaredDistance(closed.variables, 0);
  const std::vector<Face> faces = facesOf(distance, withDomainAsFaces(closed), {.mayBeSearched = false});
  if (!allComplete(faces)) return std::nullopt;
  Interval farthest;
  for (const Face& face : faces) {
    for (const Candidate& candidate : face.candidates) farthest = larger(farthest, candidate.value.range);
  }
  if (!farthest.isDefined()) return std::nullopt;
  const Scalar beyond = floor(Rational::fromDouble(farthest.high)) + 1;
  const Membership far = somePointOf(closed.with({distance - beyond}), false);
  return far.point || far.isProved ? std::optional(!far.point) : std::nullopt;
}

std::vector<Term> multipliersBeside(const std::vector<Term>& variables, std::size_t count) {
  if (variables.size() + count > kMostVariables) {
    throw Error(ErrorKind::Limit, "The variables and Lagrange’s multipliers together may number at most " +
                                      std::to_string(kMostVariables) + ".");
  }
  std::vector<Term> multipliers;
  for (const char* name : {"λ", "μ", "ν", "ξ", "ρ", "σ", "τ", "ω"}) {
    const bool isTaken =
        std::any_of(variables.begin(), variables.end(), [&](const Term& x) { return x.key() == name; });
    if (!isTaken && multipliers.size() < count)
      multipliers.push_back(Term::variable(variables.size() + multipliers.size(), name));
  }
  return multipliers;
}

}  // namespace quadrica::analysis
