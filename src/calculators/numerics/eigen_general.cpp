// reportGeneralEigen: eigenspaces, and the diagonal or Jordan form.

#include <functional>

#include "base/text.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/numerics/eigen_problems.hpp"
#include "calculators/numerics/read_system.hpp"
#include "calculators/numerics/spectrum_steps.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestRounded = 400;

void drawInComplexPlane(Answer& answer, const ComplexVector& values) {
  if (values.size() < 3 || std::all_of(values.begin(), values.end(), std::mem_fn(&ComplexEstimate::isReal))) return;
  Figure figure{.title = "The eigenvalues in the complex plane",
                .description = "The powers of the matrix tend to 0 exactly when all eigenvalues lie inside the circle.",
                .xAxis = {math("\\op{Re} λ")},
                .yAxis = {math("\\op{Im} λ")}};
  figure.paths = {ellipsePath({1, 0}, {0, 1}, {Colour::Muted, "unit circle"})};
  figure.dots = {{{}, {.thin = values.size() > kLargestGeneralSpectrum}}};
  for (const ComplexEstimate& value : values) {
    const auto parts = plottable({value.real, value.imaginary});
    if (!parts) return;
    figure.dots[0].points.push_back({(*parts)[0], (*parts)[1]});
  }
  answer.figure(std::move(figure));
}

void writeChains(Answer& answer, const Matrix<Scalar>& a, const GeneralEigenvalue& eigenvalue, std::size_t first) {
  if (!answer.wantsSteps() || !isClassroomSize(a) || eigenvalue.nullities.size() < 2) return;
  const Matrix<Scalar> shifted = a - Matrix<Scalar>::identity(a.rows(), eigenvalue.value.exact());
  std::vector<Matrix<Scalar>> powers{shifted};
  std::vector<Formula> lines{math("\\op{dim} \\ker N = #", eigenvalue.nullities[0])};
  for (std::size_t k = 2; k <= eigenvalue.nullities.size(); ++k) {
    powers.push_back(powers.back() * shifted);
    lines.push_back(math("N^# = #, \\quad \\op{dim} \\ker N^# = #", k, powers.back(), k, eigenvalue.nullities[k - 1]));
  }
  for (const Matrix<Scalar>& chain : eigenvalue.chains) {
    std::vector<Formula> links;
    for (std::size_t k = chain.rows(); k-- > 0;) {
      links.push_back(links.empty() ? math("v_# = #", first + k, chain.row(k))
                                    : math("v_# = Nv_# = #", first + k, first + k + 1, chain.row(k)));
    }
    lines.push_back(spaced(links));
    first += chain.rows();
  }
  answer.step("find-chains", prose("Find Jordan chains for $λ = #$", eigenvalue.value),
              prose("The multiplicity is #, but the eigenspace has dimension #. Take powers of $N = A − λE$ until the "
                    "kernel has dimension #. A chain of length $k$ starts in $\\ker N^k$, independently of "
                    "$\\ker N^{k−1}$ and of the other chains; $N$ leads it down to an eigenvector.",
                    eigenvalue.multiplicity, eigenvalue.nullities[0], eigenvalue.multiplicity),
              std::move(lines));
  for (std::size_t k = 1; k < powers.size(); ++k)
    answer.opens("The kernel of N to the power " + std::to_string(k + 1), "rank", {{"A", typed(powers[k])}});
}

void showJordanForm(Answer& answer, const Matrix<Scalar>& a, const GeneralSpectrum& spectrum) {
  Matrix<Scalar> rows;
  Matrix<Scalar> j(a.rows(), a.rows());
  bool areIndependent = true;
  for (const GeneralEigenvalue& eigenvalue : spectrum.eigenvalues) {
    const std::size_t start = rows.rows();
    for (const Matrix<Scalar>& chain : eigenvalue.chains) {
      for (std::size_t k = 0; k < chain.rows(); ++k) {
        j(rows.rows(), rows.rows()) = eigenvalue.value.exact();
        if (k > 0) j(rows.rows() - 1, rows.rows()) = 1;
        rows.appendRow(chain.row(k));
      }
    }
    areIndependent &= rank(rows.block(start, 0, rows.rows() - start, a.rows())) == eigenvalue.multiplicity;
  }
  const Matrix<Scalar> t = rows.transposed();
  const Formula name = math(spectrum.isDiagonalisable ? "D" : "J");
  answer.step(
      "put-vectors-columns", prose("Put the vectors into the columns of $T$"),
      spectrum.isDiagonalisable
          ? prose("$A$ multiplies each column by its eigenvalue, so $AT = TD$.")
          : prose("A chain stands with its eigenvector first, and gives a block with ones above the diagonal."),
      isClassroomSize(a) ? std::vector{math("T = #", t), math("T^{−1} AT = # = #", name, j)} : std::vector<Formula>());
  answer.main("J", spectrum.isDiagonalisable ? "Diagonal form" : "Jordan form", math("# = T^{−1} AT", name), j);
  answer.main("T", spectrum.isDiagonalisable ? "Eigenvectors, in columns" : "Jordan basis, in columns", math("T"), t);
  answer.check(prose("$AT = T#$.", name), a * t == t * j);
  answer.check(prose("The columns of $T$ for each eigenvalue are independent, so $T$ is invertible."), areIndependent);
  if (isClassroomSize(t)) answer.link("Invert T", "inverse", {{"A", typed(t)}});
}

bool isEigenvector(const Matrix<Scalar>& a, const ComplexEstimate& value, const ComplexVector& x) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    ComplexEstimate sum;
    for (std::size_t j = 0; j < a.rows(); ++j) sum = sum + ComplexEstimate::of(a(i, j)) * x[j];
    if (!agree(sum, value * x[i])) return false;
  }
  return true;
}

void conclude(Answer& answer, const GeneralSpectrum& spectrum, bool needsComplex) {
  answer.value("diagonalizable", spectrum.isDiagonalisable);
  if (spectrum.isDiagonalisable) {
    return answer.headline(prose(needsComplex ? "$A$ is **diagonalisable over** $ℂ$, but not over $ℝ$."
                                              : "$A$ is **diagonalisable**: it has a basis of eigenvectors."));
  }
  Prose headline = prose("$A$ is **not diagonalisable**.");
  for (const GeneralEigenvalue& eigenvalue : spectrum.eigenvalues) {
    if (eigenvalue.vectors.empty() || eigenvalue.vectors.size() == eigenvalue.multiplicity) continue;
    headline += prose(" The eigenvalue $# #$ has multiplicity #, but only #.",
                      math(isReadable(eigenvalue.value) ? "λ =" : "λ ≈"), eigenvalue.value, eigenvalue.multiplicity,
                      counted(eigenvalue.vectors.size(), "independent eigenvector"));
    break;
  }
  answer.headline(std::move(headline));
}

/// `columns` are the bases of all eigenspaces. With `asSpans`, each space is shown by itself.
void showEigenspaces(const Inputs& inputs, Answer& answer, const GeneralSpectrum& spectrum,
                     const std::vector<ComplexVector>& columns, bool asSpans) {
  const auto hasVectors = [](const GeneralEigenvalue& eigenvalue) { return !eigenvalue.vectors.empty(); };
  if (asSpans) {
    answer.value("eigenvectors", columnsValue(columns));
    for (const GeneralEigenvalue& eigenvalue : spectrum.eigenvalues) {
      answer.show("Eigenspace", math("\\ker(#)", sumOf({math("A"), multipleOf(-eigenvalue.value.exact(), math("E"))})),
                  math("\\span\\{#\\}", commaSeparated(formulasOf(eigenvalue.vectors))));
    }
  } else if (std::all_of(spectrum.eigenvalues.begin(), spectrum.eigenvalues.end(), hasVectors)) {
    showColumns(answer, "eigenvectors", "Bases of the eigenspaces", columns).note =
        "In columns, in the order of the eigenvalues.";
  } else if (spectrum.eigenvalues.size() == inputs.matrix("A").rows() && isReal(inputs.matrix("A"))) {
    RoundedSpectrum rounded = roundedSpectrum(readDoubles(inputs, "A"));
    std::vector<ComplexVector> vectors;
    for (const GeneralEigenvalue& eigenvalue : spectrum.eigenvalues) {
      const auto matches = [&](const ComplexEstimate& value) { return agree(value, eigenvalue.value); };
      if (std::count_if(rounded.values.begin(), rounded.values.end(), matches) != 1) return;
      vectors.push_back(rounded.vectors[std::find_if(rounded.values.begin(), rounded.values.end(), matches) -
                                        rounded.values.begin()]);
    }
    showColumns(answer, "eigenvectors", "Eigenvectors", vectors).note =
        "In columns, in the order of the eigenvalues; computed in floating-point numbers.";
  }
}

void reportExactly(const Inputs& inputs, Answer& answer, const GeneralSpectrum& spectrum) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  ComplexVector different;
  ComplexVector repeated;
  std::vector<std::size_t> multiplicities;
  ComplexEstimate sum;
  for (const GeneralEigenvalue& eigenvalue : spectrum.eigenvalues) {
    different.push_back(eigenvalue.value);
    repeated.insert(repeated.end(), eigenvalue.multiplicity, eigenvalue.value);
    multiplicities.push_back(eigenvalue.multiplicity);
  }
  for (const ComplexEstimate& value : repeated) sum = sum + value;
  writeSpectrum(answer, a, spectrum.polynomial, spectrum.factors, different);
  showEigenvalues(inputs, answer, repeated);
  answer.value("multiplicities", multiplicities);
  answer.check(prose("The eigenvalues add up to the trace of $A$."), agree(sum, ComplexEstimate::of(trace(a))));
  conclude(answer, spectrum,
           isReal(a) && !std::all_of(different.begin(), different.end(), std::mem_fn(&ComplexEstimate::isReal)));

  std::vector<ComplexVector> columns;
  bool areEigenvectors = true;
  std::size_t first = 1;
  for (const GeneralEigenvalue& eigenvalue : spectrum.eigenvalues) {
    writeEigenspace(answer, a, {}, eigenvalue.value, eigenvalue.vectors, first);
    writeChains(answer, a, eigenvalue, first);
    first += eigenvalue.multiplicity;
    for (const ComplexVector& x : eigenvalue.vectors) areEigenvectors &= isEigenvector(a, eigenvalue.value, x);
    columns.insert(columns.end(), eigenvalue.vectors.begin(), eigenvalue.vectors.end());
  }
  const bool isExact = std::all_of(different.begin(), different.end(), std::mem_fn(&ComplexEstimate::isExact));
  if (isExact) showJordanForm(answer, a, spectrum);
  if (!columns.empty()) answer.check(prose("$Aw = λw$ for each eigenvector $w$ that was solved for."), areEigenvectors);
  showEigenspaces(inputs, answer, spectrum, columns, isExact && isClassroomSize(a));
  drawInComplexPlane(answer, repeated);
}

void reportInDoubles(const Inputs& inputs, Answer& answer) {
  if (!isReal(inputs.matrix("A")))
    inputs.refuse("A", withLimit("With complex entries, at most # rows are taken.", kLargestExactDecomposition),
                  ErrorKind::Limit);
  if (inputs.matrix("A").rows() > kLargestRounded)
    inputs.refuse("A", withLimit("A matrix that is not symmetric may have at most # rows.", kLargestRounded),
                  ErrorKind::Limit);
  const Matrix<double> a = readDoubles(inputs, "A");
  const RoundedSpectrum spectrum = inputs.blaming("A", [&] { return roundedSpectrum(a); });
  answer.step("run-qr-iteration", "Run the QR iteration",
              "In floating-point numbers, reflections bring the matrix to Hessenberg form, and the QR iteration makes "
              "that triangular but for 2×2 blocks. These hold the eigenvalues; substituting backwards gives the "
              "eigenvectors.");
  showEigenvalues(inputs, answer, spectrum.values).note =
      "Computed in floating-point numbers. The digits shown are those that stay when the matrix is disturbed slightly.";
  bool areDifferent = true;
  for (std::size_t j = 0; j < a.rows(); ++j) {
    for (std::size_t k = j + 1; k < a.rows() && agree(spectrum.values[j].real, spectrum.values[k].real); ++k)
      areDifferent &= !agree(spectrum.values[j], spectrum.values[k]);
  }
  if (areDifferent) {
    answer.value("diagonalizable", true);
    answer.headline(prose("The eigenvalues are all different, so $A$ is **diagonalisable** over $ℂ$."));
  } else {
    answer.warn(
        "Some eigenvalues cannot be told apart in floating-point numbers. So it is left open whether the matrix is "
        "diagonalisable, and their eigenvectors are not certain.");
  }
  showColumns(answer, "eigenvectors", "Eigenvectors", spectrum.vectors).note =
      "In columns, in the order of the eigenvalues, each with 1 as its largest entry.";
  const double tolerance = roundingError(a, euclideanNorm(a.entries()));
  answer.check(prose("$\\norm{Aw − λw}$ is at most $# \\norm{w}$ for each eigenvector, within the tolerance $#$.",
                     roughly(spectrum.residual), roughly(tolerance)),
               spectrum.residual <= tolerance);
  drawInComplexPlane(answer, spectrum.values);
}

}  // namespace

void reportGeneralEigen(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::optional<GeneralSpectrum> spectrum = generalSpectrum(a);
  if (spectrum) {
    reportExactly(inputs, answer, *spectrum);
  } else {
    reportInDoubles(inputs, answer);
  }
  if (isReal(a) && isClassroomSize(a)) {
    answer.link("For the form xᵗAx, take the symmetric part", "eigen",
                {{"A", typed(Scalar(Rational(1, 2)) * (a + a.transposed()))}});
  }
}

}  // namespace quadrica
