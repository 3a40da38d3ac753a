#include "calculators/statistics/regression_steps.hpp"

#include "calculators/numerics/estimates.hpp"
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
      "Centre the columns",
      prose("Take from each column its mean. The best fit passes through the point of the means, so the centred "
            "columns $X_c$ and $y_c$ determine all coefficients but $α_0$."),
      std::move(lines));
}

/// The sums of products of the terms but the intercept and, last, the response; centred if there is an intercept.
const Matrix<Rational>& gramOf(const Regression& fit) { return fit.hasIntercept() ? fit.centred : fit.sums; }

Formula dataName(const Regression& fit) { return math(fit.hasIntercept() ? "(X_c ∣ y_c)" : "(X ∣ y)"); }

void writeSolution(Answer& answer, const FittedTable& data) {
  const Regression& fit = data.fit;
  const Matrix<Rational>& gram = gramOf(fit);
  const std::size_t n = gram.rows() - 1;
  const std::size_t first = fit.terms.size() - n;
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < n && n < kMostWrittenColumns; ++i) {
    const std::vector<Estimate> row = toEstimates(gram.row(i));
    if (!std::all_of(row.begin(), row.end(), isReadable)) continue;
    std::vector<Formula> terms;
    for (std::size_t j = 0; j < n; ++j) terms.push_back(multipleOf(gram(i, j), math("α_#", j + 1)));
    lines.push_back(math("# = #", sumOf(terms), gram(i, n)));
  }
  for (std::size_t j = 0; j < n; ++j) lines.push_back(stated(math("α_#", j + 1), fit.coefficients[first + j]));
  Prose text = prose(
      "The loss is least when the residuals are orthogonal to every column. These equations are the rows of "
      "$G$ but the last. They are solved exactly, so their condition costs no digits.");
  if (!fit.isUnique())
    text += " They have many solutions; the one taken makes the vector of all coefficients shortest.";
  answer.step("Solve the normal equations", std::move(text), std::move(lines));
}

}  // namespace

void writeFit(Answer& answer, const FittedTable& data) {
  if (!answer.wantsSteps()) return;
  const Regression& fit = data.fit;
  std::vector<Formula> terms;
  for (std::size_t k = 0; k < fit.terms.size(); ++k) {
    const Formula coefficient = math("α_#", data.coefficientIndex(k));
    terms.push_back(fit.terms[k].power == 0 ? coefficient : math("# · #", coefficient, data.termName(fit.terms[k])));
  }
  answer.step("Set up the model",
              prose("There are $m = #$ samples, read as exact numbers. $X$ has a column for each term with a variable, "
                    "and $y$ holds #.",
                    fit.rows(), data.columnInWords(data.model.response)),
              {math("# ≈ #", data.columnName(data.model.response), sumOf(terms))});
  if (fit.hasIntercept()) writeCentring(answer, fit);
  const Matrix<Rational>& gram = gramOf(fit);
  const Formula definition = math("G = #^t #", dataName(fit), dataName(fit));
  answer.step("Multiply the columns in pairs",
              fit.hasIntercept() ? prose("This Gram matrix, divided by $m − 1$, is the sample covariance matrix.")
                                 : Prose("This is their Gram matrix."),
              {gram.rows() <= kMostWrittenColumns ? stated(definition, toEstimates(gram)) : definition});
  if (gram.rows() > 1) writeSolution(answer, data);
  if (fit.hasIntercept()) {
    answer.step("Find the intercept", prose("From the mean of $y$, take each other mean times its coefficient."),
                {stated(math("α_0"), fit.coefficients[0])});
  }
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
  answer.step("Find the loss by determinants", std::move(text),
              {stated(math("\\det G"), whole), stated(math("\\det G_X"), part),
               stated(math("d^2 = \\frac{\\det G}{\\det G_X}"), fit.squaredLoss), stated(math("d"), loss)});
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
