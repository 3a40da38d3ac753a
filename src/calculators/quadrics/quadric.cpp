#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/quadric_type.hpp"
#include "calculators/kit/read_form.hpp"
#include "calculators/kit/whole_equation.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "calculators/quadrics/conic_results.hpp"
#include "calculators/quadrics/conic_turn.hpp"
#include "calculators/quadrics/quadric_axes.hpp"
#include "calculators/quadrics/quadric_figure.hpp"
#include "calculators/quadrics/quadric_points.hpp"
#include "calculators/quadrics/quadric_squares.hpp"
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
      inputs.refuse("variables",
                    "The equation holds " + *stray +
                        ", which is not among the variables. Over a finite field, coefficients must be numbers.");
    }
    return given;
  }
  for (const std::size_t count : {2, 3}) {
    if (strayLetter(defaultVariables(count)) == typed.end()) return defaultVariables(count);
  }
  return typed;
}

void requireDegreeTwo(const Inputs& inputs, Answer& answer, const Polynomial& f) {
  if (f.degree() < 2) {
    if (f.degree() == 1) answer.link("Solve it as a linear equation", "solve", {{"A", typed(f) + " = 0"}});
    inputs.refuse("equation", "No term of degree 2 is left, so this is not a quadric.");
  } else if (f.degree() > 2) {
    answer.link("Its level curves and critical points", "extrema", {{"f", typed(f)}});
    inputs.blaming("equation", [&] {
      refuseTerm(inputs.expression("equation"), f.terms().begin()->first,
                 "has degree " + std::to_string(f.degree()) + ", but a quadric has degree 2.");
    });
  }
}

void showType(Answer& answer, const QuadricInHand& given, const AffineClass& type) {
  const Signature& squares = type.squares;
  const char* rightSide = !given.centres ? "a linear term" : given.centres->level.isZero() ? "0" : "a positive number";
  answer.step("read-off-type", "Read off the type",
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

/// The working that the student asked for in place of the principal axes. Returns whether it reached a normal form.
bool showOwnMethod(const Inputs& inputs, Answer& answer, const QuadricInHand& given, const AffineClass& type) {
  if (inputs.has("turn") && showTurned(inputs, answer, given, type.orientation)) return true;
  if (inputs.has("turn")) answer.section("The conic itself");
  if (inputs.text("method") != "completing squares") return false;
  answer.step("bring-terms-left", "Bring every term to the left", {}, {math("# = 0", given.polynomial)});
  showCompletedSquares(answer, given.polynomial, given.variables, type.orientation);
  if (given.quadric.p.isDiagonal()) return true;
  answer.step(
      "skew-coordinates", "Mind what these coordinates keep",
      "They need not stand at right angles, so they give the type but no lengths. Those come from the principal axes.");
  answer.opens("The principal axes", "quadric",
               {{"equation", typed(given.polynomial)}, {"variables", join(given.variables, ", ")}});
  return true;
}

void showRealQuadric(const Inputs& inputs, Answer& answer, const QuadricInHand& given) {
  const AffineClass type = affineClassOf(given.quadric, given.centres);
  const std::optional<PrincipalAxes> frame = principalAxesOf(given.quadric, given.centres, type);
  const bool isDone = showOwnMethod(inputs, answer, given, type);
  if (!isDone) writeCentres(answer, given);
  if (frame) {
    showPrincipalAxes(answer, given, type, *frame, !isDone);
  } else {
    if (!isDone) showAffineNormalForm(answer, given, type.orientation);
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
  if (const auto coordinates = parametric::coordinatesBesideParameters(inputs, answer))
    return parametric::quadricWithLetters(inputs, answer, *coordinates);
  const Polynomial f = inputs.polynomial("equation");
  const std::vector<std::string> variables = variablesOf(inputs);
  requireDegreeTwo(inputs, answer, f);
  if (variables.size() > kMostVariables) {
    inputs.refuse("equation", "A quadric may have at most " + counted(kMostVariables, "variable") + ".",
                  ErrorKind::Limit);
  }
  answer.value("variables", std::vector<Value>(variables.begin(), variables.end()));
  const bool isRealConic = variables.size() == 2 && !inputs.domain().isModular();
  if (inputs.has("turn") && !isRealConic) {
    inputs.refuse("turn",
                  "Only a conic in the real plane is turned by an angle. Leave this empty to get the principal axes.");
  }
  const QuadricInHand given = findCentres(answer, f, variables);
  if (inputs.domain().isModular()) {
    writeCentres(answer, given);
    return showFinitePoints(answer, given, inputs.domain());
  }
  if (isRealConic && !given.quadric.p.isDiagonal()) {
    answer.chip({"turn", "Derive the angle", kDerivedTurn, inputs.has("turn") && inputs.text("turn") == kDerivedTurn});
  }
  showRealQuadric(inputs, answer, given);
  answer.convention(prose("The type is that of the real points, in the coordinates #.", listInWords(variables)));
}

const WholeEquation kEquation("quadric", "equation", "", WholeEquation::Left::Absolute);

Preset equationPreset(const char* title, const char* equation) { return {title, {{"equation", equation}}}; }

const Registration kQuadric({
    .id = "quadric",
    .title = "Conics and quadrics",
    .chapter = Chapter::Quadrics,
    .order = 10,
    .summary = "Finds the type, centres, principal axes and normal form of an equation of degree 2, and draws it.",
    .keywords = {"conic", "ellipse", "hyperbola", "parabola", "ellipsoid", "hyperboloid", "paraboloid", "cone",
                 "cylinder", "principal axes", "foci", "asymptotes", "surface", "center"},
    .phrases = {{"conic", "type"},
                {"quadric", "type"},
                {"principal axes", "axes"},
                {"centre", "centre"},
                {"foci", "foci"},
                {"conic section", "type"},
                {"type", "type"},
                {"axes", "axes"},
                {"semi axes", "semi_axes"},
                {"vertex", "vertex"},
                {"eccentricity", "eccentricity"},
                {"asymptotes", "asymptotes"},
                {"directrix", "directrix"},
                {"standard form"},
                {"canonical form"},
                {"normal form"},
                {"complete the square"},
                {"ellipse"},
                {"hyperbola"},
                {"parabola"}},
    .inputs = {{.name = "equation",
                .label = "Equation",
                .kind = InputKind::Equation,
                .entries = Entries::Letters,
                .help = "Of degree 2, such as 3x^2 - 5xy + 5y^2 = 27."},
               {.name = "variables",
                .label = "Variables",
                .kind = InputKind::Names,
                .optional = true,
                .help = "By default x and y, and z if it occurs. List x, y, z to see x^2 + y^2 = 1 as a cylinder."},
               {.name = "method",
                .label = "Steps by",
                .kind = InputKind::Choice,
                .fallback = "principal axes",
                .choices = {"principal axes", "completing squares"}},
               {.name = "turn",
                .label = "Turn the axes by",
                .kind = InputKind::Text,
                .optional = true,
                .help = "For a conic: an angle such as 30°, pi/4 or arctan(3/4), or “derive” for the one that removes "
                        "the mixed term."},
               overInput({"Q", "R", "F7"}),
               parametric::parameterInput()},
    .values = {{"type", "The type of the real points, such as ellipse, parallel lines, cone or empty. Not over 𝔽p."},
               {"variables", "The coordinates, in order."},
               {"central", "Whether there is a centre."},
               {"external", "Whether there is a centre that is not on the quadric."},
               {"centre", "A centre; over the reals, the one nearest to the origin."},
               {"centre_directions", "In rows: the centres are `centre` plus their span."},
               {"determinant", "With an external centre: det M for the equation (x − c)M(x − c)ᵗ = 1."},
               {"vertex", "Without a centre: the origin of the normal form."},
               {"axes", "The principal axes, as unit rows."},
               {"Q", "The same axes as the columns of an orthogonal matrix with determinant 1."},
               {"turned",
                "With `turn`: the left side minus the right side after x → x cos − y sin, y → x sin + y cos."},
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
               {"points", withLimit("Over 𝔽p with pⁿ ≤ #: the points, in rows.", kLargestListedSpace)},
               parametric::casesValue("the type")},
    .presets = {equationPreset("An ellipse", "3x^2 - 5xy + 5y^2 = 27"),
                equationPreset("A shifted hyperbola", "7x^2 + 48xy - 7y^2 - 62x - 34y + 23 = 0"),
                equationPreset("Four branches (Example 24)", "|xy| = 1"),
                equationPreset("A parabola", "x^2 - 2xy + y^2 - 4x - 4y + 4 = 0"),
                equationPreset("A line of centres", "x^2 = 1"),
                equationPreset("An ellipsoid", "2x^2 + 2y^2 + 5z^2 + 2xy = 6"),
                equationPreset("A hyperboloid", "x^2 + y^2 - z^2 = 1"),
                equationPreset("A cone", "xy + yz + xz = 0"),
                equationPreset("A saddle", "z = xy"),
                {"Completing squares",
                 {{"equation", "4x^2 + 9y^2 - 8x + 36y + 4 = 0"}, {"method", "completing squares"}}},
                {"Turning the axes", {{"equation", "73x^2 + 72xy + 52y^2 + 30x - 40y = 75"}, {"turn", kDerivedTurn}}},
                {"A circle modulo 5", {{"equation", "x^2 + y^2 = 1"}, {"over", "F5"}}},
                equationPreset("A family of conics", "x^2 + 2kxy + y^2 + 2x = 0")},
    .run = run,
});

}  // namespace
}  // namespace quadrica
