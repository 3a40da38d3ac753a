#include "calculators/kit/binary_forms.hpp"
#include "calculators/kit/read_input.hpp"
#include "math/binary/reduction.hpp"
#include "notation/characters.hpp"
#include "report/text_writer.hpp"
#include "study/games/game.hpp"

namespace quadrica {
namespace {

/// Reads "shift -2", "k = -2", "T^-2" or the number alone.
Integer shiftIn(const std::string& move) {
  if (move == "t") return 1;
  std::string_view rest = move;
  for (const std::string_view word : {"shift", "by", "with", "k", "t^", ":", "="}) {
    if (rest.starts_with(word)) rest = withoutBlanks(rest.substr(word.size()));
  }
  const auto isLetter = [](char c) { return c >= 'a' && c <= 'z'; };
  if (rest.empty() || std::any_of(rest.begin(), rest.end(), isLetter))
    throw Error(ErrorKind::Notation, "This cannot be read. Write a move like “shift -2” or “swap”.");
  return readInput({.kind = InputKind::Integer, .entries = Entries::Integers}, rest, {}).matrix.entries(0, 0).integer();
}

class ReductionGame : public Game {
 public:
  explicit ReductionGame(const Inputs& inputs) : f_(readBinaryForm(inputs, "start")) {
    if (f_.kind() != FormKind::PositiveDefinite && f_.kind() != FormKind::Indefinite) {
      inputs.refuse("start",
                    "Take a form that is positive definite, or indefinite with a discriminant that is no square.");
    }
  }

  Formula position() const override { return spaced({math("[a, b, c] = #", f_), math("T = #", change_)}); }

  Step apply(const std::string& text) override {
    const std::string written = lowerCase(withoutBlanks(text));
    const bool isSwap = isOneOf(written, {"exchange", "swap", "s", "a<->c", "a <-> c"});
    const Unimodular move = isSwap ? Unimodular{0, -1, 1, 0} : Unimodular{1, shiftIn(written), 0, 1};
    f_ = f_.transformed(move);
    change_ = change_ * move;
    return {.title = isSwap ? prose("Exchange $a$ and $c$, and negate $b$") : prose("Shift with $k = #$", move.s)};
  }

  std::string moveAt(std::size_t /*row*/, std::size_t column) const override {
    if (column != 1) return "swap";
    if (bestShift().isZero()) throw Error(ErrorKind::Domain, "No shift improves b. Tap a or c to exchange them.");
    return "shift " + bestShift().toString();
  }

  void describe(Board& board) const override {
    board.entries = {{toText(toFormula(f_.a)), toText(toFormula(f_.b)), toText(toFormula(f_.c))}};
    board.change = math("T = #", change_);
    board.firstLine = {{"kind", "reduction"}, {"working", f_.toString()}};
    const Integer discriminant = f_.discriminant();
    if (isReduced(f_)) {
      board.outcome = prose("The form is reduced, and $T$ leads to it from the start. The discriminant is still $#$.",
                            discriminant);
      return;
    }
    const bool isDefinite = discriminant.sign() < 0;
    const Integer shift = bestShift();
    const Formula range = isDefinite || f_.a * f_.a > discriminant ? math("−\\abs a < b ≤ \\abs a")
                                                                   : math("\\sqrt Δ − 2\\abs a < b < \\sqrt Δ");
    board.hint = shift.isZero() ? prose("$b$ already lies in $#$, so exchange $a$ and $c$.", range)
                                : prose("Bring $b$ into $#$: shift with $k = #$.", range, shift);
    board.hintedMove = shift.isZero() ? "swap" : "shift " + shift.toString();
  }

 private:
  /// The next move from the exchanged form is the shift of this one.
  Integer bestShift() const {
    const Integer discriminant = f_.discriminant();
    return nextMove({f_.c, -f_.b, f_.a}, discriminant.sign() < 0 ? 0 : isqrt(discriminant)).shift;
  }

  BinaryForm f_;
  Unimodular change_;
};

}  // namespace

std::unique_ptr<Game> formReductionGame(const Inputs& inputs) { return std::make_unique<ReductionGame>(inputs); }

}  // namespace quadrica
