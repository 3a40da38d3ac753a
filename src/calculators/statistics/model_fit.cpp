#include "calculators/statistics/model_fit.hpp"

#include <cmath>

#include "base/text.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/system_input.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "calculators/statistics/read_model.hpp"
#include "math/analysis/values.hpp"

namespace quadrica {
namespace {

using analysis::Term;

constexpr std::size_t kMostModelRows = 2000;
constexpr std::size_t kMostWrittenRows = 12;
constexpr int kCurveSteps = 160;

/// The term at these values of its letters. `where` names them in the error if it has no value there.
Estimate valueAt(const Term& term, const std::vector<Term>& values, const std::string& where) {
  try {
    return toEstimate(analysis::Quantity(substituted(term, values)));
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Internal) throw;
    throw Error(ErrorKind::Domain, "The model has no real value " + where + ", or one beyond 10^308.", {}, "model");
  }
}

/// Solves the normal equations, whose matrix is positive semidefinite, so that no rows need to be swapped.
std::vector<Estimate> solved(const Inputs& inputs, const LinearModel& model, Matrix<Estimate> system) {
  const std::size_t n = system.rows();
  for (std::size_t k = 0; k < n; ++k) {
    if (system(k, k).sign() == 0) {
      inputs.refuse("model", "These data do not fix " + model.coefficients[k] + ": at their points its term is " +
                                 (k == 0 ? "0" : "a combination of the terms before it") +
                                 (system(k, k).isExact() ? "." : ", as far as rounding errors show."));
    }
    system.scaleRow(k, system(k, k).inverse());
    for (std::size_t i = 0; i < n; ++i) {
      if (i != k) system.addRow(i, -system(i, k), k);
    }
  }
  return system.column(n);
}

/// The offset, and each term behind its factor.
Formula sumWith(const LinearModel& model, const std::vector<Formula>& factors) {
  std::vector<Formula> summands{model.offset.isZero() ? Formula() : toFormula(model.offset)};
  for (std::size_t k = 0; k < factors.size(); ++k) {
    if (factors[k].empty()) continue;
    summands.push_back(model.terms[k] == 1 ? factors[k]
                                           : math("# · #", factors[k], asFactor(toFormula(model.terms[k]))));
  }
  return sumOf(summands);
}

Formula fittedFunction(const LinearModel& model, const std::vector<Estimate>& coefficients, bool isExact) {
  std::vector<Formula> factors(coefficients.size());
  for (std::size_t k = 0; k < factors.size(); ++k) {
    if (coefficients[k].sign() == 0) continue;
    factors[k] = !isExact                               ? decimalFormula(coefficients[k], 7)
                 : coefficients[k].exact().isRational() ? toFormula(coefficients[k])
                                                        : asFactor(toFormula(coefficients[k]));
  }
  return math(isExact ? "# = #" : "# ≈ #", model.left, sumWith(model, factors));
}

/// `samples` is (X | y), and `system` is (XᵗX | Xᵗy).
void writeNormalEquations(Answer& answer, const LinearModel& model, const Matrix<Estimate>& samples,
                          const Matrix<Estimate>& system, const std::vector<Estimate>& coefficients) {
  const std::size_t n = coefficients.size();
  std::vector<Formula> names(n);
  std::transform(model.coefficients.begin(), model.coefficients.end(), names.begin(), letterFormula);
  std::vector<Formula> lines{math("# ≈ #", model.left, sumWith(model, names))};
  if (samples.rows() <= kMostWrittenRows) {
    lines.push_back(spaced({stated(math("X"), samples.block(0, 0, samples.rows(), n)),
                            stated(math("Y"), samples.block(0, n, samples.rows(), 1))}));
  }
  answer.step(
      "set-up-model", "Put each sample into the model",
      prose("$X$ has a row for each sample, with the values of $#$. The column $Y$ holds those of $#$.",
            commaSeparated(formulasOf(model.terms)), model.offset.isZero() ? model.left : model.left - model.offset),
      std::move(lines));
  answer.step("normal-equations", "Form the normal equations",
              prose("The best coefficients leave residuals that are orthogonal to every column of $X$. So $X^t X$ "
                    "times their column is $X^t Y$."),
              {stated(math("X^t X"), system.block(0, 0, n, n)), stated(math("X^t Y"), system.block(0, n, n, 1))});
  lines.clear();
  for (std::size_t i = 0; i < n; ++i) {
    lines.push_back(math(allReadable(system.row(i)) ? "# = #" : "# ≈ #",
                         combinationOf(system.block(i, 0, 1, n).entries(), names), system(i, n)));
  }
  for (std::size_t k = 0; k < n; ++k) lines.push_back(stated(names[k], coefficients[k]));
  answer.step("solve-normal-equations", "Solve them", {}, std::move(lines));
  if (n > 1 && allReadable(system.entries())) {
    const Matrix<Scalar> exact = system.map([](const Estimate& entry) { return entry.exact(); });
    answer.opens("The elimination", "solve", augmentedInput(exact.block(0, 0, n, n), exact.block(0, n, n, 1)));
  }
  for (std::size_t k = 0; k < n; ++k) showEstimate(answer, "", "Coefficient", names[k], coefficients[k]);
}

/// The variables on which the right side depends.
std::vector<std::size_t> explaining(const LinearModel& model) {
  std::vector<std::size_t> found;
  for (std::size_t k = 0; k < model.variables.size(); ++k) {
    if (model.right.dependsOn(k)) found.push_back(k);
  }
  std::sort(found.begin(), found.end(),
            [&](std::size_t a, std::size_t b) { return model.columns[a] < model.columns[b]; });
  return found;
}

void showPrediction(const Inputs& inputs, Answer& answer, const LinearModel& model,
                    const std::vector<Estimate>& coefficients) {
  const std::vector<std::size_t> wanted = explaining(model);
  const std::vector<Scalar> at = inputs.vector("at");
  if (at.size() != wanted.size())
    inputs.refuse("at",
                  "Give " + counted(wanted.size(), "number") + ": one for each column on the right side of the model.");
  std::vector<Term> values(model.variables.size());
  std::vector<Formula> given;
  for (std::size_t k = 0; k < at.size(); ++k) {
    values[wanted[k]] = at[k];
    given.push_back(math("# = #", model.variables[wanted[k]], at[k]));
  }
  const std::string where = "at the point to predict";
  Estimate predicted = valueAt(model.offset, values, where);
  for (std::size_t k = 0; k < coefficients.size(); ++k)
    predicted += coefficients[k] * valueAt(model.terms[k], values, where);
  answer.step("predict", prose("Put $#$ into the fit", commaSeparated(given)), {},
              {stated(toFormula(model.left), predicted)});
  showEstimate(answer, "prediction", "Prediction", toFormula(model.left), predicted).main = true;
}

/// For a model with one variable on its right side. `rows` holds the values of the variables.
void drawModel(Answer& answer, const LinearModel& model, const Matrix<double>& rows,
               const std::vector<Estimate>& coefficients) {
  const std::vector<std::size_t> varying = explaining(model);
  if (!answer.wantsSteps() || varying.size() != 1) return;
  Figure figure{.title = "The data and the fit",
                .description = "The fit makes the sum of the squared vertical gaps as small as possible.",
                .equalScales = false,
                .xAxis = {toFormula(model.variables[varying[0]])},
                .yAxis = {toFormula(model.left)}};
  const std::vector<double> places = rows.column(varying[0]);
  Dots dots{.style = {.colour = Colour::Ink, .thin = rows.rows() > 3 * kMostWrittenRows}};
  for (std::size_t i = 0; i < rows.rows(); ++i) dots.points.push_back({places[i], roundedAt(model.left, rows.row(i))});
  const auto [low, high] = std::minmax_element(places.begin(), places.end());
  const Path empty{.style = {Colour::Primary, "fit"}};
  figure.paths = {empty};
  for (int step = 0; step <= kCurveSteps; ++step) {
    const std::vector<double> at(rows.columns(), *low + (*high - *low) * step / kCurveSteps);
    double height = roundedAt(model.offset, at);
    for (std::size_t k = 0; k < coefficients.size(); ++k)
      height += coefficients[k].toDouble() * roundedAt(model.terms[k], at);
    if (std::isfinite(height)) {
      figure.paths.back().points.push_back({at[0], height});
    } else if (!figure.paths.back().points.empty()) {
      figure.paths.push_back(empty);
    }
  }
  figure.dots = {std::move(dots)};
  addIfDrawable(answer, std::move(figure));
}

}  // namespace

void fitModel(const Inputs& inputs, Answer& answer, const Table& table) {
  if (inputs.has("x")) inputs.refuse("x", "The model names the explaining columns itself. Leave this empty.");
  if (table.cells.rows() > kMostModelRows)
    inputs.refuse("data", "A model of your own is fitted to at most " + counted(kMostModelRows, "row") + ".",
                  ErrorKind::Limit);
  const LinearModel model = inputs.blaming("model", [&] { return readModel(inputs, table); });
  const std::size_t n = model.terms.size();
  Matrix<Estimate> samples(table.cells.rows(), n + 1);
  Matrix<double> rows(samples.rows(), model.columns.size());
  for (std::size_t i = 0; i < samples.rows(); ++i) {
    std::vector<Term> values;
    for (const std::size_t j : model.columns) {
      rows(i, values.size()) = table.cells(i, j).toDouble();
      values.emplace_back(table.withRoots.empty() ? Scalar(table.cells(i, j)) : table.withRoots(i, j));
    }
    const std::string where = "at sample " + std::to_string(i + 1);
    for (std::size_t k = 0; k < n; ++k) samples(i, k) = valueAt(model.terms[k], values, where);
    samples(i, n) = valueAt(model.left, values, where) - valueAt(model.offset, values, where);
  }
  const Matrix<Estimate> x = samples.block(0, 0, samples.rows(), n);
  const Matrix<Estimate> system = x.transposed() * samples;
  const std::vector<Estimate> coefficients = solved(inputs, model, system);
  std::vector<Estimate> residuals = x * coefficients;
  for (std::size_t i = 0; i < residuals.size(); ++i) residuals[i] = samples(i, n) - residuals[i];
  const Estimate square = dot(residuals, residuals);

  const bool isExact = allReadable(coefficients);
  answer.show("Best fit", {}, fittedFunction(model, coefficients, isExact)).main = true;
  writeNormalEquations(answer, model, samples, system, coefficients);
  std::vector<Formula> lines{fittedFunction(model, coefficients, isExact)};
  if (residuals.size() <= kMostWrittenRows) lines.push_back(stated(Formula::words("residuals"), residuals));
  lines.push_back(stated(math("d^2"), square));
  answer.step("find-loss", "Write down the fit, and add the squared residuals", {}, std::move(lines));
  answer.value("coefficients", coefficients);
  answer.value("normal_matrix", system.block(0, 0, n, n));
  answer.value("normal_right_side", system.column(n));
  answer.value("unique", true);
  showEstimate(answer, "loss", "Loss", math("d"), rootOf(square)).note =
      "The root of the sum of the squared residuals.";
  if (inputs.has("at")) showPrediction(inputs, answer, model, coefficients);
  answer.check("The residuals are orthogonal to every term, exactly or in interval arithmetic.",
               agree(residuals * x, std::vector<Estimate>(n)));
  drawModel(answer, model, rows, coefficients);
}

}  // namespace quadrica
