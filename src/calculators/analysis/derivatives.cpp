#include <cmath>

#include "calculators/analysis/derivative_steps.hpp"
#include "calculators/analysis/function_plots.hpp"
#include "calculators/analysis/read_function.hpp"
#include "calculators/geometry/points.hpp"
#include "math/analysis/critical_points.hpp"
#include "math/analysis/values.hpp"
#include "math/numeric/doubles.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kHighestTaylorDegree = 20;
constexpr std::size_t kMostTaylorTerms = 500;
constexpr std::size_t kListedTaylorTerms = 21;
constexpr int kRemainderPieces = 32;

/// A function at a point, with its Taylor polynomial.
struct Expansion {
  SmoothFunction f;
  std::vector<Term> point;
  int degree;
  std::vector<TaylorTerm> terms;

  Quantities at() const { return {point.begin(), point.end()}; }
  std::vector<double> centre() const { return middlesOf(rangesOf(at())); }
  Formula symbol() const { return math("T_#", degree); }
};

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

/// The coefficient times the powers of x − a, y − b, …; empty if it is 0.
Formula taylorSummand(const Expansion& e, const TaylorTerm& term, bool exact) {
  std::vector<Formula> powers;
  for (std::size_t i = 0; i < e.point.size(); ++i) {
    if (term.orders[i] == 0) continue;
    const Formula offset =
        asBase(sumOf({toFormula(e.f.variables[i]), e.point[i].isZero() ? Formula() : toFormula(-e.point[i])}));
    powers.push_back(term.orders[i] == 1 ? offset : math("#^#", offset, term.orders[i]));
  }
  const Quantity coefficient = term.coefficient();
  const Formula monomial = Formula::row(std::move(powers));
  if (coefficient.isNumber() && isReadable({coefficient})) return multipleOf(coefficient.exact->number(), monomial);
  Formula factor = exact ? toFormula(coefficient) : roundedFormula(coefficient, 7);
  if (monomial.empty()) return factor;
  return math(!exact ? "##" : coefficient.exact->is(Term::Kind::Sum) ? "(#)#" : "# · #", factor, monomial);
}

/// Unsimplified, so that the powers of x − a stay together.
Term taylorPolynomial(const Expansion& e) {
  std::vector<Term> summands;
  for (const TaylorTerm& term : e.terms) {
    if (term.value.isZero()) continue;
    std::vector<Term> factors{term.coefficient()};
    for (std::size_t i = 0; i < e.point.size(); ++i) {
      if (term.orders[i] > 0) factors.push_back(power(e.f.variables[i] - e.point[i], term.orders[i]));
    }
    summands.push_back(Term::verbatim(Term::Kind::Product, std::move(factors)));
  }
  return summands.empty() ? 0 : Term::verbatim(Term::Kind::Sum, std::move(summands));
}

void showTaylor(Answer& answer, const Expansion& e) {
  std::vector<Formula> cells{toFormula("derivative"), toFormula("value"), toFormula("divisor")};
  Quantities coefficients;
  for (const TaylorTerm& term : e.terms) {
    coefficients.emplace_back(term.coefficient());

    if (coefficients.size() > kListedTaylorTerms) continue;
    cells.insert(cells.end(), {derivativeSymbol(math("f"), e.f.variables, term.orders), toFormula(Quantity(term.value)),
                               toFormula(term.factorials)});
  }
  if (e.terms.size() > kListedTaylorTerms) cells.insert(cells.end(), 3, math("⋮"));
  std::vector<Formula> summands;
  summands.reserve(e.terms.size());
  const bool exact = isReadable(coefficients);
  for (const TaylorTerm& term : e.terms) summands.push_back(taylorSummand(e, term, exact));
  const Formula polynomial = sumOf(summands);
  answer.step(
      prose("Build the Taylor polynomial of degree #", e.degree),
      prose("Take each derivative up to this order at the point. Divide it by $k!$ for each variable that it "
            "differentiates $k$ times, and multiply by the $k$-th power of that variable's distance from the point."),
      {Formula::table(3, std::move(cells), 1, true), math(exact ? "# = #" : "# ≈ #", e.symbol(), polynomial)});
  Result& shown = answer.result("taylor", "Taylor polynomial", e.symbol(), taylorPolynomial(e));
  shown.value = polynomial;
  shown.approximate = !exact;
  shown.fits = {InputKind::Expression};

  Intervals direction(e.point.size());
  for (std::size_t i = 0; i < direction.size(); ++i) direction[i] = std::sqrt(static_cast<double>(2 * i + 1));
  const Intervals series = seriesAlong(e.f.typed, rangesOf(e.at()), direction, e.degree);
  const Intervals claimed = taylorAlong(e.terms, direction);
  if (!allDefined(series) || !allDefined(claimed)) return;
  answer.check("Along a line through the point, power series arithmetic gives the same Taylor coefficients.",
               std::equal(series.begin(), series.end(), claimed.begin(),
                          [](const Interval& a, const Interval& b) { return a.meets(b); }));
}

/// Lagrange's remainder is the next Taylor coefficient somewhere on the way; nothing if f is not smooth all along it.
std::optional<Interval> remainderBound(const Expansion& e, const Intervals& way) {
  Interval bound;
  for (int piece = 0; piece < kRemainderPieces; ++piece) {
    Intervals box = rangesOf(e.at());
    for (std::size_t i = 0; i < box.size(); ++i) box[i] += way[i] * Interval(piece, piece + 1) / kRemainderPieces;
    const Intervals series = seriesAlong(e.f.typed, box, way, e.degree + 1);
    if (!allDefined(series)) return std::nullopt;
    bound = larger(bound, series.back().size());
  }
  return bound;
}

void showRemainder(const Inputs& inputs, Answer& answer, const Expansion& e) {
  const std::vector<Term> near = readPoint(inputs, "near", e.f.variables);
  if (singularPart(e.f.typed, near))
    inputs.refuse("near", "The function is not defined, or not smooth, at this point.");
  const Term exact = substituted(e.f.typed, near);
  const Term estimate = substituted(taylorPolynomial(e), near);
  const Quantity error = exact - estimate;
  answer.step("Compare at the second point", prose("This is $p = #$.", pointFormula({near.begin(), near.end()})),
              {stated(math("f(p)"), Quantity(exact)), stated(math("#(p)", e.symbol()), Quantity(estimate))});
  showQuantity(answer, "remainder", "Remainder at the second point", math("f(p) − #(p)", e.symbol()), error);
  Intervals way(near.size());
  for (std::size_t i = 0; i < near.size(); ++i) way[i] = (near[i] - e.point[i]).range();
  const auto bound = remainderBound(e, way);
  if (!bound)
    return answer.warn("The function may not be smooth between the two points, so there is no bound on the remainder.");
  const Approximate roundedUp{bound->high * 1.006, 3};
  answer.step("Bound the remainder",
              prose("Let $g(t)$ be $f$ on the way from the first point at $t = 0$ to $p$ at $t = 1$. By Lagrange, the "
                    "remainder is the next Taylor coefficient of $g$ at some $ξ$ in between. Interval arithmetic "
                    "bounds it for all $ξ$."),
              {math("\\abs{f(p) − #(p)} = \\frac{\\abs{g^{(#)}(ξ)}}{#!} ≤ #", e.symbol(), e.degree + 1, e.degree + 1,
                    roundedUp)});
  answer.result("remainder_bound", "Lagrange's bound on its size", {}, roundedUp.value).value = toFormula(roundedUp);
  answer.check("The remainder lies within Lagrange's bound.", error.range.size().low <= bound->high);
}

/// Both functions along a line through the point: the axis itself in one variable, else the steepest ascent.
Figure sectionFigure(const Expansion& e, const std::vector<double>& gradient) {
  const std::vector<double> centre = e.centre();
  const bool single = centre.size() == 1;
  const double steepness = euclideanNorm(gradient);
  const double origin = single ? centre[0] : 0;
  const auto along = [&](const Term& term) {
    return [&, term](double t) {
      std::vector<double> x = centre;
      for (std::size_t i = 0; i < x.size(); ++i)
        x[i] += (t - origin) * (steepness > 0 && !single ? gradient[i] / steepness : i == 0);
      return roundedAt(term, x);
    };
  };
  const Point touching{origin, e.terms[0].value.range().middle()};
  const double reach = single ? 2 + e.degree / 3 : 2;
  const std::string line = steepness > 0 ? "the gradient" : "the first axis";
  Figure figure{
      .title = single ? "The function and its Taylor polynomial" : "A section along " + line,
      .description =
          "The graph of the function and, dashed, that of its Taylor polynomial, which clings to it near the point.",
      .equalScales = false,
      .xAxis = {single ? toFormula(e.f.variables[0]) : toFormula("distance from the point")},
      .yAxis = {math("f")},
      .view = graphView(along(e.f.typed), {origin - reach, origin + reach}, {touching.y}),
      .dots = {{{touching}, {.colour = Colour::Ink}}},
      .sliders = {{"degree", toFormula("degree"), 0,
                   std::max<double>(e.degree, single               ? 12
                                              : centre.size() == 2 ? 6
                                                                   : 3),
                   1, static_cast<double>(e.degree)}}};
  addGraph(figure, along(e.f.typed), {.legend = "function"});
  addGraph(figure, along(taylorPolynomial(e)),
           {.colour = Colour::Secondary, .legend = "Taylor polynomial", .dashed = true});
  return figure;
}

Figure contourFigure(const Expansion& e, const std::vector<double>& gradient) {
  const Point at{e.centre()[0], e.centre()[1]};
  const auto around = [&](double reach) { return Box{{at.x - reach, at.y - reach}, {at.x + reach, at.y + reach}}; };
  Figure figure{.title = "Level curves and the gradient",
                .description =
                    "The level curves of the function, and near the point those of its Taylor polynomial. "
                    "The gradient is at right angles to them. Drag the point.",
                .xAxis = {toFormula(e.f.variables[0])},
                .yAxis = {toFormula(e.f.variables[1])},
                .view = around(2),
                .handles = {{at, "at", "(", ")"}}};
  const std::vector<double> levels = levelsFor(e.f.typed, around(2), {e.terms[0].value.range().middle()});
  addContours(figure, e.f.typed, levels);
  const Term taylor = taylorPolynomial(e);
  addLevelCurves(figure,
                 [&](double x, double y) {
                   return roundedAt(taylor, {x, y});
                 },
                 around(0.8), 32, levels,
                 {.colour = Colour::Quaternary, .legend = "Taylor polynomial", .dashed = true, .thin = true});
  if (const double length = euclideanNorm(gradient); length > 0) {
    figure.paths.push_back({{at, {at.x + gradient[0] / length, at.y + gradient[1] / length}},
                            {.colour = Colour::Ink, .legend = "direction of the gradient"},
                            Path::Shape::Arrow});
  }
  return figure;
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
  Expansion e{{typed.components[0], typed.variables}, point, readDegree(inputs, point.size())};
  const SmoothFunction& f = e.f;
  const bool single = point.size() == 1;
  const auto atPoint = [&](const Term& term) { return quantityAt(term, e.at()); };
  const Quantities gradient = Matrix<Term>::fromRow(f.gradient).map(atPoint).entries();
  const Matrix<Quantity> hessian = f.hessian.map(atPoint);
  checkBySeries(answer, agreesWithSeries(f.typed, rangesOf(e.at()), rangesOf(gradient), hessian));

  requireDigits(answer, {{atPoint(f.typed)}, gradient, hessian.entries()});

  writeDifferentiation(answer, math("f"), f.simplified, f.variables);
  answer.step("Differentiate once more",
              single ? "" : "By Schwarz's theorem the order does not matter, so the Hessian is symmetric.",
              secondDerivativeLines(f.hessian, f.variables));
  const Formula where = single ? math("(#)", point[0]) : toFormula(point);
  const Formula first = math(single ? "f′#" : "∇f#", where);
  const Formula second = math(single ? "f′′#" : "Hf#", where);
  answer.step(
      "Put in the point", {},
      {stated(math("f#", where), atPoint(f.typed)), single ? stated(first, gradient[0]) : stated(first, gradient),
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
  showQuantity(answer, "value", "Value", math("f#", where), atPoint(f.typed));

  e.terms = inputs.blaming("degree", [&] { return taylorTerms(f.simplified, point, e.degree); });
  showTaylor(answer, e);
  if (inputs.has("near")) showRemainder(inputs, answer, e);
  answer.link("The critical points of this function", "extrema", {{"f", inputs.text("f")}});
  if (!answer.wantsSteps()) return;
  const std::vector<double> slope = middlesOf(rangesOf(gradient));
  if (point.size() == 2) geometry::addIfDrawable(answer, contourFigure(e, slope));
  geometry::addIfDrawable(answer, sectionFigure(e, slope));
}

Term determinantOf(const Matrix<Term>& a) {
  std::vector<Term> summands{a.empty() ? 1 : 0};
  for (std::size_t j = 0; j < a.columns(); ++j)
    summands.push_back(a(0, j) * determinantOf(a.without(0, j)) * (j % 2 == 0 ? 1 : -1));
  return sumOfTerms(summands);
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
               {"remainder_bound", "Lagrange's bound on the size of the remainder."}},
    .presets = {{"Two variables", {{"f", "x^2 sin(y) + exp(xy)"}, {"at", "(1, 0)"}}},
                {"The sine and its remainder", {{"f", "sin(x)"}, {"at", "0"}, {"degree", "5"}, {"near", "1"}}},
                {"A quartic at its maximum", {{"f", "x^2 - y^2 - (x^2 + y^2)^2"}, {"at", "(1/sqrt(2), 0)"}}},
                {"A quotient that jumps at the origin", {{"f", "xy/(x^2 + y^2)"}, {"at", "(2, 1)"}}},
                {"The Jacobian of polar coordinates", {{"f", "(r cos(t), r sin(t))"}, {"at", "(2, pi/6)"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::analysis
