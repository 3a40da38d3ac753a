#include "calculators/analysis/lagrange_steps.hpp"

#include "calculators/analysis/derivative_steps.hpp"
#include "calculators/analysis/solving_steps.hpp"
#include "calculators/kit/estimates.hpp"
#include "math/analysis/guards.hpp"
#include "math/analysis/values.hpp"
#include "math/numeric/eigenspaces.hpp"
#include "math/quadrics/quadric.hpp"
#include "report/text_writer.hpp"

namespace quadrica::analysis {
namespace {

using Kind = Face::Kind;

std::vector<Formula> equationLines(const std::vector<Term>& equations) {
  std::vector<Formula> lines;
  lines.reserve(equations.size());
  for (const Term& equation : equations) lines.push_back(math("# = 0", equation));
  return lines;
}

/// "x = 0" for −x, "x + y = 3" for x + y − 3.
Formula edgeFormula(const Term& typed) {
  const Term g = substituted(typed);
  const Term left = withoutConstant(g);
  const Term& first = left.is(Term::Kind::Sum) ? left[0] : left;
  const bool isNegative = first.is(Term::Kind::Product) && first[0].isConstant() && signOf(first[0]) < 0;
  return isNegative ? math("# = #", -left, g - left) : math("# = #", left, left - g);
}

Formula activeFormula(const Region& region, const Face& face) {
  std::vector<Formula> edges;
  edges.reserve(face.active.size());
  for (const std::size_t k : face.active) edges.push_back(edgeFormula(region.constraints[k].g));
  return commaSeparated(edges);
}

/// On a straight edge in the plane, one variable can be put in. Returns whether that was done.
bool writeAlongEdge(Answer& answer, const Objective& objective, const Region& region, const Face& face) {
  const SmoothFunction& f = objective.function;
  if (face.kind != Kind::Determinant || region.constraints[face.active[0]].isEquation() || !guardsOf(f.typed).empty())
    return false;
  const Term& g = face.equations[1];
  if (!derivative(g, 0).isConstant() || !derivative(g, 1).isConstant() || g.isConstant()) return false;
  const std::size_t gone = g.dependsOn(1) ? 1 : 0;
  const Term& kept = f.variables[1 - gone];
  std::vector<Term> values(2, Term::variable(0, kept.key()));
  values[gone] = 0;
  values[gone] = -substituted(g, values) / derivative(g, gone);
  const Term along = substituted(f.simplified, values);
  const Term slope = derivative(along, 0);
  answer.step(
      "restrict-to-edge", prose("Put in $# = #$, and differentiate by $#$", f.variables[gone], values[gone], kept),
      slope.isZero() ? "The function is constant on this edge."
                     : "At an extremum within the edge, this derivative is 0.",
      {math("# = #", objective.name, along), math(slope.isZero() ? "#′ = #" : "#′ = # = 0", objective.name, slope)});
  const std::vector<Term> unknown{values[1 - gone]};
  if (const auto zeros = slope.isConstant() ? std::nullopt : exactZeros({slope}, unknown, {}, true))
    writeExactSolving(answer, {slope}, unknown, *zeros);
  return true;
}

void writeConditions(Answer& answer, const Objective& objective, const Face& face) {
  const SmoothFunction& f = objective.function;
  const std::size_t n = f.variables.size();
  switch (face.kind) {
    case Kind::Inside:
      return answer.step("set-gradient", n == 1 ? "Set the derivative to 0" : "Set the gradient to 0",
                         "At an extremum inside the region, every derivative vanishes.", equationLines(face.equations));
    case Kind::Singular:
      return answer.step("find-singular-points", "Find where the constraints are singular",
                         "Lagrange’s condition says nothing where the gradients of the constraints are 0 or dependent.",
                         equationLines(face.equations));
    case Kind::Crease:
      return answer.step("find-corners", "Find where a root or an absolute value has the argument 0",
                         "The function has no derivative there, so these points are candidates too.",
                         equationLines(face.equations));
    case Kind::Corner: return;
    case Kind::Determinant:
    case Kind::Multipliers: break;
  }
  const std::size_t k = face.active.size();
  const std::vector<Term> g(face.equations.end() - static_cast<std::ptrdiff_t>(k), face.equations.end());
  const std::vector<Term> multipliers = multipliersBeside(f.variables, k);
  std::vector<Formula> combination;
  std::vector<Formula> lines;
  for (std::size_t j = 0; j < k; ++j)
    combination.push_back(k == 1 ? math("# ∇g", multipliers[j]) : math("# ∇g_#", multipliers[j], j + 1));
  for (std::size_t i = 0; i < n; ++i) {
    Term right;
    for (std::size_t j = 0; j < k; ++j) right = right + multipliers[j] * derivative(g[j], i);
    lines.push_back(math("# = #", f.gradient[i], right));
  }
  for (std::size_t j = 0; j < k; ++j) lines.push_back(math("# = # = 0", k == 1 ? math("g") : math("g_#", j + 1), g[j]));
  answer.step("state-lagrange", "Write Lagrange’s equations",
              prose("At an extremum, $∇# = #$#.", objective.name, sumOf(combination),
                    k == 1 ? prose(", unless $∇g = 0$") : Prose(", unless these gradients are dependent")),
              std::move(lines));
  if (face.kind != Kind::Determinant) return;
  const auto factor = [](const Term& term) { return asFactor(toFormula(term)); };
  answer.step(
      "eliminate-multiplier", prose("Eliminate $#$", multipliers[0]),
      prose(
          "Multiply the first equation by $g_#$ and the second by $g_#$, and subtract. This also holds where $∇g = 0$.",
          f.variables[1], f.variables[0]),
      {math("# · # − # · # = # = 0", factor(f.gradient[0]), factor(derivative(g[0], 1)), factor(f.gradient[1]),
            factor(derivative(g[0], 0)), face.equations[0])});
}

std::vector<Formula> outcomeLines(const Objective& objective, const Region& region, const Face& face,
                                  bool withMultipliers) {
  const SmoothFunction& f = objective.function;
  std::vector<Formula> lines;
  for (const Candidate& candidate : face.candidates) {
    std::vector<Formula> parts{unknownsAre(f.variables, candidate.at)};
    const std::vector<Term> names = multipliersBeside(f.variables, withMultipliers ? candidate.multipliers.size() : 0);
    for (std::size_t j = 0; j < names.size(); ++j)
      parts.push_back(stated(toFormula(names[j]), candidate.multipliers[j]));
    parts.push_back(region.contains(candidate.at) ? stated(objective.name, candidate.value)
                                                  : toFormula("on an edge that is left out"));
    lines.push_back(spaced(parts));
  }
  for (const Quantities& point : face.outside) {
    if (lines.size() < 20) lines.push_back(spaced({unknownsAre(f.variables, point), toFormula("outside the region")}));
  }
  return lines;
}

Quantity quantityOf(const Estimate& a) {
  if (a.isExact()) return Term(a.exact());
  const Ball ball = a.ball();
  return Interval(ball.toDouble()) * 1 + Interval(-ball.radius(), ball.radius());
}

}  // namespace

void writeFaces(Answer& answer, const Objective& objective, const Region& region, const GlobalExtrema& found) {
  const SmoothFunction& f = objective.function;
  answer.section("The derivatives");
  writeDifferentiation(answer, objective.name, f.simplified, f.variables);
  std::vector<Formula> corners;
  for (const Face& face : found.faces) {
    // An edge that the region leaves out matters only for showing that an extremum is taken.
    if (region.leavesOut(face.active) && !found.minimum.isTaken() && !found.maximum.isTaken()) continue;
    if (face.kind == Kind::Corner) {
      for (const Formula& line : outcomeLines(objective, region, face, false))
        corners.push_back(f.variables.size() == 1 ? line
                                                  : math("# \\quad ⇒ \\quad #", activeFormula(region, face), line));
      continue;
    }
    answer.section(face.kind == Kind::Inside   ? "Inside the region"
                   : face.kind == Kind::Crease ? "Where the function is not smooth"
                                               : "Where " + toText(activeFormula(region, face)));
    const bool isStraight = writeAlongEdge(answer, objective, region, face);
    if (!isStraight) writeConditions(answer, objective, face);
    if (!isStraight && face.exact) writeExactSolving(answer, face.equations, face.unknowns, *face.exact);
    const bool hasSamples =
        std::any_of(face.candidates.begin(), face.candidates.end(), [](const Candidate& c) { return c.isSample; });
    std::string text =
        face.exact ? "" : "The equations are beyond exact elimination, so Newton’s method ran from many starts. ";
    if (face.candidates.empty()) text += face.exact ? "There is none." : "It found none.";
    if (hasSamples)
      text +=
          "Some solutions are not isolated. The function is constant on each connected piece of them, so one point "
          "stands for the piece.";
    answer.step("list-candidates",
                face.exact ? "Keep the solutions in the region" : "Search for solutions in the region",
                text.empty() ? Prose() : Prose(text), outcomeLines(objective, region, face, !isStraight));
  }
  if (corners.empty()) return;
  answer.section(f.variables.size() == 1 ? "The ends" : "The corners");
  answer.step("list-corners",
              f.variables.size() == 1 ? "Take the ends of the region" : "Take the points where the edges meet",
              "No derivative need vanish there.", std::move(corners));
}

std::optional<GlobalExtrema> extremaByEigenvalues(Answer& answer, const Objective& objective, const Region& region) {
  const SmoothFunction& f = objective.function;
  const std::size_t n = f.variables.size();
  if (n < 2 || region.constraints.size() != 1 || region.hasStrictInequality()) return std::nullopt;
  const std::optional<Polynomial> q = asPolynomial(f.typed, 2);
  const std::optional<Polynomial> g = asPolynomial(region.constraints[0].g, 2);
  if (!q || !g || q->degree() != 2 || g->degree() != 2) return std::nullopt;
  std::vector<std::string> names;
  names.reserve(n);
  for (const Term& x : f.variables) names.push_back(x.key());
  const Quadric form = Quadric::of(*q, names);
  const Quadric sphere = Quadric::of(*g, names);
  const Scalar& scale = sphere.p(0, 0);
  const bool isBall = !region.constraints[0].isEquation();
  if (form.b != std::vector<Scalar>(n) || sphere.b != form.b || sphere.p != Matrix<Scalar>::identity(n, scale) ||
      scale.sign() * sphere.gamma.sign() >= 0 || (isBall && scale.sign() < 0))
    return std::nullopt;
  const std::optional<ExactSpectrum> spectrum = exactSpectrum(form.p, kFullPrecisionBits);
  const auto spaces = spectrum ? eigenspacesOf(form.p, *spectrum) : std::nullopt;
  if (!spaces) return std::nullopt;

  const Scalar square = -sphere.gamma / scale;
  const Estimate radius = rootOf(Estimate(square));
  GlobalExtrema found{.isBounded = true};
  std::vector<Formula> lines;
  bool isSingular = false;
  for (const Eigenspace& space : *spaces) {
    const Estimate& eigenvalue = space.eigenvalue.value;
    const bool isFlat = eigenvalue.sign() == 0;
    isSingular |= isFlat;
    for (std::size_t k = 0; k < space.orthonormal.rows(); ++k) {
      for (const int side : {-1, 1}) {
        Candidate& candidate = found.candidates.emplace_back();
        for (const Estimate& entry : space.orthonormal.row(k))
          candidate.at.push_back(quantityOf(entry * radius * side));
        candidate.isSample = space.orthonormal.rows() > 1 || (isBall && isFlat);
        candidate.multipliers = {quantityOf(eigenvalue)};
        candidate.value = quantityOf(eigenvalue * square + form.gamma);
      }
      const Candidate& last = found.candidates.back();
      lines.push_back(spaced({stated(math("λ"), last.multipliers[0]),
                              math(isReadable(last.at) ? "±#" : "≈ ±#", last.at), stated(objective.name, last.value)}));
    }
  }
  if (isBall) found.candidates.push_back({.at = Quantities(n), .isSample = isSingular, .value = Term(form.gamma)});
  concludeOnBoundedRegion(found);

  answer.step(
      "write-form-matrix", "Write the form with its matrix", "Each mixed coefficient is halved.",
      {math("# = #", objective.name, sumOf({math("vPv^t"), form.gamma.isZero() ? Formula() : toFormula(form.gamma)})),
       spaced({math("v = #", f.variables), math("P = #", form.p)})});
  answer.step(
      "state-lagrange", "Write Lagrange’s equations",
      prose("On the sphere $g = vv^t − # = 0$, the condition $∇# = λ∇g$ says that $v$ is an eigenvector of $P$. There "
            "$vPv^t = λvv^t = #$.#",
            square, objective.name, multipleOf(square, math("λ")),
            isBall ? prose(" Inside the ball, a zero gradient means $vP = 0$, and so the same value as at the origin.")
                   : Prose()),
      {math("2vP = 2λv")});
  answer.step("find-eigenvectors", prose("Scale the eigenvectors of $P$ to the length $#$", radius),
              spaces->size() < n
                  ? "For a repeated eigenvalue, every vector of that length in the span of these serves too."
                  : "",
              std::move(lines));
  answer.opens("The eigenvalues and eigenvectors of P", "eigen", {{"A", typed(form.p)}});
  return found;
}

}  // namespace quadrica::analysis
