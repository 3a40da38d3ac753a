#include "math/analysis/taylor.hpp"

#include "base/progress.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kRemainderPieces = 32;

std::vector<TaylorTerm> taylorTerms(const Term& term, const std::vector<Term>& point, int degree) {
  std::vector<TaylorTerm> terms{{std::vector<int>(point.size()), 0, term, substituted(term, point)}};
  for (std::size_t parent = 0; terms[parent].degree < degree; ++parent) {
    reportProgress("Differentiating");
    // Differentiating by no earlier variable than before reaches each list of orders once.
    std::size_t first = point.size() - 1;
    while (first > 0 && terms[parent].orders[first] == 0) --first;
    for (std::size_t variable = first; variable < point.size(); ++variable) {
      TaylorTerm next = terms[parent];
      ++next.degree;
      next.factorials *= ++next.orders[variable];
      next.derivative = derivative(next.derivative, variable);
      next.value = substituted(next.derivative, point);
      terms.push_back(std::move(next));
    }
  }
  return terms;
}

}  // namespace

Expansion::Expansion(SmoothFunction function, std::vector<Term> centre, int highestDegree)
    : f(std::move(function)),
      point(std::move(centre)),
      degree(highestDegree),
      terms(taylorTerms(f.simplified, point, degree)) {}

Term Expansion::polynomial() const {
  std::vector<Term> summands;
  for (const TaylorTerm& term : terms) {
    if (term.value.isZero()) continue;
    std::vector<Term> factors{term.coefficient()};
    for (std::size_t i = 0; i < point.size(); ++i) {
      if (term.orders[i] > 0) factors.push_back(power(f.variables[i] - point[i], term.orders[i]));
    }
    summands.push_back(Term::verbatim(Term::Kind::Product, std::move(factors)));
  }
  return summands.empty() ? 0 : Term::verbatim(Term::Kind::Sum, std::move(summands));
}

Term Expansion::polynomialAt(const std::vector<Term>& x) const {
  std::vector<Term> summands;
  for (const TaylorTerm& term : terms) {
    Term summand = term.coefficient();
    for (std::size_t i = 0; i < point.size(); ++i) summand = summand * power(x[i] - point[i], term.orders[i]);
    summands.push_back(summand);
  }
  return sumOfTerms(summands);
}

Intervals Expansion::coefficientsAlong(const Intervals& direction) const {
  Intervals coefficients(degree + 1);
  for (const TaylorTerm& term : terms) {
    Interval part = term.value.range() / Interval::around(term.factorials);
    for (std::size_t i = 0; i < direction.size(); ++i) part = part * wholePower(direction[i], term.orders[i]);
    coefficients[term.degree] += part;
  }
  return coefficients;
}

std::optional<Interval> Expansion::remainderBound(const Intervals& way) const {
  // The remainder is the next Taylor coefficient somewhere on the way.
  Interval bound;
  for (int piece = 0; piece < kRemainderPieces; ++piece) {
    Intervals box = rangesOf(at());
    for (std::size_t i = 0; i < box.size(); ++i) box[i] += way[i] * Interval(piece, piece + 1) / kRemainderPieces;
    const Intervals series = seriesAlong(f.typed, box, way, degree + 1);
    if (!allDefined(series)) return std::nullopt;
    bound = larger(bound, series.back().size());
  }
  return bound;
}

}  // namespace quadrica::analysis
