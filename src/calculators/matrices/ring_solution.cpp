// solveOverRing: with UAV = D and x = Vy, the system Ax = b falls apart into dᵢyᵢ = cᵢ, where c = Ub.

#include "base/text.hpp"
#include "calculators/kit/general_solution.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/matrices/smith.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestSide = 60;
constexpr int kMostListed = 32;

/// The integers modulo m, where the modulus 0 stands for ℤ itself.
struct DiagonalSystem {
  Integer m;
  SmithForm form;
  Matrix<Integer> c;

  Integer d(std::size_t i) const { return i < form.invariants.size() ? form.invariants[i].integer() : 0; }
  /// The multiples of dᵢ in the ring are those of this number.
  Integer reach(std::size_t i) const { return gcd(d(i), m); }
  bool isSolvable(std::size_t i, std::size_t side) const {
    return reach(i).isZero() ? c(i, side).isZero() : divides(reach(i), c(i, side));
  }
  Integer solution(std::size_t i, std::size_t side) const {
    if (i >= c.rows() || d(i).isZero() || reach(i) == m) return 0;
    if (m.isZero()) return c(i, side) / d(i);
    const Integer period = m / reach(i);
    return mod(c(i, side) / reach(i) * inverseMod(d(i) / reach(i), period).value(), period);
  }
  Matrix<Scalar> inRing(const Matrix<Integer>& a) const { return m.isZero() ? toScalars(a) : modulo(toScalars(a), m); }
  Formula equation(std::size_t i, std::size_t side) const {
    const Formula left = d(i).isZero() ? math("0") : multipleOf(d(i), math("y_#", i + 1));
    return m.isZero() ? math("# = #", left, c(i, side)) : math("# ≡ # \\mod#", left, c(i, side), m);
  }
};

void showContradiction(Answer& answer, const LinearSystem& system, const DiagonalSystem& diagonal, std::size_t i,
                       std::size_t side) {
  const Integer reach = diagonal.reach(i);
  const bool isModular = !diagonal.m.isZero();
  answer.step("row-contradiction", prose("Equation # has no solution", i + 1),
              reach.isZero() ? Prose("Its left side is 0, but its right side is not.")
                             : prose(isModular ? "$#$ divides its left side and the modulus, but not its right side."
                                               : "$#$ divides its left side, but not its right side.",
                                     reach),
              {diagonal.equation(i, side)});
  answer.headline(isModular ? prose("The system has no solution modulo $#$.", diagonal.m)
                            : Prose("The system has no solution in whole numbers."));
  if (isModular) answer.value("count", 0);
  const Scalar weight = reach.isZero() ? Scalar(1) : Scalar(Rational(isModular ? diagonal.m : 1, reach));
  std::vector<Scalar> y = scaled(weight, diagonal.form.u.row(i));
  y = scaled(system.a.one(), std::move(y));
  const std::vector<Scalar> left = y * system.a;
  const Scalar right = dot(y, system.b.column(side));
  Result& shown = answer.main("obstruction", "Weights that expose the contradiction", math("y"), y);
  if (isModular || reach.isZero()) {
    shown.note = prose("Adding the equations with these weights gives $0 = #$.", right);
    return answer.check(prose("$yA = 0$, but $yb = #$.", right), isZero(left) && !right.isZero());
  }
  shown.note = prose("Added with these weights, the equations have whole coefficients, but the right side $#$.", right);
  answer.check(prose("$yA = #$ is whole, but $yb = #$ is not.", left, right),
               std::all_of(left.begin(), left.end(), [](const Scalar& entry) { return entry.isInteger(); }) &&
                   !right.isInteger());
}

void listSolutions(Answer& answer, const LinearSystem& system, const Matrix<Scalar>& x,
                   const Matrix<Scalar>& directions, const std::vector<Integer>& ranges) {
  std::vector<std::vector<Integer>> all{toIntegers(x).entries()};
  for (std::size_t k = 0; k < ranges.size(); ++k) {
    const std::size_t size = all.size();
    for (std::size_t i = 0; i < size * static_cast<std::size_t>(ranges[k].toInt64() - 1); ++i)
      all.push_back(toIntegers(Matrix<Scalar>::fromRow(combine(1, toScalars(all[i]), 1, directions.row(k)))).entries());
  }
  std::sort(all.begin(), all.end());
  Matrix<Scalar> rows;
  for (const std::vector<Integer>& solution : all) rows.appendRow(toScalars(solution));
  answer.result("solutions", "All solutions", {}, rows).value = rowVectors(rows);
  const auto solves = [&](const std::vector<Integer>& row) { return system.a * toScalars(row) == system.b.entries(); };
  answer.check("The listed solutions differ, and each solves the system.",
               std::adjacent_find(all.begin(), all.end()) == all.end() && std::all_of(all.begin(), all.end(), solves));
}

void showSolutions(Answer& answer, const LinearSystem& system, const DiagonalSystem& diagonal) {
  const Integer& m = diagonal.m;
  const std::size_t n = system.a.columns();
  const auto y = Matrix<Integer>::generate(n, system.b.columns(),
                                           [&](std::size_t i, std::size_t side) { return diagonal.solution(i, side); });
  std::vector<std::size_t> free;
  for (std::size_t i = 0; i < n; ++i) {
    if (m.isZero() ? diagonal.d(i).isZero() : diagonal.reach(i) != 1) free.push_back(i);
  }
  const std::vector<Formula> letters = parameterLetters(system, free.size());
  Matrix<Integer> steps(free.size(), n);
  std::vector<Formula> solved = formulasOf(y.column(0));
  std::vector<Integer> ranges;
  std::vector<Formula> bounds;
  Integer count = 1;
  for (std::size_t k = 0; k < free.size(); ++k) {
    const std::size_t i = free[k];
    steps(k, i) = m.isZero() ? 1 : m / diagonal.reach(i);
    solved[i] = sumOf({y(i, 0).isZero() ? Formula() : solved[i], multipleOf(steps(k, i), letters[k])});
    ranges.push_back(diagonal.reach(i));
    bounds.push_back(m.isZero() ? math("# ∈ ℤ", letters[k]) : math("0 ≤ # < #", letters[k], ranges.back()));
    count *= ranges.back();
  }
  const Matrix<Scalar> x = diagonal.inRing(toIntegers(diagonal.form.v) * y);
  const Matrix<Scalar> directions = diagonal.inRing(steps * toIntegers(diagonal.form.v).transposed());
  const bool isWritten = isClassroomSize(system.a) && system.b.columns() == 1;
  std::vector<Formula> lines;
  for (std::size_t i = 0; i < n && isWritten; ++i) {
    const Formula value = math("y_# = #", i + 1, solved[i]);
    lines.push_back(i < diagonal.c.rows() ? math("# \\quad ⇒ \\quad #", diagonal.equation(i, 0), value) : value);
  }
  answer.step("solve-diagonal", "Solve each equation by itself",
              m.isZero()
                  ? Prose("Divide. An unknown with no coefficient is any whole number.")
                  : prose("If $g = \\gcd(d, #)$ divides $c$, then $dy ≡ c$ has $g$ solutions, $#/g$ apart.", m, m),
              std::move(lines));

  Result& shown = showGeneralSolution(answer, system, x, directions);
  if (isWritten && !free.empty()) shown.note = prose("For $#$.", commaSeparated(bounds));
  answer.step("change-back", prose("Go back by $x = Vy$"), {},
              isWritten ? std::vector{math("# = # # = #", system.symbol(), diagonal.form.v,
                                           Matrix<Formula>::fromColumn(solved), shown.value)}
                        : std::vector<Formula>{});
  answer.value("x", x.columns() == 1 ? toValue(x.entries()) : toValue(x));
  answer.value("kernel", directions);
  answer.check(prose("$Ax = b$."), system.a * x == system.b);
  if (!free.empty())
    answer.check(prose("$A$ sends each direction to 0."), (system.a * directions.transposed()).isZero());
  if (m.isZero()) {
    return answer.headline(free.empty() ? Prose("The system has exactly one solution in whole numbers.")
                                        : prose("The whole solutions have #.", counted(free.size(), "free parameter")));
  }
  answer.headline(prose(
      count == 1 ? "The system has $#$ solution modulo $#$." : "The system has $#$ solutions modulo $#$.", count, m));
  answer.result("count", "Number of solutions", {}, count);
  if (count > 1 && count <= kMostListed && x.columns() == 1) listSolutions(answer, system, x, directions, ranges);
}

}  // namespace

void solveOverRing(const Inputs& inputs, Answer& answer, const LinearSystem& system) {
  if (std::max(system.a.rows(), system.a.columns()) > kLargestSide) {
    inputs.refuse("A", "Over this ring, at most " + std::to_string(kLargestSide) + " equations and unknowns are taken.",
                  ErrorKind::Limit);
  }
  if (hasLetters(beside(system.a, system.b))) inputs.refuse("A", "Over this ring, the coefficients must be numbers.");
  const Matrix<Integer> a = toIntegers(system.a);
  DiagonalSystem diagonal{modulusOf(system.a), smithForm(toScalars(a), EuclideanRing())};
  const SmithForm& form = diagonal.form;
  const Matrix<Scalar> c = diagonal.inRing(toIntegers(form.u) * toIntegers(system.b));
  diagonal.c = toIntegers(c);
  const bool isWritten = isClassroomSize(system.a);
  answer.step(
      "smith-form", "Diagonalise the matrix without dividing",
      prose("Over $#$ not every pivot has an inverse. Whole row and column operations $U$ and $V$, which can be "
            "undone, give $UAV = D$. With $x = Vy$, the system becomes $Dy = Ub$.",
            inputs.domain()),
      isWritten ? std::vector{spaced({math("U = #", form.u), math("V = #", form.v), math("D = #", form.d)}),
                              math("Ub = #", sidesFormula(c))}
                : std::vector<Formula>{});
  if (isWritten) answer.opens("The row and column operations", "smith", {{"A", typed(a)}});
  const auto d = Matrix<Integer>::generate(a.rows(), a.columns(),
                                           [&](std::size_t i, std::size_t j) { return i == j ? diagonal.d(i) : 0; });
  answer.check(prose("$UAV = D$, and $U$ and $V$ have whole inverses, so no solution is lost."),
               form.u * toScalars(a) * form.v == toScalars(d) &&
                   form.u * form.uInverse == Matrix<Scalar>::identity(a.rows()) &&
                   form.v * form.vInverse == Matrix<Scalar>::identity(a.columns()));
  for (std::size_t k = 0; k < c.entries().size(); ++k) {
    if (diagonal.isSolvable(k / c.columns(), k % c.columns())) continue;
    answer.value("solvable", false);
    return showContradiction(answer, system, diagonal, k / c.columns(), k % c.columns());
  }
  answer.value("solvable", true);
  showSolutions(answer, system, diagonal);
}

}  // namespace quadrica
