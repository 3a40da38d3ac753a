#include "calculators/parameters/safe_elimination.hpp"

#include "base/text.hpp"
#include "calculators/kit/row_steps.hpp"
#include "math/matrices/determinant.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/matrices/measures.hpp"
#include "math/matrices/vectors.hpp"
#include "math/polynomials/polynomial_gcd.hpp"
#include "math/polynomials/tied_letters.hpp"

namespace quadrica::parametric {
namespace {

/// Euclid's algorithm is given up where it makes numbers so much longer, or takes so many moves for each row.
constexpr std::size_t kMostGainedBits = 10;
constexpr std::size_t kMostMovesPerRow = 3;
constexpr std::size_t kMostRowsForEuclid = 5;

/// The reduced echelon form, if it is reached without dividing by letters.
std::optional<Echelon<Scalar>> safelyReduced(const Matrix<Scalar>& a, std::size_t pivotColumns) {
  if (!hasLetters(a.block(0, 0, a.rows(), pivotColumns))) return reducedEchelon(a, pivotColumns);
  if (commonDenominator(a.entries()).degree() > 0) return std::nullopt;
  const SafeEchelon form = safeEchelon(a, pivotColumns, true);
  if (!form.isComplete) return std::nullopt;
  for (std::size_t i = 0; i < form.pivots.size(); ++i) {
    if (form.matrix(i, form.pivots[i]).hasLetters()) return std::nullopt;
  }
  Echelon<Scalar> reduced = reducedEchelon(form.matrix, pivotColumns);
  if (reduced.pivots != form.pivots) return std::nullopt;
  return reduced;
}

}  // namespace

SafeElimination::SafeElimination(const Matrix<Scalar>& a, std::size_t pivotColumns)
    : given_(a), cleared_(a), pivotColumns_(pivotColumns) {
  for (std::size_t i = 0; i < a.rows(); ++i) cleared_.scaleRow(i, Scalar(commonDenominator(a.row(i))));
  form_ = safeEchelon(cleared_, pivotColumns, false);
  if (form_.isComplete || a.rows() > form_.pivots.size() + kMostRowsForEuclid) return;
  SafeEchelon further = safeEchelon(cleared_, pivotColumns, true);
  if (further.isComplete && longestBits(further.matrix) <= longestBits(form_.matrix) + kMostGainedBits &&
      further.moves.size() <= kMostMovesPerRow * a.rows()) {
    form_ = std::move(further);
  }
}

std::vector<Scalar> SafeElimination::critical() const {
  std::vector<Scalar> pivots;
  for (std::size_t i = 0; i < form_.pivots.size(); ++i) {
    if (form_.matrix(i, form_.pivots[i]).hasLetters()) pivots.push_back(form_.matrix(i, form_.pivots[i]));
  }
  return pivots;
}

void SafeElimination::writeMoves(Answer& answer) const {
  answer.step("keep-letters", "Eliminate with the letters in place",
              "Only swap rows, and add multiples of one row to another. That holds for all values, whereas dividing "
              "by something with a letter would not.",
              {markedMatrix(given_, {}, pivotColumns_)});
  if (cleared_ != given_) {
    answer.step("clear-denominators", "Multiply each row by its denominators",
                "They are not 0 where the input is defined.", {markedMatrix(cleared_, {}, pivotColumns_)});
  }
  for (const RowMove<Scalar>& move : form_.moves) {
    const Formula after = markedMatrix(move.after, {{move.row, move.column}}, pivotColumns_);
    if (move.kind == RowMove<Scalar>::Kind::Swap) {
      answer.step(
          "swap-rows", prose("Swap rows # and #", move.row + 1, move.others[0] + 1),
          prose("$#$ is the simplest entry left in column #.", move.after(move.row, move.column), move.column + 1),
          {math("R_# ↔ R_#", move.row + 1, move.others[0] + 1), after});
      continue;
    }
    std::vector<Formula> operations(move.others.size());
    for (std::size_t k = 0; k < move.others.size(); ++k)
      operations[k] = additionFormula("R", move.others[k], move.factors[k], move.row);
    const bool clears = move.after.block(move.row + 1, move.column, move.after.rows() - move.row - 1, 1).isZero();
    answer.step(
        "clear-column",
        prose(clears ? "Clear column # below the pivot" : "Lower the degrees in column #", move.column + 1),
        clears ? Prose() : prose("Polynomial division by the entry in row # leaves remainders below it.", move.row + 1),
        {spaced(operations), after});
  }
}

void SafeElimination::writeMinors(Answer& answer, CaseTable& table, std::size_t generalRank) const {
  std::vector<std::size_t> rows;
  std::vector<std::size_t> columns;
  for (std::size_t i = form_.pivots.size(); i < given_.rows(); ++i) rows.push_back(i);
  for (std::size_t j = 0; j < pivotColumns_; ++j) {
    if (std::find(form_.pivots.begin(), form_.pivots.end(), j) == form_.pivots.end()) columns.push_back(j);
  }
  // Any largest minor that is not always 0 shows the general rank.
  Matrix<Scalar> block = submatrix(form_.matrix, rows, columns);
  const std::size_t size = generalRank - form_.pivots.size();
  const bool isWhole = block.isSquare() && block.rows() == size;
  if (!isWhole) {
    block = submatrix(block, reducedEchelon(block.transposed(), rows.size()).pivots,
                      reducedEchelon(block, columns.size()).pivots);
  }
  std::vector<Named> quantities;
  for (const Scalar& pivot : critical()) quantities.emplace_back(Formula(), pivot);
  const Scalar minor = determinant(block);
  const Prose reason = prose("Going on would divide by letters or grow long, so take # instead. The rank is # where #.",
                             isWhole ? "the determinant of the rows and columns without a pivot"
                                     : "a largest minor of the rows and columns without a pivot",
                             generalRank, quantities.empty() ? "it is not 0" : "neither it nor a pivot is 0");
  if (isWhole) {
    quantities.emplace_back(determinantBars(block), minor);
    table.writeRoots(answer, reason, quantities);
  } else {
    answer.step("special-values", "Find the special values",
                reason + " It is lower only where all minors of that size are 0, which gives the cases below.",
                {math("# = #", determinantBars(block), withFactors(minor))});
  }
  if (size > 1) answer.opens("The determinant", "det", {{"A", typed(block)}});
}

void SafeElimination::write(Answer& answer, CaseTable& table, std::size_t generalRank,
                            const std::function<Formula(const Echelon<Scalar>&)>& conclusion) const {
  if (!answer.wantsSteps()) return;
  if (isClassroomSize(given_)) writeMoves(answer);
  if (form_.isComplete) {
    std::vector<Named> quantities;
    for (const Scalar& pivot : critical()) quantities.emplace_back(Formula(), pivot);
    Prose reason = prose(quantities.empty() ? "The pivots are numbers, so the rank is # for all values."
                                            : "Where no pivot is 0, the rank is #. These pivots hold letters.",
                         generalRank);
    const std::size_t before = quantities.size();
    for (std::size_t i = generalRank; i < given_.rows(); ++i) {
      for (std::size_t j = pivotColumns_; j < given_.columns(); ++j) {
        if (!form_.matrix(i, j).isZero()) quantities.emplace_back(math("b_#", i + 1), form_.matrix(i, j));
      }
    }
    if (quantities.size() > before)
      reason += prose(" A row with only zeros on the left is a contradiction unless its right side $b_i$ is 0.");
    table.writeRoots(answer, std::move(reason), quantities);
  } else {
    writeMinors(answer, table, generalRank);
  }
  table.writeSpecialCases(answer, [&](const CaseTable::Simplifier& simplified) {
    const Matrix<Scalar> special = form_.matrix.map(simplified);
    Formula line = markedMatrix(special, {}, pivotColumns_);
    // At a root without a formula the letter stays, and an entry in it may be 0 unseen.
    const auto found = table.isOnLine() && hasLetters(special) ? std::nullopt : safelyReduced(special, pivotColumns_);
    if (!found) return std::vector{line};
    const Echelon<Scalar>& reduced = *found;
    std::vector lines{reduced.matrix == special ? line
                                                : math("# → #", line, markedMatrix(reduced.matrix, {}, pivotColumns_))};
    if (Formula last = conclusion ? conclusion(reduced) : Formula(); !last.empty()) lines.push_back(std::move(last));
    return lines;
  });
}

Matrix<Scalar> withoutDenominators(Matrix<Scalar> rows) {
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    rows.scaleRow(i, Scalar(commonDenominator(rows.row(i))));
    // A sine or root can be a common factor without standing in each entry, since its square is rewritten.
    for (const std::string& letter : lettersOf(rows.row(i))) {
      if (!squareOf(letter)) continue;
      const Scalar scale = Scalar::letter(letter).inverse();
      if (commonDenominator(scaled(scale, rows.row(i))).degree() == 0) rows.scaleRow(i, scale);
    }
    Polynomial common;
    std::vector<Scalar> coefficients;
    for (const Scalar& entry : rows.row(i)) common = gcd(common, entry.numerator());
    for (const Scalar& entry : rows.row(i)) {
      const Polynomial rest = exactQuotient(entry.numerator(), common);
      for (const auto& term : rest.terms()) coefficients.push_back(term.second);
    }
    rows.scaleRow(i, primitiveMultiple(coefficients)[0] / coefficients[0] / Scalar(common));
    const auto isNegative = [](const Scalar& number) { return number.isReal() && number.sign() < 0; };
    if (std::all_of(coefficients.begin(), coefficients.end(), isNegative)) rows.scaleRow(i, -1);
  }
  return rows;
}

}  // namespace quadrica::parametric
