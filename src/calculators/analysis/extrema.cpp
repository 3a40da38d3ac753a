#include <cmath>

#include "base/text.hpp"
#include "calculators/analysis/derivative_steps.hpp"
#include "calculators/analysis/extrema_figure.hpp"
#include "calculators/analysis/extrema_groups.hpp"
#include "calculators/analysis/extrema_steps.hpp"
#include "calculators/analysis/read_function.hpp"
#include "calculators/kit/calculator.hpp"

namespace quadrica::analysis {
namespace {

constexpr double kDefaultReach = 5;

/// A pair of bounds for each variable, one pair for all, or one number r for −r … r.
Intervals readBox(const Inputs& inputs, std::size_t n) {
  if (!inputs.has("box")) return Intervals(n, {-kDefaultReach, kDefaultReach});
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

void showGroup(Answer& answer, const Group& group, const std::vector<CriticalPoint>& points) {
  std::vector<Quantities> places;
  std::vector<Formula> cells{toFormula("point"), math("f")};
  for (const CriticalPoint& point : points) {
    places.push_back(point.at);
    const Formula rounded = point.at.size() == 1 ? roundedFormula(point.at[0]) : roundedFormula(point.at, 6);
    cells.push_back(isReadable(point.at) ? pointFormula(point.at) : math("≈ #", rounded));
    cells.push_back(isReadable({point.value}) ? toFormula(point.value) : math("≈ #", roundedFormula(point.value, 6)));
  }
  answer.value(group.value, places);
  if (points.empty()) return;
  Result& shown = answer.show(group.label, {}, Formula::table(2, std::move(cells), 1, true));
  shown.main = true;
  shown.text = typed(places);
}

void showContinuum(Answer& answer, const CriticalSet& set, bool complete) {
  answer.value("continuum", set.hasContinuum);
  if (!set.hasContinuum) return;
  if (set.commonFactor.degree() > 0) {
    answer.value("curve", set.commonFactor);
    Result& shown = answer.show("Curve of critical points", {}, math("# = 0", set.commonFactor));
    shown.main = true;
    shown.note = "Along it the Hessian is singular, so the test decides nothing there.";
  } else if (!complete) {
    answer.warn(
        "Points where the gradient vanishes within rounding errors seem to fill a curve or more. They are not "
        "listed, and the Hessian decides nothing there.");
  }
}

Prose headlineFor(const CriticalSet& set, bool complete) {
  std::vector<std::string> parts;
  for (const Group& group : kGroups) {
    if (const std::size_t count = pointsOf(set, group.verdict).size())
      parts.push_back(counted(count, group.singular, group.plural));
  }
  if (set.hasContinuum)
    parts.emplace_back(set.commonFactor.degree() > 0 ? "a curve of critical points"
                       : complete                    ? "an affine subspace of critical points"
                                                     : "critical points that seem not to be isolated");
  if (!complete)
    return parts.empty() ? "The search found no critical point in the box."
                         : "The search found " + listInWords(parts) + " in the box.";
  return parts.empty() ? "The function has no critical point, and so no local extremum."
                       : "The function has " + listInWords(parts) + ", and no other critical point.";
}

void checkDerivatives(Answer& answer, const SmoothFunction& f, const CriticalSet& set, const Intervals& box) {
  for (const double share : {0.57, 0.83, 0.21, 0.505}) {
    Quantities sample;
    for (const Interval& side : box)
      sample.emplace_back(
          Interval(side.low + 2 * side.radius() * std::pow(share, 1 + 0.1 * static_cast<double>(sample.size()))));
    if (const auto agrees =
            agreesWithSeries(f.typed, rangesOf(sample), rangesOf(f.gradientAt(sample)), f.hessianAt(sample))) {
      answer.check(
          "At a test point, power series arithmetic gives the same first and second derivatives as the formulas.",
          *agrees);
      break;
    }
  }
  std::size_t checked = 0;
  bool holds = true;
  for (const CriticalPoint& point : set.points) {
    const auto agrees = agreesWithSeries(f.typed, rangesOf(point.at), Intervals(box.size()), point.hessian);
    checked += agrees.has_value();
    holds &= agrees.value_or(true);
  }
  if (checked == 0) return;
  answer.check(prose("At # of the list, power series arithmetic on the function as typed confirms the zero gradient "
                     "and the Hessian.",
                     counted(checked, "point")),
               holds);
}

void run(const Inputs& inputs, Answer& answer) {
  const TypedFunction read = readFunction(
      inputs, "f", inputs.has("box") && inputs.matrix("box").columns() == 2 ? inputs.matrix("box").rows() : 1);
  if (read.components.size() != 1)
    inputs.refuse("f", "Extrema are sought of a function with real values, not of a list.");
  const SmoothFunction f = inputs.blaming("f", [&] { return SmoothFunction(read.components[0], read.variables); });
  const Intervals box = readBox(inputs, f.variables.size());
  const std::optional<CriticalSet> all = allCriticalPoints(f);
  const bool complete = all.has_value();
  const CriticalSet set = complete ? *all : searchCriticalPoints(f, box);

  writeSolving(answer, f, set, complete ? Intervals() : box);
  writeClassification(answer, f, set);
  answer.headline(f.simplified.isConstant() ? "The function is constant, so every point of its domain is critical."
                                            : headlineFor(set, complete));
  answer.value("complete", complete);
  for (const Group& group : kGroups) showGroup(answer, group, pointsOf(set, group.verdict));
  showContinuum(answer, set, complete);
  if (!complete) {
    answer.warn(
        prose("The list may be incomplete: it comes from a search in $#$. The edge of the box, and points where the "
              "function is not smooth, were not examined.",
              boxFormula(f.variables, box)));
  }
  checkDerivatives(answer, f, set, box);
  answer.convention(
      prose("Variables, in order: $#$. To add one that does not occur, declare them as in $f(x, y) = x^2$.",
            commaSeparated(formulasOf(f.variables))));
  const bool showsBox = inputs.has("box") || (!complete && (set.points.empty() || set.hasContinuum));
  drawCriticalPoints(answer, f, set, showsBox ? std::optional(box) : std::nullopt);
}

const Registration kExtrema({
    .id = "extrema",
    .title = "Local extrema",
    .chapter = Chapter::Analysis,
    .order = 20,
    .summary = "Finds the critical points of a function and tells minima, maxima and saddles apart by the Hessian.",
    .keywords = {"critical points", "stationary points", "minimum", "maximum", "saddle", "Hessian",
                 "second derivative test", "contour plot", "optimisation"},
    .inputs =
        {{.name = "f",
          .label = "Function f",
          .kind = InputKind::Expression,
          .help = "A polynomial in two variables is solved completely. Other functions are searched."},
         {.name = "box",
          .label = "Box",
          .entries = Entries::Letters,
          .optional = true,
          .help =
              "Where to search and draw: a row of two bounds for each variable. If empty, a search covers −5 to 5."}},
    .values = {{"minima", "The isolated critical points with a positive definite Hessian, sorted."},
               {"maxima", "Those with a negative definite Hessian."},
               {"saddles", "Those with an indefinite Hessian."},
               {"undecided", "Those with a singular semidefinite Hessian."},
               {"complete", "Whether these are proved to be all isolated critical points."},
               {"continuum",
                "Whether there are critical points that are not isolated; after a search, whether there seem to be."},
               {"curve",
                "For a polynomial in two variables with such points: the polynomial that vanishes along their curve."}},
    .presets = {{"Two peaks and a pass", {{"f", "x^2 - y^2 - (x^2 + y^2)^2"}}},
                {"A cubic", {{"f", "x^3 + y^3 - 3xy"}}},
                {"Nine critical points", {{"f", "(x^2 + y - 11)^2 + (x + y^2 - 7)^2"}}},
                {"The Hessian cannot decide", {{"f", "x^3 - 3xy^2"}}},
                {"A circle of critical points", {{"f", "(x^2 + y^2 - 1)^2"}}},
                {"Not a polynomial", {{"f", "(x^2 + 2y^2) exp(-x^2 - y^2)"}, {"box", "[-2.5, 2.5; -2, 2]"}}},
                {"One variable", {{"f", "3x^4 - 4x^3 - 12x^2"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica::analysis
