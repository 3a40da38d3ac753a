#pragma once

#include "calculators/kit/answer.hpp"
#include "math/analysis/term.hpp"
#include "report/decimal_relation.hpp"

/// Terms and quantities in a report: exact where that is readable, else the digits that are right.
namespace quadrica::analysis {

using quadrica::toFormula;
using quadrica::toValue;

Formula toFormula(const Term& term);
/// ASCII that can be typed again.
Value toValue(const Term& term);

/// The `decimalFormula` of the quantity as an estimate.
Formula roundedFormula(const Quantity& a, int digits = 10);
Formula roundedFormula(const Quantities& x, int digits = 10);
/// With at most as many digits as fit on a phone.
Formula roundedFormula(const Matrix<Quantity>& a, int digits = 10);

/// Whether all are exact and short.
bool isReadable(const Quantities& x);
Formula toFormula(const Quantity& a);
/// An exact string for a number, otherwise a double.
Value toValue(const Quantity& a);

/// A point; in one variable, just its coordinate.
Formula pointFormula(const Quantities& x);
/// As `stated`, and as `showQuantity` for a main result, with a point written so.
Formula statedPoint(const Formula& left, const Quantities& x);
void showPoint(Answer& answer, const std::string& name, const std::string& label, const Formula& symbol,
               const Quantities& x);

inline Quantities quantitiesIn(const Quantity& a) { return {a}; }
inline const Quantities& quantitiesIn(const Quantities& x) { return x; }
inline const Quantities& quantitiesIn(const Matrix<Quantity>& a) { return a.entries(); }

/// Whether a decimal beside the exact form would tell the reader something.
bool wantsDecimal(const Quantities& x);

/// "left = exact", perhaps followed by its decimal as in withDecimal, or "left ≈ decimal".
template <class T>
Formula stated(const Formula& left, const T& x) {
  if (!isReadable(quantitiesIn(x))) return math("# ≈ #", left, roundedFormula(x));
  const Formula exact = toFormula(x);
  return math("# = #", left, wantsDecimal(quantitiesIn(x)) ? withDecimal(exact, roundedFormula(x, 6)) : exact);
}

/// Adds a result as `Answer::result` does. It is shown rounded if its exact form is missing or hard to read.
template <class T>
Result& showQuantity(Answer& answer, const std::string& name, std::string label, Formula symbol, const T& x) {
  Result& shown = answer.result(name, std::move(label), std::move(symbol), x);
  if (!answer.wantsResults()) return shown;
  shown.approximate = !isReadable(quantitiesIn(x));
  if (shown.approximate || wantsDecimal(quantitiesIn(x)))
    (shown.approximate ? shown.value : shown.decimal) = roundedFormula(x);
  return shown;
}

}  // namespace quadrica::analysis
