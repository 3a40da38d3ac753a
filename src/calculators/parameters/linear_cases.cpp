// Rank, solutions, inverses and radicals of matrices with letters.

#include "base/text.hpp"
#include "calculators/kit/determinant_check.hpp"
#include "calculators/kit/general_solution.hpp"
#include "calculators/kit/kernel_steps.hpp"
#include "calculators/parameters/case_table.hpp"
#include "calculators/parameters/safe_elimination.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/polynomials/factors.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

/// A general result may divide by something that is 0 at values which are not special otherwise.
Prose whereDefined(const Matrix<Scalar>& result) {
  const Scalar denominator(commonDenominator(result.entries()));
  if (parametersOf({denominator}).empty()) return {};
  return prose("This holds where $#$. ", notZeroFormula(denominator));
}

/// The table of the ranks with its working. Returns the general reduced echelon form.
Echelon<Scalar> showRanks(const Inputs& inputs, Answer& answer, const char* input, const Matrix<Scalar>& a,
                          const char* calculator) {
  requireRealLetters(inputs, input, a.entries());
  const SafeElimination elimination(a, a.columns());
  RankFamily family(elimination.matrix());
  std::vector<Scalar> critical = elimination.critical();
  critical.emplace_back(family.critical());
  CaseTable table({.calculator = calculator,
                   .inputsAt = matrixAt(input, a),
                   .lead = "The rank is",
                   .heading = "rank",
                   .entries = a.entries(),
                   .critical = critical,
                   .decide =
                       [&](Place& place) {
                         const std::size_t found = family.at(place);
                         return Outcome{found, prose("$#$", found)};
                       },
                   .onNumbers = [&](const Substitution& values) { return rank(substitute(a, values)); }});
  table.show(answer);
  elimination.write(answer, table, family.general());
  return reducedEchelon(elimination.matrix(), a.columns());
}

void showKernel(Answer& answer, const char* name, const char* label, const Matrix<Scalar>& a,
                const Echelon<Scalar>& reduced) {
  const Matrix<Scalar> basis = withoutDenominators(kernelOf(reduced, a.columns()));
  Result& shown = showSubspace(answer, name, label, {}, basis);
  if (basis.rows() == 0) return;
  shown.note += whereDefined(reduced.matrix);
  answer.check("The matrix sends the general kernel’s basis to 0, for all values.", (a * basis.transposed()).isZero());
}

Outcome solvability(std::size_t unknowns, std::size_t ofMatrix, std::size_t augmented) {
  if (augmented > ofMatrix) return {"none", "no solution"};
  if (ofMatrix == unknowns) return {"one", "exactly one solution"};
  return {"many", "solutions with " + counted(unknowns - ofMatrix, "free unknown")};
}

/// As they were typed, so that the unknowns keep their names.
InputTexts systemAt(const LinearSystem& system, const Substitution& values) {
  const LinearSystem at{substitute(system.a, values), substitute(system.b, values), system.unknowns};
  const auto isMissing = [&](std::size_t j) { return Matrix<Scalar>::fromRow(at.a.column(j)).isZero(); };
  bool keepsNames = system.isTypedAsEquations && !hasLetters(beside(at.a, at.b));
  for (std::size_t j = 0; j < at.a.columns(); ++j) keepsNames &= !isMissing(j);
  if (!keepsNames) return at.texts();
  std::vector<std::string> equations(at.a.rows());
  for (std::size_t i = 0; i < at.a.rows(); ++i)
    equations[i] = join({typed(linearForm(at.a.row(i), at.unknowns)), typed(at.b(i, 0))}, " = ");
  return {{"A", join(equations, "\n")}};
}

/// What a reduced system gives; empty if it has no solution.
Formula solutionFormula(const LinearSystem& system, const Echelon<Scalar>& reduced) {
  const std::optional<Matrix<Scalar>> particular = solutionOf(reduced, system.a.columns());
  if (!particular || particular->columns() > 1) return {};
  const Matrix<Scalar> directions = kernelOf(reduced, system.a.columns());
  const std::vector<Formula> letters = parameterLetters(system, directions.rows());
  std::vector<Formula> terms{particular->isZero() && !letters.empty() ? Formula() : toFormula(particular->entries())};
  for (std::size_t k = 0; k < letters.size(); ++k) terms.push_back(math("# #", letters[k], directions.row(k)));
  return math("# = #", system.symbol(), sumOf(terms));
}

void writeBackSubstitution(Answer& answer, const LinearSystem& system, const Matrix<Scalar>& particular,
                           const Echelon<Scalar>& reduced) {
  if (particular.columns() > 1 || !answer.wantsSteps()) return;
  const std::size_t count = system.unknowns.size();
  std::vector<Formula> lines;
  for (std::size_t i = reduced.pivots.size(); i-- > 0;) {
    const std::size_t pivot = reduced.pivots[i];
    std::vector<Formula> terms{particular(pivot, 0).isZero() ? Formula() : factoredFormula(particular(pivot, 0))};
    for (std::size_t j = pivot + 1; j < count; ++j)
      terms.push_back(multipleOf(-reduced.matrix(i, j), letterFormula(system.unknowns[j])));
    lines.push_back(math("# = #", letterFormula(system.unknowns[pivot]), sumOf(terms)));
  }
  answer.step(
      "general-case", "Solve the general case",
      "Away from the special values we may divide. Solve the last row, and put the result into those above it. " +
          whereDefined(reduced.matrix),
      std::move(lines));
}

}  // namespace

void rankWithLetters(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Echelon<Scalar> reduced = showRanks(inputs, answer, "A", a, "rank");
  answer.value("rank", reduced.pivots.size());
  answer.value("image", Matrix<Scalar>::generate(reduced.pivots.size(), a.rows(), [&](std::size_t k, std::size_t i) {
                 return a(i, reduced.pivots[k]);
               }));
  answer.result("rref", "General reduced row echelon form", {}, reduced.matrix).note = whereDefined(reduced.matrix);
  showKernel(answer, "kernel", "General kernel", a, reduced);
}

void radicalWithLetters(const Inputs& inputs, Answer& answer, const Matrix<Scalar>& p) {
  answer.section("The radical");
  answer.step("solve", prose("Solve $Px^t = 0$"),
              prose("The radical is the kernel of $P$, and the form is regular where the rank is #.", p.rows()));
  const Echelon<Scalar> reduced = showRanks(inputs, answer, "q", p, "form");
  const Scalar det = determinant(p);
  answer.value("regular", !det.isZero());
  answer.value("rank", reduced.pivots.size());
  answer.result("det", "Determinant", math("\\det P"), det).value = withFactors(det);
  checkDeterminant(answer, p, det, math("\\det P"));
  showKernel(answer, "radical", "General radical", p, reduced);
}

void solveWithLetters(const Inputs& inputs, Answer& answer, const LinearSystem& system) {
  const Matrix<Scalar> augmented = beside(system.a, system.b);
  const std::size_t unknowns = system.a.columns();
  const char* input = hasLetters(system.a) || !inputs.has("b") ? "A" : "b";
  if (inputs.domain().kind == Domain::Kind::Integers)
    inputs.refuse(input,
                  "With letters, a system is solved over ℚ or ℝ only. Choose one of them, or give the letters values.");
  requireRealLetters(inputs, input, augmented.entries());
  const SafeElimination elimination(augmented, unknowns);
  RankFamily left(elimination.matrix().block(0, 0, augmented.rows(), unknowns));
  RankFamily whole(elimination.matrix());
  const Echelon<Scalar> reduced = reducedEchelon(elimination.matrix(), unknowns);
  const std::optional<Matrix<Scalar>> particular = solutionOf(reduced, unknowns);
  std::vector<Scalar> critical = elimination.critical();
  critical.insert(critical.end(), {Scalar(left.critical()), Scalar(whole.critical())});
  if (particular) critical.emplace_back(commonDenominator(reduced.matrix.entries()));
  CaseTable table({.calculator = "solve",
                   .inputsAt = [&](const Substitution& values) { return systemAt(system, values); },
                   .lead = "The system has",
                   .heading = "the system has",
                   .entries = augmented.entries(),
                   .critical = critical,
                   .decide =
                       [&](Place& place) {
                         const std::size_t found = left.at(place);
                         return solvability(unknowns, found, found == augmented.rows() ? found : whole.at(place));
                       },
                   .onNumbers =
                       [&](const Substitution& values) {
                         return solvability(unknowns, rank(substitute(system.a, values)),
                                            rank(substitute(augmented, values)))
                             .value;
                       }});
  table.show(answer);
  elimination.write(answer, table, left.general(),
                    [&](const Echelon<Scalar>& special) { return solutionFormula(system, special); });

  answer.value("solvable", particular.has_value());
  if (particular) {
    const Matrix<Scalar> directions = kernelOf(reduced, unknowns);
    writeBackSubstitution(answer, system, *particular, reduced);
    Result& shown = showGeneralSolution(answer, system, *particular, directions);
    if (table.cases().parts.size() > 1) shown.note += "In the general case. ";
    if (directions.rows() > 0) shown.note += whereDefined(reduced.matrix);
    answer.check("The general solution satisfies every equation, for all values where it is defined.",
                 system.a * *particular == system.b);
    const Matrix<Scalar> basis = withoutDenominators(directions);
    Matrix<Scalar> x = *particular;
    if (basis.rows() > 0) x = x - basis.transposed() * solve(basis * basis.transposed(), basis * x).value();
    answer.value("x", x.columns() == 1 ? toValue(x.entries()) : toValue(x));
  }
  answer.value("kernel", withoutDenominators(kernelOf(reduced, unknowns)));
}

void showInvertibleCases(const Inputs& inputs, Answer& answer, const Scalar& det) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Question question{
      .calculator = "inverse",
      .inputsAt = matrixAt("A", a),
      .lead = "The matrix is",
      .heading = "the matrix is",
      .entries = a.entries(),
      .critical = {det},
      .decide =
          [&](Place& place) {
            return place.vanishes(det) ? Outcome{false, "singular"} : Outcome{true, "invertible"};
          },
      .onNumbers = [&](const Substitution& values) { return rank(substitute(a, values)) == a.rows(); },
      .names = {{math("\\det A"), det}}};
  std::optional<CaseTable> table = hasCases(a.entries(), inputs.domain()) ? tableIfWorkable(question) : std::nullopt;
  if (!table) {
    if (det.hasLetters()) answer.warn(prose("The inverse exists for those values of the letters where $# ≠ 0$.", det));
    return;
  }
  table->show(answer);
  if (det.hasLetters())
    table->writeRoots(answer, "The inverse exists exactly where the determinant is not 0.", question.names);
}

void showFactoredDeterminant(const Inputs& inputs, Answer& answer, const Scalar& det) {
  if (!det.hasLetters() || !modulusOf(inputs.matrix("A")).isZero()) return;
  const bool isDone = finishes(kOptionalSteps, [&] {
    const FactoredPolynomial factors = factorsOf(det.numerator());
    const bool splits = factors.powers.size() > 1 || (factors.powers.size() == 1 && factors.powers[0].second > 1);
    if (!splits || det.numerator().terms().size() == 1) return;
    answer.check("The factors multiply back to the determinant.", factors.product() == det.numerator());
    answer.show("Factored", math("\\det A"), factoredFormula(det)).main = true;
  });
  if (!isDone) answer.convention("The determinant is too large to be factored.");
}

}  // namespace quadrica::parametric
