#include "calculators/kit/determinant_steps.hpp"

#include "base/text.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/matrices/determinant.hpp"

namespace quadrica {
namespace {

/// A row or a column to expand along.
struct ExpansionLine {
  bool isRow = true;
  std::size_t index = 0;
  std::size_t zeros = 0;
};

ExpansionLine lineWithMostZeros(const Matrix<Scalar>& a) {
  ExpansionLine best;
  for (const bool isRow : {true, false}) {
    for (std::size_t index = 0; index < a.rows(); ++index) {
      std::size_t zeros = 0;
      for (const Scalar& entry : isRow ? a.row(index) : a.column(index)) zeros += entry.isZero();
      if (zeros > best.zeros) best = {isRow, index, zeros};
    }
  }
  return best;
}

/// ±entry·what, with the sign of the chessboard kept apart from the entry's own.
Formula signedTerm(bool negative, const Scalar& entry, const Formula& what) {
  return math(negative ? "− # · #" : "# · #", asFactor(toFormula(entry)), what);
}

/// `symbol` is empty for a minor, which is then written as its entries.
Scalar expand(Answer& answer, const Matrix<Scalar>& a, const Formula& symbol) {
  const ExpansionLine line = lineWithMostZeros(a);
  const Prose name = prose(line.isRow ? "row #" : "column #", line.index + 1);
  const Formula left = symbol.empty() ? determinantBars(a) : symbol;
  if (line.zeros == a.rows()) {
    answer.step("expand-along", prose("Expand along #", name), "It holds only zeros, so every term vanishes.",
                {math("# = 0", left)});
    return zeroLike(a.one());
  }

  struct Term {
    bool negative;
    Scalar entry;
    Matrix<Scalar> minor;
  };
  std::vector<Term> terms;
  std::vector<Formula> written;
  for (std::size_t k = 0; k < a.rows(); ++k) {
    const std::size_t i = line.isRow ? line.index : k;
    const std::size_t j = line.isRow ? k : line.index;
    if (a(i, j).isZero()) continue;
    terms.push_back({(i + j) % 2 == 1, a(i, j), a.without(i, j)});
    written.push_back(signedTerm(terms.back().negative, a(i, j), determinantBars(terms.back().minor)));
  }
  Prose reason = line.zeros > 0 ? prose("It has #, and a zero adds no term. ", counted(line.zeros, "zero")) : Prose();
  if (!symbol.empty()) {
    reason += prose(
        "Each entry $a_{ij}$ is multiplied by the sign $(−1)^{i+j}$ and by its minor, the determinant that "
        "is left when its row and column are struck out.");
  }
  const Prose title = prose(symbol.empty() ? "Expand a #×# minor along #" : "Expand the #×# determinant along #",
                            a.rows(), a.rows(), name);
  std::vector<Formula> lines{math("# = #", left, sumOf(written))};
  const bool minorsAreSmall = a.rows() == 3;
  if (!minorsAreSmall) answer.step("expand", title, reason, std::exchange(lines, {}));

  Scalar sum;
  written.clear();
  for (const Term& term : terms) {
    const Scalar value = minorsAreSmall ? determinant(term.minor) : expand(answer, term.minor, {});
    if (minorsAreSmall)
      lines.push_back(math("# = # = #", determinantBars(term.minor), crossDifference(term.minor), value));
    written.push_back(signedTerm(term.negative, term.entry, asFactor(toFormula(value))));
    sum += term.negative ? -term.entry * value : term.entry * value;
  }
  lines.push_back(math("# = # = #", left, sumOf(written), sum));
  if (minorsAreSmall) {
    answer.step("expand", title, reason, lines);
  } else {
    answer.step("put-minors-expansion", prose("Put the minors into the #×# expansion", a.rows(), a.rows()), {}, lines);
  }
  return sum;
}

}  // namespace

Formula crossDifference(const Matrix<Scalar>& a) {
  return math("# − #", productOf({a(0, 0), a(1, 1)}), productOf({a(0, 1), a(1, 0)}));
}

Scalar expandWithSteps(Answer& answer, const Matrix<Scalar>& a, const Formula& symbol) {
  if (a.rows() > 2) return expand(answer, a, symbol);
  Scalar value = determinant(a);
  if (a.rows() == 1) {
    answer.step("read-off-only", "Read off the only entry", "A 1×1 matrix is its own determinant.",
                {math("# = #", symbol, value)});
  } else {
    answer.step("multiply-crosswise", "Multiply crosswise",
                "A 2×2 determinant is the product along the main diagonal minus the product along the other.",
                {math("# = # = # = #", symbol, determinantBars(a), crossDifference(a), value)});
  }
  return value;
}

Scalar eliminateWithSteps(Answer& answer, const Matrix<Scalar>& a, const Formula& symbol) {
  answer.step("aim-triangular-matrix", "Aim for a triangular matrix",
              "Adding a multiple of one row to another keeps the determinant. Swapping two rows changes its sign.",
              {math("# = #", symbol, determinantBars(a))});
  std::vector<RowMove<Scalar>> moves;
  const Echelon<Scalar> triangular = triangulate(a, &moves);
  writeRowMoves(answer, moves);
  Scalar value = determinantOf(triangular);
  Prose reason = "The determinant of a triangular matrix is the product of its diagonal.";
  const bool flips = triangular.swaps % 2 == 1;
  if (triangular.swaps > 0)
    reason += prose(flips ? " After # the sign changes." : " After # the sign is unchanged.",
                    counted(triangular.swaps, "swap"));
  const Formula product = productOf(triangular.matrix.diagonal());
  answer.step("multiply-diagonal", "Multiply the diagonal", reason,
              {math(flips ? "# = −(#) = #" : "# = # = #", symbol, product, value)});
  return value;
}

}  // namespace quadrica
