#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/numerics/estimates.hpp"
#include "calculators/statistics/regression_figures.hpp"
#include "calculators/statistics/regression_steps.hpp"

namespace quadrica {
namespace {

constexpr int kHighestDegree = 20;
constexpr int kDigitsOfCoefficients = 15;
constexpr int kDigitsInEquation = 7;

bool equalIgnoringCase(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return isLatinLetter(x) ? (x | ' ') == (y | ' ') : x == y; });
}

/// A heading wins over a number, and an exact heading over one in other letter case.
std::size_t responseOf(const Inputs& inputs, const Table& table) {
  const std::size_t columns = table.cells.columns();
  if (!inputs.has("y")) return columns - 1;
  const std::string& text = inputs.text("y");
  const std::vector<std::string>& names = table.columnNames;
  auto named = std::find(names.begin(), names.end(), text);
  if (named == names.end())
    named = std::find_if(names.begin(), names.end(),
                         [&](const std::string& name) { return equalIgnoringCase(name, text); });
  if (named != names.end()) return named - names.begin();
  if (std::all_of(text.begin(), text.end(), isDigit)) {
    const Integer number = Integer::parse(text);
    if (number >= 1 && number <= columns) return number.toInt64() - 1;
  }
  inputs.refuse("y", "There is no column “" + text + "”. Give a number from 1 to " + std::to_string(columns) +
                         (names.empty() ? "." : ", or one of the headings " + listInWords(names, "or") + "."));
}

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
      "Find the correlation",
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
  std::vector<Rational> row = inputs.rationalVector("at");
  const std::size_t wanted = data.table.cells.columns() - 1;
  if (row.size() != wanted)
    inputs.refuse("at", "Give " + counted(wanted, "number") + ": one for each column other than y.");
  row.insert(row.begin() + static_cast<std::ptrdiff_t>(data.model.response), 0);
  Result& shown = showEstimate(answer, "prediction", "Prediction", data.columnName(data.model.response),
                               FittedFunction(data.fit)(row));
  shown.main = true;
  if (!data.fit.isUnique()) shown.note = "Other best fits may predict otherwise.";
}

void run(const Inputs& inputs, Answer& answer) {
  const Table& table = inputs.table("data");
  const RegressionModel model{responseOf(inputs, table), inputs.text("intercept") == "yes",
                              static_cast<std::size_t>(inputs.count("degree", 0, kHighestDegree))};
  if (model.terms(table.cells.columns()).empty()) {
    inputs.refuse("intercept",
                  "Without an intercept there is nothing to fit. Add a column beside y, with a degree of at least 1.");
  }
  const FittedTable data{table, model, inputs.blaming("data", [&] { return fitRegression(table.cells, model); })};
  const Regression& fit = data.fit;
  if (table.cells.columns() == 1) answer.warn("The table has only one column, so the fit is its mean.");

  writeFit(answer, data);
  answer.show("Best fit", {}, equationOf(data, data.columnName(model.response), fit.coefficients, false)).main = true;
  reportCollinearity(answer, data);
  if (inputs.has("at")) reportPrediction(inputs, answer, data);
  showCoefficients(answer, data);
  reportLossByDeterminants(answer, data);
  reportCorrelation(answer, fit);
  reportCovariance(answer, fit);
  answer.check(prose("Row by row, the residuals are orthogonal to every term, and their squares add up to $d^2$#.",
                     isConfirmedExactly(fit.columns) ? "" : " (modulo a prime of 31 bits)"),
               fit.isConfirmed());
  drawFit(answer, data);
}

const Registration kRegression({
    .id = "regression",
    .title = "Linear regression",
    .chapter = Chapter::Statistics,
    .order = 10,
    .summary = "Fits a line, a plane or a polynomial to data exactly, with its loss, correlation and standard errors.",
    .keywords = {"least squares", "line of best fit", "trend", "polynomial fit", "correlation", "covariance",
                 "R squared", "loss value", "CSV", "mean", "variance"},
    .inputs = {{.name = "data",
                .label = "Data",
                .kind = InputKind::Table,
                .help = "One sample in each row, perhaps under a row of headings."},
               {.name = "y",
                .label = "Column to explain",
                .kind = InputKind::Text,
                .optional = true,
                .help = "Its heading or its number; the last if left empty."},
               {.name = "intercept",
                .label = "Intercept",
                .kind = InputKind::Choice,
                .fallback = "yes",
                .choices = {"yes", "no"}},
               {.name = "degree",
                .label = "Degree",
                .kind = InputKind::Integer,
                .fallback = "1",
                .help = "Each other column enters with its powers up to this."},
               {.name = "at",
                .label = "Predict at",
                .kind = InputKind::Vector,
                .optional = true,
                .help = "A value for each other column."}},
    .values = {{"coefficients",
                "The intercept first, then column by column with rising powers; of least norm if not unique."},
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
                {"Collinear columns",
                 {{"data",
                   "hours, day, night, mark\n2, 1, 0, 48\n5, 1, 0, 66\n7, 1, 0, 75\n3, 0, 1, 45\n6, 0, 1, 64"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
