// The chapters Geometry and Statistics.

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

using Scalars = Matrix<Scalar>;

void distance(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const Scalars frame = dice.orthogonalFrame(n);
  const Scalars spanning = frame.block(0, 0, dice.byLevel(1, 1, 2), n);
  const std::vector<Scalar> foot = dice.nonzeroEntries(spanning.rows(), 2) * spanning;
  const std::vector<Scalar> offset = scaled(dice.nonzero(2), frame.row(n - 1));
  const std::vector<Scalar> b = plus(foot, 1, offset);
  const Scalars a = dice.unitUpper(spanning.rows(), 1) * spanning;
  const Scalar squared = dot(offset, offset);
  const Scalars all = above(a, Scalars::fromRow(b));
  draft.ask(prose("Find the distance from the point $#$ to the # through the origin that is spanned by $#$.", b,
                  a.rows() == 1 ? "line" : "plane", rowVectors(a)));
  draft.expectNumber(
      "distance", "The distance", squareRoot(squared.rational()),
      {{squared, "This is the square of the distance."},
       {squareRoot(dot(foot, foot).rational()), "This is the length of the projection, not of what is left over."}},
      "Its square is the Gram determinant with the point, divided by the one without it.");
  draft.hints(
      {"The squared distance is a quotient of two Gram determinants.",
       prose("They are $#$ and $#$.", determinantBars(all * all.transposed()), determinantBars(a * a.transposed()))});
  draft.leadIn("Name the parts",
               prose("The columns of $A$ span the #, and $b$ is the point.", a.rows() == 1 ? "line" : "plane"),
               {spaced({math("A = #", a.transposed()), math("b = #", Scalars::fromColumn(b))})});
  draft.solveWith("distance", {{"A", typed(a.transposed())}, {"b", typed(b)}});
  draft.omit({"Find the nearest point", "A second way"});
}

void conicThrough(Dice& dice, Draft& draft) {
  // With c = αa + βb the conic is x² + 2δxy + y² = 1 in the coordinates of a and b.
  const Scalars basis = dice.level() == 1   ? Scalars::identity(2)
                        : dice.level() == 2 ? dice.unitUpper(2, 2)
                                            : dice.unimodular(2);
  const std::vector<Scalar> weights = dice.nonzeroEntries(2, 4);
  const std::vector<Scalar> c = weights * basis;
  const Scalar delta = (Scalar(1) - dot(weights, weights)) / (weights[0] * weights[1] * 2);
  const Scalar det = Scalar(1) - delta * delta;
  const Prose equation = prose("With $c = #$, put $(x, y) = #$ into the equation.",
                               sumOf({multipleOf(weights[0], math("a")), multipleOf(weights[1], math("b"))}), weights);
  draft.ask(prose("A conic centred at the origin passes through $a$, $b$ and $c$. For the points $xa + yb$ its "
                  "equation is $x^2 + 2δxy + y^2 = 1$. Find $δ$ and the type."),
            {spaced({math("a = #", basis.row(0)), math("b = #", basis.row(1)), math("c = #", c)})});
  draft.expectNumber("delta", "δ", delta, {{delta * 2, prose("This is the whole mixed coefficient, $2δ$.")}},
                     prose("Write $c$ in terms of $a$ and $b$, and put its coordinates into the equation."));
  draft.expectChoice("type", "Type", {"ellipse", "parallel lines", "hyperbola"},
                     det.sign() > 0 ? "ellipse"
                     : det.isZero() ? "parallel lines"
                                    : "hyperbola",
                     prose("The sign of the determinant $1 − δ^2$ decides."));
  draft.hints({prose("Write $c$ as a combination of $a$ and $b$."), equation});
  draft.step(
      prose("Make the conic pass through $c$"), equation,
      {math("# = 1", sumOf({toFormula(dot(weights, weights)), multipleOf(weights[0] * weights[1] * 2, math("δ"))})),
       math("δ = #", delta)});
  draft.step("Look at the determinant", "Positive gives an ellipse, zero parallel lines, and negative a hyperbola.",
             {math("1 − δ^2 = #", det)});
  draft.solveWith("sector", {{"a", typed(basis.row(0))}, {"b", typed(basis.row(1))}, {"c", typed(c)}}, 0);
}

void regression(Dice& dice, Draft& draft) {
  const std::size_t count = dice.byLevel(3, 4, 5);
  const int first = dice.between(-1, 2);
  const Scalars design = Scalars::generate(
      count, 2, [&](std::size_t i, std::size_t j) { return j == 0 ? 1 : first + static_cast<int>(i); });
  const std::vector<Scalar> line = dice.nonzeroEntries(2, 4);
  const Scalars residuals = primitiveRows(kernel(design.transposed()));
  const std::vector<Scalar> y = plus(design * line, 1, dice.nonzeroEntries(residuals.rows(), 1) * residuals);
  const Scalars points = beside(Scalars::fromColumn(design.column(1)), Scalars::fromColumn(y));
  const std::vector<Scalar> means = std::vector<Scalar>(count, Rational(1, count)) * points;
  const Prose slopeRule = prose(
      "The slope is the sum of $(x − m_x)(y − m_y)$ over the sum of $(x − m_x)^2$, where $m_x$ and $m_y$ are the "
      "means.");
  draft.ask(prose("Find the regression line $y = a + bx$ of these points."), {rowVectors(points)});
  draft.expectNumber("a", "Intercept a", line[0], {{line[1], "This is the slope."}},
                     prose("The line passes through the point of the means, so $a = m_y − b m_x$."));
  draft.expectNumber(
      "b", "Slope b", line[1],
      {{(y.back() - y.front()) / (count - 1), "This joins the first point to the last, but all points count."}},
      slopeRule);
  draft.hints({slopeRule, prose("The means are $m_x = #$ and $m_y = #$.", means[0], means[1])});
  draft.solveWith("regression", {{"data", typed(points)}});
  draft.omit({"Find the loss", "Find the correlation"});
}

}  // namespace

std::vector<ExerciseKind> applicationExercises() {
  return {{"distance", "Find the distance to a line or plane", Chapter::Geometry, "distances", distance},
          {"conic-through-points", "Fit a conic through three points", Chapter::Geometry, "sectors", conicThrough},
          {"regression-line", "Fit a regression line", Chapter::Statistics, "regression", regression}};
}

}  // namespace quadrica
