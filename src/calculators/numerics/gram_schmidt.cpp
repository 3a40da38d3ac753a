#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/drawing.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/numeric_figures.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/numerics/gram_schmidt_steps.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostVectors = 40;
constexpr std::size_t kLargestCompleted = 24;

/// The matrix of q, or an empty one for the dot product.
Matrix<Scalar> innerProduct(const Inputs& inputs, Answer& answer) {
  if (!inputs.has("q")) return {};
  const Matrix<Scalar>& p = inputs.matrix("q");
  const std::size_t n = inputs.matrix("vectors").columns();
  if (p.rows() != n) {
    inputs.refuse("q", "The form has " + counted(p.rows(), "variable") + ", but each vector has " +
                           counted(n, "entry", "entries") + ".");
  }
  if (signature(p).positive == n) return p;
  answer.link("Find an orthogonal basis for this form", "diagonalize", {{"q", inputs.text("q")}});
  inputs.refuse("q", "This form is not positive definite, so it is no inner product and gives no lengths.");
}

void draw(Answer& answer, const Matrix<Scalar>& rows, const Matrix<Scalar>& orthogonal) {
  if (!answer.wantsSteps() || rows.columns() < 2 || rows.columns() > 3 || rows.rows() < 2 || rows.rows() > 3) return;
  Figure figure{.title = "Before and after",
                .description = "Each vector v loses its part along the earlier ones, which is dashed, and becomes w.",
                .spatial = rows.columns() == 3};
  numberAxes(figure, "x");
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    const auto given = plottable(toEstimates(rows.row(i)));
    const auto made = plottable(toEstimates(orthogonal.row(i)));
    if (!given || !made) return;
    const Point v = pointOf(*given);
    const Point w = pointOf(*made);
    if (*given != *made) {
      figure.paths.push_back(arrowTo(v, {Colour::Secondary, "given"}));
      figure.paths.push_back({{v, w}, {.colour = Colour::Muted, .dashed = true, .thin = true}});
      figure.dots.push_back({{v}, {.colour = Colour::Secondary, .thin = true}, {math("v_#", i + 1)}});
    }
    if (maximumNorm(*made) == 0) continue;
    figure.paths.push_back(arrowTo(w, {Colour::Primary, "orthogonal"}));
    figure.dots.push_back({{w}, {.thin = true}, {math("w_#", i + 1)}});
  }
  if (!figure.paths.empty()) answer.figure(std::move(figure));
}

/// Goes on with the standard basis. Returns all unit vectors, in rows.
Matrix<Estimate> complete(Answer& answer, const Matrix<Scalar>& orthogonal, const Matrix<Scalar>& product) {
  const std::size_t n = orthogonal.columns();
  const Matrix<Scalar> candidates = above(orthogonal, Matrix<Scalar>::identity(n));
  const GramSchmidt method = gramSchmidt(candidates, product);
  Matrix<Estimate> units = normalised(method);
  Matrix<Scalar> basis = orthogonal;
  Matrix<Scalar> added(0, n);
  std::vector<Formula> names;
  std::vector<Formula> lines;
  for (std::size_t i = orthogonal.rows(); i < candidates.rows(); ++i) {
    if (method.squares[i].isZero()) continue;
    names.push_back(math("e_#", i + 1 - orthogonal.rows()));
    if (isClassroomSize(orthogonal)) lines.push_back(stated(math("u_#", basis.rows() + 1), units.row(basis.rows())));
    basis.appendRow(candidates.row(i));
    added.appendRow(primitiveMultiple(method.orthogonal.row(i)));
  }
  Result& shown = answer.result("complement", "Orthogonal complement of the span", {}, added);
  if (added.rows() <= kLargestExactDecomposition) shown.value = math("\\span\\{#\\}", rowVectors(added));
  if (added.rows() == 1)
    shown.note = prose("So just two unit vectors complete the basis: $±u_#$, where $#$.", n,
                       stated(math("u_#", n), units.row(n - 1)));
  answer.section("The rest of the space");
  answer.step("complete-basis", "Complete the basis",
              prose("Go on in the same way with $#$ from the standard basis.", commaSeparated(names)),
              std::move(lines));
  if (isClassroomSize(basis)) {
    answer.opens("Gram–Schmidt on the whole basis", "gram-schmidt",
                 {{"vectors", typed(basis)}, {"q", product.empty() ? "" : typed(product)}});
  }
  return units;
}

void showRows(Result& shown, const Matrix<Estimate>& rows) {
  shown.main = true;
  if (rows.rows() > 0 && rows.rows() <= kLargestExactDecomposition && !shown.approximate) {
    std::vector<Formula> vectors(rows.rows());
    for (std::size_t i = 0; i < rows.rows(); ++i) vectors[i] = toFormula(rows.row(i));
    shown.value = spaced(vectors);
    shown.decimal = {};
  } else {
    shown.note = rows.rows() == 0 ? "There is none: every vector is 0." : "In rows.";
  }
}

void showProjection(const Inputs& inputs, Answer& answer, const GramSchmidt& method, const Matrix<Scalar>& product) {
  const Matrix<Scalar>& rows = inputs.matrix("vectors");
  const std::vector<Scalar> x = inputs.vector("x");
  if (x.size() != rows.columns()) {
    inputs.refuse("x", "Each vector has " + counted(rows.columns(), "entry", "entries") + ", but x has " +
                           std::to_string(x.size()) + ".");
  }
  parametric::requireReal(inputs, "x");
  const std::vector<Scalar> projection = projectWithSteps(answer, x, method, product);
  const std::vector<Scalar> rest = combine(1, x, -1, projection);
  Result& shown = answer.main("projection", "Projection of x onto the span", math("p"), projection);
  shown.note = prose("The vector of the span that is nearest to $x$.");
  answer.main("perpendicular", "Perpendicular part", math("x − p"), rest);
  answer.check(prose("$x − p$ is orthogonal to every vector that was typed."),
               isZero(rows * (product.empty() ? rest : product * rest)));
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& rows = inputs.matrix("vectors");
  if (rows.rows() > kMostVectors) {
    answer.link("Orthonormalise them in floating-point numbers", "qr", {{"A", typed(rows.transposed())}});
    inputs.refuse("vectors", withLimit("At most # vectors are orthogonalised exactly.", kMostVectors),
                  ErrorKind::Limit);
  }
  const Matrix<Scalar> product = innerProduct(inputs, answer);
  const GramSchmidt method = gramSchmidt(rows, product);
  writeGramSchmidt(answer, rows, method, product);
  const std::size_t n = rows.columns();
  Matrix<Scalar> orthogonal(0, n);
  std::vector<Formula> dropped;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    if (method.squares[i].isZero()) {
      dropped.push_back(math("v_#", i + 1));
    } else {
      orthogonal.appendRow(method.orthogonal.row(i));
    }
  }
  if (!dropped.empty()) {
    answer.warn(prose(dropped.size() == 1 ? "The vectors are dependent: $#$ adds nothing to the span, and is dropped."
                                          : "The vectors are dependent: $#$ add nothing to the span, and are dropped.",
                      commaSeparated(dropped)));
  }
  Matrix<Estimate> units = normalised(method);
  showRows(showEstimate(answer, "orthogonal", "Orthogonal basis", {}, toEstimates(orthogonal)),
           toEstimates(orthogonal));
  showRows(showEstimate(answer, "orthonormal", "Orthonormal basis", {}, units), units);
  if (inputs.has("x")) showProjection(inputs, answer, method, product);
  if (n <= kLargestCompleted && inputs.text("complete") == "yes") {
    if (units.rows() < n) units = complete(answer, orthogonal, product);
    showEstimate(answer, "Q", product.empty() ? "Orthogonal matrix" : "Orthonormal basis of the whole space", math("Q"),
                 units.transposed())
        .note = prose(orthogonal.rows() < n ? "Its first columns are the orthonormal vectors, and $Q^t #Q = E$."
                                            : "Its columns are the orthonormal vectors, and $Q^t #Q = E$.",
                      product.empty() ? Formula() : math("P"));
  }
  draw(answer, rows, method.orthogonal);

  const Matrix<Scalar> images = product.empty() ? orthogonal : orthogonal * product;
  answer.check(prose("Any two of the $w_i$ are orthogonal."), (images * orthogonal.transposed()).isDiagonal());
  answer.check(prose("Each $v_i$ is $w_i$ plus a combination of the earlier ones, so the spans agree."),
               method.coefficients * method.orthogonal == rows);
  const Matrix<Ball> u = toBalls(units);
  answer.check(prose("The $u_i$ are orthonormal, in interval arithmetic."),
               agree((product.empty() ? u : u * toBalls(toEstimates(product))) * u.transposed(),
                     Matrix<Ball>::identity(u.rows())));
}

const Registration kGramSchmidt({
    .id = "gram-schmidt",
    .title = "Gram–Schmidt",
    .chapter = Chapter::Numerics,
    .order = 18,
    .summary =
        "Turns vectors into an orthogonal and an orthonormal basis of their span, completes it, and projects onto it.",
    .keywords = {"orthogonalisation", "orthonormal basis", "projection", "inner product", "orthogonal matrix",
                 "orthogonal complement", "closest vector"},
    .phrases = {{"gram schmidt", "orthogonal"},
                {"orthogonalise", "orthogonal"},
                {"orthonormalise", "orthonormal"},
                {"orthonormal basis", "orthonormal"},
                {"orthogonal basis", "orthogonal"}},
    .inputs = {{.name = "vectors",
                .label = "Vectors",
                .kind = InputKind::Matrix,
                .entries = Entries::Reals,
                .help = "One in each row, or as (1, 1, 0), (1, 0, 1)."},
               {.name = "q",
                .label = "Inner product",
                .kind = InputKind::Form,
                .entries = Entries::Reals,
                .optional = true,
                .help = "A positive definite form or its matrix P; the dot product if left empty."},
               {.name = "x",
                .label = "Vector to project",
                .kind = InputKind::Vector,
                .entries = Entries::Letters,
                .optional = true,
                .help = "It is split into a part in the span and a part orthogonal to it."},
               {.name = "complete",
                .label = "Complete the basis",
                .kind = InputKind::Choice,
                .fallback = "yes",
                .choices = {"yes", "no"}}},
    .values =
        {{"orthogonal", "The vectors as the method gives them, in rows; those that become 0 are dropped."},
         {"orthonormal", "The same, each divided by its length."},
         {"Q",
          withLimit("Up to dimension #: an orthonormal basis of the whole space that begins with them, in columns.",
                    kLargestCompleted)},
         {"complement",
          "With Q: an orthogonal basis of the vectors that are orthogonal to the span, in rows, if there are any."},
         {"projection", "The projection of x onto the span."},
         {"perpendicular", "x minus its projection."}},
    .presets = {{"Three vectors in space", {{"vectors", "(1, 1, 0), (1, 0, 1), (0, 1, 1)"}}},
                {"Completing one vector", {{"vectors", "(1, 2, 2)"}}},
                {"The nearest vector of a plane", {{"vectors", "(1, 2, 0), (0, 1, 1)"}, {"x", "(3, 1, 2)"}}},
                {"Dependent vectors", {{"vectors", "(1, 1, 1, 1), (1, 2, 3, 4), (0, 1, 2, 3)"}}},
                {"Legendre’s polynomials from 1, x, x²",
                 {{"vectors", "[1, 0, 0; 0, 1, 0; 0, 0, 1]"}, {"q", "[2, 0, 2/3; 0, 2/3, 0; 2/3, 0, 2/5]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
