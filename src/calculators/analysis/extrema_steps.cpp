#include "calculators/analysis/extrema_steps.hpp"

#include <cmath>

#include "base/text.hpp"
#include "calculators/analysis/derivative_steps.hpp"
#include "calculators/analysis/settlement_steps.hpp"
#include "calculators/analysis/solving_steps.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"

namespace quadrica::analysis {
namespace {

constexpr std::size_t kMostWrittenPoints = 12;

std::vector<Formula> pointLines(const CriticalSet& set) {
  std::vector<Formula> lines;
  for (const CriticalPoint& point : set.points) {
    if (lines.size() == kMostWrittenPoints) break;
    lines.push_back(statedPoint(math("p_#", lines.size() + 1), point.at));
  }
  if (lines.size() < set.points.size()) lines.push_back(math("⋮"));
  return lines;
}

Prose reasonFor(const CriticalPoint& point) {
  const std::size_t n = point.at.size();
  if (!point.proved)
    return "The gradient vanishes here within rounding errors, but the Hessian is singular or nearly so. Nothing is "
           "proved about this point.";
  switch (point.verdict) {
    case Verdict::Minimum:
      return prose("# an isolated **local minimum**.",
                   n == 1   ? prose("$f′′ > 0$, so this is")
                   : n == 2 ? prose("$\\det H > 0$ and the diagonal is positive, so $H$ is positive definite:")
                            : prose("$H$ is positive definite:"));
    case Verdict::Maximum:
      return prose("# an isolated **local maximum**.",
                   n == 1   ? prose("$f′′ < 0$, so this is")
                   : n == 2 ? prose("$\\det H > 0$ and the diagonal is negative, so $H$ is negative definite:")
                            : prose("$H$ is negative definite:"));
    case Verdict::Saddle:
      return prose(
          "#$H$ is indefinite: $f$ rises in one direction and falls in another. This is a **saddle**, no extremum.",
          n == 2 ? prose("$\\det H < 0$, so ") : Prose());
    case Verdict::Undecided: break;
  }
  return prose("##, so the test leaves this point **undecided**. Only terms of higher order could settle it.",
               n == 1 ? prose("$f′′$ vanishes") : prose("$H$ is only semidefinite"),
               point.isSingular ? "" : ", as far as rounding lets us see");
}

/// The Hessian in numbers: divided by a positive constant that all entries share, or else rounded, if that keeps its
/// signature.
void openDefiniteness(Answer& answer, const Matrix<Quantity>& hessian) {
  const Quantities& h = hessian.entries();
  const auto first = std::find_if(h.begin(), h.end(), [](const Quantity& entry) { return signOf(entry) != 0; });
  if (first == h.end() || !allDefined(rangesOf(h))) return;
  Term unit = 1;
  if (first->exact && !first->isNumber()) {
    const bool hasNumber = first->exact->is(Term::Kind::Product) && (*first->exact)[0].is(Term::Kind::Number);
    unit = hasNumber ? *first->exact / (*first->exact)[0] : *first->exact;
    unit = unit * unit.range().sign();
  }
  bool isExact = true;
  Matrix<Scalar> numbers = hessian.map([&](const Quantity& entry) {
    const Quantity share = entry.exact ? Quantity(*entry.exact / unit) : entry;
    isExact &= share.isNumber();
    return share.isNumber() ? share.exact->number() : 0;
  });
  if (isExact) {
    return answer.opens(
        unit == 1 ? "The definiteness of H" : "The definiteness of H, without its common positive factor",
        "definiteness", {{"q", typed(numbers)}});
  }
  const Rational grain = pow(Rational(10), static_cast<int>(std::floor(std::log10(first->range.size().high))) - 4);
  numbers = hessian.map(
      [&](const Quantity& entry) { return Scalar(grain * round(Rational::fromDouble(entry.range.middle()) / grain)); });
  if (signature(numbers) == certainSignature(hessian))
    answer.opens("The definiteness of H, rounded", "definiteness", {{"q", typed(numbers)}});
}

/// Along a curve of critical points the Hessian fails, but a sum of squares still shows its sign.
void writeEvidentBound(Answer& answer, const SmoothFunction& f) {
  const Term varying = withoutConstant(f.simplified);
  for (const int side : {1, -1}) {
    if (varying.isZero() || !isEvidentlyNotNegative(varying * side) || isEvidentlyPositive(varying * side)) continue;
    const Term level = f.simplified - varying;
    answer.step("bound-by-squares", "Look at the sign",
                prose("The terms of $f$ with variables are never #. So wherever $f = #$, it has a global **#**, even "
                      "if that point is not isolated.",
                      side > 0 ? "negative" : "positive", level, side > 0 ? "minimum" : "maximum"),
                {math(side > 0 ? "f = # ≥ #" : "f = # ≤ #", f.simplified, level)});
  }
}

void writeSecondDerivatives(Answer& answer, const SmoothFunction& f, const CriticalSet& set) {
  const std::size_t n = f.variables.size();
  std::vector<Formula> lines = secondDerivativeLines(f.hessian, f.variables);
  const std::vector<Term>& h = f.hessian.entries();
  if (n > 1 && std::all_of(h.begin(), h.end(), [](const Term& entry) { return entry.key().size() < 60; })) {
    lines.push_back(math("H = #", f.hessian));
    if (n == 2) lines.push_back(math("\\det H = #", determinantOf(f.hessian)));
  }
  Prose text =
      n == 1 ? prose("Near a critical point $f$ changes by about $f′′h^2/2$ in a step $h$.")
             : prose("They form the Hessian $H$. Near a critical point $f$ changes by about $h^tHh/2$ in a step $h$.");
  if (set.hasContinuum && n > 1)
    text += prose(" At a critical point that is not isolated, $H$ is singular and so not definite.");
  answer.step("take-second-derivatives", "Take the second derivatives", std::move(text), std::move(lines));
}

}  // namespace

Formula cellFormula(const Quantities& x) {
  if (isReadable(x)) return pointFormula(x);
  return math("≈ #", x.size() == 1 ? roundedFormula(x[0]) : roundedFormula(x, 6));
}

void checkDerivatives(Answer& answer, const SmoothFunction& f, const std::vector<Quantities>& known,
                      const Intervals& box) {
  if (const std::optional<bool> agrees = agreesAtTestPoint(f, known, box)) {
    return answer.check(
        "At a test point, power series arithmetic gives the same first and second derivatives as the formulas.",
        *agrees);
  }
  throw Error(
      ErrorKind::Domain,
      "No point was found at which the function is smooth and below 10^308. If it is so somewhere, give a box there.",
      {}, "f");
}

Formula boxFormula(const std::vector<Term>& variables, const Intervals& box) {
  std::vector<Formula> sides;
  sides.reserve(box.size());
  for (const Term& x : variables)
    sides.push_back(math("# ≤ # ≤ #", Approximate{box[x.index()].low, 6}, x, Approximate{box[x.index()].high, 6}));
  return commaSeparated(sides);
}

void writeSolving(Answer& answer, const SmoothFunction& f, const CriticalSet& set) {
  answer.section("The critical points");
  writeDifferentiation(answer, math("f"), f.simplified, f.variables);
  std::vector<Formula> equations;
  equations.reserve(f.gradient.size());
  for (const Term& slope : f.gradient) equations.push_back(math("# = 0", slope));
  answer.step("set-gradient", f.variables.size() == 1 ? "Set the derivative to 0" : "Set the gradient to 0",
              "At a local extremum where the function is smooth, every derivative vanishes.", std::move(equations));
  if (set.exact) return writeExactSolving(answer, f.gradient, f.variables, *set.exact);
  answer.step(
      "search-box", "Search for solutions",
      prose("These equations are beyond exact elimination. Newton’s method ran from # starts, most of them spread over "
            "$#$. "
            "Each point that it found was confirmed exactly or by interval arithmetic, unless it says otherwise below.",
            set.search->starts, boxFormula(f.variables, set.search->box)),
      pointLines(set));
}

void writeClassification(Answer& answer, const SmoothFunction& f, const CriticalSet& set,
                         const std::vector<std::optional<Settlement>>& settled) {
  answer.section(set.points.empty() && !set.hasContinuum ? "The second derivatives" : "Their kind");
  if (answer.wantsSteps()) writeSecondDerivatives(answer, f, set);
  for (std::size_t k = 0; k < std::min(set.points.size(), kMostWrittenPoints); ++k) {
    const CriticalPoint& point = set.points[k];
    if (answer.wantsSteps()) {
      const bool isSingle = point.at.size() == 1;
      std::vector<Formula> lines{isSingle ? stated(math("f′′"), point.hessian(0, 0))
                                          : stated(math("H"), point.hessian)};
      if (point.determinant && point.determinant->range.isDefined())
        lines.push_back(stated(math("\\det H"), *point.determinant));
      lines.push_back(stated(math("f"), point.value));
      answer.step("classify-point", prose(isReadable(point.at) ? "At $#$" : "Near $#$", pointFormula(point.at)),
                  reasonFor(point), std::move(lines));
      if (!isSingle && point.proved) openDefiniteness(answer, point.hessian);
    }
    if (settled[k]) writeSettlement(answer, f, point, *settled[k]);
  }
  if (set.points.size() > kMostWrittenPoints) {
    answer.step("classify-other-points",
                prose("Go on with the other #", counted(set.points.size() - kMostWrittenPoints, "point")),
                "The same tests give the lists in the answer.");
  }
  if (set.hasContinuum) writeEvidentBound(answer, f);
}

}  // namespace quadrica::analysis
