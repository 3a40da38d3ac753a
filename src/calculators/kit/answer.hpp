#pragma once

#include <string>
#include <vector>

#include "calculators/kit/typeset.hpp"
#include "calculators/registry.hpp"

namespace quadrica {

// Whatever has a `toValue` and a `toFormula` can be a result. `inputsFitting` and `decimalBeside` are optional.

inline Value toValue(Value plain) { return plain; }
Value toValue(const Integer& a);
Value toValue(const Rational& a);
Value toValue(const Scalar& a);
Value toValue(const Polynomial& a);
Value toValue(const Matrix<Scalar>& a);
inline Value toValue(const Approximate& a) { return a.value; }
template <class Plain>
requires std::is_arithmetic_v<Plain> Value toValue(Plain plain) { return plain; }

template <class T>
Value toValue(const std::vector<T>& x) {
  Value::List items;
  items.reserve(x.size());
  for (const T& item : x) items.push_back(toValue(item));
  return items;
}

template <class T>
Value toValue(const Matrix<T>& a) {
  Value::List rows;
  rows.reserve(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) rows.push_back(toValue(a.row(i)));
  return rows;
}

/// The kinds of input that a result can be sent to, judged by the shape of its value.
std::vector<InputKind> inputsFitting(const Value& value);

template <class T>
std::vector<InputKind> inputsFitting(const T& /*result*/, const Value& value) {
  return inputsFitting(value);
}
std::vector<InputKind> inputsFitting(const Polynomial& a, const Value& value);

Formula decimalBeside(const Scalar& a);
Formula decimalBeside(const Rational& a);
Formula decimalBeside(const std::vector<Scalar>& x);
Formula decimalBeside(const std::vector<Rational>& x);
template <class T>
Formula decimalBeside(const T& /*result*/) {
  return {};
}

/// Collects the report of one calculation. What the caller did not ask for is dropped, so a calculator needs
/// `wantsSteps` only to skip work.
class Answer {
 public:
  Answer(Report& report, Detail detail) : report_(report), detail_(detail) {}

  bool wantsSteps() const { return detail_ == Detail::Full; }
  bool wantsResults() const { return detail_ != Detail::Values; }

  /// A value for programs, not shown.
  template <class T>
  void value(const std::string& name, const T& x) {
    setValue(name, toValue(x));
  }

  /// A value that is shown too, as "label: symbol = x". An empty name shows it only.
  /// The reference, for adding a note, holds until the next result.
  template <class T>
  // NOLINTNEXTLINE(performance-unnecessary-value-param): they are moved, which the check misses in a template
  Result& result(const std::string& name, std::string label, Formula symbol, const T& x) {
    if (!wantsResults()) {
      if (!name.empty()) value(name, x);
      return discarded_;
    }
    Value plain = toValue(x);
    Result& shown = show(std::move(label), std::move(symbol), toFormula(x));
    shown.decimal = decimalBeside(x);
    shown.fits = inputsFitting(x, plain);
    attach(shown, name, std::move(plain));
    return shown;
  }

  /// A result that stands large, before the figures.
  template <class T>
  Result& main(const std::string& name, std::string label, Formula symbol, const T& x) {
    Result& shown = result(name, std::move(label), std::move(symbol), x);
    shown.main = true;
    return shown;
  }

  /// Shows a formula that is no value, such as a normal form.
  Result& show(std::string label, Formula symbol, Formula formula);

  void headline(Prose sentence);
  /// The next step begins a new part of the working.
  void section(std::string heading);
  /// `id` names the step for code, in lower-case words with hyphens. It stays when the wording changes.
  void step(const char* id, Prose title, Prose text, std::vector<Formula> formulas = {});
  /// Gives the last step a detail: a calculation whose working the reader can open in place.
  void opens(std::string title, std::string calculator, InputTexts inputs);
  void figure(Figure figure);
  /// A claim that was recomputed by other arithmetic. If it fails, the user gets an internal error instead of the
  /// answer.
  void check(Prose claim, bool holds);
  void warn(Prose warning);
  void convention(Prose convention);
  /// A link outlasts an error, so one made before a refusal leads to the calculator that would take the input.
  void link(std::string title, std::string calculator, InputTexts inputs);
  void chip(Chip chip);

  /// For a calculator that passes on the report of another.
  Report& report() { return report_; }

 private:
  void setValue(const std::string& name, Value value);
  void attach(Result& shown, const std::string& name, Value value);

  Report& report_;
  Detail detail_;
  std::string nextSection_;
  Result discarded_;
};

/// The text of a value as it can be typed, for links.
template <class T>
std::string typed(const T& x) {
  return toInputText(toValue(x));
}

}  // namespace quadrica
