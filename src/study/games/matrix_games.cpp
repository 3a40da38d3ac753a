#include "calculators/kit/row_steps.hpp"
#include "math/forms/diagonalisation.hpp"
#include "study/games/game.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kLargestPlayed = 6;

std::string moveText(const char* kind, std::size_t row, const std::string& rest) {
  return kind + (":" + std::to_string(row + 1)) + ":" + rest;
}
std::string swapText(std::size_t a, std::size_t b) { return moveText("swap", a, std::to_string(b + 1)); }

std::string additionText(std::size_t target, const Scalar& factor, std::size_t source) {
  return moveText("add", target, factor.toString() + ":" + std::to_string(source + 1));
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

  std::vector<MoveKind> moveKinds() const override {
    const auto row = [&](const char* name, const char* label) {
      InputSpec spec{.name = name, .label = label, .kind = InputKind::Choice};
      for (std::size_t i = 1; i <= a_.rows(); ++i) spec.choices.push_back(std::to_string(i));
      return spec;
    };
    const auto factor = [](const char* label) {
      return InputSpec{.name = "factor", .label = label, .kind = InputKind::Number, .entries = Entries::Reals};
    };
    return {{"add", "Add a multiple", {row("row", "To row"), factor("add this multiple"), row("other", "of row")}},
            {"scale", "Multiply", {row("row", "Multiply row"), factor("by")}},
            {"swap", "Swap", {row("row", "Swap row"), row("other", "with row")}}};
  }

  Formula position() const override {
    return isCongruence_ ? spaced({math("T^tPT = #", a_), math("T = #", t_)}) : toFormula(a_);
  }

  Prose apply(const std::string& kind, const Inputs& fields) override {
    const std::size_t row = std::stoul(fields.text("row")) - 1;
    const std::size_t other = fields.has("other") ? std::stoul(fields.text("other")) - 1 : row;
    const Scalar factor = fields.has("factor") ? fields.number("factor") : 1;
    if (fields.has("other") && other == row) fields.refuse("other", "Choose two different rows.");
    if (kind == "scale" && factor.isZero())
      fields.refuse("factor", "Multiplying by 0 loses a row, and cannot be undone.");
    const auto onRows = [&](Matrix<Scalar> m) {
      if (kind == "swap") m.swapRows(row, other);
      if (kind == "scale") m.scaleRow(row, factor);
      if (kind == "add") m.addRow(row, factor, other);
      return m;
    };
    a_ = onRows(a_);
    if (isCongruence_) {
      a_ = onRows(a_.transposed());
      t_ = onRows(t_.transposed()).transposed();
    }
    const auto written = [&](const char* line) {
      const Formula own = math("#_#", Formula::letter(line), row + 1);
      if (kind == "add") return additionFormula(line, row, factor, other);
      return kind == "swap" ? math("# ↔ #_#", own, Formula::letter(line), other + 1)
                            : math("# ← #", own, multipleOf(factor, own));
    };
    return isCongruence_ ? prose("$#$, then $#$", written("R"), written("C")) : prose("$#$", written("R"));
  }

  void advise(Board& board) const override { isCongruence_ ? adviseOnCongruence(board) : adviseOnRows(board); }

 private:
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
    board.hintedMove = moveText("scale", move.row, move.factors[0].toString());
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
