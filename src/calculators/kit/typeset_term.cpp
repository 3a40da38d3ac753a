#include "calculators/kit/typeset_term.hpp"

#include "calculators/kit/estimates.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Term::Kind;

constexpr std::size_t kLongestReadableNumber = 26;
constexpr std::size_t kLongestReadableTerm = 90;
constexpr int kDigitsOfDouble = 17;
/// Bounds about 0 that are closer than this are written as 0.
constexpr double kNegligibleRadius = 1e-9;

const char* nameOf(Function function) {
  constexpr const char* kNames[] = {"exp",    "ln",   "sin",    "cos",    "tan",    "arcsin", "arccos", "arctan",
                                    "sinh",   "cosh", "tanh",   "abs",    "sign",   "cot",    "sec",    "csc",
                                    "arccot", "coth", "arsinh", "arcosh", "artanh", "arcoth", "lg",     "log2"};
  return kNames[static_cast<int>(function)];
}

Formula symbolOf(Function function) {
  return function == Function::Log2 ? math("\\log_2") : Formula::function(nameOf(function));
}

Formula powerFormula(const Term& base, const Term& exponent) {
  if (exponent == 1) return asFactor(toFormula(base));
  if (exponent.key() == "1/2" && !base.is(Kind::E)) return Formula::root(toFormula(base));
  const bool isFraction = exponent.is(Kind::Number) && exponent.number().isRational() && !exponent.isInteger();
  const Formula raised =
      isFraction ? math("#/#", exponent.number().rational().numerator(), exponent.number().rational().denominator())
                 : toFormula(exponent);
  if (base.is(Kind::Call) && base.function() != Function::Abs && base.function() != Function::Log2 &&
      exponent.isInteger()) {
    return math("#^#(#)", symbolOf(base.function()), raised, base[0]);
  }
  return math("#^#", asBase(toFormula(base)), raised);
}

/// Powers with a negative exponent go below the line.
Formula productFormula(const std::vector<Term>& factors) {
  Scalar coefficient = 1;
  std::vector<Formula> above;
  std::vector<Formula> below;
  const auto append = [](std::vector<Formula>& row, Formula factor) {
    const bool startsWithDigit =
        factor.kind == Formula::Kind::Script && factor.children[0].kind == Formula::Kind::Number;
    if (startsWithDigit && !row.empty()) row.push_back(Formula::op("·"));
    row.push_back(std::move(factor));
  };
  if (factors[0].is(Kind::Number)) coefficient = factors[0].number();
  const bool negative = coefficient.sign() < 0;
  const Scalar size = abs(coefficient);
  const Integer divisor = size.isRational() ? size.rational().denominator() : 1;
  if (size * divisor != 1) above.push_back(asFactor(toFormula(size * divisor)));
  if (divisor != 1) below.push_back(toFormula(divisor));
  for (const Term& factor : factors) {
    if (factor.is(Kind::Number)) continue;
    if (!factor.is(Kind::Power)) {
      append(above, toFormula(factor));
    } else if (factor[1].is(Kind::Number) && factor[1].number().sign() < 0) {
      append(below, powerFormula(factor[0], -factor[1]));
    } else {
      append(above, powerFormula(factor[0], factor[1]));
    }
  }
  if (below.size() == 1 && below[0].kind == Formula::Kind::Fence && below[0].children[0].text == "(")
    below = {Formula(below[0].children[1])};
  Formula whole = above.empty() ? math("1") : Formula::row(std::move(above));
  if (!below.empty()) whole = Formula::fraction(std::move(whole), Formula::row(std::move(below)));
  return negative ? math("−#", whole) : whole;
}

/// An exponential that all summands share is taken out.
Formula sumFormula(const std::vector<Term>& summands) {
  std::optional<Term> shared;
  std::vector<Term> rests;
  for (const Term& summand : summands) {
    std::vector<Term> factors = summand.is(Kind::Product) ? summand.operands() : std::vector{summand};
    const auto exponential = std::find_if(factors.begin(), factors.end(), [](const Term& factor) {
      return factor.is(Kind::Power) && factor[0].is(Kind::E) && !factor.isConstant();
    });
    if (exponential == factors.end() || (shared && *shared != *exponential)) return sumOf(formulasOf(summands));
    shared = *exponential;
    factors.erase(exponential);
    rests.push_back(factors.empty()       ? 1
                    : factors.size() == 1 ? factors[0]
                                          : Term::verbatim(Kind::Product, std::move(factors)));
  }
  return math("(#)#", sumOf(formulasOf(rests)), shared.value());
}

std::string textOf(const Term& term);

std::string enclosedText(const Term& term) {
  const bool isPlain =
      term.is(Kind::Number) ? term.isInteger() && term.number().sign() >= 0 : term.operands().size() < 2;
  return isPlain ? textOf(term) : "(" + textOf(term) + ")";
}

std::string textOf(const Term& term) {
  std::string text;
  switch (term.kind()) {
    case Kind::Pi: return "pi";
    case Kind::E: return "exp(1)";
    case Kind::Call:
      if (term.function() == Function::Sign) return "(abs(" + textOf(term[0]) + ")/" + enclosedText(term[0]) + ")";
      return nameOf(term.function()) + ("(" + textOf(term[0]) + ")");
    case Kind::Power:
      return term[0].is(Kind::E) ? "exp(" + textOf(term[1]) + ")" : enclosedText(term[0]) + "^" + enclosedText(term[1]);
    case Kind::Sum:
      for (const Term& summand : term.operands()) {
        const std::string next = textOf(summand);
        text += (text.empty() || next[0] == '-' ? "" : "+") + next;
      }
      return text;
    case Kind::Product:
      for (const Term& factor : term.operands()) {
        if (factor == 1 && term.operands().size() > 1) continue;
        const bool isSum = factor.is(Kind::Sum) || (factor.is(Kind::Number) && !factor.number().isRational());
        text +=
            factor == -1 && term.operands().size() > 1 ? "-" : (isSum ? enclosedText(factor) : textOf(factor)) + "*";
      }
      text.pop_back();
      return text;
    default: return term.key();
  }
}

}  // namespace

Formula toFormula(const Term& term) {
  switch (term.kind()) {
    case Kind::Number: return toFormula(term.number());
    case Kind::Pi: return math("π");
    case Kind::E: return math("e");
    case Kind::Variable: return letterFormula(term.key());
    case Kind::Sum: return sumFormula(term.operands());
    case Kind::Product: return productFormula(term.operands());
    case Kind::Power: return productFormula({term});
    case Kind::Call: break;
  }
  return term.function() == Function::Abs ? math("\\abs#", term[0]) : math("#(#)", symbolOf(term.function()), term[0]);
}

Value toValue(const Term& term) { return textOf(term); }

Formula roundedFormula(const Quantity& a, int digits) {
  const Estimate value = toEstimate(a);
  const bool isVague = !value.isExact() && value.sign() == 0 && a.range.radius() >= kNegligibleRadius;
  return isVague ? withRadius(value.ball()) : decimalFormula(value, digits);
}

Formula roundedFormula(const Quantities& x, int digits) {
  return toFormula(
      Matrix<Quantity>::fromRow(x).map([&](const Quantity& a) { return roundedFormula(a, digits); }).entries());
}

Formula roundedFormula(const Matrix<Quantity>& a, int digits) {
  digits = std::min(digits, isReadable(a.entries()) ? digitsBesideMatrix(a.columns()) : digitsBesideMatrix(1));
  return toFormula(a.map([&](const Quantity& entry) { return roundedFormula(entry, digits); }));
}

bool isReadable(const Quantities& x) {
  return std::all_of(x.begin(), x.end(), [](const Quantity& a) {
    return a.exact && a.exact->key().size() <= (a.isNumber() ? kLongestReadableNumber : kLongestReadableTerm);
  });
}

bool wantsDecimal(const Quantities& x) {
  return std::any_of(x.begin(), x.end(),
                     [](const Quantity& a) { return !a.isNumber() || gainsFromDecimal(a.exact->number()); });
}

Formula toFormula(const Quantity& a) { return isReadable({a}) ? toFormula(*a.exact) : roundedFormula(a); }

Value toValue(const Quantity& a) {
  if (a.isNumber()) return a.exact->key();
  return std::strtod(decimalText(toEstimate(a), kDigitsOfDouble).c_str(), nullptr);
}

Formula pointFormula(const Quantities& x) { return x.size() == 1 ? toFormula(x[0]) : toFormula(x); }

Formula statedPoint(const Formula& left, const Quantities& x) {
  return x.size() == 1 ? stated(left, x[0]) : stated(left, x);
}

void showPoint(Answer& answer, const std::string& name, const std::string& label, const Formula& symbol,
               const Quantities& x) {
  answer.value(name, x);
  Result& shown =
      x.size() == 1 ? showQuantity(answer, "", label, symbol, x[0]) : showQuantity(answer, "", label, symbol, x);
  shown.main = true;
}

}  // namespace quadrica::analysis
