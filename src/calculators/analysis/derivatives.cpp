#include "calculators/analysis/derivative_steps.hpp"
#include "calculators/analysis/read_function.hpp"
#include "calculators/analysis/taylor_figures.hpp"
#include "calculators/analysis/taylor_report.hpp"
#include "calculators/kit/calculator.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kHighestTaylorDegree = 20;
constexpr std::size_t kMostTaylorTerms = 500;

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

  writeDifferentiation(answer, math("f"), f.simplified, f.variables);
  answer.step("Differentiate once more",
              single ? "" : "By Schwarz’s theorem the order does not matter, so the Hessian is symmetric.",
              secondDerivativeLines(f.hessian, f.variables));
  const Formula where = single ? math("(#)", point[0]) : toFormula(point);
  const Formula first = math(single ? "f′#" : "∇f#", where);
  const Formula second = math(single ? "f′′#" : "Hf#", where);
  answer.step("Put in the point", {},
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
  answer.step("Stack the gradients and put in the point", prose("Row $i$ of the Jacobian is the gradient of $f_i$."),
              {math("∇f = #", jacobian), stated(symbol, shown)});
  showQuantity(answer, "jacobian", "Jacobian", symbol, shown).main = true;
  showQuantity(answer, "value", "Value", math("f#", point), values);
  answer.show("Jacobian at any point", math("∇f"), toFormula(jacobian));
  if (jacobian.isSquare() && jacobian.rows() <= 4) {
    showQuantity(answer, "determinant", "Functional determinant", math("\\det ∇f"), Quantity(determinantOf(there)))
        .note = "Near the point, the map multiplies volumes by its absolute value.";
  }
}

void run(const Inputs& inputs, Answer& answer) {
  const TypedFunction f = readFunction(inputs, "f", inputs.vector("at").size());
  const std::vector<Term> point = readPoint(inputs, "at", f.variables);
  requireSmooth(f.components, point, "f");
  answer.convention(prose("Variables, in order: $#$. Gradients are rows, angles are in radians, and log means $\\ln$.",
                          commaSeparated(formulasOf(f.variables))));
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
    .inputs =
        {{.name = "f",
          .label = "Function f",
          .kind = InputKind::Expression,
          .help = "With sin, cos, exp, ln, sqrt and the like. A list such as (xy, x + y) gives a Jacobian."},
         {.name = "at",
          .label = "At the point",
          .kind = InputKind::Vector,
          .entries = Entries::Letters,
          .help = "The coordinates may hold pi and e."},
         {.name = "degree", .label = "Degree of the Taylor polynomial", .kind = InputKind::Integer, .fallback = "2"},
         {.name = "near",
          .label = "Second point",
          .kind = InputKind::Vector,
          .entries = Entries::Letters,
          .optional = true,
          .help = "Where to compare the function with its Taylor polynomial."}},
    .values = {{"gradient", "The gradient of a real function at the point."},
               {"hessian", "Its Hessian there."},
               {"jacobian", "The Jacobian at the point, with one row for each component."},
               {"determinant", "The determinant of a square Jacobian with 2 to 4 rows."},
               {"value", "The value at the point."},
               {"partials", "The first derivatives of a real function, as formulas."},
               {"taylor", "Its Taylor polynomial, as a formula."},
               {"remainder", "The function minus its Taylor polynomial at the second point."},
               {"remainder_bound", "Lagrange’s bound on the size of the remainder."}},
    .presets = {{"Two variables", {{"f", "x^2 sin(y) + exp(xy)"}, {"at", "(1, 0)"}}},
                {"The sine and its remainder", {{"f", "sin(x)"}, {"at", "0"}, {"degree", "5"}, {"near", "1"}}},
                {"A quartic at its maximum", {{"f", "x^2 - y^2 - (x^2 + y^2)^2"}, {"at", "(1/sqrt(2), 0)"}}},
                {"A quotient that jumps at the origin", {{"f", "xy/(x^2 + y^2)"}, {"at", "(2, 1)"}}},
                {"The Jacobian of polar coordinates", {{"f", "(r cos(t), r sin(t))"}, {"at", "(2, pi/6)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::analysis
