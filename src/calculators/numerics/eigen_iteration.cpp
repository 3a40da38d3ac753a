#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/numerics/complex_estimates.hpp"
#include "calculators/numerics/read_system.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numeric/qr_iteration.hpp"

namespace quadrica {
namespace {

constexpr int kMostSteps = 100;
constexpr std::size_t kLargestForPowers = 100;
constexpr std::size_t kStepsInFull = 3;
constexpr std::size_t kTableRows = 12;
constexpr std::size_t kWidestTable = 6;
constexpr int kDigitsInTable = 7;

/// A step with the first rows of a table, each behind its number k.
void writeTable(Answer& answer, Prose text, const std::vector<Formula>& headings,
                const std::vector<std::vector<Estimate>>& rows) {
  if (!answer.wantsSteps()) return;
  const std::size_t skipped = headings.size() > kWidestTable + 1 ? headings.size() - 1 : 0;
  std::vector<Formula> cells{math("k")};
  for (std::size_t j = skipped; j < headings.size(); ++j) cells.push_back(headings[j]);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (k > kTableRows && k + 1 < rows.size()) continue;
    cells.push_back(toFormula(k));
    for (std::size_t j = skipped; j < headings.size(); ++j) cells.push_back(decimalFormula(rows[k][j], kDigitsInTable));
  }
  answer.step("tabulate", "Watch the iterates", std::move(text),
              {Formula::table(headings.size() - skipped + 1, std::move(cells), 1, true)});
}

void drawErrors(Answer& answer, const std::vector<Estimate>& errors, Formula label) {
  const std::optional<std::vector<double>> sizes = plottable(errors);
  if (!sizes) return;
  Figure figure = decayFigure(*sizes, "The error after each step", std::move(label));
  if (figure.paths[0].points.size() > 1) answer.figure(std::move(figure));
}

Estimate squaredSize(const ComplexEstimate& z) { return z.real * z.real + z.imaginary * z.imaginary; }

/// The eigenvalue that is larger in size than all others, if there is one.
const GeneralEigenvalue* dominantOf(const GeneralSpectrum& spectrum) {
  for (const GeneralEigenvalue& candidate : spectrum.eigenvalues) {
    const auto isSmaller = [&](const GeneralEigenvalue& other) {
      return &other == &candidate || (squaredSize(candidate.value) - squaredSize(other.value)).sign() > 0;
    };
    if (std::all_of(spectrum.eigenvalues.begin(), spectrum.eigenvalues.end(), isSmaller)) return &candidate;
  }
  return nullptr;
}

/// Whether x lies in the sum of the other generalised eigenspaces. Decided for an exact eigenvalue only.
bool missesEigenvalue(const Matrix<Scalar>& a, const std::vector<Scalar>& x, Univariate others,
                      const GeneralEigenvalue& eigenvalue) {
  if (!eigenvalue.value.isExact()) return false;
  for (std::size_t k = 0; k < eigenvalue.multiplicity; ++k)
    others = others / Univariate::fromHighestFirst({1, -eigenvalue.value.exact()});
  std::vector<Scalar> image(x.size());
  for (int k = others.degree(); k >= 0; --k) image = combine(1, a * image, others.coefficient(k), x);
  return isZero(image);
}

void writeEigenvalues(Answer& answer, const Matrix<Scalar>& a, const GeneralSpectrum& spectrum, Prose text) {
  if (!isClassroomSize(a)) return;
  std::vector<Formula> values;
  values.reserve(spectrum.eigenvalues.size());
  for (const GeneralEigenvalue& eigenvalue : spectrum.eigenvalues)
    values.push_back(math(isReadable(eigenvalue.value) ? "λ = #" : "λ ≈ #", eigenvalue.value));
  answer.step("compare-eigenvalues", "Compare with the eigenvalues", std::move(text), {spaced(values)});
  answer.opens("The eigenvalues and eigenvectors", "eigen", {{"A", typed(a)}});
}

/// Says so if the directions of the iterates return to the first without staying there.
void reportCycle(Answer& answer, const std::vector<std::vector<Estimate>>& rows) {
  for (std::size_t k = 1; k < rows.size(); ++k) {
    if (!agree(rows[k], rows[0])) continue;
    if (k == 1) return;
    answer.headline("From this start, the power method does not converge.");
    return answer.step("see-cycle", "See that the iterates go round",
                       prose("$x_#$ is a multiple of $x_0$, but $x_1$ is not. So the same # directions come again for "
                             "ever, and tend to no eigenvector.",
                             k, k));
  }
}

void compareWithDominant(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& start,
                         const std::vector<std::vector<Estimate>>& rows) {
  const std::optional<GeneralSpectrum> spectrum = generalSpectrum(a);
  const GeneralEigenvalue* dominant = spectrum ? dominantOf(*spectrum) : nullptr;
  if (!dominant) reportCycle(answer, rows);
  if (spectrum) {
    writeEigenvalues(answer, a, *spectrum,
                     dominant ? "The method is made to find the one that is largest in size."
                              : "The method needs one that is larger in size than all others, and there is none.");
  }
  if (spectrum && !dominant)
    answer.warn("No eigenvalue is larger in size than all others, so the quotients need not tend to an eigenvalue.");
  if (dominant) {
    showEstimate(answer, "dominant", "The eigenvalue of largest size", math("λ"), dominant->value.real);
    if (missesEigenvalue(a, start, spectrum->polynomial, *dominant))
      answer.warn("The start has no part along the eigenvectors of this eigenvalue, so the iteration cannot find it.");
  }
  std::vector<Estimate> errors;
  for (std::size_t k = 0; k + (dominant ? 0 : 1) < rows.size(); ++k)
    errors.push_back(abs(rows[k].back() - (dominant ? dominant->value.real : rows[k + 1].back())));
  if (dominant)
    showEstimate(answer, "error", "Error of the quotient", {},
                 errors.back().sign() == 0 ? errors.back() : errors.back().ball());
  drawErrors(answer, errors, math(dominant ? "\\abs{r_k − λ}" : "\\abs{r_k − r_{k+1}}"));
}

void iterateByPowers(const Inputs& inputs, Answer& answer, std::size_t count) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (inputs.has("x0")) requireEntryPerColumn(inputs, "x0", "the start");
  const std::vector<Scalar> start = inputs.has("x0") ? inputs.vector("x0") : std::vector<Scalar>(a.rows(), 1);
  std::vector<std::vector<Estimate>> rows;
  std::vector<Scalar> x = start;
  std::vector<Formula> products{math("x_0 = #", x)};
  for (std::size_t k = 0;; ++k) {
    if (isZero(x)) {
      inputs.refuse("x0", k == 0
                              ? "The start must not be 0."
                              : "Step " + std::to_string(k) +
                                    " leads to the zero vector, so only the eigenvalue 0 shows. Choose another start.");
    }
    std::vector<Scalar> image = a * x;
    const Scalar largest = *std::max_element(
        x.begin(), x.end(), [](const Scalar& u, const Scalar& v) { return (abs(u) - abs(v)).sign() < 0; });
    rows.push_back(toEstimates(scaled(largest.inverse(), x)));
    rows.back().emplace_back(dot(x, image) / dot(x, x));
    if (k == count) break;
    x = std::move(image);
    if (k < 2 * kStepsInFull && isClassroomSize(a)) products.push_back(math("x_# = Ax_# = #", k + 1, k, x));
  }
  const Estimate& quotient = rows.back().back();
  answer.step("multiply", prose("Multiply by $A$, again and again"),
              "The part along the eigenvector whose eigenvalue is largest in size grows fastest, and takes over.",
              std::move(products));
  const Formula name = math("r_# = \\frac{x_# · Ax_#}{x_# · x_#}", count, count, count, count, count);
  const bool isShort = isClassroomSize(Matrix<Scalar>::fromRow(x)) && isReadable(dot(x, a * x));
  answer.step("rayleigh-quotient", "Take Rayleigh’s quotient", "For an eigenvector, it is the eigenvalue.",
              isShort ? std::vector{math("Ax_# = #", count, a * x),
                                    stated(math("# = \\frac##", name, dot(x, a * x), dot(x, x)), quotient)}
                      : std::vector{stated(name, quotient)});
  std::vector<Formula> headings(a.rows() + 1, math("r_k"));
  for (std::size_t i = 0; i < a.rows(); ++i) headings[i] = math("v_#", i + 1);
  writeTable(answer, prose("Here $v$ is $x_k$ divided by its largest entry, and $r_k$ its quotient."), headings, rows);

  showEstimate(answer, "rayleigh", "Rayleigh’s quotient", math("r_#", count), quotient).main = true;
  showEstimate(answer, "x", "After " + counted(count, "step"), math("x_# = A^# x_0", count, count), toEstimates(x))
      .main = true;
  showEstimate(answer, "scaled", "The same, with 1 as its largest entry", {},
               std::vector<Estimate>(rows.back().begin(), rows.back().end() - 1));
  const Matrix<Ball> balls = toBalls(toEstimates(a));
  Matrix<Ball> again = toBalls(Matrix<Estimate>::fromColumn(toEstimates(start)));
  for (std::size_t k = 0; k < count; ++k) again = balls * again;
  answer.check(prose("Interval arithmetic gives the same $x_#$, and $Ax − rx$ is orthogonal to it.", count),
               agree(again, toBalls(Matrix<Estimate>::fromColumn(toEstimates(x)))) &&
                   agree(again.transposed() * (balls * again), quotient.ball() * (again.transposed() * again)));
  compareWithDominant(answer, a, start, rows);
}

/// Says so if the iterates return to A, which is not triangular.
void reportCycle(Answer& answer, const QrIteration& run, std::size_t count) {
  constexpr std::size_t kLongestCycle = 12;
  const std::vector<Estimate> start = run.iterate(0).entries();
  for (std::size_t k = 1; k <= std::min(count, kLongestCycle) && run.sizeBelowDiagonal(0).sign() != 0; ++k) {
    const std::vector<Estimate> entries = run.iterate(k).entries();
    if (!allReadable(entries) || !agree(entries, start)) continue;
    answer.headline("The QR iteration does not converge to a triangular matrix.");
    return answer.step("see-cycle", "See that the iterates go round",
                       prose("$A_# = A_0$, so the same matrices come again for ever, and the entries below the "
                             "diagonal do not tend to 0.",
                             k));
  }
}

void iterateByQr(const Inputs& inputs, Answer& answer, std::size_t count) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (a.rows() > kLargestExactDecomposition)
    inputs.refuse("A", withLimit("The QR iteration is followed for at most # rows.", kLargestExactDecomposition),
                  ErrorKind::Limit);
  const QrIteration run(a, count);
  for (std::size_t k = 0; k < std::min(count, kStepsInFull) && answer.wantsSteps() && isClassroomSize(a); ++k) {
    const Matrix<Estimate> before = run.iterate(k);
    answer.step("factor-and-reverse", prose("Factor $A_# = QR$, and multiply in reverse order", k),
                k == 0 ? prose("Start from $A_0 = A$. Since $RQ = Q^t AQ$, each step keeps the eigenvalues.") : Prose(),
                {stated(math("Q"), run.q(k)), stated(math("R"), run.r(k)),
                 stated(math("A_# = RQ", k + 1), run.iterate(k + 1))});
    const bool isExact = std::all_of(before.entries().begin(), before.entries().end(),
                                     [](const Estimate& entry) { return isReadable(entry); });
    if (isExact && (k == 0 || a.rows() == 2) && !determinant(a).isZero())
      answer.opens("The factors", "qr", {{"A", typed(before)}, {"method", "Gram-Schmidt"}});
  }
  std::vector<std::vector<Estimate>> rows;
  std::vector<Estimate> errors;
  for (std::size_t k = 0; k <= count; ++k) {
    rows.push_back(run.diagonal(k));
    rows.back().push_back(errors.emplace_back(run.sizeBelowDiagonal(k)));
  }
  std::vector<Formula> headings(a.rows() + 1, math("ε_k"));
  for (std::size_t i = 0; i < a.rows(); ++i) headings[i] = math("a_{##}", i + 1, i + 1);
  writeTable(answer,
             prose("$ε_k$ is the root of the sum of the squares below the diagonal of $A_k$. Where it tends to 0, the "
                   "diagonal tends to the eigenvalues."),
             headings, rows);
  const Matrix<Estimate> last = run.iterate(count);
  showEstimate(answer, "iterate", "After " + counted(count, "step"), math("A_#", count), last).main = true;
  showEstimate(answer, "diagonal", "Its diagonal", {}, run.diagonal(count));
  if (const std::optional<GeneralSpectrum> spectrum = generalSpectrum(a)) {
    std::vector<Formula> values;
    bool sharesSize = false;
    for (const GeneralEigenvalue& eigenvalue : spectrum->eigenvalues) {
      values.insert(values.end(), eigenvalue.multiplicity, decimalFormula(eigenvalue.value, kShownDigits));
      for (const GeneralEigenvalue* other = spectrum->eigenvalues.data(); other != &eigenvalue; ++other)
        sharesSize |= agree(squaredSize(other->value), squaredSize(eigenvalue.value));
    }
    answer.show("The eigenvalues, to compare", math("λ"), toFormula(values)).approximate = true;
    if (sharesSize) reportCycle(answer, run, count);
    writeEigenvalues(
        answer, a, *spectrum,
        sharesSize ? "The iteration parts eigenvalues by their size, and two of these have the same." : "");
    if (sharesSize)
      answer.warn("Two different eigenvalues are equal in size, so the iterates need not become triangular.");
  }
  const Matrix<Ball> q = toBalls(run.q(count - 1));
  const Matrix<Ball> r = toBalls(run.r(count - 1));
  answer.check(
      prose("In the last step $Q$ is orthogonal, $QR = A_#$ and $RQ = A_#$, in interval arithmetic.", count - 1, count),
      hasOrthonormalColumns(q) && agree(q * r, toBalls(run.iterate(count - 1))) && agree(r * q, toBalls(last)));
  drawErrors(answer, errors, math("ε_k"));
  answer.convention(
      prose("No diagonal entry of $R$ is negative. Other signs in $Q$ change signs off the diagonal of "
            "$A_k$, and nothing else."));
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const auto count = static_cast<std::size_t>(inputs.count("iterations", 1, kMostSteps));
  answer.link("Find the eigenvalues directly", "eigen", {{"A", inputs.text("A")}});
  if (a.rows() > kLargestForPowers)
    inputs.refuse("A", withLimit("The iteration is followed for at most # rows.", kLargestForPowers), ErrorKind::Limit);
  if (inputs.text("method") == "QR") return iterateByQr(inputs, answer, count);
  iterateByPowers(inputs, answer, count);
}

const Registration kEigenIteration({
    .id = "eigen-iteration",
    .title = "Power and QR iteration",
    .chapter = Chapter::Numerics,
    .order = 45,
    .summary = "Approaches eigenvalues by the power method or the QR iteration, and plots the error.",
    .keywords = {"power method", "von Mises", "Rayleigh quotient", "dominant eigenvalue", "QR algorithm"},
    .phrases = {{"power iteration", "rayleigh"},
                {"power method", "rayleigh"},
                {"qr algorithm", "iterate"},
                {"qr iteration", "iterate"},
                {"dominant eigenvalue", "dominant"}},
    .inputs = {{.name = "A", .label = "Square matrix A", .kind = InputKind::SquareMatrix, .entries = Entries::Reals},
               {.name = "method",
                .label = "Method",
                .kind = InputKind::Choice,
                .fallback = "power",
                .choices = {"power", "QR"}},
               {.name = "x0",
                .label = "Start",
                .kind = InputKind::Vector,
                .entries = Entries::Reals,
                .optional = true,
                .help = "For the power method; (1, …, 1) if left empty."},
               {.name = "iterations", .label = "Steps", .kind = InputKind::Integer, .fallback = "5"}},
    .values = {{"x", "The power method’s Aᵏx₀, unscaled."},
               {"scaled", "The same, divided by its largest entry."},
               {"rayleigh", "Its quotient xᵗAx/xᵗx."},
               {"dominant", "The eigenvalue that is larger in size than all others, if there is one; up to order 24."},
               {"error", "The distance of the quotient from it."},
               {"iterate", "The QR iteration’s last matrix, where no diagonal entry of an R is negative."},
               {"diagonal", "Its diagonal."}},
    .presets = {{"The power method", {{"A", "[2, 1; 1, 3]"}, {"x0", "(1, 0)"}}},
                {"The QR iteration", {{"A", "[2, 1; 1, 2]"}, {"method", "QR"}}},
                {"No dominant eigenvalue", {{"A", "[1, 2; 2, -1]"}, {"x0", "(1, 0)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
