#include "math/binary/representation.hpp"

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "math/binary/form_table.hpp"
#include "math/integers/modular.hpp"

namespace quadrica {
namespace {

using Method = Representations::Method;
using Candidate = Representations::Candidate;

constexpr std::size_t kEasilyFactoredBits = 80;
constexpr std::size_t kMostSolutionBits = 4 * limits::kNumberBits;

LatticePoint withPositiveSign(const LatticePoint& point) { return std::max(point, {-point.x, -point.y}); }

std::vector<LatticePoint> sortedSet(std::vector<LatticePoint> points) {
  std::sort(points.begin(), points.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

[[noreturn]] void refuseSize() {
  throw Error(ErrorKind::Limit, "There are solutions, but they are too long to write down: over " +
                                    std::to_string(kLeastOmittedDigits) + " digits.");
}

/// The forms [m, b, ∗] for m = n/divisor², given the primes of n.
void addCandidates(Representations& result, const Integer& discriminant, const Integer& n, const Integer& divisor) {
  const Integer m = n / (divisor * divisor);
  Integer rest = 4 * m;
  std::vector<PrimePower> modulus{{2, removePowers(rest, 2)}};
  for (const PrimePower& factor : result.factors) {
    if (const int exponent = removePowers(rest, factor.prime)) modulus.push_back({factor.prime, exponent});
  }
  for (const Integer& b : allSqrtsMod(discriminant, modulus, 2 * kMostCandidates)) {
    if (b >= 2 * abs(m)) break;
    const BinaryForm form = BinaryForm::completed(m, b, discriminant);
    if (form.content() != 1) continue;
    result.candidates.push_back({divisor, form, reduceForm(form)});
    result.candidates.back().reduction.moves = {};
  }
  if (result.candidates.size() > kMostCandidates) {
    throw Error(ErrorKind::Limit, "This number has so many factors that there are over " +
                                      std::to_string(kMostCandidates) + " cases to try.");
  }
}

/// `between` takes the reduced form of f to that of the candidate.
void solve(Candidate& candidate, const FormReduction& reduction, const Unimodular& between) {
  const LatticePoint first{candidate.divisor, 0};
  candidate.solution = first.moved(candidate.reduction.change.inverse()).moved(between).moved(reduction.change);
}

void matchDefinite(Representations& result) {
  for (Candidate& candidate : result.candidates) {
    if (candidate.reduction.form != result.reduction.form) continue;
    solve(candidate, result.reduction, {});
    LatticePoint point = *candidate.solution;
    for (int i = 0; i < result.automorphs->order; ++i) {
      result.solutions.push_back(point = point.moved(result.automorphs->generator));
    }
  }
}

/// The steps from `start` to each candidate on its cycle by the shorter way round; backward ones are negative.
std::vector<std::optional<std::int64_t>> placesOnCycle(const BinaryForm& start,
                                                       const std::vector<Candidate>& candidates) {
  FormTable wanted(candidates.size());
  for (std::size_t i = 0; i < candidates.size(); ++i) wanted.insert(candidates[i].reduction.form, i);
  std::vector<std::optional<std::int64_t>> places(candidates.size());
  std::size_t missing = places.size();
  const auto visit = [&](const BinaryForm& form, std::int64_t place) {
    wanted.find(form, [&](std::size_t i) {
      if (places[i] || candidates[i].reduction.form != form) return false;
      places[i] = place;
      --missing;
      return false;
    });
  };
  // The length of a cycle is even, so the two walks meet on a form.
  CycleWalk ahead(start);
  CycleWalk back(start.reversed());
  for (std::int64_t steps = 0;; ++steps, ahead.advance(), back.advance()) {
    const BinaryForm behind = back.form().reversed();
    visit(ahead.form(), steps);
    visit(behind, -steps);
    if (missing == 0 || (steps > 0 && ahead.form() == behind)) return places;
    if (ahead.isExhausted()) throw Error(ErrorKind::Limit, "The cycle of this form is too long to walk.");
  }
}

void matchIndefinite(Representations& result) {
  std::vector<Candidate>& candidates = result.candidates;
  const BinaryForm& start = result.reduction.form;
  const auto places = placesOnCycle(start, candidates);
  std::size_t bits = 0;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    if (!places[i]) continue;
    const bool isAhead = *places[i] >= 0;
    const auto between = changeAlongCycle(isAhead ? start : candidates[i].reduction.form, std::abs(*places[i]));
    if (!between || (bits += between->bitLength()) > kMostSolutionBits) refuseSize();
    solve(candidates[i], result.reduction, isAhead ? *between : between->inverse());
    LatticePoint& point = *candidates[i].solution;
    point = result.automorphs ? nearestInOrbit(point, result.automorphs->generator) : withPositiveSign(point);
    result.solutions.push_back(point);
  }
}

/// A long n may be hard to factor, and a large common divisor with Δ may give very many roots.
bool mayHaveCostlyRoots(const BinaryForm& f, const Integer& n) {
  return n.bitLength() > kEasilyFactoredBits || gcd(n, f.discriminant()) > kMostCandidates;
}

void solveByRoots(Representations& result, const BinaryForm& f, const Integer& n) {
  result.factors = factorInteger(n);
  const Integer discriminant = f.discriminant();
  for (const Integer& divisor : divisorsOf(rootOfSquarePart(result.factors))) {
    reportProgress("Finding square roots of the discriminant");
    addCandidates(result, discriminant, n, divisor);
  }
  if (discriminant.sign() < 0) return matchDefinite(result);
  if (!result.candidates.empty()) matchIndefinite(result);
}

void solveForZero(Representations& result, FormKind kind) {
  result.method = Method::Zero;
  result.solutions.push_back({0, 0});
  if (kind != FormKind::Split && kind != FormKind::Degenerate) return;
  result.complete = false;
  const BinaryForm& reduced = result.reduction.form;
  const auto add = [&](const LatticePoint& point) {
    result.solutions.push_back(withPositiveSign(point.moved(result.reduction.change)));
  };
  add({0, 1});
  if (kind == FormKind::Split) add({reduced.b, -reduced.a});
}

void solveByDivisors(Representations& result, const Integer& n) {
  result.method = Method::Divisors;
  result.factors = factorInteger(n);
  const BinaryForm& reduced = result.reduction.form;
  for (const Integer& x : divisorsOf(result.factors)) {
    const Integer rest = n / x - reduced.a * x;
    if (!divides(reduced.b, rest)) continue;
    result.solutions.push_back(withPositiveSign(LatticePoint{x, rest / reduced.b}.moved(result.reduction.change)));
  }
  if (result.solutions.size() > kMostCandidates) {
    throw Error(ErrorKind::Limit, "There are over " + std::to_string(kMostCandidates) + " solutions.");
  }
}

/// The automorphs of x² add multiples of x to y, so y modulo x tells the orbits apart.
void solveSquare(Representations& result, const Integer& n) {
  result.method = Method::Square;
  if (!isSquare(abs(n))) return;
  const Integer x = isqrt(abs(n));
  result.complete = x <= kMostListedOrbits;
  for (std::size_t y = 0; y < kMostListedOrbits && y < x; ++y) {
    result.solutions.push_back(withPositiveSign(LatticePoint{x, y}.moved(result.reduction.change)));
  }
}

}  // namespace

Representations representationsOf(const BinaryForm& f, const Integer& n) {
  Representations result{.reduction = reduceForm(f), .automorphs = properAutomorphs(f)};
  const FormKind kind = f.kind();
  const bool takesBothSigns = kind == FormKind::Indefinite || kind == FormKind::Split;
  if (n.isZero()) {
    solveForZero(result, kind);
  } else if (!takesBothSigns && n.sign() != result.reduction.form.a.sign()) {
    result.method = Method::WrongSign;
  } else if (kind == FormKind::Split) {
    solveByDivisors(result, n);
  } else if (kind == FormKind::Degenerate) {
    solveSquare(result, n);
  } else if (auto found = !takesBothSigns && mayHaveCostlyRoots(f, n) ? searchEllipse(f, n) : std::nullopt) {
    result.method = Method::Search;
    result.solutions = std::move(*found);
  } else {
    solveByRoots(result, f, n);
  }
  std::sort(result.solutions.begin(), result.solutions.end());
  return result;
}

std::vector<LatticePoint> searchRows(const BinaryForm& f, const Integer& n, int bound) {
  const Integer discriminant = f.discriminant();
  std::vector<LatticePoint> points;
  const auto add = [&](const Integer& x, int y) { points.insert(points.end(), {{x, y}, {-x, -y}}); };
  for (int y = 0; y <= bound; ++y) {
    if (f.a.isZero()) {
      const Integer rest = n - f.c * y * y;
      if (!(f.b * y).isZero() && divides(f.b * y, rest)) add(rest / (f.b * y), y);
      continue;
    }
    const Integer square = discriminant * y * y + 4 * f.a * n;
    if (!isSquare(square)) continue;
    for (const int sign : {-1, 1}) {
      const Integer multiple = sign * isqrt(square) - f.b * y;
      if (divides(2 * f.a, multiple)) add(multiple / (2 * f.a), y);
    }
  }
  return sortedSet(std::move(points));
}

std::optional<std::vector<LatticePoint>> searchEllipse(const BinaryForm& f, const Integer& n) {
  const FormReduction reduction = reduceForm(f);
  const Integer bound = isqrt(abs(4 * reduction.form.a * n / f.discriminant()));
  if (bound > kMostSearchedRows) return std::nullopt;
  std::vector<LatticePoint> points = searchRows(reduction.form, n, static_cast<int>(bound.toInt64()));
  for (LatticePoint& point : points) point = point.moved(reduction.change);
  std::sort(points.begin(), points.end());
  return points;
}

std::vector<LatticePoint> orbitNear(const LatticePoint& start, const Unimodular& generator) {
  std::vector<LatticePoint> orbit;
  for (const Unimodular& step : {generator, generator.inverse()}) {
    LatticePoint point = start;
    for (int k = 0; k <= 2; ++k, point = point.moved(step)) orbit.insert(orbit.end(), {point, {-point.x, -point.y}});
  }
  std::erase(orbit, start);
  return sortedSet(std::move(orbit));
}

LatticePoint nearestInOrbit(LatticePoint point, const Unimodular& generator) {
  // The squared distance is a convex function of k. Of two points equally far, the later in sorted order is taken.
  const auto isNearer = [](const LatticePoint& p, const LatticePoint& q) {
    const auto order = p.x * p.x + p.y * p.y <=> q.x * q.x + q.y * q.y;
    return order == 0 ? p > q : order < 0;
  };
  point = withPositiveSign(point);
  for (const Unimodular& step : {generator, generator.inverse()}) {
    for (LatticePoint next; isNearer(next = withPositiveSign(point.moved(step)), point);) point = next;
  }
  return point;
}

}  // namespace quadrica
