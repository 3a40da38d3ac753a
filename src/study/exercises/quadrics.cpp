#include "calculators/kit/quadric_type.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

Polynomial polynomialOf(const Quadric& quadric) {
  return quadrica::polynomialOf(quadric.p) + linearForm(scaled(2, quadric.b), defaultVariables(quadric.dimension())) +
         quadric.gamma;
}

InputTexts inputsOf(const Quadric& quadric) {
  return {{"equation", typed(polynomialOf(quadric)) + " = 0"},
          {"variables", quadric.dimension() == 2 ? "x, y" : "x, y, z"}};
}

/// A normal form with the given signs: those of the squares, of the last variable's linear term, and of the constant.
Quadric normalForm(Dice& dice, std::vector<Scalar> signs, int linear, int constant) {
  for (Scalar& sign : signs) sign *= dice.between(1, 3);
  std::vector<Scalar> b(signs.size());
  b.back() = linear;
  return {Scalars::diagonalOf(signs), b, constant * dice.between(1, 4)};
}

/// Shifted, and above the first level also sheared.
Quadric disguised(Dice& dice, Quadric quadric) {
  const std::size_t n = quadric.dimension();
  if (dice.level() > 1) {
    const Scalars shear = dice.unitUpper(n, n == 2 ? 2 : 1);
    quadric = {congruent(quadric.p, shear), quadric.b * shear, quadric.gamma};
  }
  return quadric.seenFrom(dice.vector(n, n == 2 ? 2 : 1));
}

void askForType(Draft& draft, const Quadric& quadric, std::vector<std::string> choices) {
  const std::optional<Centres> centres = centresOf(quadric);
  const Signature counts = signature(quadric.p);
  const Prose squares = prose("The quadratic part has the signature $(#, #)$.", counts.positive, counts.negative);
  const Prose centre = centres ? prose("Measured from a centre, the equation reads $q = #$.", centres->level)
                               : Prose("There is no centre.");
  draft.ask(quadric.dimension() == 2 ? "What does this equation describe in the real plane?"
                                     : "What does this equation describe in real space?",
            {math("# = 0", polynomialOf(quadric))});
  draft.expectChoice("type", "Type", std::move(choices), typeNameOf(affineClassOf(quadric, centres)),
                     squares + " " + centre);
  draft.hints(
      {"Complete the squares. The signs of the squares and what is left over decide the type.", squares, centre});
  draft.beginWorking("equal", typed(polynomialOf(quadric)));
  InputTexts inputs = inputsOf(quadric);
  inputs.emplace_back("method", "completing squares");
  draft.solveWith("quadric", std::move(inputs));
  draft.stopAfter("read-off-type");
}

struct Shape {
  std::vector<Scalar> signs;
  int linear;
  int constant;
};

Quadric drawnFrom(Dice& dice, const std::vector<Shape>& shapes, int commonShapes) {
  const Shape& shape =
      shapes[dice.between(0, (dice.level() == 3 ? static_cast<int>(shapes.size()) : commonShapes) - 1)];
  return disguised(dice, normalForm(dice, shape.signs, shape.linear, shape.constant));
}

void conicType(Dice& dice, Draft& draft) {
  const std::vector<Shape> shapes{{{1, 1}, 0, -1}, {{1, -1}, 0, -1}, {{1, 0}, 1, 0}, {{1, -1}, 0, 0},
                                  {{1, 0}, 0, -1}, {{1, 0}, 0, 0},   {{1, 1}, 0, 0}, {{1, 1}, 0, 1}};
  askForType(
      draft, drawnFrom(dice, shapes, 3),
      {"ellipse", "hyperbola", "parabola", "intersecting lines", "parallel lines", "double line", "point", "empty"});
}

void surfaceType(Dice& dice, Draft& draft) {
  const std::vector<Shape> shapes{{{1, 1, 1}, 0, -1}, {{1, 1, -1}, 0, -1}, {{1, -1, -1}, 0, -1},
                                  {{1, 1, -1}, 0, 0}, {{1, 1, 0}, 1, 0},   {{1, -1, 0}, 1, 0},
                                  {{1, 1, 0}, 0, -1}, {{1, -1, 0}, 0, -1}, {{1, 0, 0}, 1, 0}};
  askForType(draft, drawnFrom(dice, shapes, 6),
             {"ellipsoid", "hyperboloid of one sheet", "hyperboloid of two sheets", "cone", "elliptic paraboloid",
              "hyperbolic paraboloid", "elliptic cylinder", "hyperbolic cylinder", "parabolic cylinder"});
}

void centre(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 2, 3);
  std::vector<Scalar> signs(n, 1);
  signs.back() = dice.sign();
  Quadric centred = normalForm(dice, signs, 0, -1);
  if (dice.level() > 1) centred.p = congruent(centred.p, dice.unitUpper(n, 1));
  const std::vector<Scalar> c = dice.nonzeroEntries(n, 3);
  const Quadric quadric = centred.seenFrom(scaled(-1, c));
  const Prose halves = prose("The linear coefficients must be halved: the equation is $xPx^t + 2b · x + γ = 0$.");
  draft.ask("Find the centre of this quadric.", {math("# = 0", polynomialOf(quadric))});
  draft.expectVector("centre", "Centre", c, {{scaled(2, c), halves}}, prose("The centre solves $Pc = −b$."));
  draft.hints({"At the centre, all partial derivatives of the left side vanish.",
               prose("Solve $#c = #$.", quadric.p, scaled(-1, quadric.b))});
  draft.solveWith("quadric", inputsOf(quadric));
  draft.stopAfter("look-centre");
}

void semiAxes(Dice& dice, Draft& draft) {
  // The matrix [m, d; d, m] has the eigenvalues m ± d; a frame of length 5 makes the axes less obvious.
  const int small = dice.between(1, 4);
  const int large = small + 2 * dice.between(1, 3);
  const int level = small * large * dice.between(1, 2);
  const int side = dice.sign();
  const Scalars frame = dice.level() == 1   ? Scalars{{1, side}, {-side, 1}}
                        : dice.level() == 2 ? Scalars{{1, 2 * side}, {-2 * side, 1}}
                                            : dice.orthogonalFrame(2);
  const Scalar scale = dice.level() == 1 ? Scalar(Rational(1, 2)) : Scalar(1);
  const Scalars p = scale * congruent(Scalars::diagonalOf({small, large}), frame);
  const Scalar stretch = scale * dot(frame.row(0), frame.row(0));
  const Quadric ellipse{p, {0, 0}, -stretch * level};
  const Prose method = prose("Along its axes the ellipse is $λ_1u^2 + λ_2v^2 = k$, with the semi-axes $\\sqrt{k/λ}$.");
  const auto expectAxis = [&](const char* name, const char* label, int own, int other) {
    draft.expectNumber(name, label, squareRoot(Rational(level, own)),
                       {{Rational(level, own), "This is the square of the semi-axis."},
                        {squareRoot(Rational(level, other)),
                         "This is the other semi-axis: the smaller eigenvalue belongs to the longer one."}},
                       method);
  };
  draft.ask("Find the semi-axes of this ellipse.", {math("# = #", quadrica::polynomialOf(p), -ellipse.gamma)});
  expectAxis("major", "The longer semi-axis", small, large);
  expectAxis("minor", "The shorter semi-axis", large, small);
  draft.hints({prose("Find the eigenvalues of $P = #$.", p),
               prose("They are $#$ and $#$. #", stretch * small, stretch * large, method)});
  draft.solveWith("quadric", inputsOf(ellipse));
  draft.stopAfter("divide-read-off");
}

}  // namespace

std::vector<ExerciseKind> quadricExercises() {
  constexpr Chapter kChapter = Chapter::Quadrics;
  return {{"centre", "Find the centre of a quadric", kChapter, "quadrics", centre},
          {"conic-type", "Name a conic", kChapter, "quadrics", conicType, 3},
          {"semi-axes", "Find the semi-axes of an ellipse", kChapter, "principal-axes", semiAxes},
          {"surface-type", "Name a surface", kChapter, "principal-axes", surfaceType, 3}};
}

}  // namespace quadrica
