#include "calculators/analysis/settlement_steps.hpp"

#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kMostWrittenTerms = 10;

/// The lowest terms, by rising degree.
Formula changeFormula(const Settlement& settled) {
  std::vector<Formula> terms;
  const Polynomial::Terms& all = settled.change.terms();
  for (int order = 2; order <= settled.change.degree(); ++order) {
    if (terms.size() >= kMostWrittenTerms && order > settled.leading.degree()) break;
    for (const auto& [monomial, coefficient] : all) {
      if (degree(monomial) == order) terms.push_back(toFormula(Polynomial(coefficient, monomial)));
    }
  }
  const Formula sum = settled.degree == 0 && terms.size() == all.size() ? sumOf(terms) : math("# + …", sumOf(terms));
  return settled.unit == 1 ? sum : math("# · (#)", asFactor(toFormula(settled.unit)), sum);
}

Formula approachLine(const std::vector<Term>& variables, const Settlement& settled, const Approach& approach) {
  const Scalar t =
      Scalar::letter(std::count(variables.begin(), variables.end(), Term::variable(0, "t")) > 0 ? "τ" : "t");
  std::vector<Scalar> curve;
  curve.reserve(approach.curve.size());
  for (const Univariate& coordinate : approach.curve) curve.push_back(coordinate(t));
  const Formula lowest =
      toFormula(settled.unit * approach.coefficient * power(Term::variable(0, t.toString()), approach.order));
  return math("\\text{along }# = # \\text{ it is } # + …", variables, curve, asFactor(lowest));
}

Prose reasonFor(const Settlement& settled, std::size_t n) {
  const bool isMinimum = settled.verdict == Verdict::Minimum;
  const char* kind = isMinimum ? "local minimum" : "local maximum";
  const char* sign = isMinimum ? "positive" : "negative";
  switch (settled.argument) {
    case Settlement::Argument::LeadingTerms:
      return prose(settled.leading == settled.change && settled.degree == 0
                       ? "This is # at every other point nearby, so the point is an isolated **#**."
                       : "The leading terms are # at every other point nearby, and the rest is small beside them. So "
                         "this is an isolated **#**.",
                   sign, kind);
    case Settlement::Argument::Valley:
      return prose(
          "Across the curve below, the Hessian is # definite, and on it the derivatives across it vanish to a "
          "high enough order. Along it the lowest term is even and # too. So this is an isolated **#**.",
          sign, sign, kind);
    case Settlement::Argument::Curves: break;
  }
  return prose(
      "# So $f$ takes greater and smaller values nearby: this is **no extremum**, but a saddle.",
      settled.approaches.size() > 1 ? "Along two curves through the point, the lowest terms have opposite signs."
      : n == 1                      ? "The lowest term has an odd degree, and changes its sign at the point."
               : "Along the curve below, the lowest term has an odd degree, and changes its sign at the point.");
}

void checkExpansion(Answer& answer, const SmoothFunction& f, const CriticalPoint& point, const Settlement& settled) {
  const std::size_t order = settled.degree == 0 ? settled.change.degree() : settled.degree;
  Intervals direction;
  std::map<std::string, Scalar> line;
  for (const Term& x : f.variables) {
    direction.emplace_back(static_cast<double>(2 * x.index() + 1));
    line[x.key()] = Scalar::letter("t") * (2 * x.index() + 1);
  }
  const Univariate claimed = Univariate::in("t", settled.change.substitute(line).numerator());
  const Intervals series = seriesAlong(f.typed, rangesOf(point.at), direction, order);
  if (!allDefined(series)) return;
  bool holds = true;
  for (std::size_t k = 1; k <= order; ++k)
    holds &= series[k].meets(settled.unit.range() * Interval::around(claimed.coefficient(k)));
  answer.check(
      prose("Along a line through $#$, power series arithmetic gives the same higher terms.", pointFormula(point.at)),
      holds);
}

}  // namespace

void writeSettlement(Answer& answer, const SmoothFunction& f, const CriticalPoint& point, const Settlement& settled) {
  checkExpansion(answer, f, point, settled);
  std::vector<Term> moved;
  moved.reserve(f.variables.size());
  for (const Term& x : f.variables) moved.push_back(x + point.at[x.index()].exact.value());
  std::vector<Formula> lines{math("f(#) − f(#) = #", commaSeparated(formulasOf(moved)),
                                  commaSeparated(formulasOf(point.at)), changeFormula(settled))};
  if (!settled.leading.isZero() && (settled.leading != settled.change || settled.degree > 0))
    lines.push_back(math("\\text{leading terms: }#", settled.leading));
  for (const Approach& approach : settled.approaches) {
    if (f.variables.size() > 1) lines.push_back(approachLine(f.variables, settled, approach));
  }
  answer.step("consult-higher-terms", prose("Look at the higher terms at $#$", pointFormula(point.at)),
              reasonFor(settled, f.variables.size()), std::move(lines));
}

}  // namespace quadrica::analysis
