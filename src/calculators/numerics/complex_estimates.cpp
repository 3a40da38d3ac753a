#include "calculators/numerics/complex_estimates.hpp"

namespace quadrica {
namespace {

constexpr int kMostDigits = 100;
constexpr int kDigitsOfDouble = 15;
constexpr int kDigitsInMatrices = 6;

bool isReadableVector(const ComplexVector& x) {
  return std::all_of(x.begin(), x.end(), [](const ComplexEstimate& z) { return isReadable(z); });
}

Formula decimalsOf(const ComplexVector& x, int digits) {
  std::vector<Formula> entries(x.size());
  for (std::size_t k = 0; k < x.size(); ++k) entries[k] = decimalFormula(x[k], digits);
  return toFormula(entries);
}

}  // namespace

bool isReadable(const ComplexEstimate& z) { return isReadable(z.real) && isReadable(z.imaginary); }

Formula toFormula(const ComplexEstimate& z) {
  return isReadable(z) ? toFormula(z.exact()) : decimalFormula(z, kShownDigits);
}

Value toValue(const ComplexEstimate& z) {
  if (z.isReal()) return toValue(z.real);
  return z.isExact() ? toValue(z.exact()) : Value(decimalText(z, kDigitsOfDouble));
}

std::string decimalText(const ComplexEstimate& z, int digits) {
  std::string text = decimalText(z.real, digits);
  if (z.imaginary.sign() == 0) return text;
  return text + (z.imaginary.sign() > 0 ? "+" : "") + decimalText(z.imaginary, digits) + "*i";
}

Formula decimalFormula(const ComplexEstimate& z, int digits) {
  Formula real = decimalFormula(z.real, digits);
  if (z.imaginary.sign() == 0) return real;
  const bool isNegative = z.imaginary.sign() < 0;
  const Formula size = asFactor(decimalFormula(abs(z.imaginary), digits));
  const bool isImaginary = real.kind == Formula::Kind::Number && real.text == "0";
  return sumOf({isImaginary ? Formula() : std::move(real), math(isNegative ? "−#i" : "#i", size)});
}

Formula stated(const Formula& left, const ComplexVector& x) {
  return isReadableVector(x) ? math("# = #", left, x) : math("# ≈ #", left, decimalsOf(x, kDigitsInMatrices));
}

Value columnsValue(const std::vector<ComplexVector>& columns) {
  Value::List listed;
  for (std::size_t i = 0; i < columns[0].size(); ++i) {
    Value::List row;
    row.reserve(columns.size());
    for (const ComplexVector& column : columns) row.push_back(toValue(column[i]));
    listed.emplace_back(std::move(row));
  }
  return listed;
}

Result& showColumns(Answer& answer, const std::string& name, std::string label,
                    const std::vector<ComplexVector>& columns) {
  const std::size_t rows = columns[0].size();
  const bool isExact = std::all_of(columns.begin(), columns.end(), isReadableVector);
  Typeset matrix{columnsValue(columns)};
  if (answer.wantsResults()) {
    const bool isLarge = rows > kLargestShownMatrix;
    const auto entry = [&](std::size_t i, std::size_t j) {
      return isExact ? toFormula(columns[j][i]) : decimalFormula(columns[j][i], kDigitsInMatrices);
    };
    matrix.formula = matrixFormula(Matrix<Formula>::generate(isLarge ? kShownOfLargeMatrix : rows,
                                                             isLarge ? kShownOfLargeMatrix : columns.size(), entry),
                                   rows, columns.size());
  }
  Result& shown = answer.result(name, std::move(label), {}, matrix);
  shown.approximate = !isExact;
  return shown;
}

int digitsOf(const Inputs& inputs) { return inputs.has("digits") ? inputs.count("digits", 1, kMostDigits) : 0; }

Result& showEigenvalues(const Inputs& inputs, Answer& answer, const ComplexVector& values) {
  const int digits = digitsOf(inputs);
  const bool isExact = isReadableVector(values);
  const Formula decimals = decimalsOf(values, digits == 0 ? kShownDigits : digits);
  Result& shown = answer.main("eigenvalues", "Eigenvalues", math("λ"),
                              Typeset{toValue(values), isExact || digits == 0 ? toFormula(values) : decimals});
  shown.approximate = !isExact;
  const auto isPlain = [](const ComplexEstimate& z) {
    return !gainsFromDecimal(z.real) && !gainsFromDecimal(z.imaginary);
  };
  if (isExact && !std::all_of(values.begin(), values.end(), isPlain)) shown.decimal = decimals;
  if (digits == 0) return shown;
  Value::List texts;
  texts.reserve(values.size());
  for (const ComplexEstimate& value : values) texts.emplace_back(decimalText(value, digits));
  if (shown.approximate) shown.text = toInputText(texts);
  answer.value("decimals", Value(std::move(texts)));
  return shown;
}

ComplexVector toComplex(const std::vector<Estimate>& x) {
  ComplexVector z(x.size());
  for (std::size_t k = 0; k < x.size(); ++k) z[k].real = x[k];
  return z;
}

}  // namespace quadrica
