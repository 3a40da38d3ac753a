#include <cmath>
#include <numbers>

#include "base/text.hpp"
#include "calculators/orthogonal/automorph_input.hpp"
#include "calculators/orthogonal/motion_figure.hpp"
#include "math/forms/quadratic_form.hpp"
#include "math/matrices/determinant.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::fields {
namespace {

constexpr double kBlockTolerance = 1e-11;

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

void writeEigenspaces(Answer& answer, const BlockForm& form) {
  const auto write = [&](const char* title, const char* equation, const char* letter, const Matrix<Scalar>& rows) {
    answer.step(title,
                rows.rows() == 0 ? prose("$#$ has only the solution 0.", math(equation))
                                 : prose("The solutions of $#$ have dimension #; take an orthogonal basis of them.",
                                         math(equation), rows.rows()),
                rowLines(letter, rows));
  };
  write("Find the vectors that stay", "(A − E)x = 0", "f", form.fixed);
  write("Find the vectors that are negated", "(A + E)x = 0", "g", form.negated);
}

void writeAngles(Answer& answer, const Matrix<Scalar>& a, const BlockForm& form) {
  if (form.rotations.empty()) {
    return answer.step("No plane is left to turn",
                       prose("These vectors span the whole space. So $A$ is symmetric and $A^2 = E$: it is a "
                             "Householder matrix. It is a symmetry exactly when one direction is negated; here "
                             "$\\rank(E − A) = #$.",
                             form.negated.rows()));
  }
  if (form.rotations.size() == 1) {
    const PlaneRotation& rotation = form.rotations[0];
    return answer.step(
        "Get the angle from the trace",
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
  answer.step("Get the angles from the symmetric part",
              prose("# are left. On each, $(A + A^t)/2$ multiplies by $\\cos α$, so its other eigenvalues are the "
                    "cosines, each twice. They are found in floating point.",
                    counted(form.rotations.size(), "plane")),
              lines);
}

void showAxis(Answer& answer, const Matrix<Scalar>& a, const BlockForm& form) {
  if (a.rows() == 2 && form.negated.rows() == 1) {
    answer.main("axis", "Direction of the mirror", {}, form.fixed.row(0));
  } else if (a.rows() == 2 && !form.rotations.empty()) {
    answer.show("Sense", {}, toFormula(a(1, 0).sign() > 0 ? "anticlockwise" : "clockwise")).main = true;
  } else if (a.rows() == 3 && !form.rotations.empty()) {
    const Vector turning{a(2, 1) - a(1, 2), a(0, 2) - a(2, 0), a(1, 0) - a(0, 1)};
    const Vector line = above(form.fixed, form.negated).row(0);
    const Vector axis = scaled(dot(line, turning).sign(), line);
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
  if (form.rotations.empty()) {
    answer.step("Put the basis together", prose("The columns of $S$ are these vectors, scaled to length 1. In this "
                                                "basis $A$ is diagonal, with entries $±1$."));
  } else {
    answer.step("Put the basis together",
                prose("The columns of $S$ are the fixed and the negated vectors, and for each plane a vector $u$ in it "
                      "and $Au − A^t u$, all scaled to length 1. In this basis each plane has a block $R_α$."),
                {math("R_α = \\matrix{\\cos α & −\\sin α \\\\ \\sin α & \\cos α}")});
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

void run(const Inputs& inputs, Answer& answer) {
  requireWorkableMatrix(inputs, "A");
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Matrix<Scalar> unit = Matrix<Scalar>::identity(a.rows());
  const Matrix<Scalar> gram = a.transposed() * a;
  const Scalar det = determinant(a);
  answer.step("Multiply by the transpose",
              prose("$A^t A$ holds the dot products of the columns. $A$ is orthogonal exactly when that is $E$, and "
                    "here it is#.",
                    gram == unit ? "" : " not"),
              lineIfReadable(math("A^t A"), gram));
  answer.value("orthogonal", gram == unit);
  answer.result("det", "Determinant", math("\\det A"), det);
  if (gram != unit) return reportNotOrthogonal(answer, a, gram);

  const BlockForm form = inputs.blaming("A", [&] { return blockForm(a); });
  writeEigenspaces(answer, form);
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

const Registration kOrthogonal({
    .id = "orthogonal",
    .title = "Orthogonal matrices",
    .chapter = Chapter::OrthogonalGroup,
    .order = 10,
    .summary = "Tests whether a matrix is orthogonal, and finds its angles, its axis and its block normal form.",
    .keywords = {"rotation", "reflection", "axis", "angle", "Householder", "isometry", "orthonormal"},
    .inputs = {{.name = "A",
                .label = "Matrix A",
                .kind = InputKind::SquareMatrix,
                .entries = Entries::Reals,
                .help = "Exact entries, such as 3/5 or sqrt(3)/2."}},
    .values = {{"orthogonal", "Whether AᵗA = E."},
               {"det", "The determinant."},
               {"householder", "Whether A is symmetric and orthogonal."},
               {"angles", "The angles of the planes that turn, in ]0, π[, ascending."},
               {"axis", "The axis of a rotation in space, or the direction of a mirror in the plane."},
               {"normal", "For a reflection in a hyperplane: its normal."},
               {"fixed_dimension", "The multiplicity of the eigenvalue 1."},
               {"negated_dimension", "The multiplicity of the eigenvalue −1."},
               {"normal_form", "SᵗAS: 1s, then −1s, then the rotation blocks."},
               {"S", "An orthogonal matrix that gives the normal form."}},
    .presets = {{"A rotation that permutes the axes", {{"A", "[0, 0, 1; 1, 0, 0; 0, 1, 0]"}}},
                {"A rotation of the plane", {{"A", "[1/2, -sqrt(3)/2; sqrt(3)/2, 1/2]"}}},
                {"A reflection in a line", {{"A", "[3/5, 4/5; 4/5, -3/5]"}}},
                {"A rotation with a reflection", {{"A", "[0, -1, 0; 1, 0, 0; 0, 0, -1]"}}},
                {"A Householder matrix that is no symmetry",
                 {{"A", "[1, 0, 0, 0; 0, 1, 0, 0; 0, 0, -1, 0; 0, 0, 0, -1]"}}},
                {"Two planes turn", {{"A", "[0, 0, 0, -1; 1, 0, 0, 0; 0, 1, 0, 0; 0, 0, 1, 0]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
