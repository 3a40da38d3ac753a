#include "math/statistics/regression.hpp"

#include "base/progress.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/ball.hpp"
#include "math/numeric/least_squares.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostTerms = 60;
/// The number of terms, times the bits of a row: about the cube root of the work of elimination.
constexpr std::size_t kMostEliminationSize = 200'000;

std::vector<ScaledColumn> columnsOf(const Matrix<Rational>& table, const RegressionModel& model) {
  const std::size_t termCount = (table.columns() - 1) * model.degree;
  if (termCount > kMostTerms) {
    throw Error(ErrorKind::Limit, "The model has " + std::to_string(termCount) +
                                      " terms, but an exact fit takes at most " + std::to_string(kMostTerms) + ".");
  }
  std::vector<ScaledColumn> given;
  std::vector<std::size_t> bits{1};
  std::size_t bitsOfRow = 0;
  for (std::size_t j = 0; j < table.columns(); ++j) {
    const std::size_t length = given.emplace_back(scaledColumn(table, j)).bits();
    for (std::size_t power = 1; power <= (j == model.response ? 1 : model.degree); ++power) {
      bitsOfRow += bits.emplace_back(power * length);
    }
    requireAffordableSums(table.rows(), bits);
  }
  if (bitsOfRow * termCount > kMostEliminationSize) {
    throw Error(ErrorKind::Limit,
                "The exact coefficients would have too many digits. Use fewer columns, a lower degree, or decimals "
                "with fewer places.");
  }

  std::vector<ScaledColumn> columns{{std::vector<Integer>(table.rows(), 1)}};
  for (std::size_t j = 0; j < table.columns(); ++j) {
    if (j == model.response || model.degree == 0) continue;
    const std::size_t first = columns.size();
    columns.push_back(std::move(given[j]));
    for (std::size_t power = 2; power <= model.degree; ++power) columns.push_back(columns.back() * columns[first]);
  }
  columns.push_back(std::move(given[model.response]));
  return columns;
}

/// `sums` are those of all columns, the ones included.
void centre(Regression& fit, const Matrix<Rational>& sums) {
  const std::size_t size = sums.rows() - 1;
  for (std::size_t j = 0; j < size; ++j) fit.means.push_back(sums(0, j + 1) / sums(0, 0));
  fit.centred = Matrix<Rational>::generate(
      size, size, [&](std::size_t i, std::size_t j) { return sums(i + 1, j + 1) - fit.means[i] * sums(0, j + 1); });
}

}  // namespace

std::vector<RegressionTerm> RegressionModel::terms(std::size_t tableColumns) const {
  std::vector<RegressionTerm> all(hasIntercept ? 1 : 0);
  for (std::size_t j = 0; j < tableColumns; ++j) {
    for (std::size_t power = 1; power <= degree && j != response; ++power) all.push_back({j, power});
  }
  return all;
}

Regression fitRegression(const Matrix<Rational>& table, const RegressionModel& model) {
  Regression fit{model.terms(table.columns()), columnsOf(table, model)};
  const Matrix<Rational> sums = productSums(fit.columns);
  centre(fit, sums);
  fit.sums = model.hasIntercept ? sums : sums.without(0, 0);

  reportProgress("Solving the normal equations");
  const std::size_t n = fit.terms.size();
  const Matrix<Rational> gram = fit.sums.block(0, 0, n, n);
  const std::vector<Rational> right = fit.sums.block(0, n, n, 1).entries();
  const NormalSolution solution = solveNormalEquations(toScalars(gram), toScalars(right));
  fit.coefficients = toRationals(solution.x);
  fit.independent = solution.reduced.pivots;
  fit.relations = toRationals(solution.kernel);
  fit.squaredLoss = fit.sums(n, n) - dot(fit.coefficients, right);
  fit.variation = model.hasIntercept ? fit.centred.diagonal().back() : fit.sums(n, n);
  if (fit.isUnique() && fit.rows() > n) {
    fit.coefficientCovariance = (fit.squaredLoss / (fit.rows() - n)) * inverse(gram).value();
  }
  return fit;
}

bool Regression::isConfirmed() const {
  // With r = y − Za: the terms give Zᵗr = 0, and then yᵗr = rᵗr.
  std::vector<Rational> weights(hasIntercept() ? 0 : 1);
  for (const Rational& coefficient : coefficients) weights.push_back(-coefficient);
  weights.emplace_back(1);
  std::vector<Rational> expected(columns.size());
  for (std::size_t j = 1; j < columns.size() && !hasIntercept(); ++j) expected[0] += weights[j] * means[j - 1] * rows();
  expected.back() = squaredLoss;
  return rowsConfirm(columns, weights, expected);
}

FittedFunction::FittedFunction(const Regression& fit)
    : terms_(fit.terms), coefficients_(overDenominator(Matrix<Rational>::fromRow(fit.coefficients))) {}

std::pair<Integer, Integer> FittedFunction::fractionAt(const std::vector<Rational>& row) const {
  Integer numerator;
  Integer denominator = 1;
  for (std::size_t k = 0; k < terms_.size(); ++k) {
    const Rational& base = row[terms_[k].column];
    const Integer own = pow(base.denominator(), terms_[k].power);
    const Integer common = lcm(denominator, own);
    numerator = numerator * (common / denominator) +
                coefficients_.numerators(0, k) * (pow(base.numerator(), terms_[k].power) * (common / own));
    denominator = common;
  }
  return {numerator, denominator * coefficients_.denominator};
}

Rational FittedFunction::operator()(const std::vector<Rational>& row) const {
  const auto [numerator, denominator] = fractionAt(row);
  return {numerator, denominator};
}

double FittedFunction::roundedDifference(const std::vector<Rational>& row, const Rational& subtracted) const {
  const auto [numerator, denominator] = fractionAt(row);
  const Ball top(numerator * subtracted.denominator() - subtracted.numerator() * denominator);
  return (top * Ball(denominator * subtracted.denominator()).inverse()).toDouble();
}

}  // namespace quadrica
