#include "math/matrices/characteristic_polynomial.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/polynomials/univariate.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

Scalars ofRank(Dice& dice, std::size_t rows, std::size_t columns, std::size_t rank) {
  const Scalars left = dice.unimodular(rows).block(0, 0, rows, rank);
  return left * dice.unitUpper(columns, 2).block(0, 0, rank, columns);
}

void product(Dice& dice, Draft& draft) {
  const std::size_t outer = dice.byLevel(2, 2, 3);
  const std::size_t inner = dice.byLevel(2, 3, 3);
  const Scalars a = dice.matrix(outer, inner, 4);
  const Scalars b = dice.matrix(inner, outer, 3);
  std::vector<Slip<Scalars>> slips{{b * a, prose("This is $BA$. The order of the factors matters.")}};
  if (a.isSquare()) {
    slips.push_back({Scalars::generate(outer, outer, [&](std::size_t i, std::size_t j) { return a(i, j) * b(i, j); }),
                     "You multiplied entry by entry, but a product takes rows times columns."});
    slips.push_back({a * b.transposed(), prose("You took the rows of $B$ where its columns are needed.")});
  }
  draft.ask(prose("Compute the product $AB$."), {spaced({math("A = #", a), math("B = #", b)})});
  draft.expectMatrix("product", "AB", a * b, slips, prose("Entry $(i, j)$ is row $i$ of $A$ times column $j$ of $B$."));
  draft.hints({prose("The product has as many rows as $A$ and as many columns as $B$."),
               prose("Entry $(1, 1)$ is the scalar product of $#$ and $#$.", a.row(0), b.column(0))});
  draft.solveWith("matrix", {{"expr", "A*B"}, {"A", typed(a)}, {"B", typed(b)}});
}

void determinantExercise(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 4);
  const Scalars diagonal = Scalars::diagonalOf(dice.nonzeroEntries(n, 2));
  const Scalars lower = dice.unitUpper(n, n == 2 ? 3 : 1).transposed();
  const Scalars a = lower * diagonal * dice.unitUpper(n, 2);
  Scalar mainDiagonal = 1;
  for (const Scalar& entry : a.diagonal()) mainDiagonal *= entry;
  Scalar withoutSigns;
  for (std::size_t j = 0; j < n; ++j) withoutSigns += a(0, j) * determinant(a.without(0, j));
  draft.ask(prose("Find the determinant of $A$."), {math("A = #", a)});
  draft.expectNumber(
      "det", "det A", determinant(diagonal),
      {{withoutSigns, "That comes of adding all terms of the expansion, but their signs alternate."},
       {mainDiagonal, "The product of the diagonal is the determinant only once the matrix is triangular."}},
      "Mind that the signs alternate in an expansion, and that a swap of rows changes the sign.");
  if (n == 2) {
    draft.hints({"Multiply along both diagonals, and subtract.",
                 prose("The main diagonal gives $#$.", productOf(a.diagonal()))});
  } else if (n == 3) {
    draft.hints({"Expand along the row or column with the most zeros.",
                 "Multiply each entry there by the 2×2 determinant that is left without its row and column. The signs "
                 "alternate like a chessboard."});
  } else {
    draft.hints({"Adding a multiple of one row to another keeps the determinant.",
                 prose("Clear the first column below $#$, and go on to a triangle.", a(0, 0))});
  }
  draft.beginWorking("equal", "det(" + typed(a) + ")");
  draft.solveWith("det", {{"A", typed(a)}});
  draft.omit({"trace"});
}

void inverseExercise(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  Scalars a = dice.unimodular(n);
  const int column = dice.between(0, 1);
  a.scaleColumn(column, dice.level() == 2 ? 1 : dice.oneOf({-3, -2, -1, 2, 3}));
  const Scalars right = inverse(a).value();
  const Scalars adj = adjugate(a);
  draft.ask(prose("Find the inverse of $A$."), {math("A = #", a)});
  draft.judge(answerField("inverse", "Inverse of A", InputKind::Matrix), right, [=](const Inputs& answers) -> Prose {
    const Scalars& x = answers.matrix("inverse");
    if (Prose fault = faultOfShape(x, n, n); !fault.empty() || x == right) return fault;
    if (x == adj) return "This is the adjugate. It must still be divided by the determinant.";
    if (x == right.transposed()) return "The cofactors must be transposed.";
    const Scalars test = a * x;
    std::size_t k = 0;
    while (test.entries()[k] == (k % (n + 1) == 0 ? 1 : 0)) ++k;
    return prose("$A$ times your matrix has $#$ at $(#, #)$, not #. Look at column # of yours.", test.entries()[k],
                 k / n + 1, k % n + 1, k % (n + 1) == 0 ? 1 : 0, k % n + 1);
  });
  draft.hints(
      {n == 2 ? Prose("Exchange the diagonal entries, negate the other two, and divide by the determinant.")
              : prose("Write $E$ beside $A$, and turn $A$ into $E$ by row operations."),
       prose("The determinant is $#$, and the inverse begins with the row $#$.", determinant(a), right.row(0))});
  draft.beginWorking("rows", typed(beside(a, Scalars::identity(n))));
  draft.solveWith("inverse", {{"A", typed(a)}});
}

void rankExercise(Dice& dice, Draft& draft) {
  const int rows = dice.byLevel(3, 3, 4);
  const int columns = dice.byLevel(3, 4, 5);
  const int planted = dice.between(dice.byLevel(1, 2, 2), rows);
  const Scalars a = ofRank(dice, rows, columns, planted);
  draft.ask(prose("Find the rank of $A$ and the dimension of its kernel."), {math("A = #", a)});
  draft.expectNumber("rank", "Rank", planted,
                     {{rows, "The rows are not independent: elimination leaves a row of zeros."}},
                     "Count the pivots of an echelon form.");
  draft.expectNumber("nullity", "Dimension of the kernel", columns - planted,
                     {{rows - planted, "Subtract the rank from the number of columns, not of rows."}},
                     "It is the number of columns without a pivot.");
  draft.hints({"Use the first row to clear the first column, and go on downwards.",
               prose("Rank and kernel dimension add up to #.", columns)});
  draft.beginWorking("rows", typed(a));
  draft.solveWith("rank", {{"A", typed(a)}});
}

void kernelVector(Dice& dice, Draft& draft) {
  const std::size_t rows = dice.byLevel(2, 3, 3);
  const std::size_t columns = dice.byLevel(3, 3, 4);
  const Scalars a = ofRank(dice, rows, columns, columns - 1);
  const std::vector<Scalar> right = primitiveMultiple(kernel(a).row(0));
  draft.ask(prose("Find a vector $x ≠ 0$ with $Ax = 0$."), {math("A = #", a)});
  draft.judge(answerField("x", "x", InputKind::Vector), right, scaled(-2, right), [=](const Inputs& answers) {
    const std::vector<Scalar> x = answers.vector("x");
    if (Prose fault = faultOfVector(x, columns); !fault.empty()) return fault;
    for (std::size_t i = 0; i < rows; ++i) {
      if (!dot(a.row(i), x).isZero())
        return prose("Row # of $A$ times your vector is $#$, not 0.", i + 1, dot(a.row(i), x));
    }
    return Prose();
  });
  draft.hints({"Bring the matrix to echelon form. One column is left without a pivot.",
               "Set the last unknown to 1, and solve for the others from the bottom up."});
  draft.beginWorking("rows", typed(a));
  draft.solveWith("rank", {{"A", typed(a)}});
}

void linearSystem(Dice& dice, Draft& draft) {
  const std::size_t rows = dice.byLevel(2, 3, 3);
  const std::size_t columns = dice.byLevel(2, 3, 4);
  const Scalars a = ofRank(dice, rows, columns, rows);
  const std::vector<Scalar> planted = dice.nonzeroEntries(columns, 3);
  const std::vector<Scalar> b = a * planted;
  std::vector<Formula> equations;
  for (std::size_t i = 0; i < rows; ++i)
    equations.push_back(math("# = #", linearForm(a.row(i), defaultVariables(columns)), b[i]));
  draft.ask(rows == columns ? "Solve the system." : "Find any one solution of the system.", equations);
  const Judge satisfies = [=](const Inputs& answers) {
    const std::vector<Scalar> x = answers.vector("x");
    if (Prose fault = faultOfVector(x, columns, true); !fault.empty()) return fault;
    for (std::size_t i = 0; i < rows; ++i) {
      if (dot(a.row(i), x) != b[i])
        return prose("With your values, the left side of equation # is $#$, not $#$.", i + 1, dot(a.row(i), x), b[i]);
    }
    return Prose();
  };
  const InputSpec field = answerField("x", "The unknowns, in order", InputKind::Vector);
  if (rows == columns) {
    draft.judge(field, planted, satisfies);
  } else {
    draft.judge(field, planted, plus(planted, 1, kernel(a).row(0)), satisfies);
  }
  draft.hints({"Use the first equation to remove the first unknown from the others.",
               prose("A solution ends in $#$. Put that in and work upwards.", planted.back())});
  draft.beginWorking("rows", typed(beside(a, Scalars::fromColumn(b))));
  draft.solveWith("solve", {{"A", typed(a)}, {"b", typed(b)}});
  draft.omit({"compare", "least-norm"});
}

void characteristic(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  Scalars a = dice.matrix(n, n, dice.byLevel(4, 2, 3));
  if (dice.level() == 2) a(1, 0) = a(2, 0) = 0;
  draft.ask(prose("Find the characteristic polynomial $\\det(tE − A)$."), {math("A = #", a)});
  expectCharacteristic(draft, a);
  draft.hints({prose("Negate $A$, add $t$ along the diagonal, and expand the determinant."),
               prose("To test your result: $\\tr A = #$ and $\\det A = #$.", trace(a), determinant(a))});
  draft.beginWorking("equal", "det(" + typed(Scalars::identity(n, Scalar::letter("t")) - a) + ")");
  draft.solveWith("charpoly", {{"A", typed(a)}});
  draft.omit({"factor-over", "set-factor"});
}

}  // namespace

Part& expectCharacteristic(Draft& draft, const Scalars& a) {
  const std::size_t n = a.rows();
  const Univariate right = Univariate::fromHighestFirst(characteristicPolynomial(a));
  return draft.judge(
      answerField("polynomial", "Polynomial in t", InputKind::Number, Entries::Letters), right(Scalar::letter("t")),
      [=](const Inputs& answers) -> Prose {
        const Scalar& typedIn = answers.number("polynomial");
        const std::vector<std::string> letters = lettersOf({typedIn});
        if (letters.size() != 1 || !typedIn.isPolynomial())
          return prose("The answer is a polynomial in the one letter $t$.");
        const Univariate f = Univariate::in(letters[0], typedIn.numerator());
        if (f == right) return {};
        if (f == -right) return prose("This is the negative of the answer. $\\det(tE − A)$ begins with $+t^#$.", n);
        if (f.degree() != right.degree() || f.leading() != 1) return prose("The polynomial must begin with $t^#$.", n);
        if (f.coefficient(n - 1) != right.coefficient(n - 1))
          return prose("Your second coefficient is $#$, but it must be minus the trace.", f.coefficient(n - 1));
        if (f.coefficient(0) != right.coefficient(0))
          return prose("Your constant term is $#$, but it must be $\\det(−A)$.", f.coefficient(0));
        return prose("Only the coefficient of $t$ is wrong. It is the sum of the three principal 2×2 minors.");
      });
}

std::vector<ExerciseKind> matrixExercises() {
  constexpr Chapter kChapter = Chapter::Matrices;
  return {{"matrix-product", "Multiply two matrices", kChapter, "matrix-algebra", product},
          {"determinant", "Find a determinant", kChapter, "determinants", determinantExercise, 2},
          {"inverse", "Invert a matrix", kChapter, "determinants", inverseExercise},
          {"rank", "Find rank and nullity", kChapter, "linear-systems", rankExercise, 5},
          {"kernel-vector", "Find a vector of the kernel", kChapter, "linear-systems", kernelVector},
          {"linear-system", "Solve a linear system", kChapter, "linear-systems", linearSystem},
          {"characteristic-polynomial", "Find a characteristic polynomial", kChapter, "similarity", characteristic}};
}

}  // namespace quadrica
