#include "calculators/statistics/fit_with_roots.hpp"

#include "base/input_limits.hpp"
#include "base/work.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/statistics/regression_steps.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

std::vector<Scalar> termsAt(const std::vector<RegressionTerm>& terms, const std::vector<Scalar>& row) {
  std::vector<Scalar> values;
  values.reserve(terms.size());
  for (const RegressionTerm& term : terms)
    values.push_back(term.power == 0 ? Scalar(1) : pow(row[term.column], term.power));
  return values;
}

}  // namespace

void reportFitWithRoots(const Inputs& inputs, Answer& answer, const FittedTable& rounded) {
  const WorkAllowance allowance(limits::kSymbolicSteps,
                                "With square roots in the table, this fit grows too large. Use decimals for them.");
  const Matrix<Scalar>& cells = rounded.table.withRoots;
  const std::vector<RegressionTerm>& terms = rounded.fit.terms;
  Matrix<Scalar> x;
  for (std::size_t i = 0; i < cells.rows(); ++i) x.appendRow(termsAt(terms, cells.row(i)));
  const std::vector<Scalar> y = cells.column(rounded.model.response);
  const Matrix<Scalar> normal = x.transposed() * x;
  const std::vector<Scalar> right = y * x;
  const std::vector<Scalar> coefficients = pseudoinverse(normal) * right;
  const std::vector<Scalar> residuals = combine(1, y, -1, x * coefficients);
  const Scalar squaredLoss = dot(residuals, residuals);

  answer.step("normal-equations", "Form the normal equations",
              prose("$X$ has a column for each term. The best coefficients solve $X^t X α = X^t y$."),
              {math("X = #", x), math("X^t X = #", normal), math("X^t y = #", right)});
  answer.step("solve-normal-equations", "Solve the normal equations", {},
              {stated(math("α"), toEstimates(coefficients))});
  answer.opens("The elimination", "solve", {{"A", typed(normal)}, {"b", typed(right)}});
  answer.step("find-loss", "Add the squared residuals", {},
              {stated(math("y − Xα"), toEstimates(residuals)), stated(math("d^2"), squaredLoss)});
  answer.value("normal_matrix", normal);
  answer.value("normal_right_side", right);
  const bool isUnique = rank(normal) == terms.size();
  answer.value("unique", isUnique);
  if (!isUnique)
    answer.warn(
        "The coefficients are not unique. Of all best fits, the one with the shortest vector of them is shown.");
  showEstimate(answer, "coefficients", "Coefficients", math("α"), toEstimates(coefficients)).main = true;
  if (inputs.has("at")) {
    const Scalar predicted = dot(coefficients, termsAt(terms, rowToPredict(inputs, rounded)));
    showEstimate(answer, "prediction", "Prediction", rounded.columnName(rounded.model.response), predicted).main = true;
  }
  showEstimate(answer, "loss", "Loss", math("d"), rootOf(squaredLoss)).main = true;

  const Scalar sum = rounded.model.hasIntercept ? right[0] : Scalar(0);
  if (const Scalar variation = dot(y, y) - sum * sum / Scalar(y.size()); !variation.isZero()) {
    const Scalar share = 1 - squaredLoss / variation;
    showEstimate(answer, "correlation", "Multiple correlation", math("ρ"), rootOf(share));
    showEstimate(answer, "r_squared", "Coefficient of determination", math("ρ^2"), share);
  }
  answer.check("The residuals are orthogonal to every term.", isZero(residuals * x));
}

}  // namespace quadrica
