#include "math/analysis/values.hpp"

#include <algorithm>
#include <cmath>

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

/// A power series in t, cut off after a fixed number of coefficients.
struct Series {
  Intervals c;

  Series constant(const Interval& value) const {
    Series result{Intervals(c.size())};
    result.c[0] = value;
    return result;
  }
};

Series operator+(Series a, const Series& b) {
  for (std::size_t k = 0; k < a.c.size(); ++k) a.c[k] += b.c[k];
  return a;
}

Series operator*(const Series& a, const Series& b) {
  Series product = a.constant(0);
  for (std::size_t k = 0; k < a.c.size(); ++k) {
    for (std::size_t j = 0; j <= k; ++j) product.c[k] += a.c[j] * b.c[k - j];
  }
  return product;
}

Series reciprocal(const Series& a) {
  Series result = a.constant(1 / a.c[0]);
  for (std::size_t k = 1; k < a.c.size(); ++k) {
    for (std::size_t j = 1; j <= k; ++j) result.c[k] += -(a.c[j] * result.c[k - j]) / a.c[0];
  }
  return result;
}

/// Coefficient k of w, where w′ = slope·u′. It reads the slope's coefficients below k only.
Interval integrated(const Series& slope, const Series& u, std::size_t k) {
  Interval sum;
  for (std::size_t j = 1; j <= k; ++j) sum += static_cast<double>(j) * u.c[j] * slope.c[k - j];
  return sum / static_cast<double>(k);
}

/// first(u) and second(u), where first′ = second and second′ = sign·first.
std::pair<Series, Series> coupled(Function first, Function second, double sign, const Series& u) {
  std::pair both{u.constant(applied(first, u.c[0])), u.constant(applied(second, u.c[0]))};
  for (std::size_t k = 1; k < u.c.size(); ++k) {
    both.first.c[k] = integrated(both.second, u, k);
    both.second.c[k] = sign * integrated(both.first, u, k);
  }
  return both;
}

Series seriesOf(const Term& term, const std::vector<Series>& x);

Series applied(Function function, const Series& u) {
  const auto withSlope = [&](const Series& slope) {
    Series w = u.constant(analysis::applied(function, u.c[0]));
    for (std::size_t k = 1; k < u.c.size(); ++k) w.c[k] = integrated(slope, u, k);
    return w;
  };
  const auto circular = [&] { return coupled(Function::Sin, Function::Cos, -1, u); };
  const auto hyperbolic = [&] { return coupled(Function::Sinh, Function::Cosh, 1, u); };
  switch (function) {
    case Function::Exp: return coupled(function, function, 1, u).first;
    case Function::Ln: return withSlope(reciprocal(u));
    case Function::Sin: return circular().first;
    case Function::Cos: return circular().second;
    case Function::Tan: return circular().first * reciprocal(circular().second);
    case Function::Sinh: return hyperbolic().first;
    case Function::Cosh: return hyperbolic().second;
    case Function::Tanh: return hyperbolic().first * reciprocal(hyperbolic().second);
    case Function::Atan: return withSlope(reciprocal(u.constant(1) + u * u));
    case Function::Abs: return withSlope(u.constant(analysis::applied(Function::Sign, u.c[0])));
    case Function::Sign: return withSlope(u.constant(0));
    case Function::Asin:
    case Function::Acos: break;
    default: return seriesOf(definitionOf(function, Term::variable(0, "u")).value(), {u});
  }
  const Series logarithm = applied(Function::Ln, u.constant(1) + u.constant(-1) * u * u);
  return withSlope(u.constant(function == Function::Asin ? 1 : -1) *
                   applied(Function::Exp, u.constant(-0.5) * logarithm));
}

Series wholePower(const Series& base, const Integer& exponent) {
  const Series factor = exponent.sign() < 0 ? reciprocal(base) : base;
  const Integer count = abs(exponent);
  Series result = base.constant(1);
  for (std::size_t bit = count.bitLength(); bit-- > 0;) {
    result = count.bit(bit) ? result * result * factor : result * result;
  }
  result.c[0] = analysis::wholePower(base.c[0], exponent);
  return result;
}

double wholePower(double base, const Integer& exponent) {
  return exponent == 2 ? base * base : std::pow(base, exponent.toDouble());
}

using analysis::applied;
using analysis::wholePower;

/// One operation, where `value` gives the value of an operand.
template <class T, class ValueOf>
T combined(Kind kind, const std::vector<Term>& operands, Function function, const ValueOf& value) {
  if (kind == Kind::Call) return applied(function, value(operands[0]));
  if (kind == Kind::Power) {
    if (operands[0].is(Kind::E)) return applied(Function::Exp, value(operands[1]));
    if (operands[1].isInteger()) return wholePower(value(operands[0]), operands[1].number().integer());
    const T base = value(operands[0]);
    const bool isOdd = isOddRoot(operands[1]);
    const T size =
        applied(Function::Exp, value(operands[1]) * applied(Function::Ln, isOdd ? applied(Function::Abs, base) : base));
    return isOdd && operands[1].number().rational().numerator().isOdd() ? size * applied(Function::Sign, base) : size;
  }
  T result = value(operands[0]);
  for (std::size_t i = 1; i < operands.size(); ++i) {
    result = kind == Kind::Sum ? result + value(operands[i]) : result * value(operands[i]);
  }
  return result;
}

template <class T, class Constant>
T evaluated(const Term& term, const std::vector<T>& x, const Constant& constant) {
  if (term.isConstant()) return constant(term.range());
  if (term.is(Kind::Variable)) return x[term.index()];
  return combined<T>(term.kind(), term.operands(), term.function(),
                     [&](const Term& operand) { return evaluated(operand, x, constant); });
}

Series seriesOf(const Term& term, const std::vector<Series>& x) {
  return evaluated(term, x, [&](const Interval& range) { return x[0].constant(range); });
}

}  // namespace

double roundedAt(const Term& term, const std::vector<double>& x) {
  return evaluated(term, x, [](const Interval& range) { return range.middle(); });
}

Interval rangeOver(const Term& term, const Intervals& box) {
  return evaluated(term, box, [](const Interval& range) { return range; });
}

Interval rangeOfConstant(Kind kind, const std::vector<Term>& operands, Function function) {
  return combined<Interval>(kind, operands, function, [](const Term& operand) { return operand.range(); });
}

Quantity quantityAt(const Term& term, const Quantities& point) {
  if (term.isConstant()) return term;
  const auto exact = exactTerms(point);
  return exact ? Quantity(substituted(term, *exact)) : Quantity(rangeOver(term, rangesOf(point)));
}

Quantities quantitiesAt(const std::vector<Term>& terms, const Quantities& point) {
  Quantities values;
  values.reserve(terms.size());
  for (const Term& term : terms) values.push_back(quantityAt(term, point));
  return values;
}

Estimate toEstimate(const Quantity& a) {
  if (a.isNumber()) return a.exact->number();
  if (!a.range.isDefined())
    throw Error(ErrorKind::Limit, "A number in this calculation is beyond 10^308, where floating-point numbers end.");
  const double middle = a.range.middle();
  return Estimate::around(middle, std::max(a.range.high - middle, middle - a.range.low));
}

int signOf(const Quantity& a) { return a.isNumber() ? a.exact->number().sign() : a.range.sign(); }

Intervals seriesAlong(const Term& term, const Intervals& box, const Intervals& direction, std::size_t degree) {
  const Series zero{Intervals(degree + 1)};
  std::vector<Series> x;
  for (std::size_t i = 0; i < box.size(); ++i) {
    x.push_back(zero.constant(box[i]));
    if (degree > 0) x.back().c[1] = direction[i];
  }
  return x.empty() ? zero.constant(term.range()).c : seriesOf(term, x).c;
}

std::optional<Polynomial> asPolynomial(const Term& term, int most) {
  if (term.is(Kind::Number) && term.number().isRational()) return term.number();
  if (term.is(Kind::Variable)) return Polynomial::letter(term.key());
  std::vector<Term> operands = term.operands();
  if (term.is(Kind::Power)) {
    if (!term[1].isInteger() || term[1].number().sign() < 0 || term[1].number().integer() > most) return std::nullopt;
    operands.assign(static_cast<std::size_t>(term[1].number().integer().toInt64()), term[0]);
  } else if (!term.is(Kind::Sum) && !term.is(Kind::Product)) {
    return std::nullopt;
  }
  Polynomial result = term.is(Kind::Sum) ? 0 : 1;
  std::optional<Polynomial> part;
  for (const Term& operand : operands) {
    if (!part || !term.is(Kind::Power)) part = asPolynomial(operand, most);
    if (!part || (!term.is(Kind::Sum) && result.degree() + part->degree() > most)) return std::nullopt;
    result = term.is(Kind::Sum) ? std::move(result) + *part : result * *part;
  }
  return result;
}

Term termOf(const Polynomial& polynomial, const std::vector<Term>& variables) {
  std::vector<Term> summands;
  for (const auto& [monomial, coefficient] : polynomial.terms()) {
    Term summand = coefficient;
    for (const auto& [letter, exponent] : monomial) {
      for (const Term& variable : variables) {
        if (variable.key() == letter) summand = summand * power(variable, exponent);
      }
    }
    summands.push_back(summand);
  }
  return sumOfTerms(summands);
}

}  // namespace quadrica::analysis
