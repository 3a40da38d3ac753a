// Diagonal forms, signatures and definiteness.

#include "calculators/kit/signature_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

std::vector<std::string> classNames() {
  return {"positive definite", "positive semidefinite", "negative definite", "negative semidefinite", "indefinite"};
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
  Scalars p = dice.withSquares(dice.nonzeroEntries(dice.byLevel(2, 3, 3), 3));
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
  draft.beginWorking("congruence", typed(p));
  draft.solveWith("diagonalize", {{"q", typed(p)}});
}

void signatureExercise(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal = dice.nonzeroEntries(dice.byLevel(2, 3, 4), dice.byLevel(3, 2, 2));
  if (dice.between(0, 3) == 0) diagonal.back() = 0;
  const Scalars p = dice.withSquares(diagonal);
  const auto pairOf = [](const Signature& counts) { return std::vector<Scalar>{counts.positive, counts.negative}; };
  const std::vector<Scalar> right = pairOf(countSigns(diagonal));
  draft.ask(prose("Find the signature $(r, s)$ of $q$: the numbers of positive and of negative squares."),
            {math("q = #", polynomialOf(p))});
  draft
      .expectVector("signature", "(r, s)", right,
                    {{pairOf(countSigns(p.diagonal())),
                      "Those are the signs of the given squares. The mixed terms must be removed first."},
                     {{right[1], right[0]}, "The positive count comes first."}},
                    "Diagonalise, then count the signs.")
      .alsoWritten(asSigns)
      .accepting({right[0], right[1], countSigns(diagonal).zero});
  draft.hints({prose("Make $P = #$ diagonal: follow each row operation by the same column operation.", p),
               prose("After the first row and column are cleared, the next pivot is $#$.", diagonal[1])});
  draft.beginWorking("congruence", typed(p));
  draft.solveWith("signature", {{"q", typed(p)}});
  draft.omit({"scale-sort-basis"});
}

void definitenessExercise(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal(dice.byLevel(2, 3, 3));
  const int sign = dice.sign();
  for (Scalar& entry : diagonal) entry = sign * dice.between(1, 3);
  // At the hardest level a leading minor may vanish early, so that the minors do not decide.
  diagonal[dice.level() == 3 ? 1 : diagonal.size() - 1] *= dice.oneOf({1, 0, -1});
  if (dice.level() == 3) diagonal.back() *= dice.oneOf({1, 1, -1});
  const Scalars p = dice.withSquares(diagonal);
  const std::vector<Scalar> minors = leadingMinors(p);
  const bool vanishes = std::any_of(minors.begin(), minors.end(), [](const Scalar& minor) { return minor.isZero(); });
  draft.ask(prose("Is the form of $P$ definite, semidefinite (but not definite) or indefinite?"), {math("P = #", p)});
  draft.expectChoice(
      "class", "The form is", classNames(), classNameOf(countSigns(diagonal)),
      prose("The leading principal minors are $#$. #", commaSeparated(formulasOf(minors)),
            vanishes ? "One of them is 0, so the form is not definite; a diagonal form tells the rest."
                     : "All positive means positive definite, and alternating from minus means negative definite."));
  draft.hints({"Find the leading principal minors.",
               "If one of them is 0, they may not decide. Then diagonalise, and look at the signs."});
  draft.beginWorking("congruence", typed(p));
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
  draft.expectNumber("a", "a", shift - reach, {{shift + reach, "This is the upper end."}}, method)
      .alsoWritten(asLowerBound);
  draft.expectNumber("b", "b", shift + reach, {{shift - reach, "This is the lower end."}}, method)
      .alsoWritten(asUpperBound);
  draft.hints({prose("All leading principal minors must be positive. Only the last depends on $t$."),
               prose("$\\det P = #$.", determinant(p))});
  draft.solveWith("definiteness", {{"q", typed(p)}});
}

void negativeValue(Dice& dice, Draft& draft) {
  std::vector<Scalar> diagonal(dice.byLevel(2, 3, 4));
  for (Scalar& entry : diagonal) entry = dice.between(2, dice.byLevel(9, 4, 3));
  diagonal.back() = -1;
  const Scalars p = dice.withSquares(diagonal);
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
  draft.hints({prose("Find a $T$ that makes $T^tPT$ diagonal. The last diagonal entry is negative."),
               prose("The diagonal holds the values of $q$ at the columns of $T$, so take the last column.")});
  draft.beginWorking("congruence", typed(p));
  draft.solveWith("diagonalize", {{"q", typed(p)}});
  draft.step("take-column", prose("Take the last column of $T$"), {}, {math("q# = #", right, valueAt(p, right))});
}

void wholeForm(Dice& dice, Draft& draft) {
  Vector diagonal = dice.nonzeroEntries(dice.byLevel(2, 3, 3), 3);
  if (dice.level() == 3) diagonal[1] = 0;
  const Scalars p = dice.withSquares(diagonal);
  const Scalars t = diagonalise(p).transform;
  const Signature counts = countSigns(diagonal);
  draft.ask(
      prose("Find the symmetric matrix $P$ of $q$, and an invertible $T$ for which $T^tPT$ is diagonal. Then give "
            "the signature of $q$, and say whether it is definite, only semidefinite, or indefinite."),
      {math("q = #", polynomialOf(p))});
  draft.expectMatrix("P", "P", p, {{withOffDiagonalTimes(p, 2), "Each mixed coefficient is shared by two entries."}},
                     "Squares go on the diagonal, and half of each mixed coefficient on either side of it.");
  draft.expectAny("T", "T", t, Scalar(2) * t, [=](const Scalars& x) { return faultOfDiagonaliser(p, x); })
      .worth(4)
      .carried([](const Inputs& own) {
        return !own.matrix("P").isDiagonal() && faultOfDiagonaliser(own.matrix("P"), own.matrix("T")).empty();
      });
  draft
      .expectVector("signature", "Signature (r, s)", {counts.positive, counts.negative}, {},
                    "Count the signs of the diagonal form.")
      .alsoWritten(asSigns)
      .accepting({counts.positive, counts.negative, counts.zero})
      .carried([](const Inputs& own) {
        const Scalars d = congruent(own.matrix("P"), own.matrix("T"));
        const Signature signs = countSigns(d.diagonal());
        return d.isDiagonal() && own.vector("signature") == Vector{signs.positive, signs.negative};
      });
  draft.expectChoice("class", "The form is", classNames(), classNameOf(counts), "The signature and the rank decide.")
      .carried([n = p.rows()](const Inputs& own) {
        for (std::size_t r = 0; r <= n; ++r) {
          for (std::size_t s = 0; r + s <= n; ++s) {
            if (own.vector("signature") == Vector{r, s}) return own.text("class") == classNameOf({r, s, n - r - s});
          }
        }
        return false;
      });
  draft.hints(
      {prose("Follow each row operation on $P$ by the same column operation, and do the column operations on $E$ too."),
       prose("One diagonal form has the entries $#$.", congruent(p, t).diagonal())});
  draft.beginWorking("congruence", typed(p));
  draft.solveWith("diagonalize", {{"q", typed(polynomialOf(p))}});
  draft.step("count-signs", "Count the signs", prose("The form is #.", classNameOf(counts)),
             {math("(r, s) = (#, #)", counts.positive, counts.negative)});
}

}  // namespace

std::vector<ExerciseKind> signatureExercises() {
  constexpr Chapter kChapter = Chapter::Forms;
  return {{"diagonalise", "Diagonalise a form", kChapter, "diagonalisation", diagonaliseExercise, 2},
          {"signature", "Find the signature", kChapter, "signature", signatureExercise, 3},
          {"definiteness", "Decide definiteness", kChapter, "definiteness", definitenessExercise, 5},
          {"definite-range", "Definiteness with a parameter", kChapter, "definiteness", definiteRange},
          {"negative-value", "Show that a form is indefinite", kChapter, "definiteness", negativeValue, 3},
          {"whole-form", "Problem: diagonalise and classify a form", kChapter, "signature", wholeForm}};
}

}  // namespace quadrica
