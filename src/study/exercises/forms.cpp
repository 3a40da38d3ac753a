#include "calculators/forms/signature_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

using Scalars = Matrix<Scalar>;

/// UᵗDU: completing its squares gives whole numbers throughout.
Scalars withSquares(Dice& dice, const std::vector<Scalar>& diagonal) {
  return congruent(Scalars::diagonalOf(diagonal), dice.unitUpper(diagonal.size(), 2));
}

Scalars withOffDiagonalTimes(const Scalars& p, const Scalar& factor) {
  const Scalars diagonal = Scalars::diagonalOf(p.diagonal());
  return diagonal + factor * (p - diagonal);
}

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
  draft.solveWith("form", {{"q", typed(polynomialOf(p))}}, 1);
}

void matrixToForm(Dice& dice, Draft& draft) {
  Scalars p = dice.symmetric(dice.byLevel(2, 3, 3), 5);
  if (dice.level() == 3) p = withOffDiagonalTimes(p, Rational(1, 2));
  draft.ask(prose("Write the form of $P$ as a polynomial in #.",
                  p.rows() == 2 ? prose("$x$ and $y$") : prose("$x$, $y$ and $z$")),
            {math("P = #", p)});
  draft.expectNumber("q", "q", Scalar(polynomialOf(p)),
                     {{Scalar(polynomialOf(withOffDiagonalTimes(p, Rational(1, 2)))),
                       "Each entry off the diagonal occurs twice, so the mixed coefficients are twice as large."}},
                     prose("Entry $(i, j)$ multiplies variables $i$ and $j$, and equal terms are added."));
  draft.hints({"The diagonal gives the squares.",
               prose("The entries $(1, 2)$ and $(2, 1)$ together give $#$.", multipleOf(p(0, 1) * 2, math("xy")))});
  draft.solveWith("form", {{"q", typed(p)}}, 1);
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
  draft.step(prose("Write down $P$, and the basis as the rows of $A$"), {},
             {spaced({math("P = #", p), math("A = #", a)})});
  draft.step("Multiply from the left, then from the right", {},
             {math("AP = #", a * p), math("APA^t = # # = #", a * p, a.transposed(), right)});
  draft.solveWith("form", {{"q", typed(p)}, {"basis", typed(a)}}, 0);
}

void radical(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal = dice.nonzeroEntries(dice.byLevel(1, 2, 3), dice.byLevel(6, 2, 2));
  diagonal.emplace_back(0);
  const Scalars p = withSquares(dice, diagonal);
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
  draft.omit({"Split off the radical"});
}

void complement(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 3, 3);
  const Scalars p = withSquares(dice, dice.nonzeroEntries(n, 2));
  const Scalars s = dice.unitUpper(n, 2).block(0, 0, dice.byLevel(1, 1, 2), n);
  const std::vector<Scalar> right = primitiveMultiple(kernel(s * p).row(0));
  draft.ask(prose("Find a vector other than 0 that is orthogonal to $#$ with respect to $q$.", rowVectors(s)),
            {math("q = #", polynomialOf(p))});
  draft.judge(answerField("x", "An orthogonal vector", InputKind::Vector), right, scaled(-1, right),
              [=](const Inputs& answers) {
                const std::vector<Scalar> x = answers.vector("x");
                if (Prose fault = faultOfVector(x, n); !fault.empty()) return fault;
                for (std::size_t i = 0; i < s.rows(); ++i) {
                  if (polar(p, s.row(i), x).isZero()) continue;
                  return prose("#With your vector $x$, $φ(#, x) = #$, not 0.",
                               dot(s.row(i), x).isZero()
                                   ? prose("You used the ordinary scalar product instead of the polar form of $q$. ")
                                   : Prose(),
                               s.row(i), polar(p, s.row(i), x));
                }
                return Prose();
              });
  draft.hints({prose("Orthogonal means $φ(s, x) = sPx^t = 0$, with the matrix $P$ of $q$."),
               prose("The condition is $#x^t = 0$.", s * p)});
  draft.step(prose("Multiply the given # by $P$", s.rows() == 1 ? "vector" : "vectors"), {},
             {math("SP = # # = #", s, p, s * p)});
  draft.step(prose("Solve $SPx^t = 0$"), "Choose a free unknown so that no fractions arise.", {math("x = #", right)});
  draft.solveWith("form", {{"q", typed(p)}, {"subspace", typed(s)}}, 0);
}

Prose faultOfDiagonaliser(const Scalars& p, const Scalars& t) {
  if (Prose fault = faultOfShape(t, p.rows(), p.rows()); !fault.empty()) return fault;
  if (determinant(t).isZero()) return prose("Your $T$ has determinant 0, so its columns are not a basis.");
  const Scalars d = congruent(p, t);
  if (d.isDiagonal()) return {};
  if (congruent(p, t.transposed()).isDiagonal())
    return prose("$TPT^t$ is diagonal, but $T^tPT$ is not. Put the new basis into the columns.");
  if (congruent(p, inverse(t).value()).isDiagonal())
    return prose("Your rows are the brackets of the completed squares. $T$ is the inverse of that matrix.");
  if (congruent(withOffDiagonalTimes(p, 2), t).isDiagonal()) return prose("You took $b$ where the matrix holds $b/2$.");
  std::size_t k = 0;
  while (k % (d.rows() + 1) == 0 || d.entries()[k].isZero()) ++k;
  return prose("Entry $(#, #)$ of your $T^tPT$ is $#$, not 0.", k / d.rows() + 1, k % d.rows() + 1, d.entries()[k]);
}

void diagonaliseExercise(Dice& dice, Draft& draft) {
  Scalars p = withSquares(dice, dice.nonzeroEntries(dice.byLevel(2, 3, 3), 3));
  if (dice.level() == 3) {
    p = dice.symmetric(3, 3);
    p = p - Scalars::diagonalOf(p.diagonal());
  }
  const Scalars t = diagonalise(p).transform;
  Scalars another = t;
  another.swapColumns(0, 1);
  another.scaleColumn(0, 2);
  draft.ask(prose("Find an invertible matrix $T$ for which $T^tPT$ is diagonal, where $P$ is the matrix of $q$."),
            {math("q = #", polynomialOf(p))});
  draft.judge(answerField("T", "T", InputKind::Matrix), t, another,
              [=](const Inputs& answers) { return faultOfDiagonaliser(p, answers.matrix("T")); });
  draft.hints({prose("Start from $P = #$. Follow each row operation by the same column operation, and do the column "
                     "operations on $E$ too.",
                     p),
               p(0, 0).isZero()
                   ? Prose("The diagonal is 0. Add row 2 to row 1, and column 2 to column 1, to get a pivot.")
                   : prose("Begin by adding $#$ times row 1 to row 2, and the same for columns.", -p(0, 1) / p(0, 0)),
               prose("One possible $T$ has the first two columns $#$ and $#$.", t.column(0), t.column(1))});
  draft.solveWith("diagonalize", {{"q", typed(p)}});
}

void signatureExercise(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal = dice.nonzeroEntries(dice.byLevel(2, 3, 4), dice.byLevel(3, 2, 2));
  if (dice.between(0, 3) == 0) diagonal.back() = 0;
  const Scalars p = withSquares(dice, diagonal);
  const auto pairOf = [](const Signature& counts) { return std::vector<Scalar>{counts.positive, counts.negative}; };
  const std::vector<Scalar> right = pairOf(countSigns(diagonal));
  draft.ask(prose("Find the signature $(r, s)$ of $q$: the numbers of positive and of negative squares."),
            {math("q = #", polynomialOf(p))});
  draft.expectVector("signature", "(r, s)", right,
                     {{pairOf(countSigns(p.diagonal())),
                       "You counted the signs of the given squares. The mixed terms must be removed first."},
                      {{right[1], right[0]}, "The positive count comes first."}},
                     "Diagonalise, then count the signs.");
  draft.hints({"Complete the squares, one variable after the other.",
               prose("The first square is $#$.",
                     multipleOf(p(0, 0), math("(#)^2", linearForm(scaled(p(0, 0).inverse(), p.row(0)),
                                                                  defaultVariables(p.rows())))))});
  draft.solveWith("signature", {{"q", typed(p)}});
  draft.omit({"Scale and sort"});
}

void definitenessExercise(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal(dice.byLevel(2, 3, 3));
  const int sign = dice.sign();
  for (Scalar& entry : diagonal) entry = sign * dice.between(1, 3);
  // At the hardest level a leading minor may vanish early, so that the minors do not decide.
  diagonal[dice.level() == 3 ? 1 : diagonal.size() - 1] *= dice.oneOf({1, 0, -1});
  if (dice.level() == 3) diagonal.back() *= dice.oneOf({1, 1, -1});
  const Scalars p = withSquares(dice, diagonal);
  const std::vector<Scalar> minors = leadingMinors(p);
  const bool vanishes = std::any_of(minors.begin(), minors.end(), [](const Scalar& minor) { return minor.isZero(); });
  draft.ask(prose("Is the form of $P$ definite, semidefinite (but not definite) or indefinite?"), {math("P = #", p)});
  draft.expectChoice(
      "class", "The form is",
      {"positive definite", "positive semidefinite", "negative definite", "negative semidefinite", "indefinite"},
      classNameOf(countSigns(diagonal)),
      prose("The leading principal minors are $#$. #", commaSeparated(formulasOf(minors)),
            vanishes ? "One of them is 0, so the form is not definite; a diagonal form tells the rest."
                     : "All positive means positive definite, and alternating from minus means negative definite."));
  draft.hints({"Find the leading principal minors.",
               "If one of them is 0, they may not decide. Then diagonalise, and look at the signs."});
  draft.solveWith("definiteness", {{"q", typed(p)}});
}

void definiteRange(Dice& dice, Draft& draft) {
  const Scalar t = Scalar::letter("t");
  const int first = dice.between(1, 3);
  const int second = dice.between(1, 4);
  const int shift = dice.level() == 1 ? dice.between(-1, 1) : dice.nonzero(5);
  Scalars p{{first * first, t - shift}, {t - shift, second * second}};
  if (dice.level() == 3) {
    const Scalars block{{1, 0, 0}, {0, p(0, 0), p(0, 1)}, {0, p(1, 0), p(1, 1)}};
    const std::vector<Scalar> slopes = dice.nonzeroEntries(2, 1);
    p = congruent(block, Scalars{{1, slopes[0], slopes[1]}, {0, 1, 0}, {0, 0, 1}});
  }
  const int reach = first * second;
  const Prose method = prose("The ends of the interval are the roots of $\\det P$.");
  draft.ask(prose("The matrix $P$ is positive definite exactly for $a < t < b$. Find $a$ and $b$."),
            {math("P = #", p)});
  draft.expectNumber("a", "a", shift - reach, {{shift + reach, "This is the upper end."}}, method);
  draft.expectNumber("b", "b", shift + reach, {{shift - reach, "This is the lower end."}}, method);
  draft.hints({prose("All leading principal minors must be positive. Only the last depends on $t$."),
               prose("$\\det P = #$.", determinant(p))});
  draft.solveWith("definiteness", {{"q", typed(p)}});
}

void negativeValue(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal(dice.byLevel(2, 3, 4));
  for (Scalar& entry : diagonal) entry = dice.between(2, dice.byLevel(9, 4, 3));
  diagonal.back() = -1;
  const Scalars p = withSquares(dice, diagonal);
  const std::vector<Scalar> right = diagonalise(p).transform.column(p.rows() - 1);
  draft.ask(
      prose(
          "All squares in $q$ have positive coefficients, yet $q$ is indefinite. Find a vector where it is negative."),
      {math("q = #", polynomialOf(p))});
  draft.judge(answerField("x", "A vector with q < 0", InputKind::Vector), right, scaled(-3, right),
              [=](const Inputs& answers) {
                const std::vector<Scalar> x = answers.vector("x");
                if (Prose fault = faultOfVector(x, p.rows()); !fault.empty() || valueAt(p, x).sign() < 0) return fault;
                return prose("$q# = #$, which is not negative.", x, valueAt(p, x));
              });
  draft.hints({"Complete the squares. The last one has a negative coefficient.",
               "Set the last variable to 1, and choose the others so that the positive squares vanish."});
  draft.solveWith("definiteness", {{"q", typed(p)}});
}

}  // namespace

std::vector<ExerciseKind> formExercises() {
  constexpr Chapter kChapter = Chapter::Forms;
  return {{"form-to-matrix", "From a form to its matrix", kChapter, "quadratic-forms", formToMatrix},
          {"matrix-to-form", "From a matrix to its form", kChapter, "quadratic-forms", matrixToForm},
          {"change-of-basis", "Change the basis of a form", kChapter, "quadratic-forms", changeOfBasis},
          {"radical", "Find the radical", kChapter, "orthogonality", radical},
          {"orthogonal-vector", "Find an orthogonal vector", kChapter, "orthogonality", complement},
          {"diagonalise", "Diagonalise a form", kChapter, "diagonalisation", diagonaliseExercise},
          {"signature", "Find the signature", kChapter, "signature", signatureExercise},
          {"definiteness", "Decide definiteness", kChapter, "definiteness", definitenessExercise},
          {"definite-range", "Definiteness with a parameter", kChapter, "definiteness", definiteRange},
          {"negative-value", "Show that a form is indefinite", kChapter, "definiteness", negativeValue}};
}

}  // namespace quadrica
