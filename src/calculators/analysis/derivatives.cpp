#include "base/text.hpp"
#include "calculators/analysis/derivative_steps.hpp"
#include "calculators/analysis/gap_steps.hpp"
#include "calculators/analysis/taylor_figures.hpp"
#include "calculators/analysis/taylor_report.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/read_function.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kHighestTaylorDegree = 20;
constexpr std::size_t kMostTaylorTerms = 500;
constexpr std::size_t kLargestFunctionalDeterminant = 4;

int readDegree(const Inputs& inputs, std::size_t variables) {
  const int degree = inputs.count("degree", 0, kHighestTaylorDegree);
  std::size_t terms = 1;
  for (std::size_t k = 1; k <= variables; ++k) terms = terms * (degree + k) / k;
  if (terms > kMostTaylorTerms) {
    inputs.refuse("degree",
                  "This Taylor polynomial would have more than " + std::to_string(kMostTaylorTerms) + " terms.",
                  ErrorKind::Limit);
  }
  return degree;
}

/// Refuses numbers of which rounding leaves no digit, and warns where it leaves few.
void requireDigits(Answer& answer, const std::vector<Quantities>& groups) {
  bool few = false;
  for (const Quantities& group : groups) {
    for (const Quantity& a : group) {
      const double size = a.range.size().high;
      if (a.isNumber() || a.range.radius() <= 1e-9 * std::max(size, a.range.sign() == 0 ? 1.0 : 0.0)) continue;
      few = true;
      if (a.range.radius() < size / 100) continue;
      throw Error(
          ErrorKind::Limit,
          "At this point rounding errors leave no digit of the answer certain, because large terms cancel or an "
          "angle is huge. Choose another point, or write the function in another way.");
    }
  }
  if (few) answer.warn("Rounding errors leave fewer digits certain than usual. Only those are shown.");
}

void checkBySeries(Answer& answer, const std::optional<bool>& agrees) {
  if (!agrees)
    throw Error(ErrorKind::Limit, "The derivatives at this point are beyond 10^308, where floating-point numbers end.");
  answer.check(
      "Power series arithmetic on the function as typed, which forms no symbolic derivative, gives the same "
      "derivatives at the point.",
      *agrees);
}

void writeDerivatives(Answer& answer, const SmoothFunction& f) {
  writeDifferentiation(answer, math("f"), f.simplified, f.variables);
  answer.step(
      "differentiate-once-more", "Differentiate once more",
      f.variables.size() == 1 ? "" : "By Schwarz’s theorem the order does not matter, so the Hessian is symmetric.",
      secondDerivativeLines(f.hessian, f.variables));
}

void showFormulas(Answer& answer, const SmoothFunction& f) {
  writeDerivatives(answer, f);
  answer.value("gradient", f.gradient);
  answer.value("partials", f.gradient);
  answer.value("hessian", f.hessian);
  answer.value("jacobian", Matrix<Term>::fromRow(f.gradient));
  if (f.variables.size() == 1) {
    answer.main("", "Derivative", math("f′"), f.gradient[0]).fits = {InputKind::Expression};
    answer.main("", "Second derivative", math("f′′"), f.hessian(0, 0)).fits = {InputKind::Expression};
  } else {
    answer.main("", "Gradient", math("∇f"), f.gradient).fits = {InputKind::Expression};
    answer.main("", "Hessian", math("Hf"), f.hessian).fits = {};
  }
}

/// With no point given, the derivatives are formulas.
void runAtAnyPoint(const Inputs& inputs, Answer& answer, const TypedFunction& typed) {
  if (inputs.has("near")) inputs.refuse("at", "Give the point about which the Taylor polynomial is taken.");
  Matrix<Term> jacobian;
  bool holds = true;
  for (const Term& component : typed.components) {
    const SmoothFunction f = inputs.blaming("f", [&] { return SmoothFunction(component, typed.variables); });
    const std::optional<bool> agrees = agreesAtTestPoint(f, {}, {});
    if (!agrees) inputs.refuse("at", "No point was found at which the function is smooth. Give one.");
    holds &= *agrees;
    jacobian.appendRow(f.gradient);
    if (typed.components.size() == 1) {
      showFormulas(answer, f);
    } else {
      writeDifferentiation(answer, math("f_#", jacobian.rows()), f.simplified, f.variables);
    }
  }
  answer.check("At a test point, power series arithmetic gives the same derivatives as the formulas.", holds);
  answer.convention("The formulas hold where the function is smooth. Give a point for values and a Taylor polynomial.");
  if (jacobian.rows() == 1) return;
  answer.step("stack-gradients", "Stack the gradients", prose("Row $i$ of the Jacobian is the gradient of $f_i$."),
              {math("∇f = #", jacobian)});
  answer.main("jacobian", "Jacobian", math("∇f"), jacobian).fits = {};
  if (!jacobian.isSquare() || jacobian.rows() > kLargestFunctionalDeterminant) return;
  const Term expanded = determinantOf(jacobian);
  const Term det = shortenedByPythagoras(expanded);
  answer.step("take-determinant", "Take its determinant",
              det == expanded ? Prose() : prose("Use $\\cos^2 + \\sin^2 = 1$."),
              {det == expanded ? math("\\det ∇f = #", det) : math("\\det ∇f = # = #", expanded, det)});
  answer.result("determinant", "Functional determinant", math("\\det ∇f"), det);
}

void runOnRealFunction(const Inputs& inputs, Answer& answer, const TypedFunction& typed,
                       const std::vector<Term>& point) {
  const SmoothFunction f(typed.components[0], typed.variables);
  const int degree = readDegree(inputs, point.size());
  const bool single = point.size() == 1;
  const Quantities at(point.begin(), point.end());
  const Quantities gradient = f.gradientAt(at);
  const Matrix<Quantity> hessian = f.hessianAt(at);
  checkBySeries(answer, agreesWithSeries(f.typed, rangesOf(at), rangesOf(gradient), hessian));
  const Quantity value = quantityAt(f.typed, at);
  requireDigits(answer, {{value}, gradient, hessian.entries()});

  writeDerivatives(answer, f);
  const Formula where = single ? math("(#)", point[0]) : toFormula(point);
  const Formula first = math(single ? "f′#" : "∇f#", where);
  const Formula second = math(single ? "f′′#" : "Hf#", where);
  answer.step("put-point", "Put in the point", {},
              {stated(math("f#", where), value), statedPoint(first, gradient),
               single ? stated(second, hessian(0, 0)) : stated(second, hessian)});
  if (single) {
    answer.value("gradient", gradient);
    answer.value("hessian", hessian);
    showQuantity(answer, "", "Derivative", first, gradient[0]).main = true;
    showQuantity(answer, "", "Second derivative", second, hessian(0, 0)).main = true;
    answer.result("", "Derivative at any point", math("f′"), f.gradient[0]).fits = {InputKind::Expression};
  } else {
    showQuantity(answer, "gradient", "Gradient", first, gradient).main = true;
    showQuantity(answer, "hessian", "Hessian", second, hessian).main = true;
    answer.result("", "Gradient at any point", math("∇f"), f.gradient).fits = {InputKind::Expression};
  }
  answer.value("jacobian", Matrix<Quantity>::fromRow(gradient));
  answer.value("partials", f.gradient);
  showQuantity(answer, "value", "Value", math("f#", where), value);

  const Expansion expansion = inputs.blaming("degree", [&] { return Expansion(f, point, degree); });
  showTaylor(answer, expansion);
  if (inputs.has("near")) {
    const std::vector<Term> near = readPoint(inputs, "near", f.variables);
    if (singularPart(f.typed, near))
      inputs.refuse("near", "The function is not defined, or not smooth, at this point.");
    showRemainder(answer, expansion, near);
  }
  answer.link("The critical points of this function", "extrema", {{"f", inputs.text("f")}});
  drawExpansion(answer, expansion, gradient);
}

void runOnVectorFunction(Answer& answer, const TypedFunction& f, const std::vector<Term>& point) {
  const Quantities at(point.begin(), point.end());
  std::vector<Term> simplified;
  Quantities values;
  for (const Term& component : f.components) {
    simplified.push_back(substituted(component));
    values.push_back(quantityAt(component, at));
    writeDifferentiation(answer, math("f_#", values.size()), simplified.back(), f.variables);
  }
  const Matrix<Term> jacobian = jacobianOf(simplified, point.size());
  const Matrix<Term> there = jacobian.map([&](const Term& entry) { return substituted(entry, point); });
  const Matrix<Quantity> shown = there.map([](const Term& entry) { return Quantity(entry); });
  std::optional<bool> agrees = true;
  for (std::size_t i = 0; i < simplified.size() && agrees == true; ++i) {
    agrees = agreesWithSeries(f.components[i], rangesOf(at), rangesOf(shown.row(i)), {});
  }
  checkBySeries(answer, agrees);
  requireDigits(answer, {values, shown.entries()});

  const Formula symbol = math("∇f#", point);
  answer.step("stack-gradients-put", "Stack the gradients and put in the point",
              prose("Row $i$ of the Jacobian is the gradient of $f_i$."),
              {math("∇f = #", jacobian), stated(symbol, shown)});
  showQuantity(answer, "jacobian", "Jacobian", symbol, shown).main = true;
  showQuantity(answer, "value", "Value", math("f#", point), values);
  answer.show("Jacobian at any point", math("∇f"), toFormula(jacobian));
  if (jacobian.isSquare() && jacobian.rows() <= kLargestFunctionalDeterminant) {
    answer.step("take-determinant", "Take its determinant", {},
                {stated(math("\\det #", symbol), Quantity(determinantOf(there)))});
    const Quantities& entries = shown.entries();
    if (std::all_of(entries.begin(), entries.end(), [](const Quantity& entry) { return entry.isNumber(); }))
      answer.opens("The determinant, expanded", "det", {{"A", typed(shown)}});
    showQuantity(answer, "determinant", "Functional determinant", math("\\det ∇f"), Quantity(determinantOf(there)))
        .note = "Near the point, the map multiplies volumes by its absolute value.";
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const TypedFunction f = readFunction(inputs, "f", inputs.has("at") ? inputs.vector("at").size() : 1);
  answer.convention(prose("Variables, in order: $#$. Gradients are rows, angles are in radians, and log means $\\ln$.",
                          commaSeparated(formulasOf(f.variables))));
  if (!inputs.has("at")) {
    warnOfParameters(inputs, answer, "f", f);
    return runAtAnyPoint(inputs, answer, f);
  }
  const std::vector<Term> point = readPoint(inputs, "at", f.variables);
  if (answerAtGap(inputs, answer, f, point)) return;
  requireSmooth(f.components, point, "f");
  if (f.components.size() == 1) return runOnRealFunction(inputs, answer, f, point);
  if (inputs.has("near")) inputs.refuse("near", "The remainder is computed for a function with one component only.");
  runOnVectorFunction(answer, f, point);
}

const Registration kDerivatives({
    .id = "derivatives",
    .title = "Derivatives and Taylor polynomial",
    .chapter = Chapter::Analysis,
    .order = 10,
    .summary =
        "Differentiates a function and gives its gradient, Hessian or Jacobian and its Taylor polynomial at a point.",
    .keywords = {"gradient", "Hessian", "Jacobian", "partial derivative", "chain rule", "tangent plane",
                 "Lagrange remainder", "series"},
    .phrases = {{"derivative", "gradient"},
                {"gradient", "gradient"},
                {"hessian", "hessian"},
                {"jacobian", "jacobian"},
                {"taylor polynomial", "taylor"},
                {"differentiate", "gradient"},
                {"taylor series", "taylor"},
                {"taylor expansion", "taylor"},
                {"tangent plane"},
                {"second derivative", "hessian"}},
    .inputs =
        {{.name = "f",
          .label = "Function f",
          .kind = InputKind::Expression,
          .help = "With sin, cos, exp, ln, sqrt and the like. A list such as (xy, x + y) gives a Jacobian."},
         {.name = "at",
          .label = "At the point",
          .kind = InputKind::Vector,
          .entries = Entries::Letters,
          .optional = true,
          .help = "The coordinates may hold pi and e. If left empty, the derivatives are formulas."},
         {.name = "degree", .label = "Degree of the Taylor polynomial", .kind = InputKind::Integer, .fallback = "2"},
         {.name = "near",
          .label = "Second point",
          .kind = InputKind::Vector,
          .entries = Entries::Letters,
          .optional = true,
          .help = "Where to compare the function with its Taylor polynomial."},
         {.name = "defined",
          .label = "Value at the point",
          .kind = InputKind::Number,
          .optional = true,
          .help = "Where a quotient of polynomials divides by 0 at the point: the value that is defined there."}},
    .values = {{"gradient",
                "The gradient of a real function at the point; with no point, this and the next three are formulas."},
               {"hessian", "Its Hessian there."},
               {"jacobian", "The Jacobian at the point, with one row for each component."},
               {"determinant",
                withLimit("The determinant of a square Jacobian with 2 to # rows.", kLargestFunctionalDeterminant)},
               {"value", "The value at the point."},
               {"partials", "The first derivatives of a real function, as formulas."},
               {"taylor", "Its Taylor polynomial, as a formula."},
               {"remainder", "The function minus its Taylor polynomial at the second point."},
               {"remainder_bound", "Lagrange’s bound on the size of the remainder."},
               {"continuous", "With `defined`: false if a curve through the point shows a jump; else left out."},
               {"extremum", "With `defined`: false if curves show values on both sides of it; else left out."}},
    .presets = {{"Two variables", {{"f", "x^2 sin(y) + exp(xy)"}, {"at", "(1, 0)"}}},
                {"The sine and its remainder", {{"f", "sin(x)"}, {"at", "0"}, {"degree", "5"}, {"near", "1"}}},
                {"A quartic at its maximum", {{"f", "x^2 - y^2 - (x^2 + y^2)^2"}, {"at", "(1/sqrt(2), 0)"}}},
                {"A quotient that jumps at the origin", {{"f", "xy/(x^2 + y^2)"}, {"at", "(2, 1)"}}},
                {"Partial derivatives at the jump (Example 65)",
                 {{"f", "xy/(x^2 + y^2)"}, {"at", "(0, 0)"}, {"defined", "0"}}},
                {"The Jacobian of polar coordinates", {{"f", "(r cos(t), r sin(t))"}, {"at", "(2, pi/6)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::analysis
