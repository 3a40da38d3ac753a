#include <numbers>

#include "calculators/geometry/sector_figure.hpp"
#include "calculators/geometry/sector_steps.hpp"
#include "calculators/kit/points.hpp"
#include "calculators/kit/quadric_type.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::geometry {
namespace {

/// The points a, b and c, pairwise independent.
Matrix<Scalar> readPoints(const Inputs& inputs) {
  const std::string names[] = {"a", "b", "c"};
  Matrix<Scalar> points;
  for (const std::string& name : names) {
    const std::vector<Scalar> point = inputs.vector(name);
    if (point.size() < 2 || point.size() != inputs.vector("a").size()) {
      inputs.refuse(name, "The three points must have equally many coordinates, and at least 2.");
    }
    if (inputs.matrix(name).isZero()) {
      inputs.refuse(name, "The point " + name + " is the origin, which is the conic’s centre and cannot lie on it.");
    }
    for (std::size_t i = 0; i < points.rows(); ++i) {
      if (rank(Matrix<Scalar>{points.row(i), point}) == 2) continue;
      inputs.refuse(name, "The points " + names[i] + " and " + name +
                              " are linearly dependent: they lie on one line through the origin. The conic is fixed "
                              "only by three pairwise independent points.");
    }
    points.appendRow(point);
  }
  return points;
}

/// The coordinates of points of a larger space in an orthonormal basis of their plane.
Matrix<Scalar> inTheirPlane(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& points) {
  if (rank(points) > 2) inputs.refuse("c", "The point c does not lie in the plane through the origin, a and b.");
  const Matrix<Scalar> gram = points * points.transposed();
  if (!isRational(gram)) inputs.refuse("a", "With more than 2 coordinates, the points' dot products must be rational.");
  const Scalar share = gram(0, 1) / gram(0, 0);
  const Scalar first = squareRoot(gram(0, 0).rational());
  const Scalar second = squareRoot((gram(1, 1) - share * gram(0, 1)).rational());
  Matrix<Scalar> flat;
  for (std::size_t i = 0; i < 3; ++i) flat.appendRow({gram(i, 0) / first, (gram(i, 1) - share * gram(i, 0)) / second});
  answer.step("pass-plane-points", "Pass to the plane of the points",
              prose("Take an orthonormal basis of it whose first vector points along $a$. Lengths and areas stay as "
                    "they are, and the coordinates become:"),
              {math("a = #", flat.row(0)), math("b = #", flat.row(1)), math("c = #", flat.row(2))});
  answer.opens("The orthonormal basis", "gram-schmidt",
               {{"vectors", typed(points.block(0, 0, 2, points.columns()))}, {"complete", "no"}});
  answer.convention(
      prose("The conic and the figure use coordinates in the plane of the points, with $a$ on the first axis."));
  return flat;
}

Sector readSector(const Inputs& inputs, Answer& answer) {
  Matrix<Scalar> points = readPoints(inputs);
  if (points.columns() > 2) points = inTheirPlane(inputs, answer, points);
  return Sector::through(points.row(0), points.row(1), points.row(2));
}

Formula equationOf(const Sector& s) { return math("# = 1", toPolynomial({s.conic, {"x", "y"}})); }

void writeCoefficient(Answer& answer, const Sector& s) {
  const Scalar alpha = wedge(s.b, s.c);
  const Scalar beta = wedge(s.c, s.a);
  const Scalar gamma = wedge(s.a, s.b);
  answer.step(
      "take-three-determinants", "Take the three determinants",
      prose("Each has two of the points as its rows. They give the coordinates of $c$ in the basis $a, b$, "
            "because $αa + βb + γc = 0$."),
      {math("α = # = #", determinantBars({s.b, s.c}), alpha), math("β = # = #", determinantBars({s.c, s.a}), beta),
       math("γ = # = #", determinantBars({s.a, s.b}), gamma),
       math("c = #", sumOf({multipleOf(s.x, math("a")), multipleOf(s.y, math("b"))}))});
  answer.step("find-sector-coefficient", "Find the sector coefficient",
              prose("The point $ξa + ηb$ lies on the conic when $ξ^2 + 2δξη + η^2 = 1$. This holds for $a$ and $b$ "
                    "whatever $δ$ is, and putting in $c$ fixes $δ$."),
              {math("δ = \\frac{γ^2 − α^2 − β^2}{2αβ} = \\frac{# − # − #}{#} = #", gamma * gamma,
                    asFactor(toFormula(alpha * alpha)), asFactor(toFormula(beta * beta)), alpha * beta * 2, s.delta)});
  const int side = (abs(s.delta) - 1).sign();
  answer.step("read-off-type", "Read off the type",
              prose("The form has the determinant $1 − δ^2$. Here $\\abs{δ} # 1$, so the conic is #. Put in $ξ$ and "
                    "$η$ for the point $(x, y)$, by Cramer’s rule, to get its usual equation.",
                    Formula::op(side < 0   ? "<"
                                : side > 0 ? ">"
                                           : "="),
                    typeInWords(classOfUnitQuadric(s.conic))),
              {spaced({math("ξ = #", linearForm({s.b[1] / gamma, -s.b[0] / gamma}, {"x", "y"})),
                       math("η = #", linearForm({-s.a[1] / gamma, s.a[0] / gamma}, {"x", "y"}))}),
               equationOf(s)});
}

void writeClosedForm(Answer& answer, const Sector& s, const Scalar& triangle, double factor) {
  answer.section("The area");
  answer.step("measure-triangle", "Measure the triangle",
              prose("The triangle with the corners $0$, $a$ and $b$ is half a parallelogram."),
              {math("Δ = \\frac{\\abs{γ}}{2} = #", triangle)});
  const Prose title = "Correct it by the sector function";
  if (s.delta == 1) {
    answer.step("closed-form", title,
                prose("For $δ = 1$ the arc from $a$ to $b$ is straight, so the sector is the triangle."),
                {math("f(1) = 1"), math("Δ · f(δ) = #", triangle)});
    return;
  }
  const Formula closed =
      s.isElliptic() ? math("\\frac{\\arccos δ}{\\sqrt{1 − δ^2}}") : math("\\frac{\\op{arcosh} δ}{\\sqrt{δ^2 − 1}}");
  answer.step("closed-form", title,
              prose("A linear map multiplies all areas by one factor, so the ratio $f$ of sector to triangle depends "
                    "on $δ$ alone. The numerator of $f$ is the angle $∠(a, b; c)$."),
              {math("f(δ) = # ≈ \\frac## ≈ #", closed, toFormula(sectorAngle(s.delta)),
                    toFormula(sectorAngle(s.delta) / factor), toFormula(factor)),
               math("Δ · f(δ) ≈ # · # ≈ #", asFactor(toFormula(triangle)), toFormula(factor),
                    toFormula(triangle.toDouble() * factor))});
}

void answerBounded(Answer& answer, const Sector& s, const Rational& tolerance) {
  const Scalar triangle = abs(wedge(s.a, s.b)) / 2;
  for (const Scalar& rounded : {triangle, s.delta - 1, s.delta + 1}) requireModerate(rounded);
  const double factor = sectorFactor(s.delta);
  const double angle = sectorAngle(s.delta);
  const double area = triangle.toDouble() * factor;
  writeClosedForm(answer, s, triangle, factor);
  if (s.delta == 1) {
    answer.main("area", "Area of the sector", {}, triangle);
    answer.result("angle", "Angle", math("∠(a, b; c)"), 0);
  } else {
    answer.main("area", "Area of the sector", math("Δ · f(δ)"), area);
    answer.result("angle", "Angle", math("∠(a, b; c)"), angle).note =
        s.isElliptic()
            ? prose("About $#°$. On a circle this is the usual angle.", toFormula(angle * 180 / std::numbers::pi))
            : prose("The hyperbolic angle $\\op{arcosh} δ$.");
  }
  answer.result("triangle_area", "Area of the triangle", math("Δ"), triangle);
  answer.result("factor", "Sector function", math("f(δ)"), factor);
  showSeries(answer, s, tolerance, factor);
  answer.check("Numerical integration over the sector gives the same area to 8 digits.",
               agree(sectorFactorByQuadrature(s.delta), factor));
  writeAngleIdentities(answer, s);
  answer.convention(prose("Here $Δ$ is the area of a triangle, not a discriminant."));
}

void answerUnbounded(Answer& answer, const Sector& s) {
  answer.step("sector-unbounded", "The sector is unbounded",
              prose("The area formula needs $δ > −1$. Here the form is not positive in the direction of $a + b$, so "
                    "the ray from the origin through $a + b$ never meets the conic."),
              {math("q(a + b) = 2 + 2δ = # ≤ 0", s.delta * 2 + 2)});
  const PlanePoint opposite{-s.b[0], -s.b[1]};
  answer.check(prose("The conic’s form is not positive at $a + b$."),
               valueAt(s.conic, difference(s.a, opposite)).sign() <= 0);
  answer.link("The bounded sector between a and −b", "sector",
              {{"a", typed(s.a)}, {"b", typed(opposite)}, {"c", typed(s.c)}});
}

void run(const Inputs& inputs, Answer& answer) {
  const Sector s = readSector(inputs, answer);
  const Rational& tolerance = inputs.rational("tolerance");
  if (tolerance.sign() <= 0) inputs.refuse("tolerance", "The tolerance must be positive.");
  inputs.blaming("tolerance", [&] { requireModerate(tolerance); });
  const bool bounded = isBoundedSector(s.delta);
  const AffineClass type = classOfUnitQuadric(s.conic);

  writeCoefficient(answer, s);
  answer.headline(prose(
      bounded ? "The points lie on #."
              : "The points lie on #, with $a$ and $b$ on different parts of it, so their sector is **unbounded**.",
      typeInWords(type)));
  answer.value("bounded", bounded);
  answer.value("type", Value(typeNameOf(type)));
  answer.main("delta", "Sector coefficient", math("δ"), s.delta);
  const auto isOnConic = [&](const PlanePoint& p) { return valueAt(s.conic, p) == 1; };
  answer.check("All three points satisfy the equation of the conic.",
               isOnConic(s.a) && isOnConic(s.b) && isOnConic(s.c));
  if (bounded) {
    answerBounded(answer, s, tolerance);
  } else {
    answerUnbounded(answer, s);
  }
  answer.show("Conic", {}, equationOf(s));
  drawSector(answer, s, inputs.vector("a").size() == 2);
}

const Registration kSector({
    .id = "sector",
    .title = "Area of a conic sector",
    .chapter = Chapter::Geometry,
    .order = 20,
    .summary = "Finds the area and the angle between two points of the conic about the origin that three points fix.",
    .keywords = {"ellipse", "hyperbola", "sector coefficient", "generalised angle", "series", "arcosh"},
    .phrases = {{"sector area", "area"}},
    .inputs = {{.name = "a", .label = "Point a", .kind = InputKind::Vector, .entries = Entries::Reals},
               {.name = "b", .label = "Point b", .kind = InputKind::Vector, .entries = Entries::Reals},
               {.name = "c",
                .label = "Point c",
                .kind = InputKind::Vector,
                .entries = Entries::Reals,
                .help = "Any third point of the conic."},
               {.name = "tolerance",
                .label = "Tolerance ε",
                .kind = InputKind::Number,
                .fallback = "0.000001",
                .help = "The error allowed in the series for the sector function."}},
    .values = {{"delta", "The sector coefficient δ."},
               {"type", "ellipse, parallel lines or hyperbola."},
               {"bounded", "Whether the sector is bounded, which means δ > −1."},
               {"area", "The area of the sector, if it is bounded."},
               {"angle", "arccos δ or arcosh δ, if the sector is bounded."},
               {"triangle_area", "The area of the triangle with the corners 0, a and b."},
               {"factor", "f(δ), the ratio of the two areas."},
               {"terms", "The index n of the last term that the series needs, if it converges."},
               {"series", "The sum of the terms 0 to n."}},
    .presets = {{"An elliptic sector", {{"a", "(2, -1)"}, {"b", "(2, 3)"}, {"c", "(-3, 0)"}, {"tolerance", "0.01"}}},
                {"A hyperbolic sector", {{"a", "(2, -1)"}, {"b", "(2, 2)"}, {"c", "(1.5, 0.3)"}}},
                {"Points on a line", {{"a", "(1, 0)"}, {"b", "(0, 1)"}, {"c", "(2, -1)"}}},
                {"A sixth of the unit circle", {{"a", "(1, 0)"}, {"b", "(1/2, sqrt(3)/2)"}, {"c", "(0, -1)"}}},
                {"Points in space", {{"a", "(1, 2, 2)"}, {"b", "(2, 1, -2)"}, {"c", "(3, 3, 0)"}}},
                {"An unbounded sector", {{"a", "(1, 0)"}, {"b", "(0, 1)"}, {"c", "(1, 3)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::geometry
