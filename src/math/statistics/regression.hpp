#pragma once

#include <optional>

#include "math/statistics/moments.hpp"

/// Multiple linear regression in exact arithmetic.
namespace quadrica {

/// A power of a column of the table. The intercept has the power 0.
struct RegressionTerm {
  std::size_t column = 0;
  std::size_t power = 0;
};

struct RegressionModel {
  std::size_t response = 0;
  bool hasIntercept = true;
  /// Every other column enters with its powers from 1 up to this.
  std::size_t degree = 1;

  /// The intercept first, then column by column.
  std::vector<RegressionTerm> terms(std::size_t tableColumns) const;
};

struct Regression {
  std::vector<RegressionTerm> terms;
  /// Ones, whether or not there is an intercept; the terms other than the intercept; the response.
  std::vector<ScaledColumn> columns;
  /// The sums of products of the terms and, last, the response.
  Matrix<Rational> sums;
  /// The means of the columns after the first, and the sums of products of their differences from them.
  std::vector<Rational> means;
  Matrix<Rational> centred;

  /// One for each term; of least norm if they are not unique.
  std::vector<Rational> coefficients;
  /// The independent terms, and in rows a relation for each other one: its last entry that is not 0 belongs to that.
  std::vector<std::size_t> independent;
  Matrix<Rational> relations;
  /// d², the sum of the squared residuals.
  Rational squaredLoss;
  /// The squared length of the response; centred if there is an intercept.
  Rational variation;
  /// The covariance matrix of the coefficients, d²/(rows − terms)·(ZᵗZ)⁻¹. Nothing unless they are unique and rows are
  /// left over.
  std::optional<Matrix<Rational>> coefficientCovariance;

  std::size_t rows() const { return columns[0].numerators.size(); }
  bool hasIntercept() const { return terms[0].power == 0; }
  bool isUnique() const { return relations.rows() == 0; }
  /// Whether the rows confirm that the residuals are orthogonal to all terms and have the squared length d².
  bool isConfirmed() const;
};

/// The model needs at least one term. Throws a limit error if the exact fit would take too long.
Regression fitRegression(const Matrix<Rational>& table, const RegressionModel& model);

/// Evaluates a fit quickly, with its coefficients over one denominator.
class FittedFunction {
 public:
  explicit FittedFunction(const Regression& fit);

  /// At a row of the table; the entry of the response is not read.
  Rational operator()(const std::vector<Rational>& row) const;
  /// The value minus `subtracted`, rounded. It saves the cancelling of a long fraction.
  double roundedDifference(const std::vector<Rational>& row, const Rational& subtracted) const;

 private:
  std::pair<Integer, Integer> fractionAt(const std::vector<Rational>& row) const;

  std::vector<RegressionTerm> terms_;
  OverDenominator coefficients_;
};

}  // namespace quadrica
