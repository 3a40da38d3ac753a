#include "calculators/language/operand.hpp"

#include <cmath>

#include "base/text.hpp"
#include "math/polynomials/polynomial.hpp"
#include "notation/characters.hpp"
#include "notation/evaluation.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Kind = Operand::Kind;

constexpr int kShownDigits = 10;
/// What a calculator's floating-point values are trusted to, relative to the largest among them.
constexpr double kTrusted = 1e-12;

const Value::List* listIn(const Value& value) { return std::get_if<Value::List>(&value.data); }

/// Calculators write products with "*", so a run of letters is a word or a function.
bool holdsWord(const std::string& text) {
  for (std::size_t at = 0, run = 0; at <= text.size(); ++at) {
    const bool isLetter = at < text.size() && isLatinLetter(text[at]);
    if (!isLetter && run > 1 && (at == text.size() || text[at] != '(')) return true;
    run = isLetter ? run + 1 : 0;
  }
  return text.empty() || text.find_first_of("=<>,") != std::string::npos;
}

/// Raises `error` to what the value's rounding may have cost.
std::optional<Scalar> scalarOf(const Value& value, double& error) {
  if (const auto* count = std::get_if<std::int64_t>(&value.data)) return Scalar(*count);
  if (const auto* rounded = std::get_if<double>(&value.data)) {
    if (!std::isfinite(*rounded)) return {};
    error = std::max({error, kTrusted * std::abs(*rounded), 1e-300});
    return Scalar(Rational::fromDouble(*rounded));
  }
  const auto* text = std::get_if<std::string>(&value.data);
  if (!text || holdsWord(*text)) return {};
  try {
    const Scalar exact = evaluate(parseExpression(*text));
    if (text->find('.') == std::string::npos) return exact;
    // A complex approximation may have as few as six digits.
    error = std::max(error, 1e-5 * magnitudeOf(Operand::number(exact)));
    return exact;
  } catch (const Error& fault) {
    if (fault.kind == ErrorKind::Limit) throw;
    return {};
  }
}

Formula lookOf(const Value& value) {
  if (const Value::List* items = listIn(value)) {
    if (items->empty()) return toFormula("none");
    std::vector<Formula> parts(items->size());
    std::transform(items->begin(), items->end(), parts.begin(), lookOf);
    return Formula::fence("(", commaSeparated(parts), ")");
  }
  double error = 0;
  const std::optional<Scalar> scalar = scalarOf(value, error);
  if (!scalar) return toFormula(toInputText(value));
  if (error == 0) return toFormula(*scalar);
  return scalar->isReal() ? toFormula(scalar->toDouble()) : toFormula(parseExpression(toInputText(value)));
}

/// To the last decimal place that the error leaves right.
std::string decimalText(const Surd& real, double error) {
  const int place = static_cast<int>(std::ceil(std::log10(error))) + 1;
  const Rational unit = pow(Rational(10), place);
  return toDecimal(Rational(round(real.approximate(80) / unit)) * unit, kShownDigits);
}

Value roundedValue(const Scalar& entry, double error) {
  const Surd surd = entry.surd();
  const std::string real = decimalText(surd.realPart(), error);
  const std::string imaginary = decimalText(surd.imaginaryPart(), error);
  if (imaginary == "0") return std::strtod(real.c_str(), nullptr);
  return real + (imaginary[0] == '-' ? "" : "+") + imaginary + "*i";
}

}  // namespace

Operand Operand::number(const Scalar& value, Formula name) {
  return {Kind::Number, Matrix<Scalar>(1, 1, value), std::move(name)};
}

Operand Operand::vector(const std::vector<Scalar>& entries, Formula name) {
  return {Kind::Vector, Matrix<Scalar>::fromRow(entries), std::move(name), true};
}

Operand Operand::other(Value value, Formula look) {
  return {.kind = Kind::Other, .given = std::move(value), .look = std::move(look)};
}

Operand Operand::of(const Value& value) {
  const Value::List* rows = listIn(value);
  const Value::List* firstRow = rows && !rows->empty() ? listIn(rows->front()) : nullptr;
  std::vector<const Value*> cells;
  if (!rows) cells.push_back(&value);
  for (std::size_t i = 0; rows && i < rows->size(); ++i) {
    const Value::List* row = listIn((*rows)[i]);
    if (!firstRow) {
      cells.push_back(&(*rows)[i]);
    } else if (row && row->size() == firstRow->size()) {
      for (const Value& cell : *row) cells.push_back(&cell);
    } else {
      return other(value, lookOf(value));
    }
  }
  double error = 0;
  std::vector<Scalar> entries;
  for (const Value* cell : cells) {
    std::optional<Scalar> entry = scalarOf(*cell, error);
    if (!entry) break;
    entries.push_back(std::move(*entry));
  }
  if (entries.empty() || entries.size() < cells.size()) return other(value, lookOf(value));
  Operand operand = rows ? vector(entries) : number(entries[0]);
  if (firstRow)
    operand = {Kind::Matrix, Matrix<Scalar>::fromEntries(rows->size(), firstRow->size(), std::move(entries))};
  operand.error = error;
  operand.given = value;
  return operand;
}

Value toValue(const Operand& a) {
  if (a.given) return *a.given;
  const auto valueOf = [&](const Scalar& entry) {
    return a.isRounded() ? roundedValue(entry, a.error) : toValue(entry);
  };
  if (!a.isSized()) return valueOf(a.number());
  Value::List rows;
  for (std::size_t i = 0; i < a.entries.rows(); ++i) {
    Value::List row;
    for (std::size_t j = 0; j < a.entries.columns(); ++j) {
      (a.kind == Kind::Vector ? rows : row).push_back(valueOf(a.entries(i, j)));
    }
    if (a.kind != Kind::Vector) rows.emplace_back(std::move(row));
  }
  return rows;
}

Formula toFormula(const Operand& a) {
  if (a.kind == Kind::Other) return a.look;
  if (!a.isRounded()) {
    return a.kind == Kind::Matrix   ? toFormula(a.entries)
           : a.kind == Kind::Vector ? toFormula(a.entries.entries())
                                    : toFormula(a.number());
  }
  const Value value = toValue(a);
  if (a.kind != Kind::Matrix) return lookOf(value);
  return toFormula(Matrix<Formula>::generate(a.entries.rows(), a.entries.columns(), [&](std::size_t i, std::size_t j) {
    return lookOf((*listIn((*listIn(value))[i]))[j]);
  }));
}

Formula decimalBeside(const Operand& a) {
  if (a.isRounded()) return {};
  return a.kind == Kind::Number   ? decimalOf(a.number())
         : a.kind == Kind::Vector ? decimalBeside(a.entries.entries())
                                  : Formula();
}

std::vector<InputKind> inputsFitting(const Operand& a, const Value& value) {
  if (a.kind == Kind::Other) return a.isFormula ? std::vector{InputKind::Expression} : std::vector<InputKind>();
  const bool isPolynomial = a.kind == Kind::Number && a.number().hasLetters() && a.number().isPolynomial();
  return isPolynomial ? inputsFitting(a.number().numerator(), value) : inputsFitting(value);
}

std::string exactText(const Operand& a) {
  if (a.kind == Kind::Identity) throw Error(ErrorKind::Domain, "Write E2, E3, … for this identity matrix.");
  if (!a.isRounded()) return typed(a);
  throw Error(ErrorKind::Domain, toText(a.name) +
                                     " is rounded, and this answer could hinge on the lost digits. Sums, products, "
                                     "inv, det, tr and norm take rounded values.");
}

double magnitudeOf(const Operand& a) {
  double largest = 0;
  for (const Scalar& entry : a.entries.entries()) {
    if (entry.hasLetters() || entry.isModular()) {
      throw Error(ErrorKind::Domain, "A rounded value cannot be combined with letters or residues.");
    }
    const Surd surd = entry.surd();
    largest =
        std::max(largest, std::hypot(Scalar(surd.realPart()).toDouble(), Scalar(surd.imaginaryPart()).toDouble()));
  }
  return largest + a.error;
}

}  // namespace quadrica
