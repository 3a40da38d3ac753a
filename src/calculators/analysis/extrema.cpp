#include "base/text.hpp"
#include "calculators/analysis/constrained_extrema.hpp"
#include "calculators/analysis/extrema_figure.hpp"
#include "calculators/analysis/extrema_groups.hpp"
#include "calculators/analysis/extrema_steps.hpp"
#include "calculators/analysis/solving_steps.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/read_function.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

/// A pair of bounds for each variable, one pair for all, or one number r for −r … r. Empty if none is given.
Intervals readBox(const Inputs& inputs, std::size_t n) {
  if (!inputs.has("box")) return {};
  std::vector<Term> bounds = readConstants(inputs, "box");
  if (bounds.size() == 1) bounds.insert(bounds.begin(), -bounds[0]);
  if (bounds.size() != 2 && bounds.size() != 2 * n) {
    inputs.refuse("box", "Give a lower and an upper bound for each of the " + counted(n, "variable") +
                             ", as in [-2, 2; 0, 1], or one pair for all.");
  }
  Intervals box(n);
  for (std::size_t i = 0; i < n; ++i) {
    box[i] = {bounds[2 * i % bounds.size()].range().middle(), bounds[(2 * i + 1) % bounds.size()].range().middle()};
    if (box[i].low >= box[i].high)
      inputs.refuse("box",
                    "Each lower bound must be below its upper bound. A row holds the two bounds of one variable.");
    if (box[i].size().high > 1e12 || box[i].radius() < 1e-6 * std::max(box[i].size().high, 1e-6)) {
      inputs.refuse("box", "This box is too large, or too narrow, for a search in floating-point numbers.",
                    ErrorKind::Limit);
    }
  }
  return box;
}

std::vector<Quantities> placesOf(const std::vector<CriticalPoint>& points) {
  std::vector<Quantities> places;
  places.reserve(points.size());
  for (const CriticalPoint& point : points) places.push_back(point.at);
  return places;
}

void showGroup(Answer& answer, const Group& group, const std::vector<CriticalPoint>& points) {
  if (points.empty()) return;
  std::vector<Formula> cells{toFormula("point"), math("f")};
  for (const CriticalPoint& point : points)
    cells.insert(cells.end(), {cellFormula(point.at), cellFormula({point.value})});
  Result& shown = answer.show(group.label, {}, Formula::table(2, std::move(cells), 1, true));
  shown.main = true;
  shown.text = typed(placesOf(points));
}

void showContinuum(Answer& answer, const SmoothFunction& f, const CriticalSet& set) {
  answer.value("continuum", set.hasContinuum);
  if (!set.hasContinuum) return;
  if (set.search) {
    return answer.warn(
        "Points where the gradient vanishes within rounding errors seem to fill a curve or more. They are not "
        "listed, and the Hessian decides nothing there.");
  }
  if (const auto curve = set.curve()) {
    answer.value("curve", *curve);
    answer.check("The polynomial of the curve divides the numerators of both derivatives.",
                 std::all_of(set.exact->numerators.begin(), set.exact->numerators.end(),
                             [&](const Polynomial& p) { return Scalar::quotient(p, *curve).isPolynomial(); }));
    Result& shown = answer.show("Curve of critical points", {}, math("# = 0", *curve));
    shown.main = true;
    shown.note = prose("Along it the Hessian is singular, so the test decides nothing there.#",
                       guardsOf(f.typed).empty() ? "" : " Points outside the function’s domain do not count.");
    return;
  }
  for (const Family& family : set.exact->substitution->families) {
    if (lettersOf(family.coordinates).size() < f.variables.size())
      answer.show("Critical points that are not isolated", {}, familyFormula(f.variables, family)).main = true;
  }
}

Prose headlineFor(const SmoothFunction& f, const CriticalSet& set, bool keepsToBox, bool hasCorners) {
  if (f.simplified.isConstant()) return "The function is constant, so every point of its domain is critical.";
  if (set.exact && std::all_of(set.exact->numerators.begin(), set.exact->numerators.end(),
                               [](const Polynomial& p) { return p.isZero(); }))
    return "The function is constant on each piece of its domain, so every point there is critical.";
  std::vector<std::string> parts;
  for (const Group& group : kGroups) {
    if (const std::size_t count = pointsOf(set, group.verdict).size())
      parts.push_back(counted(count, group.singular, group.plural));
  }
  if (set.hasContinuum) {
    parts.emplace_back(set.search    ? "critical points that seem not to be isolated"
                       : set.curve() ? "a curve of critical points"
                                     : "critical points that are not isolated");
  }
  const std::string found = parts.empty() ? "no critical point" : listInWords(parts);
  const std::string where = keepsToBox ? " in the box." : ".";
  if (set.search) return "The search found " + found + where;
  if (parts.empty())
    return "The function has " + found + (keepsToBox || hasCorners ? where : ", and so no local extremum.");
  return "The function has " + found + ", and no other critical point" + where;
}

void checkPoints(Answer& answer, const SmoothFunction& f, const CriticalSet& set) {
  std::size_t checked = 0;
  bool holds = true;
  for (const CriticalPoint& point : set.points) {
    const auto agrees = agreesWithSeries(f.typed, rangesOf(point.at), Intervals(point.at.size()), point.hessian);
    checked += agrees.has_value();
    holds &= agrees.value_or(true);
  }
  if (checked == 0) return;
  answer.check(prose("At # of the list, power series arithmetic on the function as typed confirms the zero gradient "
                     "and the Hessian.",
                     counted(checked, "point")),
               holds);
}

/// Stores the Hessian's verdicts, writes the working, and then lets higher terms replace what they settle.
void classify(Answer& answer, const SmoothFunction& f, CriticalSet& set) {
  for (const Group& group : kGroups) answer.value(group.value, placesOf(pointsOf(set, group.verdict)));
  std::vector<std::optional<Settlement>> settled;
  settled.reserve(set.points.size());
  for (const CriticalPoint& point : set.points)
    settled.push_back(point.verdict == Verdict::Undecided ? settledByHigherTerms(f, point) : std::nullopt);
  writeClassification(answer, f, set, settled);
  Value::List decided;
  for (std::size_t k = 0; k < settled.size(); ++k) {
    if (!settled[k]) continue;
    const Verdict verdict = set.points[k].verdict = settled[k]->verdict;
    const std::string word = verdict == Verdict::Minimum   ? "minimum"
                             : verdict == Verdict::Maximum ? "maximum"
                                                           : "saddle";
    decided.emplace_back(Value::List{toValue(set.points[k].at), Value(word)});
  }
  answer.value("decided", Value(std::move(decided)));
}

void showFreeExtrema(Answer& answer, const SmoothFunction& f, const Intervals& box) {
  std::optional<CriticalSet> all = allCriticalPoints(f);
  CriticalSet set = all ? std::move(*all) : searchCriticalPoints(f, box);
  const bool keepsToBox = !box.empty() && (set.search || !asPolynomial(f.typed, kHighestDegreeInOneVariable));
  const std::size_t outside =
      !keepsToBox || set.search ? 0 : std::erase_if(set.points, [&](const CriticalPoint& point) {
        return !std::equal(box.begin(), box.end(), point.at.begin(),
                           [](const Interval& side, const Quantity& x) { return side.meets(x.range); });
      });
  const std::vector<Guard> guards = guardsOf(f.typed);
  const bool hasCorners = std::any_of(guards.begin(), guards.end(), [](const Guard& guard) {
    return guard.isCorner || (guard.part.is(Term::Kind::Call) && guard.part.function() == Function::Sign);
  });

  writeSolving(answer, f, set);
  classify(answer, f, set);
  answer.headline(headlineFor(f, set, keepsToBox, hasCorners));
  answer.value("complete", set.exact && !keepsToBox);
  for (const Group& group : kGroups) showGroup(answer, group, pointsOf(set, group.verdict));
  showContinuum(answer, f, set);
  if (outside > 0) answer.warn(prose("Left out: # beyond the box.", counted(outside, "critical point")));
  if (set.search) {
    answer.warn(prose(
        "The list may be incomplete: it comes from a search in $#$.#", boxFormula(f.variables, set.search->box),
        set.search->isCutShort ? " There are more critical points than it lists; a box says where to look." : ""));
  }
  if (hasCorners) {
    answer.warn(
        "Where the argument of a root or an absolute value is 0, or the domain ends, the function may have an "
        "extremum that is no critical point. Such points were not examined.");
  }
  checkDerivatives(answer, f, placesOf(set.points), box);
  checkPoints(answer, f, set);
  drawCriticalPoints(answer, f, set,
                     box.empty() && set.search && set.points.empty() ? Intervals(f.variables.size(), {-5, 5}) : box);
}

/// An equation of degree 2 is no function, but another calculator takes it.
void offerQuadric(const Inputs& inputs, Answer& answer) {
  if (inputs.expression("f").kind != Expression::Kind::Equation) return;
  const Report other = calculate("quadric", {{"equation", inputs.text("f")}}, Detail::Values);
  if (!other.error) answer.link("This equation as a conic or quadric", "quadric", {{"equation", inputs.text("f")}});
}

void run(const Inputs& inputs, Answer& answer) {
  offerQuadric(inputs, answer);
  const std::vector<Comparison> comparisons =
      inputs.has("constraints") ? readComparisons(inputs, answer) : std::vector<Comparison>();
  const TypedFunction read = readFunction(
      inputs, "f", inputs.has("box") && inputs.matrix("box").columns() == 2 ? inputs.matrix("box").rows() : 1,
      lettersOf(comparisons));
  if (read.components.size() != 1) {
    answer.link("The Jacobian of this map", "derivatives",
                {{"f", inputs.text("f")}, {"at", typed(std::vector<Scalar>(read.variables.size(), 1))}});
    inputs.refuse("f", "Extrema are sought of a function with real values, not of a list.");
  }
  if (warnOfParameters(inputs, answer, "f", read) &&
      !calculate("definiteness", {{"q", inputs.text("f")}}, Detail::Values).error)
    answer.link("Classify it as a quadratic form with a parameter", "definiteness", {{"q", inputs.text("f")}});
  const SmoothFunction f = inputs.blaming("f", [&] { return SmoothFunction(read.components[0], read.variables); });
  const Intervals box = readBox(inputs, f.variables.size());
  if (comparisons.empty()) {
    showFreeExtrema(answer, f, box);
  } else {
    showConstrainedExtrema(inputs, answer, f, comparisons, box);
  }
  answer.convention(
      prose("Variables, in order: $#$. To add one that does not occur, declare them as in $f(x, y) = x^2$.",
            commaSeparated(formulasOf(f.variables))));
}

const Registration kExtrema({
    .id = "extrema",
    .title = "Extrema",
    .chapter = Chapter::Analysis,
    .order = 20,
    .summary =
        "Finds the critical points of a function and their kind, or its least and greatest value under constraints.",
    .keywords = {"critical points", "stationary points", "minimum", "maximum", "saddle", "Hessian",
                 "second derivative test", "contour plot", "optimisation", "local extrema", "Lagrange multipliers",
                 "constraint", "global", "absolute"},
    .phrases = {{"extrema"},
                {"critical points"},
                {"minima", "minima"},
                {"maxima", "maxima"},
                {"saddle points", "saddles"},
                {"stationary points"},
                {"extreme values"},
                {"maximise", "global_maximum"},
                {"minimise", "global_minimum"},
                {"optimise"},
                {"lagrange multipliers"},
                {"global maximum", "global_maximum"},
                {"global minimum", "global_minimum"}},
    .inputs =
        {{.name = "f",
          .label = "Function f",
          .kind = InputKind::Expression,
          .help = "Polynomials, their quotients and their products with an exponential are solved exactly. Others are "
                  "searched."},
         {.name = "constraints",
          .label = "Constraints",
          .kind = InputKind::Text,
          .optional = true,
          .help = "Equations and inequalities, parted by commas: x^2 + y^2 <= 4, y >= 0."},
         {.name = "box",
          .label = "Box",
          .entries = Entries::Letters,
          .optional = true,
          .help =
              "Where to search and draw: a row of two bounds for each variable. If empty, a search widens by itself."}},
    .values = {{"minima", "The isolated critical points with a positive definite Hessian, sorted."},
               {"maxima", "Those with a negative definite Hessian."},
               {"saddles", "Those with an indefinite Hessian."},
               {"undecided", "Those with a singular semidefinite Hessian."},
               {"decided", "[point, minimum, maximum or saddle] for those of `undecided` that higher terms settle."},
               {"global_minimum",
                "With constraints: the least value, if there is one. Then the lists above are left out."},
               {"global_maximum", "The greatest value, likewise."},
               {"minimum_at", "The points that take the least value, sorted. Of a curve of them, only some."},
               {"maximum_at", "Those that take the greatest."},
               {"candidates", "With constraints: all points whose values were compared."},
               {"complete",
                "Whether these are proved to be all isolated critical points, or all candidates, in the whole space."},
               {"continuum",
                "Whether there are critical points that are not isolated; after a search, whether there seem to be."},
               {"curve", "In two variables, if solved exactly: the polynomial that vanishes along their curve."}},
    .presets = {{"Two peaks and a pass", {{"f", "x^2 - y^2 - (x^2 + y^2)^2"}}},
                {"A cubic", {{"f", "x^3 + y^3 - 3xy"}}},
                {"Nine critical points", {{"f", "(x^2 + y - 11)^2 + (x + y^2 - 7)^2"}}},
                {"The Hessian cannot decide", {{"f", "x^3 - 3xy^2"}}},
                {"A circle of critical points", {{"f", "(x^2 + y^2 - 1)^2"}}},
                {"Not a polynomial", {{"f", "(x^2 + 2y^2) exp(-x^2 - y^2)"}, {"box", "[-2.5, 2.5; -2, 2]"}}},
                {"On a circle", {{"f", "3x + 4y"}, {"constraints", "x^2 + y^2 = 25"}}},
                {"On a triangle", {{"f", "x^2 + y^2 - xy - x - y"}, {"constraints", "x >= 0, y >= 0, x + y <= 3"}}},
                {"A form on the sphere",
                 {{"f", "3x^2 + 2y^2 + 2z^2 + 2xy + 2xz + 4yz"}, {"constraints", "x^2 + y^2 + z^2 = 1"}}},
                {"One variable", {{"f", "3x^4 - 4x^3 - 12x^2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::analysis
