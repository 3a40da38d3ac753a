#include "calculators/analysis/extrema_steps.hpp"

#include <functional>

#include "base/text.hpp"
#include "calculators/analysis/derivative_steps.hpp"
#include "math/analysis/algebraic.hpp"
#include "math/polynomials/factorisation.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kHighestWrittenEliminant = 16;
constexpr std::size_t kMostWrittenPoints = 12;

/// The irreducible factors with whole coefficients, and the real roots.
std::vector<Formula> rootLines(const Univariate& eliminant, const Term& variable) {
  if (eliminant.degree() > kHighestWrittenEliminant) {
    return {math("\\text{a polynomial of degree }#\\text{ in }#", eliminant.degree(), variable)};
  }
  if (eliminant.degree() == 1) return {math("# = #", variable, -eliminant.coefficient(0) / eliminant.leading())};
  std::vector<Formula> factors;
  for (const auto& [polynomial, multiplicity] : factoriseOverRationals(eliminant)) {
    const Formula factor =
        toFormula(Univariate(primitiveMultiple(polynomial.coefficients()))(Scalar::letter(variable.key())));
    factors.push_back(multiplicity > 1                            ? math("#^#", asBase(factor), multiplicity)
                      : polynomial.degree() == eliminant.degree() ? factor
                                                                  : asFactor(factor));
  }
  Quantities roots;
  for (AlgebraicNumber& root : algebraicRoots(eliminant)) roots.push_back(root.quantity());
  return {math("# = 0", Formula::row(std::move(factors))),
          roots.empty() ? toFormula("no real root")
                        : math(isReadable(roots) ? "# = #" : "# ≈ #", variable, commaSeparated(formulasOf(roots)))};
}

std::vector<Formula> pointLines(const CriticalSet& set) {
  std::vector<Formula> lines;
  for (const CriticalPoint& point : set.points) {
    if (lines.size() == kMostWrittenPoints) break;
    lines.push_back(statedPoint(math("p_#", lines.size() + 1), point.at));
  }
  if (lines.size() < set.points.size()) lines.push_back(math("⋮"));
  return lines;
}

void writeElimination(Answer& answer, const SmoothFunction& f, const CriticalSet& set) {
  const bool shares = set.commonFactor.degree() > 0;
  if (shares) {
    answer.step(
        "Split off the common factor",
        Prose("Both derivatives vanish wherever this factor does. ") +
            (set.hasContinuum
                 ? "Its real zeros include a curve. Any that lie on no branch of it are isolated critical points."
                 : "Its real zeros form no curve, so any that there are count as isolated critical points.") +
            " Divide it out of both equations, as often as it goes.",
        {math("# = 0", set.commonFactor)});
  }
  if (set.eliminants[0].degree() < 1 || set.eliminants[1].degree() < 1) {
    answer.step(shares ? "Nothing else solves the equations" : "The equations contradict each other",
                "Eliminating a variable leaves a constant that is not 0.", pointLines(set));
    return;
  }
  for (std::size_t kept = 0; kept < 2; ++kept) {
    answer.step(prose("Eliminate $#$", f.variables[1 - kept]),
                kept == 0 ? prose("Read both equations as polynomials in $#$. They have a common root only where their "
                                  "resultant vanishes, a determinant of their coefficients that holds $#$ alone.",
                                  f.variables[1], f.variables[0])
                          : Prose("In the same way:"),
                rootLines(set.eliminants[kept], f.variables[kept]));
  }
  answer.step("Pair the roots",
              Prose("Not every pair solves both equations. The greatest common divisor of the two equations tells "
                    "exactly which do. ") +
                  (set.points.empty() ? "No isolated point is left." : "The isolated critical points are:"),
              pointLines(set));
}

Prose reasonFor(const CriticalPoint& point, bool exact) {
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
               exact ? "" : ", as far as rounding lets us see");
}

}  // namespace

Formula boxFormula(const std::vector<Term>& variables, const Intervals& box) {
  std::vector<Formula> sides;
  sides.reserve(box.size());
  for (const Term& x : variables)
    sides.push_back(math("# ≤ # ≤ #", Approximate{box[x.index()].low, 6}, x, Approximate{box[x.index()].high, 6}));
  return commaSeparated(sides);
}

void writeSolving(Answer& answer, const SmoothFunction& f, const CriticalSet& set, const Intervals& box) {
  if (!answer.wantsSteps()) return;
  answer.section("The critical points");
  writeDifferentiation(answer, math("f"), f.simplified, f.variables);
  std::vector<Formula> equations;
  equations.reserve(f.gradient.size());
  for (const Term& slope : f.gradient) equations.push_back(math("# = 0", slope));
  answer.step("Set the gradient to 0", "At a local extremum every derivative vanishes.", std::move(equations));
  if (!box.empty()) {
    answer.step(
        "Search the box",
        prose(
            "These equations are beyond exact elimination. Newton’s method ran from # starts spread over $#$. "
            "Each point that it found was confirmed exactly or by interval arithmetic, unless it says otherwise below.",
            set.starts, boxFormula(f.variables, box)),
        pointLines(set));
  } else if (set.eliminants.size() == 2) {
    writeElimination(answer, f, set);
  } else if (set.eliminants.size() == 1 && set.eliminants[0].degree() > 0) {
    answer.step("Find the real roots",
                "Factor the derivative. Roots of factors above degree 2 are isolated exactly, then rounded.",
                rootLines(set.eliminants[0], f.variables[0]));
  } else {
    answer.step("Solve the linear system",
                set.hasContinuum ? "Its matrix, the Hessian, is singular, and its solutions fill an affine subspace."
                : set.points.empty() ? "It has no solution."
                                     : "Its matrix, the Hessian, is regular, so there is one solution.",
                pointLines(set));
  }
}

void writeClassification(Answer& answer, const SmoothFunction& f, const CriticalSet& set) {
  if (!answer.wantsSteps() || set.points.empty()) return;
  answer.section("Their kind");
  answer.step(
      "Take the second derivatives",
      f.variables.size() == 1
          ? prose("Near a critical point $f$ changes by about $f′′h^2/2$ in a step $h$.")
          : prose("They form the Hessian $H$. Near a critical point $f$ changes by about $h^tHh/2$ in a step $h$."),
      secondDerivativeLines(f.hessian, f.variables));
  for (std::size_t k = 0; k < std::min(set.points.size(), kMostWrittenPoints); ++k) {
    const CriticalPoint& point = set.points[k];
    const Quantities& h = point.hessian.entries();
    std::vector<Formula> lines{point.at.size() == 1 ? stated(math("f′′"), point.hessian(0, 0))
                                                    : stated(math("H"), point.hessian)};
    if (point.determinant && point.determinant->range.isDefined())
      lines.push_back(stated(math("\\det H"), *point.determinant));
    lines.push_back(stated(math("f"), point.value));
    answer.step(prose(isReadable(point.at) ? "At $#$" : "Near $#$", pointFormula(point.at)),
                reasonFor(point, set.starts == 0 || std::all_of(h.begin(), h.end(), std::mem_fn(&Quantity::isNumber))),
                std::move(lines));
  }
  if (set.points.size() > kMostWrittenPoints) {
    answer.step(prose("Go on with the other #", counted(set.points.size() - kMostWrittenPoints, "point")),
                "The same test gives the lists in the answer.");
  }
}

}  // namespace quadrica::analysis
