#include <cmath>
#include <numbers>

#include "base/text.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/orthogonal/automorph_input.hpp"
#include "calculators/orthogonal/motion_figure.hpp"
#include "calculators/orthogonal/normalised_lines.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::fields {
namespace {

constexpr double kBlockTolerance = 1e-11;
constexpr std::size_t kLargestMultipliedOut = 4;

Approximate inUnits(const PlaneRotation& rotation, double unit) {
  const int digits = static_cast<int>(std::log10(rotation.angle / rotation.error)) - 1;
  return {rotation.angle / unit, std::clamp(digits, 1, 10)};
}

/// "α = 2π/3 = 120°", as exactly as it is known.
Formula angleLine(const Formula& name, const PlaneRotation& rotation) {
  if (rotation.turn) {
    return math("# = \\frac## = #°", name, multipleOf(rotation.turn->numerator(), math("π")),
                rotation.turn->denominator(), *rotation.turn * 180);
  }
  const bool exact = rotation.cosine && isReadable({{*rotation.cosine}});
  return math("# ≈ # ≈ #°", exact ? math("# = \\arccos(#)", name, *rotation.cosine) : name, inUnits(rotation, 1),
              inUnits(rotation, std::numbers::pi / 180));
}

Formula angleName(const BlockForm& form, std::size_t k) {
  return form.rotations.size() == 1 ? math("α") : math("α_#", k + 1);
}

Prose describe(const BlockForm& form) {
  const std::size_t size = form.basis.rows();
  const std::size_t negated = form.negated.rows();
  if (form.fixed.rows() == size) return "the identity";
  if (size == 2 && negated == 2) return "the rotation by 180°";
  if (negated == size) return "the reflection in the origin";
  if (form.rotations.empty()) {
    if (negated == 1)
      return size == 2   ? "a reflection in a line"
             : size == 3 ? "a reflection in a plane"
                         : "a reflection in a hyperplane";
    if (size == 3) return "a rotation by 180° about an axis";
    return prose("the reflection in a subspace of dimension #", form.fixed.rows());
  }
  if (size == 2) return "a rotation";
  if (size == 3)
    return negated == 0 ? "a rotation about an axis" : "a rotation about an axis, with a reflection along it";
  return prose("a rotation in ##", counted(form.rotations.size(), "plane"),
               negated == 0 ? "" : ", with " + counted(negated, "direction") + " negated");
}

/// The solutions of (A − λE)x = 0 for λ = ±1. `rows` is their orthogonal basis.
void writeEigenspace(Answer& answer, const Matrix<Scalar>& a, int eigenvalue, const Matrix<Scalar>& rows) {
  if (!answer.wantsSteps()) return;
  const bool stays = eigenvalue == 1;
  const Formula name = math(stays ? "A − E" : "A + E");
  const Matrix<Scalar> shifted = a - Matrix<Scalar>::identity(a.rows(), eigenvalue);
  std::vector<Formula> lines;
  if (isReadable(shifted)) lines = {math("# = # → #", name, shifted, reducedEchelon(shifted, a.rows()).matrix)};
  answer.step(
      stays ? "fixed-vectors" : "negated-vectors",
      stays ? "Find the vectors that stay" : "Find the vectors that are negated",
      rows.rows() == 0 ? prose("$(#)x = 0$ has only the solution 0.", name)
      : rows.rows() == 1
          ? prose("The solutions of $(#)x = 0$ form a line.", name)
          : prose("The solutions of $(#)x = 0$ have dimension #; take an orthogonal basis of them.", name, rows.rows()),
      lines + rowLines(stays ? "f" : "g", rows));
  if (!isClassroomSize(shifted) || shifted.isZero()) return;
  answer.opens("The row reduction", "rank", {{"A", typed(shifted)}});
  if (const Matrix<Scalar> basis = primitiveRows(kernel(shifted));
      basis.rows() > 1 && !(basis * basis.transposed()).isDiagonal())
    answer.opens("Making them orthogonal", "gram-schmidt", {{"vectors", typed(basis)}, {"complete", "no"}});
}

void writeAngles(Answer& answer, const Matrix<Scalar>& a, const BlockForm& form) {
  if (form.rotations.empty()) {
    return answer.step("no-plane-left", "No plane is left to turn",
                       prose("These vectors span the whole space. So $A$ is symmetric and $A^2 = E$: it is a "
                             "Householder matrix. It is a symmetry exactly when one direction is negated; here "
                             "$\\rank(E − A) = #$.",
                             form.negated.rows()));
  }
  if (form.rotations.size() == 1) {
    const PlaneRotation& rotation = form.rotations[0];
    return answer.step(
        "get-angle-trace", "Get the angle from the trace",
        prose("One plane is left, and $A$ turns it. The trace is the same in every basis: each fixed direction adds 1, "
              "each negated one $−1$, and the plane $2 \\cos α$."),
        {math("\\tr A = # = #", trace(a),
              sumOf({multipleOf(Scalar(form.fixed.rows()) - form.negated.rows(), {}), math("2 \\cos α")})),
         math("\\cos α = #", *rotation.cosine), angleLine(math("α"), rotation)});
  }
  std::vector<Formula> lines =
      lineIfReadable(math("\\frac{A + A^t}{2}"), Scalar(Rational(1, 2)) * (a + a.transposed()));
  for (std::size_t k = 0; k < form.rotations.size(); ++k)
    lines.push_back(angleLine(angleName(form, k), form.rotations[k]));
  answer.step("get-angles-symmetric", "Get the angles from the symmetric part",
              prose("# are left. On each, $(A + A^t)/2$ multiplies by $\\cos α$, so its other eigenvalues are the "
                    "cosines, each twice. They are found in floating point.",
                    counted(form.rotations.size(), "plane")),
              lines);
}

void showAxis(Answer& answer, const Matrix<Scalar>& a, const BlockForm& form) {
  if (a.rows() == 2 && form.negated.rows() == 1) {
    answer.main("axis", "Direction of the mirror", {}, form.fixed.row(0));
  } else if (a.rows() == 2 && !form.rotations.empty()) {
    answer.step(
        "find-sense", "Find the sense of the turn",
        prose(
            "The first column is the image of $(1, 0)$. The turn is anticlockwise if that lies above the first axis."),
        {math(a(1, 0).sign() > 0 ? "a_{21} = # > 0" : "a_{21} = # < 0", a(1, 0))});
    answer.show("Sense", {}, toFormula(a(1, 0).sign() > 0 ? "anticlockwise" : "clockwise")).main = true;
  } else if (a.rows() == 3 && !form.rotations.empty()) {
    const Vector turning{a(2, 1) - a(1, 2), a(0, 2) - a(2, 0), a(1, 0) - a(0, 1)};
    const Vector line = above(form.fixed, form.negated).row(0);
    const Vector axis = scaled(dot(line, turning).sign(), line);
    answer.step(
        "find-sense", "Find the sense of the turn",
        prose("The skew part of $A$ gives $w = 2 \\sin α · n$, where $n$ is the unit vector of the axis from whose "
              "tip the turn is anticlockwise. So let the axis point the way of $w$."),
        {math("w = (a_{32} − a_{23}, a_{13} − a_{31}, a_{21} − a_{12}) = #", turning)});
    answer.main("axis", "Axis", {}, axis).note = "Seen from the tip of this vector, the rotation is anticlockwise.";
  } else if (a.rows() == 3 && form.negated.rows() == 2) {
    answer.main("axis", "Axis", {}, form.fixed.row(0));
  }
  if (form.rotations.empty() && form.negated.rows() == 1) {
    answer.result("normal", "Normal of the mirror", math("y"), form.negated.row(0));
  }
}

Matrix<double> toTenDecimals(const Matrix<double>& a) {
  return a.map([](double entry) { return std::round(entry * 1e10) / 1e10 + 0.0; });
}

void showBlocks(Answer& answer, const Matrix<Scalar>& a, const BlockForm& form) {
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(a.rows());
  if (form.exactBasis) {
    const Matrix<Scalar> blocks = congruent(a, *form.exactBasis);
    answer.result("normal_form", "Block normal form", math("S^t AS"), blocks);
    answer.result("S", "Orthonormal basis, in columns", math("S"), *form.exactBasis);
    answer.check(prose("Multiplied out exactly, $S^t S = E$."), congruent(unit, *form.exactBasis) == unit);
  } else {
    answer.value("normal_form", form.blocks());
    answer.value("S", form.basis);
    answer.result("", "Block normal form", math("S^t AS"), toTenDecimals(form.blocks()));
    answer.result("", "Orthonormal basis, in columns", math("S"), toTenDecimals(form.basis));
  }
  const std::vector<Formula> basis =
      form.exactBasis ? lineIfReadable(math("S"), *form.exactBasis) : std::vector<Formula>();
  if (form.rotations.empty()) {
    answer.step("put-basis-together", "Put the basis together",
                prose("The columns of $S$ are these vectors, scaled to length 1. In this "
                      "basis $A$ is diagonal, with entries $±1$."),
                basis);
  } else {
    answer.step("put-basis-together", "Put the basis together",
                prose("The columns of $S$ are the fixed and the negated vectors, and for each plane a vector $u$ in it "
                      "and $Au − A^t u$, all scaled to length 1. In this basis each plane has a block $R_α$."),
                basis + std::vector{math("R_α = \\matrix{\\cos α & −\\sin α \\\\ \\sin α & \\cos α}")});
  }
  const Matrix<double>& s = form.basis;
  answer.check(prose("To within $10^{−11}$, $S$ is orthogonal and $S^t AS$ has the blocks of these angles."),
               maximumNorm((s.transposed() * toDoubles(a) * s - form.blocks()).entries()) < kBlockTolerance &&
                   maximumNorm((s.transposed() * s - toDoubles(unit)).entries()) < kBlockTolerance);
}

void reportNotOrthogonal(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& gram) {
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(a.rows());
  const auto [i, j] = *firstDifference(gram, unit);
  answer.headline(
      i == j
          ? prose("$A$ is not orthogonal: column # has the squared length $#$, not 1.", i + 1, gram(i, j))
          : prose("$A$ is not orthogonal: columns # and # have the dot product $#$, not 0.", i + 1, j + 1, gram(i, j)));
  answer.value("householder", false);
  if (const std::string advice = roundingAdvice(gram, unit); !advice.empty()) answer.warn(advice);
  answer.check(prose("The rows are not orthonormal either: $AA^t ≠ E$."), a * a.transposed() != unit);
}

void reportOnNumbers(const Inputs& inputs, Answer& answer) {
  parametric::requireReal(inputs, "A");
  requireWorkableMatrix(inputs, "A");
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(a.rows());
  const Matrix<Scalar> gram = a.transposed() * a;
  const Scalar det = determinant(a);
  answer.step(
      "multiply-transpose", "Multiply by the transpose",
      prose("$A^t A$ holds the dot products of the columns. $A$ is orthogonal exactly when that is $E$, and "
            "here it is#.",
            gram == unit ? "" : " not"),
      lineIfReadable(a.rows() <= kLargestMultipliedOut ? math("A^t A = # #", a.transposed(), a) : math("A^t A"), gram));
  answer.step("take-determinant", "Take the determinant",
              gram != unit ? ""
              : det == 1   ? "It is 1, so the map keeps the orientation."
                           : "It is −1, so the map reverses the orientation.",
              {math("\\det A = #", det)});
  if (a.rows() > 1 && isClassroomSize(a)) answer.opens("The determinant, expanded", "det", {{"A", typed(a)}});
  answer.value("orthogonal", gram == unit);
  answer.result("det", "Determinant", math("\\det A"), det);
  if (gram != unit) return reportNotOrthogonal(answer, a, gram);

  const BlockForm form = inputs.blaming("A", [&] { return blockForm(a); });
  writeEigenspace(answer, a, 1, form.fixed);
  writeEigenspace(answer, a, -1, form.negated);
  writeAngles(answer, a, form);
  answer.headline(prose("$A$ is orthogonal: it is #.", describe(form)));
  std::vector<double> angles;
  for (const PlaneRotation& rotation : form.rotations) {
    answer.show("Angle of rotation", {}, angleLine(angleName(form, angles.size()), rotation)).main = true;
    angles.push_back(rotation.angle);
  }
  answer.value("angles", angles);
  showAxis(answer, a, form);
  answer.value("householder", a.isSymmetric());
  answer.show("Householder matrix", {}, toFormula(a.isSymmetric() ? "yes" : "no"));
  answer.value("fixed_dimension", form.fixed.rows());
  answer.value("negated_dimension", form.negated.rows());
  showBlocks(answer, a, form);
  answer.convention(
      prose("A **Householder matrix** is any symmetric orthogonal matrix. Angles lie strictly between 0 "
            "and $π$; a half turn counts as two entries $−1$."));
  answer.check(prose("The rows are orthonormal too: $AA^t = E$."), a * a.transposed() == unit);
  answer.check(prose("$\\det A = (−1)^#$, as the negated directions demand.", form.negated.rows()),
               det == (form.negated.rows() % 2 == 0 ? 1 : -1));
  drawMotion(answer, a, form);
  answer.link("Write it as a product of reflections", "reflections", {{"A", inputs.text("A")}});
}

void run(const Inputs& inputs, Answer& answer) {
  (hasLetters(inputs.matrix("A")) ? parametric::orthogonalWithLetters : reportOnNumbers)(inputs, answer);
  showNormalisedLines(answer, inputs.matrix("A"));
}

const Registration kOrthogonal({
    .id = "orthogonal",
    .title = "Orthogonal matrices",
    .chapter = Chapter::OrthogonalGroup,
    .order = 10,
    .summary = "Tests whether a matrix is orthogonal, and finds its angles, its axis and its block normal form.",
    .keywords = {"rotation", "reflection", "axis", "angle", "Householder", "isometry", "orthonormal"},
    .phrases = {{"orthogonal", "orthogonal"},
                {"axis of rotation", "axis"},
                {"angle of rotation", "angles"},
                {"axis and angle"},
                {"rotation"}},
    .inputs = {{.name = "A",
                .label = "Matrix A",
                .kind = InputKind::SquareMatrix,
                .entries = Entries::Letters,
                .help = "Exact entries, such as 3/5, sqrt(3)/2 or cos(t)."}},
    .values = {{"orthogonal", "Whether AᵗA = E."},
               {"det", "The determinant."},
               {"householder", "Whether A is symmetric and orthogonal."},
               {"angles", "The angles of the planes that turn, in ]0, π[, ascending."},
               {"axis", "The axis of a rotation in space, or the direction of a mirror in the plane."},
               {"normal", "For a reflection in a hyperplane: its normal."},
               {"fixed_dimension", "The multiplicity of the eigenvalue 1."},
               {"negated_dimension", "The multiplicity of the eigenvalue −1."},
               {"normal_form", "SᵗAS: 1s, then −1s, then the rotation blocks."},
               {"normalised",
                "If the rows, or else the columns, are orthogonal but not all of length 1: A with each divided by its "
                "length."},
               {"S", "An orthogonal matrix that gives the normal form."},
               parametric::casesValue("whether it is orthogonal; only if that is not always so")},
    .presets = {{"A rotation that permutes the axes", {{"A", "[0, 0, 1; 1, 0, 0; 0, 1, 0]"}}},
                {"A rotation of the plane", {{"A", "[1/2, -sqrt(3)/2; sqrt(3)/2, 1/2]"}}},
                {"A reflection in a line", {{"A", "[3/5, 4/5; 4/5, -3/5]"}}},
                {"A rotation with a reflection", {{"A", "[0, -1, 0; 1, 0, 0; 0, 0, -1]"}}},
                {"A Householder matrix that is no symmetry",
                 {{"A", "[1, 0, 0, 0; 0, 1, 0, 0; 0, 0, -1, 0; 0, 0, 0, -1]"}}},
                {"Two planes turn", {{"A", "[0, 0, 0, -1; 1, 0, 0, 0; 0, 1, 0, 0; 0, 0, 1, 0]"}}},
                {"The general reflection", {{"A", "[cos(2α), sin(2α); sin(2α), -cos(2α)]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
