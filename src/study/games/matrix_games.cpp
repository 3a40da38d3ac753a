#include "calculators/kit/row_steps.hpp"
#include "math/forms/diagonalisation.hpp"
#include "report/text_writer.hpp"
#include "study/games/game.hpp"
#include "study/games/row_move.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestPlayed = 6;

std::string rowName(std::size_t row) { return "R" + std::to_string(row + 1); }
std::string swapText(std::size_t a, std::size_t b) { return rowName(a) + "<->" + rowName(b); }
std::string scalingText(std::size_t row, const Scalar& factor) { return "(" + factor.toString() + ")" + rowName(row); }

std::string additionText(std::size_t target, const Scalar& factor, std::size_t source) {
  return rowName(target) + "=" + rowName(target) + "+" + scalingText(source, factor);
}

/// "R₂ ← 3R₂ − R₁", with `line` for the letter R.
Formula moveFormula(const TypedRowMove& move, const char* line) {
  const auto name = [&](std::size_t row) { return math("#_#", Formula::letter(line), row + 1); };
  if (move.swappedWith) return math("# ↔ #", name(move.row), name(*move.swappedWith));
  Formula sum = multipleOf(move.factors[move.row], name(move.row));
  for (std::size_t i = 0; i < move.factors.size(); ++i) {
    const Scalar& factor = move.factors[i];
    if (i != move.row && !factor.isZero())
      sum = math(factor.sign() < 0 ? "# − #" : "# + #", sum, multipleOf(abs(factor), name(i)));
  }
  return math("# ← #", name(move.row), sum);
}

Matrix<Scalar> afterMove(Matrix<Scalar> a, const TypedRowMove& move) {
  if (move.swappedWith) {
    a.swapRows(move.row, *move.swappedWith);
    return a;
  }
  a.scaleRow(move.row, move.factors[move.row]);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (i != move.row) a.addRow(move.row, move.factors[i], i);
  }
  return a;
}

/// Row operations on a matrix. In a congruence each is followed by its column operation, which T undergoes too.
class MatrixGame : public Game {
 public:
  MatrixGame(const Inputs& inputs, bool isCongruence)
      : a_(inputs.matrix("start")), t_(Matrix<Scalar>::identity(a_.rows())), isCongruence_(isCongruence) {
    if (a_.rows() > kLargestPlayed || !isClassroomSize(a_)) {
      inputs.refuse("start", "By hand, a matrix may have " + std::to_string(kLargestPlayed) + " rows of short numbers.",
                    ErrorKind::Limit);
    }
  }

  Formula position() const override {
    return isCongruence_ ? spaced({math("T^tPT = #", a_), math("T = #", t_)}) : toFormula(a_);
  }

  Step apply(const std::string& text) override {
    const TypedRowMove move = readRowMove(text, a_.rows(), isCongruence_);
    a_ = afterMove(a_, move);
    if (isCongruence_) {
      a_ = afterMove(a_.transposed(), move);
      t_ = afterMove(t_.transposed(), move).transposed();
    }
    return {.title = isCongruence_ ? prose("$#$, then $#$", moveFormula(move, "R"), moveFormula(move, "C"))
                                   : prose("$#$", moveFormula(move, "R")),
            .text = move.isAmbiguous ? prose("This was read as a change of row #. To change another, name it first, as "
                                             "in R1 = R2 + R1.",
                                             move.row + 1)
                                     : Prose()};
  }

  std::string moveAt(std::size_t row, std::size_t column) const override {
    if (row >= a_.rows() || column >= a_.columns()) throw Error(ErrorKind::Domain, "There is no such entry.");
    if (a_(row, column).isZero()) throw Error(ErrorKind::Domain, "This entry is 0 already.");
    return isCongruence_ ? pairedMoveAt(row, column) : rowMoveAt(row, column);
  }

  void describe(Board& board) const override {
    board.entries.resize(a_.rows());
    for (std::size_t i = 0; i < a_.rows(); ++i) {
      for (const Scalar& entry : a_.row(i)) board.entries[i].push_back(toText(toFormula(entry)));
    }
    if (isCongruence_) board.change = math("T = #", t_);
    board.firstLine = {{"kind", isCongruence_ ? "congruence" : "rows"}, {"working", typed(a_)}};
    isCongruence_ ? adviseOnCongruence(board) : adviseOnRows(board);
  }

 private:
  /// The column of the row's first entry that is not 0, or the number of columns.
  std::size_t leadOf(std::size_t row) const {
    std::size_t column = 0;
    while (column < a_.columns() && a_(row, column).isZero()) ++column;
    return column;
  }

  /// The topmost row that begins in the column clears the others. A tap on that pivot makes it 1, and then moves it up.
  std::string rowMoveAt(std::size_t row, std::size_t column) const {
    std::size_t pivot = 0;
    while (pivot < a_.rows() && leadOf(pivot) != column) ++pivot;
    if (pivot == a_.rows())
      throw Error(ErrorKind::Domain, "No row begins in this column, so there is no pivot to clear the entry with.");
    if (pivot != row) return additionText(row, -a_(row, column) / a_(pivot, column), pivot);
    if (a_(row, column) != 1) return scalingText(row, Scalar(1) / a_(row, column));
    for (std::size_t above = 0; above < row; ++above) {
      if (leadOf(above) > column) return swapText(above, row);
    }
    throw Error(ErrorKind::Domain, "This is the pivot of its column. Tap another entry of the column to clear it.");
  }

  std::string pairedMoveAt(std::size_t row, std::size_t column) const {
    if (row == column) throw Error(ErrorKind::Domain, "The diagonal stays. Tap an entry beside it.");
    std::size_t pivot = std::min(row, column);
    std::size_t other = std::max(row, column);
    if (a_(pivot, pivot).isZero()) std::swap(pivot, other);
    if (!a_(pivot, pivot).isZero()) return additionText(other, -a_(row, column) / a_(pivot, pivot), pivot);
    throw Error(ErrorKind::Domain, "Both diagonal entries are 0. Make a pivot first, as with " + rowName(other) +
                                       " = " + rowName(other) + " + " + rowName(pivot) + ".");
  }

  static void hintAddition(Board& board, std::size_t target, const Scalar& factor, std::size_t source,
                           const Prose& purpose) {
    board.hint = purpose + prose(": $#$.", additionFormula("R", target, factor, source));
    board.hintedMove = additionText(target, factor, source);
  }

  static void hintSwap(Board& board, std::size_t row, std::size_t other) {
    board.hint = prose("Row # has a better pivot than row #. Swap them.", other + 1, row + 1);
    board.hintedMove = swapText(row, other);
  }

  void adviseOnRows(Board& board) const {
    using Kind = RowMove<Scalar>::Kind;
    std::vector<RowMove<Scalar>> moves;
    const std::size_t rank = gaussJordan(a_, a_.columns(), &moves).pivots.size();
    if (moves.empty()) {
      board.outcome = prose("This is the reduced row echelon form. The rank is #.", rank);
      return;
    }
    const RowMove<Scalar>& move = moves.front();
    if (move.kind == Kind::Swap) return hintSwap(board, move.row, move.others[0]);
    if (move.kind == Kind::Clear) {
      return hintAddition(board, move.others[0], move.factors[0], move.row,
                          prose("Use the pivot to clear entry $(#, #)$", move.others[0] + 1, move.column + 1));
    }
    board.hint = prose("Turn the pivot of row # into 1: multiply the row by $#$.", move.row + 1, move.factors[0]);
    board.hintedMove = scalingText(move.row, move.factors[0]);
  }

  void adviseOnCongruence(Board& board) const {
    std::vector<CongruenceMove> moves;
    diagonalise(a_, &moves);
    if (moves.empty()) {
      const Signature counts = countSigns(a_.diagonal());
      board.outcome =
          prose("The matrix is diagonal, so the columns of $T$ are an orthogonal basis. The signature is $(#, #)$.",
                counts.positive, counts.negative);
      return;
    }
    const CongruenceMove& move = moves.front();
    if (move.kind == CongruenceMove::Kind::Swap) return hintSwap(board, move.pivot, move.others[0]);
    if (move.kind == CongruenceMove::Kind::Add)
      return hintAddition(board, move.pivot, 1, move.others[0], "The remaining diagonal is 0, so make a pivot");
    hintAddition(board, move.others[0], move.factors[0], move.pivot,
                 prose("Use the pivot to clear entry $(#, #)$", move.others[0] + 1, move.pivot + 1));
  }

  Matrix<Scalar> a_;
  Matrix<Scalar> t_;
  bool isCongruence_;
};

}  // namespace

std::unique_ptr<Game> rowReductionGame(const Inputs& inputs) { return std::make_unique<MatrixGame>(inputs, false); }
std::unique_ptr<Game> congruenceGame(const Inputs& inputs) { return std::make_unique<MatrixGame>(inputs, true); }

}  // namespace quadrica
