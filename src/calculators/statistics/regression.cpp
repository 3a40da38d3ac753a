#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/statistics/chosen_columns.hpp"
#include "calculators/statistics/fit_with_roots.hpp"
#include "calculators/statistics/model_fit.hpp"
#include "calculators/statistics/regression_figures.hpp"
#include "calculators/statistics/regression_steps.hpp"

namespace quadrica {
namespace {

constexpr int kHighestDegree = 20;
constexpr int kDigitsOfCoefficients = 15;
constexpr int kDigitsInEquation = 7;
constexpr int kLargestShownDenominator = 100'000;

std::string termInWords(const FittedTable& data, const RegressionTerm& term) {
  if (term.power == 0) return "the intercept";
  return data.columnInWords(term.column) + (term.power == 1 ? "" : " to the power " + std::to_string(term.power));
}

/// The sum of the terms with these factors: exact if they are all short, else rounded.
Formula equationOf(const FittedTable& data, const Formula& left, const std::vector<Rational>& factors,
                   bool mayBeExact) {
  const bool isExact = mayBeExact && std::all_of(factors.begin(), factors.end(),
                                                 [](const Rational& factor) { return isReadable(factor); });
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < factors.size(); ++k) {
    if (factors[k].isZero()) continue;
    const Formula name = data.termName(data.fit.terms[k]);
    const Formula factor = isExact ? toFormula(factors[k]) : decimalFormula(factors[k], kDigitsInEquation);
    terms.push_back(name.empty()           ? factor
                    : abs(factors[k]) == 1 ? multipleOf(factors[k], name)
                                           : math("# · #", factor, name));
  }
  return math(isExact ? "# = #" : "# ≈ #", left, sumOf(terms));
}

void reportCollinearity(Answer& answer, const FittedTable& data) {
  const Regression& fit = data.fit;
  answer.value("unique", fit.isUnique());
  if (fit.isUnique()) return;
  std::vector<std::string> involved;
  for (std::size_t k = 0; k < fit.terms.size(); ++k) {
    if (!fit.relations.block(0, k, fit.relations.rows(), 1).isZero())
      involved.push_back(termInWords(data, fit.terms[k]));
  }
  Prose warning =
      fit.rows() < fit.terms.size()
          ? prose("There are fewer rows than the # coefficients, so these are not unique. ", fit.terms.size())
          : Prose("The coefficients are not unique. ");
  warning +=
      prose(involved.size() == 1 ? "Every entry of # is 0. " : "These are collinear: #. ", listInWords(involved));
  answer.warn(warning +
              "Of all best fits, the one with the shortest vector of coefficients is shown; the fitted values and the "
              "loss are the same for all.");
  answer.value("collinear", Value(Value::List(involved.begin(), involved.end())));

  std::vector<Formula> lines;
  for (std::size_t r = 0; r < fit.relations.rows(); ++r) {
    std::vector<Rational> factors = fit.relations.row(r);
    while (factors.back().isZero()) factors.pop_back();
    const Rational lead = -factors.back();
    factors.pop_back();
    for (Rational& factor : factors) factor /= lead;
    lines.push_back(equationOf(data, data.termName(fit.terms[factors.size()]), factors, true));
  }
  answer.show("In every row", {}, Formula::table(1, std::move(lines))).main = true;
}

std::vector<Estimate> standardErrors(const Regression& fit) {
  std::vector<Estimate> errors;
  if (!fit.coefficientCovariance) return errors;
  errors.reserve(fit.terms.size());
  for (const Rational& variance : fit.coefficientCovariance->diagonal())
    errors.emplace_back(Ball(variance).squareRoot());
  return errors;
}

void showCoefficients(Answer& answer, const FittedTable& data) {
  const Regression& fit = data.fit;
  const std::vector<Estimate> errors = standardErrors(fit);
  if (!errors.empty()) answer.value("standard_errors", errors);
  showEstimate(answer, "coefficients", "Coefficients", math("α"), toEstimates(fit.coefficients)).decimal = {};
  std::vector<Formula> cells{Formula::words("Term"), Formula::words("Coefficient")};
  if (!errors.empty()) cells.push_back(Formula::words("Standard error"));
  const std::size_t width = cells.size();
  for (std::size_t k = 0; k < fit.terms.size(); ++k) {
    cells.push_back(fit.terms[k].power == 0 ? math("1") : data.termName(fit.terms[k]));
    cells.push_back(decimalFormula(fit.coefficients[k], kDigitsOfCoefficients));
    if (!errors.empty()) cells.push_back(decimalFormula(errors[k], kDigitsInEquation));
  }
  Result& shown = answer.show("In decimals", {}, Formula::table(width, std::move(cells), 1, true));
  if (!errors.empty()) {
    shown.note = prose("The standard errors use the unbiased variance $d^2/#$: rows minus coefficients.",
                       fit.rows() - fit.terms.size());
  } else if (fit.isUnique()) {
    shown.note = "There are only as many rows as coefficients, so the fit is perfect and there are no standard errors.";
  }
}

void reportCorrelation(Answer& answer, const Regression& fit) {
  if (fit.variation.isZero()) {
    answer.warn(prose("The correlation is not defined, because $y$ is #.", fit.hasIntercept() ? "constant" : "0"));
    return;
  }
  const Rational square = 1 - fit.squaredLoss / fit.variation;
  const Formula variation = math(fit.hasIntercept() ? "y_c^t y_c" : "y^t y");
  answer.step(
      "find-correlation", "Find the correlation",
      prose("$ρ^2$ is the share of the variation of $y$, the last diagonal entry of $G$, that the fit explains."),
      {stated(variation, fit.variation), stated(math("ρ^2 = 1 − \\frac{d^2}{#}", variation), square),
       stated(math("ρ"), rootOf(square))});
  Result& shown = showEstimate(answer, "correlation", "Multiple correlation", math("ρ"), rootOf(square));
  shown.main = true;
  if (!fit.hasIntercept()) {
    shown.note = prose("Without an intercept, the variation of $y$ is measured from 0, not from its mean.");
  } else if (fit.terms.size() == 2 && fit.coefficients[1].sign() < 0) {
    shown.note = prose("It is never negative. The line falls, so Pearson’s coefficient is $−ρ$.");
  }
  showEstimate(answer, "r_squared", "Coefficient of determination", math("ρ^2"), square);
}

void reportCovariance(Answer& answer, const Regression& fit) {
  if (fit.coefficientCovariance) {
    answer.value("coefficient_covariance",
                 fit.coefficientCovariance->map([](const Rational& entry) { return Estimate(Ball(entry)); }));
  }
  if (fit.rows() < 2) return;
  const Rational share(1, fit.rows() - 1);
  showEstimate(answer, "mean_squared_loss", "Mean squared loss", math("\\frac{d^2}{m − 1}"), fit.squaredLoss * share)
      .note =
      prose("The course divides by $m − 1$. The unbiased estimate divides by $m$ minus the number of coefficients.");
  showEstimate(answer, "covariance", "Sample covariance matrix", math("\\op{cov}(X ∣ y)"),
               toEstimates(share * fit.centred));
}

void reportPrediction(const Inputs& inputs, Answer& answer, const FittedTable& data) {
  const std::vector<Scalar> row = rowToPredict(inputs, data);
  Scalar predicted;
  std::vector<Formula> products;
  for (std::size_t k = 0; k < data.fit.terms.size(); ++k) {
    const RegressionTerm& term = data.fit.terms[k];
    const Scalar factor = pow(row[term.column], term.power);
    const Formula coefficient = toFormula(Estimate(data.fit.coefficients[k]));
    predicted += data.fit.coefficients[k] * factor;
    products.push_back(term.power == 0 ? coefficient : math("# · #", coefficient, asFactor(toFormula(factor))));
  }
  answer.section("The prediction");
  answer.step("predict", "Put the given values into the fit", {},
              {stated(math(allReadable(toEstimates(data.fit.coefficients)) ? "# = #" : "# ≈ #",
                           data.columnName(data.model.response), sumOf(products)),
                      predicted)});
  Result& shown = showEstimate(answer, "prediction", "Prediction", data.columnName(data.model.response), predicted);
  shown.main = true;
  if (!data.fit.isUnique()) shown.note = "Other best fits may predict otherwise.";
}

void reportFit(const Inputs& inputs, Answer& answer, const FittedTable& data) {
  const Regression& fit = data.fit;
  writeFit(answer, data, inputs.text("method") == "normal equations");
  answer.show("Best fit", {}, equationOf(data, data.columnName(data.model.response), fit.coefficients, false)).main =
      true;
  const bool isShort = std::all_of(fit.coefficients.begin(), fit.coefficients.end(),
                                   [](const Rational& a) { return a.denominator() <= kLargestShownDenominator; });
  if (isShort && allReadable(toEstimates(fit.coefficients)))
    answer.show("Exactly", {}, equationOf(data, data.columnName(data.model.response), fit.coefficients, true)).main =
        true;
  reportCollinearity(answer, data);
  showCoefficients(answer, data);
  reportLossByDeterminants(answer, data);
  reportCorrelation(answer, fit);
  reportCovariance(answer, fit);
  if (inputs.has("at")) reportPrediction(inputs, answer, data);
  answer.check(prose("Row by row, the residuals are orthogonal to every term, and their squares add up to $d^2$#.",
                     isConfirmedExactly(fit.columns) ? "" : " (modulo a prime of 31 bits)"),
               fit.isConfirmed());
}

void run(const Inputs& inputs, Answer& answer) {
  const std::optional<Table> turned = withSamplesInRows(inputs, answer);
  const Table& whole = turned ? *turned : inputs.table("data");
  if (inputs.has("model")) return fitModel(inputs, answer, whole);
  const ChosenColumns chosen = chooseColumns(inputs, answer, whole);
  const Table part = inputs.has("x") ? chosen.appliedTo(whole) : Table();
  const Table& table = inputs.has("x") ? part : whole;
  const RegressionModel model{inputs.has("x") ? chosen.explaining.size() : chosen.response,
                              inputs.text("intercept") == "yes",
                              static_cast<std::size_t>(inputs.count("degree", 0, kHighestDegree))};
  if (model.terms(table.cells.columns()).empty()) {
    inputs.refuse("intercept",
                  "Without an intercept there is nothing to fit. Add a column beside y, with a degree of at least 1.");
  }
  const FittedTable data{table, model, inputs.blaming("data", [&] { return fitRegression(table.cells, model); })};
  if (table.cells.columns() == 1) answer.warn("The table has only one column, so the fit is its mean.");

  (table.withRoots.empty() ? reportFit : reportFitWithRoots)(inputs, answer, data);
  drawFit(answer, data);
  // Dragging a point rewrites the data, which would lose roots, and the columns that were not chosen.
  if (!inputs.has("x") && table.withRoots.empty() && !turned) return;
  for (Figure& figure : answer.report().figures) {
    figure.handles.clear();
    figure.newPoint.reset();
  }
}

const Registration kRegression({
    .id = "regression",
    .title = "Linear regression",
    .chapter = Chapter::Statistics,
    .order = 10,
    .summary = "Fits a line, a plane or a polynomial to data exactly, with its loss, correlation and standard errors.",
    .keywords = {"least squares", "line of best fit", "trend", "polynomial fit", "correlation", "covariance",
                 "R squared", "loss value", "CSV", "mean", "variance"},
    .phrases = {{"regression", "coefficients"},
                {"correlation", "correlation"},
                {"line of best fit", "coefficients"},
                {"fit", "coefficients"},
                {"least squares line", "coefficients"},
                {"correlation coefficient", "correlation"}},
    .inputs = {{.name = "data",
                .label = "Data",
                .kind = InputKind::Table,
                .help = "One sample in each row, perhaps under a row of headings."},
               {.name = "y",
                .label = "Column to explain",
                .kind = InputKind::Text,
                .optional = true,
                .help = "Its heading or its number; the last if left empty."},
               {.name = "x",
                .label = "Explaining columns",
                .kind = InputKind::Text,
                .optional = true,
                .help = "Their headings or numbers, with commas between them; all others if left empty."},
               {.name = "model",
                .label = "Model",
                .kind = InputKind::Expression,
                .optional = true,
                .help = "Any that is linear in its coefficients, such as y = a + b x^2 + c*2^x. Columns go by a "
                        "heading of one letter, or as x1, x2, …"},
               {.name = "samples",
                .label = "Samples in",
                .kind = InputKind::Choice,
                .fallback = "automatic",
                .choices = {"automatic", "rows", "columns"}},
               {.name = "method",
                .label = "Method",
                .kind = InputKind::Choice,
                .fallback = "centred columns",
                .choices = {"centred columns", "normal equations"}},
               {.name = "intercept",
                .label = "Intercept",
                .kind = InputKind::Choice,
                .fallback = "yes",
                .choices = {"yes", "no"}},
               {.name = "degree",
                .label = "Degree",
                .kind = InputKind::Integer,
                .fallback = "1",
                .help = "Each explaining column enters with its powers up to this."},
               {.name = "at",
                .label = "Predict at",
                .kind = InputKind::Vector,
                .entries = Entries::Reals,
                .optional = true,
                .help = "A value for each explaining column."}},
    .values = {{"coefficients",
                "The intercept first, then column by column with rising powers; of least norm if not unique. With a "
                "model: in the order of their letters."},
               {"normal_matrix", "By the normal equations: XᵗX, where X has a column for each term."},
               {"normal_right_side", "Likewise Xᵗy."},
               {"loss", "The root of the sum of the squared residuals."},
               {"correlation", "The multiple correlation coefficient; left out if y does not vary."},
               {"r_squared", "Its square."},
               {"unique", "Whether the coefficients are unique."},
               {"collinear", "If not, the terms that depend on each other."},
               {"covariance", "The sample covariance matrix of the terms and, last, y."},
               {"standard_errors", "Of the coefficients, if they are unique and rows are left over."},
               {"coefficient_covariance", "Their estimated covariance matrix, likewise."},
               {"mean_squared_loss", "The squared loss over the number of rows minus 1."},
               {"prediction", "The fitted value at the given point."}},
    .presets = {{"A line through points to drag", {{"data", "x, y\n-4, 1\n0, 2\n3, 3\n5, 2.5\n7, 4.5"}}},
                {"Four samples, two variables", {{"data", "26, 943, 303\n45, 880, 263\n30, 835, 369\n17, 850, 408"}}},
                {"A parabola", {{"data", "t, h\n0, 1.1\n1, 4.8\n2, 7.2\n3, 6.9\n4, 5.1\n5, 0.9"}, {"degree", "2"}}},
                {"A model of your own", {{"data", "x, y\n0, 2\n1, 2\n2, 5\n3, 12"}, {"model", "y = a x + b*2^x"}}},
                {"Collinear columns",
                 {{"data",
                   "hours, day, night, mark\n2, 1, 0, 48\n5, 1, 0, 66\n7, 1, 0, 75\n3, 0, 1, 45\n6, 0, 1, 64"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
