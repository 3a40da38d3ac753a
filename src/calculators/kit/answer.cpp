#include "calculators/kit/answer.hpp"

#include "math/polynomials/polynomial.hpp"
#include "report/decimal_relation.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

const Value::List* listIn(const Value& value) { return std::get_if<Value::List>(&value.data); }

bool holdsApproximation(const Value& value) {
  const Value::List* items = listIn(value);
  return items ? std::any_of(items->begin(), items->end(), holdsApproximation)
               : std::holds_alternative<double>(value.data);
}

bool isSymmetric(const Value::List& rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (toInputText((*listIn(rows[i]))[j]) != toInputText((*listIn(rows[j]))[i])) return false;
    }
  }
  return true;
}

}  // namespace

Value toValue(const Integer& a) { return a.toString(); }
Value toValue(const Rational& a) { return a.toString(); }
Value toValue(const Scalar& a) { return a.toString(); }
Value toValue(const Polynomial& a) { return Scalar(a).toString(); }

std::vector<InputKind> inputsFitting(const Value& value) {
  const Value::List* rows = listIn(value);
  if (!rows) {
    const std::string text = toInputText(value);
    if (text.find_first_not_of("-0123456789") == std::string::npos) return {InputKind::Integer, InputKind::Number};
    if (text.find_first_not_of("-+0123456789/.e") == std::string::npos) return {InputKind::Number};
    return {};
  }
  if (rows->empty()) return {};
  if (!listIn(rows->front())) return {InputKind::Vector};
  const auto isSquareRow = [&](const Value& row) { return listIn(row) && listIn(row)->size() == rows->size(); };
  if (!std::all_of(rows->begin(), rows->end(), isSquareRow)) return {InputKind::Matrix};
  if (!isSymmetric(*rows)) return {InputKind::SquareMatrix, InputKind::Matrix};
  return {InputKind::Form, InputKind::SymmetricMatrix, InputKind::SquareMatrix, InputKind::Matrix};
}

std::vector<InputKind> inputsFitting(const Polynomial& a, const Value& /*value*/) {
  if (a.degree() != 2) return {InputKind::Expression};
  if (degree(a.terms().rbegin()->first) != 2) return {InputKind::Equation, InputKind::Expression};
  return {InputKind::Form, InputKind::Equation, InputKind::Expression};
}

Formula decimalBeside(const Scalar& a) { return decimalOf(a); }
Formula decimalBeside(const Rational& a) { return decimalOf(a); }
Formula decimalBeside(const std::vector<Rational>& x) { return decimalBeside(toScalars(x)); }

Formula decimalBeside(const std::vector<Scalar>& x) {
  std::vector<Formula> entries;
  bool addsSomething = false;
  for (const Scalar& entry : x) {
    const Formula decimal = decimalOf(entry);
    addsSomething |= !decimal.empty();
    entries.push_back(decimal.empty() ? unrounded(toFormula(entry)) : decimal);
  }
  return addsSomething ? toFormula(entries) : Formula();
}

void Answer::setValue(const std::string& name, Value value) {
  for (const auto& known : report_.values) ensure(known.first != name, "each value is set once");
  report_.values.emplace_back(name, std::move(value));
}

void Answer::attach(Result& shown, const std::string& name, Value value) {
  shown.text = toInputText(value);
  shown.approximate = holdsApproximation(value);
  if (!name.empty()) setValue(name, std::move(value));
}

Result& Answer::show(std::string label, Formula symbol, Formula formula) {
  if (!wantsResults()) return discarded_;
  Result& shown = report_.results.emplace_back(Result{std::move(label), std::move(symbol), std::move(formula)});
  shown.text = toText(shown.value);
  return shown;
}

void Answer::headline(Prose sentence) { report_.headline = std::move(sentence); }
void Answer::section(std::string heading) { nextSection_ = std::move(heading); }

void Answer::step(const char* id, Prose title, Prose text, std::vector<Formula> formulas) {
  if (!wantsSteps()) return;
  report_.steps.push_back(
      {id, std::exchange(nextSection_, {}), std::move(title), std::move(text), std::move(formulas)});
}

void Answer::opens(std::string title, std::string calculator, InputTexts inputs) {
  if (!wantsSteps()) return;
  ensure(!report_.steps.empty(), "a detail follows its step");
  report_.steps.back().details.push_back({std::move(title), std::move(calculator), std::move(inputs)});
}

void Answer::figure(Figure figure) {
  if (wantsSteps()) report_.figures.push_back(std::move(figure));
}

void Answer::check(Prose claim, bool holds) {
  if (!holds) {
    throw Error(ErrorKind::Internal,
                "Quadrica’s own check of its answer failed, so it shows none. The claim was: " + toText(claim));
  }
  report_.checks.push_back({std::move(claim), holds});
}

void Answer::warn(Prose warning) { report_.warnings.push_back(std::move(warning)); }
void Answer::convention(Prose convention) { report_.conventions.push_back(std::move(convention)); }

void Answer::link(std::string title, std::string calculator, InputTexts inputs) {
  if (wantsResults()) report_.links.push_back({std::move(title), std::move(calculator), std::move(inputs)});
}

void Answer::chip(Chip chip) {
  if (wantsSteps()) report_.chips.push_back(std::move(chip));
}

}  // namespace quadrica
