#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/read_form.hpp"
#include "calculators/quadrics/conic_results.hpp"
#include "calculators/quadrics/quadric_axes.hpp"
#include "calculators/quadrics/quadric_figure.hpp"
#include "calculators/quadrics/quadric_points.hpp"
#include "calculators/quadrics/quadric_type.hpp"
#include "math/matrices/characteristic_polynomial.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kMostVariables = 30;

std::vector<std::string> variablesOf(const Inputs& inputs) {
  const std::vector<std::string>& typed = inputs.names("equation");
  const auto strayLetter = [&](const std::vector<std::string>& known) {
    return std::find_if(typed.begin(), typed.end(), [&](const std::string& letter) {
      return std::find(known.begin(), known.end(), letter) == known.end();
    });
  };
  if (inputs.has("variables")) {
    const std::vector<std::string>& given = inputs.names("variables");
    if (const auto stray = strayLetter(given); stray != typed.end()) {
      inputs.refuse("variables", "The equation holds " + *stray +
                                     ", which is not among the variables. Coefficients must be numbers.");
    }
    return given;
  }
  for (const std::size_t count : {2, 3}) {
    if (strayLetter(defaultVariables(count)) == typed.end()) return defaultVariables(count);
  }
  return typed;
}

void requireDegreeTwo(const Inputs& inputs, const Polynomial& f) {
  if (f.degree() < 2) {
    inputs.refuse("equation", "No term of degree 2 is left, so this is not a quadric.");
  } else if (f.degree() > 2) {
    inputs.blaming("equation", [&] {
      refuseTerm(inputs.expression("equation"), f.terms().begin()->first,
                 "has degree " + std::to_string(f.degree()) + ", but a quadric has degree 2.");
    });
  }
}

void showType(Answer& answer, const QuadricInHand& given, const AffineClass& type) {
  const Signature& squares = type.squares;
  const char* rightSide = !given.centres ? "a linear term" : given.centres->level.isZero() ? "0" : "a positive number";
  answer.step("Read off the type",
              prose("The left side has # and #, in #, and the right side is #. That is #.",
                    counted(squares.positive, "positive square"), counted(squares.negative, "negative square"),
                    counted(given.variables.size(), "dimension"), rightSide, typeInWords(type)));
  answer.headline(squares.positive == 0 ? prose("The quadric is **empty**: no real point satisfies the equation.")
                                        : prose("The equation describes **#**.", typeInWords(type)));
  answer.value("type", Value(typeNameOf(type)));

  // Bordering P adds the right side's sign, or a hyperbolic plane if there is no centre.
  const bool isOne = type.rightSide == AffineClass::RightSide::One;
  const std::size_t positive = squares.positive + (given.centres ? 0 : 1);
  const std::size_t negative = squares.negative + (isOne || !given.centres ? 1 : 0);
  const Signature bordered =
      signatureByDescartes(characteristicPolynomial(Scalar(type.orientation) * given.quadric.bordered()));
  answer.check(prose("The matrix $P$ bordered by $b$ and $γ$ has the signature that this type demands."),
               bordered.positive == positive && bordered.negative == negative);
}

void showRealQuadric(Answer& answer, const QuadricInHand& given) {
  const AffineClass type = affineClassOf(given.quadric, given.centres);
  const std::optional<PrincipalAxes> frame = principalAxesOf(given.quadric, given.centres, type);
  if (frame) {
    showPrincipalAxes(answer, given, type, *frame);
  } else {
    showAffineNormalForm(answer, given);
    answer.warn(
        "Principal axes are not found for this size or these roots, so the normal form keeps the type but not the "
        "lengths.");
  }
  showType(answer, given, type);
  const bool isDrawn = answer.wantsSteps() && type.squares.positive > 0;
  if (given.variables.size() == 2) {
    const ConicFeatures features = conicFeaturesOf(given.quadric, type, frame.value());
    showConicFeatures(answer, given, *frame, features);
    if (isDrawn) drawConic(answer, given, type, *frame, features);
  } else if (given.variables.size() == 3 && isDrawn) {
    drawSurface(answer, given, type, frame);
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const Polynomial f = inputs.polynomial("equation");
  const std::vector<std::string> variables = variablesOf(inputs);
  requireDegreeTwo(inputs, f);
  if (variables.size() > kMostVariables) {
    inputs.refuse("equation", "A quadric may have at most " + counted(kMostVariables, "variable") + ".",
                  ErrorKind::Limit);
  }
  answer.value("variables", std::vector<Value>(variables.begin(), variables.end()));
  const QuadricInHand given = findCentres(answer, f, variables);
  if (inputs.domain().isModular()) return showFinitePoints(answer, given, inputs.domain());
  showRealQuadric(answer, given);
  answer.convention(prose("The type is that of the real points, in the coordinates #.", listInWords(variables)));
}

Preset equationPreset(const char* title, const char* equation) { return {title, {{"equation", equation}}}; }

const Registration kQuadric({
    .id = "quadric",
    .title = "Conics and quadrics",
    .chapter = Chapter::Quadrics,
    .order = 10,
    .summary = "Finds the type, centres, principal axes and normal form of an equation of degree 2, and draws it.",
    .keywords = {"conic", "ellipse", "hyperbola", "parabola", "ellipsoid", "hyperboloid", "paraboloid", "cone",
                 "cylinder", "principal axes", "foci", "asymptotes", "surface", "center"},
    .inputs = {{.name = "equation",
                .label = "Equation",
                .kind = InputKind::Equation,
                .entries = Entries::Reals,
                .help = "Of degree 2, such as 3x^2 - 5xy + 5y^2 = 27."},
               {.name = "variables",
                .label = "Variables",
                .kind = InputKind::Names,
                .optional = true,
                .help = "By default x and y, and z if it occurs. List x, y, z to see x^2 + y^2 = 1 as a cylinder."},
               overInput({"Q", "R", "F7"})},
    .values = {{"type", "The type of the real points, such as ellipse, parallel lines, cone or empty. Not over 𝔽p."},
               {"variables", "The coordinates, in order."},
               {"central", "Whether there is a centre."},
               {"external", "Whether there is a centre that is not on the quadric."},
               {"centre", "A centre; over the reals, the one nearest to the origin."},
               {"centre_directions", "In rows: the centres are `centre` plus their span."},
               {"determinant", "With an external centre: det M for the equation (x − c)M(x − c)ᵗ = 1."},
               {"vertex", "Without a centre: the origin of the normal form."},
               {"axes", "The principal axes, as unit rows."},
               {"normal_coefficients", "The coefficients of the squares along `axes`."},
               {"normal_right_side",
                "The normal form’s right side; without a centre, the coefficient of the last coordinate there."},
               {"semi_axes", "With an external centre: the semi-axis along each axis that has one."},
               {"angle", "In the plane, with a mixed term: the angle of the first axis, in degrees."},
               {"foci", "In the plane: the foci, in rows."},
               {"eccentricity", "Of an ellipse, a parabola or a hyperbola."},
               {"asymptotes", "Of a hyperbola: rows [α, β, γ] for αx + βy = γ."},
               {"directrix", "Of a parabola, as one such row."},
               {"lines", "Of a degenerate conic, as such rows."},
               {"area", "Of an ellipse."},
               {"point_count", "Over 𝔽p: the number of points."},
               {"points", "Over 𝔽p with pⁿ ≤ 20,000: the points, in rows."}},
    .presets = {equationPreset("An ellipse", "3x^2 - 5xy + 5y^2 = 27"),
                equationPreset("A shifted hyperbola", "7x^2 + 48xy - 7y^2 - 62x - 34y + 23 = 0"),
                equationPreset("A parabola", "x^2 - 2xy + y^2 - 4x - 4y + 4 = 0"),
                equationPreset("A line of centres", "x^2 = 1"),
                equationPreset("An ellipsoid", "2x^2 + 2y^2 + 5z^2 + 2xy = 6"),
                equationPreset("A hyperboloid", "x^2 + y^2 - z^2 = 1"),
                equationPreset("A cone", "xy + yz + xz = 0"),
                equationPreset("A saddle", "z = xy"),
                {"A circle modulo 5", {{"equation", "x^2 + y^2 = 1"}, {"over", "F5"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
