#include "base/text.hpp"
#include "calculators/kit/calculator.hpp"
#include "calculators/kit/row_steps.hpp"
#include "calculators/matrices/kernel_steps.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/vectors.hpp"

namespace quadrica {
namespace {

/// The right sides in columns. A single one may have been typed as a row.
Matrix<Scalar> rightSides(const Inputs& inputs) {
  const std::size_t equations = inputs.matrix("A").rows();
  const Matrix<Scalar>& b = inputs.matrix("b");
  if (b.rows() == equations) return b;
  if (b.rows() == 1 && b.columns() == equations) return b.transposed();
  inputs.refuse("b", "A has " + counted(equations, "row") + ", so b needs as many " +
                         (b.rows() == 1 ? "entries, not " + std::to_string(b.columns())
                                        : "rows, not " + std::to_string(b.rows())) +
                         ".");
}

Formula asTyped(const Matrix<Scalar>& columns) {
  return columns.columns() == 1 ? toFormula(columns.entries()) : toFormula(columns);
}

void showContradiction(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b,
                       const Echelon<Scalar>& reduced) {
  std::size_t row = reduced.pivots.size();
  while (reduced.matrix.block(row, a.columns(), 1, b.columns()).isZero()) ++row;
  std::size_t side = 0;
  while (reduced.matrix(row, a.columns() + side).isZero()) ++side;
  answer.step(prose("Row # is a contradiction", row + 1),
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
  const Formula adjointSymbol = math(isReal(basis) ? "K^t" : "K^*");
  answer.step(
      "Find the solution of least norm",
      prose("It is the one orthogonal to the kernel. With the kernel’s basis in the columns of $K$, put $x = x_0 − Kc$ "
            "and solve $#Kc = #x_0$.",
            adjointSymbol, adjointSymbol),
      isClassroomSize(columns) ? std::vector{math("# c = # \\quad ⇒ \\quad c = #", gram, products, weights),
                                             math("x = x_0 − Kc = #", asTyped(x))}
                               : std::vector<Formula>{});
  return x;
}

void showSolution(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b, const Echelon<Scalar>& reduced,
                  const Matrix<Scalar>& particular, const Domain& over) {
  const std::size_t freedom = a.columns() - reduced.pivots.size();
  if (isClassroomSize(reduced.matrix)) {
    answer.step(
        freedom == 0 ? "Read off the solution" : "Read off one solution",
        freedom == 0
            ? "Every column on the left has a pivot, so each row gives one unknown."
            : "No row is a contradiction. Set the unknowns without a pivot to 0; each row then gives one unknown.",
        {math(freedom == 0 ? "x = #" : "x_0 = #", asTyped(particular))});
  }
  const Matrix<Scalar> basis = kernelWithSteps(answer, reduced, a.columns());
  const bool shortens = freedom > 0 && !over.isModular();
  const Matrix<Scalar> x = shortens ? shortened(answer, particular, basis) : particular;

  answer.headline(freedom == 0 ? Prose("The system has exactly one solution.")
                               : prose("The solutions have #: add any vector of the kernel to $x$.",
                                       counted(freedom, "free parameter")));
  const char* label = shortens ? "Solution of least norm" : "Solution";
  if (b.columns() == 1) {
    answer.main("x", label, math("x"), x.entries());
  } else {
    answer.main("x", label, math("x"), x).note = "Each column solves the right side in the same column.";
  }
  showSubspace(answer, "kernel", "Kernel", math("\\ker A"), basis).main = freedom > 0;
  answer.check(prose("$Ax = b$."), a * x == b);
  if (freedom > 0) answer.check(prose("$A$ sends the kernel’s basis to 0."), (a * basis.transposed()).isZero());
  if (shortens) answer.check(prose("$x$ is orthogonal to the kernel."), (adjoint(basis.transposed()) * x).isZero());
}

void testByPseudoinverse(Answer& answer, const Matrix<Scalar>& a, const Matrix<Scalar>& b, bool solvable) {
  const Matrix<Scalar> pseudo = pseudoinverse(a);
  const Matrix<Scalar> reached = a * (pseudo * b);
  answer.section("The test with the pseudoinverse");
  answer.step(
      prose("Compare $AA^+b$ with $b$"),
      prose("$AA^+b$ is the point nearest to $b$ among all $Ax$. So the system is solvable exactly when it is $b$ "
            "itself, and then $A^+b$ is the solution of least norm."),
      {math("A^+ = #", pseudo), math(solvable ? "AA^+b = # = b" : "AA^+b = # ≠ b", asTyped(reached))});
  answer.check(prose(solvable ? "$AA^+b = b$." : "$AA^+b ≠ b$."), (reached == b) == solvable);
}

void run(const Inputs& inputs, Answer& answer) {
  const Matrix<Scalar>& a = inputs.matrix("A");
  const Matrix<Scalar> b = rightSides(inputs);
  const Matrix<Scalar> system = beside(a, b);
  if (isClassroomSize(system)) {
    answer.step(prose("Write the right side beside the matrix"),
                "Each row is one equation. Row operations do not change the solutions.",
                {markedMatrix(system, {}, a.columns())});
  }
  const Echelon<Scalar> reduced = reduceWithSteps(answer, system, a.columns());
  const std::optional<Matrix<Scalar>> particular = solutionOf(reduced, a.columns());
  answer.value("solvable", particular.has_value());
  if (particular) {
    showSolution(answer, a, b, reduced, *particular, inputs.domain());
  } else {
    showContradiction(answer, a, b, reduced);
    showSubspace(answer, "kernel", "Kernel", math("\\ker A"), primitiveRows(kernelOf(reduced, a.columns())));
    if (isRational(system) && b.columns() == 1) {
      answer.link("Find the best approximate solution", "least-squares",
                  {{"A", inputs.text("A")}, {"b", inputs.text("b")}});
    }
  }
  if (!inputs.domain().isModular() && isClassroomSize(system))
    testByPseudoinverse(answer, a, b, particular.has_value());
}

const Registration kSolve({
    .id = "solve",
    .title = "Linear systems",
    .chapter = Chapter::Matrices,
    .order = 60,
    .summary = "Solves Ax = b by elimination, with all solutions or the reason that there is none.",
    .keywords = {"Gauss", "equations", "elimination", "least norm", "consistent", "solvability"},
    .inputs = {{.name = "A", .label = "Matrix A", .kind = InputKind::Matrix, .entries = Entries::Numbers},
               {.name = "b",
                .label = "Right side b",
                .kind = InputKind::Matrix,
                .entries = Entries::Numbers,
                .help = "A vector, or a matrix with one right side in each column."},
               overInput({"Q", "R", "C", "F7"})},
    .values = {{"solvable", "Whether every right side has a solution."},
               {"x", "The solution of least norm; over 𝔽p, the one whose free unknowns are 0."},
               {"kernel", "A basis of the solutions of Ax = 0, in rows."},
               {"obstruction", "If there is no solution: a row y with yA = 0 and yb ≠ 0."}},
    .presets = {{"One solution", {{"A", "[2, 1, -1; -3, -1, 2; -2, 1, 2]"}, {"b", "[8, -11, -3]"}}},
                {"A line of solutions", {{"A", "[1, 2, 3; 4, 5, 6]"}, {"b", "[6, 15]"}}},
                {"No solution", {{"A", "[-4, 1; 0, 1; 3, 1]"}, {"b", "[1, 2, 3]"}}},
                {"Two right sides", {{"A", "[25, -1; -1, 3]"}, {"b", "[5, 1; 6, 0]"}}}},
    .run = run,
});

}  // namespace
}  // namespace quadrica
