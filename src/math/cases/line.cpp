#include "math/cases/line.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "math/polynomials/digits.hpp"
#include "math/polynomials/factorisation.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica::parametric {
namespace {

constexpr int kMostConjugations = 4;
constexpr int kLargestTrialDivisor = 100'000;

/// Strictly between the bounds: 0 if it can be, else a number near 0 with a small power of two as its denominator.
Rational simpleNumberBetween(const Rational& low, const Rational& high) {
  if (low.sign() < 0) return high.sign() > 0 ? 0 : -simpleNumberBetween(-high, -low);
  for (Integer denominator = 1;; denominator *= 2) {
    Rational candidate(floor(low * denominator) + 1, denominator);
    if (candidate < high) return candidate;
  }
}

/// The image of f when the root of one prime in its coefficients changes sign.
Polynomial someConjugate(const Polynomial& f) {
  Integer prime;
  Polynomial image;
  for (const auto& [monomial, coefficient] : f.terms()) {
    const Surd surd = coefficient.surd();
    for (const Surd::Term& term : surd.terms()) {
      if (prime.isZero() && term.radicand != 1) {
        for (prime = 2; prime < kLargestTrialDivisor && !divides(prime, term.radicand);) prime += 1;
        if (!divides(prime, term.radicand)) prime = term.radicand;
      }
      const bool flips = !prime.isZero() && divides(prime, term.radicand);
      image += Polynomial(squareRoot(term.radicand) * (flips ? -term.coefficient : term.coefficient), monomial);
    }
  }
  return image;
}

/// A multiple with rational coefficients.
Polynomial rationalMultiple(Polynomial f) {
  f = normalised(f);
  for (int round = 0; !hasRationalCoefficients(f); ++round) {
    static_assert(kMostConjugations == 4, "The message spells the number out.");
    if (round == kMostConjugations)
      throw Error(ErrorKind::Limit, "With a letter, the entries may hold the square roots of four primes at most.");
    f = f * someConjugate(f);
  }
  return f;
}

/// Of a polynomial with square roots among its coefficients.
int signAtRoot(const Univariate& g, const Univariate& minimal, RealRoot& root) {
  const Univariate common = gcd(minimal, g);
  if (common(root.low()).sign() != common(root.high()).sign()) return 0;
  const Scalar reach = abs(root.low()) + abs(root.high());
  Scalar steepest;
  for (int k = 1; k <= g.degree(); ++k) steepest += abs(g.coefficient(k)) * k * pow(reach, k - 1);
  for (;; root.bisect()) {
    const Scalar value = g(root.middle());
    if ((abs(value) - steepest * (root.high() - root.low())).sign() > 0) return value.sign();
  }
}

std::vector<Cell> rootsOf(const std::string& letter, const Univariate& minimal) {
  std::vector<Cell> cells;
  std::vector<RealRoot> roots = realRoots(minimal);
  for (RealRoot& root : roots) root.approximate(16);
  for (std::size_t k = 0; k < roots.size(); ++k) {
    Cell& cell = cells.emplace_back();
    cell.letter = letter;
    cell.minimal = minimal;
    cell.root = roots[k];
    if (minimal.degree() <= 2) cell.exact = rootsOfLowDegree(minimal)[k];
    if (minimal.degree() == 1) cell.root = RealRoot({}, cell.exact->rational(), cell.exact->rational());
    if (k > 0) cell.below = cells[k - 1].above = simpleNumberBetween(roots[k - 1].high(), roots[k].low());
  }
  return cells;
}

/// Whether a is less than b. They must differ, and their bounds are narrowed until they do not touch.
bool isBefore(RealRoot& a, RealRoot& b) {
  while (a.high() >= b.low() && b.high() >= a.low()) {
    a.bisect();
    b.bisect();
  }
  return a.high() < b.low();
}

}  // namespace

int Cell::signOf(const Polynomial& f) {
  if (exact) return withValue(f, letter, *exact).leadingCoefficient().sign();
  const Univariate rest = Univariate::in(letter, f) % minimal;
  if (rest.isZero()) return 0;
  return hasRationalCoefficients(f) ? root->signOf(rest) : signAtRoot(rest, minimal, *root);
}

int Cell::sign(const Scalar& a) { return signOf(a.numerator()) * (a.isPolynomial() ? 1 : signOf(a.denominator())); }

Scalar Cell::simplified(const Scalar& a) {
  if (!isRoot() || !a.hasLetters()) return a;
  if (exact) return substitute(a, {{letter, *exact}});
  if (vanishes(a)) return 0;
  const std::vector divisor{minimal(Scalar::letter(letter)).numerator()};
  return Scalar::quotient(remainderBy(a.numerator(), divisor), remainderBy(a.denominator(), divisor));
}

Rational Cell::position() { return exact ? exact->surd().approximate(64) : root->approximate(64); }

Condition Cell::compared(Signs signs) const {
  const Scalar t = Scalar::letter(letter);
  const auto against = [&](const Scalar& bound, Signs wanted) { return Comparison{(t - bound).numerator(), wanted}; };
  if (exact) return {{against(*exact, signs)}};
  const bool rises = minimal(root->high()).sign() > 0;
  Condition condition{{{normalised(minimal(t).numerator()), rises ? signs : negatedSigns(signs)}}};
  if (below && (signs & kBelowZero)) condition.push_back({against(*below, kBelowZero | kAtZero)});
  if (above && (signs & kAboveZero)) condition.push_back({against(*above, kAboveZero | kAtZero)});
  if (below) condition[0].push_back(against(*below, kAboveZero));
  if (above) condition[0].push_back(against(*above, kBelowZero));
  return condition;
}

std::vector<Cell> cellsOf(const std::string& letter, const std::vector<Polynomial>& polynomials) {
  std::vector<Cell> roots;
  for (const Polynomial& f : polynomials) {
    if (f.degree() < 1) continue;
    for (const PolynomialFactor& factor : factoriseOverRationals(Univariate::in(letter, rationalMultiple(f)))) {
      for (Cell& cell : rootsOf(letter, factor.polynomial)) {
        const auto isSame = [&](const Cell& known) {
          return known.minimal == cell.minimal && known.below == cell.below;
        };
        if (std::any_of(roots.begin(), roots.end(), isSame)) continue;
        if (!hasRationalCoefficients(f) && !cell.vanishes(Scalar(f))) continue;
        auto next = roots.begin();
        while (next != roots.end() && isBefore(*next->root, *cell.root)) ++next;
        roots.insert(next, std::move(cell));
      }
    }
  }
  const Rational reach = roots.empty() ? 1 : abs(roots.front().root->low()) + abs(roots.back().root->high()) + 2;
  std::vector<Cell> cells;
  for (std::size_t k = 0; k <= roots.size(); ++k) {
    Cell& interval = cells.emplace_back();
    interval.letter = letter;
    interval.exact = simpleNumberBetween(k == 0 ? -reach : roots[k - 1].root->high(),
                                         k == roots.size() ? reach : roots[k].root->low());
    if (k < roots.size()) cells.push_back(roots[k]);
  }
  return cells;
}

Condition bothOf(const Condition& first, const Condition& second) {
  Condition both;
  for (const Conjunction& a : first) {
    for (const Conjunction& b : second) {
      Conjunction& joined = both.emplace_back(a);
      joined.insert(joined.end(), b.begin(), b.end());
    }
  }
  return both;
}

}  // namespace quadrica::parametric
