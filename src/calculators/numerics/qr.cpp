#include "base/progress.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/numerics/estimates.hpp"
#include "calculators/numerics/figures.hpp"
#include "calculators/numerics/read_system.hpp"
#include "calculators/numerics/reflection_steps.hpp"
#include "math/numeric/decompositions.hpp"

namespace quadrica {
namespace {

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

void reportExactly(Answer& answer, const Matrix<Scalar>& a) {
  const ExactQr qr = exactQr(a);
  writeReflections(answer, math("A"), qr.reflections);
  answer.step(
      "Multiply the reflections",
      prose("Their product $H$, with the last on the left, is orthogonal and $HA = R$. So $A = QR$ with $Q = H^t$."),
      {stated(math("H"), qr.q.transposed()), stated(math("R"), qr.r)});
  showEstimate(answer, "Q", "Orthogonal factor", math("Q"), qr.q).main = true;
  showEstimate(answer, "R", "Triangular factor", math("R"), qr.r).main = true;

  const Matrix<Ball> q = toBalls(qr.q);
  const Matrix<Ball> r = toBalls(qr.r);
  if (a.isSquare() && a.isSymmetric() && a.rows() > 1) {
    showEstimate(answer, "", "One step of the QR iteration", math("Q^t A Q = RQ"), qr.r * qr.q).note =
        prose("It has the eigenvalues of $A$, but need not be diagonal: the decomposition alone does not give them.");
  }
  answer.check(prose("$QR = A$, in interval arithmetic."), agree(q * r, toBalls(toEstimates(a))));
  answer.check(prose("$Q^t Q = E$, in interval arithmetic."), hasOrthonormalColumns(q));
  if (!qr.reflections.empty()) drawFirstReflection(answer, a, qr.reflections[0]);
}

void reportInDoubles(Answer& answer, const Matrix<double>& a) {
  reportProgress("Reflecting the columns");
  const RoundedQr qr = roundedQr(a);
  const std::size_t order = std::min(a.rows(), a.columns());
  answer.step("Reflect column by column",
              prose("In floating-point numbers, # Householder reflections clear the columns below the diagonal. Their "
                    "product $H$ has $HA = R$, and $Q = H^t$.",
                    std::min(a.rows() - 1, a.columns())));
  Result& shown = answer.main("Q", "Orthogonal factor", math("Q"), qr.q);
  if (!qr.q.entries.isSquare()) {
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
  if (std::max(a.rows(), a.columns()) <= kLargestExactDecomposition &&
      suitsExactArithmetic(a, kLargestExactDecomposition)) {
    reportExactly(answer, a);
  } else {
    reportInDoubles(answer, readDoubles(inputs, "A"));
  }
  answer.convention(
      prose("Here $A = QR$. The matrix that the course calls $Q$, with $QA = R$, is $H = Q^t$. Other signs in "
            "the reflections negate columns of $Q$ and rows of $R$."));
}

const Registration kQr({
    .id = "qr",
    .title = "QR decomposition",
    .chapter = Chapter::Numerics,
    .order = 20,
    .summary = "Writes a real matrix as an orthogonal matrix times a triangular one, by Householder’s reflections.",
    .keywords = {"Householder", "reflection", "symmetry", "triangular", "orthogonal", "Gram-Schmidt",
                 "orthonormal basis"},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Reals}},
    .values = {{"Q", "Orthogonal, with A = QR. Beyond 1000 rows, its first columns only."}, {"R", "Upper triangular."}},
    .presets = {{"Two reflections and √74", {{"A", "[-4, 1; 0, 1; 3, 1]"}}},
                {"Rational throughout", {{"A", "[-4, 1; 0, 0; 3, 2]"}}},
                {"A symmetric matrix stays undiagonalised", {{"A", "[1, 2; 2, 1]"}}},
                {"Three columns", {{"A", "[0, 2, 2; 1, 1, 1; 0, 1, 2]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
