#include "calculators/kit/calculator.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/numerics/perturbation_figures.hpp"
#include "calculators/numerics/read_system.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numeric/exact_spectrum.hpp"
#include "math/numeric/matrix_norms.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestWritten = 8;

/// The lines, unless the matrix is too large for them.
std::vector<Formula> ifSmall(std::size_t size, const auto& lines) {
  return size <= kLargestWritten ? lines() : std::vector<Formula>();
}

void drawComparison(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& ofA,
                    const std::vector<Estimate>& ofB, const Estimate& spectral) {
  const auto before = plottable(ofA);
  const auto after = plottable(ofB);
  const auto numbers = plottable({spectral, inputs.number("t")});
  if (!answer.wantsSteps() || !before || !after || !numbers) return;
  const Matrix<Scalar>& a = inputs.matrix("A");
  if (a.rows() <= kLargestExactDecomposition && plottable(toEstimates(inputs.matrix("B").entries())))
    return answer.figure(branchesFigure(toDoubles(a), toDoubles(inputs.matrix("B") - a), (*numbers)[1]));
  Figure line = spectraFigure(*before, *after, (*numbers)[0]);
  line.sliders = {scaleSlider((*numbers)[1])};
  answer.figure(std::move(line));
}

void openSpectrum(Answer& answer, const std::string& name, const Matrix<Scalar>& a) {
  if (isClassroomSize(a) && !a.isDiagonal()) answer.opens("The eigenvalues of " + name, "eigen", {{"A", typed(a)}});
}

void compareSpectra(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& ofA) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::size_t n = a.rows();
  const Scalar& t = inputs.number("t");
  const Matrix<Scalar> change = t * (inputs.matrix("B") - a);
  const std::vector<Estimate> ofB = inputs.blaming("B", [&] { return eigenvalueEstimates(a + change); });
  const std::vector<Estimate> ofChange = inputs.blaming("B", [&] { return eigenvalueEstimates(change); });
  std::vector<Estimate> shifts;
  Estimate largestShift;
  for (std::size_t k = 0; k < n; ++k) {
    shifts.push_back(ofB[k] - ofA[k]);
    largestShift = largerOf(largestShift, abs(shifts[k]));
  }
  const Estimate distance = lengthOf(shifts);
  const Estimate frobenius = rootOf(sumOfSquares(change.entries()));
  const Estimate spectral = largerOf(abs(ofChange.front()), abs(ofChange.back()));

  answer.section("Two spectra");
  if (t != 1) {
    answer.step("scale-perturbation", "Scale the perturbation",
                prose("With $t = #$, from here on $B$ stands for $A + t(B − A)$.", t),
                ifSmall(n, [&] { return std::vector{stated(math("B"), toEstimates(a + change))}; }));
  }
  answer.step(
      "pair-eigenvalues", "Pair the eigenvalues", "Sort both spectra, and subtract them entry by entry.",
      ifSmall(n, [&] {
        return std::vector{stated(math("λ(A)"), ofA), stated(math("λ(B)"), ofB), stated(math("λ(B) − λ(A)"), shifts)};
      }));
  openSpectrum(answer, "A", a);
  openSpectrum(answer, "B", a + change);
  answer.step("measure-perturbation", "Measure the perturbation",
              prose("The Frobenius norm is the root of the sum of all squared entries. The spectral norm of a "
                    "symmetric matrix is its largest eigenvalue in size."),
              ifSmall(n, [&] {
                return std::vector{stated(math("B − A"), toEstimates(change)), stated(math("λ(B − A)"), ofChange),
                                   stated(math("\\norm{B − A}_F"), frobenius),
                                   stated(math("\\norm{B − A}_2"), spectral)};
              }));
  openSpectrum(answer, "B − A", change);
  answer.step("compare", "Compare",
              "By Hoffman and Wielandt, the Frobenius norm bounds the length of the vector of all shifts. By Weyl, the "
              "spectral norm bounds each single shift.",
              {math("\\norm{λ(B) − λ(A)}_2 ≈ # ≤ #", decimalFormula(distance), decimalFormula(frobenius)),
               math("\\max \\abs{λ_k(B) − λ_k(A)} ≈ # ≤ #", decimalFormula(largestShift), decimalFormula(spectral))});

  Result& shown = showEstimate(answer, "distance", "Distance of the spectra", math("\\norm{λ(B) − λ(A)}_2"), distance);
  shown.main = true;
  if (t != 1) shown.note = prose("Here $B$ stands for $A + t(B − A)$ with $t = #$.", t);
  showEstimate(answer, "frobenius", "Its bound, the Frobenius norm", math("\\norm{B − A}_F"), frobenius).main = true;
  showEstimate(answer, "largest_shift", "Largest single shift", {}, largestShift);
  showEstimate(answer, "spectral", "Its bound, the spectral norm", math("\\norm{B − A}_2"), spectral);
  showEstimate(answer, "perturbed_eigenvalues", "Eigenvalues of B", math("λ(B)"), ofB);
  answer.convention(prose("The distance of the spectra is bounded by the Frobenius norm. With the spectral norm "
                          "$\\norm{B − A}_2$, as the course prints it, the bound is false") +
                    (isAtMost(distance, spectral) ? " in general." : ": this pair violates it."));
  answer.check("The distance of the spectra is at most the Frobenius norm.", isAtMost(distance, frobenius));
  answer.check("No eigenvalue moves by more than the spectral norm.", isAtMost(largestShift, spectral));
  answer.check(prose("The squared eigenvalues of $B − A$ add up to its squared entries."),
               agree(lengthOf(ofChange), frobenius));
  answer.check(prose("The shifts add up to the trace of $B − A$."),
               agree(dot(shifts, std::vector<Estimate>(n, 1)), trace(change)));
  drawComparison(inputs, answer, ofA, ofB, spectral);
}

void boundByResidual(const Inputs& inputs, Answer& answer, const std::vector<Estimate>& ofA) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const std::vector<Scalar> x = inputs.vector("x");
  requireEntryPerColumn(inputs, "x", "x");
  const Scalar square = dot(x, x);
  if (square.isZero())
    inputs.refuse("x", "The zero vector says nothing about eigenvalues. Give a guess at an eigenvector.");
  const std::vector<Scalar> image = a * x;
  const Scalar rayleigh = dot(x, image) / square;
  const Scalar mu = inputs.has("mu") ? inputs.number("mu") : rayleigh;
  const std::vector<Scalar> residual = combine(1, image, -mu, x);
  const Estimate ratio = dot(residual, residual) / square;
  const Estimate bound = rootOf(ratio);
  Estimate nearest = ofA[0];
  for (const Estimate& value : ofA) {
    if ((abs(value - mu) - abs(nearest - mu)).ball().toDouble() < 0) nearest = value;
  }

  answer.section("A guess at an eigenvalue");
  if (!inputs.has("mu")) {
    answer.step("take-rayleigh-quotient", "Take the Rayleigh quotient",
                prose("Of all $μ$, it makes $\\norm{Ax − μx}$ least."),
                {stated(math("μ = \\frac{x^t Ax}{x^t x}"), mu)});
  }
  answer.step(
      "form-residual", "Form the residual", prose("It would be 0 if $x$ were an eigenvector for $μ$."),
      ifSmall(a.rows(), [&] {
        return std::vector{stated(math("Ax"), toEstimates(image)), stated(math("r = Ax − μx"), toEstimates(residual))};
      }));
  answer.step("divide-lengths", "Divide the lengths",
              prose("In a basis of eigenvectors, $A − μE$ multiplies each coordinate by some $λ − μ$. So at least one "
                    "$\\abs{λ − μ}$ is at most $\\norm{r}/\\norm{x}$."),
              {stated(math("\\norm{r}^2"), dot(residual, residual)), stated(math("\\norm{x}^2"), square),
               stated(math("\\frac{\\norm{r}}{\\norm{x}}"), bound)});
  answer.step("compare-spectrum", "Compare with the spectrum", prose("This is the eigenvalue nearest to $μ$."),
              {stated(math("λ"), nearest), stated(math("\\abs{λ − μ}"), abs(nearest - mu))});
  openSpectrum(answer, "A", a);

  Result& shown = showEstimate(answer, "bound", "Residual bound", math("\\frac{\\norm{Ax − μx}}{\\norm{x}}"), bound);
  shown.main = true;
  shown.note = prose("Some eigenvalue of $A$ lies at most this far from $#$.", stated(math("μ"), mu));
  showEstimate(answer, "nearest", "Nearest eigenvalue", math("λ"), nearest).main = true;
  showEstimate(answer, "rayleigh", "Rayleigh quotient", math("\\frac{x^t Ax}{x^t x}"), rayleigh).note =
      prose("The best $μ$ for this $x$.");
  answer.check(
      prose("An eigenvalue, computed without $x$, lies within the bound of $μ$."),
      std::any_of(ofA.begin(), ofA.end(), [&](const Estimate& value) { return isAtMost(abs(value - mu), bound); }));
  const auto values = plottable(ofA);
  const auto numbers = plottable({mu, bound});
  if (values && numbers) answer.figure(residualBoundFigure(*values, (*numbers)[0], (*numbers)[1]));
}

void run(const Inputs& inputs, Answer& answer) {
  if (inputs.has("mu") && !inputs.has("x"))
    inputs.refuse("x", "To judge the guess μ, give a guess x at its eigenvector too.");
  if (!inputs.has("B") && !inputs.has("x")) {
    inputs.refuse("B", "Give a perturbed matrix B to compare with A, or a guess x at an eigenvector.");
  }
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Matrix<Scalar>& b = inputs.matrix(inputs.has("B") ? "B" : "A");
  if (b.rows() != a.rows())
    inputs.refuse("B", "A is " + shapeOf(a) + ", but B is " + shapeOf(b) + ". They must be of one size.");
  if (hasLetters(a) || hasLetters(b)) return parametric::perturbationWithLetters(inputs, answer);
  parametric::requireReal(inputs, "A");
  if (inputs.has("B")) parametric::requireReal(inputs, "B");
  const std::vector<Estimate> ofA = inputs.blaming("A", [&] { return eigenvalueEstimates(inputs.matrix("A")); });
  if (inputs.has("B")) compareSpectra(inputs, answer, ofA);
  if (inputs.has("x")) boundByResidual(inputs, answer, ofA);
  showEstimate(answer, "eigenvalues", "Eigenvalues of A", math("λ(A)"), ofA);
}

const Registration kPerturbation({
    .id = "perturbation",
    .title = "Perturbation of eigenvalues",
    .chapter = Chapter::Numerics,
    .order = 70,
    .summary = "Bounds how far the eigenvalues of a symmetric matrix move when it changes, or lie from a guess.",
    .keywords = {"Hoffman-Wielandt", "Weyl", "Rayleigh quotient", "residual bound", "spectrum", "sensitivity"},
    .phrases = {{"perturbation"}},
    .inputs =
        {{.name = "A", .label = "Symmetric matrix A", .kind = InputKind::SymmetricMatrix, .entries = Entries::Letters},
         {.name = "B",
          .label = "Perturbed matrix B",
          .kind = InputKind::SymmetricMatrix,
          .entries = Entries::Letters,
          .optional = true},
         {.name = "t",
          .label = "Scale t",
          .kind = InputKind::Number,
          .fallback = "1",
          .help = "A is compared with A + t(B − A)."},
         {.name = "x",
          .label = "Guess x at an eigenvector",
          .kind = InputKind::Vector,
          .entries = Entries::Reals,
          .optional = true},
         {.name = "mu",
          .label = "Guess μ at its eigenvalue",
          .kind = InputKind::Number,
          .entries = Entries::Reals,
          .optional = true,
          .help = "The Rayleigh quotient of x if left empty."},
         parametric::parameterInput()},
    .values = {{"distance", "The Euclidean distance of the two sorted spectra."},
               {"frobenius", "The Frobenius norm of B − A, which bounds it."},
               {"largest_shift", "The largest change of a single eigenvalue."},
               {"spectral", "The spectral norm of B − A, which bounds that."},
               {"bound", "‖Ax − μx‖/‖x‖: some eigenvalue lies this near to μ."},
               {"nearest", "The eigenvalue of A nearest to μ."},
               {"rayleigh", "The Rayleigh quotient of x."},
               {"eigenvalues", "Of A, ascending."},
               {"perturbed_eigenvalues", "Of B, ascending."},
               parametric::casesValue("the distance of the spectra")},
    .presets = {{"A double eigenvalue splits", {{"A", "[1, 0; 0, 1]"}, {"B", "[1, 0.1; 0.1, 1]"}}},
                {"How good is the guess 5.5?", {{"A", "[2, 3; 3, 3]"}, {"x", "(1, 1)"}, {"mu", "5.5"}}},
                {"Eigenvalues that avoid each other",
                 {{"A", "[1, 0.1, 0; 0.1, 2, 0; 0, 0, 4]"}, {"B", "[1.5, 0.1, 0; 0.1, 1.5, 0.2; 0, 0.2, 4]"}}},
                {"By any ε", {{"A", "[1, 0; 0, 1]"}, {"B", "[1, ε; ε, 1]"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
