#include "calculators/analysis/constrained_extrema.hpp"

#include "base/text.hpp"
#include "calculators/analysis/extrema_figure.hpp"
#include "calculators/analysis/extrema_steps.hpp"
#include "calculators/analysis/lagrange_steps.hpp"
#include "calculators/analysis/solving_steps.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/region_samples.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

using Finding = GlobalExtremum::Finding;

constexpr std::size_t kMostShownCandidates = 40;

struct Side {
  const char* noun;
  const char* superlative;
  const char* comparative;
  GlobalExtremum GlobalExtrema::*extremum;
};

constexpr Side kSides[] = {{"minimum", "least", "smaller", &GlobalExtrema::minimum},
                           {"maximum", "greatest", "greater", &GlobalExtrema::maximum}};

/// f is `outer` of `inner`.
struct Composition {
  Term outer;
  Term inner;
};

/// If f is an exponential, a root or a logarithm that is defined everywhere, it rises with its argument.
std::optional<Composition> asRisingFunction(const Term& f) {
  const Term u = Term::variable(0, "u");
  if (f.isConstant()) return std::nullopt;
  if (f.is(Term::Kind::Call) && f.function() == Function::Ln && isEvidentlyPositive(f[0]))
    return Composition{applied(Function::Ln, u), f[0]};
  if (!f.is(Term::Kind::Power)) return std::nullopt;
  if (f[0].is(Term::Kind::E)) return Composition{power(f[0], u), f[1]};
  const bool isRoot = f[1].is(Term::Kind::Number) && !f[1].isInteger() && signOf(f[1]) > 0;
  return isRoot && isEvidentlyNotNegative(f[0]) ? std::optional(Composition{power(u, f[1]), f[0]}) : std::nullopt;
}

void applyToValues(const Term& outer, GlobalExtrema& found) {
  const auto apply = [&](Candidate& candidate) {
    const Quantity& u = candidate.value;
    const bool isRootNearZero =
        !u.exact && outer[0].is(Term::Kind::Variable) && outer.is(Term::Kind::Power) && u.range.sign() == 0;
    candidate.value =
        isRootNearZero ? Quantity(hull(0, rangeOver(outer, {u.range.size().high}))) : quantityAt(outer, {u});
  };
  std::for_each(found.candidates.begin(), found.candidates.end(), apply);
  for (GlobalExtremum* extremum : {&found.minimum, &found.maximum}) {
    std::for_each(extremum->best.begin(), extremum->best.end(), apply);
    if (extremum->finding == Finding::Surpassed) apply(extremum->witness);
  }
}

/// With their local kinds, if the global question leaves something to say.
Formula candidateTable(const GlobalExtrema& found) {
  constexpr const char* kKinds[] = {"local minimum", "local maximum", "saddle", ""};
  const bool hasKinds = (!found.minimum.isTaken() || !found.maximum.isTaken()) &&
                        std::any_of(found.candidates.begin(), found.candidates.end(),
                                    [](const Candidate& c) { return c.kind != Verdict::Undecided; });
  std::vector<Formula> cells{toFormula("point"), math("f")};
  if (hasKinds) cells.push_back(toFormula("by second derivatives"));
  const std::size_t columns = cells.size();
  for (const Candidate& candidate : found.candidates) {
    if (cells.size() > columns * kMostShownCandidates) {
      cells.insert(cells.end(), columns, math("⋮"));
      break;
    }
    cells.insert(cells.end(), {cellFormula(candidate.at), cellFormula({candidate.value})});
    if (hasKinds) cells.push_back(toFormula(kKinds[static_cast<int>(candidate.kind)]));
  }
  return Formula::table(columns, std::move(cells), 1, true);
}

Prose reasonFor(const Side& side, const GlobalExtrema& found, const Region& region) {
  switch ((found.*side.extremum).finding) {
    case Finding::OnBoundedRegion:
      return prose(region.hasStrictInequality()
                       ? "With its edge the region is closed and bounded, so the continuous $f$ has a # there: the # "
                         "of the values. It is taken in the region itself."
                       : "The region is closed and bounded, so the continuous $f$ has a # on it. That must be the # "
                         "value of a candidate.",
                   side.noun, side.superlative);
    case Finding::OnBoundedPart:
      return prose(
          "The part of the region where $f$ is near its # value at a candidate, or #, is bounded. With its edge it is "
          "closed, so the continuous $f$ has a # on it, which is that value.",
          side.superlative, side.comparative, side.noun);
    case Finding::EvidentBound:
      return prose("The function differs from this value by terms of one sign, so it is nowhere #.", side.comparative);
    case Finding::NoCandidate: return prose("A # would have to be a candidate, and the region holds none.", side.noun);
    case Finding::Surpassed:
      return prose("A # would have to be a candidate. But at this point of the region, $f$ is # than at all of them.",
                   side.noun, side.comparative);
    case Finding::Unknown: break;
  }
  return prose(
      "Whether there is a # is **not decided**, since #.#", side.noun,
      !found.isContinuous       ? "the function or a constraint is not smooth throughout the region and its edge"
      : !found.isComplete       ? "the candidates come from a search"
      : found.isBounded == true ? "the region is not closed"
      : found.isBounded         ? "the region is unbounded"
                                : "the region was not shown to be bounded",
      found.isComplete ? prose(" If there is one, it is the # value of a candidate.", side.superlative) : Prose());
}

/// Returns its part of the headline.
Prose showExtremum(Answer& answer, const SmoothFunction& f, const Side& side, const GlobalExtrema& found,
                   const Region& region) {
  const GlobalExtremum& extremum = found.*side.extremum;
  std::vector<Formula> lines;
  if (extremum.finding == Finding::Surpassed)
    lines.push_back(spaced({unknownsAre(f.variables, extremum.witness.at), stated(math("f"), extremum.witness.value)}));
  if (extremum.isTaken())
    lines.push_back(
        stated(Formula::row({Formula::function(std::string(side.noun, 3)), math("f")}), extremum.best[0].value));
  answer.step("decide-extremum", prose("Decide on the #", side.noun), reasonFor(side, found, region), std::move(lines));
  if (extremum.finding == Finding::Unknown) return prose("a # that is neither proved nor ruled out", side.noun);
  if (!extremum.isTaken()) return prose("**no #**", side.noun);

  const std::string noun = side.noun;
  const Quantity& value = extremum.best[0].value;
  std::vector<Formula> points;
  for (const Candidate& candidate : extremum.best) {
    if (points.size() < kMostShownCandidates) points.push_back(cellFormula(candidate.at));
  }
  const bool hasSamples =
      std::any_of(extremum.best.begin(), extremum.best.end(), [](const Candidate& c) { return c.isSample; });
  answer.value(noun + "_at", placesOf(extremum.best));
  Result& shown = showQuantity(answer, "global_" + noun, "Global " + noun, math("f"), value);
  shown.main = true;
  shown.note = prose("At $#$#.", commaSeparated(points), hasSamples ? ", and at infinitely many other points" : "");
  return prose("the **#** $#$", side.noun, cellFormula({value}));
}

void checkCandidates(Answer& answer, const SmoothFunction& f, const Region& region, const GlobalExtrema& found) {
  bool holds = true;
  std::size_t count = 0;
  for (const Candidate& candidate : found.candidates) {
    const Intervals at = rangesOf(candidate.at);
    const Interval value = rangeOver(f.simplified, at);
    if (!value.isDefined()) continue;
    ++count;
    holds &= value.meets(candidate.value.range);
    for (const Constraint& constraint : region.constraints) {
      const Interval g = rangeOver(constraint.g, at);
      holds &= g.sign() == 0 || (g.sign() < 0 && !constraint.isEquation());
    }
  }
  if (count > 0)
    answer.check("In interval arithmetic, the candidates meet the constraints and have the values shown.", holds);
  if (!found.minimum.isTaken() && !found.maximum.isTaken()) return;
  count = 0;
  holds = true;
  for (const Intervals& point : samplesOf(region, placesOf(found.candidates))) {
    const Interval value = rangeOver(f.typed, point);
    if (!value.isDefined()) continue;
    ++count;
    if (found.minimum.isTaken()) holds &= !(value.high < found.minimum.best[0].value.range.low);
    if (found.maximum.isTaken()) holds &= !(value.low > found.maximum.best[0].value.range.high);
  }
  if (count == 0) return;
  if (found.isComplete || holds)
    return answer.check(prose("At # of the region, $f$ stays within the values found.", counted(count, "other point")),
                        holds);
  throw Error(ErrorKind::Limit,
              "The search missed a candidate: the function takes values beyond those that it found. Give a box that "
              "holds the region closely.",
              {}, "f");
}

}  // namespace

void showConstrainedExtrema(const Inputs& inputs, Answer& answer, const SmoothFunction& f,
                            const std::vector<Comparison>& comparisons, const Intervals& box) {
  const Region region = regionOf(inputs, comparisons, f.variables);
  const std::optional<Composition> rising = asRisingFunction(f.typed);
  const Objective objective{rising ? SmoothFunction(rising->inner, f.variables) : f, math(rising ? "h" : "f")};
  if (rising) {
    answer.step("take-inner-function", "Go over to the inner function",
                prose("Since $f$ rises with $h$, both are least, and greatest, at the same points."),
                {math("h = #", objective.function.simplified),
                 math("f = #", substituted(rising->outer, {Term::variable(0, "h")}))});
  }
  const std::optional<GlobalExtrema> onSphere = extremaByEigenvalues(answer, objective, region);
  GlobalExtrema found =
      onSphere ? *onSphere
               : inputs.blaming("constraints", [&] { return globalExtremaOf(objective.function.typed, region, box); });
  if (found.candidates.empty() && !found.membership.point) {
    answer.link("The extrema without constraints", "extrema", {{"f", inputs.text("f")}});
    inputs.refuse("constraints",
                  found.membership.isProved
                      ? "The region is empty: no point at which the function is defined meets all the constraints."
                      : "The region seems to be empty: no point was found that meets all the constraints.");
  }
  if (!onSphere) writeFaces(answer, objective, region, found);
  if (rising) applyToValues(rising->outer, found);
  answer.section("The least and the greatest value");
  if (!found.candidates.empty())
    answer.step("compare-candidates", "Compare the candidates", {}, {candidateTable(found)});
  const Prose least = showExtremum(answer, f, kSides[0], found, region);
  const Prose greatest = showExtremum(answer, f, kSides[1], found, region);
  const bool isOpen = found.minimum.finding == Finding::Unknown && found.maximum.finding == Finding::Unknown;
  answer.headline(isOpen
                      ? prose("Whether the function has a least or a greatest value on the region is **not decided**.#",
                              found.candidates.empty() ? "" : " The candidates are listed.")
                      : prose(found.isComplete ? "On the region, the function has # and #."
                                               : "By a search, the function has # and # on the region.",
                              least, greatest));
  answer.value("candidates", placesOf(found.candidates));
  answer.value("complete", found.isComplete);
  if (!found.candidates.empty())
    answer.show("Candidates", {}, candidateTable(found)).main = !found.minimum.isTaken() && !found.maximum.isTaken();
  answer.show("The region", {}, commaSeparated(formulasOf(comparisons))).note = !found.isBounded   ? ""
                                                                                : *found.isBounded ? "It is bounded."
                                                                                                   : "It is unbounded.";
  if (!found.isComplete) {
    answer.warn(
        "A candidate may be missing: some were found by a search, or the function or a constraint has corners that "
        "were not examined.");
  }
  std::vector<Quantities> known = placesOf(found.candidates);
  if (found.membership.point) known.push_back(*found.membership.point);
  checkDerivatives(answer, f, known, box);
  checkCandidates(answer, f, region, found);
  drawRegion(answer, f, region, found, box);
}

}  // namespace quadrica::analysis
