#include "calculators/start/constant.hpp"

#include <cmath>
#include <numbers>

#include "calculators/kit/read_function.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "notation/characters.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Kind = Expression::Kind;

double called(const std::string& function, double x) {
  if (function == "sqrt") return std::sqrt(x);
  if (function == "cbrt") return std::cbrt(x);
  if (function == "abs") return std::abs(x);
  if (function == "exp") return std::exp(x);
  if (isOneOf(function, {"ln", "log"})) return std::log(x);
  if (isOneOf(function, {"log10", "log2"})) return std::log(x) / std::log(function == "log2" ? 2 : 10);
  if (isOneOf(function, {"sin", "csc"})) return std::pow(std::sin(x), function == "sin" ? 1 : -1);
  if (isOneOf(function, {"cos", "sec"})) return std::pow(std::cos(x), function == "cos" ? 1 : -1);
  if (isOneOf(function, {"tan", "cot"})) return std::pow(std::tan(x), function == "tan" ? 1 : -1);
  if (isOneOf(function, {"asin", "arcsin"})) return std::asin(x);
  if (isOneOf(function, {"acos", "arccos"})) return std::acos(x);
  if (isOneOf(function, {"atan", "arctan"})) return std::atan(x);
  if (isOneOf(function, {"sinh", "cosh"})) return function == "sinh" ? std::sinh(x) : std::cosh(x);
  return function == "tanh" ? std::tanh(x) : NAN;
}

/// The formula as it stands, in plain floating point. NaN if it holds anything but real numbers and usual functions.
double inDoubles(const Expression& e) {
  if (e.kind == Kind::Number) return e.number.toDouble();
  if (e.kind == Kind::Letter) return e.name == "π" ? std::numbers::pi : e.name == "e" ? std::numbers::e : NAN;
  double value = inDoubles(e.operands[0]);
  if (e.kind == Kind::Negation) return -value;
  if (e.kind == Kind::Call) return e.operands.size() == 1 ? called(e.name, value) : NAN;
  for (std::size_t k = 1; k < e.operands.size(); ++k) {
    const double next = inDoubles(e.operands[k]);
    value = std::isnan(value + next)   ? NAN
            : e.kind == Kind::Sum      ? value + next
            : e.kind == Kind::Product  ? value * next
            : e.kind == Kind::Quotient ? value / next
            : e.kind == Kind::Power    ? std::pow(value, next)
                                       : NAN;
  }
  return value;
}

}  // namespace

bool showConstant(Answer& answer, const Expression& formula) {
  const double rough = inDoubles(formula);
  if (!std::isfinite(rough)) return false;
  const analysis::Quantity value(analysis::readTerm(formula, {}));
  const double tolerance = 1e-6 * std::max(1.0, std::abs(rough)) + value.range.radius();
  if (!value.range.isDefined() || std::abs(value.range.middle() - rough) > tolerance)
    throw Error(ErrorKind::Limit, "Rounding leaves too few digits of this value.");
  const Formula typed = toFormula(formula);
  const bool isSimplified = toText(analysis::toFormula(value)) != toText(typed);
  answer.value("kind", Value("number"));
  analysis::showQuantity(answer, "result", "Value", isSimplified ? typed : Formula(), value).main = true;
  answer.check("Plain floating point gives the same value, to six digits.",
               std::abs(value.range.middle() - rough) <= tolerance);
  return true;
}

}  // namespace quadrica
