#include "calculators/parameters/letter_formulas.hpp"

#include "base/text.hpp"
#include "math/polynomials/factors.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

/// unit·factors; a lone factor goes without brackets.
Formula productFormula(const Scalar& unit, const FactoredPolynomial& factors) {
  std::vector<Formula> parts;
  for (const auto& [factor, exponent] : factors.powers) {
    Polynomial power = 1;
    for (int k = 0; k < exponent && factor.terms().size() == 1; ++k) power = power * factor;
    const Formula base = toFormula(factor);
    parts.push_back(factor.terms().size() == 1                ? toFormula(power)
                    : exponent > 1                            ? math("#^#", asBase(base), exponent)
                    : factors.powers.size() == 1 && unit == 1 ? base
                                                              : asBase(base));
  }
  return multipleOf(unit, Formula::row(std::move(parts)));
}

/// The terms with a plus on the left, and the others and the number on the right.
std::pair<Polynomial, Polynomial> sidesOf(const Polynomial& f) {
  Polynomial left;
  for (const auto& [monomial, coefficient] : f.terms()) {
    if (!monomial.empty() && coefficient.sign() > 0) left += Polynomial(coefficient, monomial);
  }
  const Polynomial right = left - f;
  const Scalar scale = left.terms().size() == 1 && right.degree() < 1 ? left.leadingCoefficient().inverse() : 1;
  return {left * scale, right * scale};
}

/// By the bits of `Signs`.
constexpr const char* kRelations[] = {"", "<", "=", "≤", ">", "≠", "≥"};
constexpr const char* kPlainRelations[] = {"", "<", "=", "<=", ">", "!=", ">="};

/// The exact value, if it needs no root of letters.
std::optional<Scalar> plainValue(const WithRoot& a) {
  if (a.factor.isZero()) return a.factor;
  if (!a.radicand.isRational()) return std::nullopt;
  const Scalar root = squareRoot(a.radicand.rational());
  return a.divides ? a.factor / root : a.factor * root;
}

/// c and p with (cp)² = a, where a is a polynomial and c is positive; nothing if there are none.
std::optional<std::pair<Scalar, Polynomial>> rootOfSquare(const Scalar& a) {
  if (!a.isPolynomial()) return std::nullopt;
  const FactoredPolynomial factors = factorsOf(withSines(a).first);
  if (!factors.unit.isRational() || factors.unit.sign() < 0) return std::nullopt;
  FactoredPolynomial half{1};
  for (const auto& [factor, exponent] : factors.powers) {
    if (exponent % 2 == 1) return std::nullopt;
    half.powers.emplace_back(factor, exponent / 2);
  }
  return std::pair(squareRoot(factors.unit.rational()), half.product());
}

}  // namespace

Formula factoredFormula(const Scalar& a) {
  if (!a.hasLetters()) return toFormula(a);
  const auto [numerator, denominator] = withSines(a);
  const FactoredPolynomial above = factorsOf(numerator);
  const FactoredPolynomial below = factorsOf(denominator);
  const Scalar unit = above.unit / below.unit;
  if (below.powers.empty()) return productFormula(unit, above);
  const Scalar under = unit.isRational() ? unit.rational().denominator() : 1;
  const bool isNegative = unit.isReal() && unit.sign() < 0;
  return math(isNegative ? "−\\frac##" : "\\frac##", productFormula(unit * under * (isNegative ? -1 : 1), above),
              productFormula(under, below));
}

Formula withFactors(const Scalar& a) {
  const Polynomial numerator = withSines(a).first;
  if (!a.isPolynomial() || numerator.terms().size() < 2) return factoredFormula(a);
  const FactoredPolynomial factors = factorsOf(numerator);
  const bool splits = factors.powers.size() > 1 || factors.powers[0].second > 1;
  return splits ? math("# = #", a, productFormula(factors.unit, factors)) : toFormula(a);
}

Formula closedFormula(const Scalar& a) {
  if (!a.hasLetters() || !a.isPolynomial() || a.numerator().terms().size() < 2) return toFormula(a);
  const Polynomial f = a.numerator();
  Integer below = 1;
  Polynomial roots;
  for (const auto& [monomial, coefficient] : f.terms()) {
    below = lcm(below, coefficient.surd().denominator());
    const auto isRoot = [](const auto& power) { return isTied(power.first) && angleOf(power.first).empty(); };
    if (std::any_of(monomial.begin(), monomial.end(), isRoot)) roots += Polynomial(coefficient, monomial);
  }
  const auto part = [&](const Polynomial& terms) {
    return terms.isZero() ? Formula() : toFormula(terms * Scalar(below));
  };
  const Formula sum = sumOf({part(f - roots), part(roots)});
  return below == 1 ? sum : Formula::fraction(sum, toFormula(below));
}

Formula notZeroFormula(const Scalar& a) {
  return signFormula(productFormula(1, factorsOf(withSines(a).first)), kNotZero);
}

Formula comparisonFormula(const Comparison& comparison) {
  const auto [left, right] = sidesOf(comparison.f);
  return Formula::row({toFormula(left), Formula::op(kRelations[comparison.signs]), toFormula(right)});
}

Formula signFormula(const Formula& quantity, Signs signs) {
  return Formula::row({quantity, Formula::op(kRelations[signs]), Formula::number("0")});
}

std::string conditionText(const Condition& condition) {
  std::vector<std::string> alternatives;
  for (const Conjunction& comparisons : condition) {
    if (comparisons.empty()) return "always";
    std::vector<std::string> parts;
    for (const Comparison& comparison : comparisons) {
      const auto [left, right] = sidesOf(comparison.f);
      parts.push_back(join({Scalar(left).toString(), Scalar(right).toString()}, kPlainRelations[comparison.signs]));
    }
    alternatives.push_back(join(parts, " and "));
  }
  return join(alternatives, " or ");
}

Formula substitutionFormula(const Substitution& values) {
  std::vector<Formula> parts;
  for (const auto& [letter, value] : values) parts.push_back(math("# = #", letterFormula(letter), value));
  return commaSeparated(parts);
}

Formula letterList(const std::vector<std::string>& letters) {
  std::vector<std::string> listed;
  std::vector<Formula> formulas;
  for (const std::string& letter : letters) {
    const std::string plain = angleOf(letter).empty() ? letter : angleOf(letter);
    if (std::find(listed.begin(), listed.end(), plain) == listed.end())
      formulas.push_back(letterFormula(listed.emplace_back(plain)));
  }
  return commaSeparated(formulas);
}

Formula joinedBy(const char* word, const std::vector<Formula>& parts) {
  const Formula between = Formula::words(std::string(" ") + word + " ");
  std::vector<Formula> row;
  for (const Formula& part : parts) {
    if (!row.empty()) row.push_back(between);
    row.push_back(part);
  }
  return Formula::row(std::move(row));
}

Matrix<Scalar> substitute(const Matrix<Scalar>& a, const Substitution& values) {
  return a.map([&](const Scalar& entry) { return substitute(entry, values); });
}

std::string letterBeside(const std::vector<Scalar>& entries, const char* usual, const char* other) {
  for (const std::string& letter : lettersOf(entries)) {
    const std::vector<std::string> inside = lettersInside(letter);
    if (letter == usual || std::find(inside.begin(), inside.end(), usual) != inside.end()) return other;
  }
  return usual;
}

Formula toFormula(const WithRoot& a) {
  if (const auto plain = plainValue(a)) return toFormula(*plain);
  if (a.divides && a.radicand.hasLetters() && a.radicand.numerator().degree() == 0)
    return toFormula(WithRoot{a.factor, a.radicand.inverse()});
  if (const auto square = rootOfSquare(a.radicand)) {
    const auto& [number, base] = *square;
    const Formula size = isPlainlyPositive(base) ? toFormula(base) : math("\\abs{#}", base);
    return a.divides ? Formula::fraction(toFormula(a.factor / number), size) : multipleOf(a.factor * number, size);
  }
  const Formula root =
      Formula::root(a.radicand.numerator().degree() > 2 ? factoredFormula(a.radicand) : toFormula(a.radicand));
  return a.divides ? Formula::fraction(toFormula(a.factor), root) : multipleOf(a.factor, root);
}

Value toValue(const WithRoot& a) {
  if (const auto plain = plainValue(a)) return toValue(*plain);
  if (a.radicand.hasLetters() && a.radicand.isPolynomial())
    return toValue(a.factor * pow(rootOfLetters(a.radicand), a.divides ? -1 : 1));
  const std::string root = "sqrt(" + a.radicand.toString() + ")";
  const std::string factor = a.factor.toString();
  if (a.factor == 1 && !a.divides) return root;
  return (factor.find_first_of("+-/", 1) == std::string::npos ? factor : "(" + factor + ")") + (a.divides ? "/" : "*") +
         root;
}

}  // namespace quadrica::parametric
