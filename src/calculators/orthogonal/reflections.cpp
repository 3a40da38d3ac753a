#include "base/text.hpp"
#include "calculators/orthogonal/automorph_input.hpp"
#include "calculators/orthogonal/motion_figure.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"
#include "math/orthogonal/symmetries.hpp"

namespace quadrica::fields {
namespace {

constexpr std::size_t kMostShownMoves = 8;

QuadraticForm formFor(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& a) {
  const std::size_t size = a.rows();
  if (!inputs.has("q")) return {Matrix<Scalar>::identity(size, a.one()), defaultVariables(size)};
  requireWorkableMatrix(inputs, "q");
  QuadraticForm form = inVariables(inputs, answer, "q", defaultVariables(size));
  if (form.matrix.rows() != size) {
    inputs.refuse("q", "The form has " + counted(form.matrix.rows(), "variable") + ", but A is " + shapeOf(a) + ".");
  }
  if (determinant(form.matrix).isZero()) {
    answer.link("The radical of this form", "form", {{"q", inputs.text("q")}, {"over", inputs.text("over")}});
    inputs.refuse("q", "The form is singular. Only for a regular form is every automorph a product of symmetries.");
  }
  return form;
}

void requireAutomorph(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& p, const Matrix<Scalar>& a) {
  const Matrix<Scalar> image = congruent(p, a);
  const auto place = firstDifference(image, p);
  if (!place) return;
  const auto [i, j] = *place;
  if (!inputs.has("q") && isReal(a))
    answer.link("Write A as an orthogonal matrix times a triangular one", "qr", {{"A", inputs.text("A")}});
  const std::string problem = inputs.has("q") ? "A is no automorph of the form: AᵗPA" : "A is not orthogonal: AᵗA";
  inputs.refuse("A", std::string(trim(problem + " has " + image(i, j).toString() + " at (" + std::to_string(i + 1) +
                                      ", " + std::to_string(j + 1) + "), where " + p(i, j).toString() +
                                      " should stand. " + roundingAdvice(image, p))));
}

void writeMove(Answer& answer, const Matrix<Scalar>& p, const SymmetryMove& move, std::size_t k) {
  const Formula before = k == 1 ? math("A") : math("A_#", k - 1);
  std::vector<Formula> lines;
  if (isReadable(move.rest)) {
    if (!move.source.empty())
      lines = {math("x = #", move.source), math("#x = #", before, move.image),
               math("#x − x = #", before, combine(1, move.image, -1, move.source))};
    lines =
        lines + std::vector{math("y_# = #", k, move.y), math("q(y_#) = #", k, valueAt(p, move.y)),
                            math("S_# = E − \\frac{2}{q(y_#)} y_# y_#^t P = #", k, k, k, k, symmetryMatrix(p, move.y)),
                            math("A_# = S_# # = #", k, k, before, move.rest)};
  }
  if (move.source.empty()) {
    return answer.step("take-any-symmetry", "Take any symmetry first",
                       prose("$q$ vanishes on every difference $#x − x$, so none of them gives a symmetry. Any vector "
                             "with $q(y) ≠ 0$ leads out of this case, at the price of two more factors.",
                             before),
                       lines);
  }
  answer.step("reflect-back", prose("Reflect $#x$ back to $x$", before),
              prose("The two have the same value, so the symmetry along their difference exchanges them. Let $y_#$ be "
                    "a multiple of it. Then $A_#$ fixes $x$#.",
                    k, k, k == 1 ? "" : " too"),
              lines);
}

Formula productFormula(std::size_t count) {
  if (count == 0) return math("A = E");
  if (count > kMostShownMoves) return math("A = S_1 S_2 ⋯ S_#", count);
  Formula product;
  for (std::size_t k = 1; k <= count; ++k) product = math("# S_#", product, k);
  return math("A = #", product);
}

void run(const Inputs& inputs, Answer& answer) {
  requireWorkableMatrix(inputs, "A");
  const Matrix<Scalar>& a = inputs.matrix("A");
  const QuadraticForm form = formFor(inputs, answer, a);
  const Matrix<Scalar>& p = form.matrix;
  requireAutomorph(inputs, answer, p, a);
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(a.rows(), a.one());
  const std::size_t moved = rank(a - unit);
  answer.step("count-moved-directions", "Count the directions that move",
              prose("$A$ is an automorph: $A^t PA = P$#. A symmetry $s_y$ negates $y$ and fixes the hyperplane "
                    "orthogonal to it, so at least $\\rank(A − E) = #$ of them are needed.",
                    inputs.has("q") ? Prose() : prose(", with $P = E$"), moved),
              {symmetryRule()});
  if (moved > 0) answer.opens("The rank of A − E", "rank", {{"A", typed(a - unit)}, {"over", inputs.text("over")}});

  const std::vector<SymmetryMove> moves = factorIntoSymmetries(p, a);
  Matrix<Scalar> vectors(0, a.rows());
  Matrix<Scalar> product = unit;
  for (const SymmetryMove& move : moves) {
    vectors.appendRow(move.y);
    product = product * symmetryMatrix(p, move.y);
    if (answer.wantsSteps() && vectors.rows() <= kMostShownMoves) writeMove(answer, p, move, vectors.rows());
  }
  answer.step("read-off-product", "Read off the product",
              moves.empty() ? prose("$A$ moves nothing: it is the empty product.")
                            : prose("After # the matrix is $E$. Each symmetry is its own inverse, so they can be moved "
                                    "to the other side.",
                                    counted(moves.size(), "symmetry", "symmetries")),
              {productFormula(moves.size())});

  answer.headline(moves.empty() ? prose("$A$ is the identity, a product of no symmetries.")
                                : prose("$A$ is the product of #, and of no fewer.",
                                        counted(moves.size(), "symmetry", "symmetries")));
  if (moves.empty()) {
    answer.value("vectors", vectors);
  } else {
    answer.main("vectors", "The vectors of the symmetries, in rows", {}, vectors).note =
        prose("$#$, where $S_k$ reflects along row $k$. The last one acts first.", productFormula(moves.size()));
  }
  answer.result("det", "Determinant", math("\\det A"), determinant(a)).note = "Each symmetry has the determinant −1.";
  answer.convention(prose("A **symmetry** is a reflection in a hyperplane. Matrices act on columns: $x ↦ Ax$."));
  answer.check(prose("Multiplied out, the symmetries give $A$."), product == a);
  answer.check(
      prose("Their number is the least possible: $\\rank(A − E)$, or two more if $q$ vanishes on all $Ax − x$."),
      moves.size() == moved + (movesIsotropically(p, a) ? 2 : 0));
  drawSymmetries(answer, form, vectors);
  if (p == unit && isReal(a)) answer.link("Find its axis and angles", "orthogonal", {{"A", inputs.text("A")}});
}

InputSpec optionalForm() {
  InputSpec spec = namedFormInput("q", "Quadratic form q", Entries::Reals);
  spec.optional = true;
  spec.help = "A regular form. If left empty, it is the sum of squares, and A is an orthogonal matrix.";
  return spec;
}

const Registration kReflections({
    .id = "reflections",
    .title = "Product of reflections",
    .chapter = Chapter::OrthogonalGroup,
    .order = 20,
    .summary = "Writes an orthogonal matrix, or an automorph of a form, as a shortest product of reflections.",
    .keywords = {"symmetry", "Cartan", "Dieudonné", "Householder", "mirror", "automorph", "isometry", "Lorentz"},
    .phrases = {{"reflections", "vectors"}},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::SquareMatrix, .entries = Entries::Reals},
               optionalForm(),
               overInput({"Q", "R", "F7"})},
    .values = {{"vectors", "Rows y₁, …, yₖ: A is the product of their symmetries in this order, and k is least."},
               {"det", "The determinant of A."}},
    .presets = {{"A rotation is two reflections", {{"A", "[3/5, -4/5; 4/5, 3/5]"}}},
                {"A rotation in space", {{"A", "[0, 0, 1; 1, 0, 0; 0, 1, 0]"}}},
                {"A Householder matrix that is no symmetry",
                 {{"A", "[1, 0, 0, 0; 0, 1, 0, 0; 0, 0, -1, 0; 0, 0, 0, -1]"}}},
                {"A hyperbolic rotation", {{"A", "[5/4, 3/4; 3/4, 5/4]"}, {"q", "x^2 - y^2"}}},
                {"Rank 2, but four symmetries",
                 {{"A", "[1, 0, 0, 1; 0, 1, -1, 0; 0, 0, 1, 0; 0, 0, 0, 1]"}, {"q", "2x1*x3 + 2x2*x4"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
