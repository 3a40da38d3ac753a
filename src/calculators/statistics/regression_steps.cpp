#include "calculators/statistics/regression_steps.hpp"

#include "base/text.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/system_input.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostWrittenRows = 12;
constexpr std::size_t kMostWrittenColumns = 7;

void writeCentring(Answer& answer, const Regression& fit) {
  const std::size_t size = fit.means.size();
  std::vector<Formula> lines{stated(Formula::words("means"), toEstimates(fit.means))};
  if (fit.rows() <= kMostWrittenRows && size <= kMostWrittenColumns) {
    const auto centred = [&](std::size_t i, std::size_t j) { return fit.columns[j + 1][i] - fit.means[j]; };
    lines.push_back(stated(math("(X_c ∣ y_c)"), toEstimates(Matrix<Rational>::generate(fit.rows(), size, centred))));
  }
  answer.step(
      "centre-columns", "Centre the columns",
      prose("Take from each column its mean. The best fit passes through the point of the means, so the centred "
            "columns $X_c$ and $y_c$ determine all coefficients but $α_0$."),
      std::move(lines));
}

/// The sums of products of the terms but the intercept and, last, the response; centred if there is an intercept.
const Matrix<Rational>& gramOf(const Regression& fit) { return fit.hasIntercept() ? fit.centred : fit.sums; }

Formula dataName(const Regression& fit) { return math(fit.hasIntercept() ? "(X_c ∣ y_c)" : "(X ∣ y)"); }

/// The system whose augmented matrix is all rows of `gram` but the last.
void writeSolution(Answer& answer, const FittedTable& data, const Matrix<Rational>& gram, Prose text) {
  const Regression& fit = data.fit;
  const std::size_t n = gram.rows() - 1;
  const std::size_t first = fit.terms.size() - n;
  const auto unknown = [&](std::size_t j) { return math("α_#", data.coefficientIndex(first + j)); };
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < n && n < kMostWrittenColumns; ++i) {
    const std::vector<Estimate> row = toEstimates(gram.row(i));
    if (!std::all_of(row.begin(), row.end(), isReadable)) continue;
    std::vector<Formula> terms;
    for (std::size_t j = 0; j < n; ++j) terms.push_back(multipleOf(gram(i, j), unknown(j)));
    lines.push_back(math("# = #", sumOf(terms), gram(i, n)));
  }
  for (std::size_t j = 0; j < n; ++j) lines.push_back(stated(unknown(j), fit.coefficients[first + j]));
  if (!fit.isUnique())
    text += " They have many solutions; the one taken makes the vector of all coefficients shortest.";
  answer.step("solve-normal-equations", "Solve the normal equations", std::move(text), std::move(lines));
  if (n > 1 && n < kMostWrittenColumns) {
    answer.opens("The elimination", "solve",
                 augmentedInput(toScalars(gram.block(0, 0, n, n)), toScalars(gram.block(0, n, n, 1))));
  }
}

void writeNormalEquations(Answer& answer, const FittedTable& data) {
  const Regression& fit = data.fit;
  const std::size_t n = fit.terms.size();
  std::vector<Formula> lines;
  if (fit.rows() <= kMostWrittenRows && n < kMostWrittenColumns) {
    const auto entry = [&](std::size_t i, std::size_t j) { return fit.columns[j + (fit.hasIntercept() ? 0 : 1)][i]; };
    const auto both = Matrix<Rational>::generate(fit.rows(), n + 1, entry);
    lines = {stated(math("X"), toEstimates(both.block(0, 0, fit.rows(), n))),
             stated(math("y"), toEstimates(both.block(0, n, fit.rows(), 1)))};
  }
  if (n < kMostWrittenColumns) {
    lines.push_back(stated(math("X^t X"), toEstimates(fit.sums.block(0, 0, n, n))));
    lines.push_back(stated(math("X^t y"), toEstimates(fit.sums.block(0, n, n, 1))));
  }
  answer.step("normal-equations", "Form the normal equations",
              prose("The best $α$ solves $X^t X α = X^t y$. Each entry is a sum of products of two columns#.",
                    fit.hasIntercept() ? "; the intercept has a column of ones" : ""),
              std::move(lines));
  writeSolution(answer, data, fit.sums, "They say that the residuals are orthogonal to every column.");
}

}  // namespace

void writeFit(Answer& answer, const FittedTable& data, bool byNormalEquations) {
  const Regression& fit = data.fit;
  if (byNormalEquations) {
    const std::size_t n = fit.terms.size();
    answer.value("normal_matrix", fit.sums.block(0, 0, n, n));
    answer.value("normal_right_side", fit.sums.block(0, n, n, 1).entries());
  }
  if (!answer.wantsSteps()) return;
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < fit.terms.size(); ++k) {
    const Formula coefficient = math("α_#", data.coefficientIndex(k));
    terms.push_back(fit.terms[k].power == 0 ? coefficient : math("# · #", coefficient, data.termName(fit.terms[k])));
  }
  answer.step("set-up-model", "Set up the model",
              prose("There are $m = #$ samples, read as exact numbers. $X$ has a column for each term#, "
                    "and $y$ holds #.",
                    fit.rows(), byNormalEquations ? "" : " with a variable", data.columnInWords(data.model.response)),
              {math("# ≈ #", data.columnName(data.model.response), sumOf(terms))});
  if (byNormalEquations) {
    writeNormalEquations(answer, data);
    answer.section("How good the fit is");
  }
  if (fit.hasIntercept()) writeCentring(answer, fit);
  const Matrix<Rational>& gram = gramOf(fit);
  const Formula definition = math("G = #^t #", dataName(fit), dataName(fit));
  answer.step("multiply-columns-pairs", "Multiply the columns in pairs",
              fit.hasIntercept() ? prose("This Gram matrix, divided by $m − 1$, is the sample covariance matrix.")
                                 : Prose("This is their Gram matrix."),
              {gram.rows() <= kMostWrittenColumns ? stated(definition, toEstimates(gram)) : definition});
  if (byNormalEquations) return;
  if (gram.rows() > 1) {
    writeSolution(answer, data, gram,
                  prose("The loss is least when the residuals are orthogonal to every column. These equations are the "
                        "rows of $G$ but the last. They are solved exactly, so their condition costs no digits."));
  }
  if (fit.hasIntercept()) {
    Formula sum = toFormula(Estimate(fit.means.back()));
    for (std::size_t k = 1; k < fit.terms.size(); ++k)
      sum = math("# − # · #", sum, asFactor(toFormula(Estimate(fit.means[k - 1]))),
                 asFactor(toFormula(Estimate(fit.coefficients[k]))));
    const bool isExact = allReadable(toEstimates(fit.means)) && allReadable(toEstimates(fit.coefficients));
    const bool isWritten = fit.terms.size() > 1 && fit.terms.size() < kMostWrittenColumns;
    answer.step("find-intercept", "Find the intercept",
                prose("From the mean of $y$, take each other mean times its coefficient."),
                {stated(isWritten ? math(isExact ? "α_0 = #" : "α_0 ≈ #", sum) : math("α_0"), fit.coefficients[0])});
  }
}

std::vector<Scalar> rowToPredict(const Inputs& inputs, const FittedTable& data) {
  std::vector<Scalar> row = inputs.vector("at");
  const std::size_t wanted = data.table.cells.columns() - 1;
  if (row.size() != wanted)
    inputs.refuse("at", "Give " + counted(wanted, "number") + ": one for each explaining column.");
  row.insert(row.begin() + static_cast<std::ptrdiff_t>(data.model.response), 0);
  return row;
}

void reportLossByDeterminants(Answer& answer, const FittedTable& data) {
  const Regression& fit = data.fit;
  const Matrix<Rational>& gram = gramOf(fit);
  std::vector<std::size_t> kept;
  for (const std::size_t term : fit.independent) {
    if (fit.terms[term].power > 0) kept.push_back(data.coefficientIndex(term) - 1);
  }
  kept.push_back(gram.rows() - 1);
  const Matrix<Rational> reduced = submatrix(gram, kept, kept);
  const Rational whole = determinant(reduced);
  const Rational part = determinant(reduced.without(kept.size() - 1, kept.size() - 1));
  answer.check("The quotient of the Gram determinants equals the sum of the squared residuals.",
               !part.isZero() && whole == fit.squaredLoss * part);

  Prose text = prose(
      "A Gram determinant is a squared volume, and volume over base is height: the distance $d$ of $y$ from the "
      "span of the other columns. $G_X$ is $G$ without its last row and column.");
  if (!fit.isUnique()) text += " The dependent columns are left out of both, which keeps the span.";
  const Estimate loss = rootOf(fit.squaredLoss);
  answer.step("find-loss", "Find the loss by determinants", std::move(text),
              {stated(math("\\det G"), whole), stated(math("\\det G_X"), part),
               stated(math("d^2 = \\frac{\\det G}{\\det G_X}"), fit.squaredLoss), stated(math("d"), loss)});
  if (reduced.rows() > 1 && reduced.rows() < kMostWrittenColumns) {
    answer.opens("The determinant of G", "det", {{"A", typed(reduced)}});
    if (reduced.rows() > 2)
      answer.opens("The determinant without y", "det",
                   {{"A", typed(reduced.without(kept.size() - 1, kept.size() - 1))}});
  }
  Result& shown = showEstimate(answer, "loss", "Loss", math("d = \\sqrt{\\frac{\\det G}{\\det G_X}}"), loss);
  shown.main = true;
  if (isReadable(whole) && isReadable(part) && !isSquare(fit.squaredLoss)) {
    shown.value = Formula::root(whole.isInteger() && part.isInteger() ? math("\\frac{#}{#}", whole, part)
                                                                      : toFormula(fit.squaredLoss));
    shown.decimal = decimalFormula(loss);
    shown.approximate = false;
  }
  shown.note = prose(
      "The root of the sum of the squared residuals. $G$ is the Gram matrix of the # data, and $G_X$ that without $y$.",
      fit.hasIntercept() ? "centred" : "uncentred");
}

}  // namespace quadrica
