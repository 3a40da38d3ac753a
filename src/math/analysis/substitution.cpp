#include "math/analysis/substitution.hpp"

#include <functional>

#include "base/progress.hpp"
#include "math/analysis/algebraic.hpp"
#include "math/analysis/numerator.hpp"
#include "math/analysis/values.hpp"
#include "math/numbers/size.hpp"
#include "math/numeric/estimate.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Deduction::Kind;

constexpr std::size_t kMostDeductions = 400;
/// Of an equation in several unknowns.
constexpr std::size_t kMostEquationTerms = 20;
constexpr int kHighestEquationDegree = 12;
constexpr std::size_t kLongestCoefficient = 200;

struct State {
  std::vector<Polynomial> equations;
  std::vector<Polynomial> nonzero;
  /// In the order in which they were found; each holds only unknowns that come later or stay free.
  std::vector<std::pair<std::string, Scalar>> solved;
  std::string label;
};

/// p at unknown = top/bottom, times the power of `bottom` that clears the fraction.
Polynomial putIn(const Polynomial& p, const std::string& unknown, const Polynomial& top, const Polynomial& bottom) {
  const std::vector<Polynomial> coefficients = p.coefficientsOf(unknown);
  Polynomial result;
  Polynomial scale = 1;
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    result = result * top + coefficients[k] * scale;
    if (k > 0) scale = scale * bottom;
  }
  return result;
}

bool isSmall(const Polynomial& p) {
  const bool isShort = std::all_of(p.terms().begin(), p.terms().end(),
                                   [](const auto& term) { return longestBits(term.second) <= kLongestCoefficient; });
  return isShort &&
         (p.letters().size() < 2 ? p.degree() <= 2 * kHighestEquationDegree
                                 : p.degree() <= kHighestEquationDegree && p.terms().size() <= kMostEquationTerms);
}

/// The real roots, ascending. With square roots among the coefficients, only up to degree 2 and if they are exact.
std::optional<std::vector<AlgebraicNumber>> realRootsOf(const Polynomial& p, const std::string& unknown) {
  Univariate f = Univariate::in(unknown, p);
  if (isRational(p)) return algebraicRoots(f);
  std::vector<Scalar> roots;
  for (; f.coefficient(0).isZero(); f = f / Univariate({0, 1})) roots = {0};
  f = f.monic();
  if (f.degree() > 2) return std::nullopt;
  const Scalar half = f.coefficient(1) / -2;
  const Scalar radicand = half * half - f.coefficient(0);
  if (f.degree() == 1) roots.push_back(-f.coefficient(0));
  if (f.degree() == 2 && radicand.sign() >= 0) {
    const Estimate root = rootOf(Estimate(radicand));
    if (!root.isExact()) return std::nullopt;
    roots.push_back(half - root.exact());
    if (!radicand.isZero()) roots.push_back(half + root.exact());
  }
  std::vector<AlgebraicNumber> numbers;
  numbers.reserve(roots.size());
  for (const Scalar& root : roots) numbers.push_back({RealRoot({}, 0, 0), root});
  return numbers;
}

bool allExact(const std::vector<AlgebraicNumber>& roots, bool rational) {
  return std::all_of(roots.begin(), roots.end(), [&](const AlgebraicNumber& root) {
    return root.exact && (!rational || root.exact->isRational());
  });
}

/// A factor that is free of one of the unknowns, and the rest.
std::vector<Polynomial> twoFactorsOf(const Polynomial& p) {
  for (const std::string& unknown : p.letters()) {
    Polynomial content;
    for (const Polynomial& coefficient : p.coefficientsOf(unknown)) {
      if (content.degree() != 0) content = gcd(content, coefficient);
    }
    if (content.degree() > 0) return {normalised(content), normalised(exactQuotient(p, content))};
  }
  return {};
}

bool isBinaryForm(const Polynomial& p) {
  return p.letters().size() == 2 && degree(p.terms().rbegin()->first) == p.degree();
}

/// Each move returns nothing if it does not apply, and else whether the case was solved to its end.
class Solver {
 public:
  explicit Solver(const std::vector<std::string>& unknowns) : unknowns_(unknowns) {}

  Substitution result;

  bool solve(State state, bool hasChanged) {
    reportProgress("Solving the equations");
    if (result.deductions.size() > kMostDeductions) return false;
    if (!std::all_of(state.equations.begin(), state.equations.end(), isSmall) ||
        !std::all_of(state.nonzero.begin(), state.nonzero.end(), isSmall))
      return false;
    if (!tidy(state)) return true;
    if (state.equations.empty()) return finish(state);
    if (hasChanged) note({.kind = Kind::Equations, .polynomials = state.equations});
    std::stable_sort(state.equations.begin(), state.equations.end(),
                     [](const Polynomial& a, const Polynomial& b) { return a.degree() < b.degree(); });
    for (const auto move : {&Solver::byRationalRoots, &Solver::byPlainUnknown, &Solver::byFactors, &Solver::byRatios,
                            &Solver::byRoots, &Solver::byCombining, &Solver::byDividing}) {
      for (const Polynomial& equation : state.equations) {
        if (const std::optional<bool> isSolved = (this->*move)(state, equation)) return *isSolved;
      }
    }
    return false;
  }

 private:
  void note(Deduction deduction) { result.deductions.push_back(std::move(deduction)); }

  /// Drops what holds anyway. False at a contradiction.
  bool tidy(State& state) {
    if (std::any_of(state.nonzero.begin(), state.nonzero.end(), std::mem_fn(&Polynomial::isZero))) {
      note({.kind = Kind::Contradiction});
      return false;
    }
    std::vector<Polynomial> kept;
    for (const Polynomial& equation : state.equations) {
      if (equation.isZero()) continue;
      Polynomial reduced = withoutFactorsOf(equation, state.nonzero);
      if (reduced.degree() == 0) {
        note({.kind = Kind::Contradiction, .equation = equation});
        return false;
      }
      if (std::find(kept.begin(), kept.end(), reduced) == kept.end()) kept.push_back(std::move(reduced));
    }
    state.equations = std::move(kept);
    return true;
  }

  bool assign(State state, const std::string& unknown, const Polynomial& top, const Polynomial& bottom) {
    bool hasChanged = false;
    for (Polynomial& equation : state.equations) {
      const Polynomial before = std::exchange(equation, putIn(equation, unknown, top, bottom));
      hasChanged |= !equation.isZero() && equation != before;
    }
    for (Polynomial& factor : state.nonzero) factor = putIn(factor, unknown, top, bottom);
    state.solved.emplace_back(unknown, Scalar::quotient(top, bottom));
    return solve(std::move(state), hasChanged);
  }

  State beginCase(State state, std::size_t number, Kind kind, const Polynomial& equation) {
    state.label += (state.label.empty() ? "" : ".") + std::to_string(number);
    note({.kind = kind, .equation = equation, .label = state.label});
    return state;
  }

  /// Each case takes one of the factors for the equation, and the earlier ones as not 0.
  bool splitInto(State state, const Polynomial& equation, const std::vector<Polynomial>& factors) {
    for (std::size_t k = 0; k < factors.size(); ++k) {
      State next = factors.size() > 1 ? beginCase(state, k + 1, Kind::Case, factors[k]) : state;
      std::replace(next.equations.begin(), next.equations.end(), equation, factors[k]);
      if (!solve(std::move(next), false)) return false;
      state.nonzero.push_back(factors[k]);
    }
    return true;
  }

  std::optional<bool> takeRoots(const State& state, const Polynomial& equation, bool onlyRational) {
    if (equation.letters().size() != 1) return std::nullopt;
    const std::string unknown = equation.letters()[0];
    std::optional<std::vector<AlgebraicNumber>> roots = realRootsOf(equation, unknown);
    const bool isLast = state.equations.size() == 1;
    if (!roots || (!isLast && !allExact(*roots, onlyRational))) return std::nullopt;
    Deduction found{.kind = Kind::Roots, .equation = equation, .unknown = unknown};
    for (AlgebraicNumber& root : *roots) found.numbers.push_back(root.quantity());
    note(std::move(found));
    for (std::size_t k = 0; k < roots->size(); ++k) {
      const AlgebraicNumber& root = (*roots)[k];
      if (!root.exact) {
        if (!finishAt(state, {{unknown, root}})) return false;
        continue;
      }
      const bool isCase = !isLast && roots->size() > 1;
      const State next =
          isCase ? beginCase(state, k + 1, Kind::Case, Polynomial::letter(unknown) - *root.exact) : state;
      if (!assign(next, unknown, *root.exact, 1)) return false;
    }
    return true;
  }

  std::optional<bool> byRationalRoots(const State& state, const Polynomial& p) { return takeRoots(state, p, true); }
  std::optional<bool> byRoots(const State& state, const Polynomial& p) { return takeRoots(state, p, false); }

  bool solveFor(const State& state, const Polynomial& equation, const std::string& unknown) {
    const std::vector<Polynomial> parts = equation.coefficientsOf(unknown);
    note({.kind = Kind::Solve,
          .equation = equation,
          .unknown = unknown,
          .value = Scalar::quotient(-parts[0], parts[1])});
    return assign(state, unknown, -parts[0], parts[1]);
  }

  /// Of the unknowns that occur only to the first power, the one with the simplest coefficient; the latest if equal.
  std::optional<std::pair<std::string, Polynomial>> linearUnknown(const State& state,
                                                                  const Polynomial& equation) const {
    std::optional<std::pair<std::string, Polynomial>> best;
    for (const std::string& unknown : unknowns_) {
      const std::vector<Polynomial> parts = equation.coefficientsOf(unknown);
      if (parts.size() != 2) continue;
      Polynomial doubtful = withoutFactorsOf(parts[1], state.nonzero);
      if (!best || doubtful.degree() <= best->second.degree()) best.emplace(unknown, std::move(doubtful));
    }
    return best;
  }

  std::optional<bool> byPlainUnknown(const State& state, const Polynomial& equation) {
    const auto linear = linearUnknown(state, equation);
    if (!linear || linear->second.degree() > 0) return std::nullopt;
    return solveFor(state, equation, linear->first);
  }

  std::optional<bool> byDividing(const State& state, const Polynomial& equation) {
    const auto linear = linearUnknown(state, equation);
    if (!linear) return std::nullopt;
    const auto& [unknown, divisor] = *linear;
    const Polynomial rest = equation.coefficientsOf(unknown)[0];
    State other = state;
    if (withoutFactorsOf(rest, state.nonzero).degree() != 0) {
      note({.kind = Kind::Collect, .equation = equation, .unknown = unknown});
      State vanishing = beginCase(state, 1, Kind::Case, divisor);
      std::replace(vanishing.equations.begin(), vanishing.equations.end(), equation, rest);
      vanishing.equations.push_back(divisor);
      if (!solve(std::move(vanishing), true)) return false;
      other = beginCase(state, 2, Kind::OtherCase, divisor);
    }
    other.nonzero.push_back(divisor);
    return solveFor(other, equation, unknown);
  }

  /// Cancels a term against another equation, if a simpler equation comes of it.
  std::optional<bool> byCombining(const State& state, const Polynomial& equation) {
    for (const Polynomial& other : state.equations) {
      for (const auto& [monomial, coefficient] : other.terms()) {
        const Scalar own = equation.coefficient(monomial);
        if (own.isZero() || other == equation || other.degree() > equation.degree()) continue;
        const Polynomial rest = normalised(equation * coefficient - other * own);
        const bool splits = (isBinaryForm(rest) && !isBinaryForm(equation)) ||
                            (rest.letters().size() > 1 && !twoFactorsOf(rest).empty());
        if (rest.degree() == equation.degree() && rest.letters().size() > 1 && !splits) continue;
        note({.kind = Kind::Combine, .equation = rest, .polynomials = {equation, other}});
        State next = state;
        std::replace(next.equations.begin(), next.equations.end(), equation, rest);
        return solve(std::move(next), false);
      }
    }
    return std::nullopt;
  }

  std::optional<bool> byFactors(const State& state, const Polynomial& equation) {
    const std::vector<Polynomial> factors =
        equation.letters().size() > 1 ? twoFactorsOf(equation) : std::vector<Polynomial>();
    if (factors.empty()) return std::nullopt;
    note({.kind = Kind::Factors, .equation = equation, .polynomials = factors});
    return splitInto(state, equation, {withoutRepeatedFactors(factors[0]), withoutRepeatedFactors(factors[1])});
  }

  /// No unknown divides the equation, since `byFactors` comes first.
  std::optional<bool> byRatios(const State& state, const Polynomial& equation) {
    const std::vector<std::string> letters = equation.letters();
    if (!isBinaryForm(equation)) return std::nullopt;
    const auto ratios = realRootsOf(normalised(putIn(equation, letters[0], 1, 1)), letters[1]);
    if (!ratios || !allExact(*ratios, false)) return std::nullopt;
    std::vector<Polynomial> factors;
    for (const AlgebraicNumber& ratio : *ratios)
      factors.push_back(normalised(Polynomial::letter(letters[1]) - Polynomial::letter(letters[0]) * *ratio.exact));
    note({.kind = Kind::Ratios, .equation = equation, .polynomials = factors});
    if (!factors.empty()) return splitInto(state, equation, factors);
    State origin = state;
    std::replace(origin.equations.begin(), origin.equations.end(), equation, Polynomial::letter(letters[0]));
    origin.equations.push_back(Polynomial::letter(letters[1]));
    return solve(std::move(origin), false);
  }

  std::vector<Scalar> coordinatesOf(const State& state) const {
    std::map<std::string, Scalar> values;
    for (auto entry = state.solved.rbegin(); entry != state.solved.rend(); ++entry)
      values[entry->first] = substitute(entry->second, values);
    std::vector<Scalar> coordinates;
    coordinates.reserve(unknowns_.size());
    for (const std::string& unknown : unknowns_)
      coordinates.push_back(values.try_emplace(unknown, Scalar::letter(unknown)).first->second);
    return coordinates;
  }

  void addPoint(const Quantities& point) {
    note({.kind = Kind::Solution, .numbers = point});
    std::vector<Quantities>& known = result.points;
    if (std::none_of(known.begin(), known.end(), [&](const Quantities& other) { return coincide(other, point); }))
      known.push_back(point);
  }

  bool finish(const State& state) {
    const std::vector<Scalar> coordinates = coordinatesOf(state);
    if (lettersOf(coordinates).empty()) {
      addPoint(exactly(coordinates));
    } else {
      result.families.push_back({coordinates, state.nonzero});
      note({.kind = Kind::Family});
    }
    return true;
  }

  /// At a root that has no formula. No factor that must not be 0 has it too, since `tidy` divided those out.
  bool finishAt(const State& state, AlgebraicPoint root) {
    const std::vector<Scalar> coordinates = coordinatesOf(state);
    if (lettersOf(coordinates).size() > 1) return false;
    Quantities point;
    for (const Scalar& x : coordinates) {
      if (!x.hasLetters()) {
        point.emplace_back(Term(x));
      } else if (isRational(x.numerator()) && isRational(x.denominator())) {
        point.emplace_back(valueAtRoots(x.numerator(), root).range / valueAtRoots(x.denominator(), root).range);
      } else {
        return false;
      }
    }
    addPoint(point);
    return allDefined(rangesOf(point));
  }

  const std::vector<std::string>& unknowns_;
};

}  // namespace

std::optional<std::vector<Scalar>> Family::at(const std::map<std::string, Scalar>& values) const {
  const auto vanishes = [&](const Polynomial& p) { return p.substitute(values).isZero(); };
  if (std::any_of(nonzero.begin(), nonzero.end(), vanishes)) return std::nullopt;
  std::vector<Scalar> point;
  for (const Scalar& x : coordinates) {
    if (vanishes(x.denominator())) return std::nullopt;
    point.push_back(substitute(x, values));
  }
  return point;
}

std::optional<Substitution> solveBySubstitution(const std::vector<Polynomial>& equations,
                                                const std::vector<std::string>& unknowns,
                                                const std::vector<Polynomial>& nonzero) {
  Solver solver(unknowns);
  try {
    if (solver.solve({equations, nonzero}, false)) return std::move(solver.result);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Limit) throw;
  }
  return std::nullopt;
}

bool coincide(const Quantities& a, const Quantities& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const Quantity& x, const Quantity& y) {
    return x.isNumber() && y.isNumber() ? x.exact->number() == y.exact->number() : x.range.meets(y.range);
  });
}

}  // namespace quadrica::analysis
