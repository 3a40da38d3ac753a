#include "math/numeric/least_squares.hpp"

#include <cmath>

#include "base/progress.hpp"
#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/system_input.hpp"
#include "calculators/numerics/least_squares_figure.hpp"
#include "calculators/numerics/reflection_steps.hpp"
#include "math/matrices/vectors.hpp"
#include "math/numeric/matrix_norms.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestExactOrder = 24;
constexpr int kDigitsOfDouble = 16;

bool isOnPaper(const Matrix<Scalar>& a) { return std::max(a.rows(), a.columns()) <= kLargestExactDecomposition; }

void showSolution(Answer& answer, const std::vector<Estimate>& x, const Estimate& residual, bool isUnique) {
  Result& shown = showEstimate(answer, "x", "Best solution", math("x"), x);
  shown.main = true;
  if (!isUnique)
    shown.note = prose("The columns of $A$ are dependent, so many $x$ fit equally well. This is the shortest.");
  showEstimate(answer, "residual", "Least error", math("\\norm{Ax − b}"), residual).main = true;
  answer.value("unique", isUnique);
}

/// The course's method, for independent columns. It is the check of x too.
void solveByReflections(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& b,
                        const std::vector<Scalar>& x, const Estimate& residual) {
  const std::size_t n = a.columns();
  const Triangulation triangulation = triangulateByReflections(beside(a, Matrix<Scalar>::fromColumn(b)), n);
  const Matrix<Estimate>& system = triangulation.result;
  answer.step(
      "write-beside", prose("Write $b$ beside $A$"),
      prose("Reflections keep lengths. So applying them to $A$ and $b$ alike does not change $\\norm{Ax − b}$, and "
            "they can make $A$ triangular."),
      {math("(A ∣ b) = #", markedMatrix(beside(a, Matrix<Scalar>::fromColumn(b)), {}, n))});
  writeReflections(answer, math("(A ∣ b)"), triangulation.reflections);

  std::vector<Formula> lines;
  bool solves = true;
  for (std::size_t i = n; i-- > 0;) {
    Estimate rest = system(i, n);
    for (std::size_t j = i + 1; j < n; ++j) rest += -(system(i, j) * x[j]);
    solves = solves && agree(system(i, i) * x[i], rest);
    lines.push_back(
        math(isReadable(rest) && isReadable(system(i, i)) ? "# · x_# = #" : "# · x_# ≈ #", system(i, i), i + 1, rest));
    lines.push_back(stated(math("x_#", i + 1), x[i]));
  }
  answer.step("substitute-backwards", "Substitute backwards",
              prose("The triangular system in the first # can be met exactly. Start at the bottom, and put the known "
                    "unknowns into the row above.",
                    counted(n, "row")),
              std::move(lines));
  const std::vector<Estimate> rest = system.block(n, n, a.rows() - n, 1).entries();
  if (!rest.empty()) {
    answer.step("read-off-error", "Read off the error",
                prose("No choice of $x$ changes the other rows. What remains of $b$ there is the error."),
                {stated(math("c"), rest), stated(math("\\norm{Ax − b} = \\norm{c}"), residual)});
  }
  answer.check(prose("Householder’s reflections and the exact normal equations give the same $x$ and the same error."),
               solves && agree(lengthOf(rest), residual));
}

void writeNormalEquations(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& gram,
                          const Matrix<Scalar>& right, const std::vector<Scalar>& b, const NormalSolution& solution) {
  const Prose why = prose(
      "The error is least when $Ax − b$ is orthogonal to every column of $A$, that is, when $A^t Ax = A^t b$. "
      "In exact arithmetic these equations lose nothing.");
  if (a.columns() > kLargestExactDecomposition)
    return answer.step("solve-normal-equations", "Solve the normal equations", why);
  const bool isWritten = isClassroomSize(a.transposed());
  answer.step("form-normal-equations", "Form the normal equations", why,
              isWritten ? std::vector{math("A^t A = # # = #", a.transposed(), a, gram),
                                      math("A^t b = # # = #", a.transposed(), Matrix<Scalar>::fromColumn(b), right)}
                        : std::vector{math("A^t A = #", gram), math("A^t b = #", right)});
  const bool isUnique = solution.kernel.rows() == 0;
  answer.step("solve", "Solve them",
              isUnique ? Prose("Reduce the rows.") : prose("Reduce the rows, and set the free unknowns to 0."),
              {math("# → #", markedMatrix(beside(gram, right), {}, a.columns()),
                    markedMatrix(solution.reduced.matrix, {}, a.columns())),
               stated(math(isUnique ? "x" : "p"), toEstimates(solution.particular))});
  if (isClassroomSize(gram)) answer.opens("The elimination", "solve", augmentedInput(gram, right));
  if (isUnique) return;
  answer.step("take-shortest-solution", "Take the shortest solution",
              prose("Adding a vector of the kernel of $A$, spanned by the rows of $K$, does not change the error. "
                    "Taking from $p$ its projection onto the kernel leaves the shortest solution, which is $A^+ b$."),
              {math("K = #", solution.kernel), stated(math("x = p − K^t (KK^t)^{−1} Kp"), toEstimates(solution.x))});
  if (isClassroomSize(gram)) {
    answer.opens("The projection of p onto the kernel", "gram-schmidt",
                 {{"vectors", typed(solution.kernel)}, {"x", typed(solution.particular)}, {"complete", "no"}});
  }
}

/// How many digits of the largest entry of x are right in the rounded solution.
int rightDigits(const std::optional<Matrix<double>>& rounded, const std::vector<double>& x) {
  if (!rounded) return 0;
  const double error = maximumNorm((*rounded - Matrix<double>::fromColumn(x)).entries());
  if (error == 0) return kDigitsOfDouble;
  return static_cast<int>(std::clamp<double>(std::log10(maximumNorm(x) / error), 0, kDigitsOfDouble));
}

/// Runs both methods in doubles, and counts their right digits against the exact x.
void compareInDoubles(Answer& answer, const Matrix<Scalar>& a, const std::vector<Scalar>& b,
                      const std::vector<Scalar>& x) {
  const auto isInRange = [](const std::vector<Scalar>& entries) {
    return std::all_of(entries.begin(), entries.end(), [](const Scalar& entry) {
      const double size = std::abs(entry.toDouble());
      return entry.isZero() || (size < kLargestFloatingEntry && size * kLargestFloatingEntry > 1);
    });
  };
  if (!isInRange(a.entries()) || !isInRange(b) || !isInRange(x) || isZero(x)) return;
  const MethodsInDoubles methods = solveByBothMethods(toDoubles(a), toDoubles(b));
  const int byReflections = rightDigits(methods.byReflections, toDoubles(x));
  const int byNormalEquations = rightDigits(methods.byNormalEquations, toDoubles(x));
  answer.value("digits_householder", byReflections);
  answer.value("digits_normal", byNormalEquations);
  if (!answer.wantsResults()) return;

  const auto outcome = [](const auto& solution, int digits) {
    return solution ? toFormula(digits) : Formula::words("breaks down");
  };
  Formula table =
      Formula::table(2,
                     {Formula::words("Method"), Formula::words("Right digits"), Formula::words("Reflections"),
                      outcome(methods.byReflections, byReflections), Formula::words("Normal equations"),
                      outcome(methods.byNormalEquations, byNormalEquations)},
                     0, true);
  Prose note = prose("Both methods were run with 16-digit numbers and compared with the exact $x$.");
  const std::vector<Estimate> sigma = singularValueEstimates(a);
  if (sigma.back().sign() > 0) {
    const Estimate condition = sigma.front() / sigma.back();
    note += prose(" Rounding errors can grow by the condition: about $#$ for $A$, but its square $#$ for $A^t A$.",
                  decimalFormula(condition, 3), decimalFormula(condition * condition, 3));
  }
  answer.show("What floating-point numbers lose", {}, std::move(table)).note = std::move(note);
}

void reportExactly(Answer& answer, const LinearSystem& system, bool reflects) {
  const Matrix<Scalar>& a = system.a;
  const std::vector<Scalar>& b = system.b.entries();
  const Matrix<Scalar> gram = a.transposed() * a;
  const std::vector<Scalar> right = b * a;
  const NormalSolution solution = solveNormalEquations(gram, right);
  const bool isUnique = solution.kernel.rows() == 0;
  const std::vector<Scalar> misfit = combine(1, a * solution.x, -1, b);
  const Estimate square = dot(misfit, misfit);
  const Estimate residual = rootOf(square);

  if (reflects && isUnique && isOnPaper(a)) {
    solveByReflections(answer, a, b, solution.x, residual);
  } else {
    writeNormalEquations(answer, a, gram, Matrix<Scalar>::fromColumn(right), b, solution);
    if (isOnPaper(a)) {
      answer.step(
          "measure-error", "Measure the error", {},
          {stated(math("Ax"), toEstimates(a * solution.x)), stated(math("Ax − b"), toEstimates(misfit)),
           stated(isReadable(square) ? math("\\norm{Ax − b} = \\sqrt{#}", square) : math("\\norm{Ax − b}"), residual)});
    }
  }
  if (square.sign() == 0) answer.headline(prose("$Ax = b$ can be solved exactly."));
  showSolution(answer, toEstimates(solution.x), residual, isUnique);
  showEstimate(answer, "error_sum", "Sum of the squared errors", math("\\norm{Ax − b}^2"), square);
  if (isOnPaper(a)) showEstimate(answer, "", "Error in each equation", math("Ax − b"), toEstimates(misfit));
  if (isOnPaper(a))
    showEstimate(answer, "", "Projection of b onto the column space", math("Ax"), toEstimates(a * solution.x));
  if (!isUnique && isOnPaper(a)) {
    answer.show("All best solutions", {},
                math("# + \\span\\{#\\}", solution.particular, rowVectors(primitiveRows(solution.kernel))));
  }
  answer.value("normal_matrix", gram);
  answer.value("normal_right_side", right);
  if (isUnique) compareInDoubles(answer, a, b, solution.x);

  answer.check(prose("$Ax − b$ is orthogonal to every column of $A$, so no $x$ has a smaller error."),
               isZero(misfit * a));
  if (!isUnique) {
    answer.check(prose("$x$ is orthogonal to the kernel of $A$, so no best solution is shorter."),
                 (a * solution.kernel.transposed()).isZero() && isZero(solution.kernel * solution.x));
  }
  drawLeastSquares(answer, a, b, solution.x);
  if (isUnique && isOnPaper(a)) {
    answer.link("Iterate on the normal equations", "gauss-seidel", {{"A", typed(gram)}, {"b", typed(right)}});
  }
}

void reportInDoubles(const Inputs& inputs, Answer& answer, const LinearSystem& system) {
  const Matrix<double> a = inputs.blaming("A", [&] { return workingDoubles(system.a); });
  const std::vector<double> b =
      inputs.blaming(inputs.has("b") ? "b" : "A", [&] { return workingDoubles(system.b); }).entries();
  reportProgress("Finding the singular values");
  const TruncatedSvd svd(a);
  const RoundedLeastSquares solution = roundedLeastSquares(a, svd, b);
  answer.step(
      "decompose", prose("Decompose $A = UΣV^t$"),
      prose("In floating-point numbers, by orthogonal transformations, which keep the condition at about $#$. The "
            "normal equations would square it.",
            roughly(svd.condition())));
  answer.step(
      "solve-diagonal-system", "Solve the diagonal system",
      prose("$Σ^+$ inverts the # singular values above the tolerance. Each entry of $x$ is right to within $#$.",
            svd.rank, roughly(solution.error)),
      {math("x = VΣ^+ U^t b")});
  const Estimate residual = Estimate::around(euclideanNorm(solution.residual), solution.residualError);
  const double shownError = std::min(solution.error, kUndeterminedError * maximumNorm(solution.x));
  showSolution(answer, estimatesAround(solution.x, shownError), residual, svd.rank == a.columns());
  showEstimate(answer, "error_sum", "Sum of the squared errors", math("\\norm{Ax − b}^2"), residual * residual);
  answer.result("", "Rank", math("\\rank A"), svd.rank).note = rankTolerance(svd.tolerance);
  if (solution.error > shownError) {
    answer.warn(
        prose("This $x$ fits as well as rounding allows, but so may others up to $#$ away. Its digits are not certain.",
              roughly(solution.error)));
  }
  checkResidual(answer, math("A^t (Ax − b)"),
                euclideanNorm(transposedProduct(a, Matrix<double>::fromColumn(solution.residual)).entries()),
                2 * solution.residualError * svd.svd.values[0], 1);
}

void run(const Inputs& inputs, Answer& answer) {
  const LinearSystem system = singleSystemOf(inputs, answer);
  const bool reflects = inputs.text("method") == "Householder";
  if (system.a.columns() <= kLargestExactOrder &&
      suitsExactArithmetic(beside(system.a, system.b), kLargestExactOrder + 1))
    return reportExactly(answer, system, reflects);
  if (!reflects)
    answer.warn(
        "This is too large for exact normal equations, and rounded ones lose digits. The steps use singular values "
        "instead.");
  reportInDoubles(inputs, answer, system);
}

const Registration kLeastSquares({
    .id = "least-squares",
    .title = "Least squares",
    .chapter = Chapter::Numerics,
    .order = 30,
    .summary = "Finds the x that makes ‖Ax − b‖ as small as possible, when Ax = b may have no solution.",
    .keywords = {"fit", "overdetermined", "normal equations", "Householder", "Gauss", "residual", "best approximation"},
    .phrases = {{"least squares", "x"},
                {"least squares solution", "x"},
                {"solve by least squares", "x"},
                {"normal equations", "x"}},
    .inputs = {systemInput(Entries::Reals),
               rightSideInput(Entries::Reals),
               {.name = "method",
                .label = "Method",
                .kind = InputKind::Choice,
                .fallback = "Householder",
                .choices = {"Householder", "normal equations"}}},
    .values = {{"x", "The shortest of the vectors that minimise ‖Ax − b‖."},
               {"residual", "The least value of ‖Ax − b‖."},
               {"error_sum", "Its square."},
               {"unique", "Whether only one vector reaches it."},
               {"normal_matrix", "AᵗA, where the work is exact."},
               {"normal_right_side", "Aᵗb, likewise."},
               {"digits_householder", "The right digits of x when reflections run in doubles; for a unique, exact x."},
               {"digits_normal", "The same for the normal equations."}},
    .presets = {{"A line through four points", {{"A", "[-1, 1; 0, 1; 1, 1; 2, 1]"}, {"b", "(0, 3, 1, 4)"}}},
                {"A line through three points", {{"A", "[-4, 1; 0, 1; 3, 1]"}, {"b", "(1, 2, 3)"}}},
                {"By the normal equations",
                 {{"A", "x + y = 1\nx - y = 0\n2x + y = 3"}, {"method", "normal equations"}}},
                {"The normal equations lose half the digits",
                 {{"A", "[1, 1; 0.000001, 0; 0, 0.000001]"}, {"b", "(3, 0.000001, 0.000002)"}}},
                {"The nearest point of a line", {{"A", "[2; 1]"}, {"b", "(1, 3)"}}},
                {"Dependent columns", {{"A", "[1, 2; 2, 4; 2, 4]"}, {"b", "(1, 0, 4)"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
