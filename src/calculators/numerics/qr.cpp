#include "base/progress.hpp"
#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/numerics/gram_schmidt_steps.hpp"
#include "calculators/numerics/read_system.hpp"
#include "calculators/numerics/reflection_steps.hpp"
#include "math/numeric/decompositions.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestWrittenR = 4;

/// The first reflection, where the columns lie in the plane or in space.
void drawFirstReflection(Answer& answer, const Matrix<Scalar>& a, const Reflection& reflection) {
  if (reflection.isSkipped() || a.rows() > 3) return;
  const std::optional<std::vector<double>> x = plottable(reflection.x);
  const std::optional<std::vector<double>> y = plottable(reflection.y);
  if (!x || !y || maximumNorm(*y) == 0) return;
  const Point column = pointOf(*x);
  const Point normal = pointOf(*y);
  const Point image{column.x - normal.x};
  Figure figure{.title = "The first reflection",
                .description = "The mirror is orthogonal to y. It takes the first column x of A to the first axis.",
                .spatial = a.rows() == 3};
  numberAxes(figure, "x");
  if (figure.spatial) {
    figure.surfaces = {{.linear = {normal.x, normal.y, normal.z}, .style = {Colour::Tertiary, "mirror"}}};
  } else {
    figure.lines = {{{}, {-normal.y, normal.x}, {Colour::Tertiary, "mirror"}}};
    figure.view = squareView(euclideanNorm(*x));
  }
  figure.paths = {{{image, column}, {.colour = Colour::Muted, .legend = "y", .dashed = true}, Path::Shape::Arrow},
                  arrowTo(column, {Colour::Primary, "first column"}),
                  arrowTo(image, {Colour::Secondary, "its image"})};
  figure.dots = {{{column, image}, {.colour = Colour::Ink, .thin = true}, {math("x"), math("H_1 x")}}};
  answer.figure(std::move(figure));
}

void showFactors(Answer& answer, const Matrix<Scalar>& a, const Matrix<Estimate>& q, const Matrix<Estimate>& r) {
  showEstimate(answer, "Q", q.isSquare() ? "Orthogonal factor" : "Factor with orthonormal columns", math("Q"), q).main =
      true;
  showEstimate(answer, "R", "Triangular factor", math("R"), r).main = true;
  if (a.isSquare() && a.isSymmetric() && a.rows() > 1) {
    showEstimate(answer, "", "One step of the QR iteration", math("Q^t A Q = RQ"), r * q).note =
        prose("It has the eigenvalues of $A$, but need not be diagonal: the decomposition alone does not give them.");
    answer.link("Go on with the QR iteration", "eigen-iteration", {{"A", typed(a)}, {"method", "QR"}});
  }
  answer.check(prose("$QR = A$, in interval arithmetic."), agree(toBalls(q) * toBalls(r), toBalls(toEstimates(a))));
  answer.check(prose("$Q^t Q = E$, in interval arithmetic."), hasOrthonormalColumns(toBalls(q)));
}

[[noreturn]] void refuseDependent(const Inputs& inputs, Answer& answer, std::size_t column, const char* how) {
  answer.link("Use Householder’s reflections", "qr", {{"A", inputs.text("A")}});
  inputs.refuseEntry("A", 0, column,
                     "Column " + std::to_string(column + 1) + (column == 0 ? " is 0" : " depends on those before it") +
                         how + ", so Gram–Schmidt leaves nothing of it to normalise.");
}

void reportByGramSchmidt(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const GramSchmidt method = gramSchmidt(a.transposed());
  Matrix<Estimate> r = toEstimates(method.coefficients.transposed());
  for (std::size_t k = 0; k < a.columns(); ++k) {
    if (method.squares[k].isZero()) refuseDependent(inputs, answer, k, "");
    r.scaleRow(k, rootOf(method.squares[k]));
  }
  const Matrix<Estimate> q = normalised(method).transposed();
  answer.step("take-columns", "Orthonormalise the columns", prose("Call the columns of $A$ $v_1, v_2, …$"));
  writeGramSchmidt(answer, a.transposed(), method);
  std::vector<Formula> lines{stated(math("Q"), q)};
  for (std::size_t i = 0; i < r.rows() && r.rows() <= kLargestWrittenR; ++i) {
    for (std::size_t j = i; j < r.rows(); ++j) {
      lines.push_back(
          stated(math("r_{##} = \\frac{⟨v_#, w_#⟩}{\\norm{w_#}} = \\frac{#}{\\sqrt{#}}", i + 1, j + 1, j + 1, i + 1,
                      i + 1, method.coefficients(j, i) * method.squares[i], method.squares[i]),
                 r(i, j)));
    }
  }
  lines.push_back(stated(math("R"), r));
  answer.step(
      "collect-factors", prose("Collect $Q$ and $R$"),
      prose(
          "The $u_i$ are the columns of $Q$. Column $j$ of $R$ holds the coordinates $r_{ij} = ⟨v_j, u_i⟩$ of $v_j$."),
      std::move(lines));
  showFactors(answer, a, q, r);
}

/// The thin factors whose R has a positive diagonal are unique, so they are those of Gram–Schmidt.
void makeThinAndPositive(RoundedQr& qr) {
  const std::size_t n = qr.r.entries.columns();
  qr.q.entries = qr.q.entries.block(0, 0, qr.q.entries.rows(), n);
  qr.r.entries = qr.r.entries.block(0, 0, n, n);
  for (std::size_t k = 0; k < n; ++k) {
    if (qr.r.entries(k, k) > 0) continue;
    qr.r.entries.scaleRow(k, -1);
    qr.q.entries.scaleColumn(k, -1);
  }
}

void reportExactly(Answer& answer, const Matrix<Scalar>& a) {
  const ExactQr qr = exactQr(a);
  writeReflections(answer, math("A"), qr.reflections);
  answer.step(
      "multiply-reflections", "Multiply the reflections",
      prose("Their product $H$, with the last on the left, is orthogonal and $HA = R$. So $A = QR$ with $Q = H^t$."),
      {stated(math("H"), qr.q.transposed()), stated(math("R"), qr.r)});
  showFactors(answer, a, qr.q, qr.r);
  if (!qr.reflections.empty()) drawFirstReflection(answer, a, qr.reflections[0]);
}

void reportInDoubles(const Inputs& inputs, Answer& answer, bool isThin) {
  const Matrix<double> a = readDoubles(inputs, "A");
  reportProgress("Reflecting the columns");
  RoundedQr qr = roundedQr(a);
  const std::size_t order = std::min(a.rows(), a.columns());
  answer.step("reflect-column-column", "Reflect column by column",
              prose("In floating-point numbers, # Householder reflections clear the columns below the diagonal. Their "
                    "product $H$ has $HA = R$, and $Q = H^t$.",
                    std::min(a.rows() - 1, a.columns())));
  if (isThin) {
    if (qr.independent < a.columns()) refuseDependent(inputs, answer, qr.independent, ", or nearly so");
    makeThinAndPositive(qr);
    answer.step("make-diagonal-positive", prose("Make the diagonal of $R$ positive"),
                prose("With the zero rows of $R$ left out, these are the factors of Gram–Schmidt. That method itself "
                      "would lose digits in floating-point numbers."));
  }
  Result& shown = answer.main("Q", "Orthogonal factor", math("Q"), qr.q);
  if (!qr.q.entries.isSquare() && !isThin) {
    shown.note =
        prose("A square $Q$ would be too large. Its other columns meet only zero rows of $R$, and are left out.");
  }
  answer.main("R", "Triangular factor", math("R"), qr.r);
  if (qr.independent < order) {
    answer.warn(
        prose("The first # columns of $A$ are dependent, or nearly so. From column # on, $Q$ and $R$ are one "
              "choice of many that fit $A$ to within rounding errors.",
              qr.independent + 1, qr.independent + 1));
  }
  const Matrix<double> z = probesFor(a.columns());
  checkResidual(answer, math("QR − A"),
                frobeniusDistance(product(qr.q.entries, product(qr.r.entries, z)), product(a, z)),
                roundingError(a, euclideanNorm(a.entries())), a.columns());
  checkOrthonormal(answer, "Q", qr.q.entries, roundingError(a, 1));
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const bool isThin = inputs.text("method") == "Gram-Schmidt";
  if (std::max(a.rows(), a.columns()) > kLargestExactDecomposition ||
      !suitsExactArithmetic(a, kLargestExactDecomposition)) {
    reportInDoubles(inputs, answer, isThin);
  } else if (isThin) {
    reportByGramSchmidt(inputs, answer);
  } else {
    reportExactly(answer, a);
  }
  if (isThin) return;
  answer.convention(
      prose("Here $A = QR$. The matrix that the course calls $Q$, with $QA = R$, is $H = Q^t$. Other signs in "
            "the reflections negate columns of $Q$ and rows of $R$."));
}

const Registration kQr({
    .id = "qr",
    .title = "QR decomposition",
    .chapter = Chapter::Numerics,
    .order = 20,
    .summary = "Writes a real matrix as an orthogonal times a triangular one, by reflections or by Gram–Schmidt.",
    .keywords = {"Householder", "reflection", "symmetry", "triangular", "orthogonal", "Gram-Schmidt",
                 "orthonormal basis"},
    .phrases = {{"qr"}, {"qr factorisation"}},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Reals},
               {.name = "method",
                .label = "Method",
                .kind = InputKind::Choice,
                .fallback = "Householder",
                .choices = {"Householder", "Gram-Schmidt"}}},
    .values = {{"Q", withLimit("Orthogonal, with A = QR. By Gram–Schmidt, and beyond # rows, its first columns only.",
                               kLargestFloatingOrder)},
               {"R", "Upper triangular; by Gram–Schmidt square, with a positive diagonal."}},
    .presets = {{"Two reflections and √74", {{"A", "[-4, 1; 0, 1; 3, 1]"}}},
                {"Rational throughout", {{"A", "[-4, 1; 0, 0; 3, 2]"}}},
                {"A symmetric matrix stays undiagonalised", {{"A", "[1, 2; 2, 1]"}}},
                {"By Gram–Schmidt", {{"A", "[1, 1; 1, 0; 0, 1]"}, {"method", "Gram-Schmidt"}}},
                {"Three columns", {{"A", "[0, 2, 2; 1, 1, 1; 0, 1, 2]"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica
