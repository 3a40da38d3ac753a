#include "base/text.hpp"
#include "calculators/kit/general_solution.hpp"
#include "calculators/kit/kernel_steps.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/matrices/plane_figures.hpp"
#include "calculators/parameters/with_letters.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

void showContradiction(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b,
                       const Echelon<Scalar>& reduced) {
  std::size_t row = reduced.pivots.size();
  while (reduced.matrix.block(row, a.columns(), 1, b.columns()).isZero()) ++row;
  std::size_t side = 0;
  while (reduced.matrix(row, a.columns() + side).isZero()) ++side;
  answer.step("row-contradiction", prose("Row # is a contradiction", row + 1),
              b.columns() == 1
                  ? Prose("Its left side is 0 whatever the unknowns are, but its right side is not.")
                  : prose("Its left side is 0 whatever the unknowns are, but right side # is not.", side + 1),
              {math("0 = #", reduced.matrix(row, a.columns() + side))});
  answer.headline(b.columns() == 1 ? Prose("The system has no solution.")
                                   : prose("The system has no solution for right side #.", side + 1));

  const Matrix<Scalar> relations = kernel(a.transposed());
  std::size_t chosen = 0;
  while (chosen + 1 < relations.rows() && dot(relations.row(chosen), b.column(side)).isZero()) ++chosen;
  const std::vector<Scalar> y = primitiveMultiple(relations.row(chosen));
  const Scalar contradiction = dot(y, b.column(side));
  answer.main("obstruction", "Weights that expose the contradiction", math("y"), y).note =
      prose("Adding the equations with these weights gives $0 = #$.", contradiction);
  answer.check(prose("$yA = 0$, but $yb = #$.", contradiction), isZero(y * a) && !contradiction.isZero());
}

/// Takes from a solution its part in the kernel.
Matrix<Scalar> shortened(Answer& answer, const Matrix<Scalar>& particular, const Matrix<Scalar>& basis) {
  const Matrix<Scalar> columns = basis.transposed();
  const Matrix<Scalar> gram = adjoint(columns) * columns;
  const Matrix<Scalar> products = adjoint(columns) * particular;
  const Matrix<Scalar> weights = solve(gram, products).value();
  Matrix<Scalar> x = particular - columns * weights;
  if (!answer.wantsSteps()) return x;
  answer.section("The shortest solution");
  const Formula adjointSymbol = math(isReal(basis) ? "K^t" : "K^*");
  answer.step(
      "least-norm", "Find the solution of least norm",
      prose("It is the one orthogonal to the kernel. With the kernel’s basis in the columns of $K$, put $x = x_0 − Kc$ "
            "and solve $#Kc = #x_0$.",
            adjointSymbol, adjointSymbol),
      isClassroomSize(columns) ? std::vector{math("# c = # \\quad ⇒ \\quad c = #", gram, products, weights),
                                             math("x = x_0 − Kc = #", sidesFormula(x))}
                               : std::vector<Formula>{});
  if (isClassroomSize(columns) && gram.rows() > 1) answer.opens("Solve for c", "solve", augmentedInput(gram, products));
  return x;
}

void writeUnknowns(Answer& answer, const LinearSystem& system, const Echelon<Scalar>& reduced,
                   const Matrix<Scalar>& particular, const Matrix<Scalar>& directions) {
  if (!answer.wantsSteps() || !isClassroomSize(reduced.matrix)) return;
  const std::vector<Formula> letters = parameterLetters(system, directions.rows());
  std::vector<Formula> free;
  std::vector<Formula> lines;
  for (std::size_t j = 0; j < system.unknowns.size(); ++j) {
    const Formula unknown = letterFormula(system.unknowns[j]);
    if (!std::binary_search(reduced.pivots.begin(), reduced.pivots.end(), j)) free.push_back(unknown);
    std::vector<Formula> terms{particular.columns() == 1 ? multipleOf(particular(j, 0), {})
                                                         : toFormula(particular.row(j))};
    for (std::size_t k = 0; k < letters.size(); ++k) terms.push_back(multipleOf(directions(k, j), letters[k]));
    lines.push_back(math("# = #", unknown, sumOf(terms)));
  }
  if (particular.columns() > 1) lines = {math(free.empty() ? "x = #" : "x_0 = #", particular)};
  if (free.empty()) {
    return answer.step("read-off-solution", "Read off the solution",
                       "Every column on the left has a pivot, so each row gives one unknown.", std::move(lines));
  }
  answer.step(
      "read-off-solution", "Read off all solutions",
      prose("No row is a contradiction. A column without a pivot leaves its unknown free: here $#$. # Each row "
            "then gives its pivot’s unknown.",
            commaSeparated(free),
            particular.columns() > 1
                ? Prose("For one solution, take 0.")
                : prose(free.size() == 1 ? "Call its value $#$." : "Call their values $#$.", commaSeparated(letters))),
      std::move(lines));
}

void showSolution(Answer& answer, const LinearSystem& system, const Echelon<Scalar>& reduced,
                  const Matrix<Scalar>& particular, const Domain& over) {
  const Matrix<Scalar>& a = system.a;
  const Matrix<Scalar> directions = kernelOf(reduced, a.columns());
  const std::size_t freedom = directions.rows();
  writeUnknowns(answer, system, reduced, particular, directions);
  answer.headline(freedom == 0 ? Prose("The system has exactly one solution.")
                               : prose("The solutions have #.", counted(freedom, "free parameter")));
  showGeneralSolution(answer, system, particular, directions);
  answer.check(prose(freedom == 0 ? "$Ax = b$." : "$Ax_0 = b$ for the solution whose free unknowns are 0."),
               a * particular == system.b);
  checkRank(answer, a, reduced.pivots, directions);
  if (over.isModular()) answer.result("count", "Number of solutions", {}, pow(over.size(), freedom));

  const Matrix<Scalar> basis = primitiveRows(directions);
  const bool shortens = freedom > 0 && !over.isModular();
  const Matrix<Scalar> x = shortens ? shortened(answer, particular, basis) : particular;
  answer.value("x", x.columns() == 1 ? toValue(x.entries()) : toValue(x));
  if (freedom == 0) return answer.value("kernel", basis);
  showSubspace(answer, "kernel", "Kernel", math("\\ker A"), basis);
  if (!shortens) return;
  if (x.columns() == 1) {
    answer.result("", "Solution of least norm", system.symbol(), x.entries());
  } else {
    answer.result("", "Solutions of least norm", system.symbol(), x);
  }
  answer.check(prose("The solution of least norm solves the system, and is orthogonal to the kernel."),
               a * x == system.b && (adjoint(basis.transposed()) * x).isZero());
}

void testByPseudoinverse(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b, bool solvable) {
  const Matrix<Scalar> pseudo = pseudoinverse(a);
  const Matrix<Scalar> reached = a * (pseudo * b);
  answer.section("The test with the pseudoinverse");
  answer.step(
      "compare", prose("Compare $AA^+b$ with $b$"),
      prose("$AA^+b$ is the point nearest to $b$ among all $Ax$. So the system is solvable exactly when it is $b$ "
            "itself, and then $A^+b$ is the solution of least norm."),
      {math("A^+ = #", pseudo), math(solvable ? "AA^+b = # = b" : "AA^+b = # ≠ b", sidesFormula(reached))});
  if (isReal(a)) answer.opens("The pseudoinverse", "pseudoinverse", {{"A", typed(a)}});
  answer.check(prose(solvable ? "$AA^+b = b$." : "$AA^+b ≠ b$."), (reached == b) == solvable);
}

void run(const Inputs& inputs, Answer& answer) {
  const LinearSystem system = systemOf(inputs, answer);
  const Domain& over = inputs.domain();
  const Matrix<Scalar>& a = system.a;
  const Matrix<Scalar>& b = system.b;
  answer.value("variables", Value(Value::List(system.unknowns.begin(), system.unknowns.end())));
  const Matrix<Scalar> augmented = beside(a, b);
  if (hasLetters(augmented)) return parametric::solveWithLetters(inputs, answer, system);
  if (isClassroomSize(augmented)) {
    answer.step("write-right-side", "Write the augmented matrix",
                prose("Each row is one equation, with a column for each unknown and the right side behind the rule. "
                      "Row operations do not change the solutions."),
                {markedMatrix(augmented, {}, a.columns())});
  }
  if (!over.isField()) return solveOverRing(inputs, answer, system);
  drawEquations(answer, system, over);
  const Echelon<Scalar> reduced = reduceWithSteps(answer, augmented, a.columns());
  const std::optional<Matrix<Scalar>> particular = solutionOf(reduced, a.columns());
  answer.value("solvable", particular.has_value());
  if (particular) {
    showSolution(answer, system, reduced, *particular, over);
  } else {
    showContradiction(answer, a, b, reduced);
    if (over.isModular()) answer.value("count", 0);
    showSubspace(answer, "kernel", "Kernel", math("\\ker A"), primitiveRows(kernelOf(reduced, a.columns())));
    if (isReal(augmented) && b.columns() == 1)
      answer.link("Find the best approximate solution", "least-squares", system.texts());
  }
  if (!over.isModular() && isClassroomSize(augmented) && inputs.has("b"))
    testByPseudoinverse(answer, a, b, particular.has_value());
}

const Registration kSolve({
    .id = "solve",
    .title = "Linear systems",
    .chapter = Chapter::Matrices,
    .order = 60,
    .summary = "Solves linear equations by elimination, with all solutions or the reason that there is none.",
    .keywords = {"Gauss", "equations", "elimination", "least norm", "consistent", "solvability", "augmented matrix",
                 "general solution"},
    .phrases = {{"solve", "x"},
                {"general solution", "particular"},
                {"solutions", "x"},
                {"solve by gaussian elimination", "x"},
                {"solve by gauss jordan", "x"},
                {"consistent", "solvable"},
                {"solvable", "solvable"},
                {"solve in integers", "particular"},
                {"integer solutions", "particular"}},
    .inputs = {systemInput(Entries::Letters),
               {.name = "b",
                .label = "Right side b",
                .kind = InputKind::Matrix,
                .entries = Entries::Letters,
                .optional = true,
                .help = "For a matrix A: a vector, or a matrix with one right side in each column."},
               overInput({"Q", "R", "C", "Z", "Z/12", "F7"})},
    .values = {{"solvable", "Whether every right side has a solution."},
               {"variables", "The unknowns, in the order of the columns."},
               {"particular", "One solution; over a field, that whose free unknowns are 0."},
               {"x", "Over ℚ, ℝ and ℂ the solution of least norm, and elsewhere the particular one."},
               {"kernel", "A basis of the solutions of Ax = 0, in rows; over ℤ/m, generators of them."},
               {"count", "Over a finite ring: the number of solutions for each right side."},
               {"solutions", "Over ℤ/m for a composite m: all solutions in sorted rows, if there are 2 to 32."},
               {"obstruction",
                "If there is no solution: a row y with yA = 0 and yb ≠ 0; over ℤ, perhaps with yA whole and yb not."},
               parametric::casesValue("none, one or many")},
    .presets = {{"One solution", {{"A", "[2, 1, -1; -3, -1, 2; -2, 1, 2]"}, {"b", "[8, -11, -3]"}}},
                {"A line of solutions", {{"A", "[1, 2, 3; 4, 5, 6]"}, {"b", "[6, 15]"}}},
                {"Typed as equations", {{"A", "x + y + z = 3\ny - z = 1"}}},
                {"Modulo 12", {{"A", "2x + 4y = 2, 3x + y = 5"}, {"over", "Z/12"}}},
                {"In whole numbers", {{"A", "6x + 10y + 15z = 1"}, {"over", "Z"}}},
                {"No solution", {{"A", "[-4, 1; 0, 1; 3, 1]"}, {"b", "[1, 2, 3]"}}},
                {"Two right sides", {{"A", "[25, -1; -1, 3]"}, {"b", "[5, 1; 6, 0]"}}},
                {"With a parameter", {{"A", "kx + y + z = 1\nx + ky + z = 1\nx + y + kz = 1"}}}},
    .growth = Growth::Solving,
    .run = run,
});

}  // namespace
}  // namespace quadrica
