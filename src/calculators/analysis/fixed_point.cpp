#include <set>

#include "base/text.hpp"
#include "calculators/analysis/derivative_steps.hpp"
#include "calculators/analysis/iteration_report.hpp"
#include "calculators/analysis/solving_steps.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/estimates.hpp"
#include "calculators/kit/read_function.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/kit/system_input.hpp"
#include "calculators/kit/typeset_term.hpp"
#include "math/analysis/values.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/numbers/size.hpp"
#include "math/numeric/decompositions.hpp"
#include "math/numeric/spectral_radius.hpp"

namespace quadrica::analysis {
namespace {

constexpr int kMostIterations = 1000;
constexpr std::size_t kLargestIteratedMatrix = 20;
constexpr std::size_t kLargestIteratedWithRoots = 6;
constexpr std::size_t kMostDifferentRoots = 3;
/// Of an exact iterate's entries, summed.
constexpr std::size_t kLongestIterateBits = 40'000;
/// A map that is not affine is followed at least so far, to see whether it settles.
constexpr std::size_t kIterationsLookedAhead = 200;

std::vector<Scalar> readStart(const Inputs& inputs, std::size_t n) {
  if (!inputs.has("x0")) return std::vector<Scalar>(n);
  if (inputs.vector("x0").size() != n)
    inputs.refuse("x0", "The start needs " + counted(n, "coordinate") + ", one for each row of A.");
  if (!isReal(inputs.matrix("x0")))
    inputs.refuse("x0", "For an affine map the start must hold real numbers: fractions, decimals or square roots.");
  return inputs.vector("x0");
}

std::vector<Quantities> affinePath(const Inputs& inputs, const Matrix<Scalar>& a, const Matrix<Scalar>& b,
                                   std::size_t count) {
  Matrix<Scalar> x = Matrix<Scalar>::fromColumn(readStart(inputs, a.rows()));
  std::vector<Quantities> path{exactly(x.entries())};
  while (path.size() <= count) {
    x = a * x + b;
    std::size_t bits = 0;
    for (const Scalar& entry : x.entries()) bits += longestBits(entry);
    if (bits > kLongestIterateBits) {
      inputs.refuse("iterations",
                    "The exact iterates grow too long after " + counted(path.size() - 1, "step") + ". Ask for fewer.",
                    ErrorKind::Limit);
    }
    path.push_back(exactly(x.entries()));
  }
  return path;
}

void writeAffineContraction(Answer& answer, const Matrix<Scalar>& a, const std::optional<Contraction>& contraction) {
  const Norm::Kind kind = contraction ? contraction->norm.kind : Norm::Kind::Weighted;
  std::vector<Formula> lines{math("\\norm{A}_∞ = #", largestRowSum(a))};
  if (kind != Norm::Kind::Maximum) lines.push_back(math("\\norm{A}_1 = #", largestRowSum(a.transposed())));
  if (kind == Norm::Kind::Euclidean)
    lines.push_back(math("\\norm{A}_2 ≤ #", numeral(toDecimal(contraction->kappa.rational(), 6))));
  answer.step(
      "find-norm", "Look for a norm in which the map contracts",
      prose("Since $φ(x) − φ(y) = A(x − y)$, every induced norm of $A$ is a Lipschitz constant. The maximum norm "
            "induces the largest sum of absolute values in a row#. #",
            kind == Norm::Kind::Maximum ? "" : ", the sum norm the largest in a column",
            kind == Norm::Kind::Weighted ? prose("Neither is below 1.")
                                         : prose("In # it is below 1.", nameOf(contraction->norm))),
      std::move(lines));
  if (!contraction || kind != Norm::Kind::Weighted) return;
  answer.step(
      "make-norm", "Make a norm that fits",
      prose("Solve $P − A^tPA = E$. This $P$ is positive definite, and in the norm $\\norm{x}_P = \\sqrt{x^tPx}$ "
            "the matrix $A$ shortens every vector."),
      {math("P = #", contraction->norm.weight),
       math("\\norm{A}_P ≤ #", numeral(toDecimal(contraction->kappa.rational(), 6)))});
}

struct FixedPoints {
  std::optional<Quantities> only;
  bool areMany = false;
};

FixedPoints solveForFixedPoint(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  const Matrix<Scalar> system = Matrix<Scalar>::identity(a.rows()) - a;
  const auto solution = solve(system, b);
  const bool unique = rank(system) == a.rows();
  std::vector<Formula> lines{math("#ξ = #", system, b)};
  if (unique) lines.push_back(math("ξ = #", solution->entries()));
  answer.step(
      "solve-fixed-point", "Solve for the fixed point",
      prose("$ξ = Aξ + b$ is the linear system $(E − A)ξ = b$.#", unique     ? ""
                                                                  : solution ? " It has infinitely many solutions."
                                                                             : " It has no solution."),
      std::move(lines));
  answer.opens("Solve (E − A)ξ = b", "solve", augmentedInput(system, b));
  if (!unique) {
    answer.show("Fixed points", {}, toFormula(solution ? "infinitely many" : "none")).main = true;
    const std::vector<Scalar> kept = kernel(system).row(0);
    answer.check(prose("$A$ leaves the vector $#$ as it is, so it has the eigenvalue 1.", kept), a * kept == kept);
    return {.areMany = solution.has_value()};
  }
  answer.check(prose("The fixed point satisfies $Aξ + b = ξ$ exactly."), a * *solution + b == *solution);
  showPoint(answer, "fixed_point", "Fixed point", math("ξ"), exactly(solution->entries()));
  return {exactly(solution->entries())};
}

/// For a map with infinitely many fixed points: whether every start leads to one of them.
bool convergesToManyLimits(Answer& answer, const Matrix<Scalar>& a) {
  const bool converges = powersConverge(a);
  answer.step("test-limits", "See whether each start has a limit of its own",
              prose("For any fixed point $ξ$, $x_n − ξ = A^n(x_0 − ξ)$. The powers of $A$ have a limit exactly if the "
                    "eigenvalue 1 has as many independent eigenvectors as its multiplicity, and all other eigenvalues "
                    "are below 1 in size. Here that is #.",
                    converges ? "so" : "not so"));
  return converges;
}

void requireWorkableSize(const Inputs& inputs, const Matrix<Scalar>& a, const Matrix<Scalar>& b) {
  std::set<Integer> radicands;
  const Matrix<Scalar> all = beside(beside(a, b), Matrix<Scalar>::fromColumn(readStart(inputs, a.rows())));
  for (const Scalar& entry : all.entries()) {
    const Surd number = entry.surd();
    for (const Surd::Term& term : number.terms()) radicands.insert(term.radicand);
  }
  radicands.erase(1);
  if (radicands.size() > kMostDifferentRoots)
    inputs.refuse("A",
                  "A, b and the start may hold at most " + counted(kMostDifferentRoots, "different square root") + ".",
                  ErrorKind::Limit);
  const std::size_t most = isRational(a) ? kLargestIteratedMatrix : kLargestIteratedWithRoots;
  if (a.rows() > most)
    inputs.refuse("A",
                  (isRational(a) ? "The matrix may have at most " : "With square roots, the matrix may have at most ") +
                      counted(most, "row") + ".",
                  ErrorKind::Limit);
}

void runOnAffineMap(const Inputs& inputs, Answer& answer, std::size_t count) {
  for (const char* name : {"A", "b"}) {
    if (!inputs.has(name))
      inputs.refuse(name, "Give both A and b for the map Ax + b, or else a map as a formula.", ErrorKind::Notation);
  }
  const Matrix<Scalar>& a = inputs.matrix("A");
  const auto b = Matrix<Scalar>::fromColumn(inputs.vector("b"));
  if (b.rows() != a.rows())
    inputs.refuse("b", "The vector b needs " + counted(a.rows(), "entry", "entries") + ", one for each row of A.");
  requireWorkableSize(inputs, a, b);

  Iteration iteration{.path = affinePath(inputs, a, b, count), .contraction = affineContraction(a)};
  writeAffineContraction(answer, a, iteration.contraction);
  const SpectralRadius radius = exactSpectralRadius(a);
  const bool contracts = radius.isBelowOne.value();
  if (iteration.contraction) {
    answer.check(prose("The eigenvalues of $A$ all lie inside the unit circle, as they must for a contraction."),
                 contracts);
  } else {
    answer.step(
        "let-eigenvalues-decide", "Let the eigenvalues decide",
        prose("All starts lead to one and the same limit exactly if the spectral radius $ρ$, the largest size of an "
              "eigenvalue, is below 1. #",
              contracts ? "It is, so some other norm serves." : "It is not, so the map contracts in no norm."),
        {quadrica::stated(math("ρ"), radius.value)});
    if (isRational(a) && isClassroomSize(a)) answer.opens("The eigenvalues of A", "eigen", {{"A", typed(a)}});
  }
  const FixedPoints fixed = solveForFixedPoint(answer, a, b);
  iteration.fixedPoint = fixed.only;
  const bool converges = contracts || (fixed.areMany && convergesToManyLimits(answer, a));
  answer.value("converges", converges);
  answer.headline(prose(
      contracts ? "The iteration **converges** from every start."
      : converges
          ? "The iteration **converges** from every start, but its limit depends on the start."
          : "The iteration **does not converge** from every start, since $A$ has an eigenvalue of size 1 or more."));
  if (a.rows() == 1) iteration.graph = Term(a(0, 0)) * Term::variable(0, "x") + b(0, 0);
  showIteration(answer, iteration);
  showEstimate(answer, "spectral_radius", "Spectral radius of A", math("ρ"), radius.value);
}

void writeLocalContraction(Answer& answer, const TypedFunction& map, const EquationSystem& system,
                           const Contraction& contraction) {
  const bool single = map.variables.size() == 1;
  for (const Term& x : map.variables)
    writeDifferentiation(answer, single ? math("φ") : math("φ_#", x.index() + 1), system.equations[x.index()],
                         map.variables);
  std::vector<Formula> lines{single ? math("φ′ = #", system.jacobian(0, 0)) : math("∇φ = #", system.jacobian)};
  for (const Term& x : map.variables) {
    const Interval& side = contraction.box[x.index()];
    lines.push_back(
        math("# \\text{ from about } # \\text{ to } #", x, Approximate{side.low, 5}, Approximate{side.high, 5}));
  }
  lines.push_back(
      math(single ? "\\abs{φ′} ≤ κ = #" : "\\norm{∇φ} ≤ κ = #", numeral(toDecimal(contraction.kappa.rational(), 6))));
  answer.step(
      "show-contraction", "Show that the map contracts",
      prose("Take the closed ball about $ξ$, in #, that just reaches $x_#$. Interval arithmetic bounds the derivative "
            "on it by some $κ < 1$. By the mean value theorem $κ$ is a Lipschitz constant there, so the ball is mapped "
            "into itself.",
            nameOf(contraction.norm), contraction.first),
      std::move(lines));
}

Prose withoutContraction(const EquationSystem& system, const std::optional<Quantities>& fixed) {
  if (!fixed) return "No fixed point was found near the iterates, so Banach’s theorem says nothing about them.";
  const std::vector<double> x = middlesOf(rangesOf(*fixed));
  const Matrix<double> slopes = system.jacobian.map([&](const Term& entry) { return roundedAt(entry, x); });
  const double radius = allFinite(slopes.entries()) ? floatingSpectralRadius(slopes).value_or(0) : 0;
  if (radius > 1.001)
    return prose("The fixed point **repels**: near it, a step multiplies errors by up to about $#$.",
                 Approximate{radius, 3});
  return prose(
      "Convergence is **not proved**: no ball about the fixed point was found that holds an iterate and on which the "
      "map contracts.");
}

/// Exactly, if the equations allow it.
void writeFixedPoint(Answer& answer, const TypedFunction& map, const EquationSystem& system, const Quantities& fixed) {
  std::vector<Term> gaps;
  std::vector<Formula> lines;
  for (const Term& x : map.variables) {
    gaps.push_back(system.equations[x.index()] - x);
    lines.push_back(math("# = #", system.equations[x.index()], x));
  }
  const std::optional<ExactZeros> zeros =
      answer.wantsSteps() ? exactZeros(gaps, map.variables, map.components, true) : std::nullopt;
  answer.step("state-fixed-point", "Write the equation of a fixed point",
              prose("To know the true error, solve $φ(ξ) = ξ$."), std::move(lines));
  if (zeros) writeExactSolving(answer, gaps, map.variables, *zeros);
  answer.step("find-fixed-point", zeros ? "Take the solution near the iterates" : "Solve it by Newton’s method",
              zeros ? Prose() : Prose("The solution is confirmed exactly or by interval arithmetic."),
              {statedPoint(math("ξ"), fixed)});
}

void checkIterates(const Inputs& inputs, Answer& answer, const TypedFunction& map, const EquationSystem& system,
                   const std::vector<Quantities>& path) {
  const Intervals start = rangesOf(path[0]);
  bool holds = true;
  for (std::size_t i = 0; i < start.size(); ++i) {
    const auto agrees =
        agreesWithSeries(map.components[i], start, rangesOf(quantitiesAt(system.jacobian.row(i), path[0])), {});
    if (!agrees)
      inputs.refuse("x0", "At this start the map or its slope is beyond 10^308, or drowns in rounding errors.",
                    ErrorKind::Limit);
    holds &= *agrees;
    for (std::size_t k = 1; k < path.size(); ++k) {
      const Interval image = rangeOver(system.equations[i], rangesOf(path[k - 1]));
      holds &= !image.isDefined() || image.meets(path[k][i].range);
    }
  }
  answer.check(
      "The simplified map takes each iterate to the next, and power series arithmetic confirms its slopes at the "
      "start.",
      holds);
}

void runOnFormula(const Inputs& inputs, Answer& answer, std::size_t count) {
  if (inputs.has("A") || inputs.has("b"))
    inputs.refuse("map", "Give either A and b, or a map as a formula, not both. Clear the others to use this one.");
  const TypedFunction map = readFunction(inputs, "map", inputs.has("x0") ? inputs.vector("x0").size() : 1);
  const std::size_t n = map.variables.size();
  if (map.components.size() != n) {
    inputs.refuse("map", "To be iterated, a map in " + counted(n, "variable") + " needs " + counted(n, "component") +
                             ", but this has " + std::to_string(map.components.size()) + ".");
  }
  const std::vector<Term> start = inputs.has("x0") ? readPoint(inputs, "x0", map.variables) : std::vector<Term>(n);
  requireSmooth(map.components, start, "map");
  const EquationSystem system(
      Matrix<Term>::fromRow(map.components).map([](const Term& f) { return substituted(f); }).entries());

  Iteration iteration{
      iterates(map.components, system, {start.begin(), start.end()}, std::max(count, kIterationsLookedAhead))};
  checkIterates(inputs, answer, map, system, iteration.path);
  iteration.fixedPoint = fixedPointNear(map.components, map.variables, iteration.path);
  if (const auto& fixed = iteration.fixedPoint) {
    writeFixedPoint(answer, map, system, *fixed);
    showPoint(answer, "fixed_point", "Fixed point", math("ξ"), *fixed);
    bool stays = true;
    for (std::size_t i = 0; i < n; ++i) stays &= quantityAt(map.components[i], *fixed).range.meets(fixed->at(i).range);
    answer.check("The map as typed takes the fixed point to itself, within rounding.", stays);
    iteration.contraction = localContraction(map.components, system, iteration.path, *fixed);
  }
  if (iteration.contraction) {
    writeLocalContraction(answer, map, system, *iteration.contraction);
    answer.value("converges", true);
  }
  answer.headline(iteration.contraction ? prose("The iteration **converges** from this start.")
                                        : withoutContraction(system, iteration.fixedPoint));
  if (iteration.path.size() <= count) {
    answer.warn(
        prose("The iteration stops at $x_#$: there the map is not smooth, or its value overflows or drowns in rounding "
              "errors.",
              iteration.path.size() - 1));
  }
  iteration.path.resize(std::min(iteration.path.size(), count + 1));
  if (n == 1) iteration.graph = map.components[0];
  showIteration(answer, iteration);
}

void run(const Inputs& inputs, Answer& answer) {
  const auto count = static_cast<std::size_t>(inputs.count("iterations", 0, kMostIterations));
  inputs.has("map") ? runOnFormula(inputs, answer, count) : runOnAffineMap(inputs, answer, count);
}

const Registration kFixedPoint({
    .id = "fixed-point",
    .title = "Fixed-point iteration",
    .chapter = Chapter::Analysis,
    .order = 30,
    .summary = "Iterates a map, decides whether it contracts, and sets Banach’s three estimates beside the true error.",
    .keywords = {"Banach", "contraction", "Lipschitz constant", "a priori", "a posteriori", "Heron", "cobweb",
                 "recursive sequence"},
    .phrases = {{"fixed point", "fixed_point"}},
    .inputs =
        {{.name = "A",
          .label = "Matrix A",
          .kind = InputKind::SquareMatrix,
          .entries = Entries::Reals,
          .optional = true,
          .help = "For the affine map φ(x) = Ax + b."},
         {.name = "b", .label = "Vector b", .kind = InputKind::Vector, .entries = Entries::Reals, .optional = true},
         {.name = "map",
          .label = "Map φ in place of A and b",
          .kind = InputKind::Expression,
          .optional = true,
          .help = "In place of A and b: a formula such as cos(x), or a list of them."},
         {.name = "x0",
          .label = "Start x₀",
          .kind = InputKind::Vector,
          .entries = Entries::Letters,
          .optional = true,
          .help = "If empty, the origin."},
         {.name = "iterations", .label = "Steps", .kind = InputKind::Integer, .fallback = "10"}},
    .values = {{"x", "The last iterate."},
               {"fixed_point", "The fixed point: of an affine map if it is unique, of another if one was found."},
               {"converges",
                "Whether an affine iteration converges from every start. For another map it is true if convergence "
                "from this start is proved, and otherwise left out."},
               {"kappa", "The Lipschitz constant below 1, if one was found."},
               {"error",
                "The true error of the last iterate, where the estimates apply; 0 if it is below the rounding errors."},
               {"estimates",
                "Banach’s three bounds on it: from the first error, a priori, a posteriori. One that is below the "
                "rounding errors is raised to them."},
               {"spectral_radius", "The spectral radius of A."}},
    .presets = {{"An affine contraction", {{"A", "[0, -3/25; 0, -41/50]"}, {"b", "(1/5, 11/10)"}}},
                {"Heron’s method for √2", {{"map", "x/2 + 1/x"}, {"x0", "1"}, {"iterations", "4"}}},
                {"The cosine", {{"map", "cos(x)"}, {"x0", "1"}}},
                {"A spiral that needs its own norm",
                 {{"A", "[1/2, -3/2; 1/4, 1/2]"}, {"b", "(1, 1)"}, {"iterations", "20"}}},
                {"Two equations", {{"map", "(cos(y)/2, sin(x + y)/3 + 1/2)"}, {"x0", "(1, 1)"}}},
                {"No convergence", {{"A", "[1, 1/2; -1/2, 1]"}, {"b", "(1, 0)"}}}},
    .growth = Growth::OwnLimits,
    .run = run,
});

}  // namespace
}  // namespace quadrica::analysis
