// Problems of the chapter Matrices that have several parts, or may have no solution.

#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "study/exercises/kinds.hpp"

namespace quadrica {
namespace {

void systemWithParameter(Dice& dice, Draft& draft) {
  const Scalar t = Scalar::letter("t");
  const int r = dice.between(-3, 3);
  const int s = r + dice.nonzero(3);
  const int d = dice.nonzero(2);
  // The last right side decides what happens at t = r and at t = s.
  const int last = dice.oneOf({0, 0, r - s, r - s, 2 * (r - s)});
  Scalars system{{t - r, d, d}, {0, t - s, last}};
  if (dice.level() > 1) {
    system = above(Scalars::fromRow(dice.nonzeroEntries(4, dice.level())), beside(Scalars(2, 1), system));
    system(0, 0) = 1;
  }
  const std::size_t n = system.rows();
  system = dice.unitUpper(n, dice.byLevel(2, 1, 2)).transposed() * system;
  const auto at = [=](const Scalar& value) {
    return system.map([&](const Scalar& entry) { return substitute(entry, {{"t", value}}); });
  };
  const auto countAt = [=](const Scalar& value) -> std::string {
    const std::size_t pivots = rank(at(value).block(0, 0, n, n));
    return pivots == n                ? "exactly one solution"
           : rank(at(value)) > pivots ? "no solution"
                                      : "infinitely many solutions";
  };
  const auto expectValues = [&](const char* name, const char* label, const std::string& count) {
    Scalars values(0, 1);
    for (const int value : {r, s}) {
      if (countAt(value) == count) values.appendRow({value});
    }
    draft
        .expectAll(
            name, label, values,
            [=](const Vector& value) { return prose("For $t = #$ the system has #.", value[0], countAt(value[0])); })
        .orNone(values.empty())
        .worth(2);
  };
  const Scalars a = system.block(0, 0, n, n);
  draft.ask(prose("Find $\\det A$. For which real $t$ has $Ax = b$ no solution, and for which infinitely many?"),
            {spaced({math("A = #", a), math("b = #", system.block(0, n, n, 1))})});
  draft.expectNumber("det", "det A", (t - r) * (t - s), {}, prose("Treat $t$ like a number, and do not divide by it."))
      .worth(2);
  expectValues("unsolvable", "No solution for t =", "no solution");
  expectValues("many", "Infinitely many for t =", "infinitely many solutions");
  draft.hints({prose("Where $\\det A ≠ 0$, there is exactly one solution."),
               prose("Put in $t = #$ and $t = #$, one after the other, and eliminate.", r, s)});
  draft.beginWorking("rows", typed(system));
  draft.solveWith("det", {{"A", typed(a)}});
  draft.omit({"trace"});
  draft.step("find-roots", "Find where it vanishes", prose("For all other $t$ there is exactly one solution."),
             {math("\\det A = ##", asFactor(toFormula(t - r)), asFactor(toFormula(t - s)))});
  for (const int value : {r, s}) {
    draft.solveWith("solve", {{"A", typed(at(value).block(0, 0, n, n))}, {"b", typed(at(value).column(n))}},
                    "The case t = " + std::string(value < 0 ? "−" : "") + std::to_string(std::abs(value)));
    draft.omit({"compare", "least-norm"});
  }
}

void similarity(Dice& dice, Draft& draft) {
  Scalars a = dice.matrix(2, 2, dice.byLevel(2, 3, 3));
  a(1, 0) = dice.nonzero(dice.byLevel(1, 1, 3));
  const Scalars t = dice.level() == 1 ? dice.unitUpper(2, 2) : dice.unimodular(2);
  Scalars b = inverse(t).value() * a * t;
  const bool isNone = dice.between(0, 3) == 0;
  if (isNone) b(0, 1) += dice.nonzero(2);
  if (isNone && b(1, 0).isZero()) b(0, 0) += 1;
  draft.ask(prose("Find the trace and the determinant of $B$. Then find an invertible $T$ with $T^{−1}AT = B$, if "
                  "there is one."),
            {spaced({math("A = #", a), math("B = #", b)})});
  draft.expectVector("invariants", "(tr B, det B)", {trace(b), determinant(b)}, {},
                     "The trace is the sum of the diagonal.");
  draft
      .expectAny("T", "T", t, -t,
                 [=](const Scalars& x) {
                   if (determinant(x).isZero()) return prose("Your $T$ is not invertible.");
                   return faultOfValue("T^{−1}AT", inverse(x).value() * a * x, b);
                 })
      .orNone(isNone)
      .worth(4);
  draft.hints({"Similar matrices have the same trace and the same determinant.",
               prose("If those agree, take the bases $v$, $Av$ and $w$, $Bw$ as the columns of $U$ and $V$. Then $T = "
                     "UV^{−1}$.")});
  draft.solveWith("similar", {{"A", typed(a)}, {"B", typed(b)}});
  draft.omit({"same-question-binary"});
}

void completeBasis(Dice& dice, Draft& draft) {
  const std::size_t n = dice.byLevel(2, 2, 3);
  Scalars basis = dice.unitUpper(n, 3);
  basis = basis * dice.unitUpper(n, 3).transposed();
  if (dice.level() > 1) basis = basis * dice.unitUpper(n, 2);
  const int divisor = dice.oneOf({1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 7});
  const Vector v = scaled(divisor, basis.row(0));
  Scalars another = basis;
  another.addRow(1, 1, 0);
  draft.ask(prose(
      "Find the greatest common divisor of the entries of $v = #$. Then find an integer matrix with the first row "
      "$v$ and the determinant $±1$, if there is one.",
      v));
  draft.expectNumber("gcd", "The greatest common divisor", divisor, {}, "Use Euclid’s algorithm.");
  Part& matrix = draft.expectAny("T", "The matrix", basis, another, [=](const Scalars& x) {
    if (x.row(0) != v) return prose("The first row must be $v$.");
    return abs(determinant(x)) == 1 ? Prose() : prose("Your matrix has the determinant $#$.", determinant(x));
  });
  matrix.orNone(divisor > 1).worth(3).field.entries = Entries::Integers;
  draft.hints({"A common divisor of the first row divides the determinant.",
               prose("From $au + bw = 1$, the rows $(a, b)$ and $(−w, u)$ have the determinant 1.")});
  draft.solveWith("complete-basis", {{"v", typed(v)}});
}

void findSlip(Dice& dice, Draft& draft) {
  const std::size_t columns = dice.byLevel(3, 4, 5);
  Scalars lower = dice.unitUpper(3, 3).transposed();
  lower(2, 1) = dice.nonzero(2);
  Scalars a = lower * dice.unitUpper(columns, dice.byLevel(2, 3, 4)).block(0, 0, 3, columns);
  const int slipAt = dice.between(0, 3);
  // The slip stands right of the pivots that are used, so the later moves are as they would have been.
  const std::size_t column = dice.between(2, static_cast<int>(columns) - 1);
  constexpr std::size_t kMoves[][2] = {{1, 0}, {2, 0}, {2, 1}, {0, 1}};
  std::vector<Formula> lines{math("A_0 = #", a)};
  Scalar right;
  Formula sum;
  for (int k = 0; k < 4; ++k) {
    const auto [row, source] = kMoves[k];
    const Scalar factor = -a(row, source);
    if (k == slipAt) sum = sumOf({toFormula(a(row, column)), productOf({factor, a(source, column)})});
    a.addRow(row, factor, source);
    if (k == slipAt) {
      right = a(row, column);
      a(row, column) = !right.isZero() && dice.coin() ? -right : right + dice.nonzero(2);
    }
    lines.push_back(math("A_# = #", k + 1, a));
  }
  const std::size_t row = kMoves[slipAt][0];
  draft.ask(
      "Each matrix should come from the one before by adding a multiple of one row to another. In which has an entry "
      "been miscalculated, and what should it be?",
      lines);
  draft.expectChoice("line", "The number of the matrix", {"1", "2", "3", "4"}, std::to_string(slipAt + 1),
                     "That matrix follows rightly from the one before it.");
  draft.expectNumber("entry", "The right entry", right, {}, "Redo the move, column by column.").worth(2);
  draft.hints({"The new 0 of each line tells which multiple was added.", prose("Look at column #.", column + 1)});
  draft.step("find-move", "Find the move that goes wrong",
             prose("$A_#$ adds a multiple of row # to row #, and column # does not fit the others.", slipAt + 1,
                   kMoves[slipAt][1] + 1, row + 1, column + 1),
             {});
  draft.step("redo-entry", "Redo the entry", {}, {math("# = #", sum, right)});
}

}  // namespace

std::vector<ExerciseKind> matrixProblems() {
  constexpr Chapter kChapter = Chapter::Matrices;
  return {
      {"system-with-parameter", "Problem: a system with a parameter", kChapter, "linear-systems", systemWithParameter},
      {"find-slip", "Find the slip in a row reduction", kChapter, "linear-systems", findSlip, 2},
      {"similar-matrices", "Problem: are two matrices similar?", kChapter, "similarity", similarity},
      {"complete-basis", "Complete a vector to a lattice basis", kChapter, "lattices", completeBasis}};
}

}  // namespace quadrica
