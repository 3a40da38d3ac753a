// The chapters Geometry and Statistics, and extrema.

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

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
  draft.step("name-parts", "Name the parts",
             prose("The columns of $A$ span the #, and $b$ is the point.", a.rows() == 1 ? "line" : "plane"),
             {spaced({math("A = #", a.transposed()), math("b = #", Scalars::fromColumn(b))})});
  draft.solveWith("distance", {{"A", typed(a.transposed())}, {"b", typed(b)}});
  draft.omit({"find-nearest-point", "second-way"});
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
      "make-conic-pass", prose("Make the conic pass through $c$"), equation,
      {math("# = 1", sumOf({toFormula(dot(weights, weights)), multipleOf(weights[0] * weights[1] * 2, math("δ"))})),
       math("δ = #", delta)});
  draft.step("look-determinant", "Look at the determinant",
             "Positive gives an ellipse, zero parallel lines, and negative a hyperbola.", {math("1 − δ^2 = #", det)});
  draft.linkTo("sector", {{"a", typed(basis.row(0))}, {"b", typed(basis.row(1))}, {"c", typed(c)}});
}

void fitLine(Dice& dice, Draft& draft, bool asksLoss) {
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
  draft.ask(prose("Find the regression line $y = a + bx$ of these points#.",
                  asksLoss ? ", and the loss value: the root of the sum of the squared residuals" : ""),
            {rowVectors(points)});
  draft.expectNumber("a", "Intercept a", line[0], {{line[1], "This is the slope."}},
                     prose("The line passes through the point of the means, so $a = m_y − b m_x$."));
  draft.expectNumber(
      "b", "Slope b", line[1],
      {{(y.back() - y.front()) / (count - 1), "This joins the first point to the last, but all points count."}},
      slopeRule);
  draft.hints({slopeRule, prose("The means are $m_x = #$ and $m_y = #$.", means[0], means[1])});
  draft.solveWith("regression", {{"data", typed(points)}});
  draft.omit({"find-loss", "find-correlation"});
  if (!asksLoss) return;
  const Vector misses = plus(y, -1, design * line);
  draft.step("measure-residuals", "Measure the residuals", {},
             {math("y − (a + bx) = #", misses),
              math("\\sqrt# = #", dot(misses, misses), squareRoot(dot(misses, misses).rational()))});
  const auto squaredLoss = [=](const Vector& coefficients) {
    const Vector left = plus(y, -1, design * coefficients);
    return dot(left, left);
  };
  draft
      .expectNumber("loss", "Loss value", squareRoot(squaredLoss(line).rational()),
                    {{squaredLoss(line), "The square root is missing."}},
                    "Subtract the line’s values from the data, square, add, and take the root.")
      .worth(2)
      .carried([=](const Inputs& own) {
        return own.number("loss").sign() > 0 &&
               pow(own.number("loss"), 2) == squaredLoss({own.number("a"), own.number("b")});
      });
}

void regression(Dice& dice, Draft& draft) { fitLine(dice, draft, false); }
void lossValue(Dice& dice, Draft& draft) { fitLine(dice, draft, true); }

void nearestPoint(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const Scalars a = dice.unitUpper(n, 3).block(0, 0, dice.byLevel(1, 1, 2), n);
  const Vector foot = dice.nonzeroEntries(a.rows(), 3) * a;
  const Vector offset = dice.nonzeroEntries(n - a.rows(), 2) * primitiveRows(kernel(a));
  const Vector b = plus(foot, 1, offset);
  draft.ask(
      prose("Which point of the # through the origin that is spanned by $#$ lies nearest to $b = #$, and how far away?",
            a.rows() == 1 ? "line" : "plane", rowVectors(a), b));
  draft
      .expectVector("foot", "The nearest point", foot,
                    {{offset, prose("This is the perpendicular, from that point to $b$.")}},
                    prose("The way from it to $b$ must be orthogonal to what spans the space."))
      .worth(3);
  draft
      .expectNumber("distance", "The distance", squareRoot(dot(offset, offset).rational()),
                    {{dot(offset, offset), "This is the square of the distance."}},
                    prose("It is the length of $b$ minus the nearest point."))
      .carried([=](const Inputs& own) {
        if (own.vector("foot").size() != n) return false;
        const Vector gap = plus(b, -1, own.vector("foot"));
        return own.number("distance").sign() > 0 && pow(own.number("distance"), 2) == dot(gap, gap);
      });
  draft.hints(
      {prose("Put the spanning vectors into the columns of $A$. The nearest point is $Ax$, where $A^tAx = A^tb$."),
       prose("These equations read $#x = #$.", a * a.transposed(), Scalars::fromColumn(a * b))});
  draft.linkTo("distance", {{"A", typed(a.transposed())}, {"b", typed(b)}});
  draft.step("set-up-normal", "Set up the normal equations",
             prose("The way from $Ax$ to $b$ is orthogonal to the columns of $A$."),
             {math("#x = #", a * a.transposed(), Scalars::fromColumn(a * b))});
  draft.step("solve", "Solve them", {},
             {math("x = #", solve(a * a.transposed(), Scalars::fromColumn(a * b)).value()), math("Ax = #", foot)});
  draft.step("measure", "Measure what is left", {},
             {math("\\norm{b − Ax} = \\norm# = #", offset, draft.parts().back().shown)});
}

void sectorArea(Dice& dice, Draft& draft) {
  // 2δ, and whole numbers with ξ² + 2δξη + η² = m², so that c = (ξa + ηb)/m lies on the conic.
  constexpr int kPoints[][4] = {{0, 3, 4, 5}, {0, 4, 3, 5},  {-1, 1, 1, 1}, {1, 3, 5, 7},
                                {1, 5, 3, 7}, {-1, 8, 5, 7}, {-1, 3, 8, 7}};
  const int* point = kPoints[dice.between(dice.byLevel(0, 0, 3), dice.byLevel(2, 6, 6))];
  Scalars basis = dice.level() == 1 ? Scalars::identity(2) : dice.unimodular(2);
  basis.scaleRow(0, dice.between(1, 4));
  basis.scaleRow(1, dice.nonzero(2));
  const Vector c = Vector{point[1], point[2]} * basis;
  basis = Scalar(point[3]) * basis;
  const Scalar delta = Rational(point[0], 2);
  const Scalar triangle = abs(determinant(basis)) / 2;
  // arccos δ is π/3, π/2 or 2π/3.
  const Scalar turn = Rational(3 - point[0], 6);
  const Scalar factor = turn / squareRoot((Scalar(1) - delta * delta).rational());
  const Prose rule = prose("The sector has the area $Δ · \\frac{\\arccos δ}{\\sqrt{1 − δ^2}}$.");
  draft.ask(
      prose(
          "An ellipse centred at the origin passes through $a$, $b$ and $c$. For the points $xa + yb$ its equation is "
          "$x^2 + 2δxy + y^2 = 1$. Find $δ$, the area $Δ$ of the triangle $0$, $a$, $b$, and the area $kπ$ of the "
          "sector between $a$ and $b$."),
      {spaced({math("a = #", basis.row(0)), math("b = #", basis.row(1)), math("c = #", c)})});
  draft
      .expectNumber("delta", "δ", delta, {{delta * 2, prose("This is the whole mixed coefficient, $2δ$.")}},
                    prose("Write $c$ in terms of $a$ and $b$, and put its coordinates into the equation."))
      .worth(2);
  draft.expectNumber("triangle", "Δ", triangle, {{triangle * 2, "This is the area of the parallelogram."}},
                     prose("It is half the size of the determinant of $a$ and $b$."));
  draft.expectNumber("k", "k, the area over π", triangle * factor, {}, rule).worth(2).carried([=](const Inputs& own) {
    return own.number("k") == own.number("triangle") * factor;
  });
  draft.hints({prose("Write $c$ as a combination of $a$ and $b$, and put its coordinates into the equation."), rule});
  draft.solveWith("sector", {{"a", typed(basis.row(0))}, {"b", typed(basis.row(1))}, {"c", typed(c)}});
  draft.stopAfter("measure-triangle");
  draft.step("sector-function", "Correct it by the sector function", rule,
             {math("\\arccos δ = #", multipleOf(turn, math("π"))),
              math("k = # · # = #", triangle, factor, triangle * factor)});
}

void cubicExtrema(Dice& dice, Draft& draft) {
  const Polynomial x = Polynomial::letter("x");
  const Polynomial y = Polynomial::letter("y");
  // With the derivative 6(t − low)(t − high): a maximum at `low` and a minimum at `high`.
  const auto cubic = [](const Polynomial& t, int low, int high) {
    return ((t * 2 - 3 * (low + high)) * t + 6 * low * high) * t;
  };
  const int low = dice.between(-3, 1);
  const int high = low + dice.between(1, 3);
  const int first = dice.between(-2, 2);
  const int slope = dice.level() == 2 ? dice.nonzero(2) : 0;
  const int sign = dice.sign();
  const int second = first + dice.between(1, 2);
  const Polynomial line = y - x * slope - first;
  const Polynomial f =
      cubic(x, low, high) + (dice.level() == 3 ? cubic(y, first, second) : (line * line - first * first) * sign);
  Scalars points{{low, first + slope * low}, {high, first + slope * high}};
  if (dice.level() == 3) points = above(points, Scalars{{low, second}, {high, second}});
  const auto gradientFault = [=](const Vector& at) {
    const std::map<std::string, Scalar> values{{"x", at[0]}, {"y", at[1]}};
    return prose("At $#$ the gradient is $#$, not 0.", at,
                 Vector{f.derivative("x").substitute(values), f.derivative("y").substitute(values)});
  };
  const auto expectExtremum = [&](const char* name, const char* label, const Vector& right, bool exists) {
    draft
        .judge(answerField(name, label, InputKind::Vector), right,
               [=](const Inputs& answers) {
                 const Vector at = answers.vector(name);
                 if (Prose fault = faultOfVector(at, 2, true); !fault.empty() || (exists && at == right)) return fault;
                 return hasRow(points, at) ? Prose("This critical point is of another kind: look at its Hessian.")
                                           : gradientFault(at);
               })
        .orNone(!exists);
  };
  draft.ask(prose("Find all critical points of $f$. At which has it a local minimum, and at which a local maximum?"),
            {math("f = #", f)});
  draft.expectAll("points", "The critical points", points, gradientFault).worth(3);
  expectExtremum("minimum", "The local minimum is at", points.row(points.rows() - 1), dice.level() == 3 || sign > 0);
  expectExtremum("maximum", "The local maximum is at", points.row(0), dice.level() == 3 || sign < 0);
  draft.hints({prose("Solve $# = 0$ and $# = 0$.", f.derivative("x"), f.derivative("y")),
               "At each point, see whether the Hessian is positive definite, negative definite or indefinite."});
  draft.solveWith("extrema", {{"f", typed(f)}});
}

}  // namespace

std::vector<ExerciseKind> applicationExercises() {
  return {{"distance", "Find the distance to a line or plane", Chapter::Geometry, "distances", distance, 3},
          {"conic-through-points", "Fit a conic through three points", Chapter::Geometry, "sectors", conicThrough, 2},
          {"regression-line", "Fit a regression line", Chapter::Statistics, "regression", regression},
          {"loss-value", "Problem: a regression line and its loss", Chapter::Statistics, "regression", lossValue},
          {"nearest-point", "Find the nearest point and its distance", Chapter::Geometry, "distances", nearestPoint},
          {"sector-area", "Problem: the area of a sector", Chapter::Geometry, "sectors", sectorArea},
          {"cubic-extrema", "Problem: all extrema of a cubic", Chapter::Analysis, "extrema", cubicExtrema}};
}

}  // namespace quadrica
