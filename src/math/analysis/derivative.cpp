#include "math/analysis/derivative.hpp"

#include <cmath>

#include "math/analysis/values.hpp"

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
    case Function::Cot: return -power(applied(Function::Sin, u), -2);
    case Function::Sec: return applied(function, u) * applied(Function::Tan, u);
    case Function::Csc: return -applied(function, u) * applied(Function::Cot, u);
    case Function::Acot: return -power(1 + power(u, 2), -1);
    case Function::Coth: return -power(applied(Function::Sinh, u), -2);
    case Function::Asinh: return power(power(u, 2) + 1, minusHalf);
    case Function::Acosh: return power(power(u, 2) - 1, minusHalf);
    case Function::Atanh:
    case Function::Acoth: return power(1 - power(u, 2), -1);
    case Function::Log10: return power(u, -1) / applied(Function::Ln, Term(10));
    case Function::Log2: return power(u, -1) / applied(Function::Ln, Term(2));
    case Function::Sign: break;
  }
  return 0;
}

Term byBase(const Term& term) { return term[1] * power(term[0], term[1] - 1); }
Term byExponent(const Term& term) { return term * applied(Function::Ln, term[0]); }

/// Writes 1 − cos² u for each sin² u in the summands and factors of a simplified term.
Term withoutSquaredSines(const Term& term) {
  if (term.is(Kind::Sum) || term.is(Kind::Product)) {
    std::vector<Term> operands = term.operands();
    for (Term& operand : operands) operand = withoutSquaredSines(operand);
    return simplifiedNode(term.kind(), operands);
  }
  constexpr int kHighestPower = 8;
  if (!term.is(Kind::Power) || !term[0].is(Kind::Call) || term[0].function() != Function::Sin || !term[1].isInteger())
    return term;
  const Integer& exponent = term[1].number().integer();
  if (exponent < 2 || exponent > kHighestPower) return term;
  return (1 - power(applied(Function::Cos, term[0][0]), 2)) * withoutSquaredSines(power(term[0], term[1] - 2));
}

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

SmoothFunction::SmoothFunction(const Term& verbatim, std::vector<Term> letters)
    : typed(verbatim),
      variables(std::move(letters)),
      simplified(substituted(verbatim)),
      gradient(jacobianOf({simplified}, variables.size()).entries()),
      hessian(jacobianOf(gradient, variables.size())) {
  for (std::size_t i = 0; i < variables.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) hessian(i, j) = hessian(j, i);
  }
}

Quantities SmoothFunction::gradientAt(const Quantities& point) const { return quantitiesAt(gradient, point); }

Matrix<Quantity> SmoothFunction::hessianAt(const Quantities& point) const {
  return hessian.map([&](const Term& entry) { return quantityAt(entry, point); });
}

std::optional<bool> agreesWithSeries(const Term& typed, const Intervals& box, const Intervals& gradient,
                                     const Matrix<Quantity>& hessian) {
  bool agrees = true;
  for (std::size_t i = 0; i < box.size(); ++i) {
    for (std::size_t j = i; j < (hessian.empty() ? i + 1 : box.size()); ++j) {
      Intervals direction(box.size());
      direction[i] = direction[j] = 1;
      const Intervals series = seriesAlong(typed, box, direction, hessian.empty() ? 1 : 2);
      Intervals claimed{series[0], dot(gradient, direction)};
      if (!hessian.empty())
        claimed.push_back(dot(direction, hessian.map([](const Quantity& a) { return a.range; }) * direction) / 2);
      if (!allDefined(series) || !allDefined(claimed)) return std::nullopt;
      for (std::size_t k = 1; k < series.size(); ++k) agrees &= series[k].meets(claimed[k]);
    }
  }
  return agrees;
}

Term shortenedByPythagoras(const Term& simplified) {
  const Term other = withoutSquaredSines(simplified);
  return other.key().size() < simplified.key().size() ? other : simplified;
}

Term determinantOf(const Matrix<Term>& a) {
  std::vector<Term> summands{a.empty() ? 1 : 0};
  for (std::size_t j = 0; j < a.columns(); ++j)
    summands.push_back(a(0, j) * determinantOf(a.without(0, j)) * (j % 2 == 0 ? 1 : -1));
  return sumOfTerms(summands);
}

std::optional<bool> agreesAtTestPoint(const SmoothFunction& f, const std::vector<Quantities>& known,
                                      const Intervals& box) {
  const std::size_t n = f.variables.size();
  std::vector<Intervals> samples;
  for (const double reach : {0.7, -0.6, 0.05, 3.1, -4.3, 12.0, 150.0, -150.0, 2e4, -2e4}) {
    for (const double twist : {0.83, -0.91}) {
      Intervals& sample = samples.emplace_back();
      for (std::size_t i = 0; i < n; ++i) sample.emplace_back(reach * std::pow(twist, i));
    }
  }
  for (const Quantities& point : known) samples.push_back(rangesOf(point));
  for (const double share : {0.07, -0.61, 0.83}) {
    if (box.empty()) break;
    Intervals& sample = samples.emplace_back();
    for (const Interval& side : box) sample.emplace_back(side.middle() + share * side.radius());
  }
  for (const Intervals& sample : samples) {
    const Quantities at(sample.begin(), sample.end());
    if (const auto agrees = agreesWithSeries(f.typed, sample, rangesOf(f.gradientAt(at)), f.hessianAt(at)))
      return agrees;
  }
  return std::nullopt;
}

}  // namespace quadrica::analysis
