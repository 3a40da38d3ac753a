#include "math/analysis/numerator.hpp"

#include <set>

#include "math/analysis/guards.hpp"
#include "math/matrices/conversions.hpp"
#include "math/polynomials/polynomial_gcd.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

constexpr std::size_t kMostNumeratorTerms = 300;

/// A quotient whose denominator stays a product of powers, so that adding needs no gcd.
struct Fraction {
  Polynomial top;
  /// Each factor, with its exponent, under its text.
  std::map<std::string, std::pair<Polynomial, int>> bottom;
};

/// Builds fractions, and gives up for good once one is too large or a term is no fraction.
class FractionBuilder {
 public:
  explicit FractionBuilder(int highestDegree) : highestDegree_(highestDegree) {}

  bool failed = false;

  Fraction of(const Term& term) {
    if (term.is(Kind::Number)) return {term.number()};
    if (term.is(Kind::Variable)) return {Polynomial::letter(term.key())};
    if (term.is(Kind::Power) && term[1].isInteger()) return raised(of(term[0]), term[1].number().integer());
    failed |= !term.is(Kind::Sum) && !term.is(Kind::Product);
    Fraction result{term.is(Kind::Sum) ? 0 : 1};
    for (const Term& operand : term.operands()) {
      if (!failed)
        result = term.is(Kind::Sum) ? sum(std::move(result), of(operand)) : product(std::move(result), of(operand));
    }
    return result;
  }

  Fraction sum(Fraction a, Fraction b) {
    widen(a, b);
    widen(b, a);
    a.top += b.top;
    return a;
  }

  Fraction product(Fraction a, const Fraction& b) {
    multiply(a.top, b.top, 1);
    for (const auto& [key, factor] : b.bottom)
      a.bottom.try_emplace(key, factor.first, 0).first->second.second += factor.second;
    return a;
  }

  Fraction raised(const Fraction& base, const Integer& exponent) {
    failed |= abs(exponent) > highestDegree_ || (exponent.sign() < 0 && base.top.isZero());
    Fraction result{1};
    if (failed) return result;
    const Fraction factor = exponent.sign() < 0 ? inverted(base) : base;
    for (auto k = abs(exponent).toInt64(); k > 0; --k) result = product(std::move(result), factor);
    return result;
  }

 private:
  void multiply(Polynomial& p, const Polynomial& factor, int count) {
    for (; count > 0 && !failed; --count) {
      failed = p.degree() + factor.degree() > highestDegree_ || p.terms().size() > kMostNumeratorTerms;
      if (!failed) p = p * factor;
    }
  }

  /// Expands `a` until its denominator is a multiple of the other's.
  void widen(Fraction& a, const Fraction& other) {
    for (const auto& [key, factor] : other.bottom) {
      int& exponent = a.bottom.try_emplace(key, factor.first, 0).first->second.second;
      multiply(a.top, factor.first, factor.second - exponent);
      exponent = std::max(exponent, factor.second);
    }
  }

  Fraction inverted(const Fraction& a) {
    const Polynomial below = normalised(a.top);
    Fraction result{below.leadingCoefficient() / a.top.leadingCoefficient()};
    for (const auto& entry : a.bottom) multiply(result.top, entry.second.first, entry.second.second);
    if (below.degree() > 0) result.bottom[Scalar(below).toString()] = {below, 1};
    return result;
  }

  int highestDegree_;
};

bool isFraction(const Term& term) {
  if (term.is(Kind::Power)) return term[1].isInteger() && isFraction(term[0]);
  if (!term.is(Kind::Sum) && !term.is(Kind::Product)) return term.is(Kind::Number) || term.is(Kind::Variable);
  return std::all_of(term.operands().begin(), term.operands().end(), isFraction);
}

/// Where it is smooth.
bool isNeverZero(const Term& factor) {
  if (factor.isConstant()) return factor.range().sign() != 0;
  if (factor.is(Kind::Power) && (!factor[1].isInteger() || factor[1].number().sign() < 0)) return true;
  if (factor.is(Kind::Call) && (factor.function() == Function::Sign || factor.function() == Function::Abs)) return true;
  return isEvidentlyPositive(factor);
}

}  // namespace

std::optional<Polynomial> numeratorOf(const Term& simplified, int highestDegree) {
  FractionBuilder builder(highestDegree);
  Fraction total;
  std::set<std::string> commonFactors;
  for (const Term& summand : simplified.is(Kind::Sum) ? simplified.operands() : std::vector{simplified}) {
    Fraction fraction{1};
    std::string common;
    for (const Term& factor : summand.is(Kind::Product) ? summand.operands() : std::vector{summand}) {
      if (isFraction(factor)) {
        fraction = builder.product(std::move(fraction), builder.of(factor));
      } else if (factor.is(Kind::Power) && isFraction(factor[0]) && factor[1].is(Kind::Number) &&
                 factor[1].number().isRational()) {
        const Integer whole = floor(factor[1].number().rational());
        fraction = builder.product(std::move(fraction), builder.raised(builder.of(factor[0]), whole));
        common.append(factor[0].key()).append("^").append((factor[1] - Scalar(whole)).key()).append(" ");
      } else if (isNeverZero(factor)) {
        common.append(factor.key()).append(" ");
      } else {
        return std::nullopt;
      }
    }
    commonFactors.insert(std::move(common));
    total = builder.sum(std::move(total), std::move(fraction));
    if (builder.failed || commonFactors.size() > 1) return std::nullopt;
  }
  return normalised(total.top);
}

bool isRational(const Polynomial& p) {
  return std::all_of(p.terms().begin(), p.terms().end(), [](const auto& term) { return term.second.isRational(); });
}

Polynomial withoutFactorsOf(Polynomial p, const std::vector<Polynomial>& others) {
  for (Polynomial common : others) {
    while (p.degree() > 0 && common.degree() > 0) {
      common = gcd(p, common);
      p = exactQuotient(p, common);
    }
  }
  return normalised(p);
}

Polynomial withoutRepeatedFactors(const Polynomial& p) {
  if (p.degree() < 2) return p;
  Polynomial repeated = p;
  for (const std::string& letter : p.letters()) repeated = gcd(repeated, p.derivative(letter));
  return normalised(exactQuotient(p, repeated));
}

}  // namespace quadrica::analysis
