#include "calculators/binary/form_text.hpp"
#include "math/binary/reduction.hpp"
#include "study/games/game.hpp"

namespace quadrica {
namespace {

class ReductionGame : public Game {
 public:
  explicit ReductionGame(const Inputs& inputs) : f_(readBinaryForm(inputs, "start")) {
    if (f_.kind() != FormKind::PositiveDefinite && f_.kind() != FormKind::Indefinite) {
      inputs.refuse("start",
                    "Take a form that is positive definite, or indefinite with a discriminant that is no square.");
    }
  }

  std::vector<MoveKind> moveKinds() const override {
    return {{"shift", "Shift", {{.name = "k", .label = "Replace b by b + 2ak, with k", .kind = InputKind::Integer}}},
            {"exchange", "Exchange a and c", {}}};
  }

  Formula position() const override { return spaced({math("[a, b, c] = #", f_), math("T = #", change_)}); }

  Prose apply(const std::string& kind, const Inputs& fields) override {
    const Unimodular move = kind == "shift" ? Unimodular{1, fields.integer("k"), 0, 1} : Unimodular{0, -1, 1, 0};
    f_ = f_.transformed(move);
    change_ = change_ * move;
    return kind == "shift" ? prose("Shift with $k = #$", move.s) : prose("Exchange $a$ and $c$, and negate $b$");
  }

  void advise(Board& board) const override {
    const Integer discriminant = f_.discriminant();
    if (isReduced(f_)) {
      board.outcome = prose("The form is reduced, and $T$ leads to it from the start. The discriminant is still $#$.",
                            discriminant);
      return;
    }
    const bool isDefinite = discriminant.sign() < 0;
    // The next move from the exchanged form is the shift of this one.
    const Integer shift = nextMove({f_.c, -f_.b, f_.a}, isDefinite ? 0 : isqrt(discriminant)).shift;
    const Formula range = isDefinite || f_.a * f_.a > discriminant ? math("−\\abs a < b ≤ \\abs a")
                                                                   : math("\\sqrt Δ − 2\\abs a < b < \\sqrt Δ");
    board.hint = shift.isZero() ? prose("$b$ already lies in $#$, so exchange $a$ and $c$.", range)
                                : prose("Bring $b$ into $#$: shift with $k = #$.", range, shift);
    board.hintedMove = shift.isZero() ? "exchange" : "shift:" + shift.toString();
  }

 private:
  BinaryForm f_;
  Unimodular change_;
};

}  // namespace

std::unique_ptr<Game> formReductionGame(const Inputs& inputs) { return std::make_unique<ReductionGame>(inputs); }

}  // namespace quadrica
