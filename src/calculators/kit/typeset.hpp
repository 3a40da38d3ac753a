#pragma once

#include <string>
#include <vector>

#include "math/matrices/conversions.hpp"
#include "math/numbers/domain.hpp"
#include "report/markup.hpp"

/// Mathematical values as formulas. Whatever has a `toFormula` can be an argument of `math` and `prose`.
namespace quadrica {

struct Expression;

/// A rounded number, with the count of its significant digits that are right.
struct Approximate {
  double value = 0;
  int digits = 10;
};

Formula toFormula(const Integer& a);
Formula toFormula(const Rational& a);
Formula toFormula(const Scalar& a);
Formula toFormula(const Polynomial& a);
Formula toFormula(const Approximate& a);
/// The number rounded to 10 significant digits.
Formula toFormula(double a);
Formula toFormula(const Domain& domain);
/// The expression as it was typed, with nothing computed.
Formula toFormula(const Expression& expression);

/// A letter with its index lowered: "x12" is x₁₂.
Formula letterFormula(const std::string& name);

/// The parts with commas between them, and with a wide gap between them.
Formula commaSeparated(const std::vector<Formula>& parts);
Formula spaced(const std::vector<Formula>& parts);

template <class T>
std::vector<Formula> formulasOf(const std::vector<T>& items) {
  std::vector<Formula> formulas;
  formulas.reserve(items.size());
  for (const T& item : items) formulas.push_back(toFormula(item));
  return formulas;
}

/// A vector, as (a, b, c).
template <class T>
Formula toFormula(const std::vector<T>& x) {
  return Formula::fence("(", commaSeparated(formulasOf(x)), ")");
}

/// A matrix with more rows or columns than this shows only its first few, and dots.
constexpr std::size_t kLargestShownMatrix = 120;
constexpr std::size_t kShownOfLargeMatrix = 8;

/// The shown upper left part of a rows×columns matrix in brackets, with dots for the rest.
Formula matrixFormula(Matrix<Formula> shown, std::size_t rows, std::size_t columns);

template <class T>
Formula toFormula(const Matrix<T>& a) {
  const bool large = std::max(a.rows(), a.columns()) > kLargestShownMatrix;
  const auto shown = [&](std::size_t size) { return large ? std::min(size, kShownOfLargeMatrix) : size; };
  return matrixFormula(Matrix<Formula>::generate(shown(a.rows()), shown(a.columns()),
                                                 [&](std::size_t i, std::size_t j) { return toFormula(a(i, j)); }),
                       a.rows(), a.columns());
}

/// A small matrix with a rule after `divider` columns (0 for none), and the entries at `marks` (row, column) accented.
Formula markedMatrix(const Matrix<Scalar>& a, const std::vector<std::pair<std::size_t, std::size_t>>& marks,
                     std::size_t divider = 0);
/// The matrix between the bars of a determinant.
Formula determinantBars(const Matrix<Scalar>& a);
/// The rows as vectors, with commas between them.
Formula rowVectors(const Matrix<Scalar>& a);
/// "3×4", as words.
std::string shapeOf(const Matrix<Scalar>& a);

/// In brackets if it is a sum or has a sign, so that it can be multiplied.
Formula asFactor(Formula formula);
/// In brackets unless it is a single symbol, so that it can take an exponent.
Formula asBase(Formula formula);
/// The terms added, where "+ −a" becomes "− a". Empty terms are left out; no term at all gives 0.
Formula sumOf(const std::vector<Formula>& terms);
/// The numbers with a dot between them, each as a factor.
Formula productOf(const std::vector<Scalar>& factors);
/// coefficient·what as a term of `sumOf`: 1 is not written, and 0 gives an empty formula.
Formula multipleOf(const Scalar& coefficient, const Formula& what);

/// The decimal value of a number that is not whole, to 10 digits; otherwise, or where it adds nothing, empty.
Formula decimalOf(const Scalar& a);

}  // namespace quadrica
