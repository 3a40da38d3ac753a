#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

void formToMatrix(Dice& dice, Draft& draft) {
  Scalars p = dice.symmetric(dice.byLevel(2, 3, 4), 5);
  if (dice.level() > 1) p = withOffDiagonalTimes(p, Rational(1, 2));
  draft.ask(prose("Find the symmetric matrix $P$ with $q(x) = xPx^t$."), {math("q = #", polynomialOf(p))});
  const Scalars upper = Scalars::generate(p.rows(), p.rows(), [&](std::size_t i, std::size_t j) {
    return p(i, j) * (i < j ? 2 : i == j ? 1 : 0);
  });
  draft.expectMatrix(
      "P", "P", p,
      {{withOffDiagonalTimes(p, 2),
        prose("You took $b$ where the matrix holds $b/2$: a mixed term is shared by two entries.")},
       {Scalar(2) * p, "This is twice the matrix. The diagonal holds the coefficients of the squares as they are."},
       {upper,
        "This matrix gives the right values, but it is not symmetric. Share each mixed coefficient between both "
        "sides."}},
      "Squares go on the diagonal, and half of each mixed coefficient on either side of it.");
  draft.hints(
      {"The coefficients of the squares stand on the diagonal.",
       prose("The first mixed coefficient, $#$, gives $#$ at both $(1, 2)$ and $(2, 1)$.", p(0, 1) * 2, p(0, 1))});
  draft.solveWith("form", {{"q", typed(polynomialOf(p))}});
  draft.stopAfter("match-form-symmetric");
}

void matrixToForm(Dice& dice, Draft& draft) {
  Scalars p = dice.symmetric(dice.byLevel(2, 3, 3), 5);
  if (dice.level() == 3) p = withOffDiagonalTimes(p, Rational(1, 2));
  draft.ask(prose("Write the form of $P$ as a polynomial in #.",
                  p.rows() == 2 ? prose("$x$ and $y$") : prose("$x$, $y$ and $z$")),
            {math("P = #", p)});
  draft
      .expectNumber("q", "q", Scalar(polynomialOf(p)),
                    {{Scalar(polynomialOf(withOffDiagonalTimes(p, Rational(1, 2)))),
                      "Each entry off the diagonal occurs twice, so the mixed coefficients are twice as large."}},
                    prose("Entry $(i, j)$ multiplies variables $i$ and $j$, and equal terms are added."))
      .alsoWritten(asIndexedVariables);
  draft.hints({"The diagonal gives the squares.",
               prose("The entries $(1, 2)$ and $(2, 1)$ together give $#$.", multipleOf(p(0, 1) * 2, math("xy")))});
  draft.solveWith("form", {{"q", typed(p)}});
  draft.stopAfter("match-form-symmetric");
}

void changeOfBasis(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 2, 3);
  const Scalars p = dice.symmetric(n, dice.byLevel(2, 4, 2));
  const Scalars a = dice.level() == 2 ? dice.unimodular(n) : dice.unitUpper(n, 2);
  const Scalars right = congruent(p, a.transposed());
  draft.ask(prose("Find the matrix of $q$ with respect to the basis $#$.", rowVectors(a)),
            {math("q = #", polynomialOf(p))});
  draft.expectMatrix(
      "matrix", "The new matrix", right,
      {{congruent(p, a), prose("With the basis in the rows of $A$, the new matrix is $APA^t$. You computed $A^tPA$.")},
       {congruent(withOffDiagonalTimes(p, 2), a.transposed()),
        prose("You took $b$ where the matrix of $q$ holds $b/2$.")},
       {a * p * inverse(a).value(), prose("This is $APA^{−1}$, the rule for linear maps. Forms change by $APA^t$.")}},
      prose("Entry $(i, j)$ is $a_i P a_j^t$ for the basis vectors $a_i$."));
  draft.hints({prose("First write down the matrix of $q$: $P = #$.", p),
               prose("Put the basis into the rows of $A$, and multiply $APA^t$.")});
  draft.step("write-down-basis", prose("Write down $P$, and the basis as the rows of $A$"), {},
             {spaced({math("P = #", p), math("A = #", a)})});
  draft.step("multiply-left-then", "Multiply from the left, then from the right", {},
             {math("AP = #", a * p), math("APA^t = # # = #", a * p, a.transposed(), right)});
  draft.linkTo("form", {{"q", typed(p)}, {"basis", typed(a)}});
}

void radical(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal = dice.nonzeroEntries(dice.byLevel(1, 2, 3), dice.byLevel(6, 2, 2));
  diagonal.emplace_back(0);
  const Scalars p = dice.withSquares(diagonal);
  const std::vector<Scalar> right = primitiveMultiple(kernel(p).row(0));
  draft.ask(prose("Find a vector other than 0 in the radical of $q$."), {math("q = #", polynomialOf(p))});
  draft.judge(answerField("x", "A vector of the radical", InputKind::Vector), right, scaled(3, right),
              [=](const Inputs& answers) {
                const std::vector<Scalar> x = answers.vector("x");
                if (Prose fault = faultOfVector(x, p.rows()); !fault.empty() || isZero(p * x)) return fault;
                return prose("#The matrix sends your vector to $#$, not to 0.",
                             valueAt(p, x).isZero() ? prose("$q$ vanishes there, but that is not enough. ") : Prose(),
                             p * x);
              });
  draft.hints({prose("The radical is the kernel of the matrix of $q$."), prose("Solve $Px^t = 0$ for $P = #$.", p)});
  draft.solveWith("form", {{"q", typed(p)}});
  draft.omit({"split-off-radical"});
  draft.beginWorking("rows", typed(p));
}

void complement(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const Scalars p = dice.withSquares(dice.nonzeroEntries(n, 2));
  const Scalars s = dice.unitUpper(n, 2).block(0, 0, dice.byLevel(1, 1, 2), n);
  const std::vector<Scalar> right = primitiveMultiple(kernel(s * p).row(0));
  draft.ask(prose("Find a vector other than 0 that is orthogonal to $#$ with respect to $q$.", rowVectors(s)),
            {math("q = #", polynomialOf(p))});
  draft.judge(
      answerField("x", "An orthogonal vector", InputKind::Vector), right, scaled(-1, right),
      [=](const Inputs& answers) {
        const std::vector<Scalar> x = answers.vector("x");
        if (Prose fault = faultOfVector(x, n); !fault.empty()) return fault;
        for (std::size_t i = 0; i < s.rows(); ++i) {
          if (polar(p, s.row(i), x).isZero()) continue;
          return prose(
              "#With your vector $x$, $φ(#, x) = #$, not 0.",
              dot(s.row(i), x).isZero()
                  ? prose("It is orthogonal for the ordinary scalar product, but the polar form of $q$ counts. ")
                  : Prose(),
              s.row(i), polar(p, s.row(i), x));
        }
        return Prose();
      });
  draft.hints({prose("Orthogonal means $φ(s, x) = sPx^t = 0$, with the matrix $P$ of $q$."),
               prose("The condition is $#x^t = 0$.", s * p)});
  draft.step("multiply-given", prose("Multiply the given # by $P$", s.rows() == 1 ? "vector" : "vectors"), {},
             {math("SP = # # = #", s, p, s * p)});
  draft.step("solve", prose("Solve $SPx^t = 0$"), "Choose a free unknown so that no fractions arise.",
             {math("x = #", right)});
  draft.linkTo("form", {{"q", typed(p)}, {"subspace", typed(s)}});
}

}  // namespace

std::vector<ExerciseKind> formExercises() {
  constexpr Chapter kChapter = Chapter::Forms;
  return {{"form-to-matrix", "From a form to its matrix", kChapter, "quadratic-forms", formToMatrix},
          {"matrix-to-form", "From a matrix to its form", kChapter, "quadratic-forms", matrixToForm},
          {"change-of-basis", "Change the basis of a form", kChapter, "quadratic-forms", changeOfBasis},
          {"radical", "Find the radical", kChapter, "orthogonality", radical, 2},
          {"orthogonal-vector", "Find an orthogonal vector", kChapter, "orthogonality", complement}};
}

}  // namespace quadrica
