#include "base/progress.hpp"
#include "base/text.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/numerics/read_system.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/singular_values.hpp"

namespace quadrica {
namespace {

void showValues(Answer& answer, const std::vector<Estimate>& values, std::size_t rank, const Prose& note) {
  Result& shown = showEstimate(answer, "singular_values", "Singular values", math("σ"), values);
  shown.main = true;
  answer.result("rank", "Rank", math("\\rank A"), rank).note = note;
}

/// `a` and `svd` are those of the tall matrix: A itself, or its transpose if A is wide.
void writeExactSteps(Answer& answer, const Matrix<Scalar>& a, const ExactSvd& svd, bool isWide) {
  if (!answer.wantsSteps()) return;
  const Formula tall = math(isWide ? "B" : "A");
  const Formula gram = math("#^t #", tall, tall);
  Prose why = prose(
      "If $# = UΣV^t$, then $# = VΣ^t ΣV^t$. So its eigenvalues are the squares of the singular values, "
      "and its eigenvectors are the columns of $V$.",
      tall, gram);
  if (isWide) why = prose("$A$ is wider than high, so its transpose $B = A^t$ is less work. ") + why;
  answer.step("form", prose("Form $#$", gram), std::move(why), {stated(gram, toEstimates(svd.gram))});
  std::vector<Formula> pairs;
  for (const Eigenspace& space : svd.spaces) {
    for (std::size_t k = 0; k < space.orthonormal.rows(); ++k) {
      const std::size_t index = pairs.size() + 1;
      pairs.push_back(spaced(
          {stated(math("λ_#", index), space.eigenvalue.value), stated(math("v_#", index), space.orthonormal.row(k))}));
    }
  }
  answer.step("find-eigenvectors", "Find its eigenvalues and orthonormal eigenvectors", "The largest comes first.",
              std::move(pairs));
  answer.opens("The eigenproblem", "eigen", {{"A", typed(svd.gram)}});

  std::vector<Formula> roots;
  for (const Eigenspace& space : svd.spaces) {
    const Estimate& square = space.eigenvalue.value;
    for (std::size_t k = 0; k < space.eigenvalue.multiplicity; ++k) {
      const Formula symbol = math("σ_#", roots.size() + 1);
      roots.push_back(
          stated(isReadable(square) ? math("# = \\sqrt{#}", symbol, square) : symbol, svd.values[roots.size()]));
    }
  }
  answer.step("take-square-roots", "Take square roots", {}, std::move(roots));

  std::vector<Formula> images;
  std::vector<Formula> others;
  for (std::size_t k = 0; k < svd.u.columns(); ++k) {
    const Formula symbol =
        k < svd.rank ? math("u_# = \\frac{#v_#}{σ_#}", k + 1, tall, k + 1, k + 1) : math("u_#", k + 1);
    if (k < svd.rank) images.push_back(stated(math("#v_#", tall, k + 1), toEstimates(a) * svd.v.column(k)));
    (k < svd.rank ? images : others).push_back(stated(symbol, svd.u.column(k)));
  }
  if (!images.empty()) {
    answer.step("map", prose("Map the $v_k$"),
                prose("Their images are orthogonal and have the lengths $σ_k$. Normalised, they are columns of $U$."),
                std::move(images));
  }
  if (!others.empty()) {
    answer.step("complete", prose("Complete $U$"),
                prose("The other columns are orthonormal solutions of $#^t u = 0$.", tall), std::move(others));
    const Matrix<Scalar> solutions = primitiveRows(kernel(a.transposed()));
    answer.opens("The solutions", "rank", {{"A", typed(a.transposed())}});
    answer.opens("Making them orthonormal", "gram-schmidt",
                 {{"vectors", typed(solutions.block(0, 0, svd.u.columns() - svd.rank, a.rows()))}});
  }
  if (isWide)
    answer.step("transpose-back", "Transpose back",
                prose("From $B = UΣV^t$ follows $A = VΣ^t U^t$, so for $A$ the two factors change names."));
}

void reportExactly(const Inputs& inputs, Answer& answer, const ExactSvd& svd, bool isWide) {
  writeExactSteps(answer, isWide ? inputs.matrix("A").transposed() : inputs.matrix("A"), svd, isWide);
  const Matrix<Estimate>& u = isWide ? svd.v : svd.u;
  const Matrix<Estimate>& v = isWide ? svd.u : svd.v;
  const auto sigma = Matrix<Estimate>::generate(
      u.columns(), v.columns(), [&](std::size_t i, std::size_t j) { return i == j ? svd.values[i] : Estimate(); });
  showValues(answer, svd.values, svd.rank, "The number of singular values that are not 0.");
  showEstimate(answer, "U", "Left singular vectors", math("U"), u);
  showEstimate(answer, "", "Diagonal factor", math("Σ"), sigma);
  showEstimate(answer, "V", "Right singular vectors", math("V"), v);

  const Matrix<Ball> left = toBalls(u);
  const Matrix<Ball> right = toBalls(v);
  answer.check(prose("$UΣV^t = A$, in interval arithmetic."),
               agree(left * toBalls(sigma) * right.transposed(), toBalls(toEstimates(inputs.matrix("A")))));
  answer.check(prose("$U^t U = E$ and $V^t V = E$, in interval arithmetic."),
               hasOrthonormalColumns(left) && hasOrthonormalColumns(right));

  std::optional<Figure> figure = circleFigure(inputs, v, "σ_# u_#");
  if (figure) {
    figure->description =
        "The matrix maps the unit circle to an ellipse. Its half-axes are the images of the right singular vectors, "
        "and their lengths are the singular values.";
  } else {
    figure = indexFigure(svd.values, math("σ"), "The singular values");
  }
  if (figure) answer.figure(std::move(*figure));
}

void checkFloatingSvd(Answer& answer, const Matrix<double>& a, const FloatingSvd& svd) {
  const std::size_t count = svd.values.size();
  const Matrix<double> z = probesFor(a.columns());
  const Matrix<double> scaled = scaledRows(svd.values, transposedProduct(svd.v, z).block(0, 0, count, z.columns()));
  const double residual = frobeniusDistance(product(svd.u.block(0, 0, a.rows(), count), scaled), product(a, z));
  checkResidual(answer, math("UΣV^t − A"), residual, roundingError(a, euclideanNorm(svd.values)), a.columns());
  checkOrthonormal(answer, "U", svd.u, roundingError(a, 1));
  checkOrthonormal(answer, "V", svd.v, roundingError(a, 1));
}

/// Further rows of a factor act as further singular values 0.
RoundedMatrix withErrors(Matrix<double> factor, std::vector<double> values, double error) {
  values.resize(std::min(factor.rows(), factor.columns() + 1));
  std::vector<double> errors = errorsFromGaps(values, error);
  return {std::move(factor), std::move(errors)};
}

void reportInDoubles(const Inputs& inputs, Answer& answer, Factors factors) {
  const Matrix<double> a = readDoubles(inputs, "A");
  if (factors == Factors::Full && std::max(a.rows(), a.columns()) > kLargestFloatingOrder) {
    inputs.refuse("factors",
                  withLimit("A square factor would have more than # rows. Choose thin factors.", kLargestFloatingOrder),
                  ErrorKind::Limit);
  }
  reportProgress("Finding the singular values");
  TruncatedSvd result(a, factors);
  FloatingSvd& svd = result.svd;
  answer.step("reduce-bidiagonal-form", "Reduce to bidiagonal form",
              "In floating-point numbers, Householder reflections from the left and the right clear the matrix outside "
              "its diagonal and the line above. They keep the singular values.");
  answer.step("divide-conquer", "Divide and conquer",
              prose("The bidiagonal matrix is cut in two, each half is decomposed, and the results are merged. They "
                    "belong to a matrix within $#$ of $A$, which bounds the error of each singular value.",
                    roughly(result.tolerance)));
  checkFloatingSvd(answer, a, svd);

  const std::vector<Estimate> values = estimatesAround(svd.values, result.tolerance);
  showValues(answer, values, result.rank, rankTolerance(result.tolerance));
  const RoundedMatrix u = withErrors(std::move(svd.u), svd.values, result.tolerance);
  const RoundedMatrix v = withErrors(std::move(svd.v), svd.values, result.tolerance);
  answer.result("U", "Left singular vectors", math("U"), u);
  Result& shown = answer.result("V", "Right singular vectors", math("V"), v);
  if (std::max(maximumNorm(u.errors), maximumNorm(v.errors)) >= kUndeterminedError) {
    shown.note = "Where singular values are 0, equal or nearly so, their vectors are one of many orthonormal bases.";
  }
  if (std::optional<Figure> figure = indexFigure(values, math("σ"), "The singular values"))
    answer.figure(std::move(*figure));
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Factors factors = inputs.text("factors") == "full" ? Factors::Full : Factors::Thin;
  const bool isWide = a.rows() < a.columns();
  if (const std::optional<ExactSvd> svd = isWide ? exactSvd(a.transposed(), factors) : exactSvd(a, factors)) {
    reportExactly(inputs, answer, *svd, isWide);
  } else {
    reportInDoubles(inputs, answer, factors);
  }
  answer.convention(prose(
      "Here $A = UΣV^t$. The course writes $UAV = D$ with square factors; its $U$ is the transpose of this one."));
}

const Registration kSvd({
    .id = "svd",
    .title = "Singular value decomposition",
    .chapter = Chapter::Numerics,
    .order = 50,
    .summary = "Writes a real matrix as UΣVᵗ, with orthonormal columns in U and V and a diagonal Σ.",
    .keywords = {"SVD", "singular values", "singular vectors", "numerical rank", "ellipse", "quasi-diagonal"},
    .phrases = {{"svd"}, {"singular values", "singular_values"}, {"singular value decomposition"}},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Reals},
               {.name = "factors",
                .label = "Factors",
                .kind = InputKind::Choice,
                .fallback = "thin",
                .help = "Thin factors have one column for each singular value; full ones are square.",
                .choices = {"thin", "full"}},
               probeInput()},
    .values = {{"singular_values", "Descending; there are min(m, n)."},
               {"U", "The left singular vectors, in columns."},
               {"V", "The right singular vectors, in columns, so that A = UΣVᵗ."},
               {"rank", "The number of singular values that are not 0."}},
    .presets = {{"A shear and the golden ratio", {{"A", "[1, 1; 0, 1]"}}},
                {"Exact throughout", {{"A", "[3, 0; 4, 5]"}}},
                {"Rank 1: the circle is flattened", {{"A", "[1, 2; 1, 2]"}}},
                {"Three rows, full factors", {{"A", "[1, 1; 0, 1; 1, 0]"}, {"factors", "full"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
