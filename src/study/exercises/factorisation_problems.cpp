// Orthogonal bases, and the ways to factorise a real matrix.

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

/// Upper triangular, with a positive diagonal.
Scalars triangle(Dice& dice, std::size_t size, int largestOnDiagonal) {
  Scalars upper = dice.unitUpper(size, 2);
  for (std::size_t i = 0; i < size; ++i) upper(i, i) = dice.between(1, largestOnDiagonal);
  return upper;
}

void gramSchmidt(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const std::size_t count = dice.byLevel(2, 2, 3);
  const Scalars right = dice.orthogonalRows(n).block(0, 0, count, n);
  const Scalars given = dice.unitUpper(count, 3).transposed() * right;
  draft.ask(prose("Make the vectors $#$ orthogonal by the Gram–Schmidt method. Their lengths do not matter.",
                  rowVectors(given)));
  draft
      .expectAny("vectors", "The new vectors, in rows", right, Scalar(2) * right,
                 [=](const Scalars& x) {
                   for (std::size_t i = 0; i < count; ++i) {
                     for (std::size_t j = 0; j < i; ++j) {
                       if (!dot(x.row(i), x.row(j)).isZero())
                         return prose("Your vectors # and # have the scalar product $#$, not 0.", j + 1, i + 1,
                                      dot(x.row(i), x.row(j)));
                     }
                     if (isZero(x.row(i)) || rank(Scalars{x.row(i), right.row(i)}) > 1)
                       return prose("Up to vector #, yours must span the same space as the given ones.", i + 1);
                   }
                   return Prose();
                 })
      .worth(static_cast<int>(count));
  draft.hints({"Keep the first vector. From each further one, subtract its projections onto the new vectors before it.",
               prose("The projection of the second onto the first is $#$.", plus(given.row(1), -1, right.row(1)))});
  draft.solveWith("gram-schmidt", {{"vectors", typed(given)}});
  draft.stopAfter("orthogonalise");
}

void qr(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const std::size_t columns = dice.byLevel(2, 2, 3);
  const Scalar length = n == 2 ? 5 : 3;
  const Scalars q = length.inverse() * dice.orthogonalFrame(n).block(0, 0, columns, n).transposed();
  const Scalars r = length * triangle(dice, columns, 2);
  const Scalars a = q * r;
  draft.ask(
      prose("Write $A = QR$, where the columns of $Q$ are orthonormal, and $R$ is square and upper triangular with a "
            "positive diagonal."),
      {math("A = #", a)});
  draft
      .expectMatrix("Q", "Q", q, {{length * q, "The columns are orthogonal, but they must have the length 1."}},
                    prose("Make the columns of $A$ orthonormal, from left to right."))
      .worth(4);
  draft.expectMatrix("R", "R", r, {}, prose("It is $Q^tA$.")).worth(2).carried([=](const Inputs& own) {
    return own.matrix("R") == own.matrix("Q").transposed() * a;
  });
  draft.hints({prose("Apply the Gram–Schmidt method to the columns of $A$. Then $R = Q^tA$."),
               prose("The first column has the length $#$.", r(0, 0))});
  draft.solveWith("gram-schmidt", {{"vectors", typed(a.transposed())}});
  draft.omit({"complete-basis"});
  draft.step("find-triangle", prose("Put the unit vectors into the columns of $Q$"), {},
             {math("Q = #", q), math("R = Q^tA = #", r)});
}

void cholesky(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const Scalars l = triangle(dice, n, dice.byLevel(3, 2, 4)).transposed();
  Scalars a = l * l.transposed();
  const bool isNone = dice.between(0, 3) == 0;
  if (isNone) a(n - 1, n - 1) -= pow(l(n - 1, n - 1), 2) + dice.between(1, 3);
  draft.ask(
      prose("Find the leading principal minors of $A$. Then find a real lower triangular $L$ with a positive diagonal "
            "and $A = LL^t$, if there is one."),
      {math("A = #", a)});
  draft
      .expectVector("minors", "The minors, from the smallest block on", leadingMinors(a), {},
                    "They are the determinants of the upper left blocks.")
      .worth(2);
  draft
      .judge(answerField("L", "L", InputKind::Matrix), l,
             [=](const Inputs& answers) {
               const Scalars& x = answers.matrix("L");
               if (Prose fault = faultOfShape(x, n, n); !fault.empty() || (!isNone && x == l)) return fault;
               const Prose fault = faultOfValue("LL^t", x * x.transposed(), a);
               return fault.empty() ? prose("$L$ must be lower triangular, with a positive diagonal.") : fault;
             })
      .orNone(isNone)
      .worth(3);
  draft.hints({prose("$L$ exists exactly when $A$ is positive definite."),
               prose("Compare $LL^t$ with $A$, column by column. The first entry is $\\sqrt#$.", a(0, 0))});
  draft.solveWith("cholesky", {{"A", typed(a)}});
  draft.omit({"without-roots"});
}

void pseudoinverseProblem(Dice& dice, Draft& draft) {
  const std::size_t rows = dice.byLevel(2, 3, 3);
  Scalars a = Scalars::fromColumn(dice.nonzeroEntries(rows, 2));
  a = dice.level() == 2 ? dice.unimodular(3).block(0, 0, 3, 2) : a * Scalars::fromRow(dice.nonzeroEntries(2, 2));
  const Vector b = dice.nonzeroEntries(rows, 4);
  const Scalars right = pseudoinverse(a);
  const Prose rule = dice.level() == 2
                         ? prose("The columns are independent, so $A^+ = (A^tA)^{−1}A^t$.")
                         : prose("Write $A = CF$ with one column $C$ and one row $F$. Then $A^+ = F^+C^+$.");
  draft.ask(
      prose("Find the pseudoinverse $A^+$, and the shortest $x$ that makes $\\norm{Ax − b}$ as small as possible."),
      {spaced({math("A = #", a), math("b = #", Scalars::fromColumn(b))})});
  draft.expectMatrix("pseudoinverse", "The pseudoinverse", right, {}, rule).worth(4);
  draft.expectVector("x", "x", right * b, {}, prose("It is $A^+b$.")).worth(2).carried([=](const Inputs& own) {
    return own.vector("x") == own.matrix("pseudoinverse") * b;
  });
  draft.hints(
      {rule, dice.level() == 2
                 ? prose("Here $A^tA = #$.", a.transposed() * a)
                 : prose("The pseudoinverse of a single row or column is its transpose over its squared length.")});
  draft.solveWith("pseudoinverse", {{"A", typed(a)}});
  draft.step("apply", prose("Apply it to $b$"), {}, {math("x = A^+b = #", right * b)});
}

}  // namespace

std::vector<ExerciseKind> factorisationProblems() {
  constexpr Chapter kChapter = Chapter::Numerics;
  return {{"gram-schmidt", "Make vectors orthogonal", kChapter, "least-squares", gramSchmidt, 2},
          {"qr-decomposition", "Problem: a QR decomposition", kChapter, "least-squares", qr},
          {"pseudoinverse", "Problem: a pseudoinverse", kChapter, "pseudoinverse", pseudoinverseProblem},
          {"cholesky", "Problem: a Cholesky factor", Chapter::Forms, "definiteness", cholesky}};
}

}  // namespace quadrica
