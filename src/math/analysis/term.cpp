#include "math/analysis/term.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <tuple>

#include "math/analysis/values.hpp"
#include "math/matrices/fourier.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

constexpr std::size_t kMostDistributedProducts = 20'000;

[[noreturn]] void refuseLength() {
  throw Error(ErrorKind::Limit,
              "The formulas in this calculation grow too long. Try a simpler function or a lower degree.");
}

std::vector<Term> partsOf(const Term& a, Kind kind) { return a.is(kind) ? a.operands() : std::vector{a}; }

Term joined(Kind kind, std::vector<Term> parts) {
  if (parts.empty()) return kind == Kind::Sum ? 0 : 1;
  return parts.size() == 1 ? parts[0] : Term::verbatim(kind, std::move(parts));
}

/// A number times factors that are none.
struct Multiple {
  Scalar coefficient = 1;
  std::vector<Term> factors;

  Term term() const {
    if (coefficient.isZero()) return 0;
    std::vector<Term> parts = factors;
    if (coefficient != 1) parts.insert(parts.begin(), coefficient);
    return joined(Kind::Product, std::move(parts));
  }
};

Multiple asMultiple(const Term& a) {
  Multiple multiple{1, partsOf(a, Kind::Product)};
  if (multiple.factors[0].is(Kind::Number)) {
    multiple.coefficient = multiple.factors[0].number();
    multiple.factors.erase(multiple.factors.begin());
  }
  return multiple;
}

const Term& baseOf(const Term& a) { return a.is(Kind::Power) ? a[0] : a; }

/// Summands stand as in a polynomial: high degrees first, x² before xy before y², the number last.
using SummandRank = std::tuple<bool, double, double, std::string>;

SummandRank rankOf(const Multiple& multiple) {
  double degree = 0;
  double lateness = 0;
  std::string key;
  for (const Term& factor : multiple.factors) {
    key += factor.key() + " ";
    if (!baseOf(factor).is(Kind::Variable) || (factor.is(Kind::Power) && !factor[1].isInteger())) continue;
    const double exponent = factor.is(Kind::Power) ? std::clamp(factor[1].number().toDouble(), -1e9, 1e9) : 1;
    degree += exponent;
    lateness += exponent * static_cast<double>(baseOf(factor).index());
  }
  return {key.empty(), -degree, lateness, key};
}

/// Factors stand as in 2πxy·eˣ·sin x.
using FactorRank = std::tuple<int, std::size_t, std::string>;

FactorRank rankOfBase(const Term& base) {
  const int group = base.is(Kind::Pi)         ? 0
                    : base.is(Kind::Variable) ? 1
                    : base.is(Kind::Call)     ? 4
                    : base.is(Kind::E)        ? 3
                                              : 2;
  return {group, base.index(), base.key()};
}

Term distributed(const Term& a, const Term& sum) {
  const std::vector<Term> left = partsOf(a, Kind::Sum);
  if (left.size() * sum.operands().size() > kMostDistributedProducts) refuseLength();
  std::vector<Term> products;
  for (const Term& first : left) {
    for (const Term& second : sum.operands()) products.push_back(first * second);
  }
  return sumOfTerms(products);
}

std::optional<Term> powerOfNumber(const Scalar& base, const Scalar& exponent) {
  if (exponent.isInteger()) return pow(base, exponent.integer());
  if (base.isZero() && exponent.sign() > 0) return 0;
  if (base.isZero()) return base.inverse();
  if (base.sign() < 0 && isOddRoot(exponent))
    return power(-base, exponent) * (exponent.rational().numerator().isOdd() ? -1 : 1);
  if (!base.isRational() || base.sign() <= 0 || !exponent.isRational()) return std::nullopt;
  const Integer& order = exponent.rational().denominator();
  const Integer& count = exponent.rational().numerator();
  if (order == 2) return pow(squareRoot(base.rational()), count);
  const Rational& radicand = base.rational();
  if (order > 64 || radicand.numerator().bitLength() > 64 || radicand.denominator().bitLength() > 64)
    return std::nullopt;
  const auto nearestRoot = [&](const Integer& a) {
    return Integer(std::llround(std::pow(a.toDouble(), 1 / order.toDouble())));
  };
  const Rational root(nearestRoot(radicand.numerator()), nearestRoot(radicand.denominator()));
  if (pow(root, order) != radicand) return std::nullopt;
  return Scalar(pow(root, count));
}

/// The sine, cosine or tangent of kπ/12; nothing at a pole.
std::optional<Scalar> atTwelfths(Function function, const Integer& k) {
  static const std::vector<Scalar> kRoots = firstPowers(complexRootOfUnity(24).value(), 24);
  const Surd root = kRoots[static_cast<std::size_t>(mod(k, 24).toInt64())].surd();
  if (function != Function::Tan) return function == Function::Sin ? root.imaginaryPart() : root.realPart();
  if (root.realPart().isZero()) return std::nullopt;
  return root.imaginaryPart() * root.realPart().inverse();
}

std::optional<Term> trigonometric(Function function, const Term& angle) {
  const Multiple multiple = asMultiple(angle);
  const Scalar twelfths = multiple.coefficient * 12;
  if (!angle.isZero() && !(multiple.factors == std::vector{Term::pi()} && twelfths.isInteger())) return std::nullopt;
  return atTwelfths(function, twelfths.integer());
}

std::optional<Term> inverseTrigonometric(Function function, const Term& value) {
  if (!value.is(Kind::Number)) return std::nullopt;
  const double angle = applied(function, value.number().toDouble());
  if (!std::isfinite(angle)) return std::nullopt;
  const Integer k = std::llround(angle * 12 / std::numbers::pi);
  const Function inverse = function == Function::Asin   ? Function::Sin
                           : function == Function::Acos ? Function::Cos
                                                        : Function::Tan;
  if (atTwelfths(inverse, k) != value.number()) return std::nullopt;
  return Term(Rational(k, 12)) * Term::pi();
}

/// The whole k with a = baseᵏ.
std::optional<Term> wholeLogarithm(const Term& a, int base) {
  if (!a.is(Kind::Number) || a.range().sign() <= 0 || !a.range().isDefined()) return std::nullopt;
  const Integer k = std::llround(std::log(a.range().middle()) / std::log(base));
  return pow(Scalar(base), k) == a.number() ? std::optional<Term>(Scalar(k)) : std::nullopt;
}

std::optional<Term> familiarQuotient(const std::optional<Term>& above, const std::optional<Term>& below) {
  return above && below && !below->isZero() ? std::optional(*above / *below) : std::nullopt;
}

std::optional<Term> familiarValue(Function function, const Term& a) {
  const int sign = a.is(Kind::Number) ? a.number().sign() : a.isConstant() ? a.range().sign() : 0;
  switch (function) {
    case Function::Exp: return power(Term::e(), a);
    case Function::Ln:
      if (a == 1) return 0;
      if (baseOf(a).is(Kind::E)) return a.is(Kind::E) ? 1 : a[1];
      break;
    case Function::Sin:
    case Function::Cos:
    case Function::Tan: return trigonometric(function, a);
    case Function::Asin:
    case Function::Acos:
    case Function::Atan: return inverseTrigonometric(function, a);
    case Function::Abs:
      if (sign != 0 || a.isZero()) return a * sign;
      break;
    case Function::Sign:
      if (sign != 0) return sign;
      break;
    case Function::Cot: return familiarQuotient(trigonometric(Function::Cos, a), trigonometric(Function::Sin, a));
    case Function::Sec: return familiarQuotient(1, trigonometric(Function::Cos, a));
    case Function::Csc: return familiarQuotient(1, trigonometric(Function::Sin, a));
    case Function::Acot:
      if (const auto angle = inverseTrigonometric(Function::Atan, a)) return Term::pi() / 2 - *angle;
      break;
    case Function::Acosh: return a == 1 ? std::optional<Term>(0) : std::nullopt;
    case Function::Log10: return wholeLogarithm(a, 10);
    case Function::Log2: return wholeLogarithm(a, 2);
    case Function::Coth:
    case Function::Acoth: break;
    default:
      if (a.isZero()) return function == Function::Cosh ? 1 : 0;
  }
  return std::nullopt;
}

}  // namespace

Term::Term(const Scalar& number) : Term(Node{Kind::Number, number.toString(), Interval::around(number), number}) {
  if (key().size() > kLongestTerm) refuseLength();
}

Term Term::pi() { return Term(Node{Kind::Pi, "\\pi", Interval(std::numbers::pi) * 1}); }
Term Term::e() { return Term(Node{Kind::E, "\\e", Interval(std::numbers::e) * 1}); }

Term Term::variable(std::size_t index, const std::string& name) {
  ensure(index < kMostVariables, "a function has few variables");
  return Term(Node{.kind = Kind::Variable, .key = name, .index = index, .variables = 1U << index});
}

Term Term::verbatim(Kind kind, std::vector<Term> operands, Function function, Span place) {
  Node node{.kind = kind, .operands = std::move(operands), .function = function, .place = place};
  node.key = kind == Kind::Sum       ? "+"
             : kind == Kind::Product ? "*"
             : kind == Kind::Power   ? "^"
                                     : "@" + std::to_string(static_cast<int>(function));
  for (const Term& operand : node.operands) {
    node.key += "[" + operand.key() + "]";
    node.variables |= operand.node_->variables;
  }
  if (node.key.size() > kLongestTerm) refuseLength();
  if (node.variables == 0) node.range = rangeOfConstant(kind, node.operands, function);
  return Term(std::move(node));
}

Term sumOfTerms(const std::vector<Term>& terms) {
  std::map<SummandRank, Multiple> collected;
  for (const Term& term : terms) {
    for (const Term& summand : partsOf(term, Kind::Sum)) {
      const Multiple multiple = asMultiple(summand);
      const auto [entry, isNew] = collected.try_emplace(rankOf(multiple), multiple);
      if (!isNew) entry->second.coefficient += multiple.coefficient;
    }
  }
  std::vector<Term> summands;
  for (const auto& entry : collected) {
    if (!entry.second.coefficient.isZero()) summands.push_back(entry.second.term());
  }
  return joined(Kind::Sum, std::move(summands));
}

Term withoutConstant(const Term& simplified) {
  std::vector<Term> summands = partsOf(simplified, Kind::Sum);
  std::erase_if(summands, [](const Term& summand) { return summand.isConstant(); });
  return joined(Kind::Sum, std::move(summands));
}

Term operator+(const Term& a, const Term& b) { return sumOfTerms({a, b}); }
Term operator/(const Term& a, const Term& b) { return a * power(b, -1); }

Term operator*(const Term& a, const Term& b) {
  Multiple product;
  std::map<FactorRank, std::vector<Term>> byBase;
  for (const Term& side : {a, b}) {
    const Multiple multiple = asMultiple(side);
    product.coefficient *= multiple.coefficient;
    for (const Term& factor : multiple.factors) byBase[rankOfBase(baseOf(factor))].push_back(factor);
  }
  if (product.coefficient.isZero()) return 0;
  const auto exponentOf = [](const Term& factor) { return factor.is(Kind::Power) ? factor[1] : 1; };
  std::vector<Term> others;
  for (const auto& entry : byBase) {
    const std::vector<Term>& same = entry.second;
    const Term& base = baseOf(same[0]);
    const Term factor = same.size() == 1 ? same[0] : power(base, exponentOf(same[0]) + exponentOf(same[1]));
    const bool isPlain =
        baseOf(factor) == base && !factor.is(Kind::Sum) && !factor.is(Kind::Product) && !factor.is(Kind::Number);
    (isPlain ? product.factors : others).push_back(factor);
  }
  Term result = product.term();
  for (const Term& other : others) result = other.is(Kind::Sum) ? distributed(result, other) : result * other;
  return result;
}

Term power(const Term& base, const Term& exponent) {
  if (exponent.isZero() || base.key() == "1") return 1;
  if (exponent.key() == "1") return base;
  if (base.is(Kind::Number) && exponent.is(Kind::Number)) {
    if (const auto value = powerOfNumber(base.number(), exponent.number())) return *value;
  }
  if (base.is(Kind::E) && exponent.is(Kind::Call) && exponent.function() == Function::Ln) return exponent[0];
  if (base.is(Kind::Power) && (exponent.isInteger() || base[0].is(Kind::E))) return power(base[0], base[1] * exponent);
  if (base.is(Kind::Product) && exponent.isInteger()) {
    Term product = 1;
    for (const Term& factor : base.operands()) product = product * power(factor, exponent);
    return product;
  }
  return Term::verbatim(Kind::Power, {base, exponent});
}

Term applied(Function function, const Term& argument) {
  const std::optional<Term> familiar = familiarValue(function, argument);
  return familiar ? *familiar : Term::verbatim(Kind::Call, {argument}, function);
}

std::optional<Term> definitionOf(Function function, const Term& u) {
  const auto call = [](Function basic, const Term& a) { return Term::verbatim(Kind::Call, {a}, basic); };
  const auto sum = [](const Term& a, const Term& b) { return Term::verbatim(Kind::Sum, {a, b}); };
  const auto times = [](const Term& a, const Term& b) { return Term::verbatim(Kind::Product, {a, b}); };
  const auto raised = [](const Term& a, const Term& b) { return Term::verbatim(Kind::Power, {a, b}); };
  const auto over = [&](const Term& a, const Term& b) { return times(a, raised(b, -1)); };
  const Term half = Scalar(Rational(1, 2));
  switch (function) {
    case Function::Sign: return over(u, call(Function::Abs, u));
    case Function::Cot: return over(call(Function::Cos, u), call(Function::Sin, u));
    case Function::Sec: return raised(call(Function::Cos, u), -1);
    case Function::Csc: return raised(call(Function::Sin, u), -1);
    case Function::Acot: return sum(half * Term::pi(), times(-1, call(Function::Atan, u)));
    case Function::Coth: return raised(call(Function::Tanh, u), -1);
    case Function::Asinh:
    case Function::Acosh:
      return call(Function::Ln, sum(u, raised(sum(raised(u, 2), function == Function::Asinh ? 1 : -1), half)));
    case Function::Atanh: return times(half, call(Function::Ln, over(sum(1, u), sum(1, times(-1, u)))));
    case Function::Acoth: return times(half, call(Function::Ln, over(sum(u, 1), sum(u, -1))));
    case Function::Log10:
    case Function::Log2: return over(call(Function::Ln, u), call(Function::Ln, function == Function::Log2 ? 2 : 10));
    default: return std::nullopt;
  }
}

bool isOddRoot(const Term& exponent) {
  return exponent.is(Kind::Number) && exponent.number().isRational() && !exponent.isInteger() &&
         exponent.number().rational().denominator().isOdd();
}

Term simplifiedNode(Kind kind, const std::vector<Term>& operands, Function function) {
  if (kind == Kind::Sum) return sumOfTerms(operands);
  if (kind == Kind::Power) return power(operands[0], operands[1]);
  if (kind == Kind::Call) return applied(function, operands[0]);
  Term product = 1;
  for (const Term& factor : operands) product = product * factor;
  return product;
}

Term substituted(const Term& term, const std::vector<Term>& values) {
  if (term.is(Kind::Variable) && !values.empty()) return values[term.index()];
  if (term.isConstant() || term.is(Kind::Variable)) return term;
  std::vector<Term> operands;
  operands.reserve(term.operands().size());
  for (const Term& operand : term.operands()) operands.push_back(substituted(operand, values));
  return simplifiedNode(term.kind(), operands, term.function());
}

Quantities exactly(const std::vector<Scalar>& x) {
  Quantities quantities;
  quantities.reserve(x.size());
  for (const Scalar& entry : x) quantities.emplace_back(Term(entry));
  return quantities;
}

Intervals rangesOf(const Quantities& x) {
  Intervals ranges(x.size());
  std::transform(x.begin(), x.end(), ranges.begin(), [](const Quantity& a) { return a.range; });
  return ranges;
}

std::optional<std::vector<Term>> exactTerms(const Quantities& x) {
  std::vector<Term> terms;
  for (const Quantity& a : x) {
    if (!a.exact) return std::nullopt;
    terms.push_back(*a.exact);
  }
  return terms;
}

}  // namespace quadrica::analysis
