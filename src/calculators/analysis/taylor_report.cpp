#include "calculators/analysis/taylor_report.hpp"

#include <cmath>

#include "calculators/analysis/derivative_steps.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kListedTaylorTerms = 21;
constexpr std::size_t kLongestListedDerivative = 160;

Formula symbolOf(const Expansion& e) { return math("T_#", e.degree); }

/// The coefficient times the powers of x − a, y − b, …; empty if it is 0.
Formula taylorSummand(const Expansion& e, const TaylorTerm& term, bool exact) {
  std::vector<Formula> powers;
  for (std::size_t i = 0; i < e.point.size(); ++i) {
    if (term.orders[i] == 0) continue;
    const Formula offset =
        asBase(sumOf({toFormula(e.f.variables[i]), e.point[i].isZero() ? Formula() : toFormula(-e.point[i])}));
    powers.push_back(term.orders[i] == 1 ? offset : math("#^#", offset, term.orders[i]));
  }
  const Quantity coefficient = term.coefficient();
  const Formula monomial = Formula::row(std::move(powers));
  if (coefficient.isNumber() && isReadable({coefficient})) return multipleOf(coefficient.exact->number(), monomial);
  Formula factor = exact ? toFormula(coefficient) : roundedFormula(coefficient, 7);
  if (monomial.empty()) return factor;
  return math(!exact ? "##" : coefficient.exact->is(Term::Kind::Sum) ? "(#)#" : "# · #", factor, monomial);
}

}  // namespace

void showTaylor(Answer& answer, const Expansion& e) {
  std::vector<Formula> cells{toFormula("derivative"), toFormula("formula"), toFormula("value"), toFormula("divisor")};
  Quantities coefficients;
  for (const TaylorTerm& term : e.terms) {
    coefficients.emplace_back(term.coefficient());
    if (coefficients.size() > kListedTaylorTerms) continue;
    cells.insert(cells.end(),
                 {derivativeSymbol(math("f"), e.f.variables, term.orders),
                  term.derivative.key().size() <= kLongestListedDerivative ? toFormula(term.derivative) : math("…"),
                  toFormula(Quantity(term.value)), toFormula(term.factorials)});
  }
  if (e.terms.size() > kListedTaylorTerms) cells.insert(cells.end(), 4, math("⋮"));
  std::vector<Formula> summands;
  summands.reserve(e.terms.size());
  const bool exact = isReadable(coefficients);
  for (const TaylorTerm& term : e.terms) summands.push_back(taylorSummand(e, term, exact));
  const Formula polynomial = sumOf(summands);
  answer.step(
      "build-taylor-polynomial", prose("Build the Taylor polynomial of degree #", e.degree),
      prose("Take each derivative up to this order at the point. Divide it by $k!$ for each variable that it "
            "differentiates $k$ times, and multiply by the $k$-th power of that variable’s distance from the point."),
      {Formula::table(4, std::move(cells), 1, true), math(exact ? "# = #" : "# ≈ #", symbolOf(e), polynomial)});
  Result& shown = answer.result("taylor", "Taylor polynomial", symbolOf(e), e.polynomial());
  shown.value = polynomial;
  shown.approximate = !exact;
  shown.fits = {InputKind::Expression};

  Intervals direction(e.point.size());
  for (std::size_t i = 0; i < direction.size(); ++i) direction[i] = std::sqrt(static_cast<double>(2 * i + 1));
  const Intervals series = seriesAlong(e.f.typed, rangesOf(e.at()), direction, e.degree);
  const Intervals claimed = e.coefficientsAlong(direction);
  if (!allDefined(series) || !allDefined(claimed)) {
    throw Error(ErrorKind::Limit,
                "A Taylor coefficient is beyond 10^308, where it cannot be checked. Choose a lower degree.", {},
                "degree");
  }
  answer.check("Along a line through the point, power series arithmetic gives the same Taylor coefficients.",
               std::equal(series.begin(), series.end(), claimed.begin(),
                          [](const Interval& a, const Interval& b) { return a.meets(b); }));
}

void showRemainder(Answer& answer, const Expansion& e, const std::vector<Term>& near) {
  const Term exact = substituted(e.f.typed, near);
  const Term estimate = e.polynomialAt(near);
  const Quantity error = exact - estimate;
  answer.step("compare-second-point", "Compare at the second point",
              prose("This is $p = #$.", pointFormula({near.begin(), near.end()})),
              {stated(math("f(p)"), Quantity(exact)), stated(math("#(p)", symbolOf(e)), Quantity(estimate))});
  showQuantity(answer, "remainder", "Remainder at the second point", math("f(p) − #(p)", symbolOf(e)), error);
  Intervals way(near.size());
  for (std::size_t i = 0; i < near.size(); ++i) way[i] = (near[i] - e.point[i]).range();
  const auto bound = e.remainderBound(way);
  if (!bound)
    return answer.warn("The function may not be smooth between the two points, so there is no bound on the remainder.");
  const Approximate roundedUp{bound->high * 1.006, 3};
  answer.step("bound-remainder", "Bound the remainder",
              prose("Let $g(t)$ be $f$ on the way from the first point at $t = 0$ to $p$ at $t = 1$. By Lagrange, the "
                    "remainder is the next Taylor coefficient of $g$ at some $ξ$ in between. Interval arithmetic "
                    "bounds it for all $ξ$."),
              {math("\\abs{f(p) − #(p)} = \\frac{\\abs{g^{(#)}(ξ)}}{#!} ≤ #", symbolOf(e), e.degree + 1, e.degree + 1,
                    roundedUp)});
  answer.result("remainder_bound", "Lagrange’s bound on its size", {}, roundedUp.value).value = toFormula(roundedUp);
  answer.check("The remainder lies within Lagrange’s bound.", error.range.size().low <= bound->high);
}

}  // namespace quadrica::analysis
