#include "math/analysis/derivative.hpp"

#include "base/progress.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

Term slopeOf(Function function, const Term& u) {
  const Term minusHalf = Scalar(Rational(-1, 2));
  switch (function) {
    case Function::Exp: return applied(function, u);
    case Function::Ln: return power(u, -1);
    case Function::Sin: return applied(Function::Cos, u);
    case Function::Cos: return -applied(Function::Sin, u);
    case Function::Tan: return power(applied(Function::Cos, u), -2);
    case Function::Asin: return power(1 - power(u, 2), minusHalf);
    case Function::Acos: return -power(1 - power(u, 2), minusHalf);
    case Function::Atan: return power(1 + power(u, 2), -1);
    case Function::Sinh: return applied(Function::Cosh, u);
    case Function::Cosh: return applied(Function::Sinh, u);
    case Function::Tanh: return power(applied(Function::Cosh, u), -2);
    case Function::Abs: return applied(Function::Sign, u);
    case Function::Sign: break;
  }
  return 0;
}

Term byBase(const Term& term) { return term[1] * power(term[0], term[1] - 1); }
Term byExponent(const Term& term) { return term * applied(Function::Ln, term[0]); }

}  // namespace

std::optional<Chain> chainOf(const Term& term, std::size_t variable) {
  if (term.is(Kind::Call)) return Chain{term[0], slopeOf(term.function(), term[0])};
  if (!term.is(Kind::Power)) return std::nullopt;
  if (!term[1].dependsOn(variable)) return Chain{term[0], byBase(term)};
  if (!term[0].dependsOn(variable)) return Chain{term[1], byExponent(term)};
  return std::nullopt;
}

Term derivative(const Term& term, std::size_t variable) {
  if (!term.dependsOn(variable)) return 0;
  if (term.is(Kind::Variable)) return 1;
  if (const auto chain = chainOf(term, variable)) return chain->outer * derivative(chain->inner, variable);
  if (term.is(Kind::Power)) {
    return byBase(term) * derivative(term[0], variable) + byExponent(term) * derivative(term[1], variable);
  }
  std::vector<Term> summands;
  for (std::size_t i = 0; i < term.operands().size(); ++i) {
    if (!term[i].dependsOn(variable)) continue;
    Term others = 1;
    for (std::size_t j = 0; term.is(Kind::Product) && j < term.operands().size(); ++j) {
      if (j != i) others = others * term[j];
    }
    summands.push_back(others * derivative(term[i], variable));
  }
  return sumOfTerms(summands);
}

Matrix<Term> jacobianOf(const std::vector<Term>& terms, std::size_t variables) {
  return Matrix<Term>::generate(terms.size(), variables,
                                [&](std::size_t i, std::size_t j) { return derivative(terms[i], j); });
}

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

Intervals taylorAlong(const std::vector<TaylorTerm>& terms, const Intervals& direction) {
  Intervals coefficients(terms.back().degree + 1);
  for (const TaylorTerm& term : terms) {
    Interval part = term.value.range() / Interval::around(term.factorials);
    for (std::size_t i = 0; i < direction.size(); ++i) part = part * wholePower(direction[i], term.orders[i]);
    coefficients[term.degree] += part;
  }
  return coefficients;
}

}  // namespace quadrica::analysis
