// Characteristic polynomials and eigenvalues of matrices with letters.

#include "base/text.hpp"
#include "calculators/parameters/parameter_figures.hpp"
#include "calculators/parameters/safe_elimination.hpp"
#include "calculators/parameters/signature_cases.hpp"
#include "calculators/parameters/spectrum_formulas.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/polynomials/tied_letters.hpp"
#include "math/polynomials/univariate.hpp"

namespace quadrica::parametric {
namespace {

constexpr std::size_t kLargestWithLetters = 8;

Outcome spectrumOutcome(const Matrix<Scalar>& a, const SpectrumCounts& counts) {
  const auto [different, real, eigenvectors] = counts;
  std::string words = different == 1 ? "one eigenvalue" : std::to_string(different) + " different eigenvalues";
  if (real < different) words += " (" + (real == 0 ? "none" : std::to_string(real)) + " real)";
  if (eigenvectors < a.rows()) {
    words += ", not diagonalisable";
    if (eigenvectors > different) words += " (" + counted(eigenvectors, "independent eigenvector") + ")";
  } else if (!a.isSymmetric()) {
    words += real < different ? ", diagonalisable over ℂ only" : ", diagonalisable";
  }
  return {Value::List{different, real, eigenvectors}, words};
}

SpectrumCounts countsOfNumbers(const Matrix<Scalar>& a) {
  const std::vector<Scalar> coefficients = characteristicPolynomial(a);
  const Univariate simple = squarefreePart(Univariate::fromHighestFirst(coefficients));
  const Signature counts = signatureOfNumbers(powerSumMatrix(coefficients));
  return {static_cast<std::size_t>(simple.degree()), counts.positive - counts.negative,
          a.rows() - rank(valueAtMatrix(simple.coefficients(), a))};
}

/// Where eigenvalues meet, and where a repeated one gains eigenvectors.
class Coincidences {
 public:
  Coincidences(const Matrix<Scalar>& a, const std::vector<ClosedFactor>& factors, const std::string& unknown)
      : a_(a), family_(a), quantities_{{math("δ"), family_.meeting()}} {
    for (const ClosedFactor& factor : factors) {
      if (factor.multiplicity == 1) continue;
      quantities_[0].second /= pow(Scalar(factor.multiplicity), factor.degree);
      if (a.isSymmetric()) continue;
      const Univariate f = Univariate::in(unknown, factor.polynomial.numerator()).monic();
      const Scalar drop(RankFamily(valueAtMatrix(f.coefficients(), a)).critical());
      if (drop.hasLetters()) quantities_.emplace_back(math("m_#", quantities_.size()), drop);
    }
  }

  Question question() const {
    std::vector<Scalar> critical(quantities_.size());
    for (std::size_t k = 0; k < critical.size(); ++k) critical[k] = quantities_[k].second;
    return {.calculator = "eigen",
            .inputsAt = matrixAt("A", a_),
            .lead = "The matrix has",
            .heading = "the matrix has",
            .entries = a_.entries(),
            .critical = std::move(critical),
            .decide = [this](Place& place) { return spectrumOutcome(a_, family_.at(place)); },
            .onNumbers =
                [this](const Substitution& values) {
                  return spectrumOutcome(a_, countsOfNumbers(substitute(a_, values))).value;
                },
            .names = quantities_};
  }

  void write(Answer& answer, CaseTable& table) const {
    if (table.letters().empty() || !answer.wantsSteps()) return;
    answer.section("The special values");
    Prose reason = prose("Eigenvalues meet where the product $δ$ of their squared differences is 0.");
    if (!a_.isSymmetric())
      reason += " Only at a repeated eigenvalue can eigenvectors be missing, so put such values in and count them.";
    if (quantities_.size() > 1)
      reason += prose(
          " One that is always repeated gains eigenvectors where the rank of its system drops: where "
          "the gcd $m_j$ of the largest minors is 0.");
    table.writeRoots(answer, std::move(reason), quantities_);
    table.writeSpecialCases(answer, [&](const CaseTable::Simplifier& simplified) {
      return std::vector{math("A = #", a_.map(simplified))};
    });
  }

 private:
  const Matrix<Scalar>& a_;
  SpectrumFamily family_;
  std::vector<Named> quantities_;
};

/// A basis of the eigenspace in rows, for general values, and an orthogonal one for a symmetric matrix.
Matrix<Scalar> eigenvectorsWithSteps(Answer& answer, const Matrix<Scalar>& a, const Formula& symbol,
                                     const Scalar& value) {
  const Matrix<Scalar> shifted = a - Matrix<Scalar>::identity(a.rows(), value);
  const Echelon<Scalar> reduced = gaussJordan(shifted, a.rows());
  Matrix<Scalar> basis = withoutDenominators(kernelOf(reduced, a.rows()));
  std::vector lines{math("A − #E = # → #", symbol, shifted, reduced.matrix), math("v = #", rowVectors(basis))};
  const Matrix<Scalar> found = basis;
  for (std::size_t i = 1; i < basis.rows() && a.isSymmetric(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      const Scalar share = dot(basis.row(i), basis.row(k)) / dot(basis.row(k), basis.row(k));
      if (share.isZero()) continue;
      const std::vector<Scalar> before = basis.row(i);
      basis.addRow(i, -share, k);
      lines.push_back(math("\\text{Gram–Schmidt:} \\quad # = #",
                           sumOf({toFormula(before), multipleOf(-share, toFormula(basis.row(k)))}), basis.row(i)));
    }
  }
  basis = withoutDenominators(basis);
  if (basis != found) lines.push_back(math("v = #", rowVectors(basis)));
  answer.step("eigenspace", prose("Solve $(A − #E)v = 0$ for $# = #$", symbol, symbol, closedFormula(value)),
              "Reduce for general values, and clear the denominators of the solution.", std::move(lines));
  if (hasCases({value}, {})) answer.opens("The row operations", "rank", {{"A", typed(shifted)}});
  return basis;
}

void showOrthonormal(Answer& answer, const Matrix<Scalar>& t, const std::vector<Scalar>& values) {
  answer.check("The eigenvectors are orthogonal to each other.", (t.transposed() * t).isDiagonal());
  std::vector<WithRoot> scales;
  bool hasLongRoots = false;
  for (std::size_t j = 0; j < t.columns(); ++j)
    hasLongRoots |= scales.emplace_back(WithRoot{1, dot(t.column(j), t.column(j)), true}).radicand.hasLetters();
  const auto q = Matrix<WithRoot>::generate(t.rows(), t.rows(), [&](std::size_t i, std::size_t j) {
    return WithRoot{t(i, j), scales[j].radicand, true};
  });
  Result& shown = answer.result("eigenvectors", "Orthonormal eigenvectors", math("Q"), q);
  shown.note = hasLongRoots ? "In columns, where no denominator is 0." : "In columns, for all values.";
  if (!answer.wantsResults()) return;
  if (hasLongRoots) shown.value = math("# \\diag#", t, scales);
  std::vector<Formula> lines;
  for (std::size_t j = 0; j < t.columns(); ++j)
    lines.push_back(math("\\norm{#}^2 = #", t.column(j), scales[j].radicand));
  lines.insert(lines.end(), {math("Q = #", shown.value), math("Q^tAQ = \\diag#", bracketedRoots(values))});
  answer.step("normalise", "Divide each vector by its length",
              prose("Eigenvectors of a symmetric matrix for different eigenvalues are orthogonal. The unit vectors are "
                    "the columns of an orthogonal matrix $Q$."),
              std::move(lines));
}

void showEigenvectors(Answer& answer, const Matrix<Scalar>& a, const std::vector<ClosedFactor>& factors) {
  const Formula symbol = letterFormula(letterBeside(a.entries(), "λ", "μ"));
  Matrix<Scalar> vectors;
  std::vector<Scalar> values;
  std::vector<Formula> cells{Formula::words("eigenvalue"), Formula::words("eigenvectors")};
  for (const ClosedFactor& factor : factors) {
    for (const Scalar& value : factor.roots) {
      const Matrix<Scalar> basis = eigenvectorsWithSteps(answer, a, symbol, value);
      vectors = above(std::move(vectors), basis);
      values.insert(values.end(), basis.rows(), value);
      cells.insert(cells.end(), {closedFormula(value), rowVectors(basis)});
    }
  }
  if (values.empty()) return;
  Result& shown = answer.show("General eigenvectors", {}, Formula::table(2, std::move(cells), 1, true));
  shown.main = true;
  shown.note = "Each is an eigenvector wherever it is not 0. At special values there may be others.";
  const Matrix<Scalar> t = vectors.transposed();
  answer.check(prose("$Av = #v$ for each vector $v$, for all values.", symbol),
               a * t == t * Matrix<Scalar>::diagonalOf(values));
  if (!allRoots(factors)) return;
  answer.value("diagonalizable", t.isSquare());
  if (!t.isSquare()) return;
  if (a.isSymmetric()) return showOrthonormal(answer, t, values);
  const Scalar det = determinant(t);
  answer.result("T", "Eigenvectors in columns", math("T"), t);
  answer.result("J", "Diagonal form", math("T^{−1}AT"), Matrix<Scalar>::diagonalOf(values)).note =
      det.hasLetters() ? prose("Where $\\det T = #$ is not 0.", det) : Prose("For all values.");
}

}  // namespace

void factorWithLetters(Answer& answer, const Scalar& polynomial, const std::string& letter) {
  const bool isDone = finishes(kOptionalSteps, [&] {
    const std::vector<ClosedFactor> factors = closedFactors(polynomial, letter);
    Value::List listed;
    std::vector<Scalar> roots;
    for (const ClosedFactor& factor : factors) {
      const Univariate f = Univariate::in(letter, factor.polynomial.numerator()).monic();
      listed.emplace_back(
          Value::List{toValue(std::vector(f.coefficients().rbegin(), f.coefficients().rend())), factor.multiplicity});
      for (const Scalar& root : factor.roots) roots.insert(roots.end(), factor.multiplicity, root);
    }
    writeFactorsAndRoots(answer, polynomial, factors, letter);
    answer.value("factors", Value(std::move(listed)));
    if (factors.size() > 1 || factors[0].multiplicity > 1)
      answer.show("Factored", math("χ(#)", letterFormula(letter)), factorsFormula(factors, letter));
    if (!roots.empty())
      answer
          .result("roots", allRoots(factors) ? "Eigenvalues" : "Eigenvalues from the factors of degree 1 and 2", {},
                  roots)
          .value = bracketedRoots(roots);
  });
  if (!isDone) answer.convention("With these letters the polynomial is too large to be factored.");
}

void eigenWithLetters(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& a) {
  requireRealLetters(inputs, "A", a.entries());
  if (a.rows() > kLargestWithLetters)
    inputs.refuse("A", "With letters, the matrix may have " + counted(kLargestWithLetters, "row") + " at most.",
                  ErrorKind::Limit);
  if (inputs.has("digits") || inputs.has("x"))
    answer.warn("Digits and the vector x are for a matrix of numbers, so they are not used here.");
  const std::string unknown = unknownBeside(a.entries());
  const std::vector<ClosedFactor> factors = eigenvaluesWithSteps(answer, a, math("A"), unknown);
  std::optional<Coincidences> coincidences;
  std::optional<CaseTable> table;
  if (finishes(2 * kOptionalSteps, [&] { table.emplace(coincidences.emplace(a, factors, unknown).question()); })) {
    table->show(answer);
  } else {
    answer.warn(
        "The results are for general values of the letters. There are too many cases to list the special "
        "values, where eigenvalues meet and eigenvectors change.");
  }
  if (const auto values = allRoots(factors)) {
    Result& shown = answer.main("eigenvalues", "Eigenvalues", {}, *values);
    shown.value = bracketedRoots(*values);
    if (!parametersOf(a.entries()).empty()) shown.note = "For all values. They are not sorted by size.";
    std::vector<int> multiplicities;
    for (const ClosedFactor& factor : factors)
      multiplicities.insert(multiplicities.end(), factor.roots.size(), factor.multiplicity);
    answer.value("multiplicities", multiplicities);
  } else {
    Result& shown = answer.show("The eigenvalues are the roots of", {}, factorsFormula(factors, unknown));
    shown.main = true;
    shown.note =
        "Only factors of degree 1 and 2 are solved by formula. Give the letters values to get all eigenvalues.";
  }
  showEigenvectors(answer, a, factors);
  if (!table) return;
  coincidences->write(answer, *table);
  drawWithSlider(inputs, answer, *table, a);
}

}  // namespace quadrica::parametric
