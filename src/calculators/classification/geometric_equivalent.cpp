#include <cmath>

#include "calculators/kit/drawing.hpp"
#include "calculators/kit/field_steps.hpp"
#include "calculators/kit/referral.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"

namespace quadrica::fields {
namespace {

Matrix<Scalar> twisted(const Matrix<Scalar>& p, const Matrix<Scalar>& t) {
  return determinant(t).inverse() * congruent(p, t);
}

Matrix<Scalar> binaryMatrix(const Inputs& inputs, Answer& answer, const char* name, const char* other) {
  const std::vector<std::string> variables = boundedForm(inputs, other).variables;
  Matrix<Scalar> p = inVariables(inputs, answer, name, variables.size() == 2 ? variables : defaultVariables(2)).matrix;
  if (p.rows() != 2) {
    answer.link("Test for classical equivalence", "equivalent",
                {{"q1", inputs.text("q1")}, {"q2", inputs.text("q2")}, {"over", inputs.text("over")}});
    inputs.refuse(name, "Geometric equivalence is decided for forms in two variables, but this one has " +
                            std::to_string(p.rows()) + ".");
  }
  return p;
}

/// S with SᵗPS/det S = diag(1, det P), for P ≠ 0.
Matrix<Scalar> normaliserWithSteps(Answer& answer, const Matrix<Scalar>& p, int index) {
  const Vector v = scaled(p.one(), !p(0, 0).isZero() ? Vector{1, 0} : !p(1, 1).isZero() ? Vector{0, 1} : Vector{1, 1});
  const Vector image = p * v;
  Matrix<Scalar> s{{v[0], -image[1]}, {v[1], image[0]}};
  answer.step("bring-normal-form", prose("Bring $q_#$ to the normal form", index),
              prose("Take $v = #$, where $q_#(v) = #$ is not 0, and turn $P_#v = #$ by a right angle to get $w$. Then "
                    "$w$ is orthogonal to $v$, and the matrix $S_#$ with columns $v, w$ has the determinant $q_#(v)$.",
                    v, index, valueAt(p, v), index, image, index, index),
              {math("S_# = #", index, s), math("S_#^t P_# S_# = #", index, index, index, congruent(p, s)),
               math("P_#.S_# = #", index, index, twisted(p, s))});
  return s;
}

void drawCurves(Answer& answer, const Matrix<Scalar>& p1, const Matrix<Scalar>& p2) {
  if (!answer.wantsSteps() || !isDrawable(p1) || !isDrawable(p2) || p1.isZero()) return;
  Figure figure = figureIn(defaultVariables(2), "The curves |q| = 1",
                           "A linear map that keeps areas takes one of the two curves to the other.");
  double reach = 0;
  for (const auto& [p, style] :
       {std::pair(p1, Style{Colour::Primary, "|q₁| = 1"}), std::pair(p2, Style{Colour::Secondary, "|q₂| = 1"})}) {
    for (const double level : {1, -1}) addLevelSet(figure, p, level, style);
    const double size = abs(p(0, 0)).toDouble() + abs(p(1, 1)).toDouble() + abs(p(0, 1)).toDouble();
    const double det = determinant(p).toDouble();
    reach = std::max(reach, det > 0 ? 1.1 * std::sqrt(size / det) : 4 / std::sqrt(size));
  }
  centreView(figure, reach);
  answer.figure(std::move(figure));
}

void reportDifference(Answer& answer, const Matrix<Scalar>& p1, const Matrix<Scalar>& p2) {
  if (determinant(p1) == determinant(p2)) {
    answer.headline("The forms are not geometrically equivalent: only one of them is 0.");
    answer.step("look-zero-form", "Look for the zero form",
                prose("$T^t PT$ is 0 only for $P = 0$, so the zero form is alone in its class."));
    return answer.check("The ranks of the two matrices differ.", rank(p1) != rank(p2));
  }
  answer.headline(prose("The forms are not geometrically equivalent: their determinants are $#$ and $#$.",
                        determinant(p1), determinant(p2)));
  answer.check(prose("Computed as $αγ − β^2$, the determinants differ."),
               p1(0, 0) * p1(1, 1) - p1(0, 1) * p1(0, 1) != p2(0, 0) * p2(1, 1) - p2(0, 1) * p2(0, 1));
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar> p1 = binaryMatrix(inputs, answer, "q1", "q2");
  const Matrix<Scalar> p2 = binaryMatrix(inputs, answer, "q2", "q1");
  answer.convention(
      prose("The twisted action is $P.T = T^t PT / \\det T$. The matrix entry $β$ is half the coefficient "
            "of $xy$."));
  answer.step("compare-determinants", "Compare the determinants",
              prose("$T^t PT$ has the determinant $(\\det T)^2 \\det P$, and dividing a 2×2 matrix by $\\det T$ takes "
                    "that square out again. So the determinant is an invariant; over a field it is the only one of "
                    "forms other than 0."),
              {math("\\det P_1 = # = #", determinantBars(p1), determinant(p1)),
               math("\\det P_2 = # = #", determinantBars(p2), determinant(p2))});
  const bool equivalent = determinant(p1) == determinant(p2) && p1.isZero() == p2.isZero();
  answer.value("equivalent", equivalent);
  if (!equivalent) return reportDifference(answer, p1, p2);

  Matrix<Scalar> t = Matrix<Scalar>::identity(2, p1.one());
  if (!p1.isZero()) {
    const Matrix<Scalar> first = normaliserWithSteps(answer, p1, 1);
    const Matrix<Scalar> product = first * adjugate(normaliserWithSteps(answer, p2, 2));
    t = primitiveMultiple(product);
    answer.step("go-normal-form", "Go to the normal form and back",
                prose("$S_1 S_2^{−1}$ takes $P_1$ to $P_2$. A factor in $T$ cancels in the twisted action, so the "
                      "adjugate serves as well as the inverse."),
                {math("S_1 \\adj S_2 = #", product), math("T = #", t)});
  }
  answer.headline("The forms are geometrically equivalent: their determinants agree.");
  answer.main("T", "Transformation", math("T"), t).note =
      prose("$T^t P_1 T / \\det T = P_2$, with $\\det T = #$.", determinant(t));
  answer.check(prose("Multiplied out, $T^t P_1 T / \\det T = P_2$."), twisted(p1, t) == p2);
  if (inputs.domain().kind != Domain::Kind::PAdic && inputs.domain().kind != Domain::Kind::Complex)
    drawCurves(answer, p1, p2);
  const bool leavesRationals = inputs.domain().kind == Domain::Kind::Rationals && !isRational(above(p1, p2));
  const std::string over = !leavesRationals ? inputs.text("over") : isReal(above(p1, p2)) ? "R" : "C";
  answer.link("Test for classical equivalence", "equivalent", {{"q1", typed(p1)}, {"q2", typed(p2)}, {"over", over}});
}

const Referral kToIntegers("geometric-equivalent", "Compare the forms over ℤ", "bqf-equivalent",
                           [](const Referral::Refusal& given) -> InputTexts {
                             if (given.modulus() != "0") return {};
                             return {{"f", given.text("q1")}, {"g", given.text("q2")}};
                           });

const Registration kGeometricEquivalent({
    .id = "geometric-equivalent",
    .title = "Geometric equivalence",
    .chapter = Chapter::Classification,
    .order = 20,
    .summary = "Finds a matrix T with TᵗP₁T/det T = P₂ for two binary forms over a field.",
    .keywords = {"twisted equivalence", "binary form", "determinant", "area"},
    .phrases = {{"geometrically equivalent", "equivalent"}},
    .inputs = {namedFormInput("q1", "First binary form q₁", Entries::Numbers),
               namedFormInput("q2", "Second binary form q₂", Entries::Numbers), fieldInput()},
    .values = {{"equivalent", "Whether the forms are geometrically equivalent."},
               {"T", "An invertible matrix with TᵗP₁T/det T = P₂."}},
    .presets = {{"Geometrically, but not classically equivalent", {{"q1", "[1, 2; 2, 1]"}, {"q2", "[2, 3; 3, 3]"}}},
                {"Two ellipses of one area", {{"q1", "x^2 + 4y^2"}, {"q2", "2x^2 + 4xy + 4y^2"}}},
                {"Different determinants", {{"q1", "x^2 + y^2"}, {"q2", "2x^2 + 2y^2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::fields
